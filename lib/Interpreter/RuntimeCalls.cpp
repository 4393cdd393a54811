//===- RuntimeCalls.cpp - The runtime library, as steps -------------------===//
//
// This is written from the language's rules and shares nothing with runtime/,
// so that it can judge that too.
//
//===----------------------------------------------------------------------===//

#include "Interpreter/RuntimeCalls.h"
#include "Interpreter/Executor.h"
#include "LLVMIR/CLibrary.h"
#include "Machine/Opcodes.h"
#include "Support/Symbols.h"
#include "dialect/Prev/Utils/CNames.h"
#include "prev/Dialect/PrevTypes.h"

#include "mlir/Dialect/LLVMIR/LLVMDialect.h"
#include "llvm/ADT/StringExtras.h"

using namespace mlir;
using namespace prev;
using namespace prev::interp;

static Word advance(Word address, uint64_t distance) {
  address.bits += distance;
  return address;
}

static uint64_t useArgument(Machine &m, Word word) {
  return m.use(word, "an argument of the runtime");
}

/// Reads characters of `size` bytes, up to a zero.
static std::string readText(Machine &m, Word address, unsigned size) {
  std::string text;
  while (uint64_t c =
             m.use(m.load(advance(address, size * text.size()), size, size),
                   "a character"))
    text += static_cast<char>(c);
  return text;
}

static Word putChar(Machine &m, Word c) {
  uint64_t byte = useArgument(m, c);
  m.getOutput() << static_cast<char>(byte);
  return {};
}

static Word putInt(Machine &m, Word n) {
  uint64_t number = useArgument(m, n);
  m.getOutput() << static_cast<int64_t>(number);
  return {};
}

template <unsigned CharSize>
static Word putString(Machine &m, Word address) {
  // What comes before a fault is still written.
  raw_ostream &os = m.getOutput();
  os << readText(m, address, CharSize);
  return {};
}

static Word getByte(Machine &m, Word) {
  return {static_cast<uint64_t>(m.readByte())};
}

static Word getChar(Machine &m, Word) {
  return {static_cast<uint8_t>(m.readByte())};
}

static Word getInt(Machine &m, Word) {
  while (llvm::isSpace(m.peekByte()))
    m.readByte();
  bool isSigned = m.peekByte() == '+' || m.peekByte() == '-';
  uint64_t sign = isSigned && m.readByte() == '-' ? -1 : 1;
  uint64_t number = 0;
  while (llvm::isDigit(m.peekByte()))
    number = 10 * number + sign * (m.readByte() - '0');
  return {number};
}

template <unsigned CharSize>
static Word readString(Machine &m, Word) {
  std::string line;
  while (!StringRef(line).ends_with('\n') && m.peekByte() >= 0)
    line += static_cast<char>(m.readByte());
  Word address = m.allocateOnHeap(
      llvm::alignTo((line.size() + 1) * CharSize, kCellSize), true);
  for (auto [index, c] : llvm::enumerate(StringRef(line).bytes()))
    m.store({c}, advance(address, index * CharSize), CharSize, CharSize);
  return address;
}

static Word exitProgram(Machine &m, Word status) {
  m.exit(m.use(status, "the exit status"));
  return {};
}

static Word allocate(Machine &m, Word size) {
  uint64_t wanted = std::max<int64_t>(useArgument(m, size), 1);
  return m.allocateOnHeap(llvm::alignTo(wanted, kCellSize), /*isZeroed=*/true);
}

static Word release(Machine &m, Word address) {
  m.free(address);
  return {};
}

static Word fail(Machine &m, Word message) {
  Executor::of(m).stopWithLine(readText(m, message, 1));
  return {};
}

static Word putLine(Machine &m, Word address) {
  std::string text = readText(m, address, 1);
  m.getOutput() << text << '\n';
  return {};
}

void interp::abortProgram(Machine &m) {
  Executor::of(m).stopWithLine("runtime error: the program was aborted");
}

static Word abortCall(Machine &m, Word) {
  abortProgram(m);
  return {};
}

static Word flushOutput(Machine &m, Word) {
  Executor::of(m).flushOutput();
  return {};
}

namespace {
struct Service {
  StringLiteral name;
  unsigned argumentCount;
  Word (*run)(Machine &, Word);
};
} // namespace

constexpr Service kServices[] = {
    {"prev.putChar", 1, putChar},
    {"prev.putInt", 1, putInt},
    {kPutStringSymbol, 1, putString<kCellSize>},
    {kPutByteStringSymbol, 1, putString<1>},
    {"prev.getChar", 0, getChar},
    {"prev.getByte", 0, getByte},
    {"prev.getInt", 0, getInt},
    {"prev.readString", 0, readString<kCellSize>},
    {kReadByteStringSymbol, 0, readString<1>},
    {"prev.exit", 1, exitProgram},
    {kAllocateSymbol, 1, allocate},
    {kFreeSymbol, 1, release},
    {kFailSymbol, 1, fail},
    {"prev.puts", 1, putLine},
    {kAbortSymbol, 0, abortCall},
    {"prev.flushOutput", 0, flushOutput},
};

bool interp::emitTrap(StepBuilder &builder, uint8_t service, uint8_t handle,
                      Slot argument, Slot result) {
  using namespace prev::mmix;
  if (!llvm::is_contained({Halt, Fopen, Fclose, Fread, Fwrite, Fseek, Ftell},
                          service))
    return false;
  builder.emit([=](Machine &m) {
    m[result] = Executor::of(m).trap(service, handle, m[argument]);
  });
  return true;
}

static bool emitService(StepBuilder &builder, StringRef name,
                        ArrayRef<Slot> arguments, ArrayRef<Slot> results) {
  Slot argument = arguments.empty() ? StepBuilder::kEnvironment : arguments[0];
  Slot result = results.empty() ? builder.getNamedSlot("unused") : results[0];
  if (results.size() > 1)
    return false;
  if (uint8_t y = 0, z = 0; name.consume_front(kTrapPrefix))
    return !name.split('.').first.getAsInteger(10, y) &&
           !name.split('.').second.getAsInteger(10, z) &&
           arguments.size() == 1 && emitTrap(builder, y, z, argument, result);

  const Service *service = llvm::find_if(
      kServices, [&](const Service &known) { return known.name == name; });
  if (service == std::end(kServices) ||
      service->argumentCount != arguments.size())
    return false;
  builder.emit(
      [=, run = service->run](Machine &m) { m[result] = run(m, m[argument]); });
  return true;
}

LogicalResult interp::emitRuntimeCall(StepBuilder &builder,
                                      FunctionOpInterface callee,
                                      ArrayRef<Slot> arguments,
                                      ArrayRef<Slot> results) {
  StringRef name = getCName(callee);
  for (auto [function, standIn] : kStandIns)
    if (name == function && isa<LLVM::LLVMFuncOp>(callee))
      name = standIn;
  if (emitService(builder, name, arguments, results))
    return success();
  return callee.emitError("'") << name << "' does not match the runtime";
}

void interp::emitLooseCall(StepBuilder &builder, Slot address,
                           ArrayRef<Slot> arguments, ArrayRef<Slot> results) {
  builder.emit([address, arguments = arguments.vec(), results = results.vec(),
                site = builder.createSite(),
                spare = builder.getNamedSlot("cells")](Machine &m) {
    if (const Routine *callee = Executor::of(m).findFunction(m[address]))
      Executor::of(m).callLoosely(*callee, arguments, results, site, spare);
  });
}

bool interp::emitJumpingCall(StepBuilder &builder, StringRef name,
                             ArrayRef<Slot> arguments, ArrayRef<Slot> results) {
  if (arguments.empty())
    return false;
  Slot first = arguments.front(), last = arguments[arguments.size() > 1];
  if (isSetJump(name)) {
    Slot result = results.empty() ? builder.getNamedSlot("unused") : results[0];
    builder.emit(
        [=](Machine &m) { Executor::of(m).setJump(m[first], result); });
    return true;
  }
  if (isLongJump(name)) {
    builder.emit(
        [=](Machine &m) { Executor::of(m).longJump(m[first], m[last]); });
    return true;
  }
  if ((name != kAttemptSymbol && name != kAttemptAnywhereSymbol) ||
      results.size() != 2)
    return false;

  Label caught = builder.createLabel();
  builder.emit([caught, kind = results[0], payload = results[1]](Machine &m) {
    Executor::of(m).enterTry(caught, kind, payload);
  });
  builder.emitIndirectCall(first, last, {});
  builder.emit([kind = results[0], payload = results[1]](Machine &m) {
    Executor::of(m).leaveTry();
    m[kind] = m[payload] = {};
  });
  builder.bind(caught);
  return true;
}
