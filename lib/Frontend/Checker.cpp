//===- Checker.cpp - The typing and lvalue rules --------------------------===//
//
// Each `infer` applies the rule for one kind of expression and returns its
// type. A null type stands for an error that has been reported already.
//
//===----------------------------------------------------------------------===//

#include "Frontend/ASTPrinter.h"
#include "Frontend/CDeclarations.h"
#include "Frontend/Layout.h"
#include "Frontend/Phases.h"
#include "Frontend/RuntimeLibrary.h"
#include "Frontend/Spelling.h"
#include "Frontend/TypeEquality.h"

#include "llvm/ADT/TypeSwitch.h"
#include "llvm/Support/SaveAndRestore.h"

using namespace llvm;
using namespace prev;
using namespace prev::ast;
using Kind = Type::Kind;

namespace {

/// The types that a rule allows, and what a message calls them.
struct Allowed {
  ArrayRef<Kind> kinds;
  StringRef words;
};

constexpr Kind kScalarKinds[] = {Kind::Bool, Kind::Char, Kind::Int,
                                 Kind::Pointer};
constexpr Kind kResultKinds[] = {Kind::Void, Kind::Bool, Kind::Char, Kind::Int,
                                 Kind::Pointer};
constexpr Kind kOrderedKinds[] = {Kind::Char, Kind::Int, Kind::Pointer};
constexpr Kind kNumberKinds[] = {Kind::Char, Kind::Int};
constexpr Kind kBoolKind[] = {Kind::Bool};
constexpr Kind kIntKind[] = {Kind::Int};
constexpr Kind kPointerKind[] = {Kind::Pointer};
constexpr Kind kArrayKind[] = {Kind::Array};
constexpr Kind kRecordKind[] = {Kind::Record};

constexpr Allowed kScalar = {kScalarKinds, "a bool, char, int or pointer"};
constexpr Allowed kResult = {kResultKinds,
                             "void, a bool, char, int or pointer"};
constexpr Allowed kOrdered = {kOrderedKinds, "a char, int or pointer"};
constexpr Allowed kNumber = {kNumberKinds, "a char or an int"};
constexpr Allowed kBool = {kBoolKind, "a bool"};
constexpr Allowed kInt = {kIntKind, "an int"};
constexpr Allowed kPointer = {kPointerKind, "a pointer"};
constexpr Allowed kArray = {kArrayKind, "an array"};
constexpr Allowed kRecord = {kRecordKind, "a record"};

class Checker {
public:
  Checker(Program &program, Reporter &reporter)
      : program(program), reporter(reporter) {}

  void check(Decl *decl);

private:
  void checkFunction(FunDecl *function);
  void bindToRuntime(FunDecl *function);
  void check(Block block);
  void checkResult(Expr *value, Rule rule);
  void checkStatement(Expr *expr);
  void checkAssignment(AssignStmt *assign);
  Type *check(Expr *expr);

  Type *infer(LiteralExpr *literal) { return getType(literal->typeKind); }
  Type *infer(StringExpr *) { return pointerTo(getType(Kind::Char)); }
  Type *infer(NameExpr *use);
  Type *infer(CallExpr *call);
  Type *infer(UnaryExpr *unary);
  Type *infer(BinaryExpr *binary);
  Type *infer(IndexExpr *element);
  Type *infer(SelectExpr *select);
  Type *infer(NewExpr *allocation);
  Type *infer(DelExpr *del);
  Type *infer(SizeOfExpr *size) {
    requireSize(size->measured, size->measured->span);
    return getType(Kind::Int);
  }
  Type *infer(CastExpr *conversion);
  Type *infer(ParenExpr *paren) { return check(paren->inner); }
  Type *infer(CompoundExpr *compound);
  Type *inferOperator(BinaryExpr *binary);
  Type *inferTarget(UnaryExpr *deref);

  bool require(Type *type, Span span, const Twine &what, Allowed allowed,
               Rule rule);
  bool require(Expr *expr, const Twine &what, Allowed allowed, Rule rule) {
    return require(check(expr), expr->span, what, allowed, rule);
  }
  bool requireLvalue(Expr *expr, const Twine &action);
  bool requireSize(Type *type, Span span) {
    return checkSize(type, span, reporter);
  }
  bool checkParameter(VarDecl *parameter);
  std::string suggestConversion(Expr *value, Type *wanted) const;
  bool requireSame(Expr *value, Type *b, Span span, Rule rule,
                   function_ref<std::string()> describeMismatch);

  Language getLanguage() const { return reporter.getLanguage(); }
  bool isLang24() const { return getLanguage() == Language::Lang24; }
  std::string describe(Type *type) const {
    return prev::describe(type, getLanguage());
  }

  /// Returns an atomic type, or for `Pointer` the type of null.
  Type *getType(Kind kind) {
    return kind == Kind::Pointer ? pointerTo(getType(Kind::Void))
                                 : program.create<Type>(kind, Span());
  }
  Type *pointerTo(Type *pointee) {
    return program.create<PointerType>(Span(), pointee);
  }

  Program &program;
  Reporter &reporter;
  FunDecl *currentFunction = nullptr;
  TypeEquality exact{TypeEquality::ComponentNames::Count};
  TypeEquality nameless{TypeEquality::ComponentNames::Ignored};
};

} // namespace

//===----------------------------------------------------------------------===//
// Requirements
//===----------------------------------------------------------------------===//

/// Returns true if `type` is known and allowed.
bool Checker::require(Type *type, Span span, const Twine &what, Allowed allowed,
                      Rule rule) {
  if (isOneOf(type, allowed.kinds))
    return true;
  if (getStructure(type))
    reporter
        .error(span,
               what + " must be " + allowed.words + ", not " + describe(type))
        .rule(rule);
  return false;
}

static bool isLvalue(Expr *expr) {
  return TypeSwitch<Expr *, bool>(expr)
      .Case([](NameExpr *) { return true; })
      .Case([](UnaryExpr *unary) { return unary->op == UnaryExpr::Op::Deref; })
      .Case([](IndexExpr *element) { return isLvalue(element->array); })
      .Case([](SelectExpr *select) { return isLvalue(select->record); })
      .Case([](ParenExpr *paren) { return isLvalue(paren->inner); })
      .Default(false);
}

bool Checker::requireLvalue(Expr *expr, const Twine &action) {
  if (isLvalue(expr))
    return true;
  reporter.error(expr->span,
                 "cannot " + action +
                     " this expression: it is not a variable, the target of a "
                     "pointer, or a part of one");
  return false;
}

static bool isNull(Expr *expr) {
  auto *literal = dyn_cast<LiteralExpr>(expr);
  return literal && literal->typeKind == Kind::Pointer;
}

std::string Checker::suggestConversion(Expr *value, Type *wanted) const {
  auto *pointer = getAs<PointerType>(wanted);
  if (!pointer)
    return "";
  std::string type = spell(wanted, getLanguage());
  if (isNull(value))
    return ", as in " +
           quote(isLang24() ? "<" + type + ">nil" : "(null:" + type + ")");
  if (!isLvalue(value) || !TypeEquality(TypeEquality::ComponentNames::Count)
                               .areEqual(value->type, pointer->pointee))
    return "";
  std::string mark = isLang24() ? "^" : "$";
  if (auto *use = dyn_cast<NameExpr>(value))
    return "; take its address, as in " + quote(mark + use->name.text);
  return "; take its address, with " + quote(mark) + " before it";
}

/// Requires a value to have a scalar type, up to the leniencies. Returns false
/// if it reported anything.
bool Checker::requireSame(Expr *value, Type *b, Span span, Rule rule,
                          function_ref<std::string()> describeMismatch) {
  Type *a = value->type;
  auto suggest = [&, b] { return suggestConversion(value, b); };
  auto describeError = [&, a, b] {
    return describeMismatch() +
           (spell(a, getLanguage()) == spell(b, getLanguage())
                ? "; the same name stands for two types"
                : suggest());
  };
  a = getStructure(a);
  b = getStructure(b);
  if (!a || !b || (a->kind == b->kind && !isa<PointerType>(a)))
    return true;
  if (a->kind != b->kind) {
    reporter.error(span, describeError()).rule(rule);
    return false;
  }

  a = cast<PointerType>(a)->pointee;
  b = cast<PointerType>(b)->pointee;
  if (exact.areEqual(a, b))
    return true;
  if (isVoid(a) || isVoid(b))
    reporter.leniency(Warning::VoidPointer, span,
                      describeMismatch() +
                          "; the definition needs a cast to or from a "
                          "pointer to void" +
                          suggest());
  else if (nameless.areEqual(a, b))
    reporter.leniency(Warning::ComponentNames, span,
                      describeMismatch() +
                          "; they differ in the names of components");
  else
    reporter.error(span, describeError()).rule(rule);
  return false;
}

//===----------------------------------------------------------------------===//
// Declarations and statements
//===----------------------------------------------------------------------===//

void Checker::check(Decl *decl) {
  if (auto *function = dyn_cast<FunDecl>(decl))
    checkFunction(function);
  else if (isa<VarDecl>(decl) && isVoid(decl->type))
    reporter.error(decl->type->span, "a variable cannot be void")
        .rule(Rule::Variable);
  else if (isa<VarDecl>(decl))
    requireSize(decl->type, decl->type->span);
}

/// Returns false if every way through `block` returns, exits or loops for ever.
static bool canReachEnd(Block block) {
  return all_of(block, [](Stmt *stmt) {
    return TypeSwitch<Stmt *, bool>(stmt)
        .Case([](ReturnStmt *) { return false; })
        .Case(
            [](SequenceStmt *sequence) { return canReachEnd(sequence->body); })
        .Case([](IfStmt *branch) {
          return canReachEnd(branch->thenBlock) ||
                 canReachEnd(branch->elseBlock);
        })
        .Case([](WhileStmt *loop) {
          Expr *condition = loop->condition;
          while (auto *paren = dyn_cast<ParenExpr>(condition))
            condition = paren->inner;
          auto *constant = dyn_cast<LiteralExpr>(condition);
          return !constant || constant->value == 0;
        })
        .Case([](ExprStmt *statement) {
          auto *call = dyn_cast<CallExpr>(statement->expr);
          return !(call && call->callee && !call->callee->body &&
                   call->name.text == "exit");
        })
        .Default(true);
  });
}

bool Checker::checkParameter(VarDecl *parameter) {
  Type *type = parameter->type;
  if (!getAs<ArrayType>(type) && !getAs<RecordType>(type))
    return require(type, type->span, "a parameter", kScalar, Rule::Function);
  std::string pointer =
      (parameter->name.text + ":" + spell(pointerTo(type), getLanguage()))
          .str();
  reporter
      .error(type->span,
             Twine(parameter->isReference ? "even a reference" : "a") +
                 " parameter must be " + kScalar.words + ", not " +
                 quote(spell(type, getLanguage())) +
                 "; pass a pointer, as in " + quote(pointer))
      .rule(Rule::Function);
  return false;
}

void Checker::checkFunction(FunDecl *function) {
  Type *result = function->type;
  bool hasValidResult =
      require(result, result->span, "the result of a function", kResult,
              Rule::Function);
  bool isValid = hasValidResult;
  for (VarDecl *parameter : function->parameters)
    isValid &= checkParameter(parameter);

  Expr *body = function->body;
  if (!body) {
    if (isValid)
      bindToRuntime(function);
    return;
  }
  SaveAndRestore inside(currentFunction, function);
  check(body);
  for (auto *compound = dyn_cast<CompoundExpr>(body); compound;
       compound = dyn_cast<CompoundExpr>(body)) {
    if (compound->result) {
      body = compound->result;
      continue;
    }
    if (hasValidResult && !isVoid(result) && !program.isPartial &&
        function->name.text != "main" && canReachEnd(compound->body))
      reporter.warning(
          Warning::MissingReturn, function->name.span,
          quote(function->name.text) +
              " can reach its end without a 'return', and then gives zero");
    return;
  }
  checkResult(body, Rule::Body);
}

/// Requires a checked expression to be what the current function returns.
void Checker::checkResult(Expr *value, Rule rule) {
  Type *result = currentFunction->type;
  auto describeMismatch = [&] {
    return quote(currentFunction->name.text) + " returns " + describe(result) +
           (rule == Rule::Body ? ", but its body gives " : ", but this is ") +
           describe(value->type);
  };
  if (isOneOf(result, kResult.kinds) &&
      !requireSame(value, result, value->span, rule, describeMismatch))
    reporter.note(result->span, "the result is declared here");
}

void Checker::bindToRuntime(FunDecl *function) {
  const RuntimeFunction *runtime = findRuntimeFunction(function->name.text);
  if (!runtime)
    return checkAgainstCLibrary(function, reporter);
  function->runtime = runtime;

  auto fits = [&](Type *type, Kind kind) {
    if (kind != Kind::Pointer || !runtime->heapSymbol.empty())
      return isOneOf(type, kind);
    return exact.areEqual(type, pointerTo(getType(Kind::Char)));
  };
  std::string message =
      "the runtime library declares this as " +
      quote(spellDeclaration(function->name.text, *runtime, getLanguage()));

  ArrayRef<VarDecl *> declared = function->parameters;
  bool countFits =
      declared.size() == (runtime->parameter == Kind::Void ? 0 : 1) ||
      (declared.empty() && runtime->defaultArgument);
  if (!countFits || isVoid(function->type) != (runtime->result == Kind::Void) ||
      (!declared.empty() && declared[0]->isReference))
    reporter.error(function->name.span, message);
  else if (!fits(function->type, runtime->result) ||
           (!declared.empty() && !fits(declared[0]->type, runtime->parameter)))
    reporter.leniency(Warning::RuntimeTypes, function->name.span, message);
}

void Checker::checkStatement(Expr *expr) {
  Type *type = check(expr);
  if (!isLang24() || !getStructure(type) || isVoid(type))
    return;
  auto *binary = dyn_cast<BinaryExpr>(expr);
  bool isEquality = binary && binary->op == BinaryExpr::Op::Eq;
  reporter
      .error(expr->span, "a statement must be void, but this is " +
                             describe(type) +
                             (isEquality ? "; to assign, write '='"
                                         : "; assign it to a variable"))
      .rule(Rule::Statement);
}

void Checker::checkAssignment(AssignStmt *assign) {
  Type *target = check(assign->target);
  Type *value = check(assign->value);
  if (!requireLvalue(assign->target, "assign to") ||
      !require(target, assign->target->span, "the target of an assignment",
               kScalar, Rule::Assignment))
    return;
  requireSame(
      assign->value, target, assign->value->span, Rule::Assignment, [&] {
        return "assigning " + describe(value) + " to " + describe(target);
      });
}

void Checker::check(Block block) {
  for (Stmt *stmt : block)
    TypeSwitch<Stmt *>(stmt)
        .Case([&](ExprStmt *statement) { checkStatement(statement->expr); })
        .Case([&](ReturnStmt *exit) {
          check(exit->value);
          checkResult(exit->value, Rule::Return);
        })
        .Case([&](SequenceStmt *sequence) { check(sequence->body); })
        .Case([&](AssignStmt *assign) { checkAssignment(assign); })
        .Case([&](IfStmt *branch) {
          require(branch->condition, "a condition", kBool,
                  branch->elseBlock.empty() ? Rule::If : Rule::IfElse);
          check(branch->thenBlock);
          check(branch->elseBlock);
        })
        .Case([&](WhileStmt *loop) {
          require(loop->condition, "a condition", kBool, Rule::While);
          check(loop->body);
        });
}

//===----------------------------------------------------------------------===//
// Expressions
//===----------------------------------------------------------------------===//

Type *Checker::check(Expr *expr) {
  return expr->type =
             TypeSwitch<Expr *, Type *>(expr)
                 .Case<LiteralExpr, StringExpr, NameExpr, CallExpr, UnaryExpr,
                       BinaryExpr, IndexExpr, SelectExpr, NewExpr, DelExpr,
                       SizeOfExpr, CastExpr, ParenExpr, CompoundExpr>(
                     [&](auto *node) { return infer(node); });
}

/// Hides a void that was reported where the variable or part was declared.
static Type *unlessVoid(Type *type) { return isVoid(type) ? nullptr : type; }

Type *Checker::infer(NameExpr *use) {
  return use->decl ? unlessVoid(use->decl->type) : nullptr;
}

Type *Checker::infer(CallExpr *call) {
  for (Expr *argument : call->arguments)
    check(argument);
  FunDecl *callee = call->callee;
  if (!callee)
    return nullptr;

  size_t count = callee->parameters.size();
  if (call->arguments.size() != count) {
    reporter
        .error(call->span, quote(call->name.text) + " takes " + Twine(count) +
                               (count == 1 ? " argument" : " arguments") +
                               ", but is given " +
                               Twine(call->arguments.size()))
        .rule(Rule::Call)
        .note(callee->name.span, "it is declared here");
    return callee->type;
  }

  for (size_t i = 0; i < count; ++i) {
    Expr *argument = call->arguments[i];
    VarDecl *parameter = callee->parameters[i];
    auto describeMismatch = [&] {
      return "passing " + describe(argument->type) + " for a parameter of " +
             "type " + describe(parameter->type);
    };
    if (!isOneOf(parameter->type, kScalar.kinds))
      continue;
    if ((parameter->isReference &&
         !requireLvalue(argument, "pass a reference to")) ||
        !requireSame(argument, parameter->type, argument->span, Rule::Call,
                     describeMismatch))
      reporter.note(parameter->name.span, "the parameter is declared here");
  }
  return callee->type;
}

Type *Checker::inferTarget(UnaryExpr *deref) {
  if (!require(deref->operand, "the operand of " + quote(deref->symbol.text),
               kPointer, Rule::Pointer))
    return nullptr;
  Type *pointee = getAs<PointerType>(deref->operand->type)->pointee;
  if (isLang24())
    return pointee;
  if (isVoid(pointee))
    reporter
        .error(deref->span, "cannot follow a pointer to void; cast it to "
                            "another pointer type first")
        .rule(Rule::Pointer);
  return unlessVoid(pointee);
}

Type *Checker::infer(UnaryExpr *unary) {
  std::string what = "the operand of " + quote(unary->symbol.text);
  switch (unary->op) {
  case UnaryExpr::Op::Not:
    require(unary->operand, what, kBool, Rule::Unary);
    return getType(Kind::Bool);
  case UnaryExpr::Op::Plus:
  case UnaryExpr::Op::Minus:
    require(unary->operand, what, kInt, Rule::Unary);
    return getType(Kind::Int);
  case UnaryExpr::Op::AddressOf: {
    Type *type = check(unary->operand);
    bool isValid = requireLvalue(unary->operand, "take the address of");
    return isValid && type ? pointerTo(type) : nullptr;
  }
  case UnaryExpr::Op::Deref:
    return inferTarget(unary);
  }
  llvm_unreachable("unknown operator");
}

/// Returns what an operator takes, what it gives, and by which rule.
static std::tuple<Allowed, Kind, Rule> getSignature(BinaryExpr::Op op,
                                                    bool computesOnChars) {
  using Op = BinaryExpr::Op;
  switch (op) {
  case Op::Or:
  case Op::Xor:
  case Op::And:
    return {kBool, Kind::Bool, Rule::Logic};
  case Op::Eq:
  case Op::Ne:
    return {kScalar, Kind::Bool, Rule::Equality};
  case Op::Lt:
  case Op::Le:
  case Op::Gt:
  case Op::Ge:
    return {kOrdered, Kind::Bool, Rule::Order};
  case Op::Add:
  case Op::Sub:
  case Op::Mul:
  case Op::Div:
  case Op::Rem:
    return {computesOnChars ? kNumber : kInt, Kind::Int, Rule::Arithmetic};
  }
  llvm_unreachable("unknown operator");
}

Type *Checker::inferOperator(BinaryExpr *binary) {
  auto [allowed, result, rule] = getSignature(binary->op, !isLang24());
  std::string symbol = quote(binary->symbol.text);
  Expr *lhs = binary->lhs;
  Expr *rhs = binary->rhs;
  check(rhs);
  if (require(lhs->type, lhs->span, "an operand of " + symbol, allowed, rule) &&
      require(rhs->type, rhs->span, "an operand of " + symbol, allowed, rule))
    requireSame(isNull(lhs) ? lhs : rhs, (isNull(lhs) ? rhs : lhs)->type,
                binary->symbol.span, rule, [&] {
                  return "the operands of " + symbol +
                         " have different types, " + describe(lhs->type) +
                         " and " + describe(rhs->type);
                });
  return getType(result);
}

Type *Checker::infer(BinaryExpr *binary) {
  SmallVector<BinaryExpr *> chain = binary->getChain();
  check(chain.front()->lhs);
  for (BinaryExpr *link : chain)
    link->type = inferOperator(link);
  return binary->type;
}

Type *Checker::infer(IndexExpr *element) {
  bool isArray =
      require(element->array, "what is indexed", kArray, Rule::Element);
  require(element->index, "an index", kInt, Rule::Element);
  Type *type =
      isArray ? getAs<ArrayType>(element->array->type)->element : nullptr;
  return requireSize(type, element->span) ? unlessVoid(type) : nullptr;
}

Type *Checker::infer(SelectExpr *select) {
  auto [name, span] = select->component;
  Type *type = check(select->record);
  if (auto *pointer = getAs<PointerType>(type);
      pointer && getAs<RecordType>(pointer->pointee)) {
    reporter
        .error(select->record->span,
               describe(type) + " is a pointer; follow it first, as in " +
                   quote(isLang24() ? "p^." + name : "(@p)." + name))
        .rule(Rule::Component);
    return nullptr;
  }
  if (!require(type, select->record->span,
               "what comes before " + quote("." + name), kRecord,
               Rule::Component) ||
      !requireSize(type, select->record->span))
    return nullptr;

  Type *record = select->record->type;
  ClosestName closest(name);
  for (auto [index, component] :
       enumerate(getAs<RecordType>(record)->components)) {
    if (component.name.text == name) {
      select->index = index;
      return unlessVoid(component.type);
    }
  }
  for (const Component &component : getAs<RecordType>(record)->components)
    closest.consider(component.name);
  reporter
      .error(span, describe(record) + " has no component " + quote(name) +
                       closest.getSuggestion())
      .rule(getAs<RecordType>(record)->isUnion ? Rule::Variant
                                               : Rule::Component);
  return nullptr;
}

Type *Checker::infer(NewExpr *allocation) {
  requireSize(allocation->allocated, allocation->allocated->span);
  if (!isVoid(allocation->allocated))
    return pointerTo(allocation->allocated);
  reporter.error(allocation->allocated->span, "cannot allocate void")
      .rule(Rule::Heap);
  return nullptr;
}

Type *Checker::infer(DelExpr *del) {
  if (require(del->pointer, "the operand of 'del'", kPointer, Rule::Heap) &&
      isVoid(getAs<PointerType>(del->pointer->type)->pointee))
    reporter.leniency(Warning::VoidPointer, del->pointer->span,
                      "freeing a pointer to void; the definition needs a cast "
                      "to another pointer type");
  return getType(Kind::Void);
}

Type *Checker::infer(CastExpr *conversion) {
  Type *target = conversion->target;
  require(conversion->operand, "the operand of a cast", kOrdered, Rule::Cast);
  return require(target, target->span, "the type of a cast", kOrdered,
                 Rule::Cast)
             ? target
             : nullptr;
}

Type *Checker::infer(CompoundExpr *compound) {
  for (Decl *decl : compound->decls)
    check(decl);
  check(compound->body);
  if (!compound->result)
    return getType(Kind::Void);
  Type *type = check(compound->result);
  return requireSize(type, compound->result->span) ? type : nullptr;
}

void prev::checkTypes(Program &program, Reporter &reporter) {
  Checker checker(program, reporter);
  for (Decl *decl : program.decls)
    checker.check(decl);
}
