//===- PMCExpressions.cpp - Makes the expressions of ±C -------------------===//

#include "Tools/Smith/CFamily/PMCMaker.h"

#include "llvm/ADT/SmallVectorExtras.h"

using namespace prev::smith::cfamily;
using llvm::StringRef;

/// The newest are the likeliest.
std::optional<Node> PMCMaker::findVariable(llvm::ArrayRef<Role> roles) {
  auto fitting =
      llvm::filter_to_vector(variables, [&](const Variable &variable) {
        return llvm::is_contained(roles, variable.role);
      });
  if (fitting.empty())
    return std::nullopt;
  return name(random
                  .pick(llvm::ArrayRef(fitting).take_back(
                      random.habit("echoes", 50) ? 3 : 99))
                  .name);
}

Node PMCMaker::makeInput(int64_t value) {
  return {hosted ? Node::Input : Node::Number, "", {}, value};
}

Node PMCMaker::makeLeaf() {
  if (random.chance(75))
    if (std::optional<Node> variable = findVariable({Integer, Counter}))
      return *variable;
  int64_t value = random.pickNumber();
  return random.chance(25) ? makeInput(value) : number(value);
}

Node PMCMaker::makeValue(Role role, int depth) {
  if (role == Callback)
    return functions.empty() ? number(0) : name(random.pick(functions).name);
  if (role != Block)
    return makeInteger(depth);
  std::optional<Node> known = findVariable(Block);
  return known && random.chance(60) ? *known
                                    : call("malloc", {number(8 * kBlockWords)});
}

Node PMCMaker::makePlace(int depth) {
  std::optional<Node> base = findVariable(Block);
  auto variable = [&] { return findVariable(Integer).value_or(name("sum")); };
  int weight = base ? 1 : 0;
  return random.choose<Node>(
      {{"", 8, variable},
       {"words", 3 * weight,
        [&]() -> Node {
          Node index = random.chance(50)
                           ? number(random.between(0, kBlockWords - 1))
                           : binary(makeInteger(depth - 1), "&",
                                    number(kBlockWords - 1));
          return {Node::Index, "", {*base, index}};
        }},
       {"bytes", 2 * weight,
        [&] {
          Node offset = random.chance(50)
                            ? number(random.between(0, 8 * (kBlockWords - 1)))
                            : binary(makeInteger(depth - 1), "&", number(15));
          return prefix("*", binary(*base, "+", offset));
        }},
       {"addresses", hosted, [&] {
          Node first = prefix("&", variable());
          return prefix("*",
                        {Node::Choice,
                         "",
                         {makeCondition(0), first, prefix("&", variable())}});
        }}});
}

Node PMCMaker::makeUpdate(int depth) {
  Node place = makePlace(depth);
  auto with = [&](StringRef op) {
    return assign(place, makeInteger(depth), op);
  };
  return random.choose<Node>(
      {{"", 4, [&] { return with("="); }},
       {"", 3, [&] { return with(random.pick({"+=", "-=", "*=", "^="})); }},
       {"bits", 1,
        [&] { return with(random.pick({"&=", "|=", "<<=", ">>="})); }},
       {"division", hosted, [&] { return with(random.pick({"/=", "%="})); }},
       {"", 2, [&]() -> Node {
          return {random.pick({Node::Prefix, Node::Postfix}),
                  random.pick({"++", "--"}),
                  {place}};
        }}});
}

Node PMCMaker::makeCall(int depth) {
  std::optional<Node> callback = findVariable(Callback);
  Function callee = random.pick(functions);
  // The call through a variable is a guess, as any function may be in it.
  Node result =
      call(callback && random.chance(50) ? callback->word : callee.name);
  for (Role role : callee.parameters)
    result.children.push_back(role == Counter ? makeInput(random.between(0, 3))
                                              : makeValue(role, depth - 1));
  for (int64_t count = callee.isVariadic ? random.between(2, 9) : 0; count > 0;
       --count)
    result.children.push_back(makeInteger(depth - 1));
  return result;
}

Node PMCMaker::makeDivision(int depth) {
  StringRef op = random.pick({"/", "%"});
  Node dividend = makeInteger(depth - 1);
  // Any other divisor may raise a signal.
  if (!hosted || random.chance(30))
    return binary(dividend, op,
                  number(random.pick({-7, -2, 2, 3, 8, 10, 641, 1 << 20})));
  Node divisor = makeInteger(random.between(0, depth - 1));
  Node quotient = binary(dividend, op, divisor);
  return random.pick(
      {quotient, binary(divisor, "&&", quotient),
       Node{Node::Choice,
            "",
            {binary(divisor, ">", number(0)), quotient, dividend}}});
}

Node PMCMaker::makeCondition(int depth) {
  auto operate = [&](StringRef op, Node left) {
    return binary(std::move(left), op, makeInteger(depth - 1));
  };
  return random.choose<Node>(
      {{"", 6,
        [&] {
          StringRef op = random.pick({"<", "<=", ">", ">=", "==", "!="});
          return operate(op, makeInteger(depth - 1));
        }},
       {"", 2, [&] { return binary(makeInteger(depth - 1), "&", number(1)); }},
       {"", 1, [&] { return makeInteger(depth); }},
       {"logic", depth > 0 ? 1 : 0,
        [&] { return prefix("!", makeCondition(depth - 1)); }},
       {"logic", depth > 0 ? 2 : 0, [&]() -> Node {
          return {Node::Binary,
                  random.pick({"&&", "||"}),
                  {makeCondition(depth - 1), makeCondition(depth - 1)}};
        }}});
}

Node PMCMaker::makeInteger(int depth) {
  if (depth <= 0)
    return makeLeaf();
  auto operate = [&](const char *op) -> Node {
    return {
        Node::Binary,
        op,
        {makeInteger(depth - 1), makeInteger(random.between(0, depth - 1))}};
  };
  std::optional<Node> cursor = findVariable(Cursor);
  return random.choose<Node>(
      {{"", 3, [&] { return makeLeaf(); }},
       {"", 6, [&] { return operate(random.pick({"+", "-", "*"})); }},
       {"", 2, [&] { return makePlace(depth); }},
       {"", 1, [&] { return makeCondition(depth - 1); }},
       {"", cursor ? 4 : 0, [&] { return call("va_arg", {*cursor}); }},
       {"bits", 3,
        [&] { return operate(random.pick({"&", "|", "^", "<<", ">>"})); }},
       {"division", 3, [&] { return makeDivision(depth); }},
       {"logic", 1, [&] { return operate(random.pick({"&&", "||", ","})); }},
       {"effects", 2, [&] { return makeUpdate(depth - 1); }},
       {"calls", functions.empty() ? 0 : 2, [&] { return makeCall(depth); }},
       {"signs", 1,
        [&]() -> Node {
          return {Node::Prefix,
                  random.pick({"-", "~", "+", "!"}),
                  {makeInteger(depth - 1)}};
        }},
       {"choices", 2, [&]() -> Node {
          return {Node::Choice,
                  "",
                  {makeCondition(depth - 1), makeInteger(depth - 1),
                   makeInteger(depth - 1)}};
        }}});
}
