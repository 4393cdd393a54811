//===- Subprocess.cpp - Runs what may crash or never end ------------------===//

#include "Support/Subprocess.h"

#include "llvm/ADT/Twine.h"
#include "llvm/Support/Errno.h"
#include "llvm/Support/ErrorHandling.h"
#include "llvm/Support/raw_ostream.h"

#include <csignal>
#include <sys/mman.h>
#include <sys/prctl.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

using namespace llvm;
using namespace prev;

constexpr rlim_t kMaxOutput = 16 << 20;

/// Without the system's help no result could be trusted.
template <typename Result>
static Result require(Result result) {
  if (result < 0)
    reportFatalUsageError("cannot run a process: " + Twine(sys::StrError()));
  return result;
}

int prev::spawn(function_ref<int()> body) {
  outs().flush();
  pid_t child = require(fork());
  if (child > 0)
    return child;
  prctl(PR_SET_PDEATHSIG, SIGKILL);
  int status = body();
  outs().flush();
  _exit(status);
}

std::atomic<uint64_t> *prev::createSharedCounter() {
  void *memory = mmap(nullptr, sizeof(uint64_t), PROT_READ | PROT_WRITE,
                      MAP_SHARED | MAP_ANONYMOUS, -1, 0);
  require(memory == MAP_FAILED ? -1 : 0);
  return new (memory) std::atomic<uint64_t>(0);
}

static std::string readAndClose(int file) {
  std::string bytes(require(lseek(file, 0, SEEK_END)), '\0');
  require(pread(file, bytes.data(), bytes.size(), 0));
  close(file);
  return bytes;
}

static void limit(int resource, rlim_t most) {
  rlimit limits;
  getrlimit(resource, &limits);
  limits.rlim_cur = std::min(most, limits.rlim_max);
  setrlimit(resource, &limits);
}

Finished prev::runIsolated(StringRef input, unsigned seconds,
                           function_ref<int()> body) {
  int files[3];
  for (int &file : files)
    file = require(memfd_create("stream", 0));
  require(pwrite(files[0], input.data(), input.size(), 0));

  int child = spawn([&] {
    for (int stream = 0; stream < 3; ++stream)
      dup2(files[stream], stream);
    limit(RLIMIT_CPU, seconds);
    limit(RLIMIT_FSIZE, kMaxOutput);
    limit(RLIMIT_CORE, 0);
    return body();
  });
  int status = 0;
  require(sys::RetryAfterSignal(-1, waitpid, child, &status, 0));
  close(files[0]);
  return {WIFEXITED(status) ? WEXITSTATUS(status) : 0,
          WIFSIGNALED(status) ? WTERMSIG(status) : 0, readAndClose(files[1]),
          readAndClose(files[2])};
}
