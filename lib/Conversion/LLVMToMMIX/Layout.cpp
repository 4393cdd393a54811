//===- Layout.cpp - LLVM types in MMIX's memory and registers -------------===//

#include "Conversion/LLVMToMMIX/Layout.h"

#include "mlir/Dialect/LLVMIR/LLVMTypes.h"
#include "mlir/IR/BuiltinTypes.h"

using namespace mlir;
using namespace prev;
using namespace prev::mmix;
using LLVM::LLVMArrayType;
using LLVM::LLVMStructType;

bool mmix::isSupportedType(Type type) {
  if (auto array = dyn_cast<LLVMArrayType>(type))
    return isSupportedType(array.getElementType());
  if (auto record = dyn_cast<LLVMStructType>(type))
    return !record.isOpaque() &&
           llvm::all_of(record.getBody(), isSupportedType);
  return isa<LLVM::LLVMPointerType>(type) ||
         (type.isInteger() && getBits(type) > 0 && getBits(type) <= 128);
}

unsigned mmix::getBits(Type type) {
  return type.isInteger() ? type.getIntOrFloatBitWidth() : 64;
}

uint64_t mmix::getAlignment(Type type) {
  if (auto array = dyn_cast<LLVMArrayType>(type))
    return getAlignment(array.getElementType());
  auto record = dyn_cast<LLVMStructType>(type);
  if (!record)
    return std::min<uint64_t>(
        llvm::PowerOf2Ceil(llvm::divideCeil(getBits(type), 8)), 8);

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
  if (auto array = dyn_cast<LLVMArrayType>(aggregate))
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
  if (auto array = dyn_cast<LLVMArrayType>(type)) {
    count = array.getNumElements();
  } else if (auto record = dyn_cast<LLVMStructType>(type)) {
    count = record.getBody().size();
  } else if (!isa<LLVM::LLVMVoidType>(type)) {
    unsigned bits = getBits(type);
    unsigned size = llvm::divideCeil(bits, 8);
    if (bits <= 64)
      return {{0, size, bits}};
    return {{size - 8, 8, 64}, {0, size - 8, bits - 64}};
  }

  SmallVector<Word, 1> words;
  for (uint64_t index = 0; index < count; ++index) {
    auto [element, offset] = getElement(type, index);
    for (Word word : getWords(element))
      words.push_back({offset + word.offset, word.size, word.bits});
  }
  return words;
}
