//===- Executor.cpp - Steps, calls and streams ----------------------------===//

#include "Interpreter/Executor.h"

using namespace mlir;
using namespace prev;
using namespace prev::interp;

/// The limits are those of native code, but count the interpreter's own bytes.
/// Returns 0 if the variable is not a positive number.
static uint64_t readLimit(const char *variable, uint32_t mebibytes) {
  StringRef text = std::getenv(variable);
  if (!text.empty() && text.getAsInteger(10, mebibytes))
    return 0;
  return uint64_t(mebibytes) << 20;
}

Executor::Executor(Program &program, const RunOptions &options)
    : program(program), options(options),
      stackLimit(readLimit("PREV_STACK_MIB", 1024)),
      heapLimit(readLimit("PREV_HEAP_MIB", 4096)) {}

Outcome Executor::run() {
  if (stackLimit == 0 || heapLimit == 0) {
    stopWithLine("runtime error: PREV_STACK_MIB and PREV_HEAP_MIB must be "
                 "positive numbers");
    return outcome;
  }
  placeArguments();
  slots.resize(program.start->slotCount);
  calls.push_back({program.start, 0, {}, 0, 0});
  frame = slots.data();
  jump(program.start->entry);

  for (uint64_t fuel = options.maxSteps; fuel > 0 && !hasEnded; --fuel) {
    current = next++;
    program.steps[current].run(*this);
  }
  end(Outcome::StepLimit,
      "the program has not ended after " + Twine(options.maxSteps) + " steps");
  return std::move(outcome);
}

bool Executor::reserveStack(uint64_t size) {
  const Call &top = calls.back();
  uint64_t used = program.objects.getBytes(Storage::Stack) +
                  (top.firstSlot + top.routine->slotCount) * sizeof(Word) +
                  sites.size() * sizeof(void *) + calls.size() * sizeof(Call);
  if (llvm::SaturatingAdd(used, size) <= stackLimit)
    return true;
  end(Outcome::Exhausted, "the stack is exhausted, at a depth of " +
                              Twine(calls.size() - 1) + " calls");
  return false;
}

void Executor::call(const Routine &callee, ArrayRef<Slot> arguments,
                    ArrayRef<Slot> results, Slot environment) {
  if (arguments.size() != callee.parameterCount)
    return fault("the arguments of a call do not suit its function");
  if (!reserveStack(callee.slotCount * sizeof(Word)))
    return;

  size_t callerSlot = calls.back().firstSlot;
  size_t firstSlot = callerSlot + calls.back().routine->slotCount;
  if (slots.size() < firstSlot + callee.slotCount)
    slots.resize(firstSlot + callee.slotCount);
  frame = &slots[firstSlot];
  frame[StepBuilder::kEnvironment] = slots[callerSlot + environment];
  for (auto [index, argument] : llvm::enumerate(arguments))
    frame[StepBuilder::kEnvironment + 1 + index] = slots[callerSlot + argument];

  calls.push_back({&callee, current, results, firstSlot, sites.size()});
  sites.resize(sites.size() + callee.siteCount);
  jump(callee.entry);
}

const Routine *Executor::findFunction(Word address) {
  Object *object = program.objects.find(use(address, "a function"));
  const Routine *callee =
      object ? program.functionsByAddress.lookup(address.bits) : nullptr;
  if (!callee)
    fault("what is called is not a function");
  return callee;
}

void Executor::callLoosely(const Routine &callee, ArrayRef<Slot> arguments,
                           ArrayRef<Slot> results, unsigned site, Slot spare) {
  ArrayRef<Slot> named = arguments.take_front(callee.parameterCount);
  ArrayRef<Slot> extras = arguments.drop_front(named.size());
  frame[spare] = {};
  if (callee.isVariadic && !extras.empty()) {
    Word cells = allocateOnStack(site, 8 * extras.size(), true, Lifetime::Call);
    for (auto [index, slot] : llvm::enumerate(extras))
      store(frame[slot], {cells.bits + 8 * index}, 8, 8);
    frame[spare] = cells;
  }
  // A function of the library gets zeros for what is missing, as on MMIX.
  SmallVector<Slot> passed(named);
  if (callee.isInLibrary)
    passed.resize(callee.parameterCount, spare);
  call(callee, passed, results, spare);
}

void Executor::endCall() {
  for (Object *object : llvm::drop_begin(sites, calls.back().firstSite))
    if (object)
      program.objects.end(*object, getCurrentOp());
  sites.resize(calls.back().firstSite);
  calls.pop_back();
  while (!jumpTargets.empty() && jumpTargets.back().depth > calls.size())
    jumpTargets.pop_back();
  frame = &slots[calls.back().firstSlot];
}

void Executor::returnFromCall(ArrayRef<Slot> results) {
  Call finished = calls.back();
  Word *callee = frame;
  endCall();

  current = finished.step;
  next = current + 1;
  for (auto [index, slot] : llvm::enumerate(finished.results))
    frame[slot] = index < results.size() ? callee[results[index]]
                  : finished.routine->isInLibrary
                      ? Word()
                      : Word{0, makeFlaw("the function returned no value")};
}

raw_ostream &Executor::getDirectOutput() {
  if (hasEnded)
    return llvm::nulls();
  return options.output ? *options.output : keptOutput;
}

raw_ostream &Executor::getOutput() {
  constexpr size_t kRuntimeBufferSize = 1 << 16;
  if (!program.holdsOutput)
    return getDirectOutput();
  if (held.size() >= kRuntimeBufferSize)
    flushOutput();
  return heldOutput;
}

void Executor::flushOutput() { getDirectOutput() << std::exchange(held, ""); }

int Executor::peekByte() {
  if (!peeked) {
    flushOutput();
    peeked = options.read && !hasEnded ? options.read() : -1;
  }
  return *peeked;
}

int Executor::readByte() {
  int byte = peekByte();
  if (byte >= 0)
    peeked.reset();
  return byte;
}

FailureOr<Outcome> interp::run(ModuleOp module, const RunOptions &options) {
  Program program;
  if (failed(buildProgram(module, program)))
    return failure();
  return Executor(program, options).run();
}
