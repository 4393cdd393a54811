//===- Phases.h - The steps from a syntax tree to IR ------------*- C++ -*-===//
//
// In the order in which they run, after the language's parser. Each step before
// IR generation goes on after an error, and after those of the steps before it.
//
//===----------------------------------------------------------------------===//

#ifndef PREV_FRONTEND_TYPED_PHASES_H
#define PREV_FRONTEND_TYPED_PHASES_H

#include "Frontend/Reader.h"
#include "Frontend/Typed/AST.h"

namespace prev::typed {

/// Binds each name to its declaration, and finds what functions capture.
void resolveNames(ast::Program &program, Reporter &reporter);

/// Checks that each written type has a finite size, and follows type names.
void checkLayout(ast::Program &program, Reporter &reporter);

/// Gives each expression its type, and applies the typing and lvalue rules.
void checkTypes(ast::Program &program, Reporter &reporter);

/// Tells an editor of a checked program, which may have errors.
Index indexProgram(const ast::Program &program);

/// Fills `module` from a program that has no errors.
void generateIR(ast::Program &program, const SourceFile &source,
                const FrontendOptions &options, mlir::ModuleOp module);

/// Returns a reader that runs all of these.
std::unique_ptr<Reader> createReader(const Definition &definition,
                                     const SourceFile &source,
                                     const FrontendOptions &options);

} // namespace prev::typed

#endif // PREV_FRONTEND_TYPED_PHASES_H
