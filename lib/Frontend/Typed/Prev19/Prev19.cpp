//===- Prev19.cpp - The front end of PREV'19 ------------------------------===//

#include "Frontend/Typed/Prev19/Prev19.h"
#include "Frontend/Typed/Phases.h"

using namespace llvm;
using namespace prev;
using namespace prev::typed;

constexpr Notation kNotation = {
    /*pointerType=*/"ptr {0}",
    /*arrayType=*/"arr[{0}] {1}",
    /*recordType=*/"rec({0})",
    /*typeDeclaration=*/"typ {0}:{1}",
    /*variableDeclaration=*/"var {0}:{1}",
    /*functionHead=*/"fun {0}:{1}",
    /*bodilessFunction=*/"{0};",
    /*typedNull=*/"(null:{0})",
    /*address=*/"${0}",
    /*componentThroughPointer=*/"(@p).{0}",
    /*writesRuntimeInLowerCase=*/false};

constexpr std::pair<Rule, StringLiteral> kRuleNumbers[] = {
    {Rule::ArrayType, "T2"}, {Rule::RecordType, "T3"}, {Rule::Unary, "V3"},
    {Rule::Logic, "V4"},     {Rule::Arithmetic, "V5"}, {Rule::Equality, "V6"},
    {Rule::Order, "V7"},     {Rule::Pointer, "V8"},    {Rule::Heap, "V9"},
    {Rule::Element, "V10"},  {Rule::Component, "V11"}, {Rule::Call, "V12"},
    {Rule::Cast, "V14"},     {Rule::Statement, "S1"},  {Rule::Assignment, "S2"},
    {Rule::If, "S3"},        {Rule::IfElse, "S4"},     {Rule::While, "S5"},
    {Rule::Variable, "D2"},  {Rule::Function, "D3"}};

constexpr std::pair<StringLiteral, StringLiteral> kForeignWords[] = {
    {"&&", "the conjunction is '&'"},
    {"||", "the disjunction is '|'"},
    {"//", "a comment starts with '#'"},
    {"/*", "a comment starts with '#'"},
    {":=", "an assignment is '='"},
    {"NULL", "the null pointer is 'null'"},
    {"for", "the only loop is 'while'"},
    {"break", "a loop ends only by its condition"},
    {"and", "in PREV'19 the conjunction is '&'"},
    {"or", "in PREV'19 the disjunction is '|'"},
    {"not", "in PREV'19 the negation is '!'"},
    {"nil", "in PREV'19 the null pointer is 'null'"},
    {"return", "PREV'19 has no 'return': a result comes after the ':' in '{ "
               "...; : result }'"},
    {"sizeof", "PREV'19 has no 'sizeof': 'new' takes a type"}};

constexpr Definition kDefinition = {prev19::parse,
                                    kNotation,
                                    kRuleNumbers,
                                    kForeignWords,
                                    /*computesOnChars=*/true,
                                    /*discardsValues=*/true,
                                    /*followsVoidPointers=*/false};

std::unique_ptr<Reader> prev19::createReader(const SourceFile &source,
                                             const FrontendOptions &options) {
  return typed::createReader(kDefinition, source, options);
}
