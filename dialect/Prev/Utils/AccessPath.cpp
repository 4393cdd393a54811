//===- AccessPath.cpp - The ways to the scalars of an object --------------===//

#include "dialect/Prev/Utils/AccessPath.h"
#include "prev/Dialect/PrevOps.h"

using namespace mlir;
using namespace prev;

/// The path is read afresh for each access: in `a[a[i]]`, redirecting one
/// access replaces an index of another.
static AccessPath getPath(OpOperand &address, Value object) {
  AccessPath path = {&address, {}, {}};
  for (Value step = address.get(); step != object;) {
    if (auto element = step.getDefiningOp<ElementOp>()) {
      path.indices.insert(path.indices.begin(), element.getIndex());
      step = element.getBase();
    } else {
      auto field = step.getDefiningOp<FieldOp>();
      path.fields.insert(path.fields.begin(), field.getIndex());
      step = field.getBase();
    }
  }
  return path;
}

static void redirectThrough(Value address, Value object,
                            function_ref<void(const AccessPath &)> redirect) {
  // Uses are listed newest first; this way round follows the source.
  auto uses = llvm::to_vector(llvm::make_pointer_range(address.getUses()));
  for (OpOperand *use : llvm::reverse(uses)) {
    Operation *user = use->getOwner();
    if (isAccess(*use)) {
      redirect(getPath(*use, object));
    } else if (isa<ElementOp, FieldOp>(user)) {
      redirectThrough(user->getResult(0), object, redirect);
      if (user->use_empty())
        user->erase();
    }
  }
}

void prev::redirectAccesses(Value object,
                            function_ref<void(const AccessPath &)> redirect) {
  redirectThrough(object, object, redirect);
}
