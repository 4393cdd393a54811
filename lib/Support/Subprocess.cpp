//===- Subprocess.cpp - Runs what may crash or never end ------------------===//

#include "Support/Subprocess.h"
#include "Support/Files.h"

#include "llvm/ADT/Twine.h"
#include "llvm/Support/Errno.h"
#include "llvm/Support/ErrorHandling.h"
#include "llvm/Support/raw_ostream.h"

#include <chrono>
#include <csignal>
#include <fcntl.h>
#include <poll.h>
#include <sys/mman.h>
#include <sys/prctl.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

using namespace llvm;
using namespace prev;

constexpr rlim_t kMaxOutput = 16 << 20;
constexpr size_t kKeptErrors = 4096;
/// How much longer than its processor time a run may take on a busy machine.
constexpr int64_t kClockFactor = 4;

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

static int moveAboveStreams(int file) {
  int moved = require(fcntl(require(file), F_DUPFD, STDERR_FILENO + 1));
  close(file);
  return moved;
}

int prev::createFileForChild(StringRef contents) {
  return moveAboveStreams(createFileInMemory(contents));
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

static Finished waitFor(int child) {
  int status = 0;
  require(sys::RetryAfterSignal(-1, waitpid, child, &status, 0));
  Finished finished;
  finished.status = WIFEXITED(status) ? WEXITSTATUS(status) : 0;
  finished.signal = WIFSIGNALED(status) ? WTERMSIG(status) : 0;
  return finished;
}

Finished prev::runIsolated(StringRef input, unsigned seconds,
                           function_ref<int()> body) {
  const int files[] = {createFileForChild(input), createFileForChild(),
                       createFileForChild()};
  int child = spawn([&] {
    for (int stream = 0; stream < 3; ++stream)
      dup2(files[stream], stream);
    limit(RLIMIT_CPU, seconds);
    limit(RLIMIT_FSIZE, kMaxOutput);
    limit(RLIMIT_CORE, 0);
    return body();
  });
  Finished finished = waitFor(child);
  close(files[0]);
  finished.output = readAndClose(files[1]);
  finished.errors = readAndClose(files[2]);
  return finished;
}

/// Returns false if the time is up before the last writer has closed `pipe`.
static bool readEnd(int pipe, std::chrono::seconds time, std::string &end) {
  auto deadline = std::chrono::steady_clock::now() + time;
  while (std::chrono::steady_clock::now() < deadline) {
    pollfd request = {pipe, POLLIN, 0};
    if (poll(&request, 1, /*timeout=*/100) <= 0)
      continue;
    char bytes[kKeptErrors];
    ssize_t size =
        require(sys::RetryAfterSignal(-1, read, pipe, &bytes[0], sizeof bytes));
    if (size == 0)
      return true;
    end.append(bytes, size);
    end.erase(0, end.size() - std::min(end.size(), kKeptErrors));
  }
  return false;
}

Finished prev::runUnattended(StringRef input, unsigned seconds,
                             function_ref<int()> body) {
  int file = createFileForChild(input);
  int nowhere = moveAboveStreams(open("/dev/null", O_WRONLY));
  int ends[2];
  require(pipe(ends));
  int reader = moveAboveStreams(ends[0]), writer = moveAboveStreams(ends[1]);

  // `writer` stays open in the program and its children until they all end.
  int child = spawn([&] {
    setpgid(0, 0);
    dup2(file, STDIN_FILENO);
    dup2(nowhere, STDOUT_FILENO);
    dup2(writer, STDERR_FILENO);
    close(reader);
    limit(RLIMIT_CPU, seconds);
    limit(RLIMIT_CORE, 0);
    return body();
  });
  for (int descriptor : {file, nowhere, writer})
    close(descriptor);
  std::string errors;
  bool hasEnded =
      readEnd(reader, std::chrono::seconds(kClockFactor * seconds), errors);
  close(reader);
  if (!hasEnded) {
    kill(-child, SIGKILL);
    kill(child, SIGKILL);
  }
  Finished finished = waitFor(child);
  finished.errors = errors;
  if (!hasEnded)
    finished.signal = SIGXCPU;
  return finished;
}
