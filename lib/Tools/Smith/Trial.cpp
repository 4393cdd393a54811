//===- Trial.cpp - One program, compiled and run in many ways -------------===//

#include "Tools/Smith/Trial.h"
#include "Checking/Execution.h"
#include "Support/Subprocess.h"
#include "Tools/Smith/Compiler.h"
#include "Tools/Smith/Random.h"

#include "llvm/ADT/SmallVectorExtras.h"
#include "llvm/Support/FormatVariadic.h"

using namespace prev;
using namespace prev::smith;
using llvm::StringRef;

constexpr unsigned kTrialSeconds = 120;

std::vector<std::string> Setting::getFlags() const {
  constexpr const char *kTargets[] = {"native", "mmix", "interp"};
  std::vector<std::string> flags = options.extensions.getFlags();
  flags.push_back(llvm::formatv("--target={0}",
                                kTargets[llvm::to_underlying(options.target)]));
  flags.push_back(llvm::formatv("-O{0}", options.optLevel));
  if (options.mmixRegisters)
    flags.push_back(
        llvm::formatv("--mmix-registers={0}", *options.mmixRegisters));
  if (options.frontend.division == Rounding::Floor)
    flags.emplace_back("--division=floor");
  if (options.checks)
    flags.emplace_back("--checks");
  if (isLowered)
    flags.emplace_back("--check-semantics");
  return flags;
}

Setting Setting::afterDetour() const {
  Setting rest = {options, isLowered};
  rest.options.language = &getIRLanguageInfo();
  rest.options.frontend = {};
  rest.options.checks = false;
  // A user's pass need not bear being run twice.
  rest.options.extensions.insertions.clear();
  rest.options.extensions.replacements.clear();
  rest.options.extensions.ownPipeline.reset();
  return rest;
}

/// Returns one of the settings, with a detour that suits it.
static Setting addDetour(Setting setting, Random &random) {
  setting.detour = random.pick({Stage::Prev, Stage::SCF, Stage::SCF,
                                setting.options.target == Target::MMIX
                                    ? Stage::MMIXDialect
                                    : Stage::LLVMDialect});
  return setting;
}

std::vector<Setting> smith::listSettings(const Recipe &recipe,
                                         llvm::ArrayRef<Target> targets,
                                         const Extensions &extensions,
                                         bool hasEveryLevel) {
  std::vector<Setting> settings;
  auto add = [&](Setting setting, Target target) {
    setting.options.target = target;
    if (target != Target::MMIX)
      setting.options.extensions.dropInsertionsFrom(
          InsertionPoint::BeforeAllocation);
    if (target == Target::Interpreter && !setting.isLowered)
      setting.options.extensions.dropInsertionsFrom(InsertionPoint::Prev);
    if (llvm::is_contained(targets, target))
      settings.push_back(std::move(setting));
  };

  Random random(~recipe.seed);
  CompileOptions options;
  options.extensions = extensions;
  options.language = recipe.language;
  options.frontend.division = recipe.division;
  options.checks = random.chance(15);
  // A portable build has code of its own for vector loops.
  options.forHostCPU = Random(recipe.seed * 3).chance(50);
  // The interpreter judges our passes at little cost. For the code generators,
  // a fresh program is worth more than the same one at another level.
  unsigned mmixLevel = random.pick({0, 1, 2, 2});
  unsigned nativeLevel = random.pick({0, 1, 2, 2});
  for (options.optLevel = 0; options.optLevel <= 2; ++options.optLevel) {
    if (options.optLevel == 0)
      add({options}, Target::Interpreter);
    // As far as the LLVM dialect, -O2 is -O1.
    if (options.optLevel < 2)
      add({options, /*isLowered=*/true}, Target::Interpreter);
    Setting onMMIX = {options};
    if (random.chance(50) && !extensions.findOwnSelection())
      onMMIX.options.mmixRegisters = random.between(8, 12);
    if (hasEveryLevel || options.optLevel == mmixLevel)
      add(onMMIX, Target::MMIX);
    if (hasEveryLevel || options.optLevel == nativeLevel)
      add({options}, Target::Native);
  }
  auto optimising =
      llvm::filter_to_vector<0>(settings, [](const Setting &setting) {
        return setting.options.optLevel > 0;
      });
  if (!optimising.empty() && random.chance(30))
    settings.push_back(addDetour(random.pick(optimising), random));
  return settings;
}

/// Writes a byte before each setting, so that even a crash tells which it was.
static int compareAll(const Specimen &specimen,
                      llvm::ArrayRef<Setting> settings) {
  Compiler compiler(specimen.print());
  auto [input, output, status, error] = specimen.evaluate();
  Outcome expected = {Outcome::Defined, status, output,
                      error.empty() ? "" : error + "\n", ""};
  for (const Setting &setting : settings) {
    (llvm::outs() << '.').flush();
    llvm::FailureOr<Outcome> actual = compiler.run(setting, input);
    if (failed(actual))
      return Failure::Refusal;
    // The first run gives the position of an error.
    if (&setting == settings.begin() && !error.empty() &&
        StringRef(actual->error).ends_with(expected.error))
      expected.error = actual->error;
    if (Agreement agreement = compare(expected, *actual);
        agreement != Agreement::Same) {
      printDifference(llvm::errs(), expected, *actual,
                      "expected:", "got:     ");
      return agreement == Agreement::Different ? Failure::WrongResult
                                               : Failure::NoEnd;
    }
  }
  return 0;
}

std::optional<Failure> smith::runTrial(const Specimen &specimen,
                                       llvm::ArrayRef<Setting> settings) {
  Finished trial = runIsolated("", kTrialSeconds,
                               [&] { return compareAll(specimen, settings); });
  size_t count = std::clamp<size_t>(trial.output.size(), 1, settings.size());
  if (trial.signal == 0 && trial.status == 0)
    return std::nullopt;
  if (trial.signal == 0 && trial.status <= Failure::Refusal)
    return Failure{static_cast<Failure::Kind>(trial.status),
                   settings[count - 1], trial.errors};
  return Failure{Failure::Crash, settings[count - 1],
                 trial.errors + "  " +
                     (trial.signal ? strsignal(trial.signal) : "Exited") +
                     "\n"};
}

std::string smith::printDetour(const Specimen &specimen,
                               const Setting &setting) {
  return runIsolated("", kTrialSeconds,
                     [&] {
                       llvm::outs()
                           << Compiler(specimen.print())
                                  .print(*setting.detour, setting.options);
                       return Success;
                     })
      .output;
}
