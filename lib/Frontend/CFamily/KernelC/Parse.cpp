//===- Parse.cpp - From KernelC text to a tree ----------------------------===//

#include "Frontend/CFamily/KernelC/Phases.h"
#include "Frontend/CFamily/Parsing.h"

#include "llvm/ADT/StringSwitch.h"

#include <KernelCLexer.h>
#include <KernelCParser.h>

using namespace prev;
using namespace prev::cfamily;
using llvm::StringRef;
using Parser = grammar::KernelCParser;

namespace {

class Builder : public TreeBuilder<Builder> {
public:
  using TreeBuilder::TreeBuilder;

  Node *build(Parser::StatementContext *rule);
  Node *build(Parser::BlockContext *rule) {
    return create(Kind::Block, getSpan(rule), nullptr,
                  buildAll(rule->statements));
  }
  Node *build(Parser::DeclarationContext *rule);
  Node *build(Parser::ParameterContext *rule) {
    return create(Kind::Variable, getSpan(rule), rule->name);
  }
  Node *build(Parser::ExpressionContext *rule) { return buildAssignment(rule); }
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
  Node *buildNumber(Parser::PrimaryContext *rule);
};

} // namespace

Node *Builder::build(Parser::StatementContext *rule) {
  Span span = getSpan(rule);
  if (rule->exception)
    return create(Kind::Empty, span, nullptr);
  if (rule->block())
    return build(rule->block());
  if (rule->declaration())
    return build(rule->declaration());

  Node *expression = buildIfPresent(rule->expression());
  switch (rule->start->getType()) {
  case Parser::IF:
    return create(
        Kind::If, span, rule->start,
        {expression, build(rule->body), buildIfPresent(rule->otherwise)});
  case Parser::WHILE:
    return create(Kind::While, span, rule->start,
                  {expression, build(rule->body)});
  case Parser::RETURN:
    return create(Kind::Return, span, rule->start, {expression});
  case Parser::INCLUDE:
    return create(Kind::Block, span, rule->start, buildAll(rule->statements));
  default:
    return expression;
  }
}

Node *Builder::build(Parser::DeclarationContext *rule) {
  Parser::FunctionContext *rest = rule->function();
  if (!rest)
    return create(Kind::Variable, getSpan(rule), rule->name,
                  {buildIfPresent(rule->value)});

  if (rest->block()->statements.empty())
    reporter.error(getSpan(rest->block()),
                   "a function needs a statement; to do nothing, write '{}' "
                   "inside its braces");
  Node *parameters = create(Kind::Declaration, getSpan(rest->start), nullptr,
                            buildAll(rest->parameters));
  Node *function = create(Kind::Function, getSpan(rule), rule->name,
                          {parameters, build(rest->block())});
  function->isVoid = rule->start->getType() == Parser::VOID;
  return function;
}

Node *Builder::buildNumber(Parser::PrimaryContext *rule) {
  Span span = getSpan(rule);
  Node *number = create(Kind::Number, span, nullptr);
  number->word = text.slice(span.begin, span.end);
  if (rule->start != rule->number &&
      getSpan(rule->start).end != getSpan(rule->number).begin)
    reporter.error(span, "there is no negation; a '-' must touch its digits");
  if (int64_t value = 0; !number->word.getAsInteger(10, value))
    number->value = value;
  return number;
}

/// The built-in functions are calls too, as no other function has their names.
Node *Builder::build(Parser::PrimaryContext *rule) {
  Span span = getSpan(rule);
  if (rule->number)
    return buildNumber(rule);
  if (rule->inner)
    return build(rule->inner);
  if (Parser::AllocationContext *rest = rule->allocation())
    return create(Kind::Call, span, rest->callee, {build(rest->expression())});
  if (!rule->callee) {
    Node *null = create(Kind::Number, span, rule->start);
    null->value = 0;
    return null;
  }

  Nodes arguments = buildAll(rule->arguments);
  if (rule->ampersand)
    arguments = {create(Kind::Prefix, span, rule->ampersand, arguments)};
  return create(rule->call ? Kind::Call : Kind::Name, span, rule->callee,
                arguments);
}

static StringRef explainForeignWord(StringRef word) {
  return llvm::StringSwitch<StringRef>(word)
      .Cases({"for", "do"}, "the only loop is 'while'")
      .Cases({"break", "continue"},
             "a loop ends only by its condition or by 'return'")
      .Cases({"char", "long", "short", "unsigned", "struct", "double"},
             "the only type is 'int', with any number of '*'")
      .Default("");
}

static StringRef getHint(const Mistake &mistake) {
  const auto &[wanted, previous, found, opening] = mistake;
  StringRef hint =
      llvm::StringSwitch<StringRef>(found)
          .Cases({"*", "/"}, "KernelC has no multiplication or division")
          .Cases({">", ">="}, "KernelC compares with '<' and '<='")
          .Cases({"+=", "-=", "*=", "/=", "%="}, "the only assignment is '='")
          .Case("++", "'++' comes after its operand")
          .Case("&", "an address can be taken only in 'scanf'")
          .Case("'", "KernelC has no characters")
          .Case("#", "the only directive is '#include <name>'")
          .Case("malloc", "write '(int*)malloc(n * sizeof(int))'")
          .StartsWith("\"", "the only strings are those of 'printf(\"%d;\", e)'"
                            " and 'scanf(\"%d\", p)'")
          .Default(explainForeignWord(opening));
  if (previous == "-" && hint.empty())
    hint = "KernelC has no negation and no '--'; subtract instead";
  if (wanted.is(";") && found == ",")
    hint = "a declaration has one name";
  if (wanted.is(";") && found == "[")
    hint = "KernelC has no arrays; use 'malloc'";
  if (wanted.is("{") && found == ";")
    hint = "KernelC has no prototypes, and needs none";
  if (previous == "return" && found == ";")
    hint = "'return' needs a value";
  if (found == "*" && previous == "void")
    hint = "'void' takes no star";
  if (found == "*" && previous == "*")
    hint = "the only cast is that of '(int*)malloc(n * sizeof(int))'";
  if (previous == "(" && found == "void")
    hint = "for no parameters, write '()'";
  return hint;
}

void kernelc::parse(StringRef text, Tree &tree, Reporter &reporter) {
  Grammar grammar = {
      Parser::RuleStatement,
      Parser::NAME,
      Parser::STRAY,
      {Parser::RuleStatement, Parser::RuleUnary, Parser::RuleAssigned,
       Parser::RuleChoice},
      {{Parser::RuleStatement, {Wanted::Statement, "a statement"}},
       {Parser::RuleDeclaration, Wanted::exactly(";")}},
      /*allowsEmptyProgram=*/false,
      "a comment",
      getHint};
  parseProgram<grammar::KernelCLexer, Parser, Builder>(
      text, grammar, &Parser::statement, tree, reporter);
}
