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
  PointerType,
  FunctionType,
  Unary,
  Logic,
  Arithmetic,
  Equality,
  Order,
  Pointer,
  Address,
  Heap,
  Element,
  Component,
  Variant,
  Call,
  SizeOf,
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
  /// Of the list of parameters' types, and the result.
  const char *functionType = nullptr;
};

/// All that the shared phases know of a language. They never ask which it is.
struct Definition {
  using Parse = void (*)(llvm::StringRef text, ast::Program &program,
                         Reporter &reporter);
  using RuleNumbers = llvm::ArrayRef<std::pair<Rule, llvm::StringLiteral>>;
  using Hints =
      llvm::ArrayRef<std::pair<llvm::StringLiteral, llvm::StringLiteral>>;

  /// Returns a definition with the rules that PREV'25 and PREV'26 share.
  static constexpr Definition since2025(Parse parse, const Notation &notation,
                                        RuleNumbers ruleNumbers,
                                        Hints foreignWords) {
    Definition definition = {parse,
                             notation,
                             ruleNumbers,
                             foreignWords,
                             /*computesOnChars=*/false,
                             /*discardsValues=*/true,
                             /*followsVoidPointers=*/false};
    definition.hasBytes = true;
    definition.hasFunctionValues = true;
    definition.castsLvalues = true;
    definition.ordersAllScalars = true;
    definition.isStrictOnAddresses = true;
    return definition;
  }

  /// Returns nothing if the language's definition has no number for the rule.
  llvm::StringRef getNumber(Rule rule) const;
  /// If `word` is from C or from a sister language, says what to write instead.
  llvm::StringRef explainForeignWord(llvm::StringRef word) const;

  /// Adds the declarations in `text` to `program`, but for any that a syntax
  /// error has spoilt.
  Parse parse;
  Notation notation;
  RuleNumbers ruleNumbers;
  Hints foreignWords;

  bool computesOnChars;
  /// An expression of any type may stand as a statement.
  bool discardsValues;
  bool followsVoidPointers;

  /// A char or a bool takes one byte, and memory is little-endian.
  bool hasBytes = false;
  bool hasFunctionValues = false;
  /// A cast may be between any two types, and is an lvalue if its operand is.
  bool castsLvalues = false;
  /// Any two values that can be equal can also be ordered.
  bool ordersAllScalars = false;
  /// Only an lvalue has elements and components, nothing points to void, and no
  /// constant is followed.
  bool isStrictOnAddresses = false;

  bool returnsOnlyScalars = false;
  bool ignoresComponentNames = false;
  bool forbidsLeadingZeros = false;
  /// A body has no closing token, so a syntax error may cut off its value.
  bool hasOpenBodies = false;
};

} // namespace prev::typed

#endif // PREV_FRONTEND_TYPED_DEFINITION_H
