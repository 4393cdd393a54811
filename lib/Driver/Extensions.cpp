//===- Extensions.cpp - A user's own passes and dialects ------------------===//

#include "Driver/Extensions.h"
#include "Driver/PassWatch.h"
#include "Driver/Plugins.h"
#include "Support/Tool.h"
#include "prev/Driver/Registration.h"

#include "mlir/IR/BuiltinOps.h"
#include "mlir/Pass/PassManager.h"
#include "mlir/Pass/PassRegistry.h"
#include "llvm/ADT/StringExtras.h"

using namespace llvm;
using namespace prev;

/// In the order of `InsertionPoint`.
constexpr StringLiteral kPointNames[] = {
    "prev", "scf", "llvm-dialect", "before-allocation", "after-allocation"};

bool Extensions::insertsFrom(InsertionPoint point) const {
  return any_of(make_first_range(insertions),
                [&](InsertionPoint where) { return where >= point; });
}

void Extensions::dropInsertionsFrom(InsertionPoint point) {
  erase_if(insertions,
           [&](auto &insertion) { return insertion.first >= point; });
}

std::vector<std::string> Extensions::getFlags() const {
  std::vector<std::string> flags = pluginFlags;
  for (const auto &[point, text] : insertions)
    flags.push_back(
        ("--insert-passes=" + kPointNames[to_underlying(point)] + ":" + text)
            .str());
  for (const std::string &name : disabledPasses)
    flags.push_back("--disable-pass=" + name);
  return flags;
}

ExtensionFlags::ExtensionFlags(cl::SubCommandGroup &commands)
    : passPlugins(StringRef(kPassPluginFlag), cl::sub(commands),
                  cl::value_desc("FILE"),
                  cl::desc("Load passes from a shared library")),
      dialectPlugins(StringRef(kDialectPluginFlag), cl::sub(commands),
                     cl::value_desc("FILE"),
                     cl::desc("Load dialects from a shared library")),
      insertions("insert-passes", cl::sub(commands),
                 cl::value_desc("POINT:PIPELINE"),
                 cl::desc("Run passes at prev, scf, llvm-dialect, "
                          "before-allocation or after-allocation")),
      disabledPasses("disable-pass", cl::sub(commands), cl::CommaSeparated,
                     cl::value_desc("NAME"),
                     cl::desc("Leave a pass out, to see what it is worth")) {}

static LogicalResult readInsertion(StringRef text, Extensions &extensions) {
  auto [name, pipeline] = text.split(':');
  const auto *point = find(kPointNames, name);
  if (point == std::end(kPointNames) || pipeline.empty()) {
    reportError("--insert-passes takes POINT:PIPELINE, and the points are " +
                join(ArrayRef(kPointNames), ", "));
    return failure();
  }

  std::string problem;
  raw_string_ostream os(problem);
  mlir::OpPassManager pm(mlir::ModuleOp::getOperationName(),
                         mlir::OpPassManager::Nesting::Implicit);
  if (failed(mlir::parsePassPipeline(pipeline, pm, os))) {
    reportError("cannot read the pipeline '" + pipeline + "'");
    errs() << StringRef(problem).rtrim() << '\n';
    return failure();
  }
  warnOfUnsoundPasses(pm);
  extensions.insertions.emplace_back(
      static_cast<InsertionPoint>(point - kPointNames), pipeline);
  return success();
}

std::optional<Extensions> ExtensionFlags::load() const {
  Extensions extensions;
  for (const cl::list<std::string> *flag :
       {std::addressof(passPlugins), std::addressof(dialectPlugins)}) {
    for (const std::string &path : *flag) {
      if (failed(loadPlugin(flag->ArgStr, path)))
        return std::nullopt;
      extensions.pluginFlags.push_back(
          ("--" + flag->ArgStr + "=" + path).str());
    }
  }

  if (!insertions.empty() || !disabledPasses.empty())
    registerPasses();
  for (const std::string &name : disabledPasses) {
    if (!mlir::PassInfo::lookup(name)) {
      reportError("there is no pass '" + name +
                  "'; 'prev-opt --list-passes' has their names");
      return std::nullopt;
    }
    extensions.disabledPasses.push_back(name);
  }
  for (StringRef text : insertions)
    if (failed(readInsertion(text, extensions)))
      return std::nullopt;
  return extensions;
}
