//===- Expression.cpp - MMIXAL's symbols and expressions ------------------===//
//
//   operands = sum { "," sum }
//   sum      = term { ( "+" | "-" | "|" | "^" ) term }
//   term     = primary { ( "*" | "/" | "//" | "%" | "<<" | ">>" | "&" ) primary
//   } primary  = ( "+" | "-" | "~" | "$" | "&" ) primary | "(" sum ")" | atom
//
//===----------------------------------------------------------------------===//

#include "Machine/Expression.h"
#include "Machine/Opcodes.h"

#include "llvm/Support/SaveAndRestore.h"

using namespace llvm;
using namespace prev::mmix;

//===----------------------------------------------------------------------===//
// SymbolTable
//===----------------------------------------------------------------------===//

SymbolTable::SymbolTable() {
  auto predefine = [&](const Twine &name, uint64_t number) {
    symbols[(":" + name).str()] = {Quantity{number}, 0, /*isPredefined=*/true};
  };
  auto enumerateNames = [&](ArrayRef<StringLiteral> names) {
    for (auto [number, name] : enumerate(names))
      predefine(name, number);
  };
  enumerateNames(kSpecialNames);
  enumerateNames(kServiceNames);
  enumerateNames(kHandleNames);
  enumerateNames({"TextRead", "TextWrite", "BinaryRead", "BinaryWrite",
                  "BinaryReadWrite"});
  enumerateNames(
      {"ROUND_CURRENT", "ROUND_OFF", "ROUND_UP", "ROUND_DOWN", "ROUND_NEAR"});
  predefine("Data_Segment", kDataSegment);
  predefine("Pool_Segment", kPoolSegment);
  predefine("Stack_Segment", kStackSegment);
  predefine("Inf", 0x7FF0000000000000);
  for (auto [index, event] : enumerate(StringRef("DVWIOUZX"))) {
    predefine(Twine(event) + "_BIT", 0x80 >> index);
    predefine(Twine(event) + "_Handler", 0x10 * (index + 1));
  }
  // It has the first serial number, wherever it stands.
  (*this)["Main"];
}

std::string SymbolTable::getFullName(StringRef name) const {
  return name.starts_with(':') ? name.str() : prefix + name.str();
}

Symbol &SymbolTable::operator[](StringRef name) {
  Symbol &symbol = symbols[getFullName(name)];
  if (symbol.serial == 0 && !symbol.isPredefined)
    symbol.serial = ++lastSerial;
  return symbol;
}

Symbol &SymbolTable::getLabel(StringRef name) {
  Symbol &symbol = (*this)[name];
  if (symbol.serial == 0)
    symbol.serial = ++lastSerial;
  return symbol;
}

void SymbolTable::setPrefix(StringRef name) {
  // It uses up a serial number, as any other operand does.
  (*this)[name];
  prefix = getFullName(name);
}

/// Each local label is a symbol with a name that no program can write.
Symbol &SymbolTable::getForward(unsigned digit) {
  return symbols[utostr(digit) + "H" + utostr(localCounts[digit])];
}

Symbol &SymbolTable::openLocalLabel(unsigned digit) {
  Symbol &label = getForward(digit);
  ++localCounts[digit];
  return label;
}

std::map<std::string, ObjectFile::Symbol> SymbolTable::getDefined() const {
  std::map<std::string, ObjectFile::Symbol> defined;
  for (const auto &[name, symbol] : symbols)
    if (symbol.value && symbol.serial != 0 && !symbol.isPredefined)
      defined[name.str()] = {*symbol.value, symbol.serial};
  return defined;
}

//===----------------------------------------------------------------------===//
// Expressions
//===----------------------------------------------------------------------===//

constexpr unsigned kMaxDepth = 1000;

namespace {

/// After the first error, the rest of the field is skipped in silence.
class Evaluator {
public:
  Evaluator(StringRef field, uint64_t location, SymbolTable &symbols,
            ReportFn report)
      : rest(field), location(location), symbols(symbols), report(report) {}

  std::optional<SmallVector<Operand, 3>> parseOperands();

private:
  Operand parseSum();
  Operand parseTerm();
  Operand parsePrimary();
  Operand parseUnary(char op);
  Operand parseAtom();
  Operand parseNumber(unsigned radix);
  Operand parseStringCharacter();
  Operand parseSymbol();
  Operand apply(StringRef op, const Operand &lhs, const Operand &rhs);
  uint64_t compute(StringRef op, uint64_t a, uint64_t b);
  StringRef consumeOperator(ArrayRef<StringLiteral> operators);
  void requireKnown(const Operand &operand);

  Operand fail(StringRef where, const Twine &message) {
    if (!std::exchange(hasFailed, true))
      report(SourceMgr::DK_Error, where, message);
    rest = rest.take_back(0);
    isInString = false;
    return {};
  }

  StringRef rest;
  uint64_t location;
  SymbolTable &symbols;
  ReportFn report;
  unsigned depth = 0;
  /// A string is read as its characters with commas between them.
  bool isInString = false;
  bool hasFailed = false;
};

} // namespace

std::optional<SmallVector<Operand, 3>> Evaluator::parseOperands() {
  if (rest.empty())
    return {{Operand{rest, {}}}};

  SmallVector<Operand, 3> operands;
  do {
    StringRef start = rest;
    operands.push_back(parseSum());
    operands.back().text = start.drop_back(rest.size());
  } while (isInString || rest.consume_front(","));
  if (!rest.empty())
    fail(rest, "expected an operator or ','");
  return hasFailed ? std::nullopt : std::optional(operands);
}

StringRef Evaluator::consumeOperator(ArrayRef<StringLiteral> operators) {
  StringRef start = rest;
  for (StringRef op : operators)
    if (!isInString && rest.consume_front(op))
      return start.take_front(op.size());
  return {};
}

Operand Evaluator::parseSum() {
  Operand result = parseTerm();
  for (StringRef op; op = consumeOperator({"+", "-", "|", "^"}), !op.empty();)
    result = apply(op, result, parseTerm());
  return result;
}

Operand Evaluator::parseTerm() {
  Operand result = parsePrimary();
  for (StringRef op;
       op = consumeOperator({"*", "//", "/", "%", "<<", ">>", "&"}),
       !op.empty();)
    result = apply(op, result, parsePrimary());
  return result;
}

void Evaluator::requireKnown(const Operand &operand) {
  if (operand.future)
    fail(operand.text, "'" + operand.text +
                           "' is not yet defined, so it cannot be part of an "
                           "expression");
}

uint64_t Evaluator::compute(StringRef op, uint64_t a, uint64_t b) {
  if (b == 0 && (op == "/" || op == "//" || op == "%"))
    return fail(op, "division by zero").value.number;
  if (op == "//")
    return a < b ? static_cast<uint64_t>((__uint128_t(a) << 64) / b)
                 : fail(op, "the fraction is not less than 1").value.number;
  switch (op.front()) {
  case '+':
    return a + b;
  case '-':
    return a - b;
  case '*':
    return a * b;
  case '/':
    return a / b;
  case '%':
    return a % b;
  case '<':
    return b < 64 ? a << b : 0;
  case '>':
    return b < 64 ? a >> b : 0;
  case '&':
    return a & b;
  case '|':
    return a | b;
  default:
    return a ^ b;
  }
}

Operand Evaluator::apply(StringRef op, const Operand &lhs, const Operand &rhs) {
  requireKnown(lhs);
  requireKnown(rhs);
  auto [a, isLeftRegister] = lhs.value;
  auto [b, isRightRegister] = rhs.value;
  bool isValid = op == "+"   ? !(isLeftRegister && isRightRegister)
                 : op == "-" ? isLeftRegister || !isRightRegister
                             : !isLeftRegister && !isRightRegister;
  if (!isValid)
    return fail(op, "'" + op + "' cannot be applied to these registers");
  return {op, {compute(op, a, b), isLeftRegister != isRightRegister}};
}

Operand Evaluator::parseUnary(char op) {
  if (op == '&') {
    StringRef name = rest.take_while(isSymbolCharacter);
    if (name.empty() || isDigit(name.front()))
      return fail(rest, "expected a symbol after '&'");
    rest = rest.drop_front(name.size());
    return {name, {symbols[name].serial}};
  }

  Operand operand = parsePrimary();
  if (op == '+')
    return operand;
  requireKnown(operand);
  auto [number, isRegister] = operand.value;
  if (isRegister)
    return fail(operand.text,
                "'" + Twine(op) + "' needs a number, not a register");
  if (op == '$')
    return {operand.text, {number, /*isRegister=*/true}};
  return {operand.text, {op == '-' ? -number : ~number}};
}

Operand Evaluator::parsePrimary() {
  if (isInString)
    return parseStringCharacter();
  SaveAndRestore deeper(depth, depth + 1);
  if (depth > kMaxDepth)
    return fail(rest, "the expression is nested too deeply");

  if (StringRef op = consumeOperator({"+", "-", "~", "$", "&"}); !op.empty())
    return parseUnary(op.front());
  if (!rest.consume_front("("))
    return parseAtom();
  Operand inner = parseSum();
  return !isInString && rest.consume_front(")") ? inner
                                                : fail(rest, "expected ')'");
}

Operand Evaluator::parseStringCharacter() {
  if (rest.size() < 2)
    return fail(rest, "the string is not closed");
  Operand character = {rest.take_front(), {rest.bytes_begin()[0]}};
  rest = rest.drop_front();
  isInString = !rest.consume_front("\"");
  return character;
}

Operand Evaluator::parseNumber(unsigned radix) {
  StringRef digits = rest.take_while(radix == 16 ? isHexDigit : isDigit);
  uint64_t number = 0;
  if (digits.empty())
    return fail(rest, "expected a hexadecimal digit");
  if (digits.getAsInteger(radix, number)) {
    report(SourceMgr::DK_Warning, digits,
           "the number does not fit in 64 bits, and only those are kept");
    number = 0;
    for (char digit : digits)
      number = number * radix + hexDigitValue(digit);
  }
  rest = rest.drop_front(digits.size());
  return {digits, {number}};
}

Operand Evaluator::parseSymbol() {
  StringRef name = rest.take_while(isSymbolCharacter);
  Symbol *symbol = nullptr;
  if (!isDigit(name.front()))
    symbol = &symbols[name];
  else if (name.drop_front() == "F")
    symbol = &symbols.getForward(name.front() - '0');
  else if (name.drop_front() == "B")
    symbol = symbols.getBackward(name.front() - '0');
  else
    return parseNumber(10);

  rest = rest.drop_front(name.size());
  // Before the first `nH`, `nB` is zero; programs count with that.
  if (!symbol)
    return {name, {}};
  symbol->wasRead = true;
  return symbol->value ? Operand{name, *symbol->value}
                       : Operand{name, {}, symbol};
}

Operand Evaluator::parseAtom() {
  StringRef start = rest;
  if (rest.consume_front("@"))
    return {start.take_front(), {location}};
  if (rest.consume_front("#"))
    return parseNumber(16);
  if (rest.consume_front("\"\"")) {
    report(SourceMgr::DK_Warning, start, "an empty string stands for 0");
    return {start.take_front(2), {}};
  }
  if (rest.consume_front("\""))
    return parseStringCharacter();
  if (rest.starts_with('\'')) {
    if (rest.size() < 3 || rest[2] != '\'')
      return fail(start, "expected one character between the quotes");
    rest = rest.drop_front(3);
    return {start.take_front(3), {start.bytes_begin()[1]}};
  }
  if (rest.empty() || !isSymbolCharacter(rest.front()))
    return fail(rest, "expected an operand");
  return parseSymbol();
}

std::optional<SmallVector<Operand, 3>>
prev::mmix::evaluateOperands(StringRef field, uint64_t location,
                             SymbolTable &symbols, ReportFn report) {
  return Evaluator(field, location, symbols, report).parseOperands();
}
