//===- Registration.h - What a tool makes available by name -----*- C++ -*-===//

#ifndef PREV_DRIVER_REGISTRATION_H
#define PREV_DRIVER_REGISTRATION_H

namespace mlir {
class DialectRegistry;
} // namespace mlir

namespace prev {

/// Adds the dialects of every stage.
void registerDialects(mlir::DialectRegistry &registry);

/// Registers our passes and pipelines, and upstream's for those dialects.
void registerPasses();

} // namespace prev

#endif // PREV_DRIVER_REGISTRATION_H
