//===- prev-smith.cpp - Tests the compiler on random programs -------------===//

#include "Driver/Stages.h"
#include "Support/Choices.h"
#include "Support/Files.h"
#include "Tools/Smith/Campaign.h"
#include "tools/Multicall.h"

#include "llvm/Support/Threading.h"

using namespace llvm;
using namespace prev;
using namespace prev::smith;

/// Reads `FIRST..LAST`, or one seed.
static bool readSeeds(StringRef text, CampaignOptions &options) {
  auto [first, last] = text.split("..");
  return !first.getAsInteger(10, options.firstSeed) &&
         !(text.contains("..") ? last : first)
              .getAsInteger(10, options.lastSeed) &&
         options.firstSeed <= options.lastSeed && options.lastSeed < UINT64_MAX;
}

static ExitStatus writeProgram(const Recipe &recipe, StringRef path,
                               StringRef inputPath) {
  if (recipe.division == Rounding::Floor && !recipe.canChooseDivision()) {
    reportError("--division=floor is only for " +
                listLanguages(LanguageOption::Division));
    return WrongCall;
  }
  std::unique_ptr<Specimen> specimen = generate(recipe);
  bool isWritten =
      succeeded(writeOutput(path, printTest(*specimen, recipe))) &&
      (inputPath.empty() ||
       succeeded(writeOutput(inputPath, specimen->evaluate().input)));
  return isWritten ? Success : WrongCall;
}

/// The order decides which language each seed has.
static std::vector<const LanguageInfo *> listAllLanguages() {
  std::vector<const LanguageInfo *> all = {&getIRLanguageInfo()};
  append_range(all, make_pointer_range(getSourceLanguages()));
  return all;
}

int prev::runSmith(ArrayRef<const char *> arguments) {
  hideLibraryOptions();
  cl::SubCommand generate("generate", "Write the program of one seed");
  cl::SubCommand campaign("campaign",
                          "Run the programs of many seeds in every way");
  cl::SubCommandGroup both = {&generate, &campaign};
  cl::SubCommandGroup campaignOnly = {&campaign};

  constexpr const LanguageInfo *kAll = nullptr;
  Choices<const LanguageInfo *> languages(
      "lang", cl::sub(both), cl::CommaSeparated,
      cl::desc("The languages, which take turns (default: lang24,prev19)"));
  for (const LanguageInfo &row : getLanguages())
    if (!row.comesThroughLLVM())
      languages.getParser().addLiteralOption(
          row.name, &row,
          row.isIR() ? "scf, cf, arith, index and memref" : row.title);
  languages.getParser().addLiteralOption("all", kAll, "All of these");
  cl::opt<uint64_t> seed("seed", cl::sub(generate), cl::init(1),
                         cl::value_desc("N"),
                         cl::desc("Which program (default: 1)"));
  Choice<Rounding> division(
      "division", cl::sub(generate), cl::init(Rounding::Trunc),
      cl::desc("The mode that the expected output is for"),
      cl::values(clEnumValN(Rounding::Trunc, "trunc", "Toward zero (default)"),
                 clEnumValN(Rounding::Floor, "floor", "Down")));
  cl::opt<std::string> output("o", cl::sub(generate), cl::init("-"),
                              cl::value_desc("OUT"),
                              cl::desc("Where to write (default: stdout)"));
  cl::opt<std::string> inputPath("write-input", cl::sub(generate),
                                 cl::value_desc("FILE"),
                                 cl::desc("Write what the program reads, too"));

  cl::opt<std::string> seeds("seeds", cl::sub(campaign), cl::init("1..100"),
                             cl::value_desc("FIRST..LAST"),
                             cl::desc("Both included (default: 1..100)"));
  cl::opt<std::string> directory(
      "dir", cl::sub(campaign), cl::init("smith"), cl::value_desc("DIR"),
      cl::desc("Where the log and the failures go (default: smith)"));
  cl::opt<unsigned> jobs("jobs", cl::sub(campaign), cl::value_desc("N"),
                         cl::desc("Programs at a time (default: one a core)"));
  Choices<Target> targets(
      "targets", cl::sub(campaign), cl::CommaSeparated,
      cl::desc("Only these targets"),
      cl::values(clEnumValN(Target::Interpreter, "interp", "The interpreter"),
                 clEnumValN(Target::MMIX, "mmix", "Knuth's MMIX"),
                 clEnumValN(Target::Native, "native", "This machine")));
  cl::opt<bool> everyLevel(
      "every-level", cl::sub(campaign),
      cl::desc("Compile each program at all levels, not at one"));
  cl::opt<bool> failFast("fail-fast", cl::sub(campaign),
                         cl::desc("Start no more programs after a failure"));
  cl::opt<bool> noReduce("no-reduce", cl::sub(campaign),
                         cl::desc("Leave a failing program as it is"));
  ExtensionFlags extensionFlags(campaignOnly);
  if (failed(parseCommandLine(arguments,
                              "tests the compiler on random programs\n")))
    return WrongCall;

  CampaignOptions options;
  if (is_contained(languages, kAll))
    options.languages = listAllLanguages();
  else if (!languages.empty())
    options.languages = languages;
  if (generate)
    return writeProgram({seed, getLanguageOf(seed, options), division}, output,
                        inputPath);
  if (!campaign || !readSeeds(seeds, options)) {
    reportError(campaign
                    ? "--seeds takes FIRST..LAST, as in 1..100, or one seed"
                    : "expected 'generate' or 'campaign'; see --help");
    return WrongCall;
  }

  std::optional<Extensions> extensions = extensionFlags.load();
  if (!extensions)
    return WrongCall;
  options.extensions = *extensions;
  for (Target target : {Target::Native, Target::MMIX, Target::Interpreter})
    if (targets.empty() || is_contained(targets, target))
      options.targets.push_back(target);
  CompileOptions widest;
  widest.extensions = *extensions;
  if (is_contained(options.targets, Target::MMIX))
    widest.target = Target::MMIX;
  warnOfIdleOptions(widest);
  if (!is_contained(options.targets, Target::MMIX) &&
      extensions->insertsFrom(InsertionPoint::BeforeAllocation)) {
    reportError(
        "only the target mmix has a register allocation to insert passes at");
    return WrongCall;
  }
  options.directory = directory;
  options.jobs = hardware_concurrency(jobs).compute_thread_count();
  options.triesEveryLevel = everyLevel;
  options.stopsAtFailure = failFast;
  options.reduces = !noReduce;
  return runCampaign(options);
}
