//===- Generator.cpp - Types, scopes and functions ------------------------===//

#include "Tools/Smith/Typed/Generator.h"
#include "Tools/Smith/Typed/ProgramMaker.h"

#include "llvm/Support/SaveAndRestore.h"

using namespace prev;
using namespace prev::smith;
using llvm::SaveAndRestore;

ProgramMaker::ProgramMaker(uint64_t seed, Language language)
    : random(seed), language(language), features(language) {}

//===----------------------------------------------------------------------===//
// Types
//===----------------------------------------------------------------------===//

const Type *ProgramMaker::pickNumberType() {
  return random.choose<const Type *>({{"", 5, [&] { return intType; }},
                                      {"chars", 1, [&] { return charType; }},
                                      {"bools", 1, [&] { return boolType; }}});
}

const Type *ProgramMaker::pickScalarType() {
  if (!random.chance(12 * random.getTaste("pointers")))
    return pickNumberType();
  if (!aggregates.empty() && random.chance(50))
    return getPointer(random.pick(aggregates));
  return getPointer(random.chance(15) ? getPointer(intType) : pickNumberType());
}

const Type *ProgramMaker::makeRecord(Type::Kind kind, int depth,
                                     bool mayPoint) {
  Type *record = universe->createRecord(kind);
  // A pointer that is read as a number would differ from run to run.
  for (int64_t count = random.between(2, 3); count > 0; --count)
    record->members.push_back(
        pickType(depth, mayPoint && kind == Type::Record));
  return record;
}

const Type *ProgramMaker::pickType(int depth, bool mayPoint) {
  auto remember = [&](const Type *type) {
    return aggregates.emplace_back(type);
  };
  int weight = depth > 0 ? 2 : 0;
  return random.choose<const Type *>(
      {{"", 6, [&] { return mayPoint ? pickScalarType() : pickNumberType(); }},
       {"", mayPoint && !aggregates.empty() ? weight / 2 : 0,
        [&] { return random.pick(aggregates); }},
       {"arrays", 2 * weight,
        [&] {
          const Type *inner = pickType(depth - 1, mayPoint);
          int64_t length = inner->isScalar() && random.chance(15)
                               ? random.pick({16, 33, 40})
                               : random.between(1, 7);
          return remember(universe->get(Type::Array, inner, length));
        }},
       {"records", weight,
        [&] {
          return remember(makeRecord(Type::Record, depth - 1, mayPoint));
        }},
       {"unions", features.hasUnions ? weight : 0, [&] {
          return remember(makeRecord(Type::Union, depth - 1, mayPoint));
        }}});
}

//===----------------------------------------------------------------------===//
// Variables
//===----------------------------------------------------------------------===//

const Symbol *ProgramMaker::addSymbol(const Type *type,
                                      llvm::StringRef prefix) {
  return universe->add({prefix.str() + std::to_string(++nameCount), type});
}

Node ProgramMaker::declare(const Type *type, llvm::StringRef prefix) {
  const Symbol *symbol = addSymbol(type, prefix);
  declarations->push_back({Node::Variable, nullptr, {}, 0, symbol});
  return name(symbol);
}

/// These come first in a scope, so they alone may hide other names.
void ProgramMaker::declareVariables(int64_t count) {
  size_t outerCount = variables.size();
  for (; count > 0; --count) {
    const Symbol *symbol = declare(pickType(2), "v").symbol;
    if (outerCount > 0 && random.chance(5)) {
      auto hidden = variables.begin() + random.between(0, outerCount - 1);
      if (hidden->symbol->name[0] == 'v') {
        symbol = universe->add({hidden->symbol->name, symbol->type});
        declarations->back().symbol = symbol;
        // A variable that is also a counter is listed twice.
        size_t before = variables.size();
        llvm::erase_if(variables, [&](const Variable &other) {
          return other.symbol->name == symbol->name;
        });
        outerCount -= before - variables.size();
      }
    }
    variables.push_back({symbol});
  }
}

/// What is read from the input cannot be folded. Much is left as zero.
Node ProgramMaker::initialize(const Node &place) {
  const Type *type = place.type;
  if (type->kind == Type::Pointer)
    return assign(place, makePointer(type, 1));
  if (type->kind == Type::Record) {
    Nodes members;
    for (size_t index = 0; index < type->members.size(); ++index)
      members.push_back(initialize(member(place, index)));
    return list(members);
  }
  if (random.chance(type->isScalar() ? 30 : 55))
    return {};
  if (type->kind == Type::Union)
    return initialize(member(place, 0));
  if (type->kind == Type::Array)
    return countUp(number(0), number(type->length), [&](const Node &counter) {
      Node part = element(place, counter);
      return part.type == intType
                 ? assign(part, binary(binary(counter, Op::Mul, makeInt(0)),
                                       Op::Add, makeInt(0)))
                 : initialize(part);
    });
  if (type == intType && random.chance(70))
    return assign(place, input(pickNumber()));
  return assign(place, makeValue(type, 1));
}

Node ProgramMaker::mix(const Node &value) {
  if (isQuiet)
    return {};
  if (value.type == boolType)
    return branch(value, mix(number(random.between(1, 9))));
  return assign(checksum, binary(binary(checksum, Op::Mul,
                                        number(random.pick({3, 7, 31}))),
                                 Op::Add, convert(value, intType)));
}

/// Mixes all that a place holds into the checksum.
Node ProgramMaker::observe(const Node &place) {
  const Type *type = place.type;
  const Type *leaf = type;
  while (leaf->kind == Type::Array)
    leaf = leaf->inner;
  if (isQuiet || (leaf->kind == Type::Pointer && !leaf->inner->isScalar()))
    return {};
  if (type->kind == Type::Pointer)
    return observe(deref(place));
  if (type->kind == Type::Array && type->length > 2)
    return countUp(number(0), number(type->length), [&](const Node &counter) {
      return observe(element(place, counter));
    });

  Nodes parts;
  for (int64_t index = 0; index < type->length; ++index)
    parts.push_back(observe(element(place, number(index))));
  for (size_t index = 0; index < type->members.size(); ++index)
    parts.push_back(observe(member(place, index)));
  return type->isScalar() ? mix(place) : list(parts);
}

//===----------------------------------------------------------------------===//
// Scopes and functions
//===----------------------------------------------------------------------===//

Node ProgramMaker::makeScope(const Type *result, int64_t length,
                             int64_t functionCount,
                             llvm::function_ref<Node()> makeResult) {
  Nodes locals;
  SaveAndRestore ownDeclarations(declarations, &locals);
  SaveAndRestore ownVariables(variables);
  SaveAndRestore ownFunctions(functions);
  size_t firstFunction = functions.size();
  declareVariables(random.between(1, std::min<int64_t>(length + 1, 3)));
  Nodes declared = locals;

  Nodes body;
  for (const Node &local : declared)
    body.push_back(initialize(name(local.symbol)));
  for (; functionCount > 0 && budget > 0; --functionCount)
    declareFunction();
  size_t firstStatement = body.size();
  llvm::append_range(body, makeStatements(length).children);

  // Every function is called, and every recursive one recurses.
  auto insertAnywhere = [&](Node node) {
    body.insert(body.begin() + random.between(firstStatement, body.size()),
                std::move(node));
  };
  for (const Function &function :
       llvm::to_vector(llvm::drop_begin(functions, firstFunction)))
    insertAnywhere(useCall(makeCall(function, 1)));
  if (firstFunction > 0 && nesting == 0 &&
      functions[firstFunction - 1].isOpen &&
      functions[firstFunction - 1].isRecursive)
    insertAnywhere(makeRecursion(Function(functions[firstFunction - 1])));

  for (const Node &local : declared)
    if (random.chance(75))
      body.push_back(observe(name(local.symbol)));
  Node value = makeResult ? makeResult() : makeValue(result, 1);
  return {Node::Scope, result, {list(locals), list(body), value}};
}

void ProgramMaker::defineFunction(
    const Symbol *symbol, Nodes parameters,
    llvm::function_ref<std::pair<Node, Node>()> makeBody) {
  Nodes locals;
  Nodes *outer = declarations;
  SaveAndRestore ownDeclarations(declarations, &locals);
  SaveAndRestore ownVariables(variables);
  for (Node &parameter : parameters)
    parameter = {Node::Variable, nullptr, {}, 0, parameter.symbol};
  auto [body, result] = makeBody();
  Node scope = {Node::Scope, result.type, {list(locals), list({body}), result}};
  outer->push_back(
      {Node::Function, nullptr, {list(parameters), scope}, 0, symbol});
}

void ProgramMaker::declareFunction() {
  const Type *result = random.chance(25) ? voidType : pickScalarType();
  Function function = {addSymbol(result, "f"),
                       {},
                       random.chance(20 * random.getTaste("recursion"))};
  SaveAndRestore ownVariables(variables);
  SaveAndRestore ownResult(resultType, result);
  SaveAndRestore ownNesting(nesting, 0);
  SaveAndRestore ownQuiet(isQuiet, result != voidType && random.chance(35));

  Nodes parameters;
  int64_t count = random.chance(2 * random.getTaste("pressure"))
                      ? random.between(5, 19)
                      : random.between(function.isRecursive, 3);
  for (int64_t index = 0; index < count; ++index) {
    bool isLevel = function.isRecursive && index == 0;
    bool isReference = features.hasReferences && !isLevel &&
                       random.chance(20 * random.getTaste("references"));
    const Symbol *symbol =
        universe->add({"p" + std::to_string(++nameCount),
                       isLevel ? intType : pickScalarType(), isReference});
    function.parameters.push_back(symbol);
    parameters.push_back({Node::Variable, nullptr, {}, 0, symbol});
    variables.push_back({symbol, isLevel});
  }

  auto makeResult = [&] {
    // A function with `return` may reach its end.
    Node value = makeValue(
        features.hasReturn && random.chance(5) ? voidType : result, 2);
    for (const Symbol *parameter : function.parameters)
      if (value.type == intType && parameter->type == intType &&
          random.chance(70))
        value = binary(value, random.pick({Op::Add, Op::Sub}), name(parameter));
    return value;
  };
  functions.push_back(function);
  int64_t length = random.between(1, 3);
  Node scope =
      makeScope(result, length, random.chance(18 * random.getTaste("captures")),
                makeResult);
  functions.back().isOpen = false;
  declarations->push_back(
      {Node::Function, nullptr, {list(parameters), scope}, 0, function.symbol});
}

Program ProgramMaker::run() {
  Nodes globals;
  declarations = &globals;
  budget = random.chance(10) ? 60 : random.between(10, 36);
  checksum = declare(intType, "sum");
  declareVariables(random.between(0, 2));
  std::vector<Variable> globalVariables = variables;
  for (int64_t count = random.between(0, 2); count > 0; --count)
    declareFunction();

  // What is left is for `main`, which also starts and ends the globals.
  budget = std::max<int64_t>(budget, 4);
  Node opening;
  Node calls;
  Node closing;
  std::vector<Function> ownFunctions = functions;
  auto finish = [&] {
    for (const Function &function : ownFunctions)
      calls.children.push_back(useCall(makeCall(function, 1)));
    SaveAndRestore onlyGlobals(variables, globalVariables);
    // These stand inside `main`, which may have hidden a name.
    for (const Node &local : *declarations)
      llvm::erase_if(variables, [&](const Variable &global) {
        return global.symbol->name == local.symbol->name;
      });
    for (const Variable &global : std::vector(variables)) {
      opening.children.push_back(initialize(name(global.symbol)));
      closing.children.push_back(observe(name(global.symbol)));
    }
    closing.children.push_back(statement(Node::Print, {checksum}));
    return makeInt(0);
  };
  Node scope =
      makeScope(intType, budget / 2 + 1,
                random.chance(25 * random.getTaste("captures")), finish);
  Nodes &body = scope.children[1].children;
  body.insert(body.begin(), opening);
  body.push_back(calls);
  body.push_back(closing);
  globals.push_back({Node::Function,
                     nullptr,
                     {{}, scope},
                     0,
                     universe->add({"main", intType})});

  Program program = {language, universe, list(globals)};
  repair(program, /*mayStop=*/random.chance(5));
  return program;
}

Program smith::makeProgram(uint64_t seed, Language language) {
  return ProgramMaker(seed, language).run();
}
