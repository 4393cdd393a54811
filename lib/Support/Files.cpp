//===- Files.cpp - How the tools read and write ---------------------------===//

#include "Support/Files.h"
#include "Support/Crashes.h"
#include "Support/Outcome.h"
#include "Support/Tool.h"

#include "llvm/ADT/ScopeExit.h"
#include "llvm/ADT/StringExtras.h"
#include "llvm/Support/FileSystem.h"
#include "llvm/Support/Path.h"
#include "llvm/Support/Process.h"
#include "llvm/Support/Signals.h"
#include "llvm/Support/WithColor.h"

#include <filesystem>
#include <stdio_ext.h>
#include <sys/mman.h>
#include <unistd.h>

using namespace llvm;
using namespace prev;
namespace fs = sys::fs;

/// As many as Linux follows.
constexpr unsigned kMaxLinks = 40;

static std::error_code writeAll(int file, StringRef contents) {
  raw_fd_ostream os(file, /*shouldClose=*/false);
  os << contents;
  os.flush();
  std::error_code error = os.error();
  os.clear_error();
  return error;
}

//===----------------------------------------------------------------------===//
// Reading
//===----------------------------------------------------------------------===//

std::unique_ptr<MemoryBuffer> prev::readInput(StringRef path) {
  auto buffer = MemoryBuffer::getFileOrSTDIN(path);
  if (!buffer) {
    WithColor::error(errs(), path)
        << "cannot read the file: " << buffer.getError().message() << '\n';
    return nullptr;
  }
  if (path == "-")
    keepInputForCrashReport((*buffer)->getBuffer());
  return std::move(*buffer);
}

int prev::readProgramByte() {
  int byte = std::getchar();
  if (byte != EOF || !std::ferror(stdin))
    return byte;
  errs() << "runtime error: cannot read the input\n";
  sys::Process::Exit(Outcome::kRuntimeErrorStatus, /*NoCleanup=*/true);
}

LogicalResult prev::replaceStandardInput(StringRef bytes) {
  int file = createFileInMemory(bytes);
  if (file < 0 || dup2(file, STDIN_FILENO) < 0) {
    reportError("cannot keep the program's input: " +
                errnoAsErrorCode().message());
    return failure();
  }
  close(file);
  __fpurge(stdin);
  std::clearerr(stdin);
  return success();
}

//===----------------------------------------------------------------------===//
// Writing
//===----------------------------------------------------------------------===//

/// Returns N for a path that stands for `/proc/self/fd/N`.
static std::optional<int> findOwnDescriptor(StringRef path) {
  int file = 0;
  if (to_integer(sys::path::filename(path), file) &&
      fs::equivalent(sys::path::parent_path(path), "/proc/self/fd"))
    return file;
  return std::nullopt;
}

/// Returns where symbolic links lead, whether or not there is a file.
static ErrorOr<std::string> followLinks(std::filesystem::path path) {
  for (unsigned count = 0; count < kMaxLinks; ++count) {
    std::error_code isNoLink;
    std::filesystem::path next = std::filesystem::read_symlink(path, isNoLink);
    if (isNoLink || findOwnDescriptor(path.string()))
      return path.string();
    path = path.parent_path() / next;
  }
  return std::make_error_code(std::errc::too_many_symbolic_link_levels);
}

/// For devices and pipes, which renaming would replace.
static std::error_code writeInPlace(StringRef path, StringRef contents) {
  int file = -1;
  if (std::error_code error = fs::openFileForWrite(path, file))
    return error;
  scope_exit closeFile([&] { close(file); });
  return writeAll(file, contents);
}

/// LLVM's temporary files would take each `%` of the folder for a blank.
static std::error_code replaceFile(StringRef path, StringRef contents,
                                   bool executable) {
  SmallString<128> temporary = sys::path::parent_path(path);
  sys::path::append(temporary, ".prev-" + utohexstr(getpid()) + "-" +
                                   utohexstr(sys::Process::GetRandomNumber()));
  int file = -1;
  if (std::error_code error = fs::openFileForWrite(
          temporary, file, fs::CD_CreateNew, fs::OF_None,
          fs::all_read | fs::all_write | (executable ? fs::all_exe : 0)))
    return error;
  sys::RemoveFileOnSignal(temporary);
  std::error_code error = writeAll(file, contents);
  if (close(file) != 0 && !error)
    error = errnoAsErrorCode();
  if (!error)
    error = fs::rename(temporary, path);
  if (error)
    std::ignore = fs::remove(temporary);
  sys::DontRemoveFileOnSignal(temporary);
  return error;
}

static std::error_code writeFile(StringRef path, StringRef contents,
                                 bool executable) {
  if (path == "-")
    return writeAll(STDOUT_FILENO, contents);
  ErrorOr<std::string> target = followLinks(path.str());
  if (!target)
    return target.getError();
  // Opening it anew would lose its position.
  if (std::optional<int> file = findOwnDescriptor(*target))
    return writeAll(*file, contents);
  if (fs::exists(path) && !fs::is_regular_file(path))
    return writeInPlace(path, contents);
  return replaceFile(*target, contents, executable);
}

bool prev::wouldOverwrite(StringRef output, StringRef input) {
  return fs::is_regular_file(output) && fs::equivalent(input, output);
}

LogicalResult prev::writeOutput(StringRef path, StringRef contents,
                                bool executable) {
  std::error_code error = writeFile(path, contents, executable);
  if (error)
    WithColor::error(errs(), path)
        << "cannot write the file: " << error.message() << '\n';
  return failure(static_cast<bool>(error));
}

Expected<std::string> prev::createTemporaryFolder(StringRef prefix) {
  SmallString<128> parent;
  sys::path::system_temp_directory(/*erasedOnReboot=*/true, parent);
  std::string path = (parent + "/" + prefix + "-XXXXXX").str();
  if (mkdtemp(path.data()))
    return path;
  return createStringError("cannot make a temporary folder in '" + parent +
                           "': " + errnoAsErrorCode().message() +
                           "; TMPDIR chooses the place");
}

int prev::createFileInMemory(StringRef contents) {
  int file = memfd_create("prev", MFD_CLOEXEC);
  if (file < 0 || (!writeAll(file, contents) && lseek(file, 0, SEEK_SET) == 0))
    return file;
  close(file);
  return -1;
}
