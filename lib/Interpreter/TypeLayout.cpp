//===- TypeLayout.cpp - Values in slots and in memory ---------------------===//

#include "Interpreter/TypeLayout.h"
#include "Interpreter/Executor.h"

#include "mlir/Dialect/LLVMIR/LLVMAttrs.h"
#include "mlir/Dialect/LLVMIR/LLVMTypes.h"
#include "mlir/IR/BuiltinDialect.h"
#include "mlir/IR/TypeUtilities.h"

using namespace mlir;
using namespace prev;
using namespace prev::interp;
using LLVM::LLVMArrayType;
using LLVM::LLVMStructType;

namespace {
struct Array {
  Type element;
  uint64_t length;
};
} // namespace

/// A vector is an array of its rows or elements, but for its alignment.
static std::optional<Array> asArray(Type type) {
  if (auto array = dyn_cast<LLVMArrayType>(type))
    return Array{array.getElementType(), array.getNumElements()};
  auto vector = dyn_cast<VectorType>(type);
  if (!vector || vector.isScalable())
    return std::nullopt;
  if (vector.getRank() < 2)
    return Array{vector.getElementType(), countLanes(vector)};
  return Array{VectorType(VectorType::Builder(vector).dropDim(0)),
               static_cast<uint64_t>(vector.getDimSize(0))};
}

/// Returns an array, or a vector that has rows.
static std::optional<Array> asPlainArray(Type type) {
  auto vector = dyn_cast<VectorType>(type);
  return vector && vector.getRank() < 2 ? std::nullopt : asArray(type);
}

std::optional<uint64_t> interp::countSlots(Type type) {
  if (std::optional<Array> array = asArray(type)) {
    std::optional<uint64_t> each = countSlots(array->element);
    if (!each)
      return std::nullopt;
    return llvm::SaturatingMultiply(*each, array->length);
  }
  if (auto record = dyn_cast<LLVMStructType>(type)) {
    uint64_t total = 0;
    for (Type member : record.getBody()) {
      std::optional<uint64_t> count = countSlots(member);
      if (!count)
        return std::nullopt;
      total = llvm::SaturatingAdd(total, *count);
    }
    return total;
  }
  if (auto memref = dyn_cast<MemRefType>(type)) {
    if (!memref.isStrided() ||
        !getElementTypeOrSelf(memref.getElementType()).isIntOrIndexOrFloat() ||
        !countSlots(memref.getElementType()))
      return std::nullopt;
    return 3 + 2 * memref.getRank();
  }
  if (type.isIntOrIndexOrFloat() && getWidth(type) > 0)
    return llvm::divideCeil(getWidth(type), 64);
  if (isa<BuiltinDialect>(type.getDialect()) && !isa<FunctionType>(type))
    return std::nullopt;
  return 1;
}

unsigned interp::countLanes(Type type) {
  auto vector = dyn_cast<VectorType>(type);
  return vector ? vector.getNumElements() : 1;
}

unsigned interp::getWidth(Type type) {
  if (auto vector = dyn_cast<VectorType>(type))
    type = vector.getElementType();
  return type.isIntOrFloat() ? type.getIntOrFloatBitWidth() : 64;
}

APInt Integer::readWide(Machine &m) const {
  SmallVector<uint64_t> words;
  for (unsigned i = 0; i < APInt::getNumWords(width); ++i)
    words.push_back(m[first + i].bits);
  return APInt(width, words);
}

uint64_t interp::getAlignment(Type type) {
  if (std::optional<Array> array = asPlainArray(type))
    return getAlignment(array->element);
  if (auto vector = dyn_cast<VectorType>(type))
    return llvm::PowerOf2Ceil(getSize(vector.getElementType()) *
                              countLanes(vector));
  auto record = dyn_cast<LLVMStructType>(type);
  if (!record)
    return std::clamp<uint64_t>(llvm::PowerOf2Ceil(getWidth(type)) / 8, 1, 16);
  uint64_t strictest = 1;
  for (Type member : record.isPacked() ? TypeRange() : record.getBody())
    strictest = std::max(strictest, getAlignment(member));
  return strictest;
}

uint64_t interp::getSize(Type type) {
  if (std::optional<Array> array = asPlainArray(type))
    return llvm::SaturatingMultiply(getSize(array->element), array->length);
  if (isa<VectorType>(type))
    return getAlignment(type);
  auto record = dyn_cast<LLVMStructType>(type);
  if (!record)
    return llvm::alignTo(llvm::divideCeil(getWidth(type), 8),
                         getAlignment(type));
  if (record.getBody().empty())
    return 0;
  Member last = getMember(type, record.getBody().size() - 1);
  return llvm::alignTo(last.offset + getSize(last.type), getAlignment(type));
}

Member interp::getMember(Type aggregate, uint64_t index) {
  if (std::optional<Array> array = asArray(aggregate)) {
    Type type = array->element;
    return {type, index * getSize(type),
            static_cast<Slot>(index * countSlots(type).value_or(0))};
  }
  auto record = cast<LLVMStructType>(aggregate);
  Member member = {nullptr, 0, 0};
  for (Type type : record.getBody().take_front(index + 1)) {
    if (member.type) {
      member.offset += getSize(member.type);
      member.firstSlot += countSlots(member.type).value_or(0);
    }
    member.type = type;
    if (!record.isPacked())
      member.offset = llvm::alignTo(member.offset, getAlignment(type));
  }
  return member;
}

/// Returns nothing for a scalar.
static std::optional<uint64_t> countMembers(Type type) {
  if (std::optional<Array> array = asArray(type))
    return array->length;
  if (auto record = dyn_cast<LLVMStructType>(type))
    return record.getBody().size();
  return std::nullopt;
}

//===----------------------------------------------------------------------===//
// Transfers
//===----------------------------------------------------------------------===//

Transfer::Transfer(Type type, std::optional<uint64_t> alignment)
    : alignment(std::min<uint64_t>(alignment.value_or(getAlignment(type)), 8)) {
  addPieces(type, 0);
}

void Transfer::addPieces(Type type, uint64_t offset) {
  if (std::optional<uint64_t> count = countMembers(type)) {
    for (uint64_t index = 0; index < *count; ++index) {
      Member member = getMember(type, index);
      addPieces(member.type, offset + member.offset);
    }
    return;
  }
  unsigned width = getWidth(type);
  uint64_t size = llvm::divideCeil(width, 8);
  for (unsigned low = 0; low < width; low += 64)
    pieces.push_back({{offset + low / 8,
                       offset + size - std::min<uint64_t>(size, low / 8 + 8)},
                      std::min(width - low, 64U)});
}

void Transfer::load(Machine &m, Slot target, Word address) const {
  for (const Piece &piece : pieces) {
    uint64_t offset = piece.offsets[Executor::of(m).isBigEndian()];
    Word word =
        m.load({address.bits + offset, address.poison, address.stray},
               llvm::divideCeil(piece.width, 8), offset ? 1 : alignment);
    m[target++] = {word.bits & llvm::maskTrailingOnes<uint64_t>(piece.width),
                   word.poison};
  }
}

void Transfer::store(Machine &m, Slot source, Word address) const {
  for (const Piece &piece : pieces) {
    uint64_t offset = piece.offsets[Executor::of(m).isBigEndian()];
    m.store(m[source++], {address.bits + offset, address.poison, address.stray},
            llvm::divideCeil(piece.width, 8), offset ? 1 : alignment);
  }
}

//===----------------------------------------------------------------------===//
// Constants
//===----------------------------------------------------------------------===//

/// Is given each scalar of a constant that is not zero, and its place.
using ScalarVisitor = function_ref<void(const APInt &, Member)>;

static LogicalResult visitScalars(Attribute contents, Member place,
                                  ScalarVisitor visit) {
  auto visitElement = [&](const APInt &bits, uint64_t index) {
    Type type = place.type;
    while (auto array = dyn_cast<LLVMArrayType>(type))
      type = array.getElementType();
    if (bits.isZero())
      return;
    unsigned lanes = countLanes(type);
    Type scalar = getElementTypeOrSelf(type);
    visit(bits.sextOrTrunc(getWidth(type)),
          {scalar,
           place.offset + index / lanes * getSize(type) +
               index % lanes * getSize(scalar),
           static_cast<Slot>(place.firstSlot + index * *countSlots(scalar))});
  };

  if (auto number = dyn_cast<IntegerAttr>(contents)) {
    visitElement(number.getValue(), 0);
  } else if (auto number = dyn_cast<FloatAttr>(contents)) {
    visitElement(number.getValue().bitcastToAPInt(), 0);
  } else if (auto text = dyn_cast<StringAttr>(contents)) {
    for (auto [index, byte] : llvm::enumerate(text.getValue().bytes()))
      visitElement(APInt(8, byte), index);
  } else if (auto floats = dyn_cast<DenseFPElementsAttr>(contents)) {
    Type bits = IntegerType::get(contents.getContext(),
                                 getWidth(floats.getElementType()));
    return visitScalars(floats.bitcast(bits), place, visit);
  } else if (auto numbers = dyn_cast<DenseIntElementsAttr>(contents)) {
    if (!numbers.isSplat() || !numbers.getSplatValue<APInt>().isZero())
      for (auto [index, number] : llvm::enumerate(numbers))
        visitElement(number, index);
  } else if (auto members = dyn_cast<ArrayAttr>(contents)) {
    for (auto [index, inner] : llvm::enumerate(members)) {
      Member member = getMember(place.type, index);
      member.offset += place.offset;
      member.firstSlot += place.firstSlot;
      if (failed(visitScalars(inner, member, visit)))
        return failure();
    }
  } else {
    return success(
        isa<LLVM::ZeroAttr, LLVM::UndefAttr, LLVM::PoisonAttr>(contents));
  }
  return success();
}

LogicalResult interp::emitContents(StepBuilder &builder, Attribute contents,
                                   Type type, uint64_t address) {
  std::vector<std::pair<APInt, Member>> scalars;
  if (!countSlots(type) ||
      failed(visitScalars(contents, {type, address, 0},
                          [&](const APInt &bits, Member place) {
                            scalars.emplace_back(bits, place);
                          })))
    return failure();
  builder.emit([scalars = std::move(scalars)](Machine &m) {
    for (const auto &[bits, place] : scalars) {
      unsigned size = llvm::divideCeil(bits.getBitWidth(), 8);
      APInt whole = bits.zext(8 * size);
      for (unsigned i = 0; i < size; ++i) {
        unsigned position = Executor::of(m).isBigEndian() ? size - 1 - i : i;
        m.store({whole.extractBitsAsZExtValue(8, 8 * i)},
                {place.offset + position}, 1, 1);
      }
    }
  });
  return success();
}

LogicalResult interp::emitConstant(StepBuilder &builder, Attribute contents,
                                   Value value) {
  SmallVector<uint64_t, 1> words(*countSlots(value.getType()));
  auto setWords = [&](const APInt &bits, Member place) {
    std::copy_n(bits.getRawData(), bits.getNumWords(), &words[place.firstSlot]);
  };
  if (failed(visitScalars(contents, {value.getType(), 0, 0}, setWords)))
    return emitError(value.getLoc(),
                     "the interpreter cannot make this constant");
  Slot first = builder.getSlot(value);
  for (auto [index, bits] : llvm::enumerate(words))
    builder.emit([slot = Slot(first + index), bits = bits](Machine &m) {
      m[slot] = {bits};
    });
  return success();
}
