//===- Printer.cpp - A generated program, as source text ------------------===//
//
// Parentheses stand only where they must, so that precedence is tested too.
//
//===----------------------------------------------------------------------===//

#include "Tools/Smith/Typed/Printer.h"
#include "Tools/Smith/Specimen.h"

#include "llvm/ADT/SmallVectorExtras.h"
#include "llvm/ADT/StringExtras.h"
#include "llvm/Support/FormatVariadic.h"

using namespace prev;
using namespace prev::smith;
using namespace prev::smith::printing;
using llvm::formatv;
using llvm::StringRef;

//===----------------------------------------------------------------------===//
// Declarations
//===----------------------------------------------------------------------===//

std::string Printer::spell(const Type *type) {
  if (!type->name.empty()) {
    records.insert(type);
    return type->name;
  }
  if (type->kind == Type::Pointer)
    return (isPrev ? "ptr " : "^") + spell(type->inner);
  if (type->kind == Type::Array)
    return formatv(isPrev ? "arr[{0}] {1}" : "[{0}]{1}", type->length,
                   spell(type->inner));
  constexpr const char *kNames[] = {"void", "int", "char", "bool"};
  return kNames[type->kind];
}

std::string Printer::printMembers(const Type *type) {
  std::vector<std::string> members;
  for (auto [index, member] : llvm::enumerate(type->members))
    members.push_back(formatv("m{0}:{1}", index, spell(member)));
  return llvm::join(members, ", ");
}

std::string Printer::defineRecord(const Type *type) {
  return formatv(isPrev                      ? "typ {0}:rec({1});\n"
                 : type->kind == Type::Union ? "{0} = {{{1}}\n"
                                             : "{0} = ({1})\n",
                 type->name, printMembers(type));
}

std::string Printer::printTyped(const Symbol *symbol) {
  return (symbol->isReference ? "^" : "") + symbol->name + ":" +
         spell(symbol->type);
}

std::string Printer::printHead(const Node &function) {
  std::vector<std::string> parameters;
  for (const Node &parameter : function.children[0].children)
    parameters.push_back(printTyped(parameter.symbol));
  return function.symbol->name + "(" + llvm::join(parameters, ", ") +
         "):" + spell(function.symbol->type) + " = ";
}

std::string Printer::printFunction(const Node &function) {
  std::string head = printHead(function);
  const Node &scope = function.children[1];
  if (isPrev)
    return "fun " + head + printScope(scope) + ";\n";

  Node body = scope.children[1];
  if (scope.children[2].type->kind != Type::Void)
    body.children.push_back({Node::Return, nullptr, {scope.children[2]}});
  std::string text = head + "{\n" + printBlock(body) + "}";
  std::string locals = indent(printDeclarations(scope.children[0]));
  return text + (locals.empty() ? "\n" : " {\n" + locals + "}\n");
}

std::string Printer::declareVariable(const Symbol *symbol) {
  return isPrev ? "var " + printTyped(symbol) + ";" : printTyped(symbol);
}

std::string Printer::declareRuntime(const std::string &head) {
  return isPrev ? "fun " + head + ";" : head;
}

std::string Printer::printDeclarations(const Node &list) {
  std::string text;
  for (const Node &node : list.children)
    text += node.kind == Node::Function ? printFunction(node)
                                        : declareVariable(node.symbol) + "\n";
  return text;
}

std::string Printer::run(const Node &root) {
  std::string program = printDeclarations(root);
  std::string head;
  for (const std::string &declaration : runtime)
    head += declareRuntime(declaration) + "\n";
  // Defining a record may name others.
  for (size_t defined = 0; defined < records.size();)
    head += defineRecord(records[defined++]);
  return head + program;
}

//===----------------------------------------------------------------------===//
// Statements
//===----------------------------------------------------------------------===//

std::string Printer::call(StringRef name, StringRef signature,
                          StringRef argument) {
  std::string spelling = isPrev ? name.str() : name.lower();
  runtime.insert(spelling + signature.str());
  return spelling + "(" + argument.str() + ")";
}

std::string Printer::printStatements(const Node &list) {
  std::string text;
  for (const Node &node : list.children)
    text += node.kind == Node::List ? printStatements(node)
                                    : printStatement(node) + "\n";
  return text;
}

std::string Printer::printBlock(const Node &list) {
  std::string text = printStatements(list);
  return indent(text.empty() ? "none;" : text);
}

std::string Printer::printRuntimeCall(const Node &node) {
  const Node &operand = node.children[0];
  if (node.kind == Node::Delete)
    return isPrev ? "del(" + print(operand) + ")"
                  : call("del", "(p:" + spellRawPointer() + "):void",
                         printCast(printExpression(operand), spellRawPointer())
                             .text);
  StringRef name = node.kind == Node::Exit            ? "exit"
                   : operand.type->kind == Type::Int  ? "putInt"
                   : operand.type->kind == Type::Char ? "putChar"
                                                      : "putString";
  return call(name, "(x:" + spell(operand.type) + "):void", print(operand));
}

std::string Printer::printStatement(const Node &node) {
  std::string first = print(node.children[0]);
  switch (node.kind) {
  case Node::Assign:
    return first + " = " + print(node.children[1]) + ";";
  case Node::Return:
    return "return " + first + ";";
  case Node::Run:
    return first + ";";
  case Node::While:
    return "while " + first + (isPrev ? " do\n" : " : {\n") +
           printBlock(node.children[1]) + (isPrev ? "end;" : "}");
  case Node::If: {
    std::string text = "if " + first + (isPrev ? " then\n" : " then {\n") +
                       printBlock(node.children[1]);
    if (std::string other = printStatements(node.children[2]); !other.empty())
      text += (isPrev ? "else\n" : "} else {\n") + indent(other);
    return text + (isPrev ? "end;" : "}");
  }
  default:
    return printRuntimeCall(node) + ";";
  }
}

//===----------------------------------------------------------------------===//
// Expressions
//===----------------------------------------------------------------------===//

Text Printer::printCast(const Text &operand, const std::string &type) {
  if (isPrev)
    return {"(" + operand.text + ":" + type + ")"};
  return {"<" + type + ">" + wrap(operand, Prefix), Prefix};
}

Text Printer::printLiteral(const Node &node) {
  Text number = {std::to_string(node.value), node.value < 0 ? Prefix : Postfix};
  switch (node.type->kind) {
  case Type::Void:
    return {"none"};
  case Type::Bool:
    return {node.value ? "true" : "false"};
  case Type::Char:
    if (auto c = static_cast<char>(node.value); llvm::isAlnum(c) || c == ' ')
      return {{'\'', c, '\''}};
    return isPrev ? printCast(number, "char")
                  : Text{formatv("'\\{0:X-2}'", node.value)};
  case Type::Pointer:
    return printCast({isPrev ? "null" : "nil"}, spell(node.type));
  default:
    return number;
  }
}

Text Printer::printBinary(const Node &node) {
  constexpr const char *kSymbols[] = {
      "|", "^", "&", "==", "!=", "<", "<=", ">", ">=", "+", "-", "*", "/", "%"};
  Op op = !isPrev && node.getOp() == Op::Xor ? Op::Ne : node.getOp();
  Precedence level = op >= Op::Mul   ? Product
                     : op >= Op::Add ? Sum
                     : op >= Op::Eq  ? Comparison
                     : op == Op::And ? Conjunction
                                     : Disjunction;
  std::string symbol = !hasLogicWords || op > Op::And
                           ? kSymbols[llvm::to_underlying(op)]
                       : op == Op::And ? "and"
                                       : "or";
  auto tighter = static_cast<Precedence>(level + 1);
  std::string left =
      print(node.children[0],
            !chainsComparisons && level == Comparison ? tighter : level);
  return {left + " " + symbol + " " + print(node.children[1], tighter), level};
}

std::string Printer::printScope(const Node &scope) {
  std::string statements = printStatements(scope.children[1]);
  std::string locals = printDeclarations(scope.children[0]);
  std::string result = print(scope.children[2]);
  // Parentheses would not copy an array or a record.
  if (statements.empty() && locals.empty() && !scope.type->isAggregate())
    return "(" + result + ")";
  return "{\n" + indent(statements.empty() ? "none;" : statements) +
         indent(": " + result + (locals.empty() ? "" : " where")) +
         indent(locals) + "}";
}

Text Printer::printExpression(const Node &node) {
  auto operand = [&](Precedence needed) {
    return print(node.children[0], needed);
  };
  auto place = [&](Precedence needed) {
    return wrap(printPlace(node.children[0]), needed);
  };
  auto asInt = [&](const Node &pointer) {
    return wrap(printCast(printExpression(pointer), "int"), Product);
  };
  switch (node.kind) {
  case Node::Callee:
  case Node::Name:
    return {node.symbol->name};
  case Node::Index: {
    std::string array = place(Postfix);
    return {array + "[" + print(node.children[1]) + "]"};
  }
  case Node::Member:
    return {place(Postfix) + ".m" + std::to_string(node.value)};
  case Node::Deref:
    return isPrev ? Text{"@" + operand(Prefix), Prefix}
                  : Text{operand(Postfix) + "^"};
  case Node::Literal:
    return printLiteral(node);
  case Node::Input:
    return {call(node.type->kind == Type::Int ? "getInt" : "getChar",
                 "():" + spell(node.type), "")};
  case Node::String:
    return {"\"" + node.getText() + "\""};
  case Node::SizeOf:
    return {printSizeOf(node.children[0].type->inner)};
  case Node::New:
    if (isPrev)
      return {"new(" + spell(node.type->inner) + ")"};
    return printCast({call("new", "(size:int):" + spellRawPointer(),
                           printSizeOf(node.type->inner))},
                     spell(node.type));
  case Node::AddressOf:
    return {(isPrev ? "$" : "^") + place(Prefix), Prefix};
  case Node::Negate:
    return {(node.type->kind == Type::Int ? "-"
             : !hasLogicWords             ? "!"
                                          : "not ") +
                operand(Prefix),
            Prefix};
  case Node::Binary:
    return printBinary(node);
  case Node::Cast:
    return printCast(printExpression(node.children[0]), spell(node.type));
  case Node::Step: {
    std::string base = asInt(node.children[0]);
    return printCast({base + " + " + std::to_string(node.type->getUnitSize()) +
                          " * " + print(node.children[1], Prefix),
                      Sum},
                     spell(node.type));
  }
  case Node::Distance: {
    std::string left = asInt(node.children[0]);
    return {left + " - " + asInt(node.children[1]), Sum};
  }
  case Node::Apply:
  case Node::Call: {
    bool isNamed = node.kind == Node::Call;
    std::string callee = isNamed ? node.symbol->name : operand(Postfix);
    auto arguments = llvm::map_to_vector(
        llvm::drop_begin(node.children, !isNamed),
        [&](const Node &argument) { return print(argument); });
    return {callee + "(" + llvm::join(arguments, ", ") + ")"};
  }
  default:
    return {printScope(node)};
  }
}

std::string smith::printProgram(const Program &program) {
  if (Features(program.language).hasBytes)
    return createCommaPrinter(program.language)->run(program.root);
  return Printer(program.language).run(program.root);
}
