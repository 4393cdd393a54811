//===- Phases.h - From KernelC text to IR -----------------------*- C++ -*-===//

#ifndef PREV_FRONTEND_CFAMILY_KERNELC_PHASES_H
#define PREV_FRONTEND_CFAMILY_KERNELC_PHASES_H

#include "Frontend/CFamily/SplicedSource.h"
#include "Frontend/CFamily/Syntax.h"

#include "llvm/ADT/MapVector.h"

namespace prev::kernelc {

using cfamily::Kind;
using cfamily::Node;

/// The ways of getting stuck, as docs/kernelc.md numbers them.
enum class Stuck {
  Variable = 1,
  MissingCell,
  UnsetCell,
  Free,
  Malloc,
  Remainder,
  Scan,
  Void,
  Call,
  FunctionEnd,
  Target
};

inline std::string explain(Stuck rule, const llvm::Twine &what) {
  return (what + " [rule " + llvm::Twine(llvm::to_underlying(rule)) + "]")
      .str();
}

/// Each name that a call may declare, and the first place that does.
using Variables = llvm::MapVector<llvm::StringRef, const Node *>;

struct Function {
  const Node *node;
  Variables variables = {};
  /// No call can come before the definition has been reached.
  bool isAlwaysDefined = false;
};

/// What can be known of a program before it runs.
struct Facts {
  llvm::MapVector<llvm::StringRef, Function> functions;
  Variables topLevelVariables;
  /// The nodes that are stuck whenever they are reached, and why.
  llvm::DenseMap<const Node *, std::string> stuck;
  /// The call that follows the top-level statements.
  Node start = {Kind::Call, {}, "main", {}, {}, 0};
};

/// Puts each fragment in the place of its `#include`.
void splice(cfamily::SplicedSource &source, const FrontendOptions &options,
            Reporter &reporter);
void parse(llvm::StringRef text, cfamily::Tree &tree, Reporter &reporter);
void check(const cfamily::Tree &tree, Facts &facts, Reporter &reporter);
void generateIR(const cfamily::SplicedSource &source, const cfamily::Tree &tree,
                const Facts &facts, mlir::ModuleOp module);

} // namespace prev::kernelc

#endif // PREV_FRONTEND_CFAMILY_KERNELC_PHASES_H
