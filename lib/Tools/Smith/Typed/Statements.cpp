//===- Statements.cpp - Statements other than loops -----------------------===//

#include "Tools/Smith/Typed/ProgramMaker.h"

#include "llvm/Support/SaveAndRestore.h"

using namespace prev::smith;

constexpr int kMaxNesting = 3;

Node ProgramMaker::makeStatements(int64_t count) {
  Node statements;
  do {
    statements.children.push_back(makeStatement());
    statements.children.push_back(makeAfterthought());
  } while (--count > 0 && budget > 0);
  return statements;
}

/// Returns the body of a branch or a loop.
Node ProgramMaker::makeBody() {
  llvm::SaveAndRestore deeper(nesting, nesting + 1);
  int64_t length = random.between(1, 2);
  // The variables of such a scope start as zero each time round.
  if (features.hasScopes && budget > 0 &&
      random.chance(15 * random.getTaste("scopes")))
    return statement(Node::Run,
                     {makeScope(voidType, length, random.chance(15))});
  Node first = makeAfterthought();
  return list({first, makeStatements(length)});
}

Node ProgramMaker::makePlainStatement() {
  budget -= random.chance(25);
  int nested = budget > 0 && nesting < kMaxNesting ? 1 : 0;
  return random.choose<Node>(
      {{"", 2, [&] { return makeAssignment(); }},
       {"", 2, [&] { return makeCopy(); }},
       {"", 2, [&] { return makeUpdate(); }},
       {"", 4 * nested, [&] { return makeBranch(); }},
       {"", 6 * nested / (1 + nesting), [&] { return makeFreeLoop(); }}});
}

Node ProgramMaker::makeStatement() {
  // The idioms are long, and would crowd plain statements out.
  if (random.habit("plain statements", 40))
    return makePlainStatement();
  int simple = --budget > 0 ? 1 : 0;
  int nested = nesting < kMaxNesting ? simple : 0;
  auto callees = llvm::filter_to_vector(
      functions, [](const Function &function) { return !function.isOpen; });
  auto callers =
      llvm::filter_to_vector(functions, [](const Function &function) {
        return function.isOpen && function.isRecursive;
      });
  return random.choose<Node>(
      {{"assignments", 7, [&] { return makeAssignment(); }},
       {"copying", 5, [&] { return makeCopy(); }},
       {"", 6, [&] { return makeUpdate(); }},
       {"mixing", isQuiet ? 0 : 5,
        [&] { return mix(makeValue(pickNumberType(), 3)); }},
       {"", callees.empty() ? 0 : 8,
        [&] { return useCall(makeCall(random.pick(callees), 2)); }},
       {"branches", 9 * nested, [&] { return makeBranch(); }},
       {"counting", 6 * nested, [&] { return makeCountedLoop(); }},
       {"free loops", 4 * nested, [&] { return makeFreeLoop(); }},
       {"", callers.empty() ? 0 : 2 * simple,
        [&] { return makeRecursion(random.pick(callers)); }},
       {"scopes", features.hasScopes ? 3 * nested : 0,
        [&] { return makeScopedLoop(); }},
       {"cases", 2 * nested, [&] { return makeCases(); }},
       {"array loops", 5 * nested, [&] { return makeArrayLoop(); }},
       {"products", nesting == 0 ? simple : 0,
        [&] { return makeProductLoop(); }},
       {"recursion", 2 * nested, [&] { return makeTreeRecursion(); }},
       {"aliasing", 2 * nested, [&] { return makeArrayCall(); }},
       {"sums", 2 * nested, [&] { return makeSumLoop(); }},
       {"shrinking", 2 * nested, [&] { return makeShrinkingLoop(); }},
       {"flags", 2 * nested, [&] { return makeFlagLoop(); }},
       {"pointers", nested, [&] { return makePointerLoop(); }},
       {"heap", nested, [&] { return makeListLoop(); }},
       {"heap", 2 * nested, [&] { return makeHeapUse(); }},
       {"aliasing", 5 * simple, [&] { return makeAliasing(); }},
       {"idioms", 3 * simple, [&] { return makeIdiom(); }},
       {"pressure", nested, [&] { return makePressure(); }},
       {"output", isQuiet ? 0 : 2, [&] { return makeOutput(); }},
       {"views", features.hasBytes ? 5 * simple : 0,
        [&] { return makeViewUse(); }},
       {"function values", features.hasFunctionValues ? 4 * nested : 0,
        [&] { return makeFunctionValueUse(); }},
       {"returns", mayReturn() ? 4 : 0, [&] { return makeEarlyEnd(); }}});
}

Node ProgramMaker::makeAssignment() {
  std::optional<Node> target = findPlace(
      [](const Type *type) { return type->isScalar(); }, /*isWritten=*/true, 2);
  Node place = target ? *target : makePlace(intType, 0);
  Node value = makeValue(place.type, random.between(1, 3));
  return assign(remember(place), value);
}

Node ProgramMaker::makeCopy() {
  const Type *type = pickNumberType();
  Node value = makeLeaf(type, 0);
  Node copy = random.chance(50) ? declare(type, "c") : makePlace(type, 0);
  if (copy.kind == Node::Name)
    variables.push_back({copy.symbol});
  return assign(remember(copy), value);
}

Node ProgramMaker::makeUpdate() {
  Node place = makePlace(intType, 0);
  Op op = random.pick({Op::Add, Op::Add, Op::Sub, Op::Mul});
  Node value = binary(place, op, makeInt(1));
  return assign(remember(place), value);
}

Node ProgramMaker::useCall(Node call) {
  if (call.type == voidType || (features.discardsValues && random.chance(15)))
    return statement(Node::Run, {std::move(call)});
  if (isQuiet || call.type->kind == Type::Pointer || random.chance(40))
    return assign(makePlace(call.type, 1), call);
  return mix(call);
}

Node ProgramMaker::makeBranch() {
  std::optional<Node> flag = findEcho(boolType);
  Node condition = flag ? *flag : disguise(makeBool(random.between(1, 2)));
  Node then = makeBody();
  return branch(condition, then,
                random.habit("no else", 45) ? Node() : makeBody());
}

/// LLVM makes a switch of this, or a table.
Node ProgramMaker::makeCases() {
  Node key = declare(intType, "key");
  Node target = makePlace(intType, 0);
  bool isTable = random.chance(40);
  int64_t count = random.between(3, 7);
  int64_t spacing = random.pick({1, 1, 2, 100});
  Node chain = isTable ? assign(target, number(0)) : makeUpdate();
  for (int64_t index = 0; index < count; ++index)
    chain = branch(
        binary(key, Op::Eq, number(index * spacing)),
        isTable ? assign(target, number(pickNumber())) : makeUpdate(), chain);
  return countUp(number(-1), input(count), [&](const Node &counter) {
    return list({assign(key, binary(counter, Op::Mul, input(spacing))), chain,
                 mix(target)});
  });
}

/// Returns what LLVM knows as a minimum, an absolute value and the like.
Node ProgramMaker::makeIdiom() {
  const Type *type = random.chance(25) ? charType : intType;
  Node a = declare(type, "a");
  Node b = declare(type, "b");
  Node x = convert(a, intType);
  Node y = convert(b, intType);
  Node result = makePlace(intType, 0);
  auto choose = [&](const Node &condition, const Node &then,
                    const Node &otherwise) {
    return branch(condition, assign(result, then), assign(result, otherwise));
  };
  Node total = binary(x, Op::Add, y);
  Node wrapped = convert(convert(total, charType), intType);
  Node idiom = random.pick(
      {choose(binary(a, Op::Lt, b), x, y), choose(binary(a, Op::Ge, b), x, y),
       choose(binary(x, Op::Lt, number(0)), {Node::Negate, intType, {x}}, x),
       choose(binary(a, Op::Gt, b), binary(x, Op::Sub, y), number(0)),
       choose(binary(total, Op::Gt, number(255)), number(255), total),
       choose(binary(wrapped, Op::Lt, x), number(255), wrapped),
       choose(binary(binary(x, Op::Ge, number(0)), Op::And,
                     binary(x, Op::Lt, number(200))),
              x, y),
       assign(result,
              convert(convert(binary(binary(x, Op::Mul, number(8)), Op::Add,
                                     binary(x, Op::Div, number(32))),
                              charType),
                      intType)),
       assign(result,
              binary(binary({Node::Negate, intType, {x}}, Op::Sub, number(1)),
                     Op::Add, binary(y, Op::Mul, number(4)))),
       branch(binary(a, Op::Lt, b), assign(result, number(-1)),
              choose(binary(a, Op::Gt, b), number(1), number(0)))});
  return list({assign(a, convert(input(pickNumber()), type)),
               assign(b, makeValue(type, 1)), idiom, mix(result)});
}

/// Uses a place by its name and through a pointer, in any order.
Node ProgramMaker::makeAliasing() {
  const Type *type = pickNumberType();
  Node place = random.chance(50) ? declare(type, "x") : makePlace(type, 0);
  Node pointer = makePlace(getPointer(type), 0);
  Node address = {Node::AddressOf, pointer.type, {place}};
  Nodes statements = {assign(pointer, address)};
  if (random.chance(50))
    statements.push_back(
        branch(makeBool(0), assign(pointer, makePointer(pointer.type, 1))));
  for (int64_t turn = 0, count = random.between(2, 4); turn < count; ++turn) {
    Node way = turn % 2 ? deref(pointer) : place;
    statements.push_back(random.chance(turn % 2 ? 60 : 85)
                             ? assign(way, makeValue(type, 0))
                             : mix(way));
  }
  statements.push_back(mix(place));
  return list(statements);
}

/// Writes and reads a place through a cast. It may reach past an element, and
/// so be unaligned.
Node ProgramMaker::makeViewUse() {
  auto isScalar = [](const Type *type) { return type->isScalar(); };
  Node whole = makePlace(pickType(2, /*mayPoint=*/false), 0);
  Node place = random.chance(40) ? descend(whole, isScalar, 0) : whole;
  int64_t size = whole.type->countUnits();
  const Type *type = random.choose<const Type *>(
      {{"", 3, [&] { return pickType(1, /*mayPoint=*/false); }},
       {"", 2, [&] {
          return universe->get(Type::Array, charType,
                               std::min<int64_t>(size, 12));
        }}});
  if (type->countUnits() > size)
    type = charType;
  Node view = {Node::View, type, {place}};
  Node part = descend(view, isScalar, 1);
  return list({initialize(whole), assign(part, makeValue(part.type, 1)),
               observe(view), observe(whole)});
}

/// The second object gets the memory of the first, and must still be zero.
Node ProgramMaker::makeHeapUse() {
  Node pointer = declare(getPointer(pickType(1)), "h");
  Node object = deref(pointer);
  Node allocation = assign(pointer, {Node::New, pointer.type});
  Node release = statement(Node::Delete, {pointer});
  llvm::SaveAndRestore ownVariables(variables);
  variables.push_back({pointer.symbol});
  Node first = list({allocation, initialize(object), makeBody()});
  if (random.chance(50))
    return list({first, observe(object), random.chance(70) ? release : Node()});
  return list({first, release, allocation, observe(object), release});
}

/// Many values live at once: across a body, and round a loop that shuffles
/// them. If they are very many, a nested function captures them all.
Node ProgramMaker::makePressure() {
  bool isExtreme = random.chance(3);
  int64_t count = isExtreme ? 135 : random.between(5, 14);
  Nodes values, before, rotation, after;
  for (int64_t index = 0; index < count; ++index) {
    values.push_back(declare(intType, "r"));
    before.push_back(assign(values.back(), input(pickNumber())));
    after.push_back(mix(values.back()));
  }
  for (int64_t index = 0,
               moved = random.between(2, std::min<int64_t>(count, 12));
       index < moved; ++index)
    rotation.push_back(assign(values[index], values[(index + 1) % moved]));
  Node middle =
      countUp(number(0), input(random.between(1, 3)),
              [&](const Node &) { return list({list(rotation), makeBody()}); });
  if (!isExtreme || random.chance(40))
    return list({list(before), middle, list(after)});
  const Symbol *function = addSymbol(intType, "f");
  defineFunction(function, {}, [&] {
    return std::pair(list({list(rotation), list(after)}), values.front());
  });
  return list({list(before), middle,
               mix({Node::Call, intType, {}, 0, function}),
               mix(values.back())});
}

Node ProgramMaker::makeOutput() {
  if (random.chance(3))
    return branch(makeBool(1), list({statement(Node::Print, {checksum}),
                                     statement(Node::Exit, {makeInt(1)})}));
  const Type *type =
      random.pick({intType, intType, charType, getPointer(charType)});
  return list({statement(Node::Print, {makeValue(type, 2)}),
               statement(Node::Print, {makeLiteral(charType, '\n')})});
}

Node ProgramMaker::makeEarlyEnd() {
  bool isInMain =
      llvm::none_of(functions, [](const Function &f) { return f.isOpen; });
  if (isInMain && random.chance(85))
    return makeUpdate();
  Node condition = disguise(makeBool(1));
  Node exit = list({isInMain ? statement(Node::Print, {checksum}) : Node(),
                    statement(Node::Return, {makeValue(resultType, 1)})});
  return random.chance(75) ? branch(condition, exit)
                           : branch(condition, makeUpdate(), exit);
}

Node ProgramMaker::makeRecursion(const Function &function) {
  Node level = name(function.parameters.front());
  auto recurse = [&](int64_t step) {
    return makeCall(function, 1, binary(level, Op::Sub, number(step)));
  };
  Node call = recurse(1);
  if (call.type == intType && random.chance(70)) {
    Op op = random.pick({Op::Add, Op::Add, Op::Mul, Op::Sub});
    Node other = random.chance(50) ? recurse(2) : makeInt(1);
    call =
        random.chance(50) ? binary(call, op, other) : binary(other, op, call);
  }
  bool returns = mayReturn() && call.type == resultType && random.chance(60);
  return branch(binary(level, Op::Gt, number(0)),
                returns ? statement(Node::Return, {call}) : useCall(call));
}

/// Declares and calls a small function that calls itself twice, or in a loop.
Node ProgramMaker::makeTreeRecursion() {
  const Symbol *function = addSymbol(intType, "f");
  Node level = name(addSymbol(intType, "p"));
  auto call = [&](const Node &argument) -> Node {
    return {Node::Call, intType, {argument}, 0, function};
  };
  defineFunction(function, {level}, [&] {
    Node result = declare(intType, "x");
    Node first = call(binary(level, Op::Sub, number(1)));
    Op op = random.pick({Op::Add, Op::Add, Op::Sub, Op::Mul});
    Node deeper =
        random.chance(70)
            ? assign(result,
                     binary(first, op, call(binary(level, Op::Sub, number(2)))))
            : countUp(number(0), level, [&](const Node &i) {
                return assign(result,
                              binary(binary(result, Op::Add, i), op, first));
              });
    Node effect = random.chance(70) ? makeUpdate() : Node();
    return std::pair(branch(binary(level, Op::Lt, number(2)),
                            assign(result, makeInt(1)), list({deeper, effect})),
                     result);
  });
  return useCall(call(input(random.between(0, 5))));
}

/// Declares a function of two arrays, and calls it with what may be one array,
/// or an array that it also reaches by name.
Node ProgramMaker::makeArrayCall() {
  const Type *array = universe->get(Type::Array, intType, 4);
  const Type *pointer = getPointer(array);
  Node shared = makePlace(array, 0);
  const Symbol *function = addSymbol(intType, "f");
  Node p = name(addSymbol(pointer, "p"));
  Node q = name(addSymbol(pointer, "p"));
  defineFunction(function, {p, q}, [&] {
    Node other = element(random.chance(70) ? deref(q) : shared, number(1));
    Node body = countUp(number(0), input(4), [&](const Node &i) {
      return assign(element(deref(p), i),
                    binary(other, Op::Add, input(random.between(1, 9))));
    });
    return std::pair(body, other);
  });

  Node own = declare(array, "x");
  auto call = [&] {
    auto pick = [&]() -> Node {
      return {Node::AddressOf, pointer, {random.pick({shared, own})}};
    };
    return useCall({Node::Call, intType, {pick(), pick()}, 0, function});
  };
  return list({call(), random.chance(50) ? call() : Node(), observe(own)});
}
