//===- Plugins.cpp - Loads a user's passes and dialects -------------------===//

#include "Driver/Plugins.h"
#include "Support/Tool.h"
#include "prev/Driver/Registration.h"

#include "mlir/Tools/Plugins/DialectPlugin.h"
#include "mlir/Tools/Plugins/PassPlugin.h"
#include "llvm/Demangle/Demangle.h"
#include "llvm/Object/Archive.h"
#include "llvm/Support/FileSystem.h"
#include "llvm/Support/Path.h"

#include <dlfcn.h>
#include <set>

using namespace llvm;
using namespace prev;

static std::vector<mlir::DialectPlugin> &getDialectPlugins() {
  static std::vector<mlir::DialectPlugin> plugins;
  return plugins;
}

/// Returns the name of the library of MLIR that defines a symbol, if one does.
static std::string findLibrary(StringRef symbol) {
  std::error_code error;
  for (sys::fs::directory_iterator file(PREV_MLIR_LIBRARIES, error), end;
       file != end && !error; file.increment(error)) {
    StringRef name = sys::path::filename(file->path());
    if (!name.starts_with("libMLIR") || !name.consume_back(".a"))
      continue;
    auto buffer = MemoryBuffer::getFile(file->path(), /*IsText=*/false,
                                        /*RequiresNullTerminator=*/false);
    auto archive = buffer
                       ? expectedToOptional(object::Archive::create(**buffer))
                       : std::nullopt;
    if (!archive)
      continue;
    for (const object::Archive::Symbol &entry : (*archive)->symbols())
      if (entry.getName() == symbol)
        return name.drop_front(3).str();
  }
  return "";
}

static std::string explainMissing(StringRef symbol) {
  std::string need =
      "it needs '" + demangle(symbol) + "', which this tool does not have; ";
  std::string library = findLibrary(symbol);
  if (library.empty())
    return need + "was it built for another version than " PREV_PLUGIN_ABI "?";
  return need + "it is in MLIR's library " + library + ", so add 'LINK " +
         library + "' to the plugin's prev_add_plugin";
}

/// Binds every symbol now, or a missing one would end the process in a pass.
static Expected<void *> open(const std::string &path) {
  if (!sys::fs::exists(path))
    return createStringError("there is no such file");
  void *library = dlopen(path.c_str(), RTLD_NOW);
  if (!library) {
    StringRef problem = dlerror();
    StringRef symbol = problem.split("undefined symbol: ").second;
    return createStringError(symbol.empty() ? problem.str()
                                            : explainMissing(symbol));
  }
  // `prev_add_plugin` leaves this stamp.
  if (const auto *stamp =
          static_cast<const char *>(dlsym(library, "prevPluginBuiltFor"));
      stamp && StringRef(stamp) != PREV_PLUGIN_ABI)
    return createStringError("it was built for " + Twine(stamp) +
                             ", and this is " PREV_PLUGIN_ABI
                             "; build it again");
  return library;
}

static Error load(bool hasDialects, const std::string &path) {
  static std::set<std::pair<bool, void *>> loaded;
  Expected<void *> library = open(path);
  if (!library || !loaded.emplace(hasDialects, *library).second)
    return library.takeError();

  if (!hasDialects) {
    Expected<mlir::PassPlugin> plugin = mlir::PassPlugin::load(path);
    if (plugin)
      plugin->registerPassRegistryCallbacks();
    return plugin.takeError();
  }
  Expected<mlir::DialectPlugin> plugin = mlir::DialectPlugin::load(path);
  if (plugin) {
    // It may register passes too.
    mlir::DialectRegistry unused;
    plugin->registerDialectRegistryCallbacks(unused);
    getDialectPlugins().push_back(*plugin);
  }
  return plugin.takeError();
}

LogicalResult prev::loadPlugin(StringRef flag, StringRef path) {
  // A bare name would be looked for among the system's libraries.
  Error error = load(flag == kDialectPluginFlag,
                     ((path.contains('/') ? "" : "./") + path).str());
  if (!error)
    return success();
  reportError("cannot load the plugin '" + path +
              "': " + toString(std::move(error)));
  return failure();
}

std::optional<SplitArguments>
prev::loadPluginsEarly(ArrayRef<const char *> arguments) {
  SplitArguments split;
  while (!arguments.empty()) {
    StringRef argument = arguments.consume_front();
    auto [flag, path] = argument.ltrim('-').split('=');
    if (!argument.starts_with('-') ||
        (flag != kPassPluginFlag && flag != kDialectPluginFlag)) {
      split.others.push_back(argument.data());
      continue;
    }
    if (!argument.contains('=') && !arguments.empty())
      path = arguments.consume_front();
    if (failed(loadPlugin(flag, path)))
      return std::nullopt;
    split.pluginFlags.push_back(("--" + flag + "=" + path).str());
  }
  return split;
}

void prev::registerDialectsAndPlugins(mlir::DialectRegistry &registry) {
  registerDialects(registry);
  for (const mlir::DialectPlugin &plugin : getDialectPlugins())
    plugin.registerDialectRegistryCallbacks(registry);
}
