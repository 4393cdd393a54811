//===- Compare.cpp - The command `prev compare` ---------------------------===//

#include "Tools/Compare/Compare.h"
#include "Frontend/Languages.h"
#include "Support/Files.h"
#include "Tools/Compare/Measurer.h"

#include "llvm/ADT/ScopeExit.h"
#include "llvm/ADT/StringSet.h"
#include "llvm/Support/FileSystem.h"
#include "llvm/Support/Path.h"
#include "llvm/Support/StringSaver.h"

using namespace llvm;
using namespace prev;
using namespace prev::compare;

Command::Command(cl::SubCommand &command)
    : paths(cl::Positional, cl::sub(command),
            cl::desc("[FILE|FOLDER|BENCHMARK ...]")),
      configurations(
          "config", cl::sub(command), cl::value_desc("[NAME:]OPTIONS"),
          cl::desc("Options of 'prev build'; ratios are to the first")),
      commands(
          "compiler", cl::sub(command), cl::value_desc("[NAME:]COMMAND"),
          cl::desc(
              "Another compiler, with {stem} and {output} in its command")),
      targets(
          "targets", cl::sub(command), cl::CommaSeparated,
          cl::desc("Where to measure (default: wherever the options allow)"),
          cl::values(clEnumValN(MMIX, "mmix", "Oops, mems and code size"),
                     clEnumValN(Native, "native", "Time and code size"))),
      input("input", cl::sub(command), cl::value_desc("FILE"),
            cl::desc("What a program reads if it has no NAME.in beside it")),
      size("size", cl::sub(command), cl::init(Size::Large),
           cl::desc("The size of a benchmark's native runs"),
           cl::values(clEnumValN(Size::Small, "small", "As on MMIX"),
                      clEnumValN(Size::Large, "large",
                                 "Long enough to time (default)"))),
      repeat("repeat", cl::sub(command), cl::value_desc("N"),
             cl::init(MeasureOptions().repeat),
             cl::desc("Time each run N times (default: 5)")),
      timeout("timeout", cl::sub(command), cl::value_desc("SECONDS"),
              cl::init(MeasureOptions().timeoutSeconds),
              cl::desc("Give up on a build or a run after this (default: 60)")),
      cache(command, "Count the misses of a data cache on MMIX too"),
      csv("csv", cl::sub(command), cl::value_desc("FILE"),
          cl::desc("Write the results as CSV too")),
      json("json", cl::sub(command), cl::value_desc("FILE"),
           cl::desc("Write the results as JSON too")),
      chart("chart", cl::sub(command), cl::value_desc("FILE"),
            cl::desc("Draw the ratios as SVG too")) {}

/// Reads `NAME:WORDS` or `WORDS`. An option starts with '-', so it is no name.
static Configuration readConfiguration(StringRef text, bool isCommand) {
  auto [name, rest] = text.split(':');
  bool isNamed = text.contains(':') && !name.starts_with('-') &&
                 !name.empty() && !name.contains(' ');
  BumpPtrAllocator allocator;
  StringSaver saver(allocator);
  SmallVector<const char *> words;
  cl::TokenizeGNUCommandLine(isNamed ? rest : text, saver, words);
  return {isNamed         ? name.str()
          : words.empty() ? "default"
                          : text.str(),
          {words.begin(), words.end()},
          isCommand};
}

static Error checkNames(ArrayRef<Configuration> configurations) {
  StringSet<> names;
  for (const Configuration &configuration : configurations) {
    if (!names.insert(configuration.name).second)
      return createStringError("two configurations are called '" +
                               configuration.name + "'; write NAME:OPTIONS");
    if (configuration.isCommand && configuration.words.empty())
      return createStringError("--compiler needs a command");
  }
  if (configurations.size() < 2)
    return createStringError("name two configurations or more, as in "
                             "--config=-O1 --config=-O2");
  return Error::success();
}

/// A name that is no file may be that of an installed benchmark.
static std::vector<std::string> resolvePaths(ArrayRef<std::string> given,
                                             StringRef tool) {
  StringRef prefix = sys::path::parent_path(sys::path::parent_path(tool));
  std::string folder = (prefix + "/share/prev/bench/").str();
  if (given.empty())
    return {folder, folder + "pmc", folder + "tune", folder + "check"};
  std::vector<std::string> paths = given;
  for (std::string &path : paths) {
    SmallVector<std::string> candidates;
    for (StringRef suite : {"", "pmc/", "extra/", "tune/", "check/"})
      for (const LanguageInfo &language : getSourceLanguages())
        candidates.push_back(
            (folder + suite + path + language.endings.front()).str());
    candidates.push_back(path == "kernels" ? folder : folder + path);
    for (const std::string &installed : candidates)
      if (!sys::fs::exists(path) && sys::fs::exists(installed))
        path = installed;
  }
  return paths;
}

/// Leaves out a target that some options rule out, unless it was asked for.
static Error chooseTargets(Measurer &measurer,
                           ArrayRef<Configuration> configurations,
                           bool wereNamed, MeasureOptions &options) {
  for (auto [isOn, target] : {std::pair(&options.onMMIX, "mmix"),
                              std::pair(&options.natively, "native")}) {
    // MMIX's pipeline has every pass that the native one has.
    bool showsWarnings = isOn == &options.onMMIX || !options.onMMIX;
    for (const Configuration &configuration : configurations) {
      Error error =
          *isOn ? measurer.checkOptions(configuration, target, showsWarnings)
                : Error::success();
      if (!error)
        continue;
      *isOn = false;
      if (wereNamed || Measurer::isInterrupted() ||
          (!options.onMMIX && !options.natively))
        return error;
      consumeError(std::move(error));
    }
  }
  if (!wereNamed && options.onMMIX != options.natively)
    reportNote(options.onMMIX ? "these options are only for MMIX"
                              : "these options are only for native code");
  return Error::success();
}

static ExitStatus wrongCall(Error error) {
  reportError(toString(std::move(error)));
  return WrongCall;
}

Error Command::checkOutputs(ArrayRef<Program> programs) const {
  if (is_contained({".jpg", ".pdf", ".png"},
                   StringRef(sys::path::extension(chart).lower())))
    return createStringError("--chart writes only SVG");
  StringMap<StringRef> named;
  for (const cl::opt<std::string> *option : {&csv, &json, &chart}) {
    StringRef output = *option;
    if (auto [earlier, isNew] = named.try_emplace(output, option->ArgStr);
        !isNew && !output.empty())
      return createStringError("--" + earlier->second + " and --" +
                               option->ArgStr + " name the same file");
    if (wouldOverwrite(output, input) ||
        any_of(programs, [&](const Program &program) {
          return wouldOverwrite(output, program.path) ||
                 wouldOverwrite(output, getInputPath(program.path));
        }))
      return createStringError("the results would overwrite '" + output + "'");
    // The option may have taken the first program for its value.
    if (StringRef ending = sys::path::extension(output);
        (findLanguageByEnding(ending) || ending == ".c") &&
        sys::fs::exists(output))
      return createStringError("--" + option->ArgStr +
                               " would overwrite the program '" + output + "'");
    // Writing would fail too, but only after minutes of measuring.
    StringRef folder = sys::path::parent_path(output);
    if (sys::fs::is_directory(output) ||
        (!folder.empty() && !sys::fs::is_directory(folder)))
      return createStringError("'" + output + "' is no place for a file");
  }
  return Error::success();
}

Error Command::measure(StringRef tool, MutableArrayRef<Program> programs,
                       Comparison &comparison) const {
  std::string scratch;
  if (Error error = createTemporaryFolder("prev-compare").moveInto(scratch))
    return error;
  scope_exit cleanUp(
      [&] { std::ignore = sys::fs::remove_directories(scratch); });
  Measurer measurer(tool, scratch);
  bool wereNamed = !targets.empty();
  MeasureOptions options = {!wereNamed || is_contained(targets, MMIX),
                            !wereNamed || is_contained(targets, Native), repeat,
                            timeout, cache.spell()};
  if (Error error = chooseTargets(measurer, comparison.configurations,
                                  wereNamed, options))
    return error;

  if (!options.onMMIX && !options.cacheFlag.empty())
    reportWarning("--cache counts only on MMIX, which is not measured");

  for (Configuration &configuration : comparison.configurations)
    configuration.version = measurer.askVersion(configuration);

  for (auto [index, program] : enumerate(programs)) {
    if (Measurer::isInterrupted()) {
      comparison.results.push_back(
          {program.name, "to start: the comparison was interrupted", {}});
      continue;
    }
    errs() << '[' << index + 1 << '/' << programs.size() << "] " << program.name
           << '\n';
    if (size == Size::Small)
      program.timed = program.simulated;
    const Result &result = comparison.results.emplace_back(
        measurer.measure(program, comparison.configurations, options));
    if (!result.failure.empty())
      reportError(program.name + " failed " + result.failure);
  }
  return Error::success();
}

ExitStatus Command::run() const {
  Comparison comparison;
  for (StringRef text : configurations)
    comparison.configurations.push_back(readConfiguration(text, false));
  for (StringRef text : commands)
    comparison.configurations.push_back(readConfiguration(text, true));
  if (Error error = checkNames(comparison.configurations))
    return wrongCall(std::move(error));
  if (repeat == 0)
    return wrongCall(createStringError("--repeat must be at least 1"));

  std::optional<std::string> defaultInput;
  if (!input.empty()) {
    std::unique_ptr<MemoryBuffer> buffer = readInput(input);
    if (!buffer)
      return WrongCall;
    defaultInput = buffer->getBuffer();
  }
  std::string tool = sys::fs::getMainExecutable("prev", nullptr);
  std::vector<Program> programs;
  if (Error error = findPrograms(resolvePaths(paths, tool), defaultInput)
                        .moveInto(programs))
    return wrongCall(std::move(error));
  if (Error error = checkOutputs(programs))
    return wrongCall(std::move(error));
  if (Error error = measure(tool, programs, comparison))
    return wrongCall(std::move(error));

  if (csv != "-" && json != "-" && chart != "-")
    printTables(comparison, outs());
  outs().flush();
  bool lostCSV =
      !csv.empty() && failed(writeOutput(csv, formatCSV(comparison)));
  bool lostJSON =
      !json.empty() && failed(writeOutput(json, formatJSON(comparison)));
  bool lostChart =
      !chart.empty() && failed(writeOutput(chart, drawChart(comparison)));
  return lostCSV || lostJSON || lostChart ? WrongCall
         : comparison.hasFailures()       ? Rejected
                                          : Success;
}
