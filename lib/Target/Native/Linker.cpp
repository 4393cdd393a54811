//===- Linker.cpp - From an object file to an executable ------------------===//

#include "Target/Native/Linker.h"
#include "Support/Files.h"

#include "llvm/ADT/ScopeExit.h"
#include "llvm/Support/FileSystem.h"
#include "llvm/Support/MemoryBuffer.h"
#include "llvm/Support/Program.h"
#include "llvm/Support/raw_ostream.h"

#include <csignal>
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

static volatile std::sig_atomic_t deferredSignal = 0;

namespace {

/// While this lives, a signal to stop waits, so that no file is left behind.
class SignalDeferral {
public:
  SignalDeferral() {
    struct sigaction action = {};
    action.sa_handler = [](int number) { deferredSignal = number; };
    action.sa_flags = SA_RESTART;
    for (auto [number, old] : zip_equal(kSignals, oldActions))
      if (sigaction(number, nullptr, &old) == 0 && old.sa_handler != SIG_IGN)
        sigaction(number, &action, nullptr);
  }
  ~SignalDeferral() {
    for (auto [number, old] : zip_equal(kSignals, oldActions))
      sigaction(number, &old, nullptr);
    if (deferredSignal)
      raise(deferredSignal);
  }

private:
  static constexpr int kSignals[] = {SIGHUP, SIGINT, SIGTERM};
  struct sigaction oldActions[std::size(kSignals)] = {};
};

} // namespace

Expected<std::string> prev::linkExecutable(ArrayRef<StringRef> objects,
                                           ArrayRef<std::string> extras) {
  Expected<std::string> compiler = findCompiler();
  if (!compiler)
    return compiler.takeError();

  SignalDeferral deferral;
  std::string folder;
  if (Error error = createTemporaryFolder("prev").moveInto(folder))
    return error;
  scope_exit cleanUp(
      [&] { std::ignore = sys::fs::remove_directories(folder); });

  std::string output = folder + "/program";
  SmallVector<std::string> inputs;
  for (StringRef object : objects) {
    if (object.empty())
      continue;
    inputs.push_back(folder + "/part" + std::to_string(inputs.size()) + ".o");
    std::error_code error;
    raw_fd_ostream os(inputs.back(), error);
    if (!error) {
      os << object;
      os.close();
      error = os.error();
    }
    os.clear_error();
    if (error)
      return createFileError(inputs.back(), error);
  }

  SmallVector<StringRef> command = {*compiler, "-O2", "-o", output};
  append_range(command, inputs);
  append_range(command, extras);
  // ±C and C have it without asking, and LLVM's code may call it.
  command.push_back("-Wl,--as-needed,-lm");
  std::string log = folder + "/log";
  int status = sys::ExecuteAndWait(*compiler, command, std::nullopt,
                                   {std::nullopt, std::nullopt, log});
  // Warnings about our own objects, as for `gets`, name no place of the user's.
  if (auto messages = MemoryBuffer::getFile(log);
      messages && (status != 0 || any_of(extras, isFile)))
    errs() << (*messages)->getBuffer();
  if (status != 0)
    return createStringError("linking with '" + *compiler + "' failed");
  auto executable = MemoryBuffer::getFile(output);
  if (!executable)
    return createFileError(output, executable.getError());
  return (*executable)->getBuffer().str();
}

Error prev::replaceProcess(StringRef executable,
                           ArrayRef<std::string> arguments) {
  std::vector<char *> vector;
  for (const std::string &argument : arguments)
    vector.push_back(const_cast<char *>(argument.c_str()));
  vector.push_back(nullptr);

  // A file in memory needs nobody to stay behind and remove it.
  if (int file = createFileInMemory(executable); file >= 0)
    fexecve(file, vector.data(), environ);
  return createStringError("cannot start the program: " +
                           errnoAsErrorCode().message());
}
