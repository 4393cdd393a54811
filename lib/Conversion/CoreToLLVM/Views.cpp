//===- Views.cpp - Views as sizes and strides -----------------------------===//

#include "Conversion/CoreToLLVM/Views.h"

#include "mlir/Dialect/Arith/IR/Arith.h"
#include "mlir/Dialect/Arith/Utils/Utils.h"
#include "mlir/Dialect/MemRef/IR/MemRef.h"

using namespace mlir;

namespace {

class ViewExpander {
public:
  explicit ViewExpander(Operation *view)
      : view(view), builder(view->getLoc(), view),
        source(memref::ExtractStridedMetadataOp::create(builder,
                                                        view->getOperand(0))),
        offset(source.getOffset()) {}

  void measure(memref::SubViewOp op);
  void measure(memref::ExpandShapeOp op);
  void measure(memref::CollapseShapeOp op);
  void replace();

private:
  Value get(OpFoldResult number) {
    return getValueOrCreateConstantIndexOp(builder, builder.getLoc(), number);
  }
  Value multiply(Value a, OpFoldResult b) {
    return builder.createOrFold<arith::MulIOp>(a, get(b));
  }

  Operation *view;
  ImplicitLocOpBuilder builder;
  memref::ExtractStridedMetadataOp source;
  Value offset;
  SmallVector<OpFoldResult> sizes, strides;
};

} // namespace

/// Only dimensions of size 1 are dropped, so it does not matter which.
void ViewExpander::measure(memref::SubViewOp op) {
  ArrayRef<int64_t> kept = op.getType().getShape();
  for (auto [first, size, fixedSize, step, stride] : llvm::zip_equal(
           op.getMixedOffsets(), op.getMixedSizes(), op.getStaticSizes(),
           op.getMixedStrides(), source.getStrides())) {
    offset = arith::AddIOp::create(builder, offset, multiply(stride, first));
    if (kept.empty() || kept.front() != fixedSize)
      continue;
    kept = kept.drop_front();
    sizes.push_back(size);
    strides.emplace_back(multiply(stride, step));
  }
}

void ViewExpander::measure(memref::ExpandShapeOp op) {
  sizes = op.getMixedOutputShape();
  strides.assign(sizes.size(), builder.getIndexAttr(1));
  for (auto [from, group] : llvm::enumerate(op.getReassociationIndices())) {
    Value stride = source.getStrides()[from];
    for (int64_t to : llvm::reverse(group)) {
      strides[to] = stride;
      stride = multiply(stride, sizes[to]);
    }
  }
}

/// The stride of a dimension of size 1 means nothing.
void ViewExpander::measure(memref::CollapseShapeOp op) {
  Value one = get(builder.getIndexAttr(1));
  for (const ReassociationIndices &group : op.getReassociationIndices()) {
    Value size = one, stride = one;
    for (int64_t from : group) {
      size = multiply(size, source.getSizes()[from]);
      Value isSingle = arith::CmpIOp::create(builder, arith::CmpIPredicate::eq,
                                             source.getSizes()[from], one);
      stride = arith::SelectOp::create(builder, isSingle, stride,
                                       source.getStrides()[from]);
    }
    sizes.emplace_back(size);
    strides.emplace_back(stride);
  }
}

void ViewExpander::replace() {
  auto type = cast<MemRefType>(view->getResult(0).getType());
  auto [fixedStrides, fixedOffset] = type.getStridesAndOffset();
  auto prefer = [&](int64_t fixed, OpFoldResult computed) -> OpFoldResult {
    if (ShapedType::isStatic(fixed))
      return builder.getIndexAttr(fixed);
    return get(computed);
  };
  for (unsigned dimension : llvm::seq(type.getRank())) {
    sizes[dimension] = prefer(type.getDimSize(dimension), sizes[dimension]);
    strides[dimension] = prefer(fixedStrides[dimension], strides[dimension]);
  }
  view->replaceAllUsesWith(memref::ReinterpretCastOp::create(
      builder, type, source.getBaseBuffer(), prefer(fixedOffset, offset), sizes,
      strides));
  view->erase();
}

template <typename ViewOp>
static bool expandIf(Operation *op) {
  auto view = dyn_cast<ViewOp>(op);
  if (!view || !cast<MemRefType>(op->getOperand(0).getType()).isStrided() ||
      !view.getType().isStrided())
    return false;
  ViewExpander expander(op);
  expander.measure(view);
  expander.replace();
  return true;
}

void prev::expandView(Operation *op) {
  if (!expandIf<memref::SubViewOp>(op) && !expandIf<memref::ExpandShapeOp>(op))
    expandIf<memref::CollapseShapeOp>(op);
}
