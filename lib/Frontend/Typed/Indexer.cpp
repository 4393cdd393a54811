//===- Indexer.cpp - Indexes a tree for an editor -------------------------===//

#include "Frontend/Typed/ASTPrinter.h"
#include "Frontend/Typed/Phases.h"

#include "llvm/ADT/StringExtras.h"
#include "llvm/ADT/TypeSwitch.h"
#include "llvm/Support/FormatVariadic.h"
#include "llvm/Support/SaveAndRestore.h"

using namespace llvm;
using namespace prev;
using namespace prev::ast;
using namespace prev::typed;

namespace {

class Indexer {
public:
  Indexer(Index &index, const Notation &notation)
      : index(index), notation(notation), outline(&index.outline) {}

  void visit(Decl *decl);

private:
  void visit(Type *type);
  void visit(Stmt *stmt);
  void visit(Expr *expr);
  template <typename NodeT>
  void visit(ArrayRef<NodeT *> nodes) {
    for (NodeT *node : nodes)
      visit(node);
  }
  template <typename... Parts>
  void visitAll(Parts... parts) {
    (visit(parts), ...);
  }

  std::string spellTyped(StringRef name, Type *type) {
    return (name + ":" + spell(type, notation)).str();
  }
  std::string spellDecl(Decl *decl);
  void addUse(Name name, Decl *decl);
  void addComponentUse(SelectExpr *select);

  Index &index;
  const Notation &notation;
  std::vector<OutlineEntry> *outline;
};

} // namespace

/// As the language writes it, without a body.
std::string Indexer::spellDecl(Decl *decl) {
  auto spellName = [](Decl *named) {
    auto *var = dyn_cast<VarDecl>(named);
    return (var && var->isReference ? "^" : "") + named->name.text.str();
  };
  std::string name = spellName(decl);
  std::string type = spell(decl->type, notation);
  auto *function = dyn_cast<FunDecl>(decl);
  if (!function)
    return formatv(isa<VarDecl>(decl) ? notation.variableDeclaration
                                      : notation.typeDeclaration,
                   name, type);
  auto parameters = map_to_vector(function->parameters, [&](VarDecl *var) {
    return spellTyped(spellName(var), var->type);
  });
  return formatv(notation.functionHead,
                 name + "(" + join(parameters, ", ") + ")", type);
}

void Indexer::addUse(Name name, Decl *decl) {
  if (decl)
    index.occurrences.push_back({name.span, spellDecl(decl), decl->name.span});
}

void Indexer::addComponentUse(SelectExpr *select) {
  auto *record = getAs<RecordType>(select->record->type);
  if (!record)
    return;
  for (auto [name, type] : record->components)
    if (name.text == select->component.text)
      index.occurrences.push_back(
          {select->component.span, spellTyped(name.text, type), name.span});
}

void Indexer::visit(Decl *decl) {
  addUse(decl->name, decl);
  auto *function = dyn_cast<FunDecl>(decl);
  Span last =
      function && function->body ? function->body->span : decl->type->span;
  OutlineEntry entry = {function             ? OutlineEntry::Function
                        : isa<VarDecl>(decl) ? OutlineEntry::Variable
                                             : OutlineEntry::Type,
                        decl->name.span,
                        {decl->name.span.begin, last.end},
                        spellDecl(decl)};
  {
    SaveAndRestore inside(outline, &entry.children);
    if (function)
      visitAll(function->parameters, function->body);
    visit(decl->type);
  }
  // LANG'24's local definitions follow the body.
  for (const OutlineEntry &child : entry.children)
    entry.whole.end = std::max(entry.whole.end, child.whole.end);
  outline->push_back(std::move(entry));
}

void Indexer::visit(Type *type) {
  if (auto *named = dyn_cast<NamedType>(type))
    addUse(named->name, named->decl);
  else if (auto *pointer = dyn_cast<PointerType>(type))
    visit(pointer->pointee);
  else if (auto *array = dyn_cast<ArrayType>(type))
    visit(array->element);
  else if (auto *function = dyn_cast<FunctionType>(type))
    visitAll(function->parameters, function->result);
  auto *record = dyn_cast<RecordType>(type);
  if (!record)
    return;
  for (auto [name, partType] : record->components) {
    std::string text = spellTyped(name.text, partType);
    index.occurrences.push_back({name.span, text, name.span});
    outline->push_back({OutlineEntry::Component,
                        name.span,
                        {name.span.begin, partType->span.end},
                        text});
    SaveAndRestore inside(outline, &outline->back().children);
    visit(partType);
  }
}

void Indexer::visit(Stmt *stmt) {
  TypeSwitch<Stmt *>(stmt)
      .Case([&](ExprStmt *node) { visit(node->expr); })
      .Case([&](AssignStmt *node) { visitAll(node->target, node->value); })
      .Case([&](IfStmt *node) {
        visitAll(node->condition, node->thenBlock, node->elseBlock);
      })
      .Case([&](WhileStmt *node) { visitAll(node->condition, node->body); })
      .Case([&](ReturnStmt *node) { visit(node->value); })
      .Case([&](SequenceStmt *node) { visit(node->body); });
}

void Indexer::visit(Expr *expr) {
  if (!expr)
    return;
  auto addType = [&](Span span, Type *type) {
    if (type)
      index.occurrences.push_back({span, spell(type, notation)});
  };
  if (!isa<NameExpr, BinaryExpr, CompoundExpr, SequenceExpr>(expr))
    addType(expr->span, expr->type);
  TypeSwitch<Expr *>(expr)
      .Case([&](NameExpr *use) {
        addUse(use->name, use->decl);
        addUse(use->name, use->function);
      })
      .Case([&](CallExpr *call) {
        addUse(call->name, call->callee);
        visitAll(call->function, call->arguments);
      })
      .Case([&](BinaryExpr *binary) {
        SmallVector<BinaryExpr *> chain = binary->getChain();
        visit(chain.front()->lhs);
        for (BinaryExpr *link : chain) {
          addType(link->symbol.span, link->type);
          visit(link->rhs);
        }
      })
      .Case([&](SelectExpr *select) {
        addComponentUse(select);
        visit(select->record);
      })
      .Case([&](UnaryExpr *node) { visit(node->operand); })
      .Case([&](IndexExpr *node) { visitAll(node->array, node->index); })
      .Case([&](NewExpr *node) { visit(node->allocated); })
      .Case([&](DelExpr *node) { visit(node->pointer); })
      .Case([&](SizeOfExpr *node) { visit(node->measured); })
      .Case([&](CastExpr *node) { visitAll(node->operand, node->target); })
      .Case([&](ParenExpr *node) { visit(node->inner); })
      .Case([&](SequenceExpr *node) { visitAll(node->body, node->result); })
      .Case([&](CompoundExpr *node) {
        visitAll(node->body, node->result, node->decls);
      });
}

Index typed::indexProgram(const Program &program) {
  Index index;
  Indexer indexer(index, program.definition.notation);
  for (Decl *decl : program.decls)
    indexer.visit(decl);
  return index;
}
