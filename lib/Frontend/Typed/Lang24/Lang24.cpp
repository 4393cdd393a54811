//===- Lang24.cpp - The front end of LANG'24 ------------------------------===//

#include "Frontend/Typed/Lang24/Lang24.h"
#include "Frontend/Typed/Phases.h"

using namespace llvm;
using namespace prev;
using namespace prev::typed;

constexpr Notation kNotation = {
    /*pointerType=*/"^{0}",
    /*arrayType=*/"[{0}]{1}",
    /*recordType=*/"({0})",
    /*typeDeclaration=*/"{0} = {1}",
    /*variableDeclaration=*/"{0}:{1}",
    /*functionHead=*/"{0}:{1}",
    /*bodilessFunction=*/"{0}",
    /*typedNull=*/"<{0}>nil",
    /*address=*/"^{0}",
    /*componentThroughPointer=*/"p^.{0}",
    /*writesRuntimeInLowerCase=*/true};

constexpr std::pair<Rule, StringLiteral> kRuleNumbers[] = {
    {Rule::ArrayType, "T2"},  {Rule::RecordType, "T3"},
    {Rule::UnionType, "T4"},  {Rule::Unary, "V3"},
    {Rule::Logic, "V4"},      {Rule::Arithmetic, "V5"},
    {Rule::Equality, "V6"},   {Rule::Order, "V7"},
    {Rule::Pointer, "V8"},    {Rule::Element, "V9"},
    {Rule::Component, "V10"}, {Rule::Variant, "V11"},
    {Rule::Call, "V12"},      {Rule::Cast, "V13"},
    {Rule::Statement, "S2"},  {Rule::Assignment, "S1"},
    {Rule::If, "S3"},         {Rule::IfElse, "S4"},
    {Rule::While, "S5"},      {Rule::Return, "S6"},
    {Rule::Variable, "D2"},   {Rule::Function, "D3"}};

constexpr std::pair<StringLiteral, StringLiteral> kForeignWords[] = {
    {"&&", "the conjunction is 'and'"},
    {"||", "the disjunction is 'or'"},
    {"//", "a comment starts with '#'"},
    {"/*", "a comment starts with '#'"},
    {":=", "an assignment is '='"},
    {"NULL", "the null pointer is 'nil'"},
    {"for", "the only loop is 'while'"},
    {"break", "a loop ends only by its condition or by 'return'"},
    {"&", "in LANG'24 the conjunction is 'and', and an address is '^x'"},
    {"|", "in LANG'24 the disjunction is 'or'"},
    {"!", "in LANG'24 the negation is 'not'"},
    {"$", "in LANG'24 an address is '^x'"},
    {"@", "in LANG'24 a pointer is followed with 'p^'"},
    {"null", "in LANG'24 the null pointer is 'nil'"},
    {"typ", "in LANG'24 a type is defined as 'name = type'"},
    {"var", "in LANG'24 a variable is defined as 'name : type'"},
    {"fun", "in LANG'24 a function is defined without 'fun'"},
    {"ptr", "in LANG'24 a pointer type is '^type'"},
    {"arr", "in LANG'24 an array type is '[n]type'"},
    {"rec", "in LANG'24 a record type is '(name : type, ...)'"},
    {"do", "in LANG'24 a loop is 'while condition : statement'"},
    {"end", "LANG'24 has no 'end': braces group statements"},
    {"where", "in LANG'24 local definitions follow the body, in braces"}};

constexpr Definition kDefinition = {lang24::parse,
                                    kNotation,
                                    kRuleNumbers,
                                    kForeignWords,
                                    /*computesOnChars=*/false,
                                    /*discardsValues=*/false,
                                    /*followsVoidPointers=*/true};

std::unique_ptr<Reader> lang24::createReader(const SourceFile &source,
                                             const FrontendOptions &options) {
  return typed::createReader(kDefinition, source, options);
}
