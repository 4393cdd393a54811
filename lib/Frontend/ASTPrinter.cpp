//===- ASTPrinter.cpp - Types and trees as text ---------------------------===//

#include "Frontend/ASTPrinter.h"
#include "prev/Frontend/SourceFile.h"

#include "llvm/ADT/TypeSwitch.h"
#include "llvm/Support/SaveAndRestore.h"
#include "llvm/Support/raw_ostream.h"

using namespace llvm;
using namespace prev;
using namespace prev::ast;

static raw_ostream &operator<<(raw_ostream &os, Type *type) {
  if (!type)
    return os << '?';
  switch (type->kind) {
  case Type::Kind::Void:
    return os << "void";
  case Type::Kind::Bool:
    return os << "bool";
  case Type::Kind::Char:
    return os << "char";
  case Type::Kind::Int:
    return os << "int";
  case Type::Kind::Named:
    return os << cast<NamedType>(type)->name.text;
  case Type::Kind::Pointer:
    return os << "ptr " << cast<PointerType>(type)->pointee;
  case Type::Kind::Array:
    return os << "arr[" << cast<ArrayType>(type)->length << "] "
              << cast<ArrayType>(type)->element;
  case Type::Kind::Record:
    os << "rec(";
    interleaveComma(cast<RecordType>(type)->components, os,
                    [&](const Component &component) {
                      os << component.name.text << ':' << component.type;
                    });
    return os << ')';
  }
  llvm_unreachable("unknown kind of type");
}

std::string prev::spell(Type *type) {
  std::string text;
  raw_string_ostream os(text);
  os << type;
  return text;
}

std::string prev::describe(Type *type) {
  std::string text = quote(spell(type));
  if (Type *structure = getStructure(type); structure && structure != type)
    text += " (that is, " + quote(spell(structure)) + ")";
  return text;
}

namespace {

class TreePrinter {
public:
  TreePrinter(const SourceFile &source, raw_ostream &os)
      : source(source), os(os) {}

  void print(Decl *decl);

private:
  void print(Stmt *stmt);
  void print(Expr *expr);
  void printChain(BinaryExpr *binary);

  template <typename NodeT>
  void print(ArrayRef<NodeT *> nodes) {
    for (NodeT *node : nodes)
      print(node);
  }

  /// Prints a line, and then its children one step further in.
  template <typename... Children>
  void printNode(const Twine &label, Span span, Type *type,
                 Children... children) {
    os.indent(2 * depth) << label;
    if (type)
      os << " : " << type;
    SourcePosition position = source.getPosition(span.begin);
    os << " <" << position.line << ':' << position.column << ">\n";
    SaveAndRestore deeper(depth, depth + 1);
    (print(children), ...);
  }

  const SourceFile &source;
  raw_ostream &os;
  unsigned depth = 0;
};

} // namespace

void TreePrinter::print(Decl *decl) {
  auto [name, span] = decl->name;
  auto *function = dyn_cast<FunDecl>(decl);
  if (!function)
    printNode((isa<TypeDecl>(decl) ? "typ " : "var ") + name, span, decl->type);
  else if (function->body)
    printNode("fun " + name, span, decl->type, function->parameters,
              function->body);
  else
    printNode("fun " + name, span, decl->type, function->parameters);
}

void TreePrinter::print(Stmt *stmt) {
  TypeSwitch<Stmt *>(stmt)
      .Case([&](ExprStmt *statement) { print(statement->expr); })
      .Case([&](AssignStmt *assign) {
        printNode("assign", stmt->span, nullptr, assign->target, assign->value);
      })
      .Case([&](IfStmt *branch) {
        printNode("if", stmt->span, nullptr, branch->condition,
                  branch->thenBlock);
        if (!branch->elseBlock.empty())
          printNode("else", branch->elseBlock.front()->span, nullptr,
                    branch->elseBlock);
      })
      .Case([&](WhileStmt *loop) {
        printNode("while", stmt->span, nullptr, loop->condition, loop->body);
      });
}

/// A chain is printed flat, in the order of evaluation.
void TreePrinter::printChain(BinaryExpr *binary) {
  SmallVector<BinaryExpr *> chain = binary->getChain();
  printNode("binary", binary->span, binary->type, chain.front()->lhs);
  SaveAndRestore deeper(depth, depth + 1);
  for (BinaryExpr *link : chain)
    printNode("operator " + link->symbol.text, link->symbol.span, link->type,
              link->rhs);
}

void TreePrinter::print(Expr *expr) {
  auto node = [&](const Twine &label, auto... children) {
    printNode(label, expr->span, expr->type, children...);
  };
  TypeSwitch<Expr *>(expr)
      .Case<LiteralExpr, StringExpr>([&](Expr *) {
        node("literal " +
             source.getText().slice(expr->span.begin, expr->span.end));
      })
      .Case([&](NameExpr *use) { node("name " + use->name.text); })
      .Case([&](CallExpr *call) {
        node("call " + call->name.text, call->arguments);
      })
      .Case([&](UnaryExpr *unary) {
        node("unary " + unary->symbol.text, unary->operand);
      })
      .Case([&](BinaryExpr *binary) { printChain(binary); })
      .Case([&](IndexExpr *element) {
        node("element", element->array, element->index);
      })
      .Case([&](SelectExpr *select) {
        node("component " + select->component.text, select->record);
      })
      .Case([&](NewExpr *) { node("new"); })
      .Case([&](DelExpr *del) { node("del", del->pointer); })
      .Case([&](CastExpr *conversion) { node("cast", conversion->operand); })
      .Case([&](ParenExpr *paren) { print(paren->inner); })
      .Case([&](CompoundExpr *compound) {
        node("compound", compound->decls, compound->body, compound->result);
      });
}

void prev::printProgram(const Program &program, const SourceFile &source,
                        raw_ostream &os) {
  TreePrinter printer(source, os);
  for (Decl *decl : program.decls)
    printer.print(decl);
}
