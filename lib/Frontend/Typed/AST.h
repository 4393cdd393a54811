//===- AST.h - The typed syntax tree ----------------------------*- C++ -*-===//
//
// The tree says nothing about a language's spelling, so that grammars can share
// it. A parser sets the members that constructors take; the comment on each
// other member names the phase that fills it in.
//
// A type as written is also the type of an expression, so messages can show the
// user's own names. After an error a type may be null, which suits every use.
//
//===----------------------------------------------------------------------===//

#ifndef PREV_FRONTEND_TYPED_AST_H
#define PREV_FRONTEND_TYPED_AST_H

#include "Frontend/Typed/Definition.h"

#include "llvm/ADT/ArrayRef.h"
#include "llvm/ADT/DenseSet.h"
#include "llvm/ADT/SmallVector.h"
#include "llvm/ADT/StringRef.h"
#include "llvm/Support/Allocator.h"
#include "llvm/Support/Casting.h"

#include <optional>

namespace prev::typed {
struct RuntimeFunction;
} // namespace prev::typed

namespace prev::ast {

using llvm::ArrayRef;
using llvm::StringRef;

struct Expr;
struct FunDecl;
struct TypeDecl;

/// Gives a node its kind, and LLVM's `isa` and `cast`.
template <typename Family, typename Family::Kind NodeKind>
struct Node : Family {
  template <typename... Args>
  explicit Node(Args... args) : Family(NodeKind, args...) {}
  static bool classof(const Family *node) { return node->kind == NodeKind; }
};

//===----------------------------------------------------------------------===//
// Types
//===----------------------------------------------------------------------===//

struct Type {
  enum class Kind {
    Void,
    Bool,
    Char,
    Int,
    Pointer,
    Array,
    Record,
    Function,
    Named
  };

  Type(Kind kind, Span span) : kind(kind), span(span) {}

  Kind kind;
  Span span;
  /// In bytes, once the layout has been checked. It saturates.
  uint64_t size = 0;
};

struct PointerType : Node<Type, Type::Kind::Pointer> {
  PointerType(Span span, Type *pointee) : Node(span), pointee(pointee) {}
  Type *pointee;
};

struct ArrayType : Node<Type, Type::Kind::Array> {
  ArrayType(Span span, int64_t length, Type *element)
      : Node(span), length(length), element(element) {}
  /// Zero after an error, which suits every length.
  int64_t length;
  Type *element;
};

struct Component {
  Name name;
  Type *type;
};

struct RecordType : Node<Type, Type::Kind::Record> {
  RecordType(Span span, ArrayRef<Component> components, bool isUnion = false)
      : Node(span), components(components), isUnion(isUnion) {}
  ArrayRef<Component> components;
  bool isUnion;
  /// Resolver: the name of the declaration in which the record is written.
  StringRef owner;
};

struct FunctionType : Node<Type, Type::Kind::Function> {
  FunctionType(Span span, ArrayRef<Type *> parameters, Type *result)
      : Node(span), parameters(parameters), result(result) {}
  ArrayRef<Type *> parameters;
  Type *result;
};

struct NamedType : Node<Type, Type::Kind::Named> {
  explicit NamedType(Name name) : Node(name.span), name(name) {}
  Name name;
  /// Resolver.
  TypeDecl *decl = nullptr;
  /// Layout: the type at the end of the chain of names.
  Type *structure = nullptr;
};

/// Looks through type names.
inline Type *getStructure(Type *type) {
  auto *named = llvm::dyn_cast_if_present<NamedType>(type);
  return named ? named->structure : type;
}

/// Returns the structure of `type` if it is a `T`, or else null.
template <typename T>
T *getAs(Type *type) {
  return llvm::dyn_cast_if_present<T>(getStructure(type));
}

/// Returns true if the structure of `type` is known, and of one of `kinds`.
inline bool isOneOf(Type *type, ArrayRef<Type::Kind> kinds) {
  type = getStructure(type);
  return type && llvm::is_contained(kinds, type->kind);
}

inline bool isVoid(Type *type) { return isOneOf(type, Type::Kind::Void); }

inline bool isAggregate(Type *type) {
  return isOneOf(type, {Type::Kind::Array, Type::Kind::Record});
}

//===----------------------------------------------------------------------===//
// Declarations
//===----------------------------------------------------------------------===//

struct Decl {
  enum class Kind { Type, Var, Fun };

  Decl(Kind kind, Name name, Type *type) : kind(kind), name(name), type(type) {}

  Kind kind;
  Name name;
  /// What a type name stands for, a variable holds, or a function returns.
  Type *type;
  /// Resolver: how many functions the declaration is inside.
  unsigned depth = 0;
};

struct TypeDecl : Node<Decl, Decl::Kind::Type> {
  TypeDecl(Name name, Type *type) : Node(name, type) {}
};

/// A variable or a parameter.
struct VarDecl : Node<Decl, Decl::Kind::Var> {
  VarDecl(Name name, Type *type, bool isReference = false)
      : Node(name, type), isReference(isReference) {}
  /// A parameter that stands for its argument, and not for a copy of it.
  bool isReference;
  /// Resolver.
  bool isUsed = false;
};

struct FunDecl : Node<Decl, Decl::Kind::Fun> {
  FunDecl(Name name, ArrayRef<VarDecl *> parameters, Type *result, Expr *body)
      : Node(name, result), parameters(parameters), body(body) {}
  ArrayRef<VarDecl *> parameters;
  /// Null for a function of the runtime or of C.
  Expr *body;
  /// Resolver: the variables of enclosing functions that the body mentions.
  ArrayRef<VarDecl *> captures;
  /// Resolver: a nested function that is a value, or that such a one calls. It
  /// needs no variable of an enclosing function, and can stand at top level.
  bool standsAlone = false;
  /// Checker: the type of its name as a value, once that is needed.
  FunctionType *valueType = nullptr;
  /// Checker: what a function without a body binds to, unless it is C's.
  const typed::RuntimeFunction *runtime = nullptr;
};

//===----------------------------------------------------------------------===//
// Statements
//===----------------------------------------------------------------------===//

struct Stmt {
  enum class Kind { Expr, Assign, If, While, Return, Sequence };

  Stmt(Kind kind, Span span) : kind(kind), span(span) {}

  Kind kind;
  Span span;
};

using Block = ArrayRef<Stmt *>;

struct ExprStmt : Node<Stmt, Stmt::Kind::Expr> {
  ExprStmt(Span span, Expr *expr) : Node(span), expr(expr) {}
  Expr *expr;
};

struct AssignStmt : Node<Stmt, Stmt::Kind::Assign> {
  AssignStmt(Span span, Expr *target, Expr *value)
      : Node(span), target(target), value(value) {}
  Expr *target;
  Expr *value;
};

struct IfStmt : Node<Stmt, Stmt::Kind::If> {
  IfStmt(Span span, Expr *condition, Block thenBlock, Block elseBlock)
      : Node(span), condition(condition), thenBlock(thenBlock),
        elseBlock(elseBlock) {}
  Expr *condition;
  Block thenBlock;
  Block elseBlock;
};

struct WhileStmt : Node<Stmt, Stmt::Kind::While> {
  WhileStmt(Span span, Expr *condition, Block body)
      : Node(span), condition(condition), body(body) {}
  Expr *condition;
  Block body;
};

struct ReturnStmt : Node<Stmt, Stmt::Kind::Return> {
  ReturnStmt(Span span, Expr *value) : Node(span), value(value) {}
  Expr *value;
};

/// Statements in braces, which are no scope.
struct SequenceStmt : Node<Stmt, Stmt::Kind::Sequence> {
  SequenceStmt(Span span, Block body) : Node(span), body(body) {}
  Block body;
};

//===----------------------------------------------------------------------===//
// Expressions
//===----------------------------------------------------------------------===//

struct Expr {
  enum class Kind {
    Literal,
    String,
    Name,
    Call,
    Unary,
    Binary,
    Index,
    Select,
    New,
    Del,
    SizeOf,
    Cast,
    Paren,
    Sequence,
    Compound
  };

  Expr(Kind kind, Span span) : kind(kind), span(span) {}

  Kind kind;
  Span span;
  /// Checker.
  Type *type = nullptr;
};

/// A constant of an atomic type, or, if its kind is `Pointer`, null.
struct LiteralExpr : Node<Expr, Expr::Kind::Literal> {
  LiteralExpr(Span span, Type::Kind typeKind, int64_t value)
      : Node(span), typeKind(typeKind), value(value) {}
  Type::Kind typeKind;
  int64_t value;
};

struct StringExpr : Node<Expr, Expr::Kind::String> {
  StringExpr(Span span, StringRef text) : Node(span), text(text) {}
  StringRef text;
};

/// An empty name stands for an expression with a syntax error.
struct NameExpr : Node<Expr, Expr::Kind::Name> {
  explicit NameExpr(Name name) : Node(name.span), name(name) {}
  Name name;
  /// Resolver: one of these.
  VarDecl *decl = nullptr;
  FunDecl *function = nullptr;
};

struct CallExpr : Node<Expr, Expr::Kind::Call> {
  CallExpr(Span span, Name name, ArrayRef<Expr *> arguments)
      : Node(span), name(name), arguments(arguments) {}
  CallExpr(Span span, Expr *function, ArrayRef<Expr *> arguments)
      : Node(span), function(function), arguments(arguments) {}
  /// What is called is a name, or else any expression.
  Name name;
  Expr *function = nullptr;
  ArrayRef<Expr *> arguments;
  /// Resolver, which also turns an expression that names a function into a
  /// name.
  FunDecl *callee = nullptr;
};

struct UnaryExpr : Node<Expr, Expr::Kind::Unary> {
  enum class Op { Not, Plus, Minus, AddressOf, Deref };

  UnaryExpr(Span span, Op op, Name symbol, Expr *operand)
      : Node(span), op(op), symbol(symbol), operand(operand) {}
  Op op;
  Name symbol;
  Expr *operand;
};

struct BinaryExpr : Node<Expr, Expr::Kind::Binary> {
  enum class Op {
    Or,
    Xor,
    And,
    Eq,
    Ne,
    Lt,
    Le,
    Gt,
    Ge,
    Add,
    Sub,
    Mul,
    Div,
    Rem
  };

  BinaryExpr(Op op, Name symbol, Expr *lhs, Expr *rhs)
      : Node(Span{lhs->span.begin, rhs->span.end}), op(op), symbol(symbol),
        lhs(lhs), rhs(rhs) {}

  /// Returns the operations of `a + b + c …`, innermost first. Such a chain is
  /// as deep as it is long, so no phase may recurse along it.
  llvm::SmallVector<BinaryExpr *> getChain() {
    llvm::SmallVector<BinaryExpr *> chain;
    for (auto *link = this; link; link = llvm::dyn_cast<BinaryExpr>(link->lhs))
      chain.push_back(link);
    std::reverse(chain.begin(), chain.end());
    return chain;
  }

  Op op;
  Name symbol;
  Expr *lhs;
  Expr *rhs;
};

struct IndexExpr : Node<Expr, Expr::Kind::Index> {
  IndexExpr(Span span, Expr *array, Expr *index)
      : Node(span), array(array), index(index) {}
  Expr *array;
  Expr *index;
};

struct SelectExpr : Node<Expr, Expr::Kind::Select> {
  SelectExpr(Span span, Expr *record, Name component)
      : Node(span), record(record), component(component) {}
  Expr *record;
  Name component;
  /// Checker: the component's place in its record.
  unsigned index = 0;
};

struct NewExpr : Node<Expr, Expr::Kind::New> {
  NewExpr(Span span, Type *allocated) : Node(span), allocated(allocated) {}
  Type *allocated;
};

struct DelExpr : Node<Expr, Expr::Kind::Del> {
  DelExpr(Span span, Expr *pointer) : Node(span), pointer(pointer) {}
  Expr *pointer;
};

struct SizeOfExpr : Node<Expr, Expr::Kind::SizeOf> {
  SizeOfExpr(Span span, Type *measured) : Node(span), measured(measured) {}
  Type *measured;
};

struct CastExpr : Node<Expr, Expr::Kind::Cast> {
  CastExpr(Span span, Expr *operand, Type *target)
      : Node(span), operand(operand), target(target) {}
  Expr *operand;
  Type *target;
};

struct ParenExpr : Node<Expr, Expr::Kind::Paren> {
  ParenExpr(Span span, Expr *inner) : Node(span), inner(inner) {}
  Expr *inner;
};

/// Statements and then a value, which are no scope.
struct SequenceExpr : Node<Expr, Expr::Kind::Sequence> {
  SequenceExpr(Span span, Block body, Expr *result)
      : Node(span), body(body), result(result) {}
  Block body;
  /// Null if the whole is void.
  Expr *result;
};

struct CompoundExpr : Node<Expr, Expr::Kind::Compound> {
  CompoundExpr(Span span, Block body, Expr *result, ArrayRef<Decl *> decls)
      : Node(span), body(body), result(result), decls(decls) {}
  Block body;
  /// Null for the body of a function that gives its result with `return`.
  Expr *result;
  ArrayRef<Decl *> decls;
};

//===----------------------------------------------------------------------===//
// Program
//===----------------------------------------------------------------------===//

/// Owns the nodes of a tree. Their names point into the source text.
class Program {
public:
  explicit Program(const typed::Definition &definition)
      : definition(definition) {}

  template <typename T, typename... Args>
  T *create(Args... args) {
    static_assert(std::is_trivially_destructible_v<T>);
    return new (arena) T(args...);
  }

  template <typename Range>
  auto copy(const Range &items) {
    return ArrayRef<typename Range::value_type>(items).copy(arena);
  }

  void noteMalformed(size_t offset) {
    wellFormedLength = std::min(wellFormedLength, offset);
  }

  const typed::Definition &definition;
  std::vector<Decl *> decls;
  /// Whether syntax errors have cost parts of the tree, and the names that
  /// those parts may have declared. Nothing is said about their uses.
  bool isPartial = false;
  llvm::DenseSet<StringRef> lostNames;
  /// How far the text is free of syntax errors and of foreign symbols.
  size_t wellFormedLength = SIZE_MAX;
  /// Resolver: every type that is written anywhere, each before its parts.
  std::vector<Type *> types;

private:
  llvm::BumpPtrAllocator arena;
};

} // namespace prev::ast

#endif // PREV_FRONTEND_TYPED_AST_H
