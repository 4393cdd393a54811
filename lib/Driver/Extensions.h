//===- Extensions.h - A user's own passes and dialects ----------*- C++ -*-===//

#ifndef PREV_DRIVER_EXTENSIONS_H
#define PREV_DRIVER_EXTENSIONS_H

#include "Checking/PipelineSteps.h"

#include "llvm/Support/CommandLine.h"

namespace prev {

enum class InsertionPoint {
  Prev,
  SCF,
  LLVMDialect,
  BeforeAllocation,
  AfterAllocation
};

struct Extensions {
  /// Returns true if a pass is inserted at `point` or later.
  bool insertsFrom(InsertionPoint point) const;
  void dropInsertionsFrom(InsertionPoint point);
  /// Returns true if the default passes are not all there.
  bool editsPipeline() const {
    return !disabledPasses.empty() || !replacements.empty() || ownPipeline;
  }
  /// Returns true if passes run that the user has named.
  bool addsPasses() const {
    return !insertions.empty() || !replacements.empty() || ownPipeline;
  }
  /// Returns the instruction selection of `ownPipeline`, if that goes so far.
  const PipelineStep *findOwnSelection() const;
  /// Returns the options that ask for all this.
  std::vector<std::string> getFlags() const;

  /// Textual pipelines, which are known to parse.
  std::vector<std::pair<InsertionPoint, std::string>> insertions;
  /// The name of a pass, and the pipeline that takes its place.
  std::vector<std::pair<std::string, std::string>> replacements;
  std::optional<std::vector<PipelineStep>> ownPipeline;
  std::vector<std::string> disabledPasses;
  std::vector<std::string> pluginFlags;
};

class ExtensionFlags {
public:
  explicit ExtensionFlags(llvm::cl::SubCommandGroup &commands);

  /// Loads the plugins. Reports a wrong call, and returns nothing, if one
  /// cannot be loaded or a pipeline cannot be read.
  std::optional<Extensions> load() const;

private:
  llvm::cl::list<std::string> passPlugins;
  llvm::cl::list<std::string> dialectPlugins;
  llvm::cl::list<std::string> insertions;
  llvm::cl::list<std::string> replacements;
  llvm::cl::opt<std::string> ownPipeline;
  llvm::cl::list<std::string> disabledPasses;
};

} // namespace prev

#endif // PREV_DRIVER_EXTENSIONS_H
