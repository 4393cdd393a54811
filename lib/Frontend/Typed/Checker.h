//===- Checker.h - The typing and lvalue rules ------------------*- C++ -*-===//
//
// Each `infer` applies the rule for one kind of expression and returns its
// type. A null type stands for an error that has been reported already.
//
//===----------------------------------------------------------------------===//

#ifndef PREV_FRONTEND_TYPED_CHECKER_H
#define PREV_FRONTEND_TYPED_CHECKER_H

#include "Frontend/Typed/ASTPrinter.h"
#include "Frontend/Typed/Layout.h"
#include "Frontend/Typed/TypeEquality.h"

namespace prev::typed {

using Kind = ast::Type::Kind;

/// The types that a rule allows, and what a message calls them.
struct Allowed {
  llvm::ArrayRef<Kind> kinds;
  llvm::StringRef words;
};

inline constexpr Kind kScalarKinds[] = {Kind::Bool, Kind::Char, Kind::Int,
                                        Kind::Pointer, Kind::Function};
inline constexpr Kind kResultKinds[] = {Kind::Void,    Kind::Bool,
                                        Kind::Char,    Kind::Int,
                                        Kind::Pointer, Kind::Function};
inline constexpr Kind kOrderedKinds[] = {Kind::Char, Kind::Int, Kind::Pointer};
inline constexpr Kind kNumberKinds[] = {Kind::Char, Kind::Int};
inline constexpr Kind kBoolKind[] = {Kind::Bool};
inline constexpr Kind kIntKind[] = {Kind::Int};
inline constexpr Kind kPointerKind[] = {Kind::Pointer};
inline constexpr Kind kFunctionKind[] = {Kind::Function};
inline constexpr Kind kArrayKind[] = {Kind::Array};
inline constexpr Kind kRecordKind[] = {Kind::Record};

inline constexpr Allowed kScalar = {kScalarKinds,
                                    "a bool, char, int or pointer"};
inline constexpr Allowed kResult = {kResultKinds,
                                    "void, a bool, char, int or pointer"};
inline constexpr Allowed kScalarOrFunction = {
    kScalarKinds, "a bool, char, int, pointer or function"};
inline constexpr Allowed kResultOrFunction = {
    kResultKinds, "void, a bool, char, int, pointer or function"};
inline constexpr Allowed kOrdered = {kOrderedKinds, "a char, int or pointer"};
inline constexpr Allowed kNumber = {kNumberKinds, "a char or an int"};
inline constexpr Allowed kBool = {kBoolKind, "a bool"};
inline constexpr Allowed kInt = {kIntKind, "an int"};
inline constexpr Allowed kPointer = {kPointerKind, "a pointer"};
inline constexpr Allowed kFunction = {kFunctionKind, "a function"};
inline constexpr Allowed kArray = {kArrayKind, "an array"};
inline constexpr Allowed kRecord = {kRecordKind, "a record"};

class Checker {
public:
  Checker(ast::Program &program, Reporter &reporter)
      : program(program), definition(program.definition),
        notation(definition.notation), reporter(reporter),
        scalar(definition.hasFunctionValues ? kScalarOrFunction : kScalar),
        scalarOrVoid(definition.hasFunctionValues ? kResultOrFunction
                                                  : kResult),
        exact(definition.ignoresComponentNames
                  ? TypeEquality::ComponentNames::Ignored
                  : TypeEquality::ComponentNames::Count) {}

  void checkProgram();

private:
  // CheckDeclarations.cpp
  void check(ast::Decl *decl);
  void checkWritten(ast::Type *type);
  void checkFunction(ast::FunDecl *function);
  void bindToRuntime(ast::FunDecl *function);
  void checkResult(ast::Expr *value, Rule rule);
  bool checkParameter(ast::VarDecl *parameter);

  // CheckStatements.cpp
  void check(ast::Block block);
  void checkStatement(ast::Expr *expr);
  void checkCondition(ast::Expr *condition, Rule rule);
  void checkAssignment(ast::AssignStmt *assign);

  // CheckExpressions.cpp
  ast::Type *check(ast::Expr *expr);
  ast::Type *infer(ast::LiteralExpr *literal) {
    return getType(literal->typeKind);
  }
  ast::Type *infer(ast::StringExpr *) { return pointerTo(getType(Kind::Char)); }
  ast::Type *infer(ast::NameExpr *use);
  ast::Type *infer(ast::UnaryExpr *unary);
  ast::Type *infer(ast::BinaryExpr *binary);
  ast::Type *infer(ast::IndexExpr *element);
  ast::Type *infer(ast::SelectExpr *select);
  ast::Type *infer(ast::NewExpr *allocation);
  ast::Type *infer(ast::DelExpr *del);
  ast::Type *infer(ast::SizeOfExpr *size);
  ast::Type *infer(ast::CastExpr *conversion);
  ast::Type *infer(ast::ParenExpr *paren) { return check(paren->inner); }
  ast::Type *infer(ast::CompoundExpr *compound);
  ast::Type *infer(ast::SequenceExpr *sequence);
  ast::Type *inferFreeCast(ast::CastExpr *conversion);
  ast::Type *inferOperator(ast::BinaryExpr *binary);
  ast::Type *inferTarget(ast::UnaryExpr *deref);

  // CheckCalls.cpp
  ast::FunctionType *getValueType(ast::FunDecl *function);
  ast::Type *infer(ast::CallExpr *call);
  void checkArguments(ast::CallExpr *call, ast::FunctionType *type);

  // Checker.cpp
  Reporter &reject(Rule rule, Span span, const llvm::Twine &text) {
    return reporter.error(span, text).rule(definition.getNumber(rule));
  }
  static bool isNull(ast::Expr *expr);
  /// Returns the statement that a void expression of PREV'26 is, or null.
  static ast::Stmt *getOnlyStatement(ast::Expr *expr);
  bool require(ast::Type *type, Span span, const llvm::Twine &what,
               Allowed allowed, Rule rule);
  bool require(ast::Expr *expr, const llvm::Twine &what, Allowed allowed,
               Rule rule) {
    return require(check(expr), expr->span, what, allowed, rule);
  }
  bool isLvalue(ast::Expr *expr) const;
  bool requireLvalue(ast::Expr *expr, const llvm::Twine &action,
                     std::optional<Rule> rule = std::nullopt);
  bool requireSize(ast::Type *type, Span span) {
    return checkSize(type, span, reporter);
  }
  std::string suggestConversion(ast::Expr *value, ast::Type *wanted) const;
  bool requireSame(ast::Expr *value, ast::Type *b, Span span, Rule rule,
                   llvm::function_ref<std::string()> describeMismatch);

  std::string describe(ast::Type *type) const {
    return typed::describe(type, notation);
  }

  /// Returns an atomic type, or for `Pointer` the type of null.
  ast::Type *getType(Kind kind) {
    return kind == Kind::Pointer ? pointerTo(getType(Kind::Void))
                                 : program.create<ast::Type>(kind, Span());
  }
  ast::Type *pointerTo(ast::Type *pointee) {
    return program.create<ast::PointerType>(Span(), pointee);
  }

  ast::Program &program;
  const Definition &definition;
  const Notation &notation;
  Reporter &reporter;
  ast::FunDecl *currentFunction = nullptr;
  Allowed scalar, scalarOrVoid;
  TypeEquality exact;
  TypeEquality nameless{TypeEquality::ComponentNames::Ignored};
};

} // namespace prev::typed

#endif // PREV_FRONTEND_TYPED_CHECKER_H
