//===- CustomDirectives.h - Pieces of the ops' syntax -----------*- C++ -*-===//

#ifndef PREV_DIALECT_CUSTOMDIRECTIVES_H
#define PREV_DIALECT_CUSTOMDIRECTIVES_H

#include "mlir/IR/OpImplementation.h"

namespace prev {

/// A pointer type, written as the type that it points to.
mlir::ParseResult parsePointee(mlir::OpAsmParser &parser, mlir::Type &pointer);
void printPointee(mlir::OpAsmPrinter &printer, mlir::Operation *op,
                  mlir::Type pointer);

/// The name of a nested function or of a block, written like a symbol.
mlir::ParseResult parseScopedName(mlir::OpAsmParser &parser,
                                  mlir::StringAttr &name);
void printScopedName(mlir::OpAsmPrinter &printer, mlir::Operation *op,
                     mlir::StringAttr name);

/// A region whose `prev.yield` need not be written.
mlir::ParseResult parseLoopBody(mlir::OpAsmParser &parser, mlir::Region &body);
void printLoopBody(mlir::OpAsmPrinter &printer, mlir::Operation *op,
                   mlir::Region &body);

/// A string, or an `i64` without its type.
mlir::ParseResult parseContents(mlir::OpAsmParser &parser,
                                mlir::Attribute &contents);
void printContents(mlir::OpAsmPrinter &printer, mlir::Operation *op,
                   mlir::Attribute contents);

/// The type of a call through a pointer, written as the function's.
mlir::ParseResult parseSignature(mlir::OpAsmParser &parser, mlir::Type &callee,
                                 llvm::SmallVectorImpl<mlir::Type> &arguments,
                                 llvm::SmallVectorImpl<mlir::Type> &results);
void printSignature(mlir::OpAsmPrinter &printer, mlir::Operation *op,
                    mlir::Type callee, mlir::TypeRange arguments,
                    mlir::TypeRange results);

} // namespace prev

#endif // PREV_DIALECT_CUSTOMDIRECTIVES_H
