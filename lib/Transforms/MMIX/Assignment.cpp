//===- Assignment.cpp - Decides where each value lives --------------------===//
//
// Priority-based allocation over live ranges, in three steps: measure each
// value's range, coalesce values into bundles, and place the bundles.
//
// The register stack has no callee-saved registers. A call keeps what is below
// its hole, and takes its arguments from just above it. So the bundles that
// live across calls are placed first; each hole is then the first register
// above them, and the other bundles know where they are wanted.
//
//===----------------------------------------------------------------------===//

#include "Transforms/MMIX/Assignment.h"
#include "Transforms/MMIX/BlockFrequencies.h"
#include "Transforms/MMIX/LiveRange.h"

#include "mlir/Analysis/Liveness.h"

#include <deque>

using namespace mlir;
using namespace prev::mmix;

namespace {

/// A register in which a bundle would save a move, and how often.
struct Wish {
  double weight;
  /// The register is `offset` above the hole of `call`, or is the register of
  /// `partner`, or else is `offset` itself.
  unsigned offset = 0;
  Operation *call = nullptr;
  Value partner = nullptr;
};

/// Values that share a place.
struct Bundle {
  SmallVector<Value, 1> values;
  LiveRange range;
  /// The calls across which it lives.
  SmallVector<Operation *, 0> crossed;
  SmallVector<Wish, 0> wishes;
  /// How often it is written and read.
  double weight = 0;
  std::optional<unsigned> parameter;
  std::optional<unsigned> number;
};

struct Copy {
  Value from;
  Value to;
  double weight;
};

class Assigner {
public:
  explicit Assigner(FuncOp function);

  /// Fails if a bundle gets no register and may not be spilled.
  std::optional<Assignment> place(unsigned registers, bool maySpill);

private:
  Bundle &getBundle(Value value);
  void measure(Block &block, const LivenessBlockInfo &liveness, unsigned begin,
               double frequency);
  void noteWishes(Operation *op, double frequency);
  void coalesce();
  SmallVector<Bundle *> getOrder(bool maySpill);
  std::optional<unsigned> chooseRegister(Bundle &bundle);

  FuncOp function;
  std::deque<Bundle> bundles;
  DenseMap<Value, Bundle *> bundleOf;
  SmallVector<Copy> copies;

  // The state of one attempt at placing.
  SmallVector<LiveRange, 0> occupied;
  DenseMap<Operation *, unsigned> holes;
};

} // namespace

//===----------------------------------------------------------------------===//
// Measuring
//===----------------------------------------------------------------------===//

Bundle &Assigner::getBundle(Value value) {
  Bundle *&bundle = bundleOf[value];
  if (!bundle) {
    bundle = &bundles.emplace_back();
    bundle->values.push_back(value);
  }
  return *bundle;
}

static OpOperand *getTiedOperand(Operation *op) {
  auto instruction = dyn_cast<InstructionOpInterface>(op);
  return instruction ? instruction.getTiedOperand() : nullptr;
}

/// The block's arguments are written at `begin`. Then each op has two
/// positions: it reads at the first, and writes at the second.
void Assigner::measure(Block &block, const LivenessBlockInfo &liveness,
                       unsigned begin, double frequency) {
  unsigned position = begin + 1 + 2 * block.getOperations().size();
  // Walking backward: where the interval of each live value ends.
  DenseMap<Value, unsigned> ends;
  for (Value value : liveness.out())
    if (!isGlobal(value))
      ends[value] = position;
  auto define = [&](Value value, unsigned at) {
    if (isGlobal(value))
      return;
    getBundle(value).range.add(at, ends.lookup_or(value, at + 1));
    getBundle(value).weight += frequency;
    ends.erase(value);
  };

  for (Operation &op : llvm::reverse(block)) {
    position -= 2;
    for (Value result : op.getResults())
      define(result, position + 1);
    if (isa<CallOp>(op))
      for (Value live : ends.keys())
        getBundle(live).crossed.push_back(&op);

    // A tied operand may be copied to the result before the others are read.
    OpOperand *tied = getTiedOperand(&op);
    for (Value operand : op.getOperands()) {
      if (isGlobal(operand))
        continue;
      ends.try_emplace(operand,
                       position + (tied && tied->get() != operand ? 2 : 1));
      getBundle(operand).weight += frequency;
    }
    noteWishes(&op, frequency);
  }
  for (Value argument : block.getArguments())
    define(argument, begin);
  for (auto [value, end] : ends)
    getBundle(value).range.add(begin, end);
}

void Assigner::noteWishes(Operation *op, double frequency) {
  auto wish = [&](Value value, unsigned offset, Operation *call) {
    if (!isGlobal(value))
      getBundle(value).wishes.push_back({frequency, offset, call});
  };
  auto copy = [&](Value from, Value to) {
    if (!isGlobal(from) && !isGlobal(to))
      copies.push_back({from, to, frequency});
  };

  if (isa<CallOp, TailCallOp>(op)) {
    Operation *call = isa<CallOp>(op) ? op : nullptr;
    for (auto [index, argument] : llvm::enumerate(op->getOperands()))
      wish(argument, call ? index + 1 : index, call);
    if (call && !call->use_empty())
      wish(call->getResult(0), 0, call);
  } else if (auto jump = dyn_cast<JmpOp>(op)) {
    for (auto [from, to] : llvm::zip_equal(jump.getDestOperands(),
                                           jump.getDest()->getArguments()))
      copy(from, to);
  } else if (auto set = dyn_cast<SetOp>(op)) {
    copy(set.getY(), set.getX());
  } else if (OpOperand *tied = getTiedOperand(op)) {
    copy(tied->get(), op->getResult(0));
  }
}

//===----------------------------------------------------------------------===//
// Coalescing
//===----------------------------------------------------------------------===//

void Assigner::coalesce() {
  auto order = llvm::to_vector(llvm::make_pointer_range(copies));
  llvm::sort(order, [](const Copy *a, const Copy *b) {
    return std::pair(b->weight, a) < std::pair(a->weight, b);
  });

  for (const Copy *copy : order) {
    Bundle *kept = bundleOf[copy->from];
    Bundle *merged = bundleOf[copy->to];
    if (kept == merged)
      continue;
    if (kept->range.overlaps(merged->range)) {
      kept->wishes.push_back({copy->weight, 0, nullptr, copy->to});
      merged->wishes.push_back({copy->weight, 0, nullptr, copy->from});
      continue;
    }
    if (kept->values.size() < merged->values.size())
      std::swap(kept, merged);
    for (Value value : merged->values)
      bundleOf[value] = kept;
    kept->values.append(merged->values);
    kept->range.add(merged->range);
    kept->crossed.append(merged->crossed);
    kept->wishes.append(merged->wishes);
    kept->weight += merged->weight;
    if (merged->parameter)
      kept->parameter = merged->parameter;
    *merged = {};
  }
}

Assigner::Assigner(FuncOp function) : function(function) {
  // In a fixed order, since the sets of live values have none.
  for (Block &block : function.getBody()) {
    for (Value argument : block.getArguments())
      getBundle(argument);
    for (Operation &op : block)
      for (Value result : op.getResults())
        if (!isGlobal(result))
          getBundle(result);
  }
  for (auto [index, argument] : llvm::enumerate(function.getArguments())) {
    getBundle(argument).parameter = index;
    getBundle(argument).wishes.push_back({1, static_cast<unsigned>(index)});
  }

  Liveness liveness(function);
  BlockFrequencies frequencies(function);
  unsigned begin = 0;
  for (Block &block : function.getBody()) {
    measure(block, *liveness.getLiveness(&block), begin, frequencies[&block]);
    begin += 1 + 2 * block.getOperations().size();
  }
  coalesce();
}

//===----------------------------------------------------------------------===//
// Placing
//===----------------------------------------------------------------------===//

SmallVector<Bundle *> Assigner::getOrder(bool maySpill) {
  // With registers to spare, parameters stay where they arrive, and the others
  // are stacked as they are made, so that a call's result stays in its hole.
  // Without, the most used go first.
  auto getRank = [&](const Bundle *bundle) {
    unsigned begin = bundle->range.getBegin();
    bool isLate = bundle->crossed.empty();
    if (maySpill)
      return std::tuple(isLate ? 1 : 0,
                        -bundle->weight / bundle->range.getLength(), begin,
                        bundle->parameter);
    int phase = bundle->parameter        ? 0
                : !isLate                ? 1
                : bundle->wishes.empty() ? 3
                                         : 2;
    return std::tuple(phase, phase == 2 ? -bundle->weight : 0, begin,
                      bundle->parameter);
  };

  SmallVector<std::pair<decltype(getRank(nullptr)), size_t>, 0> ranks;
  for (auto [index, bundle] : llvm::enumerate(bundles))
    if (!bundle.values.empty())
      ranks.emplace_back(getRank(&bundle), index);
  llvm::sort(ranks);
  return llvm::map_to_vector(ranks,
                             [&](auto &rank) { return &bundles[rank.second]; });
}

std::optional<unsigned> Assigner::chooseRegister(Bundle &bundle) {
  // Above it there must be room for each call's hole and arguments.
  unsigned limit = occupied.size();
  for (Operation *call : bundle.crossed)
    limit =
        std::min<unsigned>(limit, occupied.size() - 1 - call->getNumOperands());
  auto isFree = [&](unsigned number) {
    return number < limit && !occupied[number].overlaps(bundle.range);
  };

  std::map<unsigned, double> savings;
  for (const Wish &wish : bundle.wishes) {
    if (wish.partner && bundleOf[wish.partner]->number)
      savings[*bundleOf[wish.partner]->number] += wish.weight;
    else if (!wish.partner && !wish.call)
      savings[wish.offset] += wish.weight;
    // Until the crossing bundles are all placed, the holes are not known.
    else if (wish.call && bundle.crossed.empty() && !bundle.parameter)
      savings[holes.lookup(wish.call) + wish.offset] += wish.weight;
  }
  std::optional<unsigned> best;
  for (auto [number, saving] : savings)
    if ((!best || saving > savings[*best]) && isFree(number))
      best = number;

  for (unsigned number = 0; number < limit && !best; ++number)
    if (isFree(number))
      best = number;
  return best;
}

std::optional<Assignment> Assigner::place(unsigned registers, bool maySpill) {
  occupied.assign(registers, {});
  holes.clear();
  for (Bundle &bundle : bundles)
    bundle.number.reset();

  Assignment assignment;
  SmallVector<LiveRange, 0> slots;
  for (Bundle *bundle : getOrder(maySpill)) {
    Type place;
    bundle->number = chooseRegister(*bundle);
    if (bundle->number) {
      occupied[*bundle->number].add(bundle->range);
      for (Operation *call : bundle->crossed)
        holes[call] = std::max(holes.lookup(call), *bundle->number + 1);
      place = RegisterType::get(function.getContext(), bundle->number);
    } else if (maySpill) {
      size_t index = llvm::find_if(slots,
                                   [&](const LiveRange &slot) {
                                     return !slot.overlaps(bundle->range);
                                   }) -
                     slots.begin();
      slots.resize(std::max(slots.size(), index + 1));
      slots[index].add(bundle->range);
      place = SlotType::get(function.getContext(),
                            function.getFrameSize() + 8 * index);
    } else {
      return std::nullopt;
    }
    for (Value value : bundle->values)
      assignment.places[value] = place;
  }
  assignment.holes = std::move(holes);
  assignment.frameSize = function.getFrameSize() + 8 * slots.size();
  if (maySpill)
    assignment.spillRegister = registers;
  return assignment;
}

Assignment prev::mmix::assignPlaces(FuncOp function, unsigned registers) {
  Assigner assigner(function);
  if (auto assignment = assigner.place(registers, /*maySpill=*/false))
    return std::move(*assignment);
  return *assigner.place(registers - kSpillRegisters, /*maySpill=*/true);
}
