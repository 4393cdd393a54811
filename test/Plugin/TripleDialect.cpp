//===- TripleDialect.cpp - A dialect that joins from outside --------------===//

#include "prev/Interpreter/Semantics.h"

#include "mlir/Dialect/Arith/IR/Arith.h"
#include "mlir/Pass/Pass.h"
#include "mlir/Tools/Plugins/DialectPlugin.h"

using namespace mlir;
using namespace prev::interp;

namespace {

/// `%y = "triple.of"(%x) : (i64) -> i64`
struct TripleOp : Op<TripleOp, OpTrait::OneOperand, OpTrait::OneResult,
                     ExecutableOpInterface::Trait> {
  MLIR_DEFINE_EXPLICIT_INTERNAL_INLINE_TYPE_ID(TripleOp)
  using Op::Op;

  static StringRef getOperationName() { return "triple.of"; }
  static ArrayRef<StringRef> getAttributeNames() { return {}; }

  LogicalResult buildSteps(StepBuilder &builder) {
    Slot x = builder.getSlot(getOperand());
    Slot y = builder.getSlot(getOperation()->getResult(0));
    builder.emit([=](Machine &m) { m[y] = {3 * m[x].bits, m[x].poison}; });
    return success();
  }
};

struct TripleDialect : Dialect {
  MLIR_DEFINE_EXPLICIT_INTERNAL_INLINE_TYPE_ID(TripleDialect)

  explicit TripleDialect(MLIRContext *context)
      : Dialect(getDialectNamespace(), context, TypeID::get<TripleDialect>()) {
    context->loadDialect<arith::ArithDialect>();
    addOperations<TripleOp>();
  }
  static StringRef getDialectNamespace() { return "triple"; }
};

struct LowerTriples : PassWrapper<LowerTriples, OperationPass<>> {
  MLIR_DEFINE_EXPLICIT_INTERNAL_INLINE_TYPE_ID(LowerTriples)

  StringRef getArgument() const override { return "lower-triples"; }
  void runOnOperation() override {
    getOperation()->walk([](TripleOp op) {
      ImplicitLocOpBuilder builder(op.getLoc(), op);
      Value x = op.getOperand();
      Value twice = arith::AddIOp::create(builder, x, x);
      op->replaceAllUsesWith(arith::AddIOp::create(builder, twice, x));
      op.erase();
    });
  }
};

} // namespace

extern "C" DialectPluginLibraryInfo mlirGetDialectPluginInfo() {
  return {MLIR_PLUGIN_API_VERSION, "triple", "1",
          [](DialectRegistry *registry) {
            registry->insert<TripleDialect>();
            PassRegistration<LowerTriples>();
          }};
}
