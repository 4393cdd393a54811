//===- ASTBuilder.h - From PREV'19 parse trees to the AST -------*- C++ -*-===//

#ifndef PREV_FRONTEND_PREV19_ASTBUILDER_H
#define PREV_FRONTEND_PREV19_ASTBUILDER_H

#include "Frontend/AST.h"

#include <Prev19Parser.h>

namespace prev {

inline Span getSpan(antlr4::Token *token) {
  return {token->getStartIndex(), token->getStopIndex() + 1};
}

/// Returns the tree of one top-level declaration, which does not refer to the
/// parse tree.
ast::Decl *buildDeclaration(grammar::Prev19Parser::DeclarationContext *tree,
                            llvm::StringRef text, ast::Program &program,
                            Reporter &reporter);

} // namespace prev

#endif // PREV_FRONTEND_PREV19_ASTBUILDER_H
