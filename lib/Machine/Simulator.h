//===- Simulator.h - Runs MMIX programs, and counts their costs -*- C++ -*-===//

#ifndef PREV_MACHINE_SIMULATOR_H
#define PREV_MACHINE_SIMULATOR_H

#include "Machine/Cache.h"
#include "Machine/ObjectFile.h"
#include "Support/Outcome.h"

#include <optional>

namespace prev::mmix {

/// Costs, as Knuth's simulator counts them.
struct Counts {
  uint64_t instructions = 0;
  uint64_t mems = 0;
  uint64_t oops = 0;
  uint64_t goodGuesses = 0;
  uint64_t badGuesses = 0;
  /// Only with a cache, which his has not.
  uint64_t misses = 0;

  Counts &operator+=(const Counts &other) {
    instructions += other.instructions;
    mems += other.mems;
    oops += other.oops;
    goodGuesses += other.goodGuesses;
    badGuesses += other.badGuesses;
    misses += other.misses;
    return *this;
  }
};

using Profile = std::map<uint64_t, Counts>;

struct Fault {
  uint64_t address;
  std::string what;
};

/// Where a program keeps the output that it has not yet written: the address of
/// the bytes, and that of an octabyte with their number.
struct OutputBuffer {
  uint64_t bytes, length;
  uint64_t capacity;
};

/// What to report on stdout, as `mmix` does for `-s`, `-P` and `-tN`.
struct KnuthReports {
  bool statistics = false;
  bool profile = false;
  uint64_t traceCount = 0;
};

struct SimulatorOptions {
  /// The program's name first.
  std::vector<std::string> arguments;
  uint64_t maxSteps = UINT64_MAX;
  uint64_t maxMemory = uint64_t(4) << 30;
  /// What to report on stderr: each instruction, the oops of each source line,
  /// and the totals.
  bool trace = false;
  bool profile = false;
  bool stats = false;
  std::optional<CacheShape> cache = std::nullopt;
  /// It is written out if the program is stopped, and so cannot do that itself.
  std::optional<OutputBuffer> outputBuffer = std::nullopt;
  /// `observe` fills these from the memory that the program has left.
  llvm::MutableArrayRef<uint64_t> keptOctas = {};
  uint64_t keptAddress = 0;
  KnuthReports knuth = {};
};

struct SourceLine {
  std::string file;
  unsigned line;
  std::string text;
};

/// Says where the instruction at an address was written, if that is known.
using LineFinder = llvm::function_ref<std::optional<SourceLine>(uint64_t)>;

/// Runs a program on the host's standard streams, and returns its exit status.
/// A fault is reported as a run-time error, with status 70.
int simulate(const ObjectFile &object, const SimulatorOptions &options,
             LineFinder findLine);

/// Runs a program on the given input, and keeps all that it writes. To get a
/// `profile`, the options must ask for one.
Outcome observe(const ObjectFile &object, const SimulatorOptions &options,
                llvm::StringRef input, Profile *profile = nullptr);

} // namespace prev::mmix

#endif // PREV_MACHINE_SIMULATOR_H
