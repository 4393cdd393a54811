//===- Campaign.cpp - Trials over a range of seeds ------------------------===//
//
// Each seed is a process. A campaign appends to a log of its own the seeds that
// agree, and skips those in any log beside it, so campaigns that are stopped,
// or that share a directory from many machines, need nothing from each other.
//
//===----------------------------------------------------------------------===//

#include "Tools/Smith/Campaign.h"
#include "Support/Files.h"
#include "Support/Subprocess.h"
#include "Tools/Smith/Compiler.h"

#include "llvm/ADT/StringExtras.h"
#include "llvm/Support/FileSystem.h"
#include "llvm/Support/FormatVariadic.h"
#include "llvm/Support/Path.h"

#include <chrono>
#include <map>
#include <set>
#include <sys/wait.h>

using namespace llvm;
using namespace prev;
using namespace prev::smith;
using Clock = std::chrono::steady_clock;
namespace fs = sys::fs;

/// Returns the first line of a log: all that decides what "agrees" means.
static std::string describe(const CampaignOptions &options) {
  std::vector<std::string> words = {"languages"};
  for (const LanguageInfo *language : options.languages)
    words.push_back(language->endings.front().str());
  words.emplace_back("targets");
  for (Target target : options.targets)
    words.push_back(itostr(to_underlying(target)));
  if (options.triesEveryLevel)
    words.emplace_back("every-level");
  append_range(words, options.extensions.getFlags());
  return "# " + quoteCommand(words) + "\n";
}

static std::set<uint64_t> readLogs(const CampaignOptions &options) {
  std::set<uint64_t> seeds;
  std::error_code error;
  for (fs::directory_iterator file(options.directory, error), end;
       !error && file != end; file.increment(error)) {
    if (sys::path::extension(file->path()) != ".log")
      continue;
    std::unique_ptr<MemoryBuffer> log = readInput(file->path());
    bool isAlike = false;
    for (StringRef line : split(log ? log->getBuffer() : "", '\n')) {
      uint64_t seed = 0;
      if (line.contains('#'))
        isAlike = StringRef(describe(options)).rtrim('\n') == line;
      // A line that was cut short does not count.
      else if (isAlike && line.consume_back(" agrees") &&
               !line.getAsInteger(10, seed) && seed >= options.firstSeed &&
               seed <= options.lastSeed)
        seeds.insert(seed);
    }
  }
  return seeds;
}

namespace {

class Progress {
public:
  Progress(uint64_t total, uint64_t earlier)
      : agreeing(earlier), total(total), earlier(earlier) {}

  std::atomic<uint64_t> &getLineCount() { return *lineCount; }
  void show();
  void clear() const {
    if (errs().is_displayed())
      errs() << "\r\033[K";
  }

  uint64_t agreeing;
  uint64_t failing = 0;

private:
  uint64_t total;
  uint64_t earlier;
  /// The processes of all seeds share it.
  std::atomic<uint64_t> *lineCount = createSharedCounter();
  Clock::time_point start = Clock::now();
  Clock::time_point shown = start;
};

} // namespace

/// A terminal has one line that changes. A file gets a line now and then.
void Progress::show() {
  Clock::time_point now = Clock::now();
  bool isLive = errs().is_displayed();
  if (!isLive && now - shown < std::chrono::seconds(30))
    return;
  shown = now;
  uint64_t done = agreeing + failing;
  double seconds = std::chrono::duration<double>(now - start).count();
  double rate = (done - earlier) / seconds;
  clear();
  errs() << formatv("{0} of {1} programs, {2} failing; {3:f1} and {4:f0} lines "
                    "a second, {5:f0} minutes to go{6}",
                    done, total, failing, rate, *lineCount / seconds,
                    (total - done) / rate / 60, isLive ? "\r" : "\n");
}

ExitStatus smith::runCampaign(const CampaignOptions &options) {
  std::string path = formatv("{0}/{1}-{2}.log", options.directory,
                             options.firstSeed, options.lastSeed);
  std::error_code error = fs::create_directories(options.directory);
  std::optional<raw_fd_ostream> log;
  if (!error)
    log.emplace(path, error, fs::OF_Append);
  if (error) {
    reportError("cannot write '" + path + "': " + error.message());
    return WrongCall;
  }
  std::set<uint64_t> done = readLogs(options);
  log->SetUnbuffered();
  *log << "\n" + describe(options);

  (void)getContext();
  Progress progress(options.lastSeed - options.firstSeed + 1, done.size());
  std::map<int, uint64_t> running;
  for (uint64_t next = options.firstSeed;;) {
    bool goesOn = next <= options.lastSeed && !log->has_error() &&
                  !(options.stopsAtFailure && progress.failing > 0);
    if (goesOn && running.size() < options.jobs) {
      if (uint64_t seed = next++; !done.count(seed))
        running[spawn([&] {
          return trySeed(seed, options, progress.getLineCount()) ? Success
                                                                 : Rejected;
        })] = seed;
      continue;
    }
    if (running.empty())
      break;

    int status = 0;
    auto job = running.extract(wait(&status));
    if (!job)
      continue;
    if (WIFSIGNALED(status))
      outs() << formatv("seed {0}: prev-smith itself has ended: {1}\n",
                        job.mapped(), strsignal(WTERMSIG(status)));
    *log << formatv("{0} {1}\n", job.mapped(), status ? "fails" : "agrees")
                .str();
    ++(status ? progress.failing : progress.agreeing);
    progress.show();
  }

  progress.clear();
  outs() << formatv(
      "{0} programs agree everywhere{1}, and {2} fail\n", progress.agreeing,
      done.empty() ? ""
                   : formatv(" ({0} from earlier runs)", done.size()).str(),
      progress.failing);
  if (!log->has_error())
    return progress.failing == 0 ? Success : Rejected;
  reportError("cannot write '" + path + "': " + log->error().message());
  log->clear_error();
  return WrongCall;
}
