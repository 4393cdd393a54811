//===- FunctionValues.cpp - Functions as values ---------------------------===//

#include "Tools/Smith/Typed/ProgramMaker.h"

#include "llvm/Support/SaveAndRestore.h"

using namespace prev::smith;
using llvm::SaveAndRestore;

static Node asValue(const Symbol *function, const Type *type) {
  return {Node::Callee, type, {}, 0, function};
}

/// Defines a function that needs no local variable, and returns it as a value.
/// It may call an earlier one, by name or as a value.
Node ProgramMaker::defineValue(const Type *type, const Nodes &earlier) {
  const Symbol *function = addSymbol(type->inner, "f");
  Nodes parameters;
  SaveAndRestore ownVariables(variables, {});
  for (const Type *parameter : type->parameters) {
    parameters.push_back(name(addSymbol(parameter, "p")));
    variables.push_back({parameters.back().symbol});
  }
  SaveAndRestore ownFunctions(functions, {});
  SaveAndRestore ownResult(resultType, type->inner);
  SaveAndRestore deeper(nesting, nesting + 2);
  defineFunction(function, parameters, [&] {
    Node body = list({mix(number(nameCount)), makeStatements(1)});
    if (!earlier.empty() && random.chance(40)) {
      Node call = makeApplication(random.pick(earlier));
      if (random.chance(70))
        call = {Node::Call,
                call.type,
                {call.children.begin() + 1, call.children.end()},
                0,
                call.children[0].symbol};
      body.children.push_back(useCall(call));
    }
    return std::pair(body, makeValue(type->inner, 2));
  });
  return asValue(function, type);
}

Node ProgramMaker::makeApplication(const Node &callee) {
  Node call = {Node::Apply, callee.type->inner, {callee}};
  for (const Type *parameter : callee.type->parameters)
    call.children.push_back(makeValue(parameter, 1));
  return call;
}

/// Returns a new place for a function: a variable, or a part of one.
Node ProgramMaker::makeHolder(const Type *type) {
  if (random.chance(40))
    return declare(type, "g");
  if (random.chance(50))
    return element(declare(universe->get(Type::Array, type, 3), "g"),
                   number(random.between(0, 2)));
  Type *record =
      universe->createRecord(random.chance(80) ? Type::Record : Type::Union);
  record->members = {pickNumberType(), type};
  return member(declare(record, "g"), 1);
}

/// Returns a call that calls `value`, and then gives it back.
Node ProgramMaker::passThroughFunction(const Node &value) {
  const Symbol *function = addSymbol(value.type, "f");
  Node parameter = name(addSymbol(value.type, "p"));
  SaveAndRestore ownResult(resultType, value.type);
  SaveAndRestore noDetours(budget, int64_t(0));
  defineFunction(function, {parameter}, [&] {
    return std::pair(useCall(makeApplication(parameter)), parameter);
  });
  return {Node::Call, value.type, {value}, 0, function};
}

/// With one function a call can be made direct, and with several it must not.
Node ProgramMaker::makeFunctionValueUse() {
  std::vector<const Type *> parameters;
  for (int64_t count = random.chance(5) ? 9 : random.between(0, 3); count > 0;
       --count)
    parameters.push_back(pickScalarType());
  const Type *type = universe->get(
      Type::Function, random.chance(20) ? voidType : pickNumberType(), 0,
      parameters);
  Nodes values;
  for (int64_t count = random.between(1, 3); count > 0; --count)
    values.push_back(defineValue(type, values));

  Node holder = makeHolder(type);
  Nodes statements = {assign(holder, random.pick(values))};
  for (int64_t count = random.between(1, 3); count > 0; --count) {
    if (random.chance(60)) {
      Node condition = makeBool(1);
      statements.push_back(
          branch(condition, assign(holder, random.pick(values))));
    }
    if (random.chance(25))
      statements.push_back(mix(binary(holder, Op::Eq, random.pick(values))));
    statements.push_back(useCall(makeApplication(
        random.chance(30) ? passThroughFunction(holder) : holder)));
  }
  return list(statements);
}
