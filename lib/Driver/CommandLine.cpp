//===- CommandLine.cpp - Options that the tools share ---------------------===//

#include "Driver/CommandLine.h"
#include "Driver/Training.h"
#include "Support/Files.h"
#include "prev/Dialect/MMIXOps.h"

#include "llvm/Support/FileSystem.h"
#include "llvm/Support/Path.h"

using namespace llvm;
using namespace prev;

CompileFlags::CompileFlags(cl::SubCommandGroup &commands)
    : input(cl::Positional, cl::sub(commands), cl::desc("FILE")),
      otherInputs(cl::Positional, cl::sub(commands),
                  cl::desc("[FILE.c FILE.o FILE.a ...]")),
      libraries("l", cl::Prefix, cl::sub(commands), cl::value_desc("NAME"),
                cl::desc("Link with a C library")),
      libraryPaths("L", cl::Prefix, cl::sub(commands), cl::value_desc("DIR"),
                   cl::desc("Look for C libraries here too")),
      includeDirectories(
          "I", cl::Prefix, cl::sub(commands), cl::value_desc("DIR"),
          cl::desc(texts.keep(listLanguages(LanguageOption::Includes) +
                              ": look for includes here too"))),
      macros("D", cl::Prefix, cl::sub(commands), cl::value_desc("NAME[=TEXT]"),
             cl::desc(texts.keep(listLanguages(LanguageOption::Macros) +
                                 ": define a macro"))),
      language("lang", cl::sub(commands), cl::init(nullptr),
               cl::desc("The input's language (default: by its ending)")),
      entry("entry", cl::sub(commands), cl::value_desc("NAME"),
            cl::desc("MLIR: the function to run (default: main)")),
      target("target", cl::sub(commands), cl::init(Target::Native),
             cl::desc("What to compile for"),
             cl::values(
                 clEnumValN(Target::Native, "native", "This machine (default)"),
                 clEnumValN(Target::MMIX, "mmix", "Knuth's MMIX"),
                 clEnumValN(Target::Interpreter, "interp",
                            "The interpreter, which catches every fault"))),
      mmixRegisters("mmix-registers", cl::sub(commands), cl::value_desc("N"),
                    cl::desc("MMIX: use only N registers, 8 or more")),
      level(cl::sub(commands), cl::init(O2), cl::desc("Optimisation level:"),
            cl::values(clEnumVal(O0, "Lowering only"),
                       clEnumVal(O1, "MLIR passes only"),
                       clEnumVal(O2, "MLIR passes, then LLVM's (default)"))),
      debugInfo("g", cl::sub(commands),
                cl::desc("Keep source locations, and natively emit DWARF")),
      checks("checks", cl::sub(commands),
             cl::desc("Catch bad indices and null pointers at run time")),
      strict("strict", cl::sub(commands),
             cl::desc("Reject what the language's definition forbids")),
      division("division", cl::sub(commands), cl::init(Rounding::Trunc),
               cl::desc("How '/' and '%' round"),
               cl::values(clEnumValN(Rounding::Trunc, "trunc",
                                     "Toward zero (default)"),
                          clEnumValN(Rounding::Floor, "floor", "Down"))),
      warnings(
          "W", cl::Prefix, cl::sub(commands), cl::value_desc("WHAT"),
          cl::desc("-Werror makes errors of warnings; -Wno-NAME hides one")),
      errorLimit("error-limit", cl::sub(commands), cl::value_desc("N"),
                 cl::init(FrontendOptions().errorLimit),
                 cl::desc("Stop after N errors, or never for 0 (default: 20)")),
      format(
          "diagnostics", cl::sub(commands), cl::init(Format::Text),
          cl::desc("How to write errors and warnings"),
          cl::values(
              clEnumValN(Format::Text, "text", "For people (default)"),
              clEnumValN(Format::JSON, "json", "A JSON object on each line"))),
      cpu("cpu", cl::sub(commands), cl::init(CPU::Generic),
          cl::desc("Which instructions a native build may use"),
          cl::values(
              clEnumValN(CPU::Generic, "generic",
                         "Those of every such machine (default)"),
              clEnumValN(CPU::Native, "native", "All of this machine's"))),
      verifyEach("verify-each", cl::sub(commands),
                 cl::desc("Verify the IR after each pass")),
      trainingInput("train", cl::sub(commands), cl::value_desc("FILE"),
                    cl::desc("First run the program on this input, and "
                             "optimise with what it did")),
      trainingSeconds(
          "train-seconds", cl::sub(commands), cl::value_desc("N"),
          cl::init(CompileOptions().trainingSeconds),
          cl::desc("Give up on that run after N seconds (default: 60)")),
      extensionFlags(commands), checkFlags(commands) {
  for (const LanguageInfo &row : getLanguages())
    language.getParser().addLiteralOption(
        row.name, &row,
        texts.keep(
            row.title + " (" +
            (row.endings.empty() ? "through clang" : join(row.endings, ", ")) +
            ")"));
}

LogicalResult CompileFlags::readWarnings(FrontendOptions &options) const {
  for (StringRef name : warnings) {
    if (name == "error") {
      options.warningsAreErrors = true;
      continue;
    }
    bool disables = name.consume_front("no-");
    const auto *found = find(kWarningNames, name);
    if (found == std::end(kWarningNames)) {
      reportError("there is no warning '" + name + "'; there are " +
                  join(ArrayRef(kWarningNames), ", "));
      return failure();
    }
    auto warning = static_cast<Warning>(found - kWarningNames);
    erase(options.disabledWarnings, warning);
    if (disables)
      options.disabledWarnings.push_back(warning);
  }
  return success();
}

LogicalResult CompileFlags::readLinkerInputs(CompileOptions &options) const {
  const LanguageInfo *first =
      language ? language : findLanguageByEnding(sys::path::extension(input));
  bool isThroughLLVM = first && first->comesThroughLLVM();
  for (const std::string &path : otherInputs) {
    StringRef ending = sys::path::extension(path);
    bool isSource = isThroughLLVM && is_contained({".bc", ".c", ".ll"}, ending);
    if (!isSource && !is_contained({".c", ".o", ".a"}, ending)) {
      reportError("after the program, '" + path + "' should end in .c, " +
                  (isThroughLLVM ? ".ll, .bc, " : "") + ".o or .a");
      return failure();
    }
    if (!readInput(path))
      return failure();
    (isSource ? options.otherSources : options.otherInputs).push_back(path);
  }
  for (const std::string &path : libraryPaths)
    options.libraryOptions.push_back("-L" + path);
  // A C program has these two on every target.
  for (const std::string &name : libraries)
    if (!isThroughLLVM || (name != "m" && name != "c"))
      options.libraryOptions.push_back("-l" + name);
  if (target == Target::Native || options.getLinkerArguments().empty())
    return success();
  reportError(isThroughLLVM
                  ? "only native code can be linked with objects and libraries"
                  : "only native code can be linked with C");
  return failure();
}

LogicalResult CompileFlags::readTraining(CompileOptions &options) const {
  if (trainingInput.getNumOccurrences() + trainingSeconds.getNumOccurrences() ==
      0)
    return success();
  StringRef problem =
      trainingInput.getNumOccurrences() == 0 ? "--train-seconds needs --train"
      : trainingInput.empty()         ? "--train needs the name of a file"
      : trainingSeconds == 0          ? "--train-seconds must be at least 1"
      : target == Target::Interpreter ? "--train is only for compiled code"
      : level == O0                   ? "--train needs -O1 or -O2"
      : trainingInput == "-" || sys::fs::get_file_type(trainingInput) ==
                                    sys::fs::file_type::fifo_file
          ? "--train needs a file that can be read more than once"
          : "";
  if (!problem.empty())
    reportError(problem);
  // So that --disable-pass knows its name.
  registerTrainingPass();
  options.trainingInput = trainingInput;
  options.trainingSeconds = trainingSeconds;
  return success(problem.empty() && readInput(trainingInput));
}

LogicalResult CompileFlags::readPasses(CompileOptions &options) const {
  std::optional<Extensions> extensions = extensionFlags.load();
  FailureOr<std::optional<CheckOptions>> check = checkFlags.getOptions();
  if (!extensions || failed(check))
    return failure();
  options.extensions = *extensions;
  options.checkSemantics = *check;
  if (options.checkSemantics) {
    options.checkSemantics->pluginFlags = extensions->pluginFlags;
    options.checkSemantics->isStdinTaken = input.empty() || input == "-";
  }
  if (target == Target::MMIX ||
      !extensions->insertsFrom(InsertionPoint::BeforeAllocation))
    return success();
  reportError(
      "only --target=mmix has a register allocation to insert passes at");
  return failure();
}

std::optional<CompileOptions> CompileFlags::getOptions() const {
  CompileOptions options;
  options.input = input;
  options.language = language;
  options.entry = entry;
  options.target = target;
  options.frontend.strict = strict;
  options.frontend.division = division;
  options.frontend.errorLimit = errorLimit;
  options.frontend.includeDirectories.assign(includeDirectories.begin(),
                                             includeDirectories.end());
  options.frontend.macros.assign(macros.begin(), macros.end());
  options.jsonDiagnostics = format == Format::JSON;
  options.optLevel = level;
  options.checks = checks;
  options.debugInfo = debugInfo;
  options.forHostCPU = cpu == CPU::Native;
  options.verifyEach = verifyEach;
  if (options.forHostCPU && target != Target::Native) {
    reportError("--cpu=native is only for the native target");
    return std::nullopt;
  }
  if (failed(readWarnings(options.frontend)) || failed(readTraining(options)) ||
      failed(readLinkerInputs(options)) || failed(readPasses(options)))
    return std::nullopt;
  if (mmixRegisters.getNumOccurrences() == 0)
    return options;

  if (target != Target::MMIX || mmixRegisters < mmix::kMinLocalRegisters) {
    reportError("--mmix-registers needs --target=mmix, and at least 8");
    return std::nullopt;
  }
  if (const PipelineStep *selection = options.extensions.findOwnSelection();
      selection &&
      !StringRef(selection->text)
           .contains("{registers=" + std::to_string(mmixRegisters) + "}")) {
    reportError("--mmix-registers disagrees with '" + selection->text +
                "' in the pipeline; give it to --print-pipeline too");
    return std::nullopt;
  }
  options.mmixRegisters = mmixRegisters;
  return options;
}
