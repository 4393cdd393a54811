//===- KernelCMaker.cpp - Makes a program in KernelC ----------------------===//
//
// Two random choices never stand in the arguments of one call unless they are
// in braces, which fix their order.
//
//===----------------------------------------------------------------------===//

#include "Tools/Smith/CFamily/Tree.h"
#include "Tools/Smith/Random.h"

#include "llvm/Support/SaveAndRestore.h"

using namespace prev::smith;
using namespace prev::smith::cfamily;
using llvm::SaveAndRestore;

constexpr int kMaxNesting = 3;
constexpr int64_t kBlockCells = 3;

namespace {

class KernelCMaker {
public:
  explicit KernelCMaker(uint64_t seed) : random(seed) {}

  Node makeProgram();

private:
  struct Function {
    std::string name;
    int64_t parameterCount;
    bool isVoid;
  };

  std::string makeName(char prefix) {
    return prefix + std::to_string(++nameCount);
  }
  Node makeFunction(const std::string &word);
  Node makeBlock(int64_t length);
  Node makeStatement();
  Node makeDeclaration();
  Node makeAllocation();
  Node makeLoop();
  Node makeMistake();

  Node makeValue(int depth);
  Node makeLeaf();
  Node makePlace(int depth);
  Node makeCondition(int depth);
  Node makeCall(const Function &callee, int depth);

  Random random;
  /// A name stays here after its block, as it does in the language. So it may
  /// be used where its declaration has not run.
  std::vector<std::string> integers;
  std::vector<std::string> pointers;
  std::vector<Function> functions;
  int64_t budget = 0;
  int nesting = 0;
  unsigned nameCount = 0;
};

} // namespace

static Node scan(Node place, int64_t value) {
  return {Node::Input, "", {std::move(place)}, value};
}

static Node show(Node value) { return {Node::Print, "", {std::move(value)}}; }

//===----------------------------------------------------------------------===//
// Expressions
//===----------------------------------------------------------------------===//

Node KernelCMaker::makeLeaf() {
  if (random.chance(70))
    return name(random.pick(integers));
  return number(random.pickNumber());
}

Node KernelCMaker::makePlace(int depth) {
  if (pointers.empty() || random.chance(55))
    return name(random.pick(integers));
  Node base = name(random.pick(pointers));
  // One past the end is the first cell of the next block.
  Node index = depth > 0 && random.chance(30)
                   ? binary(makeValue(depth - 1), "%", number(kBlockCells))
                   : number(random.between(0, kBlockCells - random.chance(90)));
  return random.pick({Node{Node::Index, "", {base, index}},
                      prefix("*", binary(base, "+", index)),
                      prefix("*", base)});
}

Node KernelCMaker::makeCall(const Function &callee, int depth) {
  Node result = call(callee.name);
  for (int64_t i = 0; i < callee.parameterCount; ++i)
    result.children.push_back(i == 0
                                  ? binary(makeValue(depth - 1), "%", number(4))
                                  : makeValue(depth - 1));
  return result;
}

Node KernelCMaker::makeCondition(int depth) {
  if (depth > 0 && random.chance(25 * random.getTaste("logic")))
    return random.chance(25)
               ? prefix("!", makeCondition(depth - 1))
               : Node{Node::Binary,
                      random.pick({"&&", "||"}),
                      {makeCondition(depth - 1), makeValue(depth - 1)}};
  return {Node::Binary,
          random.pick({"<", "<=", "==", "!="}),
          {makeValue(depth - 1), makeValue(depth - 1)}};
}

Node KernelCMaker::makeValue(int depth) {
  if (depth <= 0)
    return makeLeaf();
  auto operate = [&](const char *op) -> Node {
    return {Node::Binary, op, {makeValue(depth - 1), makeValue(depth - 1)}};
  };
  return random.choose<Node>(
      {{"", 3, [&] { return makePlace(depth); }},
       {"", 6, [&] { return operate(random.pick({"+", "-"})); }},
       {"", 2, [&] { return makeCondition(depth); }},
       {"remainders", 2, [&] { return operate("%"); }},
       {"addresses", pointers.empty() ? 0 : 1,
        [&] { return name(random.pick(pointers)); }},
       {"random", 1, [&] { return call("random"); }},
       {"calls", functions.empty() ? 0 : 2,
        [&] { return makeCall(random.pick(functions), depth); }},
       {"effects", 1,
        [&]() -> Node { return {Node::Postfix, "++", {makePlace(depth)}}; }},
       {"effects", 1,
        [&]() -> Node {
          return {Node::Assign, "=", {makePlace(depth), makeValue(depth - 1)}};
        }},
       {"effects", 1,
        [&] {
          Node place = makePlace(depth);
          return scan(place, random.pickNumber());
        }},
       {"choices", 2, [&]() -> Node {
          return {Node::Choice,
                  "",
                  {makeCondition(depth - 1), makeValue(depth - 1),
                   makeValue(depth - 1)}};
        }}});
}

//===----------------------------------------------------------------------===//
// Statements
//===----------------------------------------------------------------------===//

Node KernelCMaker::makeDeclaration() {
  std::string word = !integers.empty() && random.chance(10)
                         ? random.pick(integers)
                         : makeName('v');
  Node result =
      integers.empty() || random.chance(40)
          ? block({declare(word), run(scan(name(word), random.pickNumber()))})
          : declare(word, makeValue(2));
  integers.push_back(word);
  return result;
}

Node KernelCMaker::makeAllocation() {
  std::string word = makeName('p');
  int64_t count = random.chance(85) ? kBlockCells : random.pick({0, 1, 300});
  Nodes statements = {declare(word, call("malloc", {number(count)}))};
  for (int64_t i = 0; i < std::min(count, kBlockCells); ++i)
    if (random.chance(92))
      statements.push_back(run(
          assign({Node::Index, "", {name(word), number(i)}}, makeValue(1))));
  pointers.push_back(word);
  return block(statements);
}

Node KernelCMaker::makeLoop() {
  Node counter = name(makeName('i'));
  Node bound = name(makeName('n'));
  Nodes statements = {declare(counter.word, number(0)), declare(bound.word),
                      run(scan(bound, random.between(0, 4)))};
  Node test = binary({Node::Postfix, "++", {counter}}, "<", bound);
  if (random.chance(25))
    test = binary(test, "&&", makeCondition(2));
  integers.push_back(counter.word);
  statements.push_back(
      {Node::While, "", {test, makeBlock(random.between(1, 4))}});
  return block(statements);
}

/// Returns a statement that is likely to get stuck, by any of the rules.
Node KernelCMaker::makeMistake() {
  Node variable = name(random.pick(integers));
  Node pointer = pointers.empty() ? number(0) : name(random.pick(pointers));
  Node nothing = call("srandom", {number(1)});
  Node callOfAny =
      functions.empty() ? call("missing") : call(random.pick(functions).name);
  Node mistake = random.pick(
      {declare(variable.word), show(name("missing")),
       run(assign(name("missing"), variable)), show(prefix("*", variable)),
       run(call("free", {binary(pointer, "+", number(1))})),
       run(call("free", {pointer})), run(call("malloc", {variable})),
       show(binary(number(1), "%", binary(variable, "-", variable))),
       run({Node::Input, "end", {variable}}), run(assign(variable, nothing)),
       run(assign(prefix("*", pointer), nothing)), run(callOfAny),
       run(call("missing", {variable})), run(assign(number(1), variable)),
       run({Node::Postfix, "++", {number(1)}})});
  return random.chance(50) ? mistake
                           : branch(makeCondition(1), block({mistake}));
}

Node KernelCMaker::makeStatement() {
  int nested = --budget > 0 && nesting < kMaxNesting ? 1 : 0;
  return random.choose<Node>(
      {{"", 6,
        [&] { return run({Node::Assign, "=", {makePlace(2), makeValue(2)}}); }},
       {"", 6, [&] { return show(makeValue(random.between(0, 3))); }},
       {"", 3, [&] { return makeDeclaration(); }},
       {"calls", functions.empty() ? 0 : 3,
        [&] { return run(makeCall(random.pick(functions), 2)); }},
       {"branches", 5 * nested,
        [&]() -> Node {
          return {Node::If,
                  "",
                  {makeCondition(2), makeBlock(2),
                   random.chance(50) ? makeBlock(2) : block({})}};
        }},
       {"loops", 4 * nested, [&] { return makeLoop(); }},
       {"heap", 3, [&] { return makeAllocation(); }},
       {"freeing", pointers.empty() ? 0 : 1,
        [&] { return run(call("free", {name(random.pick(pointers))})); }},
       {"returns", nesting > 1 ? 1 : 0,
        [&] {
          Node condition = makeCondition(1);
          return branch(condition, block({{Node::Return, "", {makeValue(1)}}}));
        }},
       {"", 1, [&] { return makeMistake(); }}});
}

Node KernelCMaker::makeBlock(int64_t length) {
  SaveAndRestore deeper(nesting, nesting + 1);
  std::pair outer(integers, pointers);
  Nodes statements;
  do
    statements.push_back(makeStatement());
  while (--length > 0 && budget > 0);
  if (nesting > 1 && random.chance(85))
    std::tie(integers, pointers) = outer;
  return block(statements);
}

Node KernelCMaker::makeFunction(const std::string &word) {
  bool isMain = word == "main";
  Function function = {word, isMain ? 0 : random.between(1, 3),
                       !isMain && random.chance(20)};
  integers.clear();
  pointers.clear();
  Nodes parameters;
  for (int64_t i = 0; i < function.parameterCount; ++i)
    parameters.push_back(declare(integers.emplace_back(makeName('a'))));
  Nodes body = {makeDeclaration(), makeDeclaration()};
  budget = isMain ? random.between(12, 30) : random.between(2, 8);
  body.push_back(makeBlock(budget));

  if (!isMain && random.chance(25 * random.getTaste("recursion"))) {
    Node again = makeCall(function, 1);
    Node level = name(parameters.front().word);
    again.children.front() = binary(level, "-", number(1));
    body.push_back(branch(binary(number(0), "<", level),
                          block({function.isVoid ? run(again) : show(again)})));
  }
  for (const Function &callee : functions)
    if (isMain)
      body.push_back(callee.isVoid ? run(makeCall(callee, 1))
                                   : show(makeCall(callee, 1)));
  if (!function.isVoid && random.chance(95))
    body.push_back({Node::Return, "", {makeValue(2)}});
  functions.push_back(function);
  return {Node::Function,
          word,
          {block(parameters), block(body)},
          function.isVoid ? Node::Void : Node::Plain};
}

Node KernelCMaker::makeProgram() {
  Nodes program;
  for (int64_t count = random.between(0, 3); count > 0; --count)
    program.push_back(makeFunction(makeName('f')));
  // The top level runs too, before `main`.
  if (random.chance(20)) {
    integers.clear();
    pointers.clear();
    program.insert(program.end(), {makeDeclaration(), show(makeValue(2))});
  }
  program.push_back(makeFunction("main"));
  return block(program);
}

Node prev::smith::cfamily::makeKernelC(const Recipe &recipe) {
  return KernelCMaker(recipe.seed).makeProgram();
}
