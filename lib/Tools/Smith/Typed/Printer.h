//===- Printer.h - A generated program, as source text ----------*- C++ -*-===//

#ifndef PREV_TOOLS_SMITH_TYPED_PRINTER_H
#define PREV_TOOLS_SMITH_TYPED_PRINTER_H

#include "Tools/Smith/Typed/Tree.h"

#include "llvm/ADT/SetVector.h"

#include <set>

namespace prev::smith::printing {

enum Precedence {
  Conversion,
  Disjunction,
  Conjunction,
  Comparison,
  Sum,
  Product,
  Prefix,
  Postfix
};

struct Text {
  std::string text;
  Precedence precedence = Postfix;
};

/// Prints PREV'19 or LANG'24. The later languages override what they change.
class Printer {
public:
  explicit Printer(Language language)
      : isPrev(language == Language::Prev19),
        hasLogicWords(language == Language::Lang24 ||
                      language == Language::Prev26),
        chainsComparisons(language == Language::Lang24) {}
  virtual ~Printer() = default;

  std::string run(const Node &root);

protected:
  virtual std::string spell(const Type *type);
  virtual std::string defineRecord(const Type *type);
  std::string printMembers(const Type *type);
  std::string printHead(const Node &function);
  std::string printTyped(const Symbol *symbol);
  virtual std::string declareVariable(const Symbol *symbol);
  virtual std::string declareRuntime(const std::string &head);
  /// The type in which the heap's functions are declared.
  virtual std::string spellRawPointer() { return "^void"; }
  virtual std::string printSizeOf(const Type *type) {
    return "sizeof(" + spell(type) + ")";
  }
  /// Prints an expression that is used as an lvalue.
  virtual Text printPlace(const Node &node) { return printExpression(node); }
  std::string printDeclarations(const Node &list);
  virtual std::string printFunction(const Node &function);
  std::string printStatements(const Node &list);
  std::string printBlock(const Node &list);
  virtual std::string printStatement(const Node &node);
  std::string printRuntimeCall(const Node &node);

  virtual Text printExpression(const Node &node);
  virtual Text printLiteral(const Node &node);
  Text printBinary(const Node &node);
  virtual Text printCast(const Text &operand, const std::string &type);
  virtual std::string printScope(const Node &scope);
  std::string print(const Node &node, Precedence needed = Conversion) {
    return wrap(printExpression(node), needed);
  }
  static std::string wrap(const Text &text, Precedence needed) {
    return text.precedence < needed ? "(" + text.text + ")" : text.text;
  }
  std::string call(llvm::StringRef name, llvm::StringRef signature,
                   llvm::StringRef argument);

  bool isPrev, hasLogicWords, chainsComparisons;
  llvm::SetVector<const Type *> records;
  std::set<std::string> runtime;
};

/// Prints PREV'25 or PREV'26.
std::unique_ptr<Printer> createCommaPrinter(Language language);

} // namespace prev::smith::printing

#endif // PREV_TOOLS_SMITH_TYPED_PRINTER_H
