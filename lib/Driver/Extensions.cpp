//===- Extensions.cpp - A user's own passes and dialects ------------------===//

#include "Driver/Extensions.h"
#include "Support/Tool.h"
#include "prev/Driver/Registration.h"

#include "mlir/IR/BuiltinOps.h"
#include "mlir/Pass/PassManager.h"
#include "mlir/Pass/PassRegistry.h"
#include "mlir/Tools/Plugins/PassPlugin.h"
#include "llvm/ADT/StringExtras.h"

using namespace llvm;
using namespace prev;

/// In the order of `InsertionPoint`.
constexpr StringLiteral kPointNames[] = {
    "prev", "scf", "llvm-dialect", "before-allocation", "after-allocation"};

void Extensions::registerDialects(mlir::DialectRegistry &registry) const {
  prev::registerDialects(registry);
  for (const mlir::DialectPlugin &plugin : dialectPlugins)
    plugin.registerDialectRegistryCallbacks(registry);
}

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
    : passPlugins("load-pass-plugin", cl::sub(commands), cl::value_desc("FILE"),
                  cl::desc("Load passes from a shared library")),
      dialectPlugins("load-dialect-plugin", cl::sub(commands),
                     cl::value_desc("FILE"),
                     cl::desc("Load dialects from a shared library")),
      insertions("insert-passes", cl::sub(commands),
                 cl::value_desc("POINT:PIPELINE"),
                 cl::desc("Run passes at prev, scf, llvm-dialect, "
                          "before-allocation or after-allocation")),
      disabledPasses("disable-pass", cl::sub(commands), cl::CommaSeparated,
                     cl::value_desc("NAME"),
                     cl::desc("Leave a pass out, to see what it is worth")) {}

template <typename Plugin>
static std::optional<Plugin> loadPlugin(const cl::Option &flag,
                                        const std::string &path,
                                        Extensions &extensions) {
  // A bare name would be looked for among the system's libraries.
  Expected<Plugin> plugin =
      Plugin::load(StringRef(path).contains('/') ? path : "./" + path);
  if (!plugin) {
    reportError(toString(plugin.takeError()));
    return std::nullopt;
  }
  extensions.pluginFlags.push_back(("--" + flag.ArgStr + "=" + path).str());
  return *plugin;
}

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
  extensions.insertions.emplace_back(
      static_cast<InsertionPoint>(point - kPointNames), pipeline);
  return success();
}

std::optional<Extensions> ExtensionFlags::load() const {
  Extensions extensions;
  for (const std::string &path : passPlugins) {
    auto plugin = loadPlugin<mlir::PassPlugin>(passPlugins, path, extensions);
    if (!plugin)
      return std::nullopt;
    plugin->registerPassRegistryCallbacks();
  }
  for (const std::string &path : dialectPlugins) {
    auto plugin =
        loadPlugin<mlir::DialectPlugin>(dialectPlugins, path, extensions);
    if (!plugin)
      return std::nullopt;
    // It may register passes too.
    mlir::DialectRegistry unused;
    plugin->registerDialectRegistryCallbacks(unused);
    extensions.dialectPlugins.push_back(*plugin);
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
