//===- ASTPrinter.h - Types and trees as text -------------------*- C++ -*-===//

#ifndef PREV_FRONTEND_TYPED_ASTPRINTER_H
#define PREV_FRONTEND_TYPED_ASTPRINTER_H

#include "Frontend/Typed/AST.h"

namespace prev::typed {

/// Returns a type as it would be written.
std::string spell(ast::Type *type, const Notation &notation);

/// Returns a type for a message: quoted, and with what a name stands for.
std::string describe(ast::Type *type, const Notation &notation);

/// Prints a checked program, a node on each line.
void printProgram(const ast::Program &program, const SourceFile &source,
                  const Notation &notation, llvm::raw_ostream &os);

} // namespace prev::typed

#endif // PREV_FRONTEND_TYPED_ASTPRINTER_H
