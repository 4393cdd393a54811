//===- SimulatorFlags.cpp - The simulator's command-line options ----------===//

#include "Machine/SimulatorFlags.h"

using namespace llvm;
using namespace prev::mmix;

/// LLVM has a `--stats` of its own, for statistics that this build omits.
static StringRef claim(StringRef name) {
  if (cl::Option *taken = cl::getRegisteredOptions().lookup(name))
    taken->removeArgument();
  return name;
}

SimulatorFlags::SimulatorFlags(cl::SubCommand &command)
    : stats(
          claim("stats"), cl::sub(command),
          cl::desc("MMIX: end with the counts of instructions, mems and oops")),
      trace("trace", cl::sub(command),
            cl::desc("MMIX: print each instruction as it runs")),
      profile("profile", cl::sub(command),
              cl::desc("MMIX: print the costs of each source line")),
      cache(command, "MMIX: count the misses of a data cache too"),
      maxSteps("max-steps", cl::sub(command), cl::value_desc("N"),
               cl::init(SimulatorOptions().maxSteps),
               cl::desc("MMIX and interp: stop the program after N steps")),
      maxMemory("max-memory", cl::sub(command), cl::value_desc("MIB"),
                cl::init(SimulatorOptions().maxMemory >> 20),
                cl::desc("MMIX: stop a program that touches more memory "
                         "(default: 4096)")) {}

bool SimulatorFlags::needMMIX() const {
  return stats || trace || profile || cache.getShape() ||
         maxMemory.getNumOccurrences() > 0;
}

SimulatorOptions SimulatorFlags::getOptions() const {
  return {{},
          maxSteps,
          uint64_t(maxMemory) << 20,
          trace,
          profile,
          stats || (cache.getShape() && !profile),
          cache.getShape()};
}
