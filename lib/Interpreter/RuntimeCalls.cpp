//===- RuntimeCalls.cpp - The runtime library, as steps -------------------===//
//
// This is written from the language's rules and shares nothing with runtime/,
// so that it can judge that too.
//
//===----------------------------------------------------------------------===//

#include "Interpreter/RuntimeCalls.h"
#include "Interpreter/Executor.h"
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

static Word putString(Machine &m, Word address) {
  // What comes before a fault is still written.
  raw_ostream &os = m.getOutput();
  os << readText(m, address, kCellSize);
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

static Word readString(Machine &m, Word) {
  std::string line;
  while (!StringRef(line).ends_with('\n') && m.peekByte() >= 0)
    line += static_cast<char>(m.readByte());
  Word address = m.allocateOnHeap((line.size() + 1) * kCellSize, true);
  for (auto [index, c] : llvm::enumerate(StringRef(line).bytes()))
    m.store({c}, advance(address, index * kCellSize), kCellSize, kCellSize);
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

// What the runtime for MMIX asks of the system, once it has been linked in. The
// argument is the address of a buffer's address and size.

static std::pair<Word, uint64_t> getBuffer(Machine &m, Word arguments) {
  Word address = m.load(arguments, 8, 8);
  return {address, useArgument(m, m.load(advance(arguments, 8), 8, 8))};
}

static Word trapRead(Machine &m, Word arguments) {
  auto [address, size] = getBuffer(m, arguments);
  uint64_t count = 0;
  while (count < size && m.peekByte() >= 0 && m.isRunning())
    m.store({static_cast<uint8_t>(m.readByte())}, advance(address, count++), 1,
            1);
  return {count - size};
}

static std::string readBuffer(Machine &m, Word arguments) {
  auto [address, size] = getBuffer(m, arguments);
  std::string bytes;
  while (bytes.size() < size && m.isRunning())
    bytes += static_cast<char>(
        m.use(m.load(advance(address, bytes.size()), 1, 1), "output"));
  return bytes;
}

static Word trapWrite(Machine &m, Word arguments) {
  std::string bytes = readBuffer(m, arguments);
  m.getOutput() << bytes;
  return {};
}

static Word trapWriteError(Machine &m, Word arguments) {
  Executor::of(m).writeError(readBuffer(m, arguments));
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
    {kPutStringSymbol, 1, putString},
    {"prev.getChar", 0, getChar},
    {"prev.getByte", 0, getByte},
    {"prev.getInt", 0, getInt},
    {"prev.readString", 0, readString},
    {"prev.exit", 1, exitProgram},
    {kAllocateSymbol, 1, allocate},
    {kFreeSymbol, 1, release},
    {kFailSymbol, 1, fail},
    {"prev.puts", 1, putLine},
    {"prev.abort", 0, abortCall},
    {"prev.trap.0.0", 1, exitProgram},
    {"prev.trap.3.0", 1, trapRead},
    {"prev.trap.6.1", 1, trapWrite},
    {"prev.trap.6.2", 1, trapWriteError},
};

bool interp::emitService(StepBuilder &builder, StringRef name,
                         ArrayRef<Slot> arguments, ArrayRef<Slot> results) {
  const Service *service = llvm::find_if(
      kServices, [&](const Service &known) { return known.name == name; });
  if (service == std::end(kServices) ||
      service->argumentCount != arguments.size() || results.size() > 1)
    return false;
  Slot argument = arguments.empty() ? StepBuilder::kEnvironment : arguments[0];
  Slot result = results.empty() ? builder.getNamedSlot("unused") : results[0];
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
  return callee.emitError("'")
         << name
         << (name.starts_with(kRuntimePrefix)
                 ? "' does not match the runtime"
                 : "' is called, but has no body, and the interpreter has no C "
                   "library");
}
