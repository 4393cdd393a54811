//===- IRGen.cpp - From KernelC to the prev dialect -----------------------===//
//
// A variable, like a cell of the heap, has a state and an integer. A value is
// an integer and whether it is void. Each rule that can get stuck is a
// `prev.check` on those. Proving checks is left to the optimiser; this only
// avoids repeating one in code without branches.
//
//===----------------------------------------------------------------------===//

#include "Frontend/CFamily/Emitter.h"
#include "Frontend/CFamily/KernelC/Phases.h"
#include "Support/Symbols.h"

#include "mlir/Parser/Parser.h"
#include "llvm/ADT/ScopeExit.h"
#include "llvm/ADT/StringExtras.h"
#include "llvm/ADT/StringSwitch.h"

using namespace mlir;
using namespace prev;
using namespace prev::kernelc;

constexpr unsigned char kLibrary[] = {
#include "KernelCLibrary.inc"
};

constexpr StringLiteral kReturnLabel = "return";
/// More cells than any heap holds, and few enough that no address overflows.
constexpr int64_t kMaxBlockSize = int64_t(1) << 32;

namespace {

// These are as Library.mlir has them.
enum CellState { Missing, Unset, HoldsInteger, HoldsVoid };
enum InputStatus { HasEnded = 1, IsMalformed, IsTooLarge };

struct Result {
  Value bits;
  /// Null if it is certainly an integer.
  Value isVoid = nullptr;
};

/// The two addresses of a cell or a variable.
struct Place {
  Value state, value;
  StringRef variable = {};
};

/// What has been established since control last split or joined.
struct RecentFacts {
  /// For the state of each place that is set, `Result::isVoid` of its value.
  DenseMap<Value, Value> voidFlags;
  DenseSet<Value> checkedFlags;
};

class IRGen : cfamily::Emitter {
public:
  IRGen(const cfamily::SplicedSource &source, const Facts &facts,
        ModuleOp module)
      : Emitter(source, module), facts(facts) {}

  void emitProgram(const cfamily::Tree &tree);

private:
  // Functions and statements.
  void declareFunction(const Function &function);
  void emitFunction(const Function &function);
  void beginBody(func::FuncOp op, const Variables &variables);
  void emitStatement(const Node *node);
  void emitBranch(const Node *node) {
    emitStatement(node);
    recent = RecentFacts();
  }

  // Expressions.
  Result emitValue(const Node *node);
  Value emitCondition(const Node *node);
  Result emitConditional(Value condition, function_ref<Result()> emitThen,
                         function_ref<Result()> emitElse);
  Result emitBinary(const Node *node);
  Value emitSum(Value lhs, Value rhs, bool subtracts = false);
  Result emitCall(const Node *call);
  Result emitBuiltIn(const Node *call);
  Result emitScan(const Node *argument);

  // Cells and checks.
  Place createVariable(StringRef name);
  Place emitPlace(const Node *node);
  Place findCell(Result address);
  Value checkExists(Place place);
  Result load(Place place);
  void store(Result value, Place place);
  void assign(Result value, Place place);
  Value getInteger(Result value, StringRef role);
  void check(Value condition, const Twine &message);
  bool emitIfStuck(const Node *node);

  ValueRange callLibrary(StringRef name, ValueRange arguments);
  Result getVoid() { return {getWord(0), getBool(true)}; }
  Values flatten(Result value) {
    return {value.bits, value.isVoid ? value.isVoid : getBool(false)};
  }

  const Facts &facts;
  OwningOpRef<ModuleOp> library;
  DenseMap<StringRef, func::FuncOp> functions;
  /// For a function that may be called before it is defined.
  DenseMap<StringRef, GlobalOp> definedFlags;
  DenseMap<StringRef, Place> variables;
  Place result;
  RecentFacts recent;
};

} // namespace

//===----------------------------------------------------------------------===//
// Functions and statements
//===----------------------------------------------------------------------===//

void IRGen::emitProgram(const cfamily::Tree &tree) {
  library = parseSourceString<ModuleOp>(llvm::toStringRef(ArrayRef(kLibrary)),
                                        builder.getContext(), "<kernelc>");
  for (const Function &function : facts.functions.values())
    declareFunction(function);
  for (const Function &function : facts.functions.values())
    emitFunction(function);

  At start(*this, &facts.start);
  auto op = define<func::FuncOp>(kMainSymbol, builder.getFunctionType({}, {}));
  op->setLoc(NameLoc::get(builder.getStringAttr("top_level"), op.getLoc()));
  beginBody(op, facts.topLevelVariables);
  for (const Node *node : tree.topLevel)
    emitStatement(node);
  emitCall(&facts.start);
  func::ReturnOp::create(builder);
}

void IRGen::declareFunction(const Function &function) {
  const Node *node = function.node;
  At at(*this, node);
  SmallVector<Type> value = {wordType, builder.getI1Type()};
  SmallVector<Type> inputs;
  for (size_t i = 0; i < (*node)[0]->children.size(); ++i)
    inputs.append(value);
  // The module's `main` is the top level, which calls the program's.
  auto op =
      define<func::FuncOp>(node->word == kMainSymbol ? "main.body" : node->word,
                           builder.getFunctionType(inputs, value));
  op.setPrivate();
  op->setLoc(NameLoc::get(builder.getStringAttr(node->word), op.getLoc()));
  functions[node->word] = op;
  if (!function.isAlwaysDefined)
    definedFlags[node->word] = define<GlobalOp>(
        qualifyName(node->word, "isDefined"), builder.getStringAttr("private"),
        builder.getI1Type(), nullptr);
}

/// Blocks are no scopes, so every variable lives as long as its call.
void IRGen::beginBody(func::FuncOp op, const Variables &names) {
  enterFunction(op);
  variables.clear();
  recent = RecentFacts();
  for (auto [name, declaration] : names) {
    At at(*this, declaration);
    variables[name] = createVariable(name);
  }
}

void IRGen::emitFunction(const Function &function) {
  const Node *node = function.node;
  At at(*this, node);
  func::FuncOp op = functions[node->word];
  beginBody(op, function.variables);
  for (auto [index, parameter] : llvm::enumerate((*node)[0]->children))
    store({op.getArgument(2 * index), op.getArgument(2 * index + 1)},
          variables[parameter->word]);
  result = createVariable("");

  const Node *body = (*node)[1];
  At end(*this, Span{body->span.end - 1, body->span.end});
  emitLeavable(kReturnLabel, [&] {
    emitStatement(body);
    if (body->children.back()->kind == Kind::Return)
      return;
    if (node->isVoid)
      store(getVoid(), result);
    else if (node->word != kMainSymbol)
      check(getBool(false),
            explain(Stuck::FunctionEnd,
                    quote(node->word) + " has ended without a 'return'"));
  });
  Value state = LoadOp::create(builder, result.state);
  Value bits = LoadOp::create(builder, result.value);
  func::ReturnOp::create(
      builder, ValueRange{bits, compare(Predicate::eq, state, HoldsVoid)});
}

void IRGen::emitStatement(const Node *node) {
  At at(*this, node);
  switch (node->kind) {
  case Kind::Block:
    for (const Node *statement : node->children)
      emitStatement(statement);
    return;
  case Kind::Variable: {
    Place variable = variables[node->word];
    StoreOp::create(builder, getWord(Unset), variable.state);
    recent.voidFlags.erase(variable.state);
    if (const Node *value = node->find(0))
      store(emitValue(value), variable);
    return;
  }
  case Kind::Function:
    if (GlobalOp flag = definedFlags.lookup(node->word)) {
      Value address = AddressOfOp::create(builder, flag);
      StoreOp::create(builder, getBool(true), address);
    }
    return;
  case Kind::If: {
    auto emitElse = [&] { emitBranch((*node)[2]); };
    return emitIf(
        emitCondition((*node)[0]), [&] { emitBranch((*node)[1]); },
        node->find(2) ? function_ref<void()>(emitElse) : nullptr);
  }
  case Kind::While:
    recent = RecentFacts();
    return emitWhile(
        [&] {
          llvm::scope_exit forget([&] { recent = RecentFacts(); });
          return emitCondition((*node)[0]);
        },
        [&] { emitBranch((*node)[1]); });
  case Kind::Return: {
    Result value = emitValue((*node)[0]);
    if (emitIfStuck(node))
      return;
    store(value, result);
    return emitLeave(kReturnLabel);
  }
  default:
    emitValue(node);
  }
}

//===----------------------------------------------------------------------===//
// Expressions
//===----------------------------------------------------------------------===//

Result IRGen::emitValue(const Node *node) {
  At at(*this, node);
  switch (node->kind) {
  case Kind::Number:
    emitIfStuck(node);
    return {getWord(node->value.value_or(0))};
  case Kind::Call:
    return functions.contains(node->word) || facts.stuck.contains(node)
               ? emitCall(node)
               : emitBuiltIn(node);
  case Kind::Binary:
    return emitBinary(node);
  case Kind::Conditional:
    return emitConditional(
        emitCondition((*node)[0]), [&] { return emitValue((*node)[1]); },
        [&] { return emitValue((*node)[2]); });
  case Kind::Assign: {
    Result value = emitValue((*node)[1]);
    assign(value, emitPlace((*node)[0]));
    return value;
  }
  case Kind::Postfix: {
    Place place = emitPlace((*node)[0]);
    Value old = getInteger(load(place), "an operand");
    store({emitSum(old, getWord(1))}, place);
    return {old};
  }
  default:
    if (!node->is(Kind::Prefix, "!"))
      return load(emitPlace(node));
    Value operand = getInteger(emitValue((*node)[0]), "a condition");
    return {toWord(compare(Predicate::eq, operand, 0))};
  }
}

Value IRGen::emitCondition(const Node *node) {
  At at(*this, node);
  return compare(Predicate::ne, getInteger(emitValue(node), "a condition"), 0);
}

Result IRGen::emitConditional(Value condition, function_ref<Result()> emitThen,
                              function_ref<Result()> emitElse) {
  auto emitArm = [&](function_ref<Result()> emit) {
    Values value = flatten(emit());
    recent = RecentFacts();
    return value;
  };
  Values chosen = emitChoice(
      condition, [&] { return emitArm(emitThen); },
      [&] { return emitArm(emitElse); });
  return {chosen[0], chosen[1]};
}

Result IRGen::emitBinary(const Node *node) {
  StringRef op = node->word;
  auto emitRight = [&] { return emitValue((*node)[1]); };
  if (op == "&&")
    return emitConditional(emitCondition((*node)[0]), emitRight,
                           [&] { return Result{getWord(0)}; });
  if (op == "||")
    return emitConditional(
        emitCondition((*node)[0]), [&] { return Result{getWord(1)}; },
        emitRight);

  Result left = emitValue((*node)[0]);
  Result right = emitRight();
  Value lhs = getInteger(left, "an operand");
  Value rhs = getInteger(right, "an operand");
  if (op == "+" || op == "-")
    return {emitSum(lhs, rhs, op == "-")};
  if (op == "%") {
    check(compare(Predicate::ne, rhs, 0),
          explain(Stuck::Remainder, "remainder by 0"));
    return {RemOp::create(builder, Rounding::Trunc, lhs, rhs)};
  }
  return {toWord(compare(llvm::StringSwitch<Predicate>(op)
                             .Case("<", Predicate::slt)
                             .Case("<=", Predicate::sle)
                             .Case("==", Predicate::eq)
                             .Default(Predicate::ne),
                         lhs, rhs))};
}

/// The result has wrapped if it lies on the wrong side of `lhs`.
Value IRGen::emitSum(Value lhs, Value rhs, bool subtracts) {
  Value sum = subtracts ? arith::SubIOp::create(builder, lhs, rhs).getResult()
                        : arith::AddIOp::create(builder, lhs, rhs).getResult();
  Value wentBack =
      compare(subtracts ? Predicate::sgt : Predicate::slt, sum, lhs);
  check(compare(Predicate::eq, wentBack, compare(Predicate::slt, rhs, 0)),
        "overflow: the result does not fit in 64 bits");
  return sum;
}

Result IRGen::emitCall(const Node *call) {
  SmallVector<Value> arguments;
  for (const Node *argument : call->children)
    arguments.append(flatten(emitValue(argument)));
  if (emitIfStuck(call))
    return {getWord(0)};
  if (GlobalOp flag = definedFlags.lookup(call->word))
    check(LoadOp::create(builder, AddressOfOp::create(builder, flag)),
          explain(Stuck::Call, "the definition of " + quote(call->word) +
                                   " has not been reached"));
  auto op = func::CallOp::create(builder, functions[call->word], arguments);
  return {op.getResult(0), op.getResult(1)};
}

Result IRGen::emitBuiltIn(const Node *call) {
  StringRef name = call->word;
  if (name == "random")
    return {callLibrary("kernelc.random", {}).front()};
  if (name == "scanf")
    return emitScan((*call)[0]);

  Value argument =
      getInteger(emitValue((*call)[0]), "the argument of " + quote(name));
  if (name == "malloc") {
    check(compare(Predicate::sge, argument, 0),
          explain(Stuck::Malloc, "'malloc' has a negative count"));
    check(compare(Predicate::slt, argument, kMaxBlockSize),
          "the heap is exhausted");
    return {callLibrary("kernelc.malloc", argument).front()};
  }
  if (name == "free")
    check(callLibrary("kernelc.free", argument).front(),
          explain(Stuck::Free, "'free' needs the start of a live block"));
  if (name == "printf")
    callLibrary("kernelc.print", argument);
  return getVoid();
}

Result IRGen::emitScan(const Node *argument) {
  Place place = argument->is(Kind::Prefix, "&") ? emitPlace((*argument)[0])
                                                : findCell(emitValue(argument));
  ValueRange input = callLibrary("kernelc.read", {});
  check(compare(Predicate::ne, input[1], HasEnded),
        explain(Stuck::Scan, "'scanf' has no input left"));
  check(compare(Predicate::ne, input[1], IsMalformed),
        explain(Stuck::Scan, "the next input is not an integer"));
  check(compare(Predicate::ne, input[1], IsTooLarge),
        "overflow: the input does not fit in 64 bits");
  assign({input[0]}, place);
  return {input[0]};
}

//===----------------------------------------------------------------------===//
// Cells and checks
//===----------------------------------------------------------------------===//

Place IRGen::createVariable(StringRef name) {
  Value state = VarOp::create(builder, "", wordType);
  return {state, VarOp::create(builder, name, wordType), name};
}

Place IRGen::emitPlace(const Node *node) {
  At at(*this, node);
  if (emitIfStuck(node))
    return createVariable("");
  if (node->kind == Kind::Name)
    return variables[node->word];
  Result base = emitValue((*node)[0]);
  if (node->kind == Kind::Prefix)
    return findCell(base);
  Result index = emitValue((*node)[1]);
  Value address = getInteger(base, "an address");
  return findCell({emitSum(address, getInteger(index, "an index"))});
}

Place IRGen::findCell(Result address) {
  ValueRange cell =
      callLibrary("kernelc.cell", getInteger(address, "an address"));
  return {cell[0], cell[1]};
}

/// Returns the state.
Value IRGen::checkExists(Place place) {
  Value state = LoadOp::create(builder, place.state);
  check(compare(Predicate::ne, state, Missing),
        place.variable.empty()
            ? explain(Stuck::MissingCell,
                      "this cell was never allocated, or has been freed")
            : explain(Stuck::Variable,
                      quote(place.variable) + " is not declared yet"));
  return state;
}

Result IRGen::load(Place place) {
  if (auto known = recent.voidFlags.find(place.state);
      known != recent.voidFlags.end())
    return {LoadOp::create(builder, place.value), known->second};

  Value state = checkExists(place);
  check(compare(Predicate::ne, state, Unset),
        place.variable.empty()
            ? explain(Stuck::UnsetCell, "this cell is read before it is set")
            : explain(Stuck::Variable,
                      quote(place.variable) + " is read before it is set"));
  Value isVoid = compare(Predicate::eq, state, HoldsVoid);
  recent.voidFlags[place.state] = isVoid;
  return {LoadOp::create(builder, place.value), isVoid};
}

void IRGen::store(Result value, Place place) {
  StoreOp::create(builder, value.bits, place.value);
  auto [known, isNew] = recent.voidFlags.try_emplace(place.state);
  if (std::exchange(known->second, value.isVoid) == value.isVoid && !isNew)
    return;
  Value state = getWord(HoldsInteger);
  if (value.isVoid)
    state = arith::SelectOp::create(builder, value.isVoid, getWord(HoldsVoid),
                                    state);
  StoreOp::create(builder, state, place.state);
}

void IRGen::assign(Result value, Place place) {
  if (!recent.voidFlags.contains(place.state))
    checkExists(place);
  store(value, place);
}

Value IRGen::getInteger(Result value, StringRef role) {
  if (value.isVoid && recent.checkedFlags.insert(value.isVoid).second)
    check(arith::XOrIOp::create(builder, value.isVoid, getBool(true)),
          explain(Stuck::Void, "void is used as " + role));
  return value.bits;
}

void IRGen::check(Value condition, const Twine &message) {
  CheckOp::create(builder, condition, message.str());
}

bool IRGen::emitIfStuck(const Node *node) {
  auto reason = facts.stuck.find(node);
  if (reason != facts.stuck.end())
    check(getBool(false), reason->second);
  return reason != facts.stuck.end();
}

/// Moves a symbol of the library to the module, with all that it refers to.
static Operation *import(StringRef name, ModuleOp library,
                         SymbolTable &symbols) {
  if (Operation *present = symbols.lookup(name))
    return present;
  Operation *op = library.lookupSymbol(name);
  op->remove();
  symbols.insert(op);
  std::optional<SymbolTable::UseRange> uses = SymbolTable::getSymbolUses(op);
  for (const SymbolTable::SymbolUse &use : *uses)
    import(use.getSymbolRef().getLeafReference(), library, symbols);
  return op;
}

ValueRange IRGen::callLibrary(StringRef name, ValueRange arguments) {
  auto function = cast<func::FuncOp>(import(name, *library, symbols));
  return func::CallOp::create(builder, function, arguments).getResults();
}

void kernelc::generateIR(const cfamily::SplicedSource &source,
                         const cfamily::Tree &tree, const Facts &facts,
                         ModuleOp module) {
  IRGen(source, facts, module).emitProgram(tree);
}
