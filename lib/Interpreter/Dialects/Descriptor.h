//===- Descriptor.h - A memref in slots -------------------------*- C++ -*-===//

#ifndef PREV_INTERPRETER_DIALECTS_DESCRIPTOR_H
#define PREV_INTERPRETER_DIALECTS_DESCRIPTOR_H

#include "Interpreter/TypeLayout.h"

namespace prev::interp {

/// The slots of a memref. The offset and the strides count elements.
struct Descriptor {
  Descriptor(StepBuilder &builder, mlir::Value memref)
      : first(builder.getSlot(memref)),
        rank(llvm::cast<mlir::MemRefType>(memref.getType()).getRank()),
        elementSize(getSize(
            llvm::cast<mlir::MemRefType>(memref.getType()).getElementType())) {}

  Slot allocation() const { return first; }
  Slot base() const { return first + 1; }
  Slot offset() const { return first + 2; }
  Slot size(unsigned dimension) const { return first + 3 + dimension; }
  Slot stride(unsigned dimension) const { return size(dimension) + rank; }

  /// Lays the elements out in rows, and returns their size in bytes.
  uint64_t makeDense(Machine &m) const {
    uint64_t count = 1;
    for (unsigned dimension : llvm::reverse(llvm::seq(rank))) {
      m[stride(dimension)] = {count};
      count =
          llvm::SaturatingMultiply(count, m.use(m[size(dimension)], "a size"));
    }
    m[offset()] = {};
    return llvm::SaturatingMultiply(count, elementSize);
  }
  void setStorage(Machine &m, Word address) const {
    m[allocation()] = m[base()] = address;
  }
  /// The element need only lie in the object.
  Word locateFreely(Machine &m,
                    llvm::function_ref<uint64_t(unsigned)> getIndex) const;
  /// An index that is out of bounds is a fault.
  Word locate(Machine &m,
              llvm::function_ref<uint64_t(unsigned)> getIndex) const;

  Slot first;
  unsigned rank;
  uint64_t elementSize;
};

/// Loads or stores one element of a memref.
void emitElementAccess(StepBuilder &builder, mlir::Value element, bool isStore,
                       mlir::Value memref, llvm::ArrayRef<Slot> indices);

} // namespace prev::interp

#endif // PREV_INTERPRETER_DIALECTS_DESCRIPTOR_H
