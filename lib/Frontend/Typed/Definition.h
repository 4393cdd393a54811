//===- Definition.h - How the typed languages differ ------------*- C++ -*-===//

#ifndef PREV_FRONTEND_TYPED_DEFINITION_H
#define PREV_FRONTEND_TYPED_DEFINITION_H

#include "Frontend/Reporter.h"

namespace prev::ast {
class Program;
} // namespace prev::ast

namespace prev::typed {

/// The typing rules, which the definitions number differently.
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

/// How a language writes things, for messages. Each is a pattern for `formatv`.
struct Notation {
  /// Of the pointee; the length and the element; the list of components.
  const char *pointerType, *arrayType, *recordType;
  /// Of the name, with its parameters if it has any, and the type.
  const char *typeDeclaration, *variableDeclaration, *functionHead;
  /// Of a function's head.
  const char *bodilessFunction;
  /// Of a pointer type.
  const char *typedNull;
  /// Of an lvalue.
  const char *address;
  /// Of the name of a component, which is reached through a pointer `p`.
  const char *componentThroughPointer;
  bool writesRuntimeInLowerCase;
};

/// All that the shared phases know of a language. They never ask which it is.
struct Definition {
  /// Returns nothing if the language's definition has no number for the rule.
  llvm::StringRef getNumber(Rule rule) const;
  /// If `word` is from C or from a sister language, says what to write instead.
  llvm::StringRef explainForeignWord(llvm::StringRef word) const;

  /// Adds the declarations in `text` to `program`, but for any that a syntax
  /// error has spoilt.
  void (*parse)(llvm::StringRef text, ast::Program &program,
                Reporter &reporter);
  Notation notation;
  llvm::ArrayRef<std::pair<Rule, llvm::StringLiteral>> ruleNumbers;
  llvm::ArrayRef<std::pair<llvm::StringLiteral, llvm::StringLiteral>>
      foreignWords;

  bool computesOnChars;
  /// An expression of any type may stand as a statement.
  bool discardsValues;
  bool followsVoidPointers;
};

} // namespace prev::typed

#endif // PREV_FRONTEND_TYPED_DEFINITION_H
