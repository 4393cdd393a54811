//===- Loops.cpp - Loops of every shape -----------------------------------===//

#include "Tools/Smith/Typed/ProgramMaker.h"

#include "llvm/Support/SaveAndRestore.h"

using namespace prev::smith;
using llvm::SaveAndRestore;

Node ProgramMaker::countUp(Node first, Node end,
                           llvm::function_ref<Node(const Node &)> makeBody) {
  Node counter = declare(intType, "i");
  Nodes start = {assign(counter, std::move(first))};
  if (end.kind == Node::Input) {
    Node bound = declare(intType, "n");
    start.push_back(assign(bound, std::exchange(end, bound)));
  }
  SaveAndRestore ownVariables(variables);
  variables.push_back({counter.symbol, /*isCounter=*/true});
  Node test = binary(counter, Op::Lt, end);
  // The loops that fill and read whole arrays should mostly stay plain.
  if (random.chance(25))
    test = disguise(test);
  return list(
      {list(start),
       loop(test, {makeBody(counter),
                   assign(counter, binary(counter, Op::Add, number(1)))})});
}

static Op mirror(Op op) {
  switch (op) {
  case Op::Lt:
    return Op::Gt;
  case Op::Le:
    return Op::Ge;
  case Op::Gt:
    return Op::Lt;
  case Op::Ge:
    return Op::Le;
  default:
    return op;
  }
}

Node ProgramMaker::makeCountedLoop() {
  // Unsigned, because the numbers are meant to wrap.
  uint64_t stride = random.chance(8)
                        ? (uint64_t(1) << random.between(59, 62)) + 3
                        : random.pick({1, 1, 1, 2, 2, 3, 7});
  bool goesDown = random.chance(35);
  uint64_t step = goesDown ? -stride : stride;
  Op op = random.pick({Op::Lt, Op::Lt, Op::Le, Op::Le, Op::Ne});
  uint64_t span = step * random.between(0, 5);
  if (op != Op::Ne && stride < 8)
    span += random.between(-1, 1);
  uint64_t edge = goesDown ? INT64_MIN + stride : INT64_MAX - stride;
  uint64_t start = random.choose<uint64_t>(
      {{"", 4, [&] { return goesDown ? -span : 0; }},
       {"", 2, [&] { return random.between(-4, 4); }},
       {"edges", 1, [&] { return edge - span + random.between(-1, 1); }},
       {"edges", 1, [&] { return pickNumber(); }}});

  bool isKnown = random.chance(35);
  auto hide = [&](uint64_t value) {
    return isKnown || random.chance(25) ? number(value) : input(value);
  };
  // A counter that others can reach may be changed behind the loop's back.
  Node counter =
      random.chance(12) ? makePlace(intType, 0) : declare(intType, "i");
  Nodes statements = {assign(counter, hide(start))};
  SaveAndRestore ownVariables(variables);
  Node bound = hide(start + span);
  if (std::optional<Node> outer = findPlace(intType, false, 0);
      outer && random.chance(15)) {
    bound = *outer;
  } else if (bound.kind == Node::Input) {
    Node variable = declare(intType, "n");
    statements.push_back(assign(variable, std::exchange(bound, variable)));
    if (random.chance(10))
      variables.push_back({variable.symbol});
  }
  if (counter.kind == Node::Name)
    variables.push_back({counter.symbol, /*isCounter=*/random.chance(92)});

  op = goesDown ? mirror(op) : op;
  Node test = random.chance(80) ? binary(counter, op, bound)
                                : binary(bound, mirror(op), counter);
  if (random.chance(12))
    test = binary(test, Op::And, makeBool(2));
  test = disguise(test);
  Node advance = assign(
      counter, binary(counter, goesDown ? Op::Sub : Op::Add, number(stride)));
  Nodes body = {makeBody(), random.chance(50) ? mix(counter) : Node()};
  body.insert(random.chance(15) ? body.begin() : body.end(), advance);
  statements.push_back(loop(test, body));
  statements.push_back(random.chance(60) ? mix(counter) : Node());
  return list(statements);
}

/// Fills, copies, shifts or combines arrays, in a nest if they have rows.
Node ProgramMaker::makeArrayLoop() {
  std::optional<Node> found = findPlace(
      [](const Type *type) { return type->kind == Type::Array; }, true, 0);
  Node target =
      found && random.chance(75)
          ? *found
          : makePlace(universe->get(Type::Array, pickNumberType(), 6), 0);
  Node source = random.chance(30) ? target : makePlace(target.type, 0);
  int64_t length = target.type->length;
  int64_t shift = random.pick({0, 0, 0, 1, -1});
  int64_t end = length - std::max<int64_t>(shift, 0);

  auto fill = [&](const Node &to, const Node &from, const Node &counter) {
    if (to.type == intType && random.chance(60))
      return assign(to, binary(from, random.pick({Op::Add, Op::Mul}), counter));
    if (!to.type->isScalar())
      return makeBody();
    return assign(to, random.chance(50)   ? from
                      : random.chance(50) ? makeLiteral(to.type)
                                          : makeValue(to.type, 2));
  };
  Node nest = countUp(
      number(std::max<int64_t>(-shift, 0)),
      random.chance(40) ? input(end) : number(end), [&](const Node &i) {
        Node to = element(target, i);
        Node from =
            element(source, shift ? binary(i, Op::Add, number(shift)) : i);
        if (to.type->kind != Type::Array)
          return fill(to, from, i);
        return countUp(number(0),
                       random.chance(25) ? i : number(to.type->length),
                       [&](const Node &j) {
                         return fill(element(to, j), element(from, j), j);
                       });
      });
  return list({nest, random.chance(70) ? observe(target) : Node()});
}

/// Reads a variable of the body's own, and then leaves it dirty.
Node ProgramMaker::makeScopedLoop() {
  return countUp(number(0), input(random.between(2, 3)), [&](const Node &) {
    Nodes locals;
    SaveAndRestore ownDeclarations(declarations, &locals);
    SaveAndRestore ownVariables(variables);
    Node local = declare(pickType(1, /*mayPoint=*/false), "z");
    variables.push_back({local.symbol});
    Node part =
        descend(local, [](const Type *type) { return type->isScalar(); }, 0);
    Node body = list(
        {observe(local), assign(part, makeValue(part.type, 1)), makeBody()});
    return statement(
        Node::Run,
        {{Node::Scope, voidType, {list(locals), body, makeLiteral(voidType)}}});
  });
}

/// Reduces rows or columns to numbers, and stores those, perhaps over an input.
Node ProgramMaker::makeProductLoop() {
  int64_t length = random.between(4, 9);
  const Type *row = universe->get(Type::Array, intType, length);
  Node vector = makePlace(row, 0);
  Node target = random.chance(70) ? declare(row, "x") : makePlace(row, 0);
  Node matrix = makePlace(universe->get(Type::Array, row, length), 0);
  Node total = declare(intType, "s");
  Node carried = declare(intType, "s");
  Node depth = declare(intType, "n");
  auto fill = [&](const Node &i) {
    return countUp(number(0), number(length), [&](const Node &j) {
      Node value =
          binary(binary(i, Op::Mul, input(random.between(2, 99))), Op::Sub, j);
      return list({assign(element(element(matrix, i), j), value),
                   assign(element(vector, j), value)});
    });
  };
  auto reduce = [&](const Node &j) {
    Node inner =
        countUp(number(0), random.chance(85) ? depth : j, [&](const Node &k) {
          Node cell = random.chance(60) ? element(element(matrix, k), j)
                                        : element(element(matrix, j), k);
          return assign(
              total,
              binary(binary(total, Op::Mul, number(random.pick({1, 3}))),
                     Op::Add, binary(element(vector, k), Op::Mul, cell)));
        });
    return list({assign(total, random.pick({number(0), number(0), j, carried})),
                 inner, assign(element(target, j), total),
                 assign(carried, binary(total, Op::Sub, carried))});
  };
  Node first = number(random.between(0, 1));
  return list({countUp(number(0), number(length), fill),
               assign(depth, input(random.between(0, length))),
               countUp(first, input(length - random.between(0, 2)), reduce),
               mix(carried), observe(target)});
}

/// LLVM replaces this with a formula, in integers of more than 64 bits.
Node ProgramMaker::makeSumLoop() {
  Node total = declare(intType, "s");
  Node sum = countUp(
      number(random.between(-2, 2)), input(random.between(0, 20)),
      [&](const Node &i) {
        Node term = i;
        for (int64_t degree = random.between(0, 3); degree > 0; --degree)
          term = binary(term, Op::Mul,
                        binary(i, Op::Add, number(random.between(0, 3))));
        return assign(total,
                      binary(total, random.pick({Op::Add, Op::Sub}), term));
      });
  return list({sum, assign(makePlace(intType, 0), total), mix(total)});
}

/// Counts the digits or the bits of a number.
Node ProgramMaker::makeShrinkingLoop() {
  const Type *type = random.chance(30) ? charType : intType;
  Node rest = declare(type, "d");
  Node count = declare(intType, "c");
  Node value = convert(rest, intType);
  Node base = number(random.pick({2, 2, 2, 10, 256}));
  bool grows = base.value != 10 && random.chance(30);
  Node start = assign(rest, convert(input(pickNumber()), type));
  Node amount = random.chance(60) ? number(1) : binary(value, Op::Rem, base);
  return list(
      {start,
       loop(
           binary(value, grows ? Op::Ne : Op::Gt, number(0)),
           {assign(count, binary(count, Op::Add, amount)),
            random.chance(30) ? makeBody() : Node(),
            assign(rest, convert(binary(value, grows ? Op::Mul : Op::Div, base),
                                 type))}),
       assign(makePlace(intType, 0), count), mix(count)});
}

/// A loop that tests at its end, or in its condition does the counting.
Node ProgramMaker::makeFlagLoop() {
  Node fuel = declare(intType, "n");
  Node start = assign(fuel, input(random.between(0, 5)));
  Node spend = assign(fuel, binary(fuel, Op::Sub, number(1)));
  Node hasFuel = binary(fuel, Op::Gt, number(0));
  if (features.hasCompounds && random.chance(40))
    return list({start,
                 loop({Node::Scope, boolType, {{}, list({spend}), hasFuel}},
                      {makeBody()}),
                 mix(fuel)});
  Node more = declare(boolType, "more");
  return list(
      {start, assign(more, makeLiteral(boolType, 1)),
       loop(more, {makeBody(), spend,
                   assign(more, binary(hasFuel, Op::And, makeBool(1)))}),
       mix(fuel)});
}

/// Any condition, and any body. Both may spend the fuel that ends the loop.
Node ProgramMaker::makeFreeLoop() {
  Node fuel = declare(intType, "n");
  Node start = assign(fuel, input(random.between(0, 5)));
  Node spend = assign(fuel, binary(fuel, Op::Sub, number(1)));
  SaveAndRestore ownVariables(variables);
  variables.push_back({fuel.symbol, /*isCounter=*/true});
  Node test = binary(remember(fuel), Op::Gt, number(0));
  if (random.chance(30))
    test = binary(test, random.pick({Op::And, Op::And, Op::Eq}), makeBool(1));
  test = disguise(disguise(test));
  return list({start, loop(test, {makeBody(), spend})});
}

/// Walks over the cells of an object by way of `int`.
Node ProgramMaker::makePointerLoop() {
  std::optional<Node> whole =
      findPlace([](const Type *type) { return type->isAggregate(); }, true, 0);
  if (!whole)
    return makeAliasing();
  const Type *type = getPointer(random.chance(75) ? intType : charType);
  Node first =
      convert({Node::AddressOf, getPointer(whole->type), {*whole}}, type);
  Node cursor = declare(type, "q");
  Node last = declare(type, "q");
  Node cell = deref(cursor);
  int64_t stride = cell.type->countUnits();
  return list(
      {assign(cursor, first),
       assign(last, {Node::Step,
                     type,
                     {cursor, number((whole->type->countUnits() / stride - 1) *
                                     stride)}}),
       loop(binary(cursor, random.pick({Op::Lt, Op::Ne}), last),
            {mix(cell),
             random.chance(50) ? assign(cell, makeValue(cell.type, 1)) : Node(),
             assign(cursor, {Node::Step, type, {cursor, number(stride)}})}),
       mix({Node::Distance, intType, {cursor, first}})});
}

/// Builds a list, and then takes it apart.
Node ProgramMaker::makeListLoop() {
  Type *link = universe->createRecord(Type::Record);
  link->members = {pickNumberType(), getPointer(link)};
  Node head = declare(getPointer(link), "head");
  Node node = declare(head.type, "node");
  Node payload = member(deref(node), 0);
  Node tail = member(deref(node), 1);
  Node build =
      countUp(number(0), input(random.between(0, 4)), [&](const Node &) {
        return list({assign(node, {Node::New, node.type}),
                     assign(payload, makeValue(payload.type, 2)),
                     assign(tail, head), assign(head, node)});
      });
  return list(
      {build,
       loop(binary(head, Op::Ne, makeLiteral(head.type)),
            {assign(node, head), mix(payload), assign(head, tail),
             random.chance(70) ? statement(Node::Delete, {node}) : Node()})});
}
