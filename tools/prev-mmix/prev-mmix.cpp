//===- prev-mmix.cpp - Assembles and simulates MMIX programs --------------===//

#include "Machine/Assembler.h"
#include "Machine/SimulatorFlags.h"
#include "Support/Files.h"
#include "Support/Tool.h"
#include "prev/Support/SourceFile.h"

#include "llvm/Support/FileSystem.h"
#include "llvm/Support/WithColor.h"

using namespace llvm;
using namespace prev;
using namespace prev::mmix;

/// Runs a program. `sources` has the text of those of its files that are read.
static int run(const ObjectFile &object, const SimulatorOptions &options,
               std::map<uint32_t, SourceFile> &sources) {
  auto findLine = [&](uint64_t address) -> std::optional<SourceLine> {
    std::optional<ObjectFile::Place> place = object.findPlace(address);
    if (!place)
      return std::nullopt;
    auto [file, line] = *place;
    const std::string &name = object.files[file];
    if (!sources.count(file)) {
      std::string text;
      if (sys::fs::is_regular_file(name))
        if (auto buffer = MemoryBuffer::getFile(name))
          text = (*buffer)->getBuffer();
      sources.try_emplace(file, name, text);
    }
    return SourceLine{name, line, sources.at(file).getLine(line).str()};
  };
  return simulate(object, options, findLine);
}

/// Users of Knuth's simulator leave out the `.mmo`.
static std::string findProgram(const std::string &name) {
  bool isShort =
      name != "-" && !sys::fs::exists(name) && sys::fs::exists(name + ".mmo");
  return isShort ? name + ".mmo" : name;
}

/// The file is not read ahead, as it may be a pipe.
static LogicalResult redirectInput(const std::string &path) {
  if (sys::fs::is_directory(path))
    errno = EISDIR;
  else if (std::freopen(path.c_str(), "r", stdin))
    return success();
  std::string reason = errnoAsErrorCode().message();
  WithColor::error(errs(), path) << "cannot read the file: " << reason << '\n';
  return failure();
}

static int assembleAndRun(ArrayRef<const char *> commandLine) {
  hideLibraryOptions();
  SimulatorFlags flags(cl::SubCommand::getTopLevel());
  cl::opt<std::string> input(cl::Positional, cl::Required,
                             cl::desc("FILE.mms|FILE.mmo"));
  cl::list<std::string> arguments(cl::Positional, cl::desc("[--] ARGS"));
  cl::opt<std::string> output("o", cl::value_desc("FILE.mmo"),
                              cl::desc("Only assemble, and write this file"));
  cl::opt<bool> expand(
      "x", cl::desc("Build an address in $255 if no GREG reaches it"));
  cl::opt<std::string> listingFile("l", cl::value_desc("FILE"),
                                   cl::desc("Write a listing to this file"));
  cl::opt<std::string> standardInput(
      "f", cl::Prefix, cl::value_desc("FILE"),
      cl::desc("Let the program read this file as its standard input"));
  cl::opt<bool> statistics(
      "s", cl::desc("End stdout with the counts, as Knuth's mmix does"));
  cl::opt<bool> frequencies(
      "P", cl::desc("Print on stdout how often each instruction ran"));
  cl::opt<uint64_t> traceCount(
      "t", cl::Prefix, cl::value_desc("N"),
      cl::desc("Print each instruction on stdout, the first N times it runs"));
  // LLVM would take a program's argument `@x` for a file of options.
  ArrayRef<const char *> unparsed =
      commandLine.drop_until([](StringRef word) { return word == "--"; })
          .drop_until([](StringRef word) { return word.starts_with('@'); });
  if (failed(parseCommandLine(commandLine.drop_back(unparsed.size()),
                              "an MMIX assembler and simulator\n")))
    return WrongCall;

  std::string path = findProgram(input);
  std::unique_ptr<MemoryBuffer> buffer = readInput(path);
  if (!buffer)
    return WrongCall;
  StringRef name = buffer->getBufferIdentifier();
  bool isObject = ObjectFile::hasMagic(buffer->getBuffer()) ||
                  name.ends_with_insensitive(".mmo");
  for (const cl::opt<std::string> *file : {&output, &listingFile}) {
    if (!file->empty() && (isObject || wouldOverwrite(*file, path))) {
      reportError("-" + file->ArgStr +
                  " needs MMIXAL to read, and another file to write");
      return WrongCall;
    }
  }
  if (!output.empty() && (output == listingFile.getValue() ||
                          wouldOverwrite(output, listingFile))) {
    reportError("-o and -l need different files");
    return WrongCall;
  }

  std::string listing;
  std::optional<ObjectFile> object;
  std::map<uint32_t, SourceFile> sources;
  if (!isObject) {
    sources.try_emplace(0, name, buffer->getBuffer());
    object = assemble(name, sources.at(0).getText(),
                      {expand, listingFile.empty() ? nullptr : &listing});
  } else if (Error error =
                 ObjectFile::read(buffer->getBuffer()).moveInto(object)) {
    WithColor::error(errs(), name) << toString(std::move(error)) << '\n';
  }
  if (!object)
    return Rejected;
  if (!listingFile.empty() && failed(writeOutput(listingFile, listing)))
    return WrongCall;
  if (!output.empty())
    return succeeded(writeOutput(output, object->write())) ? Success
                                                           : WrongCall;

  if (standardInput.getNumOccurrences() > 0 &&
      failed(redirectInput(standardInput)))
    return WrongCall;
  SimulatorOptions options = flags.getOptions();
  options.knuth = {statistics, frequencies, traceCount};
  options.arguments.push_back(input);
  append_range(options.arguments, arguments);
  append_range(options.arguments, unparsed);
  return run(*object, options, sources);
}

int main(int argc, char **argv) {
  return runTool("prev-mmix", {argv, argv + argc}, assembleAndRun);
}
