//===- Prev25.cpp - The front end of PREV'25 ------------------------------===//

#include "Frontend/Typed/Prev25/Prev25.h"
#include "Frontend/Typed/Phases.h"

using namespace llvm;
using namespace prev;
using namespace prev::typed;

constexpr Notation kNotation = {
    /*pointerType=*/"^{0}",
    /*arrayType=*/"[{0}]{1}",
    /*recordType=*/"<{0}>",
    /*typeDeclaration=*/"typ {0} = {1}",
    /*variableDeclaration=*/"var {0}:{1}",
    /*functionHead=*/"fun {0}:{1}",
    /*bodilessFunction=*/"{0}",
    /*typedNull=*/"{{null:{0}}",
    /*address=*/"^{0}",
    /*componentThroughPointer=*/"p^.{0}",
    /*writesRuntimeInLowerCase=*/true,
    /*functionType=*/"({0}):{1}"};

constexpr std::pair<Rule, StringLiteral> kRuleNumbers[] = {
    {Rule::Variable, "TYP:3"},       {Rule::Function, "TYP:4"},
    {Rule::Assignment, "TYP:5"},     {Rule::Return, "TYP:6"},
    {Rule::If, "TYP:7-9"},           {Rule::IfElse, "TYP:7-9"},
    {Rule::While, "TYP:7-9"},        {Rule::PointerType, "TYP:15"},
    {Rule::ArrayType, "TYP:16"},     {Rule::RecordType, "TYP:17"},
    {Rule::UnionType, "TYP:18"},     {Rule::FunctionType, "TYP:19"},
    {Rule::Unary, "TYP:26-31"},      {Rule::Logic, "TYP:26-31"},
    {Rule::Arithmetic, "TYP:26-31"}, {Rule::Equality, "TYP:32"},
    {Rule::Order, "TYP:32"},         {Rule::Element, "TYP:33"},
    {Rule::Pointer, "TYP:34"},       {Rule::Address, "TYP:35-37"},
    {Rule::Component, "TYP:35-37"},  {Rule::Variant, "TYP:35-37"},
    {Rule::Call, "TYP:38"},          {Rule::SizeOf, "TYP:39"},
    {Rule::Cast, "TYP:40"}};

constexpr std::pair<StringLiteral, StringLiteral> kForeignWords[] = {
    {";", "statements are separated by ',', and definitions by nothing"},
    {":=", "an assignment is '='"},
    {"for", "the only loop is 'while'"},
    {"$", "in PREV'25 an address is '^x'"},
    {"@", "in PREV'25 a pointer is followed with 'p^'"},
    {"ptr", "in PREV'25 a pointer type is '^type'"},
    {"arr", "in PREV'25 an array type is '[n]type'"},
    {"where", "in PREV'25 local definitions stand in 'let ... in ... end'"},
    {"&&", "the conjunction is '&'"},
    {"||", "the disjunction is '|'"},
    {"//", "in PREV'25 a comment starts with '#'"},
    {"/*", "a comment starts with '#'"},
    {"NULL", "the null pointer is 'null'"},
    {"break", "a loop ends only by its condition or by 'return'"},
    {"and", "in PREV'25 the conjunction is '&'"},
    {"or", "in PREV'25 the disjunction is '|'"},
    {"not", "in PREV'25 the negation is '!'"},
    {"nil", "in PREV'25 the null pointer is 'null'"},
    {"none", "PREV'25 has no 'none': a branch or a loop may be empty"},
    {"as", "in PREV'25 a cast is '{value:type}'"},
    {"rec", "in PREV'25 a record type is '<name:type, ...>'"}};

constexpr Definition kDefinition = [] {
  Definition definition = Definition::since2025(prev25::parse, kNotation,
                                                kRuleNumbers, kForeignWords);
  definition.returnsOnlyScalars = true;
  return definition;
}();

std::unique_ptr<Reader> prev25::createReader(const SourceFile &source,
                                             const FrontendOptions &options) {
  return typed::createReader(kDefinition, source, options);
}
