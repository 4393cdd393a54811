//===- Evaluator.cpp - What a generated program must do -------------------===//
//
// A pointer here is an object and an offset, never a number, so whatever would
// depend on an address or on a dead object is seen, and makes the run invalid.
//
//===----------------------------------------------------------------------===//

#include "Tools/Smith/Typed/Evaluator.h"
#include "Support/Outcome.h"

#include "llvm/ADT/ScopeExit.h"
#include "llvm/Support/SaveAndRestore.h"

using namespace prev;
using namespace prev::smith;

constexpr uint64_t kMaxSteps = 60000;
constexpr size_t kMaxDepth = 2000;

namespace {

/// A value, or one unit of memory.
struct Cell {
  int64_t number = 0;
  /// If not 0, the cell is a pointer, and `number` counts units of the object.
  size_t object = 0;
  /// In memory: which unit of a pointer this is.
  int64_t part = 0;
};

struct Object {
  /// Empty once it has ended.
  std::vector<Cell> cells;
  bool isOnHeap;
};

struct Environment {
  const Environment *outer;
  const Node *declarations;
  llvm::SmallVector<Cell, 8> addresses = {};
};

class Evaluator {
public:
  explicit Evaluator(Rounding division) : division(division) {}

  Evaluation run(const Node &root);

private:
  Cell create(const Type *type, bool isOnHeap = false);
  Cell *find(Cell address);
  Cell load(Cell address, const Type *type);
  void store(Cell value, Cell address, const Type *type);
  Cell fail(Problem::Kind kind = Problem::Other);
  bool enter(const Node &node);
  bool isRunning() const { return !hasEnded && !returned; }

  void declare(Environment &scope);
  void release(const Environment &scope);
  Cell invoke(const Node &call, llvm::ArrayRef<Node> arguments,
              const Node &function, const Environment *owner);
  Cell call(const Node &node);
  Cell getFunctionValue(const Node &node);
  Cell apply(const Node &node);
  Cell evaluateScope(const Node &node);
  void execute(const Node &node);
  void print(const Node &operand);
  Cell locate(const Node &node);
  Cell evaluate(const Node &node);
  Cell compute(const Node &node);
  Cell read(const Node &node);
  Cell computeBinary(const Node &node);
  int64_t divide(Op op, int64_t a, int64_t b);

  Rounding division;
  Evaluation result;
  std::vector<Object> objects = {{}};
  llvm::DenseMap<const Node *, Cell> strings;
  /// An object stands for the code of each function that has become a value.
  llvm::DenseMap<const Node *, size_t> codeObjects;
  /// By such an object: the function, and the list that declares it.
  llvm::DenseMap<size_t, std::pair<const Node *, const Node *>> functions;
  const Environment *globalEnvironment = nullptr;
  const Environment *environment = nullptr;
  std::vector<const Node *> path;
  llvm::DenseMap<const Node *, unsigned> runs;
  uint64_t steps = 0;
  bool hasEnded = false;
  std::optional<Cell> returned;
};

} // namespace

//===----------------------------------------------------------------------===//
// Memory and problems
//===----------------------------------------------------------------------===//

Cell Evaluator::fail(Problem::Kind kind) {
  if (!std::exchange(hasEnded, true))
    result.problem = {kind, path};
  return {};
}

/// Returns false if the node is not to run. It is on the path either way.
bool Evaluator::enter(const Node &node) {
  path.push_back(&node);
  if (hasEnded || (++steps <= kMaxSteps && path.size() <= kMaxDepth))
    return isRunning();
  // The loop or the call that has run most often is to blame.
  auto busiest = llvm::max_element(path, [&](const Node *a, const Node *b) {
    return runs.lookup(a) < runs.lookup(b);
  });
  fail();
  result.problem->path.resize(busiest - path.begin() + 1);
  return false;
}

Cell Evaluator::create(const Type *type, bool isOnHeap) {
  steps += type->countUnits() / (4 * type->unitsInCell);
  objects.push_back({std::vector<Cell>(type->countUnits()), isOnHeap});
  return {0, objects.size() - 1};
}

Cell *Evaluator::find(Cell address) {
  std::vector<Cell> &cells = objects[address.object].cells;
  if (static_cast<uint64_t>(address.number) < cells.size())
    return &cells[address.number];
  fail();
  return nullptr;
}

static int64_t narrow(int64_t number, const Type *type) {
  return type->kind == Type::Char   ? number & 255
         : type->kind == Type::Bool ? number & 1
                                    : number;
}

/// The lowest unit of a number comes first. A pointer is only read whole.
Cell Evaluator::load(Cell address, const Type *type) {
  int64_t count = type->countUnits();
  const Cell *first = find(address);
  if (!first || !find({address.number + count - 1, address.object}))
    return {};
  uint64_t bits = 0;
  for (auto [index, unit] : llvm::enumerate(llvm::ArrayRef(first, count))) {
    if (unit.object != first->object ||
        (unit.object &&
         (unit.number != first->number || unit.part != int64_t(index))))
      return fail();
    bits |= static_cast<uint64_t>(unit.number) << 8 * index;
  }
  if (first->object)
    return type->isAddress() && (type->kind == Type::Function) ==
                                    functions.contains(first->object)
               ? *first
               : fail();
  return type->isAddress() && bits != 0
             ? fail()
             : Cell{narrow(static_cast<int64_t>(bits), type)};
}

void Evaluator::store(Cell value, Cell address, const Type *type) {
  int64_t count = type->countUnits();
  for (int64_t index = 0; index < count; ++index)
    if (Cell *unit = find({address.number + index, address.object}))
      *unit = {value.object || count == 1 ? value.number
                                          : value.number >> 8 * index & 255,
               value.object, index};
}

//===----------------------------------------------------------------------===//
// Scopes and calls
//===----------------------------------------------------------------------===//

void Evaluator::declare(Environment &scope) {
  for (const Node &node : scope.declarations->children)
    scope.addresses.push_back(
        node.kind == Node::Variable ? create(node.symbol->type) : Cell());
}

void Evaluator::release(const Environment &scope) {
  for (auto [node, address] :
       llvm::zip(scope.declarations->children, scope.addresses))
    if (!node.symbol->isReference)
      objects[address.object].cells = {};
}

static std::pair<const Environment *, size_t> lookUp(const Environment *scope,
                                                     const Symbol *symbol) {
  for (; scope; scope = scope->outer)
    for (auto [index, node] : llvm::enumerate(scope->declarations->children))
      if (node.symbol == symbol)
        return {scope, index};
  return {};
}

Cell Evaluator::call(const Node &node) {
  auto [owner, index] = lookUp(environment, node.symbol);
  return owner ? invoke(node, node.children,
                        owner->declarations->children[index], owner)
               : fail();
}

Cell Evaluator::getFunctionValue(const Node &node) {
  auto [owner, index] = lookUp(environment, node.symbol);
  if (!owner)
    return fail();
  const Node *function = &owner->declarations->children[index];
  auto [code, isNew] = codeObjects.try_emplace(function, objects.size());
  if (isNew) {
    functions[code->second] = {function, owner->declarations};
    objects.push_back({{Cell()}, /*isOnHeap=*/false});
  }
  return {0, code->second};
}

/// The function sees the globals, and the functions beside it.
Cell Evaluator::apply(const Node &node) {
  const Node &callee = node.children[0];
  auto [function, siblings] = functions.lookup(evaluate(callee).object);
  auto hasType = [](const Node &parameter, const Type *type) {
    return parameter.symbol->type == type;
  };
  if (!function || function->symbol->type != node.type ||
      !llvm::equal(function->children[0].children, callee.type->parameters,
                   hasType))
    return fail();
  Environment around = {globalEnvironment, siblings};
  return invoke(node, llvm::ArrayRef(node.children).drop_front(), *function,
                siblings == globalEnvironment->declarations ? globalEnvironment
                                                            : &around);
}

Cell Evaluator::invoke(const Node &call, llvm::ArrayRef<Node> arguments,
                       const Node &function, const Environment *owner) {
  Environment parameters = {owner, &function.children[0]};
  for (auto [argument, parameter] :
       llvm::zip_equal(arguments, function.children[0].children)) {
    if (parameter.symbol->isReference) {
      parameters.addresses.push_back(locate(argument));
      continue;
    }
    Cell value = evaluate(argument);
    store(value, parameters.addresses.emplace_back(create(argument.type)),
          argument.type);
  }

  ++runs[&call];
  llvm::SaveAndRestore<const Environment *> inside(environment, &parameters);
  Cell value = evaluate(function.children[1]);
  release(parameters);
  return std::exchange(returned, std::nullopt).value_or(value);
}

/// Gives the address of a copy, if the result is an array or a record.
Cell Evaluator::evaluateScope(const Node &node) {
  Environment scope = {environment, &node.children[0]};
  declare(scope);
  llvm::SaveAndRestore<const Environment *> inside(environment, &scope);
  llvm::scope_exit ending([&] { release(scope); });
  execute(node.children[1]);
  if (!node.type->isAggregate())
    return evaluate(node.children[2]);

  Cell original = locate(node.children[2]);
  Cell copy = create(node.type);
  for (int64_t i = 0; i < node.type->countUnits(); ++i)
    if (const Cell *cell = find({original.number + i, original.object}))
      objects[copy.object].cells[i] = *cell;
  return copy;
}

//===----------------------------------------------------------------------===//
// Statements
//===----------------------------------------------------------------------===//

void Evaluator::print(const Node &operand) {
  Cell value = evaluate(operand);
  std::string text;
  if (operand.type->kind == Type::Int)
    text = std::to_string(value.number);
  else if (operand.type->kind == Type::Char)
    text = static_cast<char>(value.number);
  else
    for (const Cell *c; (c = find(value)) && (c->number || c->object);
         ++value.number)
      text += static_cast<char>(load(value, operand.type->inner).number);
  if (!hasEnded)
    result.output += text;
}

void Evaluator::execute(const Node &node) {
  llvm::scope_exit leave([&] { path.pop_back(); });
  if (!enter(node))
    return;
  if (node.kind == Node::List) {
    for (const Node &statement : node.children)
      execute(statement);
    return;
  }

  const Node &first = node.children[0];
  switch (node.kind) {
  case Node::Assign: {
    Cell address = locate(first);
    return store(evaluate(node.children[1]), address, first.type);
  }
  case Node::If:
    return execute(node.children[evaluate(first).number ? 1 : 2]);
  case Node::While:
    for (; evaluate(first).number && isRunning(); ++runs[&node])
      execute(node.children[1]);
    return;
  case Node::Return:
    returned = evaluate(first);
    return;
  case Node::Print:
    return print(first);
  case Node::Delete:
    if (Cell pointer = evaluate(first); pointer.object && find(pointer)) {
      if (pointer.number != 0 || !objects[pointer.object].isOnHeap)
        fail();
      objects[pointer.object].cells = {};
    }
    return;
  case Node::Exit:
    if (Cell status = evaluate(first); !std::exchange(hasEnded, true))
      result.status = status.number & 255;
    return;
  default:
    evaluate(first);
  }
}

//===----------------------------------------------------------------------===//
// Expressions
//===----------------------------------------------------------------------===//

/// Every address that is formed lies in a live object, so `--checks` agrees.
Cell Evaluator::locate(const Node &node) {
  llvm::scope_exit leave([&] { path.pop_back(); });
  if (!enter(node))
    return {};
  if (node.kind == Node::Name) {
    auto [owner, index] = lookUp(environment, node.symbol);
    return owner->addresses[index];
  }
  if (node.kind == Node::Scope)
    return evaluateScope(node);

  const Node &whole = node.children[0];
  Cell address = node.kind == Node::Deref ? evaluate(whole) : locate(whole);
  if (node.kind == Node::Member)
    address.number += whole.type->getOffset(node.value);
  if (node.kind == Node::Index) {
    int64_t index = evaluate(node.children[1]).number;
    if (index < 0 || index >= whole.type->length)
      return fail(Problem::Index);
    address.number += index * node.type->countUnits();
  }
  find({address.number + node.type->countUnits() - 1, address.object});
  return address;
}

int64_t Evaluator::divide(Op op, int64_t a, int64_t b) {
  if (b == 0)
    return fail(Problem::Divisor).number;
  if (b == -1)
    return op == Op::Div ? -static_cast<uint64_t>(a) : 0;
  bool stepsDown =
      division == Rounding::Floor && a % b != 0 && (a < 0) != (b < 0);
  return op == Op::Div ? a / b - stepsDown : a % b + (stepsDown ? b : 0);
}

Cell Evaluator::computeBinary(const Node &node) {
  Cell left = evaluate(node.children[0]);
  Cell right = evaluate(node.children[1]);
  // A dead object's address may be a new one's, and objects have no order.
  for (Cell pointer : {left, right})
    if (pointer.object)
      find(pointer);
  if (node.kind == Node::Distance)
    return left.object == right.object
               ? Cell{node.type->getUnitSize() * (left.number - right.number)}
               : fail();
  Op op = node.getOp();
  if (left.object != right.object)
    return op == Op::Eq || op == Op::Ne ? Cell{op == Op::Ne} : fail();

  int64_t a = left.number, b = right.number;
  auto wrap = [](uint64_t bits) { return Cell{static_cast<int64_t>(bits)}; };
  switch (op) {
  case Op::Or:
    return {a | b};
  case Op::And:
    return {a & b};
  case Op::Eq:
    return {a == b};
  case Op::Xor:
  case Op::Ne:
    return {a != b};
  case Op::Lt:
    return {a < b};
  case Op::Le:
    return {a <= b};
  case Op::Gt:
    return {a > b};
  case Op::Ge:
    return {a >= b};
  case Op::Add:
    return wrap(static_cast<uint64_t>(a) + b);
  case Op::Sub:
    return wrap(static_cast<uint64_t>(a) - b);
  case Op::Mul:
    return wrap(static_cast<uint64_t>(a) * b);
  default:
    return {divide(op, a, b)};
  }
}

Cell Evaluator::read(const Node &node) {
  if (node.type->kind == Type::Int) {
    result.input += " " + std::to_string(node.value);
    return {node.value};
  }
  // A digit would go on with the number before it.
  bool isDigit = node.value >= '0' && node.value <= '9';
  int64_t c = isDigit ? node.value + 'A' : node.value;
  result.input += static_cast<char>(c);
  return {c};
}

Cell Evaluator::compute(const Node &node) {
  switch (node.kind) {
  case Node::Literal:
    return {node.value};
  case Node::Input:
    return read(node);
  case Node::String:
    if (!strings.contains(&node)) {
      Object &text = objects.emplace_back();
      for (char c : node.getText() + '\0')
        text.cells.push_back({c});
      strings[&node] = {0, objects.size() - 1};
    }
    return strings[&node];
  case Node::SizeOf:
    return {node.type->getUnitSize() *
            node.children[0].type->inner->countUnits()};
  case Node::New:
    return create(node.type->inner, /*isOnHeap=*/true);
  case Node::AddressOf:
    return locate(node.children[0]);
  case Node::Negate: {
    uint64_t bits = evaluate(node.children[0]).number;
    return {static_cast<int64_t>(node.type->kind == Type::Int ? -bits : !bits)};
  }
  case Node::Binary:
  case Node::Distance:
    return computeBinary(node);
  case Node::Cast: {
    Cell value = evaluate(node.children[0]);
    return {narrow(value.number, node.type), value.object};
  }
  case Node::Step: {
    Cell pointer = evaluate(node.children[0]);
    pointer.number += static_cast<uint64_t>(evaluate(node.children[1]).number);
    return find(pointer) ? pointer : Cell();
  }
  case Node::Call:
    return call(node);
  case Node::Callee:
    return getFunctionValue(node);
  case Node::Apply:
    return apply(node);
  case Node::Scope:
    return evaluateScope(node);
  default:
    return load(locate(node), node.type);
  }
}

Cell Evaluator::evaluate(const Node &node) {
  Cell value = enter(node) ? compute(node) : Cell();
  path.pop_back();
  if (!node.type->isAddress() && isRunning())
    result.values[&node] = value.number;
  return value;
}

Evaluation Evaluator::run(const Node &root) {
  Environment globals = {nullptr, &root};
  declare(globals);
  environment = globalEnvironment = &globals;
  Cell status = evaluate(root.children.back().children[1]);
  if (result.problem)
    result.status = Outcome::kRuntimeErrorStatus;
  else if (!hasEnded)
    result.status = returned.value_or(status).number & 255;
  return std::move(result);
}

Evaluation smith::evaluate(const Program &program, Rounding division) {
  return Evaluator(division).run(program.root);
}
