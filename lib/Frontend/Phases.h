//===- Phases.h - The steps from a syntax tree to IR ------------*- C++ -*-===//
//
// In the order in which they run. Each step before IR generation goes on after
// an error, and after the errors of the steps before it.
//
//===----------------------------------------------------------------------===//

#ifndef PREV_FRONTEND_PHASES_H
#define PREV_FRONTEND_PHASES_H

#include "Frontend/AST.h"

namespace prev {

/// These add the declarations in `text` to `program`, but for any that a syntax
/// error has spoilt.
void parsePrev19(llvm::StringRef text, ast::Program &program,
                 Reporter &reporter);
void parseLang24(llvm::StringRef text, ast::Program &program,
                 Reporter &reporter);

/// Binds each name to its declaration, and finds what functions capture.
void resolveNames(ast::Program &program, Reporter &reporter);

/// Checks that each written type has a finite size, and follows type names.
void checkLayout(ast::Program &program, Reporter &reporter);

/// Gives each expression its type, and applies the typing and lvalue rules.
void checkTypes(ast::Program &program, Reporter &reporter);

/// Runs all the steps above, for the reporter's language.
void analyseProgram(llvm::StringRef text, ast::Program &program,
                    Reporter &reporter);

/// Fills `module` from a program that has no errors.
void generateIR(ast::Program &program, const SourceFile &source,
                const FrontendOptions &options, mlir::ModuleOp module);

} // namespace prev

#endif // PREV_FRONTEND_PHASES_H
