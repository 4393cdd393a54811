//===- Linker.cpp - From an object file to an executable ------------------===//

#include "Target/Native/Linker.h"

#include "llvm/ADT/ScopeExit.h"
#include "llvm/Support/FileSystem.h"
#include "llvm/Support/MemoryBuffer.h"
#include "llvm/Support/Program.h"
#include "llvm/Support/raw_ostream.h"

using namespace llvm;

/// A C compiler knows where the C library and its start-up files are.
static Expected<std::string> findCompiler() {
  for (StringRef name : {"cc", "gcc", "clang", "clang-22"})
    if (ErrorOr<std::string> path = sys::findProgramByName(name))
      return *path;
  return createStringError("cannot link: no C compiler ('cc') is on the PATH");
}

Expected<std::string> prev::linkExecutable(StringRef object) {
  Expected<std::string> compiler = findCompiler();
  if (!compiler)
    return compiler.takeError();

  SmallString<128> directory;
  if (std::error_code error = sys::fs::createUniqueDirectory("prev", directory))
    return createStringError("cannot create a temporary directory: " +
                             error.message());
  scope_exit cleanUp(
      [&] { std::ignore = sys::fs::remove_directories(directory); });
  std::string input = (directory + "/program.o").str();
  std::string output = (directory + "/program").str();

  if (Error error = writeToOutput(input, [&](raw_ostream &os) {
        os << object;
        return Error::success();
      }))
    return error;
  if (sys::ExecuteAndWait(*compiler, {*compiler, input, "-o", output}) != 0)
    return createStringError("linking with '" + *compiler + "' failed");

  auto executable = MemoryBuffer::getFile(output);
  if (!executable)
    return createFileError(output, executable.getError());
  return (*executable)->getBuffer().str();
}
