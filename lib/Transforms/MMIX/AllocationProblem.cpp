//===- AllocationProblem.cpp - Live ranges and constraints ----------------===//

#include "Transforms/MMIX/BlockFrequencies.h"
#include "prev/Transforms/RegisterAllocation.h"

#include "mlir/Analysis/Liveness.h"

using namespace mlir;
using namespace prev::mmix;

void LiveRange::add(unsigned begin, unsigned end) {
  ends.emplace(begin, end);
  length += end - begin;
}

void LiveRange::add(const LiveRange &other) {
  for (auto [begin, end] : other.ends)
    add(begin, end);
}

bool LiveRange::overlaps(const LiveRange &other) const {
  if (other.ends.size() < ends.size())
    return other.overlaps(*this);
  return llvm::any_of(ends, [&](auto interval) {
    auto after = other.ends.lower_bound(interval.second);
    return after != other.ends.begin() &&
           std::prev(after)->second > interval.first;
  });
}

static OpOperand *getTiedOperand(Operation *op) {
  auto instruction = dyn_cast<InstructionOpInterface>(op);
  return instruction ? instruction.getTiedOperand() : nullptr;
}

auto AllocationProblem::get(Value value) const -> const Facts & {
  static const Facts none;
  const auto *found = facts.find(value);
  return found == facts.end() ? none : found->second;
}

/// The block's arguments are written at `begin`.
void AllocationProblem::measure(Block &block, ArrayRef<Value> liveOut,
                                unsigned begin) {
  double frequency = getFrequency(&block);
  unsigned position = begin + 1 + 2 * block.getOperations().size();
  // Walking backward: where the interval of each live value ends.
  DenseMap<Value, unsigned> ends;
  for (Value value : liveOut)
    if (!isGlobal(value))
      ends[value] = position;
  auto define = [&](Value value, unsigned at) {
    if (isGlobal(value))
      return;
    Facts &own = facts[value];
    own.range.add(at, ends.lookup_or(value, at + 1));
    own.spillCost += frequency;
    ends.erase(value);
  };

  for (Operation &op : llvm::reverse(block)) {
    position -= 2;
    for (Value result : op.getResults())
      define(result, position + 1);
    if (isa<CallOp>(op)) {
      for (Value live : ends.keys()) {
        Facts &own = facts[live];
        own.crossedCalls.push_back(&op);
        own.roomAbove = std::max(own.roomAbove, 1 + op.getNumOperands());
      }
    }

    // A tied operand may be copied to the result before the others are read.
    OpOperand *tied = getTiedOperand(&op);
    for (Value operand : op.getOperands()) {
      if (isGlobal(operand))
        continue;
      ends.try_emplace(operand,
                       position + (tied && tied->get() != operand ? 2 : 1));
      facts[operand].spillCost += frequency;
    }
    noteMoves(&op);
  }
  for (Value argument : block.getArguments())
    define(argument, begin);
  for (auto [value, end] : ends)
    facts[value].range.add(begin, end);
}

void AllocationProblem::noteMoves(Operation *op) {
  auto hint = [&](Value value, unsigned offset, Operation *call) {
    if (!isGlobal(value))
      facts[value].hints.push_back(
          {offset, call, getFrequency(op->getBlock())});
  };
  auto copy = [&](Value from, Value to) {
    if (!isGlobal(from) && !isGlobal(to))
      copies.push_back({from, to, getFrequency(op->getBlock())});
  };

  if (isa<CallOp, TailCallOp>(op)) {
    Operation *call = isa<CallOp>(op) ? op : nullptr;
    for (auto [index, argument] : llvm::enumerate(op->getOperands()))
      hint(argument, call ? index + 1 : index, call);
    if (call && !call->use_empty())
      hint(call->getResult(0), 0, call);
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

AllocationProblem::AllocationProblem(FuncOp function, unsigned registerCount)
    : function(function), registerCount(registerCount) {
  // In a fixed order, since the sets of live values have none.
  for (Block &block : function.getBody()) {
    for (Value argument : block.getArguments())
      facts.try_emplace(argument);
    for (Operation &op : block)
      for (Value result : op.getResults())
        if (!isGlobal(result))
          facts.try_emplace(result);
  }
  for (BlockArgument parameter : function.getArguments())
    facts[parameter].hints.push_back({parameter.getArgNumber(), nullptr, 1});

  Liveness liveness(function);
  BlockFrequencies estimate(function);
  unsigned begin = 0;
  for (Block &block : function.getBody()) {
    frequencies[&block] = estimate[&block];
    measure(block, llvm::to_vector(liveness.getLiveOut(&block)), begin);
    begin += 1 + 2 * block.getOperations().size();
  }
}

ArrayRef<Value> AllocationProblem::getNeighbors(Value value) const {
  if (!contains(value))
    return {};
  if (!neighbors.empty())
    return neighbors.at(value);

  // An interval meets those that have not ended when it begins.
  SmallVector<std::tuple<unsigned, unsigned, unsigned>> intervals;
  for (auto [number, entry] : llvm::enumerate(facts))
    for (auto [begin, end] : entry.second.range.getIntervals())
      intervals.emplace_back(begin, end, number);
  llvm::sort(intervals);
  SmallVector<llvm::SetVector<unsigned>, 0> met(facts.size());
  SmallVector<std::pair<unsigned, unsigned>> open;
  for (auto [begin, end, number] : intervals) {
    llvm::erase_if(open, [at = begin](auto one) { return one.first <= at; });
    for (unsigned other : llvm::make_second_range(open))
      if (met[number].insert(other))
        met[other].insert(number);
    open.emplace_back(end, number);
  }
  for (auto [own, others] : llvm::zip_equal(getValues(), met))
    neighbors[own] = llvm::map_to_vector(
        others, [&](unsigned number) { return facts.begin()[number].first; });
  return neighbors.at(value);
}
