//===- Simulator.cpp - Runs MMIX programs, and reports on the run ---------===//

#include "Machine/Simulator.h"
#include "Machine/Reports.h"

#include "llvm/Support/raw_ostream.h"

using namespace llvm;
using namespace prev::mmix;

static void flush(Processor &cpu, const OutputBuffer &buffer) {
  std::string bytes(
      std::min(cpu.memory.read<uint64_t>(buffer.length), buffer.capacity), 0);
  for (auto [index, byte] : enumerate(bytes))
    byte = static_cast<char>(cpu.memory.read<uint8_t>(buffer.bytes + index));
  cpu.files.writeOutput(bytes);
}

/// Returns the exit status.
static int run(Processor &cpu, const SimulatorOptions &options) {
  if (options.trace || options.cache || options.knuth.traceCount > 0)
    runTraced(cpu, options);
  else if (options.maxSteps > 0)
    cpu.step(options.maxSteps);
  if (cpu.next)
    cpu.fault(cpu.next, "the program has not ended after " +
                            Twine(options.maxSteps) + " instructions");
  if (cpu.failure && options.outputBuffer)
    flush(cpu, *options.outputBuffer);
  return cpu.failure ? prev::Outcome::kRuntimeErrorStatus
                     : cpu.registers[255] % 256;
}

static std::string describe(const Fault &fault) {
  return "runtime error: " + fault.what + " (at " + hex(fault.address) + ")\n";
}

static FILE *openAppender(std::string &text) {
  auto append = [](void *cookie, const char *bytes, size_t count) -> ssize_t {
    static_cast<std::string *>(cookie)->append(bytes, count);
    return count;
  };
  return fopencookie(&text, "w", {nullptr, append, nullptr, nullptr});
}

prev::Outcome prev::mmix::observe(const ObjectFile &object,
                                  const SimulatorOptions &options,
                                  StringRef input, Profile *profile) {
  Outcome outcome;
  std::string unread = input.str();
  auto cpu = std::make_unique<Processor>(object, options);
  cpu->files.redirect(0, fmemopen(unread.data(), unread.size(), "r"));
  cpu->files.redirect(1, openAppender(outcome.output));
  cpu->files.redirect(2, openAppender(outcome.error));
  outcome.status = run(*cpu, options);
  if (cpu->failure) {
    outcome.error += describe(*cpu->failure);
    outcome.ending = cpu->next                   ? Outcome::StepLimit
                     : cpu->memory.isOverLimit() ? Outcome::Exhausted
                                                 : Outcome::Fault;
  }
  if (profile)
    *profile = cpu->getProfile();
  for (auto [index, octa] : enumerate(options.keptOctas))
    octa = cpu->memory.read<uint64_t>(options.keptAddress + 8 * index);
  cpu.reset();
  return outcome;
}

int prev::mmix::simulate(const ObjectFile &object,
                         const SimulatorOptions &options, LineFinder findLine) {
  auto cpu = std::make_unique<Processor>(object, options);
  int status = run(*cpu, options);
  if (const std::optional<Fault> &fault = cpu->failure) {
    if (std::optional<SourceLine> source = findLine(fault->address))
      errs() << source->file << ':' << source->line << ": ";
    errs() << describe(*fault);
  }
  printReports(*cpu, options, findLine);
  return status;
}
