//===- Compare.h - The command `prev compare` -------------------*- C++ -*-===//

#ifndef PREV_TOOLS_COMPARE_COMPARE_H
#define PREV_TOOLS_COMPARE_COMPARE_H

#include "Machine/Cache.h"
#include "Support/Choices.h"
#include "Support/Tool.h"
#include "Tools/Compare/Comparison.h"

#include "llvm/Support/CommandLine.h"

namespace prev::compare {

/// Declares the command's options, and carries it out.
class Command {
public:
  explicit Command(llvm::cl::SubCommand &command);

  ExitStatus run() const;

private:
  llvm::Error checkOutputs(llvm::ArrayRef<Program> programs) const;
  llvm::Error measure(llvm::StringRef tool,
                      llvm::MutableArrayRef<Program> programs,
                      Comparison &comparison) const;

  enum Target { MMIX, Native };
  enum class Size { Small, Large };

  llvm::cl::list<std::string> paths;
  llvm::cl::list<std::string> configurations;
  llvm::cl::list<std::string> commands;
  Choices<Target> targets;
  llvm::cl::opt<std::string> input;
  Choice<Size> size;
  llvm::cl::opt<unsigned> repeat;
  llvm::cl::opt<unsigned> timeout;
  mmix::CacheFlag cache;
  llvm::cl::opt<std::string> csv;
  llvm::cl::opt<std::string> json;
  llvm::cl::opt<std::string> chart;
};

} // namespace prev::compare

#endif // PREV_TOOLS_COMPARE_COMPARE_H
