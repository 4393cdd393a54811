//===- Seed.cpp - From one seed to a reduced failure ----------------------===//

#include "Support/Files.h"
#include "Support/Subprocess.h"
#include "Tools/Smith/Campaign.h"
#include "Tools/Smith/Random.h"
#include "Tools/Smith/Trial.h"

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
  options.frontend.disabledWarnings = {
      Warning::UnusedVariable, Warning::MissingReturn,  Warning::Stuck,
      Warning::ArgumentCount,  Warning::DivisionByZero, Warning::NegativeShift};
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

static Recipe chooseRecipe(uint64_t seed, const CampaignOptions &options) {
  Recipe recipe = {seed, getLanguageOf(seed, options)};
  if (recipe.canChooseDivision() && Random(seed).chance(40))
    recipe.division = Rounding::Floor;
  return recipe;
}

/// Returns the first message of a refusal, without its place.
static llvm::StringRef getReason(const Failure &failure) {
  return llvm::StringRef(failure.description)
      .split("error: ")
      .second.split('\n')
      .first;
}

static std::unique_ptr<Specimen> reduce(const Specimen &specimen,
                                        Failure &failure) {
  return specimen.reduce([&](const Specimen &candidate) {
    std::optional<Failure> other = runTrial(candidate, failure.setting);
    // A wrong result says more than a run that does not end.
    bool isAlike = other && (other->kind == failure.kind ||
                             (failure.kind == Failure::NoEnd &&
                              other->kind == Failure::WrongResult));
    if (isAlike && failure.kind == Failure::Refusal)
      isAlike = getReason(*other) == getReason(failure);
    if (isAlike)
      failure = *other;
    return isAlike;
  });
}

static void explain(std::unique_ptr<Specimen> specimen, const Recipe &recipe,
                    Failure failure, const CampaignOptions &options) {
  std::string folder =
      llvm::formatv("{0}/seed-{1}", options.directory, recipe.seed);
  // If this fails, so does the writing, which reports it.
  std::ignore = llvm::sys::fs::create_directories(folder);
  auto write = [&](const llvm::Twine &name, llvm::StringRef contents) {
    std::string path = (folder + "/" + name).str();
    (void)writeOutput(path, contents);
    return path;
  };
  llvm::StringRef ending = recipe.language->endings.front();
  std::string path = write("original" + ending, printTest(*specimen, recipe));
  if (options.reduces) {
    specimen = reduce(*specimen, failure);
    path = write("reduced" + ending, printTest(*specimen, recipe));
  }
  Setting setting = failure.setting;
  if (setting.detour) {
    path = write("stage.mlir", printDetour(*specimen, setting));
    setting = setting.afterDetour();
  }

  std::string input = specimen->evaluate().input;
  std::vector<std::string> command = {"prev", "run"};
  llvm::append_range(command, setting.getFlags());
  command.push_back(path);
  constexpr const char *kKinds[] = {"a wrong result",
                                    "a run that reaches a limit",
                                    "the program is refused", "a crash"};
  std::string inputPath = write("input", input);
  std::string report =
      llvm::formatv("seed {0}: {1}, in {2} lines\n  {3} < {4}\n{5}{6}",
                    recipe.seed, kKinds[failure.kind - Failure::WrongResult],
                    llvm::count(specimen->print(), '\n'), quoteCommand(command),
                    quoteCommand(inputPath), failure.description,
                    findPass(setting.options, path, input, folder));
  write("report.txt", report);
  llvm::outs() << report;
}

bool smith::trySeed(uint64_t seed, const CampaignOptions &options,
                    std::atomic<uint64_t> &lineCount) {
  Recipe recipe = chooseRecipe(seed, options);
  std::unique_ptr<Specimen> specimen = generate(recipe);
  lineCount += llvm::count(specimen->print(), '\n');
  std::optional<Failure> failure = runTrial(
      *specimen, listSettings(recipe, options.targets, options.extensions,
                              options.triesEveryLevel));
  if (failure)
    explain(std::move(specimen), recipe, *failure, options);
  return !failure;
}
