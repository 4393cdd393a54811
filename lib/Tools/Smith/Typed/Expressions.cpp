//===- Expressions.cpp - Values, places and calls -------------------------===//
//
// Two random choices never stand in the arguments of one call unless they are
// in braces, which fix their order.
//
//===----------------------------------------------------------------------===//

#include "Tools/Smith/Typed/ProgramMaker.h"

#include "llvm/Support/SaveAndRestore.h"

using namespace prev::smith;

Node ProgramMaker::binary(Node left, Op op, Node right) {
  return {Node::Binary,
          op >= Op::Add ? intType : boolType,
          {std::move(left), std::move(right)},
          llvm::to_underlying(op)};
}

//===----------------------------------------------------------------------===//
// Places
//===----------------------------------------------------------------------===//

/// Returns true if going into a place of `type` can lead to one that fits.
static bool leadsTo(const Type *type,
                    llvm::function_ref<bool(const Type *)> fits,
                    int pointersLeft = 2) {
  if (fits(type))
    return true;
  if (type->kind == Type::Pointer)
    return pointersLeft > 0 && leadsTo(type->inner, fits, pointersLeft - 1);
  if (type->kind == Type::Array)
    return leadsTo(type->inner, fits, pointersLeft);
  return llvm::any_of(type->members, [&](const Type *member) {
    return leadsTo(member, fits, pointersLeft);
  });
}

Node ProgramMaker::makeIndex(int64_t length, int depth) {
  auto counters =
      llvm::filter_to_vector(variables, [&](const Variable &variable) {
        return variable.isCounter && variable.symbol->type == intType;
      });
  int weight = counters.empty() ? 0 : 1;
  auto counter = [&] { return name(random.pick(counters).symbol); };
  return random.choose<Node>(
      {{"", 4, [&] { return number(random.between(0, length - 1)); }},
       {"", 8 * weight, counter},
       {"", weight,
        [&] { return binary(number(length - 1), Op::Sub, counter()); }},
       {"", 1, [&] { return input(random.between(0, length - 1)); }},
       {"", depth > 0 ? 2 : 0, [&] { return makeInt(depth - 1); }}});
}

Node ProgramMaker::descend(Node place, Filter fits, int depth) {
  for (int pointersLeft = 2;;) {
    const Type *type = place.type;
    Nodes ways;
    if (type->kind == Type::Pointer)
      --pointersLeft;
    if (type->kind == Type::Pointer && pointersLeft >= 0 &&
        leadsTo(type->inner, fits, pointersLeft))
      ways.push_back(deref(place));
    if (type->kind == Type::Array && leadsTo(type->inner, fits, pointersLeft))
      ways.push_back(element(place, {}));
    for (auto [index, part] : llvm::enumerate(type->members))
      if (leadsTo(part, fits, pointersLeft))
        ways.push_back(member(place, index));
    if (ways.empty() || (fits(type) && random.chance(60)))
      return place;
    place = random.pick(ways);
    if (place.kind == Node::Index)
      place.children[1] = makeIndex(type->length, depth);
    if (depth > 0 && (place.kind == Node::Index || place.kind == Node::Deref))
      place.children.back() = disguise(place.children.back());
  }
}

std::optional<Node> ProgramMaker::findPlace(Filter fits, bool isWritten,
                                            int depth) {
  auto roots = llvm::filter_to_vector(variables, [&](const Variable &variable) {
    return !(isWritten && variable.isCounter) &&
           leadsTo(variable.symbol->type, fits);
  });
  if (roots.empty())
    return std::nullopt;
  return descend(name(random.pick(roots).symbol), fits, depth);
}

std::optional<Node> ProgramMaker::findPlace(const Type *type, bool isWritten,
                                            int depth) {
  return findPlace([&](const Type *other) { return other == type; }, isWritten,
                   depth);
}

/// Returns a place that may be written, which is a new variable if need be.
Node ProgramMaker::makePlace(const Type *type, int depth) {
  if (std::optional<Node> place = findPlace(type, /*isWritten=*/true, depth))
    return *place;
  Node fresh = declare(type, "x");
  variables.push_back({fresh.symbol});
  return fresh;
}

//===----------------------------------------------------------------------===//
// Values of any type
//===----------------------------------------------------------------------===//

Node ProgramMaker::makeCall(const Function &function, int depth,
                            std::optional<Node> level) {
  Node call = {Node::Call, function.symbol->type, {}, 0, function.symbol};
  if (function.isRecursive)
    call.children.push_back(level ? *level : input(random.between(1, 4)));
  for (const Symbol *parameter :
       llvm::drop_begin(function.parameters, call.children.size()))
    call.children.push_back(parameter->isReference
                                ? makePlace(parameter->type, 0)
                                : makeValue(parameter->type, depth - 1));
  return call;
}

Node ProgramMaker::makeLeaf(const Type *type, int depth) {
  if (std::optional<Node> echo = findEcho(type))
    return *echo;
  if (random.chance(80))
    if (std::optional<Node> place = findPlace(type, /*isWritten=*/false, depth))
      return *place;
  int64_t value = type == intType     ? pickNumber()
                  : type == boolType  ? random.between(0, 1)
                  : random.chance(50) ? random.between(0, 255)
                                      : random.pick({0, 1, 127, 128, 255});
  return {type != boolType && random.chance(25) ? Node::Input : Node::Literal,
          type,
          {},
          value};
}

/// Returns an operand that may change what the operands beside it read.
Node ProgramMaker::makeEffect(const Type *type, int depth) {
  auto callees =
      llvm::filter_to_vector(functions, [&](const Function &function) {
        return !function.isOpen && function.symbol->type == type;
      });
  bool hasCompounds = features.hasCompounds && budget > 0 && nesting < 4;
  llvm::SaveAndRestore deeper(nesting, nesting + 1);
  auto holds = [&](const Type *whole) {
    return whole->isAggregate() &&
           leadsTo(whole, [&](const Type *t) { return t == type; }, 0);
  };
  return random.choose<Node>(
      {{"", 1,
        [&] {
          return type->kind == Type::Pointer ? makePointer(type, 0)
                                             : makeLeaf(type, depth);
        }},
       {"disguises", 3,
        [&] { return disguise(makeValue(type, std::min(depth - 1, 1))); }},
       {"", callees.empty() ? 0 : 8,
        [&] { return makeCall(random.pick(callees), depth); }},
       {"compounds", hasCompounds ? 1 : 0,
        [&] { return makeScope(type, 1, random.chance(10)); }},
       {"compounds", hasCompounds ? 3 : 0,
        [&]() -> Node {
          --budget;
          return {Node::Scope,
                  type,
                  {{}, list({makeUpdate()}), makeValue(type, 0)}};
        }},
       {"copies", hasCompounds && features.copiesAggregates ? 2 : 0, [&] {
          std::optional<Node> whole = findPlace(holds, /*isWritten=*/false, 0);
          if (!whole)
            return makeValue(type, 0);
          --budget;
          Node copy = {
              Node::Scope, whole->type, {{}, list({makeUpdate()}), *whole}};
          return descend(copy, [&](const Type *t) { return t == type; }, depth);
        }}});
}

Node ProgramMaker::makeValue(const Type *type, int depth) {
  switch (type->kind) {
  case Type::Int:
    return makeInt(depth);
  case Type::Char:
    return makeChar(depth);
  case Type::Bool:
    return makeBool(depth);
  case Type::Pointer:
    return makePointer(type, depth);
  default:
    return makeLiteral(voidType);
  }
}

//===----------------------------------------------------------------------===//
// Values of each type
//===----------------------------------------------------------------------===//

Node ProgramMaker::makeDivision(int depth) {
  Node dividend = makeInt(depth - 1);
  Node divisor = random.choose<Node>(
      {{"", 3, [&] { return makeInt(depth - 1); }},
       {"", 2,
        [&] {
          return number(int64_t(1) << random.pick({1, 2, 3, 8, 16, 32, 62}));
        }},
       {"", 3,
        [&] {
          return number(random.pick({-7, -4, -1, 3, 5, 7, 10, 641, 1000003}));
        }},
       {"", 1, [&] { return number(pickNumber()); }}});
  Node quotient = binary(dividend, Op::Div, divisor);
  Node remainder = binary(dividend, Op::Rem, divisor);
  return random.pick({quotient, quotient, remainder, remainder,
                      binary(quotient, Op::Add, remainder)});
}

Node ProgramMaker::makeInt(int depth) {
  if (depth <= 0)
    return makeLeaf(intType, depth);
  auto operate = [&](const Type *type, Op op) {
    Node left = makeValue(type, depth - 1);
    return binary(left, op, makeValue(type, random.between(0, depth - 1)));
  };
  auto withConstant = [&](Op op) {
    Node left = makeInt(depth - 1);
    return binary(left, op, number(pickNumber()));
  };
  return random.choose<Node>(
      {{"", 4, [&] { return makeLeaf(intType, depth); }},
       {"", 8,
        [&] {
          return operate(intType, random.pick({Op::Add, Op::Sub, Op::Mul}));
        }},
       {"constants", 3,
        [&] { return withConstant(random.pick({Op::Add, Op::Sub, Op::Mul})); }},
       {"", 3, [&] { return makeEffect(intType, depth); }},
       {"", 1,
        [&]() -> Node {
          return {Node::Negate, intType, {makeInt(depth - 1)}};
        }},
       {"division", 4, [&] { return makeDivision(depth); }},
       {"chars", 2, [&] { return convert(makeChar(depth - 1), intType); }},
       {"chars", features.computesOnChars ? 1 : 0,
        [&] {
          return operate(charType, random.pick({Op::Add, Op::Sub, Op::Mul,
                                                Op::Div, Op::Rem}));
        }},
       {"sizes", !features.hasSizeOf || aggregates.empty() ? 0 : 1,
        [&]() -> Node {
          return {Node::SizeOf,
                  intType,
                  {makeLiteral(getPointer(random.pick(aggregates)))}};
        }}});
}

Node ProgramMaker::makeChar(int depth) {
  if (random.chance(40))
    return convert(makeInt(depth - 1), charType);
  return depth > 0 && random.chance(25) ? makeEffect(charType, depth)
                                        : makeLeaf(charType, depth);
}

Node ProgramMaker::makeBool(int depth) {
  if (std::optional<Node> echo = findEcho(boolType))
    return *echo;
  auto compare = [&](const Type *type, Op op) {
    Node left = makeValue(type, depth - 1);
    return binary(left, op, makeValue(type, depth - 1));
  };
  auto anyOrder = [&] {
    return random.pick({Op::Eq, Op::Ne, Op::Lt, Op::Le, Op::Gt, Op::Ge});
  };
  // Random operands are seldom equal, and then `<` is as good as `<=`.
  auto compareClosely = [&] {
    int64_t value = pickNumber();
    int64_t other = static_cast<uint64_t>(value) + random.between(-1, 1);
    Op op = random.pick({Op::Lt, Op::Le, Op::Gt, Op::Ge});
    Node right = random.chance(50) ? number(other) : input(other);
    if (random.chance(55))
      return binary(input(value), op, right);
    // A character with its top bit set is the greater.
    return binary(convert(input(value ^ random.pick({0, 128, 128})), charType),
                  op, convert(right, charType));
  };
  int weight = depth > 0 ? 1 : 0;
  return random.choose<Node>(
      {{"", 6, [&] { return compare(intType, anyOrder()); }},
       {"close comparisons", 4, compareClosely},
       {"", 1,
        [&] {
          Node parity = binary(makeInt(depth - 1), Op::Rem, number(2));
          return binary(parity, random.pick({Op::Eq, Op::Ne}), number(0));
        }},
       {"bools", 2, [&] { return makeLeaf(boolType, depth); }},
       {"chars", 2, [&] { return compare(charType, anyOrder()); }},
       {"bools", features.hasBytes ? weight : 0,
        [&] { return compare(boolType, anyOrder()); }},
       {"casts", features.hasBytes ? weight : 0,
        [&] { return convert(makeInt(depth - 1), boolType); }},
       {"logic", 3 * weight,
        [&] {
          return compare(boolType,
                         random.pick({Op::And, Op::Or, Op::Xor, Op::Eq}));
        }},
       {"", weight,
        [&]() -> Node {
          return {Node::Negate, boolType, {makeBool(depth - 1)}};
        }},
       {"", weight, [&] { return makeEffect(boolType, depth); }},
       {"pointers", weight, [&] {
          return compare(getPointer(intType),
                         random.chance(30) ? anyOrder() : Op::Eq);
        }}});
}

Node ProgramMaker::makePointer(const Type *type, int depth) {
  auto allocate = [&]() -> Node { return {Node::New, type}; };
  auto addressOf = [&](const Type *target) -> Node {
    std::optional<Node> place =
        findPlace(target, /*isWritten=*/true, depth - 1);
    if (!place)
      return allocate();
    return convert({Node::AddressOf, getPointer(target), {*place}}, type);
  };
  bool isToNumber = type->inner == intType || type->inner == charType;
  return random.choose<Node>(
      {{"", 10, [&] { return addressOf(type->inner); }},
       {"", 2,
        [&] { return findPlace(type, false, depth - 1).value_or(allocate()); }},
       {"", depth > 1 ? 2 : 0, [&] { return makeEffect(type, depth); }},
       {"heap", 2, allocate},
       {"strings", type->inner == charType ? 6 : 0,
        [&]() -> Node {
          return {Node::String, type, {}, random.between(0, 12)};
        }},
       {"punning", isToNumber ? 2 : 0,
        [&] { return addressOf(pickNumberType()); }},
       {"punning", isToNumber && !aggregates.empty() ? 3 : 0, [&]() -> Node {
          const Type *whole = random.pick(aggregates);
          return {Node::Step,
                  type,
                  {addressOf(whole),
                   number(random.between(0, whole->countUnits() - 1))}};
        }}});
}
