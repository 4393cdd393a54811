//===- Specimen.h - A generated program of any language ---------*- C++ -*-===//

#ifndef PREV_TOOLS_SMITH_SPECIMEN_H
#define PREV_TOOLS_SMITH_SPECIMEN_H

#include "Driver/Commands.h"

namespace prev::smith {

/// What a program reads, and what it must do then.
struct Expectation {
  std::string input;
  std::string output;
  int status = 0;
  /// The end of its line on stderr, if it has one. No evaluator knows
  /// positions.
  std::string error = "";
};

/// All that decides which program is generated.
struct Recipe {
  bool canChooseDivision() const {
    return !language->isIR() && language->takes(LanguageOption::Division);
  }

  uint64_t seed;
  const LanguageInfo *language;
  Rounding division = Rounding::Trunc;
  /// Leave out exceptions, memory and the C library.
  bool isFreestanding = false;
};

class Specimen {
public:
  using Test = llvm::function_ref<bool(const Specimen &)>;

  virtual ~Specimen() = default;

  virtual std::string print() const = 0;
  virtual Expectation evaluate() const = 0;
  /// Returns a small program that has one meaning, and that `stillFails`.
  virtual std::unique_ptr<Specimen> reduce(Test stillFails) const = 0;
};

/// The same recipe gives the same program on every machine, as long as the
/// generator stays the same.
std::unique_ptr<Specimen> generate(const Recipe &recipe);

// Each family of languages has a folder.
std::unique_ptr<Specimen> generateTyped(const Recipe &recipe);
std::unique_ptr<Specimen> generateCFamily(const Recipe &recipe);
std::unique_ptr<Specimen> generateIR(const Recipe &recipe);

/// Returns the program, and in comments its input and what it must do.
std::string printTest(const Specimen &specimen, const Recipe &recipe);

/// Returns the lines that are not empty, each with two more spaces.
std::string indent(llvm::StringRef lines);

} // namespace prev::smith

#endif // PREV_TOOLS_SMITH_SPECIMEN_H
