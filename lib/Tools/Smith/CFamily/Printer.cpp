//===- Printer.cpp - The text of a program in ±C or KernelC ---------------===//
//
// Parentheses stand only where they must, so that precedence is tested too.
//
//===----------------------------------------------------------------------===//

#include "Tools/Smith/CFamily/Tree.h"

#include "llvm/ADT/SmallVectorExtras.h"
#include "llvm/ADT/StringExtras.h"
#include "llvm/ADT/StringSwitch.h"
#include "llvm/Support/FormatVariadic.h"

using namespace prev;
using namespace prev::smith;
using namespace prev::smith::cfamily;
using llvm::formatv;
using llvm::StringRef;

namespace {

enum Precedence {
  Comma,
  Assignment,
  Conditional,
  Disjunction,
  Conjunction,
  BitOr,
  BitXor,
  BitAnd,
  Equality,
  Order,
  Shift,
  Sum,
  Product,
  Unary,
  Primary
};

struct Text {
  std::string text;
  Precedence precedence = Primary;
};

class Printer {
public:
  explicit Printer(bool isKernelC) : isKernelC(isKernelC) {}

  std::string printProgram(const Node &program);

private:
  std::string printStatements(llvm::ArrayRef<Node> statements);
  std::string printStatement(const Node &node);
  std::string printFunction(const Node &node);
  std::string printTry(const Node &node);
  Text printExpression(const Node &node);
  Text printBinary(const Node &node);
  Text printCall(const Node &node);
  Text printInput(const Node &node);
  std::string print(const Node &node, Precedence needed = Comma) {
    auto [text, precedence] = printExpression(node);
    return precedence < needed ? "(" + text + ")" : text;
  }

  bool isKernelC;
  bool reads = false;
};

} // namespace

//===----------------------------------------------------------------------===//
// Statements
//===----------------------------------------------------------------------===//

std::string Printer::printProgram(const Node &program) {
  std::string text = printStatements(program.children);
  return reads ? "int in() { int n; scanf(\"%ld\", &n); return n; }\n" + text
               : text;
}

std::string Printer::printStatements(llvm::ArrayRef<Node> statements) {
  std::string text;
  for (const Node &statement : statements)
    if (statement.kind != Node::Empty)
      text += printStatement(statement) + "\n";
  return text;
}

std::string Printer::printFunction(const Node &node) {
  auto parameters = llvm::map_to_vector(
      node[0].children, [](const Node &child) { return "int " + child.word; });
  if (node.value == Node::Variadic)
    parameters.emplace_back("...");
  // KernelC wants a statement in each function.
  std::string body = printStatements(node[1].children);
  return formatv("{0} {1}({2}) {{\n{3}}",
                 node.value == Node::Void ? "void" : "int", node.word,
                 llvm::join(parameters, ", "),
                 indent(body.empty() ? "{}" : body));
}

std::string Printer::printTry(const Node &node) {
  std::string text = "try " + printStatement(node[0]);
  for (const Node &handler : llvm::drop_begin(node.children, 2))
    text += formatv(" catch ({0}) {1}",
                    StringRef(handler.word + " " + handler[1].word).rtrim(),
                    printStatement(handler[0]));
  return node[1].children.empty()
             ? text
             : text + " finally " + printStatement(node[1]);
}

std::string Printer::printStatement(const Node &node) {
  auto part = [&](size_t index) { return printStatement(node[index]); };
  switch (node.kind) {
  case Node::Empty:
    return ";";
  case Node::Block:
    return "{\n" + indent(printStatements(node.children)) + "}";
  case Node::Function:
    return printFunction(node);
  case Node::Declare:
    return node[0].kind == Node::Empty
               ? "int " + node.word + ";"
               : "int " + node.word + " = " + print(node[0], Assignment) + ";";
  case Node::Print:
    return formatv("printf(\"{0}\", {1});", isKernelC ? "%d;" : "%ld\\n",
                   print(node[0], Assignment));
  case Node::If:
    return "if (" + print(node[0]) + ") " + part(1) +
           (node[2].children.empty() ? "" : " else " + part(2));
  case Node::While:
    return "while (" + print(node[0]) + ") " + part(1);
  case Node::DoWhile:
    return "do " + part(1) + " while (" + print(node[0]) + ");";
  case Node::For:
    return formatv("for ({0} {1}; {2}) {3}", part(2), print(node[0]),
                   print(node[3]), part(1));
  case Node::Switch:
    return "switch (" + print(node[0]) + ") {\n" +
           printStatements(llvm::ArrayRef(node.children).drop_front()) + "}";
  case Node::Arm:
    return StringRef((node.word.empty() ? "case " + std::to_string(node.value)
                                        : node.word) +
                     ":\n" + indent(printStatements(node[0].children)))
        .rtrim()
        .str();
  case Node::Try:
    return printTry(node);
  case Node::Throw:
    return "throw " + node.word + "(" + print(node[0]) + ");";
  case Node::Return:
    return "return " + print(node[0]) + ";";
  case Node::Break:
    return "break;";
  case Node::Continue:
    return "continue;";
  default:
    return print(node[0]) + ";";
  }
}

//===----------------------------------------------------------------------===//
// Expressions
//===----------------------------------------------------------------------===//

Text Printer::printBinary(const Node &node) {
  auto level = llvm::StringSwitch<Precedence>(node.word)
                   .Case(",", Comma)
                   .Case("||", Disjunction)
                   .Case("&&", Conjunction)
                   .Case("|", BitOr)
                   .Case("^", BitXor)
                   .Case("&", BitAnd)
                   .Cases({"==", "!="}, Equality)
                   .Cases({"<<", ">>"}, Shift)
                   .Cases({"+", "-"}, Sum)
                   .Cases({"*", "/", "%"}, Product)
                   .Default(Order);
  // The right operands of these skip levels in ±C.
  Precedence right = level == Shift ? Product
                     : level == BitOr || level == BitXor
                         ? Equality
                         : static_cast<Precedence>(level + 1);
  return {print(node[0], level == Shift ? Sum : level) +
              (level == Comma ? "" : " ") + node.word + " " +
              print(node[1], right),
          level};
}

Text Printer::printCall(const Node &node) {
  if (isKernelC && node.word == "malloc")
    return {"(int*)malloc(" + print(node[0], Unary) + " * sizeof(int))"};
  auto arguments = llvm::map_to_vector(node.children, [&](const Node &child) {
    return print(child, Assignment);
  });
  return {node.word + "(" + llvm::join(arguments, ", ") + ")"};
}

Text Printer::printInput(const Node &node) {
  if (isKernelC && node[0].is(Node::Prefix, "*") && node.value % 2)
    return {"scanf(\"%d\", " + print(node[0][0]) + ")"};
  if (isKernelC)
    return {"scanf(\"%d\", &" + print(node[0]) + ")"};
  reads = true;
  return {"in()"};
}

Text Printer::printExpression(const Node &node) {
  switch (node.kind) {
  case Node::Empty:
  case Node::Name:
    return {node.word};
  case Node::Number:
    if (node.value == INT64_MIN && !isKernelC)
      return {"1 << 63", Shift};
    return {std::to_string(node.value), node.value < 0 ? Unary : Primary};
  case Node::Input:
    return printInput(node);
  case Node::Prefix: {
    std::string operand = print(node[0], Unary);
    bool wouldJoin = operand.front() == node.word.back();
    return {node.word + (wouldJoin ? " " : "") + operand, Unary};
  }
  case Node::Postfix:
    return {print(node[0], Primary) + node.word};
  case Node::Binary:
    return printBinary(node);
  case Node::Assign:
    return {print(node[0], Unary) + " " + node.word + " " +
                print(node[1], Assignment),
            Assignment};
  case Node::Choice:
    return {print(node[0], Disjunction) + " ? " + print(node[1]) + " : " +
                print(node[2], Conditional),
            Conditional};
  case Node::Index:
    return {print(node[0], Primary) + "[" + print(node[1]) + "]"};
  default:
    return printCall(node);
  }
}

std::string smith::cfamily::print(const Node &program, Language language) {
  return Printer(language == Language::KernelC).printProgram(program);
}
