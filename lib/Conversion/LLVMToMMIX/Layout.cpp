//===- Layout.cpp - LLVM types in MMIX's memory and registers -------------===//

#include "Conversion/LLVMToMMIX/Layout.h"

#include "mlir/Dialect/LLVMIR/LLVMTypes.h"
#include "mlir/IR/BuiltinTypes.h"

using namespace mlir;
using namespace prev;
using namespace prev::mmix;
using LLVM::LLVMArrayType;
using LLVM::LLVMStructType;

/// A vector lies in memory as an array does, but for its alignment.
static LLVMArrayType asArray(Type type) {
  if (auto vector = dyn_cast<VectorType>(type))
    return LLVMArrayType::get(vector.getElementType(), vector.getNumElements());
  return dyn_cast<LLVMArrayType>(type);
}

bool mmix::isSupportedType(Type type) {
  if (auto vector = dyn_cast<VectorType>(type))
    return !vector.isScalable() && isSupportedType(vector.getElementType());
  if (auto array = dyn_cast<LLVMArrayType>(type))
    return isSupportedType(array.getElementType());
  if (auto record = dyn_cast<LLVMStructType>(type))
    return !record.isOpaque() &&
           llvm::all_of(record.getBody(), isSupportedType);
  return isa<LLVM::LLVMPointerType>(type) || type.isF32() || type.isF64() ||
         (type.isInteger() && getBits(type) > 0);
}

unsigned mmix::getBits(Type type) {
  return type.isIntOrFloat() ? type.getIntOrFloatBitWidth() : 64;
}

uint64_t mmix::getAlignment(Type type) {
  if (auto array = dyn_cast<LLVMArrayType>(type))
    return getAlignment(array.getElementType());
  // The elements of a vector are packed, even if they are not whole bytes.
  if (auto vector = dyn_cast<VectorType>(type))
    return llvm::PowerOf2Ceil(llvm::divideCeil(
        vector.getNumElements() * getBits(vector.getElementType()), 8));
  auto record = dyn_cast<LLVMStructType>(type);
  if (!record)
    return std::min<uint64_t>(
        llvm::PowerOf2Ceil(llvm::divideCeil(getBits(type), 8)), 16);

  uint64_t alignment = 1;
  if (!record.isPacked())
    for (Type field : record.getBody())
      alignment = std::max(alignment, getAlignment(field));
  return alignment;
}

uint64_t mmix::getSize(Type type) {
  if (auto array = dyn_cast<LLVMArrayType>(type))
    return llvm::SaturatingMultiply<uint64_t>(array.getNumElements(),
                                              getSize(array.getElementType()));
  if (isa<VectorType>(type))
    return getAlignment(type);
  uint64_t end = 0;
  if (auto record = dyn_cast<LLVMStructType>(type); !record) {
    end = llvm::divideCeil(getBits(type), 8);
  } else if (!record.getBody().empty()) {
    auto [last, offset] = getElement(record, record.getBody().size() - 1);
    end = offset + getSize(last);
  }
  return llvm::alignTo(end, getAlignment(type));
}

std::pair<Type, uint64_t> mmix::getElement(Type aggregate, uint64_t index) {
  if (LLVMArrayType array = asArray(aggregate))
    return {array.getElementType(), index * getSize(array.getElementType())};

  auto record = cast<LLVMStructType>(aggregate);
  uint64_t offset = 0;
  for (auto [number, field] : llvm::enumerate(record.getBody())) {
    offset = llvm::alignTo(offset, record.isPacked() ? 1 : getAlignment(field));
    if (number == index)
      break;
    offset += getSize(field);
  }
  return {record.getBody()[index], offset};
}

SmallVector<Word, 1> mmix::getWords(Type type) {
  uint64_t count = 0;
  if (LLVMArrayType array = asArray(type)) {
    count = array.getNumElements();
  } else if (auto record = dyn_cast<LLVMStructType>(type)) {
    count = record.getBody().size();
  } else if (!isa<LLVM::LLVMVoidType>(type)) {
    unsigned bits = getBits(type);
    SmallVector<Word, 1> words;
    for (unsigned end = llvm::divideCeil(bits, 8); bits > 0;) {
      unsigned size = std::min(end, 8U);
      end -= size;
      words.push_back({end, size, std::min(bits, 64U)});
      bits -= words.back().bits;
    }
    return words;
  }

  SmallVector<Word, 1> words;
  for (uint64_t index = 0; index < count; ++index) {
    auto [element, offset] = getElement(type, index);
    for (Word word : getWords(element))
      words.push_back({offset + word.offset, word.size, word.bits});
  }
  return words;
}

DenseIntElementsAttr mmix::getElementBits(DenseElementsAttr elements) {
  return cast<DenseIntElementsAttr>(elements.bitcast(IntegerType::get(
      elements.getContext(), getBits(elements.getElementType()))));
}
