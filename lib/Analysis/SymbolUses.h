//===- SymbolUses.h - The uses of a module's symbols ------------*- C++ -*-===//

#ifndef PREV_ANALYSIS_SYMBOLUSES_H
#define PREV_ANALYSIS_SYMBOLUSES_H

#include "mlir/IR/SymbolTable.h"

namespace prev {

using SymbolUses = std::vector<mlir::SymbolTable::SymbolUse>;

/// Gives what `SymbolTable::getSymbolUses` does for the body of `module`, in a
/// fraction of its time. Returns nothing if an unregistered op may hide uses.
std::optional<SymbolUses> findSymbolUses(mlir::Operation *module);

} // namespace prev

#endif // PREV_ANALYSIS_SYMBOLUSES_H
