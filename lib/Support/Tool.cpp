//===- Tool.cpp - What the command-line tools share -----------------------===//

#include "Support/Tool.h"
#include "Support/Crashes.h"
#include "runtime/Blocking.h"

#include "llvm/ADT/SmallVectorExtras.h"
#include "llvm/ADT/StringExtras.h"
#include "llvm/Config/llvm-config.h"
#include "llvm/Support/CommandLine.h"
#include "llvm/Support/WithColor.h"

#include <pthread.h>
#include <sys/mman.h>
#include <sys/resource.h>
#include <ucontext.h>

using namespace llvm;
using namespace prev;

/// Only the pages that a deep program touches take any memory.
constexpr uint64_t kStackSize = 512U << 20;
constexpr uint64_t kThreadStackSize = 256U << 20;
constexpr unsigned kGuardSize = 1U << 20;

static StringRef toolName;

std::optional<uint64_t> prev::getMemoryLimit() {
  rlim_t least = RLIM_INFINITY;
  for (int resource : {RLIMIT_AS, RLIMIT_DATA})
    if (rlimit limits; getrlimit(resource, &limits) == 0)
      least = std::min(least, limits.rlim_cur);
  return least == RLIM_INFINITY ? std::nullopt : std::optional<uint64_t>(least);
}

/// Passes run on threads, and recurse as deep as the program nests.
static void enlargeThreadStacks() {
  pthread_attr_t attributes;
  if (getMemoryLimit() || pthread_getattr_default_np(&attributes) != 0)
    return;
  pthread_attr_setstacksize(&attributes, kThreadStackSize);
  pthread_setattr_default_np(&attributes);
  pthread_attr_destroy(&attributes);
}

/// A thread would do, but would get a heap of its own, in small pages.
static int runOnLargeStack(function_ref<int()> body) {
  // Under a limit, the program that is run needs most of the room.
  uint64_t size =
      std::min(kStackSize, getMemoryLimit().value_or(UINT64_MAX) / 8);
  void *stack =
      mmap(nullptr, size, PROT_READ | PROT_WRITE,
           MAP_PRIVATE | MAP_ANONYMOUS | MAP_NORESERVE | MAP_STACK, -1, 0);
  if (stack == MAP_FAILED || mprotect(stack, kGuardSize, PROT_NONE) != 0)
    return body();

  // `makecontext` passes no pointers.
  static function_ref<int()> task;
  static int status;
  task = body;
  ucontext_t outer, inner;
  getcontext(&inner);
  inner.uc_stack = {stack, 0, size};
  inner.uc_link = &outer;
  makecontext(&inner, [] { status = task(); }, 0);
  swapcontext(&outer, &inner);
  return status;
}

int prev::runTool(StringRef name, ArrayRef<const char *> arguments,
                  function_ref<int(ArrayRef<const char *>)> body) {
  toolName = name;
  cl::SetVersionPrinter([](raw_ostream &os) {
    os << toolName << " " PREV_VERSION " (LLVM " LLVM_VERSION_STRING ")\n";
  });

  if (const char *noColor = std::getenv("NO_COLOR"); noColor && *noColor)
    WithColor::setAutoDetectFunction([](const raw_ostream &) { return false; });

  makeStreamsBlock();
  reportCrashes(arguments);
  enlargeThreadStacks();
  return runOnLargeStack([&] { return body(arguments); });
}

void prev::skipCleanUpAtExit() {
  on_exit(
      [](int status, void *) {
        std::fflush(nullptr);
        std::_Exit(status);
      },
      nullptr);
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

void prev::reportWarning(const Twine &message) {
  WithColor::warning(errs(), toolName) << message << '\n';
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
