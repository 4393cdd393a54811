//===- Versioning.h - The version of a dialect's bytecode -------*- C++ -*-===//

#ifndef PREV_DIALECT_VERSIONING_H
#define PREV_DIALECT_VERSIONING_H

#include "mlir/Bytecode/BytecodeImplementation.h"

namespace prev {

/// Rewrites IR that was read in one version of a dialect for the next version.
using Upgrade = llvm::LogicalResult (*)(mlir::Operation *root);

/// The first version is 1, and so is a file that has none. A change that old
/// files would not survive adds an upgrade, and with it a version.
class VersionedBytecode final : public mlir::BytecodeDialectInterface {
public:
  VersionedBytecode(mlir::Dialect *dialect, llvm::ArrayRef<Upgrade> upgrades)
      : BytecodeDialectInterface(dialect), upgrades(upgrades) {}

  struct Version : mlir::DialectVersion {
    uint64_t number = 0;
  };

  void writeVersion(mlir::DialectBytecodeWriter &writer) const override {
    writer.writeVarInt(getNewest());
  }

  std::unique_ptr<mlir::DialectVersion>
  readVersion(mlir::DialectBytecodeReader &reader) const override {
    auto version = std::make_unique<Version>();
    if (failed(reader.readVarInt(version->number)))
      return nullptr;
    if (version->number >= 1 && version->number <= getNewest())
      return version;
    reader.emitError("this file has version ")
        << version->number << " of the '" << getDialect()->getNamespace()
        << "' dialect, and this release knows none after " << getNewest()
        << "; use a newer release";
    return nullptr;
  }

  llvm::LogicalResult
  upgradeFromVersion(mlir::Operation *root,
                     const mlir::DialectVersion &version) const override {
    uint64_t first = static_cast<const Version &>(version).number;
    return llvm::success(llvm::all_of(
        llvm::drop_begin(upgrades, first - 1),
        [&](Upgrade upgrade) { return succeeded(upgrade(root)); }));
  }

private:
  uint64_t getNewest() const { return upgrades.size() + 1; }

  llvm::SmallVector<Upgrade> upgrades;
};

} // namespace prev

#endif // PREV_DIALECT_VERSIONING_H
