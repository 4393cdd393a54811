//===- Frontend.h - From source text to the prev dialect --------*- C++ -*-===//
//
// Errors and warnings go to the context's diagnostic engine, in source order.
// The metadata of one may hold a dictionary with the `rule` of the definition
// that was broken, or the name of the `warning`.
//
//===----------------------------------------------------------------------===//

#ifndef PREV_FRONTEND_FRONTEND_H
#define PREV_FRONTEND_FRONTEND_H

#include "prev/Dialect/PrevEnums.h"
#include "prev/Support/SourceFile.h"

#include "mlir/IR/BuiltinOps.h"
#include "mlir/IR/OwningOpRef.h"

namespace prev {

enum class Language { Prev19, Lang24, PMC, KernelC, Prev25, Prev26 };

enum class Warning {
  VoidPointer,
  ComponentNames,
  RuntimeTypes,
  StringEscape,
  UnusedVariable,
  MissingReturn,
  Preprocessor,
  ArgumentCount,
  UnknownFunction,
  DivisionByZero,
  NegativeShift,
  DuplicateHandler,
  UnreachableHandler,
  WildcardVariable,
  Stuck,
  CDeclaration,
  ConstantPointer,
  EmptyString
};

/// The name of each warning, in the same order, as in `-Wno-unused-variable`.
inline constexpr llvm::StringLiteral kWarningNames[] = {
    "void-pointer",        "component-names",   "runtime-types",
    "string-escape",       "unused-variable",   "missing-return",
    "preprocessor",        "argument-count",    "unknown-function",
    "division-by-zero",    "negative-shift",    "duplicate-handler",
    "unreachable-handler", "wildcard-variable", "stuck",
    "c-declaration",       "constant-pointer",  "empty-string"};

struct FrontendOptions {
  Language language = Language::Prev19;
  /// Reject what the language's definition forbids but its users write.
  bool strict = false;
  Rounding division = Rounding::Trunc;
  llvm::SmallVector<Warning> disabledWarnings;
  bool warningsAreErrors = false;
  /// How many errors to report, or 0 for all.
  unsigned errorLimit = 20;
  /// Where `#include` looks, after the folder of the file that has it.
  std::vector<std::string> includeDirectories;
  /// For ±C: `NAME` or `NAME=TEXT`, as after `-D`.
  std::vector<std::string> macros;
  /// If set, this is asked for each path that an `#include` tries. It returns
  /// the text to use, or nothing if the file itself is to be read.
  std::function<std::optional<std::string>(llvm::StringRef path)>
      findIncludedText;
};

/// Applies every rule of the language.
llvm::LogicalResult checkSource(const SourceFile &source,
                                mlir::MLIRContext *context,
                                const FrontendOptions &options);

/// Checks a program and prints its syntax tree.
llvm::LogicalResult printSyntaxTree(const SourceFile &source,
                                    mlir::MLIRContext *context,
                                    const FrontendOptions &options,
                                    llvm::raw_ostream &os);

/// Checks a program and translates it. Returns null if it is rejected.
mlir::OwningOpRef<mlir::ModuleOp> importSource(const SourceFile &source,
                                               mlir::MLIRContext *context,
                                               const FrontendOptions &options);

} // namespace prev

#endif // PREV_FRONTEND_FRONTEND_H
