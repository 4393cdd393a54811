//===- KernelCEvaluator.cpp - Runs a program by KernelC's rules -----------===//

#include "Support/Outcome.h"
#include "Tools/Smith/CFamily/Evaluator.h"

#include "llvm/ADT/ScopeExit.h"
#include "llvm/ADT/StringMap.h"
#include "llvm/ADT/StringSwitch.h"
#include "llvm/Support/FormatVariadic.h"
#include "llvm/Support/MathExtras.h"
#include "llvm/Support/SaveAndRestore.h"

#include <map>
#include <random>

using namespace prev::smith::cfamily;
using llvm::StringRef;

constexpr int64_t kMaxBlockSize = 2000;

namespace {

/// The numbers are those of the manual.
enum Rule {
  BadVariable = 1,
  MissingCell,
  UnsetCell,
  BadFree,
  NegativeCount,
  ZeroDivisor,
  NoInput,
  VoidUsed,
  BadCall,
  FunctionEnd,
  NoPlace
};

/// An integer, or nothing for *void*.
using Value = std::optional<int64_t>;

struct Cell {
  bool isSet = false;
  Value value = std::nullopt;
};

/// A cell is found only when it is used, as a call may free it.
struct Place {
  StringRef variable;
  int64_t address = 0;
};

class KernelCEvaluator : Evaluator {
public:
  Evaluation run(const Node &program);

private:
  Value stop(const std::string &error);
  Value stick(Rule rule) {
    return stop(llvm::formatv("[rule {0}]", static_cast<int>(rule)));
  }
  int64_t getInteger(Value value) { return value ? *value : *stick(VoidUsed); }
  bool isTrue(const Node &node) {
    return getInteger(evaluate(node)) != 0 && !hasEnded;
  }

  Place locate(const Node &node);
  Cell *find(Place place);
  Value load(Place place);
  Value store(Value value, Place place);
  Value allocate(int64_t count);
  Value release(int64_t address);

  void execute(const Node &node);
  Value evaluate(const Node &node);
  Value compute(const Node &node);
  Value combine(StringRef op, Value left, Value right);
  Value computeCall(const Node &node);
  Value callFunction(StringRef name, llvm::ArrayRef<Value> arguments);

  llvm::StringMap<const Node *> functions;
  llvm::StringMap<Cell> variables;
  std::map<int64_t, Cell> heap;
  /// The sizes of the live blocks at an address, of which the last alone may
  /// have cells.
  std::multimap<int64_t, int64_t> blocks;
  int64_t nextAddress = 1;
  // NOLINTNEXTLINE(bugprone-random-generator-seed): The language fixes it.
  std::mt19937 twister{0};
  std::optional<Value> returned;
};

} // namespace

Value KernelCEvaluator::stop(const std::string &error) {
  if (!hasEnded) {
    fail();
    result.isStuck = true;
    result.expected.status = prev::Outcome::kRuntimeErrorStatus;
    result.expected.error = error;
  }
  return 0;
}

//===----------------------------------------------------------------------===//
// Variables and the heap
//===----------------------------------------------------------------------===//

Place KernelCEvaluator::locate(const Node &node) {
  if (node.kind == Node::Name)
    return {node.word};
  if (node.is(Node::Prefix, "*"))
    return {"", getInteger(evaluate(node[0]))};
  if (node.kind != Node::Index)
    return {"", *stick(NoPlace)};
  Value base = evaluate(node[0]);
  return {"", *combine("+", base, evaluate(node[1]))};
}

Cell *KernelCEvaluator::find(Place place) {
  if (auto found = variables.find(place.variable); found != variables.end())
    return &found->second;
  if (auto found = heap.find(place.address); found != heap.end())
    return &found->second;
  stick(place.variable.empty() ? MissingCell : BadVariable);
  return nullptr;
}

Value KernelCEvaluator::load(Place place) {
  Cell *cell = find(place);
  return cell && cell->isSet
             ? cell->value
             : stick(place.variable.empty() ? UnsetCell : BadVariable);
}

Value KernelCEvaluator::store(Value value, Place place) {
  if (Cell *cell = find(place))
    *cell = {true, value};
  return value;
}

Value KernelCEvaluator::allocate(int64_t count) {
  if (count > kMaxBlockSize)
    fail();
  if (count < 0 || hasEnded)
    return stick(NegativeCount);
  blocks.emplace(nextAddress, count);
  for (int64_t i = 0; i < count; ++i)
    heap[nextAddress++];
  return nextAddress - count;
}

Value KernelCEvaluator::release(int64_t address) {
  auto first = blocks.lower_bound(address);
  if (first == blocks.end() || first->first != address)
    return stick(BadFree);
  heap.erase(heap.lower_bound(address),
             heap.lower_bound(address + first->second));
  blocks.erase(first);
  return std::nullopt;
}

//===----------------------------------------------------------------------===//
// Statements and expressions
//===----------------------------------------------------------------------===//

void KernelCEvaluator::execute(const Node &node) {
  llvm::scope_exit leaving([&] { leave(); });
  if (!enter(node) || returned)
    return;
  switch (node.kind) {
  case Node::Empty:
    return;
  case Node::Block:
    for (const Node &statement : node.children)
      execute(statement);
    return;
  case Node::Function:
    functions[node.word] = &node;
    return;
  case Node::Declare:
    variables[node.word] = {};
    if (node[0].kind != Node::Empty)
      store(evaluate(node[0]), {node.word});
    return;
  case Node::Print:
    if (int64_t value = getInteger(evaluate(node[0])); !hasEnded)
      result.expected.output += std::to_string(value) + ";";
    return;
  case Node::If:
    return execute(node[isTrue(node[0]) ? 1 : 2]);
  case Node::While:
    while (!returned && isTrue(node[0]))
      execute(node[1]);
    return;
  case Node::Return:
    returned.emplace(evaluate(node[0]));
    return;
  default:
    evaluate(node[0]);
  }
}

Value KernelCEvaluator::combine(StringRef op, Value left, Value right) {
  int64_t a = getInteger(left), b = getInteger(right), exact = 0;
  if (op == "%")
    return b == 0 ? stick(ZeroDivisor) : b == -1 ? 0 : a % b;
  if (op != "+" && op != "-")
    return llvm::StringSwitch<bool>(op)
        .Case("<", a < b)
        .Case("<=", a <= b)
        .Case("==", a == b)
        .Default(a != b);
  if (op == "+" ? llvm::AddOverflow(a, b, exact)
                : llvm::SubOverflow(a, b, exact))
    return stop("overflow: the result does not fit in 64 bits");
  return exact;
}

Value KernelCEvaluator::callFunction(StringRef name,
                                     llvm::ArrayRef<Value> arguments) {
  const Node *function = functions.lookup(name);
  if (!function || (*function)[0].children.size() != arguments.size())
    return stick(BadCall);
  llvm::SaveAndRestore ownVariables(variables, {});
  for (auto [parameter, value] : llvm::zip((*function)[0].children, arguments))
    variables[parameter.word] = {true, value};
  execute((*function)[1]);
  if (returned)
    return *std::exchange(returned, std::nullopt);
  return function->value == Node::Void || name == "main" ? std::nullopt
                                                         : stick(FunctionEnd);
}

Value KernelCEvaluator::computeCall(const Node &node) {
  std::vector<Value> arguments;
  for (const Node &argument : node.children)
    arguments.push_back(evaluate(argument));
  if (node.word == "random")
    return static_cast<int64_t>(twister());
  if (node.word == "malloc")
    return allocate(getInteger(arguments[0]));
  if (node.word == "free")
    return release(getInteger(arguments[0]));
  if (node.word != "srandom")
    return callFunction(node.word, arguments);
  getInteger(arguments[0]);
  return std::nullopt;
}

Value KernelCEvaluator::compute(const Node &node) {
  switch (node.kind) {
  case Node::Number:
    return node.value;
  case Node::Input: {
    Place place = locate(node[0]);
    return node.word == "end" ? stick(NoInput) : store(read(node), place);
  }
  case Node::Postfix: {
    Place place = locate(node[0]);
    Value old = load(place);
    store(combine("+", old, 1), place);
    return old;
  }
  case Node::Binary: {
    if (node.word == "&&")
      return isTrue(node[0]) ? evaluate(node[1]) : 0;
    if (node.word == "||")
      return isTrue(node[0]) ? 1 : evaluate(node[1]);
    Value left = evaluate(node[0]);
    return combine(node.word, left, evaluate(node[1]));
  }
  case Node::Assign: {
    Value value = evaluate(node[1]);
    return store(value, locate(node[0]));
  }
  case Node::Choice:
    return evaluate(node[isTrue(node[0]) ? 1 : 2]);
  case Node::Call:
    return computeCall(node);
  default:
    return node.is(Node::Prefix, "!") ? !isTrue(node[0]) : load(locate(node));
  }
}

Value KernelCEvaluator::evaluate(const Node &node) {
  Value value = enter(node) ? compute(node) : 0;
  leave();
  if (value && !hasEnded)
    result.values[&node] = *value;
  return value;
}

Evaluation KernelCEvaluator::run(const Node &program) {
  execute(program);
  enter(program.children.back());
  callFunction("main", {});
  return std::move(result);
}

Evaluation prev::smith::cfamily::evaluateKernelC(const Node &program) {
  return KernelCEvaluator().run(program);
}
