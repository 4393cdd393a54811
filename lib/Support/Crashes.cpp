//===- Crashes.cpp - What a tool says when it crashes ---------------------===//

#include "Support/Crashes.h"
#include "Support/Files.h"
#include "Support/Tool.h"

#include "llvm/ADT/SmallString.h"
#include "llvm/Support/PrettyStackTrace.h"
#include "llvm/Support/raw_ostream.h"

#include <atomic>
#include <csignal>
#include <cstring>
#include <unistd.h>

using namespace llvm;
using namespace prev;

constexpr int kCrashSignals[] = {SIGABRT, SIGBUS,  SIGFPE,
                                 SIGILL,  SIGSEGV, SIGTRAP};
constexpr size_t kHandlerStackSize = 1 << 17;
/// The heap may be broken, or locked by the thread that has crashed.
constexpr unsigned kMaxReportSeconds = 10;

static std::string command;
static std::optional<std::string> input;

static void reportActivities() {
  for (const auto *entry =
           static_cast<const PrettyStackTraceEntry *>(SavePrettyStackState());
       entry; entry = entry->getNextEntry()) {
    SmallString<256> text;
    raw_svector_ostream os(text);
    entry->print(os);
    reportNote(text.str().trim());
  }
}

/// Returns the redirection that gives the command the same input.
static std::string saveInput() {
  if (!input)
    return "";
  std::optional<std::string> folder =
      expectedToOptional(createTemporaryFolder("prev-crash"));
  if (!folder || failed(writeOutput(*folder + "/input", *input)))
    return "";
  return " < " + quoteCommand(*folder + "/input");
}

static void reportCrash(int number) {
  // A thread that crashes later waits for the first to end the process.
  static std::atomic_flag isReported = ATOMIC_FLAG_INIT;
  while (isReported.test_and_set())
    pause();
  alarm(kMaxReportSeconds);
  reportError(Twine("the compiler has crashed: ") + sigdescr_np(number));
  reportActivities();
  reportNote("to reproduce it: " + Twine(command) + saveInput());
  signal(number, SIG_DFL);
  raise(number);
}

void prev::prepareThreadForCrashReport() {
  static thread_local std::unique_ptr<char[]> memory;
  if (memory)
    return;
  memory.reset(new char[kHandlerStackSize]);
  stack_t stack = {memory.get(), 0, kHandlerStackSize};
  sigaltstack(&stack, nullptr);
}

void prev::reportCrashes(ArrayRef<const char *> arguments) {
  command = quoteCommand(
      std::vector<std::string>(arguments.begin(), arguments.end()));
  prepareThreadForCrashReport();
  struct sigaction action = {};
  action.sa_handler = reportCrash;
  action.sa_flags = SA_ONSTACK;
  // So a crash within the report ends the process.
  sigemptyset(&action.sa_mask);
  for (int number : kCrashSignals)
    sigaddset(&action.sa_mask, number);
  for (int number : kCrashSignals)
    sigaction(number, &action, nullptr);
}

void prev::keepInputForCrashReport(StringRef bytes) {
  if (!input)
    input = bytes;
}
