//===- TypeLowering.h - From source types to IR types -----------*- C++ -*-===//

#ifndef PREV_FRONTEND_TYPED_TYPELOWERING_H
#define PREV_FRONTEND_TYPED_TYPELOWERING_H

#include "Frontend/Typed/AST.h"
#include "prev/Dialect/PrevTypes.h"

#include "llvm/ADT/StringMap.h"

namespace prev::typed {

/// Source types are equal by structure and IR records by name, so equal source
/// types may get different IR types. They always get the same layout, and a
/// `prev.cast` goes between pointers to them.
class TypeLowering {
public:
  TypeLowering(mlir::MLIRContext *context, bool hasBytes)
      : context(context), hasBytes(hasBytes) {}

  /// Returns a type in which every record is complete. Void gives `none`.
  mlir::Type lower(ast::Type *type);

  /// Returns the type of an atomic kind, or for `Pointer` that of a string.
  mlir::Type lower(ast::Type::Kind kind);

  /// Returns the type of the storage that holds a lowered type.
  mlir::Type getStorage(mlir::Type type) const;
  mlir::Type lowerStorage(ast::Type *type) { return getStorage(lower(type)); }

private:
  mlir::Type declare(ast::Type *type);
  mlir::Type declarePointer(ast::Type *pointer);
  mlir::Type declareSignature(ast::FunctionType *function);
  RecordType declareRecord(ast::RecordType *record);
  void complete(ast::Type *type);

  mlir::MLIRContext *context;
  bool hasBytes;
  llvm::DenseMap<ast::Type *, mlir::Type> types;
  llvm::SmallVector<ast::Type *> openPointers;
  llvm::SmallVector<ast::RecordType *> incomplete;
  llvm::StringMap<unsigned> nameCounts;
};

} // namespace prev::typed

#endif // PREV_FRONTEND_TYPED_TYPELOWERING_H
