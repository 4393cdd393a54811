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

void Executor::callAt(Word address, ArrayRef<Slot> arguments,
                      ArrayRef<Slot> results, Slot environment,
                      bool dropsExtraArguments) {
  Object *object = program.objects.find(use(address, "a function"));
  const Routine *callee =
      object ? program.functionsByAddress.lookup(address.bits) : nullptr;
  if (!callee)
    return fault("what is called is not a function");
  if (dropsExtraArguments)
    arguments = arguments.take_front(callee->parameterCount);
  call(*callee, arguments, results, environment);
}

void Executor::returnFromCall(ArrayRef<Slot> results) {
  Call finished = calls.back();
  for (Object *object : llvm::drop_begin(sites, finished.firstSite))
    if (object)
      program.objects.end(*object, getCurrentOp());
  sites.resize(finished.firstSite);
  calls.pop_back();

  current = finished.step;
  next = current + 1;
  Word *callee = std::exchange(frame, &slots[calls.back().firstSlot]);
  for (auto [index, slot] : llvm::enumerate(finished.results))
    frame[slot] = index < results.size()
                      ? callee[results[index]]
                      : Word{0, makeFlaw("the function returned no value")};
}

raw_ostream &Executor::getOutput() {
  if (hasEnded)
    return llvm::nulls();
  return options.output ? *options.output : keptOutput;
}

int Executor::peekByte() {
  if (!peeked)
    peeked = options.read && !hasEnded ? options.read() : -1;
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
