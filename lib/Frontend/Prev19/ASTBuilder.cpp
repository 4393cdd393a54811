//===- ASTBuilder.cpp - From PREV'19 parse trees to the AST ---------------===//
//
// One `build` for each rule of the grammar. As the grammar is LL(1), a rule's
// first token tells which alternative it took.
//
//===----------------------------------------------------------------------===//

#include "Frontend/Prev19/ASTBuilder.h"

#include "llvm/ADT/SmallVectorExtras.h"

using namespace prev;
using namespace prev::ast;
using Parser = grammar::Prev19Parser;

static Span getSpan(antlr4::ParserRuleContext *tree) {
  return {prev::getSpan(tree->start).begin, prev::getSpan(tree->stop).end};
}

static BinaryExpr::Op getBinaryOp(size_t token) {
  using Op = BinaryExpr::Op;
  constexpr std::pair<size_t, Op> kOperators[] = {
      {Parser::OR, Op::Or},     {Parser::XOR, Op::Xor},
      {Parser::AND, Op::And},   {Parser::EQ, Op::Eq},
      {Parser::NE, Op::Ne},     {Parser::LT, Op::Lt},
      {Parser::LE, Op::Le},     {Parser::GT, Op::Gt},
      {Parser::GE, Op::Ge},     {Parser::PLUS, Op::Add},
      {Parser::MINUS, Op::Sub}, {Parser::STAR, Op::Mul},
      {Parser::SLASH, Op::Div}, {Parser::PERCENT, Op::Rem}};
  return llvm::find_if(kOperators,
                       [&](auto entry) { return entry.first == token; })
      ->second;
}

static UnaryExpr::Op getUnaryOp(size_t token) {
  switch (token) {
  case Parser::NOT:
    return UnaryExpr::Op::Not;
  case Parser::PLUS:
    return UnaryExpr::Op::Plus;
  case Parser::MINUS:
    return UnaryExpr::Op::Minus;
  case Parser::DOLLAR:
    return UnaryExpr::Op::AddressOf;
  default:
    return UnaryExpr::Op::Deref;
  }
}

namespace {

class ASTBuilder {
public:
  ASTBuilder(StringRef text, Program &program, Reporter &reporter)
      : text(text), program(program), reporter(reporter) {}

  Decl *build(Parser::DeclarationContext *tree);

private:
  Component build(Parser::TypedNameContext *tree) {
    return {getName(tree->name), build(tree->type())};
  }
  Type *build(Parser::TypeContext *tree);
  Block build(Parser::BlockContext *tree) {
    return tree ? buildAll(tree->statements) : Block();
  }
  Stmt *build(Parser::StatementContext *tree);
  Expr *build(Parser::ExpressionContext *tree) { return buildChain(tree); }
  Expr *build(Parser::ConjunctionContext *tree) { return buildChain(tree); }
  Expr *build(Parser::ComparisonContext *tree);
  Expr *build(Parser::SumContext *tree) { return buildChain(tree); }
  Expr *build(Parser::ProductContext *tree) { return buildChain(tree); }
  Expr *build(Parser::UnaryContext *tree);
  Expr *build(Parser::PrimaryContext *tree);

  int64_t buildLength(Parser::ExpressionContext *tree);
  Expr *buildNumber(Span span, antlr4::Token *digits, bool isNegative);
  Expr *buildString(Name token);

  template <typename Tree>
  auto buildAll(const std::vector<Tree *> &trees)
      -> ArrayRef<decltype(build(trees[0]))> {
    return program.copy(
        llvm::map_to_vector(trees, [&](Tree *tree) { return build(tree); }));
  }

  /// Builds a level of binary operators, which associate to the left.
  template <typename Tree>
  Expr *buildChain(Tree *tree) {
    Expr *result = build(tree->operands.front());
    for (auto [token, operand] :
         llvm::zip_equal(tree->operators, llvm::drop_begin(tree->operands)))
      result =
          program.create<BinaryExpr>(getBinaryOp(token->getType()),
                                     getName(token), result, build(operand));
    return result;
  }

  Name getName(antlr4::Token *token) const {
    Span span = getSpan(token);
    return {text.slice(span.begin, span.end), span};
  }

  StringRef text;
  Program &program;
  Reporter &reporter;
};

} // namespace

Decl *ASTBuilder::build(Parser::DeclarationContext *tree) {
  Name name = getName(tree->name);
  Type *type = build(tree->type());
  if (tree->keyword->getType() == Parser::TYP)
    return program.create<TypeDecl>(name, type);
  if (tree->keyword->getType() == Parser::VAR)
    return program.create<VarDecl>(name, type);

  llvm::SmallVector<VarDecl *> parameters;
  for (const Component &parameter : buildAll(tree->parameters))
    parameters.push_back(
        program.create<VarDecl>(parameter.name, parameter.type));
  return program.create<FunDecl>(name, program.copy(parameters), type,
                                 tree->body ? build(tree->body) : nullptr);
}

int64_t ASTBuilder::buildLength(Parser::ExpressionContext *tree) {
  Span span = getSpan(tree);
  StringRef digits = text.slice(span.begin, span.end);
  digits.consume_front("+");
  int64_t length = 0;
  if (digits.find_first_not_of("0123456789") != StringRef::npos ||
      digits.ltrim('0').empty())
    reporter.error(span,
                   "the length of an array must be a positive integer literal");
  else if (digits.getAsInteger(10, length))
    reporter.error(span, "this length does not fit in an int");
  return std::max<int64_t>(length, 1);
}

Type *ASTBuilder::build(Parser::TypeContext *tree) {
  Span span = getSpan(tree);
  switch (tree->start->getType()) {
  case Parser::VOID:
    return program.create<Type>(Type::Kind::Void, span);
  case Parser::BOOL:
    return program.create<Type>(Type::Kind::Bool, span);
  case Parser::CHAR:
    return program.create<Type>(Type::Kind::Char, span);
  case Parser::INT:
    return program.create<Type>(Type::Kind::Int, span);
  case Parser::ARR:
    return program.create<ArrayType>(span, buildLength(tree->length),
                                     build(tree->inner));
  case Parser::REC:
    return program.create<RecordType>(span, buildAll(tree->components));
  case Parser::PTR:
    return program.create<PointerType>(span, build(tree->inner));
  case Parser::NAME:
    return program.create<NamedType>(getName(tree->start));
  default:
    return build(tree->inner);
  }
}

Stmt *ASTBuilder::build(Parser::StatementContext *tree) {
  Span span = getSpan(tree);
  Expr *first = build(tree->first);
  if (tree->start->getType() == Parser::IF)
    return program.create<IfStmt>(span, first, build(tree->body),
                                  build(tree->otherwise));
  if (tree->start->getType() == Parser::WHILE)
    return program.create<WhileStmt>(span, first, build(tree->body));
  if (tree->value)
    return program.create<AssignStmt>(span, first, build(tree->value));
  return program.create<ExprStmt>(span, first);
}

Expr *ASTBuilder::build(Parser::ComparisonContext *tree) {
  if (tree->operators.size() > 1) {
    reporter.error(getSpan(tree->operators[1]),
                   "comparisons cannot be chained; use parentheses, or join "
                   "two comparisons with '&'");
    tree->operators.resize(1);
    tree->operands.resize(2);
  }
  return buildChain(tree);
}

Expr *ASTBuilder::build(Parser::UnaryContext *tree) {
  Span span = getSpan(tree);
  if (Parser::UnaryContext *operand = tree->operand) {
    if (tree->start->getType() == Parser::MINUS &&
        operand->start->getType() == Parser::NUMBER &&
        operand->suffixes.empty())
      return buildNumber(span, operand->start, /*isNegative=*/true);
    return program.create<UnaryExpr>(span, getUnaryOp(tree->start->getType()),
                                     getName(tree->start), build(operand));
  }

  Expr *result = build(tree->base);
  for (Parser::SuffixContext *suffix : tree->suffixes) {
    span.end = getSpan(suffix).end;
    if (suffix->index)
      result = program.create<IndexExpr>(span, result, build(suffix->index));
    else
      result = program.create<SelectExpr>(span, result, getName(suffix->stop));
  }
  return result;
}

Expr *ASTBuilder::buildNumber(Span span, antlr4::Token *digits,
                              bool isNegative) {
  uint64_t limit = uint64_t(INT64_MAX) + (isNegative ? 1 : 0);
  uint64_t magnitude = 0;
  if (getName(digits).text.getAsInteger(10, magnitude) || magnitude > limit)
    reporter.error(span, "this number does not fit in an int, which is from " +
                             llvm::Twine(INT64_MIN) + " to " +
                             llvm::Twine(INT64_MAX));
  auto value = static_cast<int64_t>(isNegative ? -magnitude : magnitude);
  return program.create<LiteralExpr>(span, Type::Kind::Int, value);
}

Expr *ASTBuilder::buildString(Name token) {
  if (size_t offset = token.text.find("\\n"); offset != StringRef::npos)
    reporter.warning({token.span.begin + offset, token.span.begin + offset + 2},
                     "strings have no escapes, so '\\n' is two characters; a "
                     "line feed is '(10:char)'");
  return program.create<StringExpr>(token.span,
                                    token.text.drop_front().drop_back());
}

Expr *ASTBuilder::build(Parser::PrimaryContext *tree) {
  Span span = getSpan(tree);
  Name first = getName(tree->start);
  switch (tree->start->getType()) {
  case Parser::NONE_LITERAL:
    return program.create<LiteralExpr>(span, Type::Kind::Void, 0);
  case Parser::NULL_LITERAL:
    return program.create<LiteralExpr>(span, Type::Kind::Pointer, 0);
  case Parser::TRUE_LITERAL:
    return program.create<LiteralExpr>(span, Type::Kind::Bool, 1);
  case Parser::FALSE_LITERAL:
    return program.create<LiteralExpr>(span, Type::Kind::Bool, 0);
  case Parser::CHARACTER:
    return program.create<LiteralExpr>(span, Type::Kind::Char, first.text[1]);
  case Parser::NUMBER:
    return buildNumber(span, tree->start, /*isNegative=*/false);
  case Parser::STRING:
    return buildString(first);
  case Parser::NAME:
    if (tree->call)
      return program.create<CallExpr>(span, first, buildAll(tree->arguments));
    return program.create<NameExpr>(first);
  case Parser::NEW:
    return program.create<NewExpr>(span, build(tree->target));
  case Parser::DEL:
    return program.create<DelExpr>(span, build(tree->inner));
  case Parser::LPAREN:
    if (tree->target)
      return program.create<CastExpr>(span, build(tree->inner),
                                      build(tree->target));
    return program.create<ParenExpr>(span, build(tree->inner));
  default:
    return program.create<CompoundExpr>(span, build(tree->body),
                                        build(tree->inner),
                                        buildAll(tree->declarations));
  }
}

Decl *prev::buildDeclaration(Parser::DeclarationContext *tree, StringRef text,
                             Program &program, Reporter &reporter) {
  return ASTBuilder(text, program, reporter).build(tree);
}
