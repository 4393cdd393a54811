//===- PMCEvaluator.cpp - Runs a program by the rules of ±C ---------------===//
//
// An address here is an object and an offset, never a number, so whatever would
// depend on its value is seen, and is a problem.
//
//===----------------------------------------------------------------------===//

#include "Tools/Smith/CFamily/Evaluator.h"

#include "llvm/ADT/ScopeExit.h"
#include "llvm/ADT/StringSwitch.h"
#include "llvm/Support/Endian.h"
#include "llvm/Support/FormatVariadic.h"
#include "llvm/Support/SaveAndRestore.h"

#include <map>

using namespace prev::smith::cfamily;
using llvm::StringRef;

constexpr int64_t kWordSize = 8;
constexpr int64_t kMaxBlockSize = 4096;
constexpr int kUnhandledStatus = 111;

namespace {

struct Word {
  int64_t bits = 0;
  /// If not 0, the word is an address, and `bits` counts bytes of the object.
  size_t object = 0;
};

struct Object {
  /// Empty once it has ended, and for a function.
  std::vector<char> bytes;
  /// The objects of the addresses that are stored here, by their offsets.
  std::map<int64_t, size_t> addresses = {};
  const Node *function = nullptr;
  bool isOnHeap = false;
};

class PMCEvaluator : Evaluator {
public:
  Evaluation run(const Node &program);

private:
  enum class Flow { Normal, Break, Continue, Return, Throw };
  using Names = std::vector<std::pair<StringRef, size_t>>;

  bool isRunning() const { return !hasEnded && flow == Flow::Normal; }
  Word refuse() {
    // While an exception passes, the rest of an expression only seems to run.
    if (flow == Flow::Normal)
      fail();
    return {};
  }
  int64_t getNumber(Word word) { return (word.object ? refuse() : word).bits; }
  bool isTrue(const Node &node) {
    Word word = evaluate(node);
    return isRunning() && (word.bits || word.object);
  }

  Word create(int64_t size);
  Object *find(Word address);
  Word load(Word address);
  void store(Word value, Word address);
  void define(StringRef name, Word value);
  Word lookUp(StringRef name);
  void inScope(llvm::function_ref<void()> body);

  void execute(const Node &node);
  void executeLoop(const Node &node);
  void executeSwitch(const Node &node);
  void executeTry(const Node &node);

  Word evaluate(const Node &node);
  Word compute(const Node &node);
  Word locate(const Node &node);
  Word computePrefix(const Node &node);
  Word computeBinary(const Node &node);
  Word combine(StringRef op, Word a, Word b);
  Word step(const Node &node, bool givesOld);
  Word callFunction(const Node &function, llvm::ArrayRef<Word> arguments);
  Word computeCall(const Node &node);

  std::vector<Object> objects = {{}};
  Names globals;
  Names locals;
  llvm::ArrayRef<Word> extras;
  Flow flow = Flow::Normal;
  /// What is being returned or thrown.
  Word carried;
  StringRef exception;
};

} // namespace

//===----------------------------------------------------------------------===//
// Memory and names
//===----------------------------------------------------------------------===//

Word PMCEvaluator::create(int64_t size) {
  objects.push_back({std::vector<char>(size)});
  return {0, objects.size() - 1};
}

Object *PMCEvaluator::find(Word address) {
  Object &object = objects[address.object];
  if (address.bits < 0 ||
      address.bits > static_cast<int64_t>(object.bytes.size()) - kWordSize)
    refuse();
  return isRunning() ? &object : nullptr;
}

/// Returns true if a word there would have some bytes of a stored address.
static bool cutsAddress(const Object &object, int64_t offset) {
  return llvm::any_of(object.addresses, [&](const auto &entry) {
    return entry.first != offset && std::abs(entry.first - offset) < kWordSize;
  });
}

Word PMCEvaluator::load(Word address) {
  Object *object = find(address);
  if (!object || cutsAddress(*object, address.bits))
    return refuse();
  auto stored = object->addresses.find(address.bits);
  return {static_cast<int64_t>(
              llvm::support::endian::read64le(&object->bytes[address.bits])),
          stored == object->addresses.end() ? 0 : stored->second};
}

void PMCEvaluator::store(Word value, Word address) {
  Object *object = find(address);
  if (!object || cutsAddress(*object, address.bits))
    return (void)refuse();
  llvm::support::endian::write64le(&object->bytes[address.bits], value.bits);
  object->addresses.erase(address.bits);
  if (value.object)
    object->addresses[address.bits] = value.object;
}

void PMCEvaluator::define(StringRef name, Word value) {
  Word address = create(kWordSize);
  store(value, address);
  locals.emplace_back(name, address.object);
}

Word PMCEvaluator::lookUp(StringRef name) {
  for (const Names *names : {&locals, &globals})
    for (auto [known, object] : llvm::reverse(*names))
      if (known == name)
        return {0, object};
  return refuse();
}

void PMCEvaluator::inScope(llvm::function_ref<void()> body) {
  size_t outer = locals.size();
  body();
  for (; locals.size() > outer; locals.pop_back())
    objects[locals.back().second] = {};
}

//===----------------------------------------------------------------------===//
// Statements
//===----------------------------------------------------------------------===//

void PMCEvaluator::executeLoop(const Node &node) {
  bool isFor = node.kind == Node::For;
  if (isFor)
    execute(node[2]);
  for (bool skipsTest = node.kind == Node::DoWhile;
       std::exchange(skipsTest, false) || isTrue(node[0]);) {
    execute(node[1]);
    if (flow == Flow::Break || flow == Flow::Continue)
      if (std::exchange(flow, Flow::Normal) == Flow::Break)
        return;
    if (isFor)
      evaluate(node[3]);
  }
}

void PMCEvaluator::executeSwitch(const Node &node) {
  int64_t key = getNumber(evaluate(node[0]));
  if (!isRunning())
    return;
  bool isEntered = false;
  for (const Node &arm : llvm::drop_begin(node.children)) {
    isEntered |= arm.word == "default" || arm.value == key;
    if (isEntered)
      execute(arm[0]);
  }
  if (flow == Flow::Break)
    flow = Flow::Normal;
}

void PMCEvaluator::executeTry(const Node &node) {
  execute(node[0]);
  bool isPending = std::exchange(flow, Flow::Normal) == Flow::Throw;
  auto [thrown, payload] = std::pair(exception, carried);
  for (const Node &handler : llvm::drop_begin(node.children, 2)) {
    if (!isPending || (handler.word != "_" && handler.word != thrown))
      continue;
    isPending = false;
    inScope([&, payload = payload] {
      define(handler[1].word, payload);
      execute(handler[0]);
    });
  }
  // After a handler that is left early, this does nothing.
  execute(node[1]);
  if (isPending && isRunning())
    std::tie(flow, exception, carried) =
        std::tuple(Flow::Throw, thrown, payload);
}

void PMCEvaluator::execute(const Node &node) {
  if (!isRunning())
    return;
  llvm::scope_exit leaving([&] { leave(); });
  if (!enter(node))
    return;
  switch (node.kind) {
  case Node::Empty:
    return;
  case Node::Block:
    return inScope([&] {
      for (const Node &statement : node.children)
        execute(statement);
    });
  case Node::Declare:
    return define(node.word, evaluate(node[0]));
  case Node::Print:
    if (int64_t value = getNumber(evaluate(node[0])); isRunning())
      result.expected.output += std::to_string(value) + "\n";
    return;
  case Node::If:
    return execute(node[isTrue(node[0]) ? 1 : 2]);
  case Node::While:
  case Node::DoWhile:
  case Node::For:
    return inScope([&] { executeLoop(node); });
  case Node::Switch:
    return executeSwitch(node);
  case Node::Try:
    return executeTry(node);
  case Node::Throw:
  case Node::Return:
    if (Word value = evaluate(node[0]); isRunning()) {
      carried = node.kind == Node::Throw ? Word{getNumber(value)} : value;
      exception = node.word;
      flow = node.kind == Node::Throw ? Flow::Throw : Flow::Return;
    }
    return;
  case Node::Break:
  case Node::Continue:
    flow = node.kind == Node::Break ? Flow::Break : Flow::Continue;
    return;
  default:
    evaluate(node[0]);
  }
}

//===----------------------------------------------------------------------===//
// Expressions
//===----------------------------------------------------------------------===//

Word PMCEvaluator::combine(StringRef op, Word left, Word right) {
  auto [a, b] = std::pair<uint64_t, uint64_t>(left.bits, right.bits);
  if (left.object && !right.object && (op == "+" || op == "-"))
    return {static_cast<int64_t>(op == "+" ? a + b : a - b), left.object};
  // Two addresses have a distance and an order only within one live object.
  if (left.object != right.object ||
      (left.object && (!llvm::is_contained({"-", "==", "!=", "<", ">"}, op) ||
                       std::max(a, b) >= objects[left.object].bytes.size())))
    return refuse();
  if (op == "/" || op == "%") {
    if (right.bits == 0 || (right.bits == -1 && left.bits == INT64_MIN))
      return refuse();
    return {op == "/" ? left.bits / right.bits : left.bits % right.bits};
  }
  return {static_cast<int64_t>(llvm::StringSwitch<uint64_t>(op)
                                   .Case("+", a + b)
                                   .Case("-", a - b)
                                   .Case("*", a * b)
                                   .Case("&", a & b)
                                   .Case("|", a | b)
                                   .Case("^", a ^ b)
                                   .Case("<<", a << b % 64)
                                   .Case(">>", left.bits >> b % 64)
                                   .Case("<", left.bits < right.bits)
                                   .Case("<=", left.bits <= right.bits)
                                   .Case(">", left.bits > right.bits)
                                   .Case(">=", left.bits >= right.bits)
                                   .Case("==", a == b)
                                   .Default(a != b))};
}

Word PMCEvaluator::computeBinary(const Node &node) {
  StringRef op = node.word;
  if (op == "&&")
    return isTrue(node[0]) ? evaluate(node[1]) : Word();
  if (op == "||")
    return isTrue(node[0]) ? Word{1} : evaluate(node[1]);
  bool startsLeft = op == "," || op == ">" || op == ">=";
  Word first = evaluate(node[startsLeft ? 0 : 1]);
  Word second = evaluate(node[startsLeft ? 1 : 0]);
  if (op == ",")
    return second;
  return startsLeft ? combine(op, first, second) : combine(op, second, first);
}

Word PMCEvaluator::locate(const Node &node) {
  if (node.kind == Node::Name)
    return lookUp(node.word);
  if (node.kind == Node::Prefix)
    return evaluate(node[0]);
  Word offset = combine("*", evaluate(node[1]), {kWordSize});
  return combine("+", evaluate(node[0]), offset);
}

Word PMCEvaluator::step(const Node &node, bool givesOld) {
  Word address = locate(node[0]);
  Word old = load(address);
  Word stepped = combine(StringRef(node.word).take_front(), old, {1});
  store(stepped, address);
  return givesOld ? old : stepped;
}

Word PMCEvaluator::computePrefix(const Node &node) {
  if (node.word == "++" || node.word == "--")
    return step(node, /*givesOld=*/false);
  if (node.word == "&")
    return locate(node[0]);
  if (node.word == "*")
    return load(locate(node));
  if (node.word == "!")
    return {!isTrue(node[0])};
  Word operand = evaluate(node[0]);
  return node.word == "~" ? combine("^", operand, {-1})
                          : combine(node.word, {}, operand);
}

Word PMCEvaluator::callFunction(const Node &function,
                                llvm::ArrayRef<Word> arguments) {
  const Nodes &parameters = function[0].children;
  if (!isRunning() || arguments.size() < parameters.size())
    return refuse();
  llvm::SaveAndRestore ownLocals(locals, Names());
  llvm::SaveAndRestore ownExtras(extras,
                                 arguments.drop_front(parameters.size()));
  inScope([&] {
    for (auto [parameter, argument] : llvm::zip(parameters, arguments))
      define(parameter.word, argument);
    execute(function[1]);
  });
  if (flow != Flow::Return)
    return {};
  flow = Flow::Normal;
  return carried;
}

Word PMCEvaluator::computeCall(const Node &node) {
  if (node.word == "va_start" || node.word == "va_arg") {
    Word cursor = locate(node[0]);
    uint64_t index = load(cursor).bits;
    store({node.word == "va_arg" ? static_cast<int64_t>(index + 1) : 0},
          cursor);
    if (node.word == "va_start")
      return {};
    return index < extras.size() ? extras[index] : refuse();
  }
  std::vector<Word> arguments(node.children.size());
  for (size_t i = arguments.size(); i-- > 0;)
    arguments[i] = evaluate(node[i]);
  if (node.word == "malloc") {
    int64_t size = getNumber(arguments[0]);
    if (size < 0 || size > kMaxBlockSize)
      return refuse();
    Word address = create(size);
    objects.back().isOnHeap = true;
    return address;
  }
  if (node.word == "free") {
    if (arguments[0].bits != 0 || !objects[arguments[0].object].isOnHeap)
      return refuse();
    objects[arguments[0].object] = {};
    return {};
  }
  Word callee = lookUp(node.word);
  if (!objects[callee.object].function)
    callee = load(callee);
  const Node *function = objects[callee.object].function;
  return function && callee.bits == 0 ? callFunction(*function, arguments)
                                      : refuse();
}

Word PMCEvaluator::compute(const Node &node) {
  switch (node.kind) {
  case Node::Empty:
  case Node::Number:
    return {node.value};
  case Node::Input:
    return {read(node)};
  case Node::Name: {
    Word address = locate(node);
    return objects[address.object].function ? address : load(address);
  }
  case Node::Prefix:
    return computePrefix(node);
  case Node::Postfix:
    return step(node, /*givesOld=*/true);
  case Node::Binary:
    return computeBinary(node);
  case Node::Assign: {
    Word value = evaluate(node[1]);
    Word address = locate(node[0]);
    if (node.word != "=")
      value = combine(StringRef(node.word).drop_back(), load(address), value);
    store(value, address);
    return value;
  }
  case Node::Choice:
    return evaluate(node[isTrue(node[0]) ? 1 : 2]);
  case Node::Call:
    return computeCall(node);
  default:
    return load(locate(node));
  }
}

Word PMCEvaluator::evaluate(const Node &node) {
  if (!isRunning())
    return {};
  Word value = enter(node) ? compute(node) : Word();
  leave();
  if (isRunning() && !value.object)
    result.values[&node] = value.bits;
  return value;
}

Evaluation PMCEvaluator::run(const Node &program) {
  for (const Node &node : program.children) {
    if (node.kind != Node::Function) {
      execute(node);
      continue;
    }
    locals.emplace_back(node.word, create(0).object);
    objects.back().function = &node;
  }
  globals = std::exchange(locals, {});
  const Node &main = program.children.back();
  enter(main);
  Word status = callFunction(main, {});
  if (flow == Flow::Throw)
    end(kUnhandledStatus,
        llvm::formatv("Unhandled exception {0}({1})", exception,
                      static_cast<int32_t>(carried.bits)));
  end(getNumber(status));
  return std::move(result);
}

Evaluation prev::smith::cfamily::evaluatePMC(const Node &program) {
  return PMCEvaluator().run(program);
}
