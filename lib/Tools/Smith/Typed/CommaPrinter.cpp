//===- CommaPrinter.cpp - Generated programs in PREV'25 and '26 -----------===//

#include "Tools/Smith/Specimen.h"
#include "Tools/Smith/Typed/Printer.h"

#include "llvm/ADT/SmallVectorExtras.h"
#include "llvm/ADT/StringExtras.h"
#include "llvm/Support/FormatVariadic.h"

using namespace prev;
using namespace prev::smith;
using namespace prev::smith::printing;
using llvm::formatv;

namespace {

class CommaPrinter final : public Printer {
public:
  explicit CommaPrinter(Language language)
      : Printer(language), hasStatements(language == Language::Prev25) {}

private:
  std::string spell(const Type *type) override;
  std::string spellRawPointer() override { return "^char"; }
  std::string defineRecord(const Type *type) override;
  std::string declareVariable(const Symbol *symbol) override {
    return "var " + printTyped(symbol);
  }
  std::string declareRuntime(const std::string &head) override {
    return "fun " + head;
  }
  std::string printFunction(const Node &function) override;
  std::string printStatement(const Node &node) override;
  std::string printScope(const Node &scope) override;
  std::string printSizeOf(const Type *type) override {
    return "sizeof " + spell(type);
  }
  Text printPlace(const Node &node) override;
  Text printExpression(const Node &node) override;
  Text printLiteral(const Node &node) override;
  Text printCast(const Text &operand, const std::string &type) override;

  /// Prints the statements of a list and then `last`, indented.
  std::string printBody(const Node &list, const std::string &last = "");

  bool hasStatements;
};

} // namespace

std::string CommaPrinter::spell(const Type *type) {
  if (type->kind != Type::Function)
    return Printer::spell(type);
  auto parameters =
      llvm::map_to_vector(type->parameters, [&](const Type *parameter) {
        return spell(parameter);
      });
  return formatv(hasStatements ? "({0}):{1}" : "(:{0}:{1})",
                 llvm::join(parameters, ", "), spell(type->inner));
}

std::string CommaPrinter::defineRecord(const Type *type) {
  return formatv(type->kind == Type::Union ? "typ {0} = {{{1}}\n"
                 : hasStatements           ? "typ {0} = <{1}>\n"
                                           : "typ {0} = ({1})\n",
                 type->name, printMembers(type));
}

std::string CommaPrinter::printFunction(const Node &function) {
  return "fun " + printHead(function) + printScope(function.children[1]) + "\n";
}

std::string CommaPrinter::printBody(const Node &list, const std::string &last) {
  std::vector<std::string> items;
  std::function<void(const Node &)> add = [&](const Node &node) {
    if (node.kind == Node::List)
      llvm::for_each(node.children, add);
    else
      items.push_back(printStatement(node));
  };
  add(list);
  if (!last.empty())
    items.push_back(last);
  return indent(llvm::join(items, ",\n"));
}

/// In PREV'25 a scope is a statement or the body of a function.
std::string CommaPrinter::printScope(const Node &scope) {
  std::string locals = indent(printDeclarations(scope.children[0]));
  const Node &result = scope.children[2];
  std::string last = !hasStatements ? print(result)
                     : result.type->kind == Type::Void
                         ? ""
                         : "return " + print(result);
  std::string body = printBody(scope.children[1], last);
  if (body.empty())
    body = indent("0");
  if (!locals.empty())
    return "let\n" + locals + "in\n" + body + "end";
  return hasStatements ? "if true then\n" + body + "end" : "(\n" + body + ")";
}

std::string CommaPrinter::printStatement(const Node &node) {
  const Node &first = node.children[0];
  auto printBranch = [&](const Node &list) {
    std::string body = printBody(list);
    return body.empty() && !hasStatements ? indent("none") : body;
  };
  switch (node.kind) {
  case Node::Assign: {
    std::string target = printPlace(first).text;
    return target + " = " + print(node.children[1]);
  }
  case Node::Return:
    return "return " + print(first);
  case Node::Run:
    return print(first);
  case Node::While: {
    std::string head = "while " + print(first) + " do\n";
    return head + printBranch(node.children[1]) + "end";
  }
  case Node::If: {
    std::string text = "if " + print(first) + " then\n";
    text += printBranch(node.children[1]);
    std::string other = printBody(node.children[2]);
    return text + (other.empty() ? "" : "else\n" + other) + "end";
  }
  default:
    return printRuntimeCall(node);
  }
}

Text CommaPrinter::printCast(const Text &operand, const std::string &type) {
  if (hasStatements)
    return {"{" + operand.text + ":" + type + "}"};
  return {operand.text + " as " + type, Conversion};
}

Text CommaPrinter::printLiteral(const Node &node) {
  if (node.type->kind == Type::Void && hasStatements)
    return {"0"};
  if (node.type->kind == Type::Char &&
      !llvm::isAlnum(static_cast<char>(node.value)))
    return {formatv(hasStatements ? R"('\0x{0:X-2}')" : R"('\x{0:X-2}')",
                    node.value)};
  if (node.type->isAddress())
    return printCast({hasStatements ? "null" : "nil"}, spell(node.type));
  return Printer::printLiteral(node);
}

Text CommaPrinter::printPlace(const Node &node) {
  if (node.kind != Node::View)
    return printExpression(node);
  return printCast(printPlace(node.children[0]), spell(node.type));
}

/// The value of a cast is a conversion, so a view is read through its address.
Text CommaPrinter::printExpression(const Node &node) {
  if (node.kind == Node::View)
    return {"(^" + wrap(printPlace(node), Prefix) + ")^"};
  return Printer::printExpression(node);
}

std::unique_ptr<Printer> printing::createCommaPrinter(Language language) {
  return std::make_unique<CommaPrinter>(language);
}
