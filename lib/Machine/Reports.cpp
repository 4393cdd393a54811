//===- Reports.cpp - Traces, profiles and totals of a run -----------------===//

#include "Machine/Reports.h"

#include "llvm/Support/FormatVariadic.h"
#include "llvm/Support/raw_ostream.h"

using namespace llvm;
using namespace prev::mmix;

//===----------------------------------------------------------------------===//
// Knuth's layout
//===----------------------------------------------------------------------===//

/// The program writes to the same stream, so the two keep their order.
static void printLine(StringRef line) { std::puts(line.rtrim().str().c_str()); }

/// Returns the address, the bits and the opcode, which tells twins apart.
static std::string identify(uint32_t bits, uint64_t address) {
  const Opcode &opcode = getOpcode(bits >> 24);
  bool isRelative =
      is_contained({Form::Relative, Form::PushJump, Form::Jump}, opcode.form);
  StringRef twin = isRelative ? "B" : "I";
  return formatv("{0:x-16}: {1:x-8} ({2}{3})", address, bits, opcode.name,
                 opcode.code == bits >> 24 ? "" : twin);
}

static void printStatistics(const Processor &cpu) {
  auto count = [](uint64_t number, StringRef noun, StringRef plural = "s") {
    return formatv("{0} {1}{2}", number, noun, number == 1 ? "" : plural).str();
  };
  Counts totals = cpu.getTotals();
  printLine(formatv("  {0}, {1}, {2}; {3}, {4} bad",
                    count(totals.instructions, "instruction"),
                    count(totals.mems, "mem"), count(totals.oops, "oop"),
                    count(totals.goodGuesses, "good guess", "es"),
                    totals.badGuesses)
                .str());
}

static void printEnding(const Processor &cpu) {
  printStatistics(cpu);
  printLine(formatv("  ({0} at location #{1:x-16})",
                    cpu.next ? "now" : "halted",
                    cpu.failure ? cpu.failure->address : cpu.haltAddress)
                .str());
}

static void printFrequencies(Processor &cpu) {
  printLine("\nProgram profile:");
  std::optional<uint64_t> last;
  for (const auto &[address, counts] : cpu.getProfile(/*withInserted=*/false)) {
    if (last && address != *last + 4)
      printLine("         0.        ...");
    printLine(formatv("{0,10}. {1}", counts.instructions,
                      identify(cpu.memory.read<uint32_t>(address), address))
                  .str());
    last = address;
  }
}

//===----------------------------------------------------------------------===//
// Traces
//===----------------------------------------------------------------------===//

/// Runs one instruction, and returns it with the registers that it changed.
static std::string describeStep(Processor &cpu, uint32_t bits) {
  std::string text = formatv("{0,-24}", disassemble(bits, cpu.next->address));
  auto before = cpu.registers;
  uint64_t frame = cpu.ringTop;
  cpu.step(1);

  // A call or a return renames all the locals.
  for (unsigned number = 0; number < 256 && frame == cpu.ringTop; ++number)
    if (cpu.registers[number] != before[number])
      text += formatv(" ${0}={1}", number, hex(cpu.registers[number]));
  return StringRef(text).rtrim().str();
}

void prev::mmix::runTraced(Processor &cpu, const SimulatorOptions &options) {
  DenseMap<uint64_t, uint64_t> fetches;
  std::optional<Cache> cache(options.cache);
  bool isShown = false;
  for (uint64_t count = 0; cpu.next && count < options.maxSteps; ++count) {
    if (cache)
      cpu.consult(*cache);
    uint64_t address = cpu.next->address;
    // What `RESUME` inserts is not fetched, and is shown if the `RESUME` is.
    bool isInserted = cpu.next == cpu.inserted.data();
    uint64_t times = isInserted ? 0 : ++fetches[address / 4];
    if (!isInserted) {
      if (isShown && times > options.knuth.traceCount)
        printLine(" " + std::string(47, '.'));
      isShown = times <= options.knuth.traceCount;
    }
    if (!isShown && !options.trace) {
      cpu.step(1);
      continue;
    }

    uint32_t bits =
        isInserted ? cpu.next->bits : cpu.memory.read<uint32_t>(address);
    std::string text = describeStep(cpu, bits);
    if (options.trace)
      errs()
          << formatv("{0,-8} {1:x-8}  {2}\n", hex(address), bits, text).str();
    if (!isShown)
      continue;
    std::string name = identify(bits, address);
    printLine(isInserted ? formatv("{0,11}({1}) {2}", "", name, text).str()
                         : formatv("{0,10}. {1} {2}", times, name, text).str());
    if (!cpu.next)
      printEnding(cpu);
    else if (options.knuth.statistics)
      printStatistics(cpu);
    std::fflush(stdout);
  }
  std::fflush(stdout);
}

//===----------------------------------------------------------------------===//
// After the run
//===----------------------------------------------------------------------===//

static void printProfile(const Profile &profile, bool hasMisses,
                         LineFinder findLine) {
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

  if (hasMisses)
    errs() << formatv("{0,12} ", "misses");
  errs() << formatv("{0,12} {1,12} {2,12}  line\n", "oops", "mems",
                    "instructions");
  for (const auto &[place, row] : rows) {
    std::string where =
        place.second == 0
            ? ""
            : formatv("{0}:{1}: ", place.first, place.second).str();
    if (hasMisses)
      errs() << formatv("{0,12} ", row.counts.misses);
    errs() << formatv(
                  "{0,12} {1,12} {2,12}  {3}\n", row.counts.oops,
                  row.counts.mems, row.counts.instructions,
                  StringRef(where + StringRef(row.text).trim().str()).rtrim())
                  .str();
  }
}

void prev::mmix::printReports(Processor &cpu, const SimulatorOptions &options,
                              LineFinder findLine) {
  if (options.knuth.profile)
    printFrequencies(cpu);
  if (options.knuth.profile || options.knuth.statistics) {
    printEnding(cpu);
    std::fflush(stdout);
  }
  if (options.profile)
    printProfile(cpu.getProfile(), options.cache.has_value(), findLine);
  if (options.stats) {
    Counts totals = cpu.getTotals();
    errs() << formatv("instructions={0} mems={1} oops={2}", totals.instructions,
                      totals.mems, totals.oops);
    if (options.cache)
      errs() << " misses=" << totals.misses;
    errs() << '\n';
  }
}
