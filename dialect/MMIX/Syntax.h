//===- Syntax.h - Values with their registers, as text ----------*- C++ -*-===//

#ifndef PREV_DIALECT_MMIX_SYNTAX_H
#define PREV_DIALECT_MMIX_SYNTAX_H

#include "mlir/IR/OpImplementation.h"

namespace prev::mmix {

using ParsedValue = mlir::OpAsmParser::UnresolvedOperand;

/// `%a`, `%a:r3` or `%a:s16`.
mlir::ParseResult parseUse(mlir::OpAsmParser &parser, ParsedValue &value,
                           mlir::Type &type);
void printUse(mlir::OpAsmPrinter &printer, mlir::Operation *op,
              mlir::Value value, mlir::Type type);

mlir::OptionalParseResult parseOptionalUse(mlir::OpAsmParser &parser,
                                           std::optional<ParsedValue> &value,
                                           mlir::Type &type);
inline void printOptionalUse(mlir::OpAsmPrinter &printer, mlir::Operation *op,
                             mlir::Value value, mlir::Type type) {
  printUse(printer, op, value, type);
}

/// Any number of uses, with commas between them.
mlir::ParseResult parseUses(mlir::OpAsmParser &parser,
                            llvm::SmallVectorImpl<ParsedValue> &values,
                            llvm::SmallVectorImpl<mlir::Type> &types);
void printUses(mlir::OpAsmPrinter &printer, mlir::Operation *op,
               mlir::ValueRange values, mlir::TypeRange types);

/// A use, or a number.
mlir::ParseResult parseZ(mlir::OpAsmParser &parser,
                         std::optional<ParsedValue> &value, mlir::Type &type,
                         mlir::IntegerAttr &immediate);
void printZ(mlir::OpAsmPrinter &printer, mlir::Operation *op, mlir::Value value,
            mlir::Type type, mlir::IntegerAttr immediate);

/// Nothing, `-> r3` or `-> s16`.
mlir::ParseResult parseDefinition(mlir::OpAsmParser &parser, mlir::Type &type);
void printDefinition(mlir::OpAsmPrinter &printer, mlir::Operation *op,
                     mlir::Type type);

} // namespace prev::mmix

#endif // PREV_DIALECT_MMIX_SYNTAX_H
