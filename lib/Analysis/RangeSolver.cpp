//===- RangeSolver.cpp - Runs a program on ranges -------------------------===//

#include "Analysis/RangeSolver.h"
#include "Analysis/RangeRules.h"
#include "Support/Symbols.h"
#include "prev/Dialect/PrevOps.h"

#include "mlir/Dialect/MemRef/IR/MemRef.h"
#include "llvm/Support/SaveAndRestore.h"

using namespace mlir;
using namespace prev;
using llvm::ConstantRange;

/// So often a meeting grows by no more than it must.
constexpr unsigned kExactGrowths = 3;
/// After the first of these rounds, a meeting that grows gets the full range.
/// After the second, nothing is claimed at all.
constexpr unsigned kPatientRounds = 24;
constexpr unsigned kMaxRounds = 48;
constexpr unsigned kShrinkingRounds = 2;
constexpr unsigned kMaxProbedSize = 60;
/// Counts what the size leaves out: constants, operands and parameters.
constexpr size_t kMaxProbedValues = 600;
/// The solver recurses for each call and each region.
constexpr unsigned kMaxCallDepth = 200;
constexpr unsigned kMaxNesting = 4096;

ConstantRange prev::getFullRange(Type type) {
  return ConstantRange::getFull(std::max(getRangeWidth(type), 1U));
}

/// Moves each bound that has changed on to the limit of some narrower type.
static ConstantRange widen(const ConstantRange &old,
                           const ConstantRange &grown) {
  unsigned width = old.getBitWidth();
  auto getLimit = [&](const APInt &bound) {
    for (unsigned bits : {1, 8, 16, 32, 48})
      if (bits < width && bound.isSignedIntN(bits))
        return bits;
    return width;
  };
  APInt low = grown.getSignedMin(), high = grown.getSignedMax();
  if (low != old.getSignedMin())
    low = low.isNegative() ? APInt::getSignedMinValue(getLimit(low)).sext(width)
                           : APInt::getZero(width);
  if (high != old.getSignedMax())
    high = APInt::getSignedMaxValue(getLimit(high)).sext(width);
  return ConstantRange::getNonEmpty(low, high + 1);
}

RangeSolver::Meeting &RangeSolver::getMeeting(Place place, Type type) {
  return meetings.try_emplace(place, getFullRange(type).getBitWidth())
      .first->second;
}

void RangeSolver::meet(Place place, Type type, const Range &arriving) {
  Meeting &meeting = getMeeting(place, type);
  if (isProbing || phase == Phase::Record)
    return;
  meeting.arrived = joinRanges(meeting.arrived, arriving);
  if (phase == Phase::Shrink || meeting.range.contains(arriving))
    return;
  ++growths;
  Range grown = joinRanges(meeting.range, arriving);
  meeting.range = round > kPatientRounds ? getFullRange(type)
                  : ++meeting.growths > kExactGrowths
                      ? widen(meeting.range, grown)
                      : grown;
}

void RangeSolver::meet(ValueRange arguments, ArrayRef<Range> arriving) {
  for (auto [argument, range] : llvm::zip(arguments, arriving))
    meet({argument.getAsOpaquePointer(), 0}, argument.getType(), range);
}

RangeSolver::Ranges RangeSolver::getMet(ValueRange arguments) {
  Ranges ranges;
  for (Value argument : arguments)
    ranges.push_back(
        getRangeWidth(argument.getType()) == 0
            ? getFullRange(argument.getType())
            : getMeeting({argument.getAsOpaquePointer(), 0}, argument.getType())
                  .range);
  return ranges;
}

ConstantRange RangeSolver::load(Value address, Type type) {
  MemoryClass cells = pointsTo.getClass(address);
  if (cells == MemoryClass::Escaped || getRangeWidth(type) == 0)
    return getFullRange(type);
  if (!preset.contains(cells))
    store(address, type, APInt::getZero(getRangeWidth(type)));
  return getMeeting({nullptr, llvm::to_underlying(cells)}, type).range;
}

void RangeSolver::store(Value address, Type type, const Range &stored) {
  MemoryClass cells = pointsTo.getClass(address);
  if (cells != MemoryClass::Escaped && getRangeWidth(type) > 0)
    meet({nullptr, llvm::to_underlying(cells)}, type, stored);
}

//===----------------------------------------------------------------------===//
// Calls
//===----------------------------------------------------------------------===//

static unsigned getNesting(Operation *parent) {
  unsigned deepest = 0;
  for (Region &region : parent->getRegions())
    for (Operation &op : region.getOps())
      if (!CallGraphAnalysis::isFunction(&op))
        deepest = std::max(deepest, getNesting(&op));
  return deepest + 1;
}

/// Counts the ops of a function and of its callees, as long as they are few and
/// have no loop.
void RangeSolver::measure(Operation *function) {
  constexpr unsigned kTooMany = kMaxProbedSize + 1;
  unsigned size = 0;
  size_t values = function->getRegion(0).getNumArguments();
  function->walk([&](Operation *op) {
    values += op->getNumOperands() + op->getNumResults();
    Operation *callee = graph.getCallee(op);
    size += callee ? sizes.lookup_or(callee, kTooMany)
            : isa<LoopLikeOpInterface>(op)
                ? kTooMany
                : !op->hasTrait<OpTrait::ConstantLike>();
    return WalkResult(success(size < kTooMany));
  });
  sizes[function] =
      values > kMaxProbedValues ? kTooMany : std::min(size, kTooMany);
  nestings[function] = getNesting(function);
}

void RangeSolver::enter(Operation *function) {
  entered.insert(function);
  running.insert(function);
  llvm::SaveAndRestore deeper(nesting, nesting + nestings.lookup(function));
  ValueRange parameters = function->getRegion(0).getArguments();
  if (graph.hasUnknownCallers(function))
    meet(parameters, llvm::map_to_vector(parameters.getTypes(), getFullRange));
  if (std::optional<Ranges> results = walk(function, getMet(parameters)))
    for (auto [index, range] : llvm::enumerate(*results))
      meet({function, index},
           IntegerType::get(function->getContext(), range.getBitWidth()),
           range);
  running.erase(function);
}

RangeSolver::Ranges RangeSolver::call(Operation *function,
                                      ArrayRef<Range> arguments,
                                      TypeRange types) {
  if (!isProbing) {
    uint64_t before = growths;
    meet(function->getRegion(0).getArguments(), arguments);
    bool isStale = growths != before || !entered.contains(function);
    if (isStale && (running.size() >= kMaxCallDepth || nesting >= kMaxNesting))
      postponed.insert(function);
    else if (isStale && !running.contains(function))
      enter(function);
  }
  if (!types.empty() && sizes.lookup(function) <= kMaxProbedSize) {
    llvm::SaveAndRestore probing(isProbing, true);
    Ranges given(arguments);
    for (Value capture :
         function->getRegion(0).getArguments().drop_front(given.size()))
      given.push_back(getFullRange(capture.getType()));
    if (std::optional<Ranges> results = walk(function, given);
        results && results->size() == types.size())
      return *results;
  }
  Ranges results;
  for (auto [index, type] : llvm::enumerate(types))
    results.push_back(getMeeting({function, index}, type).range);
  return results;
}

//===----------------------------------------------------------------------===//
// The whole program
//===----------------------------------------------------------------------===//

/// Follows what the program is sure to do first, and finds the scalar globals
/// that it sets before anything can have read them.
void RangeSolver::findPresetGlobals(Operation *function, Effects &before,
                                    unsigned depth) {
  constexpr unsigned kMaxDepth = 2;
  for (Operation &op : function->getRegion(0).front()) {
    if (before.isUnbounded)
      return;
    if (Operation *callee = graph.getCallee(&op);
        callee && depth < kMaxDepth && entered.insert(callee).second)
      findPresetGlobals(callee, before, depth + 1);
    if (isa<StoreOp, memref::StoreOp>(op) && op.getNumOperands() == 2 &&
        isa_and_present<AddressOfOp, memref::GetGlobalOp>(
            op.getOperand(1).getDefiningOp())) {
      MemoryClass cells = pointsTo.getClass(op.getOperand(1));
      if (cells != MemoryClass::Escaped && !before.mayRead(cells) &&
          pointsTo.getObjects(cells).size() == 1)
        preset.insert(cells);
    }
    if (!CallGraphAnalysis::isFunction(&op))
      before.add(result.modRef.getEffects(&op));
  }
}

void RangeSolver::runRound() {
  entered.clear();
  for (Meeting &meeting : llvm::make_second_range(meetings))
    meeting.arrived = Range::getEmpty(meeting.range.getBitWidth());
  for (Operation *function : graph.getFunctions())
    if (graph.hasUnknownCallers(function))
      postponed.insert(function);
  while (!postponed.empty())
    enter(postponed.pop_back_val());
  ++round;
}

void RangeSolver::run() {
  auto entries =
      llvm::filter_to_vector(graph.getFunctions(), [&](Operation *function) {
        return graph.hasUnknownCallers(function);
      });
  if (Effects before;
      entries.size() == 1 &&
      SymbolTable::getSymbolName(entries.front()) == kMainSymbol)
    findPresetGlobals(entries.front(), before, 0);
  for (Operation *function : graph.getFunctions())
    measure(function);

  for (uint64_t before = UINT64_MAX;
       std::exchange(before, growths) != growths;) {
    if (round == kMaxRounds)
      return;
    runRound();
  }
  phase = Phase::Shrink;
  for (unsigned i = 0; i < kShrinkingRounds; ++i) {
    runRound();
    for (Meeting &meeting : llvm::make_second_range(meetings))
      if (meeting.range.contains(meeting.arrived))
        meeting.range = meeting.arrived;
  }
  phase = Phase::Record;
  runRound();
  for (const auto &[place, meeting] : meetings)
    if (!place.first)
      result.contents.try_emplace(static_cast<MemoryClass>(place.second),
                                  meeting.range);
}
