//===- Compiler.h - One source, compiled in many settings -------*- C++ -*-===//

#ifndef PREV_TOOLS_SMITH_COMPILER_H
#define PREV_TOOLS_SMITH_COMPILER_H

#include "Support/Outcome.h"
#include "Tools/Smith/Trial.h"

#include <map>

namespace prev::smith {

/// Does once the passes that several settings have in common.
class Compiler {
public:
  explicit Compiler(llvm::StringRef text);

  /// Reports an error if the compiler refuses the program.
  llvm::FailureOr<Outcome> run(const Setting &setting, llvm::StringRef input);

  /// Returns nothing after an error.
  std::string print(Stage stage, const CompileOptions &options);

private:
  mlir::ModuleOp lowerTo(Stage stage, const CompileOptions &options);
  mlir::OwningOpRef<mlir::ModuleOp> import(const CompileOptions &options);

  SourceFile source;
  /// By stage, and by as much of the level as matters so far.
  std::map<std::pair<Stage, unsigned>, mlir::OwningOpRef<mlir::ModuleOp>>
      modules;
};

/// Returns the one context of this process, with the dialects loaded. A
/// campaign makes it before it forks, so that no trial has to.
mlir::MLIRContext &getContext();

} // namespace prev::smith

#endif // PREV_TOOLS_SMITH_COMPILER_H
