//===- ASTPrinter.h - Types and trees as text -------------------*- C++ -*-===//

#ifndef PREV_FRONTEND_ASTPRINTER_H
#define PREV_FRONTEND_ASTPRINTER_H

#include "Frontend/AST.h"

namespace prev {

/// Returns a type as it would be written.
std::string spell(ast::Type *type, Language language);

/// Returns a type for a message: quoted, and with what a name stands for.
std::string describe(ast::Type *type, Language language);

/// Prints a checked program, a node on each line.
void printProgram(const ast::Program &program, const SourceFile &source,
                  Language language, llvm::raw_ostream &os);

} // namespace prev

#endif // PREV_FRONTEND_ASTPRINTER_H
