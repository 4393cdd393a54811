//===- PMCMaker.h - Makes a program in ±C -----------------------*- C++ -*-===//

#ifndef PREV_TOOLS_SMITH_CFAMILY_PMCMAKER_H
#define PREV_TOOLS_SMITH_CFAMILY_PMCMAKER_H

#include "Tools/Smith/CFamily/Tree.h"
#include "Tools/Smith/Random.h"

namespace prev::smith::cfamily {

/// Two random choices never stand in the arguments of one call unless they are
/// in braces, which fix their order.
class PMCMaker {
public:
  explicit PMCMaker(const Recipe &recipe)
      : random(recipe.seed), hosted(recipe.isFreestanding ? 0 : 1) {}

  Node makeProgram();

private:
  /// The language has no types, but a program that is to run needs them.
  enum Role { Integer, Counter, Block, Callback, Cursor };
  struct Variable {
    std::string name;
    Role role;
  };
  struct Function {
    std::string name;
    std::vector<Role> parameters;
    bool isVariadic = false;
  };
  /// How the current statement may be left.
  struct Exits {
    bool mayBreak = false;
    bool mayContinue = false;
    bool mayReturn = true;
  };

  // In PMCStatements.cpp.
  std::string addVariable(Role role);
  Node makeDeclaration(Role role);
  Node makeFunction(const std::string &word);
  Node makeBlock(int64_t length);
  Node makeStatement();
  Node makeLoop();
  Node makeSwitch();
  Node makeTry();
  Node makeExit();
  Node observe(Node value);

  // In PMCExpressions.cpp.
  std::optional<Node> findVariable(llvm::ArrayRef<Role> roles);
  Node makeValue(Role role, int depth);
  Node makeInteger(int depth);
  Node makeLeaf();
  Node makeInput(int64_t value);
  Node makeCondition(int depth);
  Node makeDivision(int depth);
  Node makePlace(int depth);
  Node makeUpdate(int depth);
  Node makeCall(int depth);

  Random random;
  /// 1 if the program may use what only native code has, and otherwise 0.
  int hosted;
  std::vector<Variable> variables;
  std::vector<Function> functions;
  Exits exits;
  int64_t budget = 0;
  int nesting = 0;
  unsigned nameCount = 0;
};

/// The words of each block of memory.
inline constexpr int64_t kBlockWords = 4;

} // namespace prev::smith::cfamily

#endif // PREV_TOOLS_SMITH_CFAMILY_PMCMAKER_H
