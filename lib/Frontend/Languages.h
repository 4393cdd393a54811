//===- Languages.h - How each language words things -------------*- C++ -*-===//

#ifndef PREV_FRONTEND_LANGUAGES_H
#define PREV_FRONTEND_LANGUAGES_H

#include "prev/Frontend/Frontend.h"

namespace prev {

/// The typing rules, which the two definitions number differently.
enum class Rule {
  ArrayType,
  RecordType,
  UnionType,
  Unary,
  Logic,
  Arithmetic,
  Equality,
  Order,
  Pointer,
  Heap,
  Element,
  Component,
  Variant,
  Call,
  Cast,
  Statement,
  Assignment,
  If,
  IfElse,
  While,
  Return,
  Variable,
  Function,
  Body
};

/// Returns nothing if the definition has no number for the rule.
llvm::StringRef getRuleNumber(Language language, Rule rule);

/// If `word` is from C or from the other language, says what to write instead.
llvm::StringRef explainForeignWord(Language language, llvm::StringRef word);

} // namespace prev

#endif // PREV_FRONTEND_LANGUAGES_H
