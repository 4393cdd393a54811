//===- Upstream.h - Where we do not trust MLIR ------------------*- C++ -*-===//
//
// Every workaround for a fault of upstream's is in this folder. Each has a case
// in test/Upstream, which fails once upstream no longer needs it.
//
//===----------------------------------------------------------------------===//

#ifndef PREV_UPSTREAM_UPSTREAM_H
#define PREV_UPSTREAM_UPSTREAM_H

#include "llvm/ADT/StringRef.h"

#include <memory>

namespace mlir {
class DialectRegistry;
class Operation;
class Pass;
class RewritePattern;
class RewritePatternSet;
} // namespace mlir

namespace prev::upstream {

/// Corrects the folds, patterns, effects and printers of upstream's ops. That
/// holds for every pass that runs in the context, a plugin's too.
void registerMendedOps(mlir::DialectRegistry &registry);

/// Stands in for `func::registerInlinerExtension`.
void registerInlining(mlir::DialectRegistry &registry);

/// Returns true if a rewrite is right for an op.
using Guard = bool (*)(mlir::Operation *);

/// Lets a pattern, which starts from one kind of op, apply only under a guard.
std::unique_ptr<mlir::RewritePattern>
guardPattern(std::unique_ptr<mlir::RewritePattern> pattern, Guard guard);

/// Holds back each of upstream's canonicalization patterns where it is wrong.
void guardPatterns(mlir::RewritePatternSet &patterns);

/// Adds the canonicalization patterns of the loaded dialects. Of upstream's, it
/// adds only those that we have reviewed, and returns how many it left out.
unsigned populateReviewedPatterns(mlir::RewritePatternSet &patterns);

/// Adds the patterns that turn `scf` into branches.
void populateSCFLowerings(mlir::RewritePatternSet &patterns);

/// Adds patterns that take precedence over the lowerings of rounded divisions.
void populateDivisionLowerings(mlir::RewritePatternSet &patterns);

/// If `op` is a switch on more than 64 bits, lets it switch on fewer.
void narrowSwitch(mlir::Operation *op);

/// If `op` asks for a memref's sizes and strides, puts constants in the place
/// of those that are known. A conversion would make them, and not convert them.
void foldMetadata(mlir::Operation *op);

/// If `op` is a subview that both steps and drops a dimension, makes two of it.
/// Upstream may crash on such an op, in any fold or pattern.
void splitSubView(mlir::Operation *op);

// These have the names and the options of upstream's passes.
std::unique_ptr<mlir::Pass> createCanonicalizer();
std::unique_ptr<mlir::Pass> createSCFToControlFlow();

/// Returns what is known to be wrong with a pass, or nothing.
llvm::StringRef describeUnsoundness(llvm::StringRef passName);

} // namespace prev::upstream

#endif // PREV_UPSTREAM_UPSTREAM_H
