//===- TagAccesses.cpp - Tell LLVM which accesses cannot meet -------------===//

#include "dialect/Prev/Utils/AliasTags.h"
#include "prev/Analysis/PointsTo.h"
#include "prev/Transforms/Passes.h"

#include "mlir/IR/BuiltinOps.h"
#include "llvm/ADT/Statistic.h"
#include "llvm/ADT/StringExtras.h"

namespace prev {
#define GEN_PASS_DEF_TAGACCESSESPASS
#include "prev/Transforms/Passes.h.inc"
} // namespace prev

using namespace mlir;
using namespace prev;

#define DEBUG_TYPE "prev-tag-accesses"
ALWAYS_ENABLED_STATISTIC(numTagged, "Accesses tagged");

static LLVM::TBAATypeDescriptorAttr createType(const Twine &name,
                                               LLVM::TBAANodeAttr parent) {
  return LLVM::TBAATypeDescriptorAttr::get(
      parent.getContext(), name.str(), LLVM::TBAAMemberAttr::get(parent, 0));
}

/// The heap gives freed memory to an object of any type. That starts at the
/// same address, so only the offsets of such cells keep them apart.
static LLVM::TBAATypeDescriptorAttr getType(MemoryClass cells,
                                            const PointsToAnalysis &pointsTo,
                                            LLVM::TBAANodeAttr root) {
  if (!pointsTo.mayBeReused(cells))
    return createType("class " + Twine(llvm::to_underlying(cells)), root);
  LLVM::TBAATypeDescriptorAttr reused = createType("reused", root);
  std::optional<uint64_t> offset = pointsTo.getOffsetInReused(cells);
  return offset ? createType("offset " + Twine(*offset), reused) : reused;
}

namespace {

struct TagAccesses : prev::impl::TagAccessesPassBase<TagAccesses> {
  void runOnOperation() override {
    // The numbers of an earlier run would mean something else.
    if (getOperation()
            ->walk([](Operation *op) {
              return WalkResult(failure(getAliasTag(op) != nullptr));
            })
            .wasInterrupted())
      return markAllAnalysesPreserved();

    auto &pointsTo = getAnalysis<PointsToAnalysis>();
    auto root = LLVM::TBAARootAttr::get(
        &getContext(), StringAttr::get(&getContext(), kAliasRootName));
    DenseMap<MemoryClass, LLVM::TBAATagAttr> tags;
    getOperation()->walk([&](Operation *op) {
      Value address = PointsToAnalysis::getAccessedAddress(op);
      if (!address || pointsTo.escapes(address))
        return;
      MemoryClass cells = pointsTo.getClass(address);
      LLVM::TBAATagAttr &tag = tags[cells];
      if (!tag) {
        LLVM::TBAATypeDescriptorAttr type = getType(cells, pointsTo, root);
        tag = LLVM::TBAATagAttr::get(type, type, 0);
      }
      op->setDiscardableAttr(kAliasTagName, tag);
      ++numTagged;
    });
  }
};

} // namespace
