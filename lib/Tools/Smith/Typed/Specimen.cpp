//===- Specimen.cpp - Programs of the PREV family -------------------------===//

#include "Tools/Smith/Specimen.h"
#include "Tools/Smith/Typed/Evaluator.h"
#include "Tools/Smith/Typed/Generator.h"
#include "Tools/Smith/Typed/Reducer.h"

using namespace prev;
using namespace prev::smith;

namespace {

class TypedSpecimen final : public Specimen {
public:
  TypedSpecimen(Program program, Rounding division)
      : program(std::move(program)), division(division) {}

  std::string print() const override { return printProgram(program); }

  Expectation evaluate() const override {
    Evaluation run = smith::evaluate(program, division);
    return {run.input, run.output, run.status,
            run.problem ? "runtime error: division by zero" : ""};
  }

  std::unique_ptr<Specimen> reduce(Test stillFails) const override {
    auto test = [&](const Program &candidate) {
      return stillFails(TypedSpecimen(candidate, division));
    };
    return std::make_unique<TypedSpecimen>(
        smith::reduce(program, division, test), division);
  }

private:
  Program program;
  Rounding division;
};

} // namespace

std::unique_ptr<Specimen> smith::generateTyped(const Recipe &recipe) {
  return std::make_unique<TypedSpecimen>(
      makeProgram(recipe.seed, *recipe.language->source), recipe.division);
}
