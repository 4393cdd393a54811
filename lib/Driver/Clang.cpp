//===- Clang.cpp - From C to LLVM IR --------------------------------------===//

#include "Driver/Clang.h"
#include "Support/Files.h"

#include "llvm/ADT/ScopeExit.h"
#include "llvm/Config/llvm-config.h"
#include "llvm/Support/FileSystem.h"
#include "llvm/Support/Path.h"
#include "llvm/Support/Program.h"

#include <unistd.h>

using namespace llvm;
using namespace prev;

/// Clang has no MMIX. This target has the same sizes and byte order, and passes
/// the extra arguments of a call in cells of 8 bytes, as we do.
constexpr StringLiteral kStandInTarget = "--target=powerpc64-unknown-none";
constexpr StringLiteral kStandInMacros[] = {
    "_ARCH_PPC",   "_ARCH_PPC64", "_ARCH_PPCGR", "_CALL_ELF", "__ALTIVEC__",
    "__POWERPC__", "__PPC64__",   "__PPC__",     "__VEC__",   "__powerpc64__",
    "__powerpc__", "__ppc64__",   "__ppc__"};

/// Clang takes these for errors, but GCC 12 and older programs do not.
constexpr StringLiteral kOldHabits[] = {"implicit-function-declaration",
                                        "implicit-int",
                                        "incompatible-pointer-types",
                                        "incompatible-function-pointer-types",
                                        "int-conversion",
                                        "return-mismatch"};

static std::optional<std::string> findClang() {
  std::string name = "clang-" + std::to_string(LLVM_VERSION_MAJOR);
  if (const char *given = std::getenv("PREV_CLANG"); given && *given)
    name = given;
  else if (sys::fs::can_execute(PREV_LLVM_TOOLS "/clang"))
    return PREV_LLVM_TOOLS "/clang";
  if (ErrorOr<std::string> path = sys::findProgramByName(name);
      path && sys::fs::can_execute(*path))
    return *path;
  reportError("C needs clang " + Twine(LLVM_VERSION_MAJOR) +
              ", but there is no '" + name +
              "'; install it, or name it in PREV_CLANG");
  return std::nullopt;
}

static LogicalResult addMMIXFlags(std::vector<std::string> &command) {
  std::string tool = sys::fs::getMainExecutable("prev", nullptr);
  std::string headers = (sys::path::parent_path(sys::path::parent_path(tool)) +
                         "/share/prev/include")
                            .str();
  if (!sys::fs::is_directory(headers)) {
    reportError("the C headers for MMIX are not in '" + headers + "'");
    return failure();
  }
  append_range(command, ArrayRef<std::string>{
                            kStandInTarget.str(), "-mlong-double-64",
                            "-mno-altivec", "-fsigned-char", "-Xclang",
                            "-fexperimental-max-bitint-width=8388608",
                            "-fno-math-errno", "-nostdlibinc", "-isystem",
                            headers, "-D__mmix__", "-D__MMIX__"});
  for (StringRef macro : kStandInMacros)
    command.push_back(("-U" + macro).str());
  return success();
}

static void addCommonFlags(std::vector<std::string> &command,
                           const ClangJob &job, const CompileOptions &options) {
  bool wantsDwarf = options.debugInfo && job.target == Target::Native;
  // With optimisation, clang tells LLVM of types and lifetimes.
  bool optimizes = options.optLevel > 0 && job.target != Target::Interpreter;
  append_range(
      command,
      ArrayRef<std::string>{
          "-c", "-emit-llvm", "-o", "-", optimizes ? "-O2" : "-O0", "-Xclang",
          "-disable-llvm-passes", "-Xclang", "-disable-O0-optnone",
          "-ffp-contract=off", wantsDwarf ? "-g" : "-gline-tables-only",
          "-fdebug-compilation-dir=.",
          "-ferror-limit=" + std::to_string(options.frontend.errorLimit)});
  if (job.isQuiet)
    command.emplace_back("-w");
  if (options.frontend.warningsAreErrors)
    command.emplace_back("-Werror");
  else if (!options.frontend.strict)
    for (StringRef habit : kOldHabits)
      command.push_back(("-Wno-error=" + habit).str());
  for (const std::string &folder : options.frontend.includeDirectories)
    append_range(command, ArrayRef<std::string>{"-I", folder});
  for (const std::string &macro : options.frontend.macros)
    append_range(command, ArrayRef<std::string>{"-D", macro});
}

std::unique_ptr<MemoryBuffer>
prev::runClang(const ClangJob &job, const CompileOptions &options,
               std::vector<std::string> &includedFiles) {
  std::optional<std::string> clang = findClang();
  if (!clang)
    return nullptr;
  std::vector<std::string> command = {*clang};
  if (job.target != Target::Native && failed(addMMIXFlags(command)))
    return nullptr;
  addCommonFlags(command, job, options);

  // Files in memory leave nothing behind, however the tool ends.
  bool isPiped = job.text && !sys::fs::is_regular_file(job.path);
  const int files[] = {createFileInMemory(isPiped ? *job.text : ""),
                       createFileInMemory(""), createFileInMemory("")};
  scope_exit closeFiles([&] { for_each(files, close); });
  auto getPath = [](int file) {
    return ("/proc/" + Twine(getpid()) + "/fd/" + Twine(file)).str();
  };
  std::string input = getPath(files[0]), output = getPath(files[1]),
              headers = getPath(files[2]);
  append_range(command,
               ArrayRef<std::string>{"-Xclang", "-header-include-file",
                                     "-Xclang", headers, "-x", "c", "--",
                                     isPiped ? "-" : job.path.str()});

  std::string problem;
  int status = sys::ExecuteAndWait(*clang, to_vector_of<StringRef>(command),
                                   std::nullopt, {input, output, std::nullopt},
                                   0, 0, &problem);
  if (status < 0)
    reportError("'" + *clang + "' has failed: " + problem);
  if (status != 0)
    return nullptr;
  if (std::unique_ptr<MemoryBuffer> list = readInput(headers))
    for (StringRef line : split(list->getBuffer().rtrim(), '\n'))
      includedFiles.push_back(line.str());
  return readInput(output);
}
