//===- Resolver.cpp - Binds names to declarations -------------------------===//
//
// Types, variables and functions share one namespace. A name is visible in the
// whole of its scope, so a scope declares all its names before any is resolved.
//
//===----------------------------------------------------------------------===//

#include "Frontend/Spelling.h"
#include "Frontend/Typed/FunctionValues.h"
#include "Frontend/Typed/Phases.h"
#include "Frontend/Typed/RuntimeLibrary.h"

#include "llvm/ADT/ScopedHashTable.h"
#include "llvm/ADT/SetVector.h"
#include "llvm/ADT/TypeSwitch.h"
#include "llvm/Support/SaveAndRestore.h"

using namespace llvm;
using namespace prev;
using namespace prev::ast;
using namespace prev::typed;

static StringRef describe(Decl::Kind kind) {
  switch (kind) {
  case Decl::Kind::Type:
    return "a type";
  case Decl::Kind::Var:
    return "a variable";
  case Decl::Kind::Fun:
    return "a function";
  }
  llvm_unreachable("unknown kind of declaration");
}

namespace {

class Resolver {
public:
  Resolver(Program &program, Reporter &reporter)
      : program(program), reporter(reporter) {}

  void resolveProgram() {
    Scope scope(visible);
    declareAll(ArrayRef(program.decls));
    resolveAll(ArrayRef(program.decls));
    functionValues.check(reporter);
  }

private:
  using Scope = ScopedHashTableScope<StringRef, Decl *>;

  /// Reports `name` if `seen` has it already.
  bool isFirst(Name name, SmallDenseMap<StringRef, Span> &seen,
               StringRef where) {
    auto [earlier, isNew] = seen.try_emplace(name.text, name.span);
    if (!isNew)
      reporter
          .error(name.span,
                 quote(name.text) + " is already declared in this " + where)
          .note(earlier->second, "the earlier declaration is here");
    return isNew;
  }

  template <typename DeclT>
  void declareAll(ArrayRef<DeclT *> decls) {
    SmallDenseMap<StringRef, Span> seen;
    for (Decl *decl : decls) {
      decl->depth = captures.size();
      if (isFirst(decl->name, seen, "scope"))
        visible.insert(decl->name.text, decl);
      declared.push_back(decl);
    }
  }

  template <typename NodeT>
  void resolveAll(ArrayRef<NodeT *> nodes) {
    for (NodeT *node : nodes)
      resolve(node);
  }

  Decl *lookup(Name name, Decl::Kind kind);
  void reportUndeclared(Name name, Decl::Kind kind);
  void warnOfUnused(ArrayRef<Decl *> decls);
  void capture(VarDecl *var);
  FunDecl *findFunction(Name name);
  void resolveName(NameExpr *use);
  void resolveCallee(CallExpr *call);
  void resolveFunction(FunDecl *function);
  void resolve(Decl *decl);
  void resolve(Type *type);
  void resolve(Stmt *stmt);
  void resolve(Expr *expr);

  Program &program;
  Reporter &reporter;
  ScopedHashTable<StringRef, Decl *> visible;
  /// Every declaration so far, visible or not, for suggestions.
  std::vector<Decl *> declared;
  llvm::DenseSet<StringRef> reported;
  /// What each open function captures, outermost function first.
  SmallVector<SmallSetVector<VarDecl *, 4>> captures;
  SmallVector<FunDecl *> openFunctions;
  FunctionValues functionValues;
  StringRef currentDecl;
};

} // namespace

void Resolver::reportUndeclared(Name name, Decl::Kind kind) {
  // One mistake, however often the name is used.
  if (!reported.insert(name.text).second)
    return;
  std::string message = quote(name.text) + " is not declared";
  const Definition &definition = program.definition;
  if (const RuntimeFunction *runtime =
          findRuntimeFunction(name.text, definition);
      runtime && kind == Decl::Kind::Fun) {
    reporter.error(name.span, message + "; to use the runtime library's, add " +
                                  quote(spellDeclaration(name.text, *runtime,
                                                         definition.notation)));
    return;
  }
  if (StringRef hint = definition.explainForeignWord(name.text);
      !hint.empty()) {
    reporter.error(name.span, message + "; " + hint);
    return;
  }

  ClosestName closest(name.text);
  if (!reporter.isFull())
    for (Decl *decl : declared)
      if (decl->kind == kind && visible.lookup(decl->name.text) == decl)
        closest.consider(decl->name);
  reporter.error(name.span, message + closest.getSuggestion());
  if (closest.best)
    reporter.note(closest.best->span, "it is declared here");
}

Decl *Resolver::lookup(Name name, Decl::Kind kind) {
  if (name.text.empty() || program.lostNames.contains(name.text))
    return nullptr;
  Decl *decl = visible.lookup(name.text);
  if (auto *var = dyn_cast_if_present<VarDecl>(decl))
    var->isUsed = true;
  if (decl && decl->kind == kind)
    return decl;

  if (!decl)
    reportUndeclared(name, kind);
  else if (isa<FunDecl>(decl) && kind == Decl::Kind::Var)
    reporter
        .error(name.span,
               quote(name.text) + " is a function; a call needs parentheses")
        .note(decl->name.span, "it is declared here");
  else
    reporter
        .error(name.span, quote(name.text) + " is " + describe(decl->kind) +
                              ", but " + describe(kind) + " is needed here")
        .note(decl->name.span, "it is declared here");
  return nullptr;
}

void Resolver::warnOfUnused(ArrayRef<Decl *> decls) {
  // After an error, the use may just be what was lost or misspelt.
  if (program.isPartial || !reported.empty())
    return;
  for (Decl *decl : decls)
    if (auto *var = dyn_cast<VarDecl>(decl);
        var && !var->isUsed && !var->name.text.starts_with('_') &&
        visible.lookup(var->name.text) == var)
      reporter.warning(Warning::UnusedVariable, var->name.span,
                       "the variable " + quote(var->name.text) +
                           " is never used");
}

/// Every function between a local variable and its use has to hand it down.
void Resolver::capture(VarDecl *var) {
  if (var->depth == 0)
    return;
  for (auto &captured : drop_begin(captures, var->depth))
    captured.insert(var);
}

/// In a language with function values: returns the function of this name, or
/// null if the name stands for anything else.
FunDecl *Resolver::findFunction(Name name) {
  auto *function = dyn_cast_if_present<FunDecl>(visible.lookup(name.text));
  if (!function || program.lostNames.contains(name.text))
    return nullptr;
  if (function->depth > 0)
    for (FunDecl *user : drop_begin(openFunctions, function->depth))
      functionValues.addMention(user, function);
  return function;
}

void Resolver::resolveName(NameExpr *use) {
  if (program.definition.hasFunctionValues)
    use->function = findFunction(use->name);
  if (use->function) {
    if (use->function->depth > 0)
      functionValues.addValue(use);
    return;
  }
  use->decl = cast_if_present<VarDecl>(lookup(use->name, Decl::Kind::Var));
  if (use->decl)
    capture(use->decl);
}

void Resolver::resolveCallee(CallExpr *call) {
  if (call->function) {
    auto *use = dyn_cast<NameExpr>(call->function);
    if (!use || isa_and_present<VarDecl>(visible.lookup(use->name.text)))
      return resolve(call->function);
    call->name = use->name;
    call->function = nullptr;
    call->callee = findFunction(call->name);
  }
  if (!call->callee)
    call->callee =
        cast_if_present<FunDecl>(lookup(call->name, Decl::Kind::Fun));
}

void Resolver::resolveFunction(FunDecl *function) {
  // The types of parameters belong to the scope around the function.
  resolveAll(function->parameters);

  Scope scope(visible);
  captures.emplace_back();
  openFunctions.push_back(function);
  declareAll(function->parameters);
  if (function->body)
    resolve(function->body);
  openFunctions.pop_back();
  function->captures = program.copy(captures.pop_back_val().getArrayRef());
}

void Resolver::resolve(Decl *decl) {
  SaveAndRestore inside(currentDecl, decl->name.text);
  resolve(decl->type);
  if (auto *function = dyn_cast<FunDecl>(decl))
    resolveFunction(function);
}

void Resolver::resolve(Type *type) {
  program.types.push_back(type);
  TypeSwitch<Type *>(type)
      .Case([&](PointerType *pointer) { resolve(pointer->pointee); })
      .Case([&](ArrayType *array) { resolve(array->element); })
      .Case([&](FunctionType *function) {
        resolveAll(function->parameters);
        resolve(function->result);
      })
      .Case([&](RecordType *record) {
        record->owner = currentDecl;
        SmallDenseMap<StringRef, Span> seen;
        for (const Component &component : record->components) {
          isFirst(component.name, seen, record->isUnion ? "union" : "record");
          resolve(component.type);
        }
      })
      .Case([&](NamedType *named) {
        named->decl =
            cast_if_present<TypeDecl>(lookup(named->name, Decl::Kind::Type));
      });
}

void Resolver::resolve(Stmt *stmt) {
  TypeSwitch<Stmt *>(stmt)
      .Case([&](ExprStmt *statement) { resolve(statement->expr); })
      .Case([&](AssignStmt *assign) {
        resolve(assign->target);
        resolve(assign->value);
      })
      .Case([&](IfStmt *branch) {
        resolve(branch->condition);
        resolveAll(branch->thenBlock);
        resolveAll(branch->elseBlock);
      })
      .Case([&](ReturnStmt *exit) { resolve(exit->value); })
      .Case([&](SequenceStmt *sequence) { resolveAll(sequence->body); })
      .Case([&](WhileStmt *loop) {
        resolve(loop->condition);
        resolveAll(loop->body);
      });
}

void Resolver::resolve(Expr *expr) {
  TypeSwitch<Expr *>(expr)
      .Case([&](NameExpr *use) { resolveName(use); })
      .Case([&](CallExpr *call) {
        resolveCallee(call);
        resolveAll(call->arguments);
      })
      .Case([&](UnaryExpr *unary) { resolve(unary->operand); })
      .Case([&](BinaryExpr *binary) {
        SmallVector<BinaryExpr *> chain = binary->getChain();
        resolve(chain.front()->lhs);
        for (BinaryExpr *link : chain)
          resolve(link->rhs);
      })
      .Case([&](IndexExpr *element) {
        resolve(element->array);
        resolve(element->index);
      })
      .Case([&](SelectExpr *select) { resolve(select->record); })
      .Case([&](NewExpr *allocation) { resolve(allocation->allocated); })
      .Case([&](SizeOfExpr *size) { resolve(size->measured); })
      .Case([&](DelExpr *del) { resolve(del->pointer); })
      .Case([&](CastExpr *conversion) {
        resolve(conversion->operand);
        resolve(conversion->target);
      })
      .Case([&](ParenExpr *paren) { resolve(paren->inner); })
      .Case([&](SequenceExpr *sequence) {
        resolveAll(sequence->body);
        if (sequence->result)
          resolve(sequence->result);
      })
      .Case([&](CompoundExpr *compound) {
        Scope scope(visible);
        declareAll(compound->decls);
        resolveAll(compound->body);
        if (compound->result)
          resolve(compound->result);
        resolveAll(compound->decls);
        warnOfUnused(compound->decls);
      });
}

void typed::resolveNames(Program &program, Reporter &reporter) {
  Resolver(program, reporter).resolveProgram();
}
