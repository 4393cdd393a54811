//===- Languages.cpp - How each language words things ---------------------===//

#include "Frontend/Languages.h"

using namespace llvm;
using namespace prev;

namespace {

template <typename Key>
struct Row {
  Key key;
  StringLiteral prev19;
  StringLiteral lang24;
};

} // namespace

constexpr Row<Rule> kRuleNumbers[] = {
    {Rule::ArrayType, "T2", "T2"},  {Rule::RecordType, "T3", "T3"},
    {Rule::UnionType, "", "T4"},    {Rule::Unary, "V3", "V3"},
    {Rule::Logic, "V4", "V4"},      {Rule::Arithmetic, "V5", "V5"},
    {Rule::Equality, "V6", "V6"},   {Rule::Order, "V7", "V7"},
    {Rule::Pointer, "V8", "V8"},    {Rule::Heap, "V9", ""},
    {Rule::Element, "V10", "V9"},   {Rule::Component, "V11", "V10"},
    {Rule::Variant, "", "V11"},     {Rule::Call, "V12", "V12"},
    {Rule::Cast, "V14", "V13"},     {Rule::Statement, "S1", "S2"},
    {Rule::Assignment, "S2", "S1"}, {Rule::If, "S3", "S3"},
    {Rule::IfElse, "S4", "S4"},     {Rule::While, "S5", "S5"},
    {Rule::Return, "", "S6"},       {Rule::Variable, "D2", "D2"},
    {Rule::Function, "D3", "D3"}};

constexpr Row<StringLiteral> kForeignWords[] = {
    {"&&", "the conjunction is '&'", "the conjunction is 'and'"},
    {"||", "the disjunction is '|'", "the disjunction is 'or'"},
    {"//", "a comment starts with '#'", "a comment starts with '#'"},
    {"/*", "a comment starts with '#'", "a comment starts with '#'"},
    {":=", "an assignment is '='", "an assignment is '='"},
    {"NULL", "the null pointer is 'null'", "the null pointer is 'nil'"},
    {"for", "the only loop is 'while'", "the only loop is 'while'"},
    {"break", "a loop ends only by its condition",
     "a loop ends only by its condition or by 'return'"},
    {"and", "in PREV'19 the conjunction is '&'", ""},
    {"or", "in PREV'19 the disjunction is '|'", ""},
    {"not", "in PREV'19 the negation is '!'", ""},
    {"nil", "in PREV'19 the null pointer is 'null'", ""},
    {"return",
     "PREV'19 has no 'return': a result comes after the ':' in '{ ...; : "
     "result }'",
     ""},
    {"sizeof", "PREV'19 has no 'sizeof': 'new' takes a type", ""},
    {"&", "", "in LANG'24 the conjunction is 'and', and an address is '^x'"},
    {"|", "", "in LANG'24 the disjunction is 'or'"},
    {"!", "", "in LANG'24 the negation is 'not'"},
    {"$", "", "in LANG'24 an address is '^x'"},
    {"@", "", "in LANG'24 a pointer is followed with 'p^'"},
    {"null", "", "in LANG'24 the null pointer is 'nil'"},
    {"typ", "", "in LANG'24 a type is defined as 'name = type'"},
    {"var", "", "in LANG'24 a variable is defined as 'name : type'"},
    {"fun", "", "in LANG'24 a function is defined without 'fun'"},
    {"ptr", "", "in LANG'24 a pointer type is '^type'"},
    {"arr", "", "in LANG'24 an array type is '[n]type'"},
    {"rec", "", "in LANG'24 a record type is '(name : type, ...)'"},
    {"do", "", "in LANG'24 a loop is 'while condition : statement'"},
    {"end", "", "LANG'24 has no 'end': braces group statements"},
    {"where", "", "in LANG'24 local definitions follow the body, in braces"}};

template <typename Key, typename Table>
static StringRef lookUp(const Table &table, Key key, Language language) {
  for (const auto &row : table)
    if (row.key == key)
      return language == Language::Prev19 ? row.prev19 : row.lang24;
  return {};
}

StringRef prev::getRuleNumber(Language language, Rule rule) {
  return lookUp(kRuleNumbers, rule, language);
}

StringRef prev::explainForeignWord(Language language, StringRef word) {
  return lookUp(kForeignWords, word, language);
}
