//===- Prev26.cpp - The front end of PREV'26 ------------------------------===//

#include "Frontend/Typed/Prev26/Prev26.h"
#include "Frontend/Typed/Phases.h"

using namespace llvm;
using namespace prev;
using namespace prev::typed;

constexpr Notation kNotation = {
    /*pointerType=*/"^{0}",
    /*arrayType=*/"[{0}]{1}",
    /*recordType=*/"({0})",
    /*typeDeclaration=*/"typ {0} = {1}",
    /*variableDeclaration=*/"var {0}:{1}",
    /*functionHead=*/"fun {0}:{1}",
    /*bodilessFunction=*/"{0}",
    /*typedNull=*/"nil as {0}",
    /*address=*/"^{0}",
    /*componentThroughPointer=*/"p^.{0}",
    /*writesRuntimeInLowerCase=*/true,
    /*functionType=*/"(:{0}:{1})"};

constexpr std::pair<Rule, StringLiteral> kRuleNumbers[] = {
    {Rule::Variable, "TYP:3"},       {Rule::Function, "TYP:4"},
    {Rule::Body, "TYP:4"},           {Rule::PointerType, "TYP:9"},
    {Rule::ArrayType, "TYP:10"},     {Rule::RecordType, "TYP:11"},
    {Rule::UnionType, "TYP:12"},     {Rule::FunctionType, "TYP:13"},
    {Rule::Unary, "TYP:21-24"},      {Rule::Logic, "TYP:21-24"},
    {Rule::Arithmetic, "TYP:21-24"}, {Rule::Equality, "TYP:25"},
    {Rule::Order, "TYP:25"},         {Rule::Element, "TYP:26"},
    {Rule::Pointer, "TYP:27"},       {Rule::Address, "TYP:28-30"},
    {Rule::Component, "TYP:28-30"},  {Rule::Variant, "TYP:28-30"},
    {Rule::Call, "TYP:31"},          {Rule::SizeOf, "TYP:32"},
    {Rule::Cast, "TYP:33"},          {Rule::Assignment, "TYP:35"},
    {Rule::If, "TYP:36-38"},         {Rule::IfElse, "TYP:36-38"},
    {Rule::While, "TYP:36-38"}};

constexpr std::pair<StringLiteral, StringLiteral> kForeignWords[] = {
    {";", "statements are separated by ',', and definitions by nothing"},
    {":=", "an assignment is '='"},
    {"for", "the only loop is 'while'"},
    {"$", "in PREV'26 an address is '^x'"},
    {"@", "in PREV'26 a pointer is followed with 'p^'"},
    {"ptr", "in PREV'26 a pointer type is '^type'"},
    {"arr", "in PREV'26 an array type is '[n]type'"},
    {"where", "in PREV'26 local definitions stand in 'let ... in ... end'"},
    {"&&", "the conjunction is 'and'"},
    {"||", "the disjunction is 'or'"},
    {"#", "in PREV'26 a comment starts with '//'"},
    {"/*", "a comment starts with '//'"},
    {"NULL", "the null pointer is 'nil'"},
    {"break", "a loop ends only by its condition"},
    {"&", "in PREV'26 the conjunction is 'and', and an address is '^x'"},
    {"|", "in PREV'26 the disjunction is 'or'"},
    {"!", "in PREV'26 the negation is 'not'"},
    {"null", "in PREV'26 the null pointer is 'nil'"},
    {"return", "PREV'26 has no 'return': a function gives the value of its "
               "last expression"},
    {"rec", "in PREV'26 a record type is '(name:type, ...)'"}};

constexpr Definition kDefinition = [] {
  Definition definition = Definition::since2025(prev26::parse, kNotation,
                                                kRuleNumbers, kForeignWords);
  definition.ignoresComponentNames = true;
  definition.forbidsLeadingZeros = true;
  definition.hasOpenBodies = true;
  return definition;
}();

std::unique_ptr<Reader> prev26::createReader(const SourceFile &source,
                                             const FrontendOptions &options) {
  return typed::createReader(kDefinition, source, options);
}
