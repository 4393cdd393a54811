//===- SelectData.cpp - The first contents of globals ---------------------===//

#include "Conversion/LLVMToMMIX/FunctionSelector.h"

#include "mlir/IR/Matchers.h"
#include "mlir/IR/TypeUtilities.h"
#include "llvm/ADT/TypeSwitch.h"

#include <map>

using namespace mlir;
using namespace prev::mmix;

namespace {

/// Writes constants into a row of bytes that is zero where nothing was written.
class DataWriter {
public:
  LogicalResult write(Attribute contents, Type type, uint64_t offset);
  LogicalResult write(Value value, uint64_t offset);

  std::string bytes;
  /// The symbols whose addresses are to be added, by offset.
  std::map<int64_t, Attribute> targets;

private:
  LogicalResult writeInsertions(LLVM::InsertValueOp last, uint64_t offset);
  void clear(uint64_t offset, uint64_t size);
  void writeInteger(const APInt &number, Type type, uint64_t offset);
  LogicalResult writeAddress(Value pointer, uint64_t addend, uint64_t offset);
};

} // namespace

void DataWriter::clear(uint64_t offset, uint64_t size) {
  for (uint64_t i = offset; i < bytes.size() && i - offset < size; ++i)
    bytes[i] = 0;
  targets.erase(targets.lower_bound(offset),
                targets.lower_bound(offset + size));
}

void DataWriter::writeInteger(const APInt &number, Type type, uint64_t offset) {
  if (number.isZero())
    return;
  unsigned size = llvm::divideCeil(getBits(type), 8);
  APInt bits = number.sextOrTrunc(getBits(type)).zext(8 * size);
  bytes.resize(std::max<size_t>(bytes.size(), offset + size));
  for (unsigned i = 0; i < size; ++i)
    bytes[offset + i] =
        static_cast<char>(bits.extractBitsAsZExtValue(8, 8 * (size - 1 - i)));
}

LogicalResult DataWriter::write(Attribute contents, Type type,
                                uint64_t offset) {
  if (isa<LLVM::ZeroAttr, LLVM::UndefAttr, LLVM::PoisonAttr>(contents))
    return success();
  if (auto number = dyn_cast<IntegerAttr>(contents)) {
    writeInteger(number.getValue(), type, offset);
    return success();
  }
  if (auto number = dyn_cast<FloatAttr>(contents)) {
    writeInteger(number.getValue().bitcastToAPInt(), type, offset);
    return success();
  }
  if (auto text = dyn_cast<StringAttr>(contents)) {
    bytes.resize(std::max<size_t>(bytes.size(), offset + text.size()));
    llvm::copy(text.getValue(), bytes.begin() + offset);
    return success();
  }
  if (auto parts = dyn_cast<ArrayAttr>(contents)) {
    for (auto [index, part] : llvm::enumerate(parts)) {
      auto [element, distance] = getElement(type, index);
      if (failed(write(part, element, offset + distance)))
        return failure();
    }
    return success();
  }

  auto elements = dyn_cast<DenseElementsAttr>(contents);
  if (!elements)
    return failure();
  DenseIntElementsAttr numbers = getElementBits(elements);
  if (numbers.isSplat() && numbers.getSplatValue<APInt>().isZero())
    return success();
  while (auto array = dyn_cast<LLVM::LLVMArrayType>(type))
    type = array.getElementType();
  auto vector = dyn_cast<VectorType>(type);
  uint64_t lanes = vector ? vector.getNumElements() : 1;
  Type scalar = getElementTypeOrSelf(type);
  for (auto [index, number] : llvm::enumerate(numbers))
    writeInteger(number, scalar,
                 offset + index / lanes * getSize(type) +
                     index % lanes * getSize(scalar));
  return success();
}

LogicalResult DataWriter::writeAddress(Value pointer, uint64_t addend,
                                       uint64_t offset) {
  if (auto gep = pointer.getDefiningOp<LLVM::GEPOp>()) {
    Type type = LLVM::LLVMArrayType::get(gep.getElemType(), 0);
    for (auto index : gep.getIndices()) {
      APInt number;
      auto variable = dyn_cast<Value>(index);
      if (variable && !matchPattern(variable, m_ConstantInt(&number)))
        return failure();
      auto [element, distance] =
          getElement(type, variable ? number.getSExtValue()
                                    : cast<IntegerAttr>(index).getInt());
      type = element;
      addend += distance;
    }
    return writeAddress(gep.getBase(), addend, offset);
  }

  APInt number(64, 0);
  if (auto cast = pointer.getDefiningOp<LLVM::IntToPtrOp>();
      cast && matchPattern(cast.getArg(), m_ConstantInt(&number))) {
    writeInteger(number.zextOrTrunc(64) + addend, pointer.getType(), offset);
    return success();
  }
  writeInteger(APInt(64, addend), pointer.getType(), offset);
  auto address = pointer.getDefiningOp<LLVM::AddressOfOp>();
  if (!address)
    return success(pointer.getDefiningOp<LLVM::ZeroOp>() != nullptr);
  bytes.resize(std::max<size_t>(bytes.size(), offset + 8));
  targets[offset] = address.getGlobalNameAttr();
  return success(offset % 8 == 0);
}

/// Follows the chain in a loop, since it is as long as the aggregate.
LogicalResult DataWriter::writeInsertions(LLVM::InsertValueOp last,
                                          uint64_t offset) {
  SmallVector<LLVM::InsertValueOp> chain = {last};
  while (auto earlier =
             chain.back().getContainer().getDefiningOp<LLVM::InsertValueOp>())
    chain.push_back(earlier);
  if (failed(write(chain.back().getContainer(), offset)))
    return failure();

  for (LLVM::InsertValueOp insert : llvm::reverse(chain)) {
    Type type = insert.getType();
    uint64_t place = offset;
    for (int64_t index : insert.getPosition()) {
      auto [element, distance] = getElement(type, index);
      type = element;
      place += distance;
    }
    clear(place, getSize(type));
    if (failed(write(insert.getValue(), place)))
      return failure();
  }
  return success();
}

LogicalResult DataWriter::write(Value value, uint64_t offset) {
  return llvm::TypeSwitch<Operation *, LogicalResult>(value.getDefiningOp())
      .Case<LLVM::ZeroOp, LLVM::UndefOp, LLVM::PoisonOp>(
          [](Operation *) { return success(); })
      .Case([&](LLVM::ConstantOp constant) {
        return write(constant.getValue(), value.getType(), offset);
      })
      .Case([&](LLVM::InsertValueOp last) {
        return writeInsertions(last, offset);
      })
      .Case<LLVM::PtrToIntOp, LLVM::IntToPtrOp>([&](auto cast) {
        return getBits(cast.getType()) == getBits(cast.getArg().getType())
                   ? write(cast.getArg(), offset)
                   : failure();
      })
      .Case([&](LLVM::InsertElementOp insert) {
        APInt lane;
        if (!matchPattern(insert.getPosition(), m_ConstantInt(&lane)) ||
            failed(write(insert.getVector(), offset)))
          return failure();
        return write(
            insert.getValue(),
            offset + getElement(insert.getType(), lane.getZExtValue()).second);
      })
      .Default([&](Operation *) { return writeAddress(value, 0, offset); });
}

OwningOpRef<DataOp> prev::mmix::selectData(LLVM::GlobalOp global) {
  Type type = global.getGlobalType();
  if (!isSupportedType(type)) {
    global.emitError("MMIX cannot take the type ") << type << " of a global";
    return nullptr;
  }

  DataWriter writer;
  Block *initializer = global.getInitializerBlock();
  bool isWritten =
      initializer         ? succeeded(writer.write(
                                initializer->getTerminator()->getOperand(0), 0))
      : global.getValue() ? succeeded(writer.write(*global.getValue(), type, 0))
                          : global.getLinkage() != LLVM::Linkage::External;
  if (!isWritten) {
    global.emitError("MMIX cannot take the initial value of '")
        << global.getSymName() << "'";
    return nullptr;
  }

  OpBuilder builder(global.getContext());
  auto data = DataOp::create(builder, global.getLoc(), global.getSymName(),
                             getSize(type));
  if (global.getAlignment() > data.getAlignment())
    data.setAlignment(global.getAlignment());
  if (!writer.bytes.empty())
    data.setBytes(writer.bytes);
  if (!writer.targets.empty()) {
    data.setOffsets(llvm::to_vector(llvm::make_first_range(writer.targets)));
    data.setTargetsAttr(builder.getArrayAttr(
        llvm::to_vector(llvm::make_second_range(writer.targets))));
  }
  return data;
}
