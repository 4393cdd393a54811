//===- Vectors.cpp - LLVM's vectors, and casts of bits --------------------===//
//
// A vector has the slots of its elements. Ops that work element by element are
// with those for scalars.
//
//===----------------------------------------------------------------------===//

#include "Interpreter/Dialects/Lanes.h"
#include "Interpreter/Dialects/Models.h"
#include "Interpreter/Executor.h"

#include "mlir/Dialect/Arith/IR/Arith.h"
#include "mlir/Dialect/LLVMIR/LLVMDialect.h"

using namespace mlir;
using namespace mlir::LLVM;
using namespace prev::interp;

/// Returns null, and makes the result poison, for a lane that is not there.
static const Integer *findLane(Machine &m, ArrayRef<Integer> lanes,
                               const Integer &index, ArrayRef<Integer> result) {
  uint64_t lane = index.read(m).getLimitedValue();
  if (!index.getPoison(m) && lane < lanes.size())
    return &lanes[lane];
  Flaw poison = m.makeFlaw("the vector has no such element");
  for (const Integer &part : result)
    part.write(m, APInt::getZero(part.getWidth()), poison);
  return nullptr;
}

static void buildExtract(ExtractElementOp op, StepBuilder &builder) {
  builder.emit([lanes = getLanes(builder, op.getVector()),
                index = Integer(builder, op.getPosition()),
                result = Integer(builder, op)](Machine &m) {
    if (const Integer *lane = findLane(m, lanes, index, result))
      copyLane(m, result, *lane);
  });
}

static void buildInsert(InsertElementOp op, StepBuilder &builder) {
  buildIdentity(op, builder);
  builder.emit([lanes = getLanes(builder, op),
                index = Integer(builder, op.getPosition()),
                value = Integer(builder, op.getValue())](Machine &m) {
    if (const Integer *lane = findLane(m, lanes, index, lanes))
      copyLane(m, *lane, value);
  });
}

static void buildShuffle(ShuffleVectorOp op, StepBuilder &builder) {
  SmallVector<Integer> sources = getLanes(builder, op.getV1());
  sources.append(getLanes(builder, op.getV2()));
  builder.emit([sources, mask = op.getMask(),
                lanes = getLanes(builder, op)](Machine &m) {
    for (auto [lane, index] : llvm::zip_equal(lanes, mask)) {
      if (index >= 0)
        copyLane(m, lane, sources[index]);
      else
        lane.write(m, APInt::getZero(lane.getWidth()),
                   m.makeFlaw("its mask leaves an element open"));
    }
  });
}

/// The elements are joined and split as they would lie in memory.
static void buildBitcast(Operation *op, StepBuilder &builder) {
  builder.emit([from = getLanes(builder, op->getOperand(0)),
                to = getLanes(builder, op->getResult(0))](Machine &m) {
    auto getPlace = [&](ArrayRef<Integer> lanes, size_t index) -> unsigned {
      return lanes[0].getWidth() *
             (Executor::of(m).isBigEndian() ? lanes.size() - 1 - index : index);
    };
    APInt bits = APInt::getZero(from.size() * from[0].getWidth());
    for (auto [index, lane] : llvm::enumerate(from))
      bits.insertBits(lane.read(m), getPlace(from, index));
    for (auto [index, lane] : llvm::enumerate(to)) {
      size_t first = index * from.size() / to.size();
      size_t end = llvm::divideCeil((index + 1) * from.size(), to.size());
      Flaw poison = 0;
      for (const Integer &source : ArrayRef(from).slice(first, end - first))
        poison = std::max(poison, source.getPoison(m));
      lane.write(m, bits.extractBits(lane.getWidth(), getPlace(to, index)),
                 poison);
    }
  });
}

/// A sum or a product of floats has a value to start from.
static void buildReduction(Operation *op, StepBuilder &builder) {
  StringRef name = op->getName().getStringRef().rsplit('.').second;
  vector::CombiningKind kind =
      *vector::symbolizeCombiningKind(llvm::StringSwitch<StringRef>(name)
                                          .Case("fadd", "add")
                                          .Case("fmul", "mul")
                                          .Case("smax", "maxsi")
                                          .Case("smin", "minsi")
                                          .Case("umax", "maxui")
                                          .Case("umin", "minui")
                                          .Case("fmax", "maxnumf")
                                          .Case("fmin", "minnumf")
                                          .Case("fmaximum", "maximumf")
                                          .Case("fminimum", "minimumf")
                                          .Default(name));
  SmallVector<Integer> lanes;
  for (Value operand : op->getOperands())
    lanes.append(getLanes(builder, operand));
  builder.emit([kind, lanes, type = op->getResult(0).getType(),
                result = Integer(builder, op->getResult(0))](Machine &m) {
    copyLane(m, result, lanes.front());
    for (const Integer &lane : llvm::drop_begin(lanes))
      combine(m, kind, type, result, lane);
  });
}

void prev::interp::registerVectorSemantics(DialectRegistry &registry) {
  registry.addExtension(+[](MLIRContext *context, arith::ArithDialect *) {
    attach<buildBitcast, arith::BitcastOp>(context);
  });
  registry.addExtension(+[](MLIRContext *context, vector::VectorDialect *) {
    attach<buildBitcast, vector::BitCastOp>(context);
  });
  registry.addExtension(+[](MLIRContext *context, LLVMDialect *) {
    attach<buildBitcast, BitcastOp>(context);
    attach<buildExtract, ExtractElementOp>(context);
    attach<buildInsert, InsertElementOp>(context);
    attach<buildReduction, vector_reduce_add, vector_reduce_and,
           vector_reduce_fadd, vector_reduce_fmax, vector_reduce_fmaximum,
           vector_reduce_fmin, vector_reduce_fminimum, vector_reduce_fmul,
           vector_reduce_mul, vector_reduce_or, vector_reduce_smax,
           vector_reduce_smin, vector_reduce_umax, vector_reduce_umin,
           vector_reduce_xor>(context);
    attach<buildShuffle, ShuffleVectorOp>(context);
  });
}
