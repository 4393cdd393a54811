//===- Programs.cpp - Finds programs and their inputs ---------------------===//

#include "Frontend/Languages.h"
#include "Tools/Compare/Comparison.h"

#include "llvm/Support/FileSystem.h"
#include "llvm/Support/JSON.h"
#include "llvm/Support/MemoryBuffer.h"
#include "llvm/Support/Path.h"

using namespace llvm;
using namespace prev::compare;
namespace fs = sys::fs;
namespace path = sys::path;

static std::optional<std::string> readIfPresent(const Twine &name) {
  auto buffer = MemoryBuffer::getFile(name);
  return buffer ? std::optional((*buffer)->getBuffer().str()) : std::nullopt;
}

/// A benchmark reads one number, which its folder's baseline.json gives.
static Error readBaseline(Program &program) {
  SmallString<128> name = path::parent_path(program.path);
  path::append(name, "baseline.json");
  std::optional<std::string> text = readIfPresent(name);
  if (!text)
    return Error::success();
  Expected<json::Value> all = json::parse(*text);
  if (!all)
    return createFileError(name, all.takeError());
  const json::Object *entry = all->getAsObject()
                                  ? all->getAsObject()->getObject(program.name)
                                  : nullptr;
  auto read = [&](const std::string &size, Input &input) {
    if (std::optional<int64_t> number =
            entry ? entry->getInteger(size) : std::nullopt)
      input = {std::to_string(*number) + "\n",
               entry->getString(size + "_sha256").value_or("").str()};
  };
  read("small", program.simulated);
  read("large", program.timed);
  return Error::success();
}

static Expected<std::vector<std::string>> listFiles(const std::string &name) {
  if (!fs::exists(name))
    return createFileError(
        name, std::make_error_code(std::errc::no_such_file_or_directory));
  if (!fs::is_directory(name))
    return std::vector{name};

  std::vector<std::string> files;
  std::error_code error;
  for (fs::directory_iterator entry(name, error), end; entry != end && !error;
       entry.increment(error))
    if (prev::findLanguageByEnding(path::extension(entry->path())))
      files.push_back(entry->path());
  if (error)
    return createFileError(name, error);
  if (files.empty())
    return createStringError("there is no program in '" + name + "'");
  sort(files);
  return files;
}

std::string prev::compare::getInputPath(StringRef program) {
  SmallString<128> name = program;
  path::replace_extension(name, "in");
  return name.str().str();
}

Expected<std::vector<Program>>
prev::compare::findPrograms(ArrayRef<std::string> paths,
                            const std::optional<std::string> &defaultInput) {
  std::vector<Program> programs;
  for (const std::string &name : paths) {
    Expected<std::vector<std::string>> files = listFiles(name);
    if (!files)
      return files.takeError();
    for (const std::string &file : *files) {
      std::optional<std::string> bytes = readIfPresent(getInputPath(file));
      if (!bytes)
        bytes = defaultInput;
      Input input = {bytes.value_or("")};
      programs.push_back({path::stem(file).str(), file, input, input});
      if (Error error =
              bytes ? Error::success() : readBaseline(programs.back()))
        return error;
    }
  }

  StringMap<unsigned> counts;
  for (const Program &program : programs)
    ++counts[program.name];
  for (Program &program : programs)
    if (counts[program.name] > 1)
      program.name = program.path;
  return programs;
}
