//===- VectorOps.cpp - What ops on vectors mean ---------------------------===//

#include "Analysis/VectorOps.h"

#include "mlir/Dialect/Affine/IR/AffineOps.h"
#include "mlir/IR/TypeUtilities.h"
#include "llvm/ADT/TypeSwitch.h"

using namespace mlir;

static void addElements(ArrayRef<int64_t> shape,
                        SmallVectorImpl<std::string> &texts) {
  if (shape.empty())
    return texts.push_back("");
  texts.back() += "( ";
  for (int64_t index : llvm::seq(shape.front())) {
    texts.back() += index > 0 ? ", " : "";
    addElements(shape.drop_front(), texts);
  }
  texts.back() += " )";
}

SmallVector<std::string> prev::getPrintedTexts(vector::PrintOp op) {
  using vector::PrintPunctuation;
  if (std::optional<StringRef> text = op.getStringLiteral())
    return {text->take_until([](char c) { return c == '\0'; }).str()};
  SmallVector<std::string> texts(1);
  if (Value source = op.getSource()) {
    auto type = dyn_cast<VectorType>(source.getType());
    SmallVector<int64_t> shape(type ? type.getShape() : ArrayRef<int64_t>());
    if (type && shape.empty())
      shape = {1};
    addElements(shape, texts);
  }
  PrintPunctuation mark = op.getPunctuation();
  texts.back() += mark == PrintPunctuation::NewLine ? "\n"
                  : mark == PrintPunctuation::Comma ? ", "
                  : mark == PrintPunctuation::Open  ? "( "
                  : mark == PrintPunctuation::Close ? " )"
                                                    : "";
  return texts;
}

StringRef prev::getPrintedFormat(Type element) {
  if (isa<FloatType>(element))
    return "%g";
  return element.isIndex() || element.isUnsignedInteger() ||
                 element.isInteger(1)
             ? "%lu"
             : "%ld";
}

TypedAttr prev::getNeutralElement(vector::CombiningKind kind, Type type) {
  using Kind = vector::CombiningKind;
  if (auto number = dyn_cast<FloatType>(type)) {
    const llvm::fltSemantics &format = number.getFloatSemantics();
    return FloatAttr::get(
        type, kind == Kind::ADD   ? APFloat::getZero(format, /*Negative=*/true)
              : kind == Kind::MUL ? APFloat::getOne(format)
              : kind == Kind::MINNUMF || kind == Kind::MAXNUMF
                  ? APFloat::getQNaN(format)
                  : APFloat::getInf(format, kind == Kind::MAXIMUMF));
  }
  unsigned width = type.isIndex() ? 64 : type.getIntOrFloatBitWidth();
  return IntegerAttr::get(
      type, kind == Kind::MINSI   ? APInt::getSignedMaxValue(width)
            : kind == Kind::MAXSI ? APInt::getSignedMinValue(width)
            : kind == Kind::AND || kind == Kind::MINUI
                ? APInt::getAllOnes(width)
                : APInt(width, kind == Kind::MUL));
}

bool prev::isFused(vector::OuterProductOp op) {
  return op.getAcc() && op.getKind() == vector::CombiningKind::ADD &&
         isa<FloatType>(op.getResultVectorType().getElementType());
}

static bool widens(Type from, Type to) {
  from = getElementTypeOrSelf(from);
  to = getElementTypeOrSelf(to);
  return from == to ||
         (from.isIntOrFloat() && to.isIntOrFloat() &&
          from.isInteger() == to.isInteger() &&
          from.getIntOrFloatBitWidth() < to.getIntOrFloatBitWidth());
}

/// LLVM packs a vector of these more tightly than an array of them.
static bool isPacked(Type element) {
  unsigned width =
      element.isIntOrFloat() ? element.getIntOrFloatBitWidth() : 64;
  return width < 8 || !llvm::isPowerOf2_32(width);
}

/// The verifiers of the `affine` dialect let this pass.
static bool outranksMemRef(Operation *op) {
  return llvm::TypeSwitch<Operation *, bool>(op)
      .Case<affine::AffineVectorLoadOp, affine::AffineVectorStoreOp,
            vector::LoadOp, vector::StoreOp>([](auto access) {
        MemRefType memref = access.getMemRefType();
        return !isa<VectorType>(memref.getElementType()) &&
               access.getVectorType().getRank() >
                   std::max<int64_t>(memref.getRank(), 1);
      })
      .Default(false);
}

StringRef prev::describeIfUnsupported(Operation *op) {
  if (auto print = dyn_cast<vector::PrintOp>(op); print && print.getSource()) {
    Type element = getElementTypeOrSelf(print.getSource());
    if (!element.isIndex() &&
        (!element.isIntOrFloat() || element.getIntOrFloatBitWidth() > 64))
      return "can print only numbers of up to 64 bits";
  }
  if (isa<vector::VectorScaleOp>(op))
    return "needs scalable vectors, which no target has";
  if (auto contraction = dyn_cast<vector::ContractionOp>(op);
      contraction &&
      !(widens(contraction.getLhsType(), contraction.getType()) &&
        widens(contraction.getRhsType(), contraction.getType())))
    return "needs a result whose elements can hold those of its operands";
  if (outranksMemRef(op))
    return "needs a memref with as many dimensions as its vector";
  bool isDense = isa<vector::CompressStoreOp, vector::ExpandLoadOp>(op);
  bool isSparse = isDense || isa<vector::GatherOp, vector::ScatterOp>(op);
  for (Type type : llvm::concat<Type>(llvm::to_vector(op->getOperandTypes()),
                                      llvm::to_vector(op->getResultTypes()))) {
    if (auto vector = dyn_cast<VectorType>(type); vector && vector.isScalable())
      return "cannot take a scalable vector";
    if (isa<TensorType>(type))
      return "cannot take a tensor";
    if (isDense && getShape(type).size() > 1)
      return "can take only a vector of one dimension";
    auto memref = dyn_cast<MemRefType>(type);
    if (memref && isSparse && !memref.isLastDimUnitStride())
      return "needs a memref whose last stride is 1";
    if (memref && isa<VectorType>(memref.getElementType()) &&
        isa<VectorTransferOpInterface>(op))
      return "cannot take a memref of vectors";
    if (memref && !isa<vector::TypeCastOp>(op) &&
        isPacked(getElementTypeOrSelf(memref.getElementType())))
      return "can access only elements of 1, 2, 4, 8 or 16 bytes";
  }
  return "";
}
