//===- Specimen.cpp - Repairs and reduces ±C and KernelC ------------------===//
//
// As for the PREV family, the makers guess boldly, and only what fails in a run
// is taken away. So code that never runs may be as wrong as it likes.
//
//===----------------------------------------------------------------------===//

#include "Tools/Smith/CFamily/Tree.h"
#include "Tools/Smith/Random.h"

#include "llvm/ADT/StringSet.h"

using namespace prev;
using namespace prev::smith;
using namespace prev::smith::cfamily;

namespace {

class CSpecimen final : public Specimen {
public:
  CSpecimen(Node program, Language language)
      : program(std::move(program)), language(language) {}

  std::string print() const override {
    return smith::cfamily::print(program, language);
  }
  Expectation evaluate() const override { return run().expected; }
  std::unique_ptr<Specimen> reduce(Test stillFails) const override;

  Evaluation run() const {
    return language == Language::PMC ? evaluatePMC(program)
                                     : evaluateKernelC(program);
  }
  bool isValid() const {
    if (!isWellFormed(program, language))
      return false;
    Evaluation evaluation = run();
    return evaluation.problem.empty() || evaluation.isStuck;
  }

  Node program;
  Language language;
};

} // namespace

//===----------------------------------------------------------------------===//
// Repair
//===----------------------------------------------------------------------===//

/// Takes away the innermost statement on the way to a problem.
static void solve(llvm::ArrayRef<const Node *> path) {
  for (const Node *step : llvm::reverse(path)) {
    // The path leads into the program that is being repaired.
    Node &node = const_cast<Node &>(*step);
    if (node.kind == Node::Function) {
      node.children[1] = block({});
      return;
    }
    if (!node.isStatement() || node.kind == Node::Block)
      continue;
    // Later code needs the name, or the result.
    if ((node.kind == Node::Declare || node.kind == Node::Return) &&
        node[0].kind != Node::Number)
      node.children[0] = number(3);
    else
      node = {};
    return;
  }
}

/// If the program `mayStick`, its last way of getting stuck is left in.
static void repair(CSpecimen &specimen, bool mayStick) {
  std::optional<Node> stuck;
  for (Evaluation run; !(run = specimen.run()).problem.empty();) {
    if (run.isStuck && mayStick)
      stuck = specimen.program;
    solve(run.problem);
  }
  if (stuck)
    specimen.program = *stuck;
}

std::unique_ptr<Specimen> smith::generateCFamily(const Recipe &given) {
  Recipe recipe = given;
  Random random(~recipe.seed);
  bool isPMC = *recipe.language->source == Language::PMC;
  recipe.isFreestanding = random.chance(20) || !isPMC;
  auto specimen = std::make_unique<CSpecimen>(
      isPMC ? makePMC(recipe) : makeKernelC(recipe), *recipe.language->source);
  repair(*specimen, random.chance(45));
  return specimen;
}

//===----------------------------------------------------------------------===//
// Reduction
//===----------------------------------------------------------------------===//

static Node *findNode(Node &program, size_t number) {
  Node *found = nullptr;
  Node::walk(program, [&](Node &node) {
    if (number-- == 0)
      found = &node;
  });
  return found;
}

/// Returns what may stand in the place of a node, the smallest first.
static Nodes listSimpler(const Node &node, const Evaluation &run) {
  Nodes simpler;
  size_t fixed = node.kind == Node::Try ? 2 : node.kind == Node::Switch;
  if (node.kind == Node::Block || fixed > 0) {
    size_t size = node.children.size();
    for (size_t count = llvm::bit_ceil(size); count > 0; count /= 2) {
      for (size_t end = size; end >= fixed + count; end -= count) {
        Nodes &rest = simpler.emplace_back(node).children;
        rest.erase(rest.begin() + end - count, rest.begin() + end);
      }
    }
  }
  if (node.isExpression()) {
    simpler.push_back(number(0));
    if (auto known = run.values.find(&node); known != run.values.end())
      simpler.push_back(number(known->second));
    llvm::append_range(simpler, node.children);
  } else if (node.kind == Node::Block) {
    for (auto [index, child] : llvm::enumerate(node.children)) {
      for (const Node &part : child.children) {
        if (part.kind != Node::Block || child.kind == Node::Function)
          continue;
        Nodes &rest = simpler.emplace_back(node).children;
        rest.insert(rest.erase(rest.begin() + index), part.children.begin(),
                    part.children.end());
      }
    }
  }
  return simpler;
}

/// Every edit that is kept lowers this, so the reduction ends.
static size_t weigh(const Node &root) {
  size_t weight = 0;
  Node::walk(root, [&](const Node &node) {
    weight += node.kind == Node::Number ? 1 + (node.value != 0) : 3;
  });
  return weight;
}

std::unique_ptr<Specimen> CSpecimen::reduce(Test stillFails) const {
  auto best = std::make_unique<CSpecimen>(*this);
  llvm::StringSet<> tried;
  auto simplify = [&](size_t number) {
    const Node &node = *findNode(best->program, number);
    for (Node &replacement : listSimpler(node, best->run())) {
      if (weigh(replacement) >= weigh(node))
        continue;
      CSpecimen candidate = *best;
      *findNode(candidate.program, number) = std::move(replacement);
      if (candidate.isValid() && tried.insert(candidate.print()).second &&
          stillFails(candidate)) {
        *best = std::move(candidate);
        return true;
      }
    }
    return false;
  };
  // Statements go first, as they take more at a time.
  for (bool hasChanged = true; std::exchange(hasChanged, false);)
    for (bool takesStatements : {true, false})
      for (size_t number = 0; findNode(best->program, number); ++number)
        while (findNode(best->program, number)->isStatement() ==
                   takesStatements &&
               simplify(number))
          hasChanged = true;
  return best;
}
