//===- Assignment.cpp - Decides where each value lives --------------------===//
//
// Priority-based allocation over live ranges, in two steps: coalesce values
// into bundles, and place the bundles.
//
// The register stack has no callee-saved registers. A call keeps what is below
// its hole, and takes its arguments from just above it. So the bundles that
// live across calls are placed first; each hole is then the first register
// above them, and the other bundles know where they are wanted.
//
//===----------------------------------------------------------------------===//

#include "Transforms/MMIX/Assignment.h"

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

class Assigner {
public:
  explicit Assigner(const AllocationProblem &problem);

  /// Fails if a bundle gets no register and may not be spilled.
  std::optional<Assignment> place(unsigned registers, bool maySpill);

private:
  void coalesce(ArrayRef<ValueCopy> copies);
  SmallVector<Bundle *> getOrder(bool maySpill);
  std::optional<unsigned> chooseRegister(Bundle &bundle);

  FuncOp function;
  std::vector<Bundle> bundles;
  DenseMap<Value, Bundle *> bundleOf;

  // The state of one attempt at placing.
  SmallVector<LiveRange, 0> occupied;
  DenseMap<Operation *, unsigned> holes;
};

} // namespace

//===----------------------------------------------------------------------===//
// Coalescing
//===----------------------------------------------------------------------===//

void Assigner::coalesce(ArrayRef<ValueCopy> copies) {
  auto order = llvm::to_vector(llvm::make_pointer_range(copies));
  llvm::sort(order, [](const ValueCopy *a, const ValueCopy *b) {
    return std::pair(b->frequency, a) < std::pair(a->frequency, b);
  });

  for (const ValueCopy *copy : order) {
    Bundle *kept = bundleOf[copy->from];
    Bundle *merged = bundleOf[copy->to];
    if (kept == merged)
      continue;
    if (kept->range.overlaps(merged->range)) {
      kept->wishes.push_back({copy->frequency, 0, nullptr, copy->to});
      merged->wishes.push_back({copy->frequency, 0, nullptr, copy->from});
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

Assigner::Assigner(const AllocationProblem &problem)
    : function(problem.getFunction()),
      bundles(llvm::range_size(problem.getValues())) {
  for (auto [value, bundle] : llvm::zip_equal(problem.getValues(), bundles)) {
    bundleOf[value] = &bundle;
    bundle.values = {value};
    bundle.range = problem.getLiveRange(value);
    bundle.crossed.assign(problem.getCrossedCalls(value));
    bundle.weight = problem.getSpillCost(value);
    for (const RegisterHint &hint : problem.getHints(value))
      bundle.wishes.push_back({hint.frequency, hint.offset, hint.call});
  }
  for (BlockArgument parameter : function.getArguments())
    bundleOf[parameter]->parameter = parameter.getArgNumber();
  coalesce(problem.getCopies());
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

SlotType Slots::take(const LiveRange &range) {
  auto *slot = llvm::find_if(
      occupied, [&](const LiveRange &other) { return !other.overlaps(range); });
  if (slot == occupied.end())
    slot = &occupied.emplace_back();
  slot->add(range);
  return SlotType::get(context, first + 8 * (slot - occupied.begin()));
}

std::optional<Assignment> Assigner::place(unsigned registers, bool maySpill) {
  occupied.assign(registers, {});
  holes.clear();
  for (Bundle &bundle : bundles)
    bundle.number.reset();

  Assignment assignment;
  Slots slots(function);
  for (Bundle *bundle : getOrder(maySpill)) {
    Type place;
    bundle->number = chooseRegister(*bundle);
    if (bundle->number) {
      occupied[*bundle->number].add(bundle->range);
      for (Operation *call : bundle->crossed)
        holes[call] = std::max(holes.lookup(call), *bundle->number + 1);
      place = RegisterType::get(function.getContext(), bundle->number);
    } else if (maySpill) {
      place = slots.take(bundle->range);
    } else {
      return std::nullopt;
    }
    for (Value value : bundle->values)
      assignment.places[value] = place;
  }
  assignment.holes = std::move(holes);
  assignment.frameSize = slots.getFrameSize();
  if (maySpill)
    assignment.spillRegister = registers;
  return assignment;
}

Assignment prev::mmix::assignPlaces(const AllocationProblem &problem) {
  unsigned registers = problem.getRegisterCount();
  Assigner assigner(problem);
  if (auto assignment = assigner.place(registers, /*maySpill=*/false))
    return std::move(*assignment);
  return *assigner.place(registers - kSpillRegisters, /*maySpill=*/true);
}
