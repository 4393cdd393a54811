//===- prev-translate.cpp - Translates into and out of MLIR ---------------===//

#include "Driver/CommandLine.h"
#include "Driver/PassFlags.h"
#include "Support/Wording.h"
#include "tools/Multicall.h"

#include "llvm/ADT/SmallVectorExtras.h"

using namespace llvm;
using namespace prev;

namespace {
struct Translation {
  std::string flag;
  std::string help;
  Stage stage;
  /// Null if the input may be anything.
  const LanguageInfo *language = nullptr;
};
} // namespace

static std::vector<Translation> listTranslations() {
  std::vector<Translation> all;
  for (const LanguageInfo &row : getSourceLanguages())
    all.push_back({"from-" + row.name.str(),
                   row.title.str() + " to the prev dialect", Stage::Prev,
                   &row});
  std::string anything = "IR of any stage, or a source file, to ";
  all.push_back({"to-llvmir", anything + "LLVM IR", Stage::LLVM});
  all.push_back({"to-mmix", anything + "MMIXAL", Stage::Assembly});
  return all;
}

int prev::runTranslate(ArrayRef<const char *> arguments) {
  FailureOr<bool> hasPassFlags = registerPassFlagsIfUsed(arguments);
  if (failed(hasPassFlags))
    return WrongCall;
  hideLibraryOptions();
  cl::SubCommandGroup commands = {&cl::SubCommand::getTopLevel()};
  CompileFlags flags(commands);
  cl::opt<std::string> output("o", cl::init("-"), cl::value_desc("OUT"),
                              cl::desc("Where to write (default: stdout)"));
  const std::vector<Translation> translations = listTranslations();
  cl::opt<const Translation *> choice(cl::init(nullptr),
                                      cl::desc("Translation:"));
  for (const Translation &each : translations)
    choice.getParser().addLiteralOption(each.flag, &each, each.help);
  if (failed(parseCommandLine(arguments, "translates into and out of MLIR\n")))
    return WrongCall;

  const Translation *translation = choice;
  if (translation && translation->stage == Stage::Assembly)
    flags.setTarget(Target::MMIX);
  std::optional<CompileOptions> given = flags.getOptions();
  if (!given)
    return WrongCall;
  CompileOptions &options = *given;
  options.hasPassFlags = *hasPassFlags;
  if (options.input.empty())
    options.input = "-";
  if (choice.getNumOccurrences() != 1) {
    auto names = map_to_vector(
        translations, [](const Translation &each) { return "--" + each.flag; });
    reportError("name one translation: " + listInWords(names, "or"));
    return WrongCall;
  }
  if (translation->language)
    options.language = translation->language;
  return buildFile(options, translation->stage, output);
}
