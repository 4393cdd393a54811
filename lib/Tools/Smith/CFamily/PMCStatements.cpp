//===- PMCStatements.cpp - Makes the statements of ±C ---------------------===//

#include "Tools/Smith/CFamily/PMCMaker.h"

#include "llvm/Support/SaveAndRestore.h"

#include <set>

using namespace prev::smith::cfamily;
using llvm::SaveAndRestore;

constexpr int kMaxNesting = 4;
constexpr const char *kExceptions[] = {"Red", "Green", "Blue"};

std::string PMCMaker::addVariable(Role role) {
  constexpr char kPrefixes[] = "vipca";
  variables.push_back({kPrefixes[role] + std::to_string(++nameCount), role});
  return variables.back().name;
}

Node PMCMaker::makeDeclaration(Role role) {
  Node value = role == Integer && random.chance(45)
                   ? makeInput(random.pickNumber())
                   : makeValue(role, 2);
  if (role != Integer)
    return declare(addVariable(role), value);
  // A name may be declared again, and its initial value sees the old one.
  std::optional<Node> hidden = findVariable(Integer);
  return declare(hidden && random.chance(8) ? hidden->word : addVariable(role),
                 random.chance(8) ? Node() : value);
}

Node PMCMaker::observe(Node value) {
  if (hosted && random.chance(35))
    return {Node::Print, "", {std::move(value)}};
  return run(assign(name("sum"), binary(binary(name("sum"), "*", number(31)),
                                        "+", std::move(value))));
}

Node PMCMaker::makeBlock(int64_t length) {
  SaveAndRestore ownVariables(variables);
  SaveAndRestore deeper(nesting, nesting + 1);
  size_t outer = variables.size();
  Nodes statements;
  do
    statements.push_back(makeStatement());
  while (--length > 0 && budget > 0);
  for (const Variable &variable : llvm::drop_begin(variables, outer)) {
    if (variable.role == Integer && random.chance(60))
      statements.push_back(observe(name(variable.name)));
    for (int64_t i = 0; variable.role == Block && i < kBlockWords; ++i)
      if (random.chance(60))
        statements.push_back(
            observe({Node::Index, "", {name(variable.name), number(i)}}));
  }
  return block(statements);
}

Node PMCMaker::makeLoop() {
  SaveAndRestore ownVariables(variables);
  std::optional<Node> known = findVariable({Integer, Counter});
  Node bound = known && random.chance(40) ? *known : name(addVariable(Counter));
  Node setUp =
      known && bound.word == known->word
          ? Node()
          : declare(bound.word, makeInput(random.habit("empty loops", 15)
                                              ? 0
                                              : random.between(1, 5)));
  Node counter = name(addVariable(Counter));
  Node start = declare(counter.word, number(random.pick({0, 0, 0, 1, -2})));
  const char *order = random.pick({"<", "<", "<=", "!="});
  bool isFor = random.chance(55);
  Node advance = {Node::Postfix, "++", {counter}};
  Node test = binary(isFor ? counter : advance, order, bound);
  if (random.chance(20))
    test = binary(test, "&&", makeCondition(2));
  else if (random.chance(10))
    test = binary(makeInteger(2), ",", test);

  SaveAndRestore ownExits(exits, {true, true, exits.mayReturn});
  Node body = makeBlock(random.between(1, 4));
  if (isFor)
    return block({setUp, {Node::For, "", {test, body, start, advance}}});
  if (random.chance(30))
    body.children.insert(body.children.begin(),
                         branch(prefix("!", std::exchange(test, number(1))),
                                block({{Node::Break}})));
  Node::Kind kind = random.pick({Node::While, Node::While, Node::DoWhile});
  return block({setUp, start, {kind, "", {test, body}}});
}

/// The switch stands in a loop, so that several of its arms run.
Node PMCMaker::makeSwitch() {
  int64_t count = random.chance(4) ? 40 : random.between(1, 7);
  int64_t first =
      random.chance(70) ? random.between(-2, 2) : random.pickNumber();
  int64_t spacing = random.pick<int64_t>({1, 1, 2, 100, int64_t(1) << 32});
  SaveAndRestore ownVariables(variables);
  Node counter = name(addVariable(Counter));
  Node key =
      binary(binary(counter, "*", makeInput(spacing)), "+", number(first));
  Node choice = {Node::Switch, "", {random.chance(85) ? key : makeInteger(2)}};

  SaveAndRestore ownExits(exits, {true, true, exits.mayReturn});
  int breaking = random.pick({0, 60, 60, 100});
  auto addArm = [&](const char *word, uint64_t label) {
    Node body = random.chance(20) ? block({}) : makeBlock(random.between(1, 2));
    if (!body.children.empty() && random.chance(breaking))
      body.children.push_back({Node::Break});
    choice.children.push_back(
        {Node::Arm, word, {body}, static_cast<int64_t>(label)});
  };
  std::set<uint64_t> places;
  for (int64_t i = 0; i < count; ++i)
    if (uint64_t place = random.between(0, count); places.insert(place).second)
      addArm("", first + place * spacing);
  if (random.chance(60))
    addArm("default", 0);
  return {Node::For,
          "",
          {binary(counter, "<=", number(count)), block({choice}),
           declare(counter.word, number(-1)), prefix("++", counter)}};
}

Node PMCMaker::makeTry() {
  Node attempt = {Node::Try};
  {
    SaveAndRestore ownExits(exits, {false, false, false});
    Node body = makeBlock(random.between(1, 3));
    body.children.insert(body.children.begin() +
                             random.between(0, 1) * body.children.size(),
                         makeExit());
    attempt.children.push_back(body);
  }
  attempt.children.push_back(random.chance(40) ? makeBlock(2) : block({}));
  for (const char *word :
       {kExceptions[0], kExceptions[1], kExceptions[2], "_"}) {
    if (random.chance(35))
      continue;
    SaveAndRestore ownVariables(variables);
    Node variable = *word != '_' && random.chance(70)
                        ? declare(addVariable(Integer))
                        : Node();
    Node body = makeBlock(2);
    if (variable.kind != Node::Empty)
      body.children.insert(body.children.begin(), observe(name(variable.word)));
    attempt.children.push_back({Node::Handler, word, {body, variable}});
  }
  return attempt;
}

Node PMCMaker::makeExit() {
  Node exit = random.choose<Node>(
      {{"", 1, [&] { return observe(makeLeaf()); }},
       {"", exits.mayBreak ? 6 : 0, []() -> Node { return {Node::Break}; }},
       {"", exits.mayContinue ? 6 : 0,
        []() -> Node { return {Node::Continue}; }},
       {"returns", exits.mayReturn ? 3 : 0,
        [&]() -> Node {
          return {Node::Return, "", {binary(name("sum"), "+", makeInteger(1))}};
        }},
       {"exceptions", hosted * (exits.mayReturn ? 1 : 9), [&]() -> Node {
          return {Node::Throw, random.pick(kExceptions), {makeInteger(1)}};
        }}});
  return random.chance(8) ? exit : branch(makeCondition(1), block({exit}));
}

Node PMCMaker::makeStatement() {
  int simple = --budget > 0 ? 1 : 0;
  int nested = nesting < kMaxNesting ? simple : 0;
  std::optional<Node> memory = findVariable(Block);
  std::optional<Node> callback = findVariable(Callback);
  return random.choose<Node>(
      {{"", 8, [&] { return run(makeUpdate(random.between(1, 3))); }},
       {"", 6, [&] { return makeDeclaration(Integer); }},
       {"", 5, [&] { return observe(makeInteger(3)); }},
       {"calls", functions.empty() ? 0 : 4,
        [&] { return observe(makeCall(2)); }},
       {"branches", 6 * nested,
        [&] {
          Nodes parts = {makeCondition(2), makeBlock(2),
                         random.chance(50) ? makeBlock(2) : block({})};
          return Node{Node::If, "", parts};
        }},
       {"loops", 6 * nested, [&] { return makeLoop(); }},
       {"switches", 2 * nested, [&] { return makeSwitch(); }},
       {"exits", nesting > 1 ? 5 : 1, [&] { return makeExit(); }},
       {"exceptions", 3 * hosted * nested, [&] { return makeTry(); }},
       {"memory", 2 * hosted, [&] { return makeDeclaration(Block); }},
       {"freeing", memory && nesting < 3 && random.chance(30) ? 1 : 0,
        [&] { return run(call("free", {*memory})); }},
       {"callbacks", functions.empty() ? 0 : 1,
        [&] { return makeDeclaration(Callback); }},
       {"callbacks", callback ? 1 : 0, [&] {
          Node condition = makeCondition(1);
          return branch(
              condition,
              block({run(assign(*callback, makeValue(Callback, 0)))}));
        }}});
}

Node PMCMaker::makeFunction(const std::string &word) {
  SaveAndRestore ownVariables(variables);
  Function function = {word, {}};
  bool isMain = word == "main";
  bool recurses = !isMain && random.chance(20 * random.getTaste("recursion"));
  Nodes parameters;
  for (int64_t count = isMain ? 0 : random.pick({1, 1, 2, 2, 3, 8}); count > 0;
       --count) {
    Role role = recurses && parameters.empty() ? Counter
                : random.chance(10 * hosted * random.getTaste("memory"))
                    ? Block
                    : Integer;
    function.parameters.push_back(role);
    parameters.push_back(declare(addVariable(role)));
  }
  Nodes body;
  function.isVariadic =
      !isMain && random.chance(15 * random.getTaste("variadics"));
  if (function.isVariadic) {
    Node cursor = name(addVariable(Cursor));
    body = {declare(cursor.word), run(call("va_start", {cursor}))};
  }
  for (int64_t count = random.between(1, 4); count > 0; --count)
    body.push_back(makeDeclaration(Integer));
  budget = isMain ? random.between(15, 45) : random.between(3, 15);
  body.push_back(makeBlock(budget));

  if (recurses) {
    SaveAndRestore onlyItself(functions, {function});
    Node again = makeCall(1);
    Node level = name(parameters.front().word);
    again.children.front() = binary(level, "-", number(1));
    body.push_back(
        branch(binary(level, ">", number(0)), block({observe(again)})));
  }
  if (isMain) {
    for (const Function &callee : std::vector(functions)) {
      SaveAndRestore onlyIt(functions, {callee});
      body.push_back(observe(makeCall(1)));
    }
    if (hosted)
      body.push_back({Node::Print, "", {name("sum")}});
  }
  // The status has only a byte, which should depend on all bits.
  body.push_back(
      {Node::Return,
       "",
       {isMain ? binary(name("sum"), "%", number(251)) : makeInteger(2)}});
  functions.push_back(function);
  return {Node::Function,
          word,
          {block(parameters), block(body)},
          function.isVariadic ? Node::Variadic : Node::Plain};
}

Node PMCMaker::makeProgram() {
  Nodes program = {declare("sum")};
  for (int64_t count = random.between(0, 3); count > 0; --count) {
    Node value = number(random.pickNumber());
    program.push_back(declare(addVariable(Integer), value));
  }
  for (int64_t count = random.between(1, 4); count > 0; --count)
    program.push_back(makeFunction("f" + std::to_string(++nameCount)));
  program.push_back(makeFunction("main"));
  return block(program);
}

Node prev::smith::cfamily::makePMC(const Recipe &recipe) {
  return PMCMaker(recipe).makeProgram();
}
