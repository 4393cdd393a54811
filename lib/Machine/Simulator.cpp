//===- Simulator.cpp - Runs MMIX programs, and reports on the run ---------===//

#include "Machine/Simulator.h"
#include "Machine/Processor.h"

#include "llvm/Support/FormatVariadic.h"
#include "llvm/Support/raw_ostream.h"

using namespace llvm;
using namespace prev::mmix;

static void step(Processor &cpu, uint64_t count) {
  cpu.next->handler(cpu, cpu.next, cpu.specials[RL], count);
}

/// Runs one instruction, and prints it with the registers that it changed.
static void traceStep(Processor &cpu) {
  uint64_t address = cpu.next->address;
  uint32_t bits = cpu.next == cpu.inserted.data()
                      ? cpu.next->bits
                      : cpu.memory.read<uint32_t>(address);
  auto before = cpu.registers;
  uint64_t frame = cpu.ringTop;
  step(cpu, 1);

  std::string line = formatv("{0,-8} {1:x-8}  {2,-24}", hex(address), bits,
                             disassemble(bits, address));
  // A call or a return renames all the locals.
  for (unsigned number = 0; number < 256 && frame == cpu.ringTop; ++number)
    if (cpu.registers[number] != before[number])
      line += formatv(" ${0}={1}", number, hex(cpu.registers[number]));
  errs() << StringRef(line).rtrim().str() + "\n";
}

static void printProfile(const Profile &profile, LineFinder findLine) {
  struct Row {
    Counts counts;
    std::string text;
  };
  std::map<std::pair<std::string, unsigned>, Row> rows;
  for (const auto &[address, counts] : profile) {
    SourceLine source =
        findLine(address).value_or(SourceLine{"", 0, "(no line)"});
    Row &row = rows[{source.file, source.line}];
    row.counts += counts;
    row.text = source.text;
  }

  errs() << formatv("{0,12} {1,12} {2,12}  line\n", "oops", "mems",
                    "instructions");
  for (const auto &[place, row] : rows) {
    std::string where =
        place.second == 0
            ? ""
            : formatv("{0}:{1}: ", place.first, place.second).str();
    errs() << formatv(
                  "{0,12} {1,12} {2,12}  {3}\n", row.counts.oops,
                  row.counts.mems, row.counts.instructions,
                  StringRef(where + StringRef(row.text).trim().str()).rtrim())
                  .str();
  }
}

static void flush(Processor &cpu, const OutputBuffer &buffer) {
  std::string bytes(
      std::min(cpu.memory.read<uint64_t>(buffer.length), buffer.capacity), 0);
  for (auto [index, byte] : enumerate(bytes))
    byte = static_cast<char>(cpu.memory.read<uint8_t>(buffer.bytes + index));
  cpu.files.writeOutput(bytes);
}

/// Returns the exit status.
static int run(Processor &cpu, const SimulatorOptions &options) {
  if (options.trace) {
    for (uint64_t count = 0; cpu.next && count < options.maxSteps; ++count)
      traceStep(cpu);
  } else if (options.maxSteps > 0) {
    step(cpu, options.maxSteps);
  }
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
  if (options.profile)
    printProfile(cpu->getProfile(), findLine);
  if (options.stats) {
    Counts totals = cpu->getTotals();
    errs() << formatv("instructions={0} mems={1} oops={2}\n",
                      totals.instructions, totals.mems, totals.oops);
  }
  return status;
}
