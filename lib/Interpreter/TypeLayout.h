//===- TypeLayout.h - Values in slots and in memory -------------*- C++ -*-===//

#ifndef PREV_INTERPRETER_TYPELAYOUT_H
#define PREV_INTERPRETER_TYPELAYOUT_H

#include "prev/Interpreter/Semantics.h"

#include "mlir/IR/BuiltinTypes.h"

namespace prev::interp {

/// Returns how many slots a value takes, or nothing for a type that the
/// interpreter does not have.
std::optional<uint64_t> countSlots(mlir::Type type);

/// Returns the bits of a scalar, or of an element of a vector: 64 for an index
/// or a pointer.
unsigned getWidth(mlir::Type type);

/// Returns the number of a vector's elements, and 1 for any other type.
unsigned countLanes(mlir::Type type);

/// The slots of a scalar of any width.
class Integer {
public:
  Integer(Slot first, unsigned width) : first(first), width(width) {}
  /// A value that is no vector is the same in each lane.
  Integer(StepBuilder &builder, mlir::Value value, unsigned lane = 0)
      : Integer(builder.getSlot(value), interp::getWidth(value.getType())) {
    if (llvm::isa<mlir::VectorType>(value.getType()))
      first += lane * llvm::divideCeil(width, 64);
  }

  Slot getSlot() const { return first; }
  unsigned getWidth() const { return width; }
  Flaw getPoison(Machine &m) const {
    return std::max(m[first].poison, m[first + (width - 1) / 64].poison);
  }
  llvm::APInt read(Machine &m) const {
    return width <= 64 ? llvm::APInt(width, m[first].bits, /*isSigned=*/false,
                                     /*implicitTrunc=*/true)
                       : readWide(m);
  }
  void write(Machine &m, const llvm::APInt &value, Flaw poison = 0) const {
    for (unsigned i = 0; i < value.getNumWords(); ++i)
      m[first + i] = {value.getRawData()[i], poison};
  }

  /// Returns a new place for a scalar.
  static Integer create(StepBuilder &builder, unsigned width) {
    Slot first = builder.createSlot();
    for (unsigned bits = 64; bits < width; bits += 64)
      builder.createSlot();
    return {first, width};
  }

private:
  llvm::APInt readWide(Machine &m) const;

  Slot first;
  unsigned width;
};

// Builtin and LLVM types lie in memory as they would in C. For those of `prev`
// there is `getStorageSize`.

uint64_t getSize(mlir::Type type);
uint64_t getAlignment(mlir::Type type);

struct Member {
  mlir::Type type;
  uint64_t offset;
  Slot firstSlot;
};

/// Finds an element of an LLVM array or struct, or of a vector.
Member getMember(mlir::Type aggregate, uint64_t index);

/// Moves values of one type between slots and memory.
class Transfer {
public:
  Transfer(mlir::Type type, std::optional<uint64_t> alignment);

  void load(Machine &m, Slot target, Word address) const;
  void store(Machine &m, Slot source, Word address) const;

private:
  struct Piece {
    /// By byte order: little-endian, then big-endian.
    uint64_t offsets[2];
    unsigned width;
  };

  void addPieces(mlir::Type type, uint64_t offset);

  llvm::SmallVector<Piece, 1> pieces;
  uint64_t alignment;
};

/// Emits steps that store a constant of `type`. It is made of integers, floats,
/// strings, arrays and dense elements; memory that is to be zero is not
/// touched.
llvm::LogicalResult emitContents(StepBuilder &builder, mlir::Attribute contents,
                                 mlir::Type type, uint64_t address);

/// Emits a step that gives a value the constant `contents`.
llvm::LogicalResult emitConstant(StepBuilder &builder, mlir::Attribute contents,
                                 mlir::Value value);

} // namespace prev::interp

#endif // PREV_INTERPRETER_TYPELAYOUT_H
