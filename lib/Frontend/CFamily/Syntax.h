//===- Syntax.h - The tree of ±C and KernelC --------------------*- C++ -*-===//
//
// These languages have no types to record, so one kind of node serves.
//
//===----------------------------------------------------------------------===//

#ifndef PREV_FRONTEND_CFAMILY_SYNTAX_H
#define PREV_FRONTEND_CFAMILY_SYNTAX_H

#include "Frontend/CFamily/SplicedSource.h"

#include "llvm/ADT/StringSet.h"
#include "llvm/Support/Allocator.h"

namespace prev::cfamily {

/// Each comment gives a node's word, and then its children.
enum class Kind : uint8_t {
  Number,      // the literal as written
  String,      // its bytes
  Name,        // the name
  Call,        // the callee; the arguments
  Prefix,      // the operator; the operand
  Postfix,     // the operator; the operand
  Binary,      // the operator; left, right
  Assign,      // the operator; target, value
  Conditional, // "?"; condition, then, else
  Index,       // "["; base, index

  // Any expression is a statement too.
  Empty,
  Block,       // the statements
  Declaration, // Variables
  Variable,    // the name; [initial value]
  Function,    // the name; a Declaration of the parameters, a Block
  If,          // condition, then, [else]
  While,       // condition, body
  DoWhile,     // body, condition
  For,         // start, condition, step, body
  Switch,      // operand, Cases, [Default]
  Case,        // the label; the statements
  Default,     // the statements
  Try,         // body, Catches, [Finally]
  Catch,       // the exception; body, [Variable]
  Finally,     // body
  Throw,       // the exception; [payload]
  Return,      // [value]
  Break,
  Continue
};

struct Node {
  /// Returns true for this kind of node with this word.
  bool is(Kind otherKind, llvm::StringRef otherWord) const {
    return kind == otherKind && word == otherWord;
  }
  Node *operator[](size_t index) const { return children[index]; }
  /// Returns null if an optional child is absent.
  Node *find(size_t index) const {
    return index < children.size() ? children[index] : nullptr;
  }

  Kind kind;
  Span span;
  llvm::StringRef word;
  Span wordSpan;
  llvm::ArrayRef<Node *> children;
  unsigned height;

  /// Of a Number or a Case. It is absent if it does not fit in 64 bits.
  std::optional<int64_t> value = std::nullopt;
  /// Of a Function.
  bool isVariadic = false;
  bool isVoid = false;
};

/// Owns the nodes of a program.
struct Tree {
  void print(const SplicedSource &source, llvm::raw_ostream &os) const;

  llvm::BumpPtrAllocator allocator;
  std::vector<Node *> topLevel;
  /// The names in text that a syntax error has spoilt, which it may declare.
  llvm::StringSet<> lostNames;
};

} // namespace prev::cfamily

#endif // PREV_FRONTEND_CFAMILY_SYNTAX_H
