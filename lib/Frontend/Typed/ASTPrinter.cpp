//===- ASTPrinter.cpp - Types and trees as text ---------------------------===//

#include "Frontend/Typed/ASTPrinter.h"
#include "prev/Support/SourceFile.h"

#include "llvm/ADT/StringExtras.h"
#include "llvm/ADT/TypeSwitch.h"
#include "llvm/Support/FormatVariadic.h"
#include "llvm/Support/SaveAndRestore.h"
#include "llvm/Support/raw_ostream.h"

using namespace llvm;
using namespace prev;
using namespace prev::ast;
using namespace prev::typed;

static std::string spellLength(int64_t length) {
  return length == 0 ? "..." : std::to_string(length);
}

std::string typed::spell(Type *type, const Notation &notation) {
  if (!type)
    return "?";
  switch (type->kind) {
  case Type::Kind::Void:
    return "void";
  case Type::Kind::Bool:
    return "bool";
  case Type::Kind::Char:
    return "char";
  case Type::Kind::Int:
    return "int";
  case Type::Kind::Named:
    return cast<NamedType>(type)->name.text.str();
  case Type::Kind::Pointer:
    return formatv(notation.pointerType,
                   spell(cast<PointerType>(type)->pointee, notation));
  case Type::Kind::Array:
    return formatv(notation.arrayType,
                   spellLength(cast<ArrayType>(type)->length),
                   spell(cast<ArrayType>(type)->element, notation));
  case Type::Kind::Function: {
    auto *function = cast<FunctionType>(type);
    auto parameters = map_range(function->parameters, [&](Type *parameter) {
      return spell(parameter, notation);
    });
    return formatv(notation.functionType, join(parameters, ", "),
                   spell(function->result, notation));
  }
  case Type::Kind::Record: {
    auto *record = cast<RecordType>(type);
    std::string text;
    ListSeparator comma;
    for (const Component &component : record->components)
      text += (StringRef(comma) + component.name.text + ":" +
               spell(component.type, notation))
                  .str();
    return record->isUnion ? "{" + text + "}"
                           : formatv(notation.recordType, text).str();
  }
  }
  llvm_unreachable("unknown kind of type");
}

std::string typed::describe(Type *type, const Notation &notation) {
  std::string text = quote(spell(type, notation));
  if (Type *structure = getStructure(type); structure && structure != type)
    text += " (that is, " + quote(spell(structure, notation)) + ")";
  return text;
}

namespace {

class TreePrinter {
public:
  TreePrinter(const SourceFile &source, const Notation &notation,
              raw_ostream &os)
      : source(source), notation(notation), os(os) {}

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
      os << " : " << spell(type, notation);
    SourcePosition position = source.getPosition(span.begin);
    os << " <" << position.line << ':' << position.column << ">\n";
    SaveAndRestore deeper(depth, depth + 1);
    (print(children), ...);
  }

  const SourceFile &source;
  const Notation &notation;
  raw_ostream &os;
  unsigned depth = 0;
};

} // namespace

void TreePrinter::print(Decl *decl) {
  auto [name, span] = decl->name;
  auto *function = dyn_cast<FunDecl>(decl);
  auto *var = dyn_cast<VarDecl>(decl);
  if (!function)
    printNode((!var               ? "typ "
               : var->isReference ? "reference "
                                  : "var ") +
                  name,
              span, decl->type);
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
      .Case([&](ReturnStmt *exit) {
        printNode("return", stmt->span, nullptr, exit->value);
      })
      .Case([&](SequenceStmt *sequence) { print(sequence->body); })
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
        if (call->function)
          return node("call", call->function, call->arguments);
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
      .Case([&](SizeOfExpr *size) {
        node("sizeof " + spell(size->measured, notation));
      })
      .Case([&](DelExpr *del) { node("del", del->pointer); })
      .Case([&](CastExpr *conversion) { node("cast", conversion->operand); })
      .Case([&](ParenExpr *paren) { print(paren->inner); })
      .Case([&](SequenceExpr *sequence) {
        if (!sequence->result)
          return node("sequence", sequence->body);
        node("sequence", sequence->body, sequence->result);
      })
      .Case([&](CompoundExpr *compound) {
        if (!compound->result)
          return node("body", compound->decls, compound->body);
        node("compound", compound->decls, compound->body, compound->result);
      });
}

void typed::printProgram(const Program &program, const SourceFile &source,
                         const Notation &notation, raw_ostream &os) {
  TreePrinter printer(source, notation, os);
  for (Decl *decl : program.decls)
    printer.print(decl);
}
