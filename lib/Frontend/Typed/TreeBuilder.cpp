//===- TreeBuilder.cpp - From parse trees to the AST ----------------------===//
//
// Operators go by their text. That includes the foreign ones that the parser
// has reported, and then taken for their twins.
//
//===----------------------------------------------------------------------===//

#include "Frontend/Typed/TreeBuilder.h"

#include "llvm/ADT/StringSwitch.h"

using namespace llvm;
using namespace prev;
using namespace prev::ast;
using namespace prev::typed;

Type *TreeBuilder::buildSimpleType(antlr4::Token *token) {
  Name name = getName(token);
  auto kind = StringSwitch<Type::Kind>(name.text)
                  .Case("void", Type::Kind::Void)
                  .Case("bool", Type::Kind::Bool)
                  .Case("char", Type::Kind::Char)
                  .Case("int", Type::Kind::Int)
                  .Default(Type::Kind::Named);
  return kind == Type::Kind::Named ? program.create<NamedType>(name)
                                   : program.create<Type>(kind, name.span);
}

void TreeBuilder::checkLeadingZero(Span span, StringRef digits) {
  if (program.definition.forbidsLeadingZeros && digits.size() > 1 &&
      digits.front() == '0')
    reporter.error(span, "a number cannot have a leading zero");
}

int64_t TreeBuilder::buildLength(antlr4::ParserRuleContext *tree) {
  Span span = getSpan(tree);
  StringRef digits = text.slice(span.begin, span.end);
  digits.consume_front("+");
  int64_t length = 0;
  if (!all_of(digits, isDigit) || digits.ltrim('0').empty())
    reporter
        .error(span,
               "the length of an array must be a positive integer literal")
        .rule(program.definition.getNumber(Rule::ArrayType));
  else if (digits.getAsInteger(10, length))
    reporter.error(span, "this length does not fit in an int")
        .rule(program.definition.getNumber(Rule::ArrayType));
  else
    checkLeadingZero(span, digits);
  return length;
}

Expr *TreeBuilder::buildNumber(Span span, StringRef digits, bool isNegative) {
  checkLeadingZero(span, digits);
  uint64_t limit = uint64_t(INT64_MAX) + (isNegative ? 1 : 0);
  uint64_t magnitude = 0;
  if (digits.getAsInteger(10, magnitude) || magnitude > limit)
    reporter.error(span, "this number does not fit in an int, which is from " +
                             Twine(INT64_MIN) + " to " + Twine(INT64_MAX));
  auto value = static_cast<int64_t>(isNegative ? -magnitude : magnitude);
  return program.create<LiteralExpr>(span, Type::Kind::Int, value);
}

Expr *TreeBuilder::buildLiteral(antlr4::Token *token) {
  auto [word, span] = getName(token);
  if (isDigit(word.front()))
    return buildNumber(span, word, /*isNegative=*/false);
  auto kind = StringSwitch<Type::Kind>(word)
                  .Case("none", Type::Kind::Void)
                  .Cases({"true", "false"}, Type::Kind::Bool)
                  .Default(Type::Kind::Pointer);
  return program.create<LiteralExpr>(span, kind, word == "true" ? 1 : 0);
}

Expr *TreeBuilder::buildQuoted(Name literal, EscapeReader readEscape) {
  char quoteMark = literal.text.front();
  SmallVector<char> characters;
  for (StringRef rest = literal.text.drop_front().drop_back(); !rest.empty();) {
    size_t begin = rest.begin() - text.begin();
    if (!rest.consume_front("\\") || rest.front() == '\\' ||
        rest.front() == quoteMark) {
      characters.push_back(rest.front());
      rest = rest.drop_front();
    } else if (std::optional<char> escaped =
                   readEscape(rest, {begin, begin + 2})) {
      characters.push_back(*escaped);
    } else {
      characters = {'?'};
      break;
    }
  }

  if (quoteMark == '"') {
    ArrayRef<char> kept = program.copy(characters);
    return program.create<StringExpr>(literal.span,
                                      StringRef(kept.data(), kept.size()));
  }
  if (characters.size() != 1)
    reporter.error(
        literal.span,
        "a character literal is one character between single quotes");
  return program.create<LiteralExpr>(
      literal.span, Type::Kind::Char,
      static_cast<unsigned char>(characters.front()));
}

Expr *TreeBuilder::buildQuoted(Name literal, StringRef hexPrefix) {
  return buildQuoted(
      literal, [&](StringRef &rest, Span backslash) -> std::optional<char> {
        StringRef digits = rest.substr(hexPrefix.size(), 2);
        if (!rest.starts_with(hexPrefix) || digits.size() < 2 ||
            !all_of(digits, isHexDigit)) {
          std::string escape = ("\\" + hexPrefix).str();
          reporter.error(backslash,
                         rest.front() == 'n'
                             ? "this is no escape; a line feed is " + escape +
                                   "0A"
                             : ("this is no escape; there are \\\\, \\" +
                                Twine(literal.text.front()) + ", and " +
                                escape + " with two digits from 0-9 and A-F")
                                   .str());
          return std::nullopt;
        }
        if (any_of(digits, isLower))
          reporter.leniency(
              Warning::StringEscape, backslash,
              "the definition has only capitals as hexadecimal digits");
        rest = rest.drop_front(hexPrefix.size() + 2);
        return static_cast<char>(hexFromNibbles(digits[0], digits[1]));
      });
}

Expr *TreeBuilder::buildBinary(antlr4::Token *token, Expr *lhs, Expr *rhs) {
  using Op = BinaryExpr::Op;
  Name symbol = getName(token);
  Op op = StringSwitch<Op>(symbol.text)
              .Cases({"|", "||", "or"}, Op::Or)
              .Case("^", Op::Xor)
              .Cases({"&", "&&", "and"}, Op::And)
              .Case("==", Op::Eq)
              .Case("!=", Op::Ne)
              .Case("<", Op::Lt)
              .Case("<=", Op::Le)
              .Case(">", Op::Gt)
              .Case(">=", Op::Ge)
              .Case("+", Op::Add)
              .Case("-", Op::Sub)
              .Case("*", Op::Mul)
              .Case("/", Op::Div)
              .Default(Op::Rem);
  return program.create<BinaryExpr>(op, symbol, lhs, rhs);
}

Expr *TreeBuilder::buildPrefix(Span span, antlr4::Token *token, Expr *operand) {
  using Op = UnaryExpr::Op;
  Name symbol = getName(token);
  Op op = StringSwitch<Op>(symbol.text)
              .Cases({"!", "not"}, Op::Not)
              .Case("+", Op::Plus)
              .Case("-", Op::Minus)
              .Case("@", Op::Deref)
              .Default(Op::AddressOf);
  return program.create<UnaryExpr>(span, op, symbol, operand);
}
