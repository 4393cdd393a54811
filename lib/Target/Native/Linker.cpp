//===- Linker.cpp - From an object file to an executable ------------------===//

#include "Target/Native/Linker.h"

#include "llvm/ADT/ScopeExit.h"
#include "llvm/Support/FileSystem.h"
#include "llvm/Support/MemoryBuffer.h"
#include "llvm/Support/Program.h"
#include "llvm/Support/raw_ostream.h"

#include <sys/mman.h>
#include <unistd.h>

using namespace llvm;

/// A C compiler knows where the C library and its start-up files are.
static Expected<std::string> findCompiler() {
  for (StringRef name : {"cc", "gcc", "clang", "clang-22"})
    if (ErrorOr<std::string> path = sys::findProgramByName(name))
      return *path;
  return createStringError("cannot link: no C compiler ('cc') is on the PATH");
}

static bool isFile(StringRef argument) { return !argument.starts_with('-'); }

/// Links in a temporary directory, and lets `use` have the executable's path.
template <typename T>
static Expected<T> withExecutable(ArrayRef<StringRef> objects,
                                  ArrayRef<std::string> extras,
                                  function_ref<Expected<T>(StringRef)> use) {
  Expected<std::string> compiler = findCompiler();
  if (!compiler)
    return compiler.takeError();

  SmallString<128> directory;
  if (std::error_code error = sys::fs::createUniqueDirectory("prev", directory))
    return createStringError("cannot create a temporary directory: " +
                             error.message());
  scope_exit cleanUp(
      [&] { std::ignore = sys::fs::remove_directories(directory); });
  std::string output = (directory + "/program").str();

  SmallVector<std::string> inputs;
  for (StringRef object : objects) {
    if (object.empty())
      continue;
    inputs.push_back((directory + "/part" + Twine(inputs.size()) + ".o").str());
    if (Error error = writeToOutput(inputs.back(), [&](raw_ostream &os) {
          os << object;
          return Error::success();
        }))
      return error;
  }
  SmallVector<StringRef> command = {*compiler, "-O2", "-o", output};
  append_range(command, inputs);
  append_range(command, extras);
  std::string log = (directory + "/log").str();
  int status = sys::ExecuteAndWait(*compiler, command, std::nullopt,
                                   {std::nullopt, std::nullopt, log});
  // Warnings about our own objects, as for `gets`, name no place of the user's.
  if (auto messages = MemoryBuffer::getFile(log);
      messages && (status != 0 || any_of(extras, isFile)))
    errs() << (*messages)->getBuffer();
  if (status != 0)
    return createStringError("linking with '" + *compiler + "' failed");
  return use(output);
}

Expected<std::string> prev::linkExecutable(ArrayRef<StringRef> objects,
                                           ArrayRef<std::string> extras) {
  return withExecutable<std::string>(
      objects, extras, [](StringRef path) -> Expected<std::string> {
        auto executable = MemoryBuffer::getFile(path);
        if (!executable)
          return createFileError(path, executable.getError());
        return (*executable)->getBuffer().str();
      });
}

Expected<int> prev::linkAndRun(StringRef object, ArrayRef<std::string> extras,
                               ArrayRef<std::string> arguments) {
  return withExecutable<int>(
      object, extras, [&](StringRef path) -> Expected<int> {
        SmallVector<StringRef> command = {path};
        append_range(command, arguments);
        std::string problem;
        int status = sys::ExecuteAndWait(path, command, std::nullopt, {}, 0, 0,
                                         &problem);
        if (status < 0)
          return createStringError("the program did not end by itself: " +
                                   problem);
        return status;
      });
}

Error prev::replaceProcess(StringRef executable,
                           ArrayRef<std::string> arguments) {
  std::vector<char *> vector;
  for (const std::string &argument : arguments)
    vector.push_back(const_cast<char *>(argument.c_str()));
  vector.push_back(nullptr);

  // A file in memory needs nobody to stay behind and remove it.
  int file = memfd_create("program", MFD_CLOEXEC);
  if (file >= 0 && write(file, executable.data(), executable.size()) ==
                       static_cast<ssize_t>(executable.size()))
    fexecve(file, vector.data(), environ);
  return createStringError("cannot start the program: " +
                           errnoAsErrorCode().message());
}
