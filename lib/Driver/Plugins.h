//===- Plugins.h - Loads a user's passes and dialects -----------*- C++ -*-===//

#ifndef PREV_DRIVER_PLUGINS_H
#define PREV_DRIVER_PLUGINS_H

#include "llvm/ADT/ArrayRef.h"
#include "llvm/ADT/StringRef.h"
#include "llvm/Support/LogicalResult.h"

namespace mlir {
class DialectRegistry;
} // namespace mlir

namespace prev {

inline constexpr llvm::StringLiteral kPassPluginFlag = "load-pass-plugin";
inline constexpr llvm::StringLiteral kDialectPluginFlag = "load-dialect-plugin";

/// Loads what one of those flags names, unless that has been done, and
/// registers its passes. Reports why it cannot.
llvm::LogicalResult loadPlugin(llvm::StringRef flag, llvm::StringRef path);

struct SplitArguments {
  std::vector<std::string> pluginFlags;
  std::vector<const char *> others;
};

/// Loads the plugins of a command line before it is parsed, so that its other
/// options can name their passes.
std::optional<SplitArguments>
loadPluginsEarly(llvm::ArrayRef<const char *> arguments);

/// Adds the dialects of every stage, and those of the loaded plugins.
void registerDialectsAndPlugins(mlir::DialectRegistry &registry);

} // namespace prev

#endif // PREV_DRIVER_PLUGINS_H
