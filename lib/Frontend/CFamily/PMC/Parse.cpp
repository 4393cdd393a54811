//===- Parse.cpp - From preprocessed ±C to a tree -------------------------===//

#include "Frontend/CFamily/PMC/Literals.h"
#include "Frontend/CFamily/PMC/Phases.h"
#include "Frontend/CFamily/Parsing.h"

#include "llvm/ADT/StringSwitch.h"

#include <PMCLexer.h>
#include <PMCParser.h>

using namespace prev;
using namespace prev::cfamily;
using llvm::StringRef;
using Parser = grammar::PMCParser;

namespace {

class Builder : public TreeBuilder<Builder> {
public:
  using TreeBuilder::TreeBuilder;

  Node *build(Parser::DefinitionContext *rule);
  Node *build(Parser::DeclarationContext *rule) {
    return create(Kind::Declaration, getSpan(rule), nullptr,
                  buildAll(rule->items));
  }
  Node *build(Parser::ItemContext *rule);
  Node *build(Parser::BlockContext *rule) {
    return create(Kind::Block, getSpan(rule), nullptr,
                  buildAll(rule->statements));
  }
  Node *build(Parser::StatementContext *rule);
  Node *build(Parser::ArmContext *rule);
  Node *build(Parser::HandlerContext *rule);
  Node *build(Parser::AssignmentContext *rule) { return buildAssignment(rule); }
  Node *build(Parser::ConditionalContext *rule) {
    return buildConditional(rule);
  }
  Node *build(Parser::UnaryContext *rule) { return buildUnary(rule); }
  Node *build(Parser::PrimaryContext *rule);
  /// Every other rule is a level of binary operators.
  template <typename Rule>
  Node *build(Rule *rule) {
    return buildChain(rule);
  }

private:
  Node *buildFunction(Parser::ItemContext *item, Parser::BlockContext *body);
  Node *buildFor(Parser::StatementContext *rule);
  int64_t readInteger(antlr4::Token *token);
};

} // namespace

//===----------------------------------------------------------------------===//
// Declarations
//===----------------------------------------------------------------------===//

Node *Builder::build(Parser::DefinitionContext *rule) {
  Parser::BlockContext *body = rule->ending()->block();
  if (body && rule->items.size() == 1 && rule->items.front()->open)
    return buildFunction(rule->items.front(), body);
  if (body)
    reporter.error(getSpan(body->start),
                   "a body needs one name before it, with parameters");
  return create(Kind::Declaration, getSpan(rule), nullptr,
                buildAll(rule->items));
}

Node *Builder::build(Parser::ItemContext *rule) {
  if (rule->parameters.empty())
    return create(Kind::Variable, getSpan(rule), rule->name,
                  {buildIfPresent(rule->value)});
  reporter.error(getSpan(rule), "±C has no prototypes, and needs none: a "
                                "function is visible in the whole file");
  tree.lostNames.insert(getText(rule->name));
  return nullptr;
}

Node *Builder::buildFunction(Parser::ItemContext *item,
                             Parser::BlockContext *body) {
  Nodes parameters;
  bool isVariadic = false;
  for (Parser::ParameterContext *rule : item->parameters) {
    Span span = getSpan(rule);
    if (rule->name)
      parameters.push_back(create(Kind::Variable, span, rule->name));
    else if (!rule->ELLIPSIS() && (item->parameters.size() > 1 ||
                                   text.slice(span.begin, span.end) != "void"))
      reporter.error(span, "this parameter needs a name");
    else if (rule->ELLIPSIS() &&
             (parameters.empty() || rule != item->parameters.back()))
      reporter.error(span, "'...' comes last, after a named parameter");
    isVariadic |= rule->ELLIPSIS() != nullptr;
  }
  Node *function = create(
      Kind::Function, {getSpan(item).begin, getSpan(body).end}, item->name,
      {create(Kind::Declaration, getSpan(item->open), nullptr, parameters),
       build(body)});
  function->isVariadic = isVariadic;
  return function;
}

//===----------------------------------------------------------------------===//
// Statements
//===----------------------------------------------------------------------===//

Node *Builder::buildFor(Parser::StatementContext *rule) {
  Nodes parts = {rule->declaration() ? build(rule->declaration())
                                     : buildIfPresent(rule->first),
                 buildIfPresent(rule->test), buildIfPresent(rule->step),
                 build(rule->body)};
  for (Node *&part : parts)
    part = part ? part : create(Kind::Empty, getSpan(rule), nullptr);
  return create(Kind::For, getSpan(rule), rule->start, parts);
}

Node *Builder::build(Parser::StatementContext *rule) {
  Span span = getSpan(rule);
  auto statement = [&](Kind kind, const Nodes &parts) {
    return create(kind, span, rule->start, parts);
  };
  switch (rule->exception ? 0 : rule->start->getType()) {
  case Parser::IF:
    return statement(Kind::If, {build(rule->test), build(rule->body),
                                buildIfPresent(rule->otherwise)});
  case Parser::WHILE:
    return statement(Kind::While, {build(rule->test), build(rule->body)});
  case Parser::DO:
    return statement(Kind::DoWhile, {build(rule->body), build(rule->test)});
  case Parser::FOR:
    return buildFor(rule);
  case Parser::SWITCH:
    return statement(Kind::Switch, buildAll(rule->arms, {build(rule->test)}));
  case Parser::TRY: {
    Nodes parts = buildAll(rule->handlers, {build(rule->body)});
    if (rule->finale)
      parts.push_back(
          create(Kind::Finally, span, rule->finale, {build(rule->otherwise)}));
    return statement(Kind::Try, parts);
  }
  case Parser::THROW:
    return create(Kind::Throw, span, rule->name, {buildIfPresent(rule->first)});
  case Parser::RETURN:
    return statement(Kind::Return, {buildIfPresent(rule->first)});
  case Parser::BREAK:
    return statement(Kind::Break, {});
  case Parser::CONTINUE:
    return statement(Kind::Continue, {});
  default:
    break;
  }
  if (rule->exception || !(rule->block() || rule->declaration() || rule->first))
    return create(Kind::Empty, span, nullptr);
  return rule->block()         ? build(rule->block())
         : rule->declaration() ? build(rule->declaration())
                               : build(rule->first);
}

Node *Builder::build(Parser::ArmContext *rule) {
  Parser::LabelContext *label = rule->label();
  Node *arm = create(label ? Kind::Case : Kind::Default, getSpan(rule),
                     rule->start, buildAll(rule->statements));
  if (!label)
    return arm;
  auto bits = static_cast<uint64_t>(readInteger(label->value));
  arm->value = label->start == label->value ? bits : -bits;
  arm->wordSpan = getSpan(label);
  arm->word = text.slice(arm->wordSpan.begin, arm->wordSpan.end);
  return arm;
}

Node *Builder::build(Parser::HandlerContext *rule) {
  bool binds = rule->variable && getText(rule->variable) != pmc::kWildcard;
  return create(
      Kind::Catch, getSpan(rule), rule->name,
      {build(rule->body),
       binds ? create(Kind::Variable, getSpan(rule->variable), rule->variable)
             : nullptr});
}

//===----------------------------------------------------------------------===//
// Expressions
//===----------------------------------------------------------------------===//

int64_t Builder::readInteger(antlr4::Token *token) {
  if (token->getType() == Parser::NUMBER)
    return pmc::readNumber(getText(token), getSpan(token), reporter);
  return static_cast<uint8_t>(
      pmc::unescape(getText(token), getSpan(token), reporter).front());
}

Node *Builder::build(Parser::PrimaryContext *rule) {
  Span span = getSpan(rule);
  if (rule->inner)
    return build(rule->inner);
  if (rule->NAME())
    return create(rule->call ? Kind::Call : Kind::Name, span, rule->start,
                  buildAll(rule->arguments));
  if (rule->strings.empty()) {
    Node *number = create(Kind::Number, span, rule->start);
    number->value = readInteger(rule->start);
    return number;
  }
  std::string bytes;
  for (antlr4::Token *token : rule->strings)
    bytes += pmc::unescape(getText(token), getSpan(token), reporter);
  Node *string = create(Kind::String, span, nullptr);
  string->word = StringRef(bytes).copy(tree.allocator);
  return string;
}

//===----------------------------------------------------------------------===//
// Syntax errors
//===----------------------------------------------------------------------===//

static bool isType(StringRef word) {
  return llvm::is_contained({"int", "char", "long", "void"}, word);
}

static StringRef getHint(const Mistake &mistake) {
  const auto &[wanted, previous, found, opening] = mistake;
  if (isType(found) && previous == "(")
    return "±C has no casts, as every value is a word";
  if (wanted.is(Wanted::Name) && found == "*")
    return "a star stands only after the type, as in 'int *a, b'";
  if (wanted.is(Wanted::Declaration) && previous == "}" && found == ";")
    return "a function's body has no ';' after it";
  if (wanted.is(";") && previous == ")" && found == "{")
    return "functions cannot be nested";
  if (wanted.token == ";" && found == "[")
    return "±C has no arrays; use 'malloc'";
  if (wanted.is(")") && found == "[")
    return "a parameter has no brackets; write a star, as in 'char **argv'";
  if (previous == ")" && found == "(")
    return "only a name can be called";
  if (opening == "throw" && wanted.is(";") && found != "}")
    return "what an exception carries stands in parentheses";
  bool lacksType =
      (wanted.is(Wanted::Declaration) || wanted.is(Wanted::Parameter) ||
       (wanted.is(")") && previous == "(" && isType(opening))) &&
      !found.empty() && llvm::isAlpha(found.front());
  bool endsOperand =
      wanted.is(Wanted::Token) || wanted.is(Wanted::TokenOrOther);
  return llvm::StringSwitch<StringRef>(found)
      .Cases({".", "->"}, "±C has no structs and no floats")
      .Case("sizeof", "±C has no 'sizeof'; a word is QSIZE bytes")
      .Cases({"auto", "const", "double", "enum", "extern", "float", "goto",
              "register", "short", "signed"},
             "that word is reserved, and not part of ±C")
      .Cases({"static", "struct", "typedef", "union", "unsigned", "volatile"},
             "that word is reserved, and not part of ±C")
      .Cases({"&", "^", "+", "-", "<<", ">>"},
             endsOperand ? "after '|', '^' or a shift, ±C needs parentheses "
                           "around another operator"
                         : "")
      .Default(lacksType ? "a type must come first, such as 'int'" : "");
}

void pmc::parse(StringRef text, Tree &tree, Reporter &reporter) {
  Grammar grammar = {
      Parser::RuleStatement,
      Parser::NAME,
      Parser::STRAY,
      {Parser::RuleStatement, Parser::RuleUnary, Parser::RuleAssigned,
       Parser::RuleChoice},
      {{Parser::RuleStatement, {Wanted::Statement, "a statement"}},
       {Parser::RuleType, {Wanted::Declaration, "a declaration"}},
       {Parser::RuleEnding, {Wanted::TokenOrOther, "';' or a body", ";"}},
       {Parser::RuleParameter, {Wanted::Parameter, "a parameter"}},
       {Parser::RuleLabel, {Wanted::Number, "a number or a character"}}},
      /*allowsEmptyProgram=*/true,
      "a comment or a string",
      getHint};
  parseProgram<grammar::PMCLexer, Parser, Builder>(
      text, grammar, &Parser::definition, tree, reporter);
}
