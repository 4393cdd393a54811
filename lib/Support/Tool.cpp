//===- Tool.cpp - What the command-line tools share -----------------------===//

#include "Support/Tool.h"

#include "llvm/ADT/SmallVectorExtras.h"
#include "llvm/ADT/StringExtras.h"
#include "llvm/Config/llvm-config.h"
#include "llvm/Support/CommandLine.h"
#include "llvm/Support/Error.h"
#include "llvm/Support/FileSystem.h"
#include "llvm/Support/Path.h"
#include "llvm/Support/WithColor.h"

#include <sys/mman.h>
#include <ucontext.h>
#include <unistd.h>

using namespace llvm;
namespace fs = sys::fs;

/// Only the pages that a deep program touches take any memory.
constexpr unsigned kStackSize = 512U << 20;
constexpr unsigned kGuardSize = 1U << 20;

static StringRef toolName;

/// A thread would do, but would get a heap of its own, in small pages.
static int runOnLargeStack(function_ref<int()> body) {
  void *stack =
      mmap(nullptr, kStackSize, PROT_READ | PROT_WRITE,
           MAP_PRIVATE | MAP_ANONYMOUS | MAP_NORESERVE | MAP_STACK, -1, 0);
  if (stack == MAP_FAILED || mprotect(stack, kGuardSize, PROT_NONE) != 0)
    return body();

  // `makecontext` passes no pointers.
  static function_ref<int()> task;
  static int status;
  task = body;
  ucontext_t outer, inner;
  getcontext(&inner);
  inner.uc_stack = {stack, 0, kStackSize};
  inner.uc_link = &outer;
  makecontext(&inner, [] { status = task(); }, 0);
  swapcontext(&outer, &inner);
  return status;
}

int prev::runTool(StringRef name, function_ref<int()> body) {
  toolName = name;
  cl::SetVersionPrinter([](raw_ostream &os) {
    os << toolName << " " PREV_VERSION " (LLVM " LLVM_VERSION_STRING ")\n";
  });

  if (const char *noColor = std::getenv("NO_COLOR"); noColor && *noColor)
    WithColor::setAutoDetectFunction([](const raw_ostream &) { return false; });

  return runOnLargeStack(body);
}

void prev::hideLibraryOptions() {
  for (auto &[name, option] : cl::getRegisteredOptions())
    if (name != "help" && name != "version")
      option->setHiddenFlag(cl::ReallyHidden);
}

LogicalResult prev::parseCommandLine(ArrayRef<const char *> arguments,
                                     StringRef overview) {
  return success(cl::ParseCommandLineOptions(
      static_cast<int>(arguments.size()), arguments.data(), overview, &errs()));
}

void prev::reportError(const Twine &message) {
  WithColor::error(errs(), toolName) << message << '\n';
}

void prev::reportNote(const Twine &message) {
  WithColor::note(errs(), toolName) << message << '\n';
}

static std::string quoteWord(StringRef word) {
  if (!word.empty() && all_of(word, [](char c) {
        return isAlnum(c) || StringRef("+,-./:=_").contains(c);
      }))
    return word.str();
  return "'" + join(split(word, '\''), "'\\''") + "'";
}

std::string prev::quoteCommand(ArrayRef<std::string> words) {
  return join(map_to_vector(words, quoteWord), " ");
}

std::unique_ptr<MemoryBuffer> prev::readInput(StringRef path) {
  auto buffer = MemoryBuffer::getFileOrSTDIN(path);
  if (buffer)
    return std::move(*buffer);
  WithColor::error(errs(), path)
      << "cannot read the file: " << buffer.getError().message() << '\n';
  return nullptr;
}

LogicalResult prev::replaceStandardInput(StringRef bytes) {
  SmallString<128> path;
  bool isReplaced = !fs::createTemporaryFile("prev-input", "", path) &&
                    succeeded(writeOutput(path, bytes)) &&
                    std::freopen(path.c_str(), "r", stdin);
  if (fs::remove(path) || !isReplaced)
    reportError("cannot keep the program's input in a temporary file");
  return success(isReplaced);
}

static std::error_code writeAll(raw_fd_ostream &os, StringRef contents) {
  os << contents;
  os.flush();
  std::error_code error = os.error();
  os.clear_error();
  return error;
}

/// For stdout, devices and pipes, which renaming would replace.
static std::error_code writeInPlace(StringRef path, StringRef contents) {
  std::error_code error;
  raw_fd_ostream os(path, error);
  return error ? error : writeAll(os, contents);
}

static std::error_code replaceFile(StringRef path, StringRef contents,
                                   bool executable) {
  // Write through a symbolic link, not over it.
  SmallString<128> target;
  if (fs::real_path(path, target))
    target = path;

  SmallString<128> model = sys::path::parent_path(target);
  sys::path::append(model, ".prev-%%%%%%%%");
  Expected<fs::TempFile> temporary = fs::TempFile::create(
      model, fs::all_read | fs::all_write | (executable ? fs::all_exe : 0));
  if (!temporary)
    return errorToErrorCode(temporary.takeError());

  raw_fd_ostream os(temporary->FD, /*shouldClose=*/false);
  if (std::error_code error = writeAll(os, contents)) {
    consumeError(temporary->discard());
    return error;
  }
  return errorToErrorCode(temporary->keep(target));
}

LogicalResult prev::writeOutput(StringRef path, StringRef contents,
                                bool executable) {
  bool isSpecial =
      path == "-" || (fs::exists(path) && !fs::is_regular_file(path));
  std::error_code error = isSpecial ? writeInPlace(path, contents)
                                    : replaceFile(path, contents, executable);
  if (error)
    WithColor::error(errs(), path)
        << "cannot write the file: " << error.message() << '\n';
  return failure(static_cast<bool>(error));
}
