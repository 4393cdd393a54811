//===- InsertChecks.cpp - Check indices and pointers at run time ----------===//

#include "Support/Symbols.h"
#include "Transforms/PassTraits.h"
#include "prev/Dialect/PrevOps.h"
#include "prev/Transforms/Passes.h"

#include "mlir/Dialect/Arith/IR/Arith.h"
#include "mlir/Dialect/Func/IR/FuncOps.h"
#include "llvm/ADT/TypeSwitch.h"

namespace prev {
#define GEN_PASS_DEF_INSERTCHECKSPASS
#include "prev/Transforms/Passes.h.inc"
} // namespace prev

using namespace mlir;
using namespace prev;

static bool mayBeNull(Value pointer) {
  pointer = lookThroughCaptures(pointer);
  if (!isa<PointerType>(pointer.getType()))
    return false;
  // The base of an element or a field has a check of its own.
  return !isa_and_present<VarOp, AddressOfOp, NewOp, ElementOp, FieldOp,
                          FunctionPointerOp>(pointer.getDefiningOp());
}

static void checkNotNull(Operation *user, Value pointer) {
  if (!mayBeNull(pointer))
    return;
  ImplicitLocOpBuilder builder(user->getLoc(), user);
  Value null = NullOp::create(builder, pointer.getType());
  CheckOp::create(builder,
                  CmpOp::create(builder, CmpPredicate::Ne, pointer, null),
                  "null pointer dereferenced");
}

static void checkBounds(ElementOp op) {
  ImplicitLocOpBuilder builder(op.getLoc(), op);
  int64_t length = op.getArrayType().getLength();
  // As an unsigned number, a negative index is too large.
  Value isInside = arith::CmpIOp::create(
      builder, arith::CmpIPredicate::ult, op.getIndex(),
      arith::ConstantIntOp::create(builder, length, /*width=*/64));
  CheckOp::create(builder, isInside,
                  "index out of bounds for an array of length " +
                      std::to_string(length));
}

/// No data lies in the first page, so a field of null is found too.
constexpr int64_t kPageSize = 4096;
/// MMIX's code does start there.
constexpr int64_t kFirstCodeAddress = 0x100;

static void checkWordAddress(Operation *op, Value address, Value index,
                             int64_t least = kPageSize) {
  ImplicitLocOpBuilder builder(op->getLoc(), op);
  auto getInt = [&](int64_t value) {
    return arith::ConstantIntOp::create(builder, value, /*width=*/64);
  };
  if (isa_and_present<DataAddressOp, FunctionAddressOp>(
          address.getDefiningOp()))
    return;
  if (index)
    address = arith::AddIOp::create(
        builder, address,
        arith::MulIOp::create(builder, index, getInt(kCellSize)));
  CheckOp::create(builder,
                  arith::CmpIOp::create(builder, arith::CmpIPredicate::uge,
                                        address, getInt(least)),
                  "null pointer dereferenced");
}

namespace {

struct InsertChecks : prev::impl::InsertChecksPassBase<InsertChecks>,
                      MayStopPrograms<InsertChecks> {
  void runOnOperation() override {
    getOperation()->walk([](Operation *op) {
      llvm::TypeSwitch<Operation *>(op)
          .Case<LoadOp, StoreOp>(
              [](auto access) { checkNotNull(access, access.getAddress()); })
          .Case<LoadWordOp, StoreWordOp>([](auto access) {
            checkWordAddress(access, access.getAddress(), access.getIndex());
          })
          .Case([](CallIndirectOp call) {
            checkWordAddress(call, call.getCallee(), nullptr,
                             kFirstCodeAddress);
          })
          .Case(
              [](CallPointerOp call) { checkNotNull(call, call.getCallee()); })
          .Case([](FieldOp field) { checkNotNull(field, field.getBase()); })
          .Case([](ElementOp element) {
            checkNotNull(element, element.getBase());
            checkBounds(element);
          })
          .Case([](func::CallOp call) {
            if (llvm::is_contained({kPutStringSymbol, kPutByteStringSymbol},
                                   call.getCallee()) &&
                call.getNumOperands() == 1)
              checkNotNull(call, call.getOperand(0));
          })
          .Case([](CopyOp copy) {
            checkNotNull(copy, copy.getSource());
            checkNotNull(copy, copy.getTarget());
          });
    });
  }
};

} // namespace
