//===- Seed.cpp - From one seed to a reduced failure ----------------------===//

#include "Smith/Campaign.h"
#include "Smith/Evaluator.h"
#include "Smith/Generator.h"
#include "Smith/Reducer.h"
#include "Smith/Subprocess.h"
#include "Smith/Trial.h"

#include "llvm/Support/FileSystem.h"
#include "llvm/Support/FormatVariadic.h"

using namespace prev;
using namespace prev::smith;

constexpr unsigned kCheckSeconds = 300;
constexpr uint64_t kCheckSteps = 50'000'000;

/// Returns what `--check-semantics` says of a program that has been written.
static std::string findPass(CompileOptions options, const std::string &path,
                            const std::string &input,
                            const std::string &folder) {
  options.input = path;
  options.frontend.disabledWarnings = {Warning::UnusedVariable,
                                       Warning::MissingReturn};
  options.checkSemantics = {input, kCheckSteps, folder,
                            options.extensions.pluginFlags};
  bool isMMIX = options.target == Target::MMIX;
  if (!isMMIX)
    options.target = Target::Native;
  return runIsolated("", kCheckSeconds,
                     [&] {
                       return buildFile(options,
                                        isMMIX ? Stage::MMIXDialect
                                               : Stage::LLVMDialect,
                                        "/dev/null");
                     })
      .errors;
}

bool smith::trySeed(uint64_t seed, const CampaignOptions &options) {
  Program program =
      generate(seed, options.language.value_or(getDefaultLanguage(seed)));
  std::optional<Failure> failure =
      runTrial(program, listSettings(program, seed, options.targets,
                                     options.extensions));
  if (!failure)
    return true;

  std::string folder = llvm::formatv("{0}/seed-{1}", options.directory, seed);
  std::string ending =
      program.language == Language::Prev19 ? ".prev" : ".lang24";
  std::string path = folder + "/original" + ending;
  const Setting setting = failure->setting;
  Rounding division = setting.options.frontend.division;
  // If this fails, so does the writing, which reports it.
  std::ignore = llvm::sys::fs::create_directories(folder);
  (void)writeOutput(path, printTest(program, division));
  if (options.reduces) {
    program = reduce(program, division, [&](const Program &candidate) {
      std::optional<Failure> other = runTrial(candidate, setting);
      // A wrong result says more than a run that does not end.
      bool isAlike = other && (other->kind == failure->kind ||
                               (failure->kind == Failure::NoEnd &&
                                other->kind == Failure::WrongResult));
      if (isAlike)
        failure = other;
      return isAlike;
    });
    path = folder + "/reduced" + ending;
    (void)writeOutput(path, printTest(program, division));
  }
  std::string input = evaluate(program, division).input;
  (void)writeOutput(folder + "/input", input);

  std::vector<std::string> command = {"prev", "run"};
  llvm::append_range(command, setting.getFlags());
  command.push_back(path);
  constexpr const char *kKinds[] = {"a wrong result",
                                    "a run that reaches a limit",
                                    "the program is refused", "a crash"};
  std::string report = llvm::formatv(
      "seed {0}: {1}, in {2} lines\n  {3} < {4}\n{5}{6}", seed,
      kKinds[failure->kind - Failure::WrongResult],
      llvm::count(printProgram(program), '\n'), quoteCommand(command),
      quoteCommand(folder + "/input"), failure->description,
      findPass(setting.options, path, input, folder));
  (void)writeOutput(folder + "/report.txt", report);
  llvm::outs() << report;
  return false;
}
