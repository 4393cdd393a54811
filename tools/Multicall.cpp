//===- Multicall.cpp - Chooses a tool by the name that it is called -------===//
//
// Nearly all of each tool is LLVM and MLIR, so they are links to one file.
//
//===----------------------------------------------------------------------===//

#include "tools/Multicall.h"
#include "Support/Tool.h"

#include "llvm/Support/Path.h"

#include <filesystem>
#include <sys/auxv.h>

using namespace llvm;
using namespace prev;

namespace {
struct Tool {
  StringLiteral name;
  int (*run)(ArrayRef<const char *>);
};
} // namespace

constexpr Tool kDefaultTool = {"prev", runPrev};
constexpr Tool kOtherTools[] = {{"prev-opt", runOpt},
                                {"prev-smith", runSmith},
                                {"prev-translate", runTranslate}};

/// A name may have more to it, as in `prev-opt-0.1`.
static const Tool *findTool(StringRef path) {
  for (const Tool &tool : kOtherTools)
    if (sys::path::filename(path).contains(tool.name))
      return &tool;
  return nullptr;
}

/// A user's own link may have any name, so those that it leads through count.
static const Tool &chooseTool(StringRef calledName) {
  if (const Tool *tool = findTool(calledName))
    return *tool;
  const auto *executed = reinterpret_cast<const char *>(getauxval(AT_EXECFN));
  std::filesystem::path path = executed ? executed : "";
  for (std::error_code error; !error;
       path = path.parent_path() / read_symlink(path, error))
    if (const Tool *tool = findTool(path.native()))
      return *tool;
  return kDefaultTool;
}

int main(int argc, char **argv) {
  const Tool &tool = chooseTool(argc > 0 ? argv[0] : "");
  return runTool(tool.name, {argv, argv + argc}, tool.run);
}
