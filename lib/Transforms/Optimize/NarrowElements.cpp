//===- NarrowElements.cpp - Store small integers in fewer bytes -----------===//

#include "prev/Analysis/Ranges.h"
#include "prev/Transforms/Passes.h"

#include "mlir/Dialect/Arith/IR/Arith.h"
#include "mlir/Dialect/Func/IR/FuncOps.h"
#include "mlir/Dialect/MemRef/IR/MemRef.h"
#include "mlir/IR/BuiltinOps.h"
#include "llvm/ADT/Statistic.h"

namespace prev {
#define GEN_PASS_DEF_NARROWELEMENTSPASS
#include "prev/Transforms/Passes.h.inc"
} // namespace prev

using namespace mlir;
using namespace prev;

#define DEBUG_TYPE "prev-narrow-elements"
ALWAYS_ENABLED_STATISTIC(numNarrowed, "Arrays narrowed");

/// A shorter array is likely to end up in registers.
constexpr int64_t kMinElements = 16;
/// A byte needs no scaled index. Other widths gain only room in the cache.
constexpr int64_t kMinElementsForWide = 4096;

namespace {

struct Narrowing {
  IntegerType element;
  bool isSigned;
};

} // namespace

static std::optional<Narrowing> chooseNarrowing(Value array,
                                                const RangeAnalysis &ranges) {
  auto type = dyn_cast<MemRefType>(array.getType());
  if (!type || !type.getElementType().isInteger(64) || !type.hasStaticShape() ||
      type.getNumElements() < kMinElements)
    return std::nullopt;
  std::optional<llvm::ConstantRange> contents =
      ranges.getContents(ranges.getModRef().getPointsTo().getClass(array));
  if (!contents || contents->isEmptySet())
    return std::nullopt;
  bool isSigned = !contents->isAllNonNegative();
  unsigned bits =
      isSigned ? contents->getMinSignedBits() : contents->getActiveBits();
  if (bits > (type.getNumElements() < kMinElementsForWide ? 8 : 32))
    return std::nullopt;
  return Narrowing{
      IntegerType::get(type.getContext(), std::max(8U, llvm::bit_ceil(bits))),
      isSigned};
}

static void narrow(Value array, Narrowing narrowing) {
  auto [element, isSigned] = narrowing;
  array.setType(cast<MemRefType>(array.getType()).clone(element));
  for (Operation *user : array.getUsers()) {
    ImplicitLocOpBuilder builder(user->getLoc(), user);
    if (auto store = dyn_cast<memref::StoreOp>(user);
        store && store.getMemRef() == array) {
      store.getValueMutable().assign(
          arith::TruncIOp::create(builder, element, store.getValue()));
    } else if (auto load = dyn_cast<memref::LoadOp>(user)) {
      Type wide = load.getType();
      load.getResult().setType(element);
      builder.setInsertionPointAfter(load);
      Operation *extension =
          isSigned ? arith::ExtSIOp::create(builder, wide, load).getOperation()
                   : arith::ExtUIOp::create(builder, wide, load);
      load.getResult().replaceAllUsesExcept(extension->getResult(0), extension);
    }
  }
}

/// Only a parameter's type can be changed without looking further.
static bool isOnlyLent(Value array) {
  Operation *source = array.getDefiningOp();
  return (source ? isa<memref::AllocaOp, memref::GetGlobalOp>(source)
                 : isa<func::FuncOp>(array.getParentBlock()->getParentOp())) &&
         llvm::all_of(array.getUses(), [](OpOperand &use) {
           return isa<func::CallOp>(use.getOwner()) ||
                  PointsToAnalysis::getAccessedAddress(use.getOwner()) ==
                      use.get();
         });
}

namespace {

struct NarrowElements : prev::impl::NarrowElementsPassBase<NarrowElements> {
  void runOnOperation() override;
};

} // namespace

void NarrowElements::runOnOperation() {
  ModuleOp module = getOperation();
  SmallVector<Value> arrays;
  module.walk([&](Block *block) {
    auto add = [&](ValueRange values) {
      llvm::copy_if(values, std::back_inserter(arrays), [](Value value) {
        return isa<MemRefType>(value.getType());
      });
    };
    add(block->getArguments());
    for (Operation &op : *block)
      add(op.getResults());
  });
  if (arrays.empty())
    return markAllAnalysesPreserved();

  auto &ranges = getAnalysis<RangeAnalysis>();
  const PointsToAnalysis &pointsTo = ranges.getModRef().getPointsTo();
  DenseSet<MemoryClass> kept;
  for (Value array : arrays)
    if (!isOnlyLent(array))
      kept.insert(pointsTo.getClass(array));

  SymbolTable symbols(module);
  for (Value array : arrays) {
    std::optional<Narrowing> narrowing = chooseNarrowing(array, ranges);
    if (!narrowing || kept.contains(pointsTo.getClass(array)))
      continue;
    narrow(array, *narrowing);
    auto type = cast<MemRefType>(array.getType());
    if (auto name = array.getDefiningOp<memref::GetGlobalOp>()) {
      auto global = symbols.lookup<memref::GlobalOp>(name.getName());
      numNarrowed += global.getType() != type;
      global.setType(type);
      global.setInitialValueAttr(Builder(module).getZeroAttr(
          memref::getTensorTypeFromMemRefType(type)));
    } else if (isa<BlockArgument>(array)) {
      auto function = cast<func::FuncOp>(array.getParentBlock()->getParentOp());
      function.setType(function.getFunctionType().clone(
          function.front().getArgumentTypes(), function.getResultTypes()));
    } else {
      ++numNarrowed;
    }
  }
}
