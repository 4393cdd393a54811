//===- TypeEquality.h - Structural equality of types ------------*- C++ -*-===//

#ifndef PREV_FRONTEND_TYPED_TYPEEQUALITY_H
#define PREV_FRONTEND_TYPED_TYPEEQUALITY_H

#include "Frontend/Typed/AST.h"

#include "llvm/ADT/DenseMap.h"
#include "llvm/ADT/DenseSet.h"

namespace prev::typed {

/// Decides whether two types unfold to the same tree, which may be infinite.
///
/// This is Hopcroft and Karp's test for automata: assume that the two are
/// equal, merge them, and go on to their parts. Merges that held are kept for
/// later questions, so a program's comparisons take near-linear time together.
class TypeEquality {
public:
  enum class ComponentNames { Count, Ignored };

  explicit TypeEquality(ComponentNames names) : names(names) {}

  bool areEqual(ast::Type *a, ast::Type *b);

private:
  using TypePair = std::pair<ast::Type *, ast::Type *>;

  bool merge(TypePair types);
  bool compareOutermost(ast::Type *a, ast::Type *b,
                        llvm::SmallVectorImpl<TypePair> &parts) const;
  ast::Type *findLeader(ast::Type *type);
  void setParent(ast::Type *type, ast::Type *parent);

  ComponentNames names;
  llvm::DenseMap<ast::Type *, ast::Type *> parents;
  /// The parents to put back if the current question ends in a mismatch.
  llvm::SmallVector<TypePair> undoLog;
  llvm::DenseSet<TypePair> knownUnequal;
};

} // namespace prev::typed

#endif // PREV_FRONTEND_TYPED_TYPEEQUALITY_H
