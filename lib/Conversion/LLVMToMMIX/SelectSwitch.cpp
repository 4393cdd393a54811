//===- SelectSwitch.cpp - Searches and jump tables ------------------------===//

#include "Conversion/LLVMToMMIX/FunctionSelector.h"

using namespace mlir;
using namespace prev::mmix;

/// A table takes about 8 oops, and a search about 3 for each bit that it has to
/// find out, but for the first.
constexpr double kMinBitsForTable = 3.6;
constexpr uint64_t kMaxEntriesPerCase = 8;

void FunctionSelector::emitTable(Value key, ArrayRef<Case> cases,
                                 Block *otherwise, uint64_t least,
                                 uint64_t most) {
  // A few more entries cost nothing, and may save a subtraction or the test.
  uint64_t first =
      cases.front().value <= cases.size() ? 0 : cases.front().value;
  uint64_t last =
      most - cases.back().value <= cases.size() ? most : cases.back().value;
  Value index = b.add(key, -first);
  if (least < first || last < most) {
    Block *inRange = appendBlock();
    emitBranch(
        b.compare(LLVM::ICmpPredicate::ule, index, b.constant(last - first)),
        inRange, otherwise, /*chance=*/90);
    b.setInsertionPointToEnd(inRange);
  }
  SmallVector<Block *> targets(last - first + 1, otherwise);
  for (const Case &each : cases)
    targets[each.value - first] = each.dest;
  JumpTableOp::create(b, index, targets);
}

/// A binary search, in which one `CMPU` decides two branches. The key is known
/// to be from `least` to `most`, which settles dense cases without a test.
void FunctionSelector::emitSearch(Value key, ArrayRef<Case> cases,
                                  Block *otherwise, uint64_t least,
                                  uint64_t most) {
  if (cases.empty() || least == most) {
    JmpOp::create(b, ValueRange(),
                  cases.empty() ? otherwise : cases.front().dest);
    return;
  }
  auto weigh = [](ArrayRef<Case> some) {
    double total = 0;
    for (const Case &each : some)
      total += each.weight;
    return total;
  };
  double total = weigh(cases);
  double bits = 0;
  for (const Case &each : cases)
    bits -= each.weight / total * std::log2(each.weight / total);
  if (bits >= kMinBitsForTable && cases.back().value - cases.front().value <
                                      kMaxEntriesPerCase * cases.size())
    return emitTable(key, cases, otherwise, least, most);

  size_t middle = 0;
  for (double left = total / 2; (left -= cases[middle].weight) > 0;)
    ++middle;
  uint64_t value = cases[middle].value;
  Value order = value == 0 ? key : b.emit<CmpuOp>(key, value);

  struct Way {
    Condition condition;
    ArrayRef<Case> cases;
    uint64_t least, most;
  };
  SmallVector<Way, 3> ways = {
      {Condition::Zero, cases.slice(middle, 1), value, value}};
  bool hasOneSide = value == least || value == most;
  if (value != least)
    ways.push_back({hasOneSide ? Condition::NonZero : Condition::Negative,
                    cases.take_front(middle), least, value - 1});
  if (value != most)
    ways.push_back({hasOneSide ? Condition::NonZero : Condition::Positive,
                    cases.drop_front(middle + 1), value + 1, most});
  // The gaps between the cases count for a little.
  auto getWeight = [&](const Way &way) {
    bool hasGaps = way.most - way.least >= way.cases.size();
    return weigh(way.cases) + (hasGaps ? cases.back().weight / 2 : 0);
  };
  // The likeliest way takes the fewest branches.
  llvm::sort(ways, [&](const Way &a, const Way &b) {
    return std::pair(getWeight(b), a.least) < std::pair(getWeight(a), b.least);
  });

  double weightLeft = 0;
  for (const Way &way : ways)
    weightLeft += getWeight(way);
  for (const Way &way : ways) {
    Block *rest = nullptr;
    if (&way != &ways.back()) {
      Block *taken = appendBlock();
      rest = appendBlock();
      emitBranch({way.condition, order}, taken, rest,
                 100 * getWeight(way) / weightLeft);
      b.setInsertionPointToEnd(taken);
    }
    weightLeft -= getWeight(way);
    emitSearch(key, way.cases, otherwise, way.least, way.most);
    if (rest)
      b.setInsertionPointToEnd(rest);
  }
}

void FunctionSelector::select(LLVM::SwitchOp op) {
  SmallVector<Case> cases;
  if (auto values = op.getCaseValues())
    for (auto [index, value] : llvm::enumerate(*values))
      cases.push_back(
          {value.getZExtValue(), getEdge(op.getCaseDestinations()[index],
                                         op.getCaseOperands(index))});
  if (auto weights = op.getBranchWeights())
    for (auto [each, weight] : llvm::zip(cases, weights->drop_front()))
      each.weight = static_cast<uint32_t>(weight) + 1.0;
  llvm::sort(cases,
             [](const Case &a, const Case &b) { return a.value < b.value; });
  // People give the low numbers to the common cases, so Zipf's law is the
  // guess.
  for (auto [rank, each] : llvm::enumerate(cases))
    each.weight = each.weight > 0 ? each.weight : 1.0 / (rank + 2);
  emitSearch(get(op.getValue()), cases,
             getEdge(op.getDefaultDestination(), op.getDefaultOperands()), 0,
             llvm::maxUIntN(getBits(op.getValue().getType())));
}
