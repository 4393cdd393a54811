//===- Traps.cpp - What the runtime asks of MMIX's system -----------------===//

#include "Interpreter/Executor.h"
#include "Machine/Opcodes.h"
#include "runtime/MMIXHeap.h"

#include "llvm/Support/Endian.h"

using namespace mlir;
using namespace prev;
using namespace prev::interp;

enum Handle : uint8_t { StandardInput, StandardOutput, StandardError };

/// Their addresses, a zero, and then the strings.
void Executor::placeArguments() {
  std::string strings;
  for (const std::string &argument : options.arguments)
    strings += argument + '\0';
  uint64_t next = 8 * (options.arguments.size() + 1);
  Object *pool = program.objects.createSegment(
      kMMIXArguments, llvm::alignTo(next + strings.size(), 8));
  llvm::copy(strings, pool->bytes + next);
  for (auto [index, argument] : llvm::enumerate(options.arguments)) {
    llvm::support::endian::write64be(pool->bytes + 8 * index,
                                     kMMIXArguments + next);
    next += argument.size() + 1;
  }
}

/// Two arguments are passed as the address of an address and a number.
static std::pair<Word, uint64_t> readBlock(Machine &m, Word block) {
  Word address = m.load(block, 8, 8);
  block.bits += 8;
  return {address, m.use(m.load(block, 8, 8), "an argument of a trap")};
}

int64_t Executor::openFile(File &file, Word arguments) {
  auto [name, mode] = readBlock(*this, arguments);
  std::string path;
  while (uint64_t c = use(load(name, 1, 1), "a character")) {
    path += static_cast<char>(c);
    ++name.bits;
  }
  // TextRead, TextWrite, BinaryRead, BinaryWrite and BinaryReadWrite.
  constexpr const char *kModes[] = {"r", "w", "r", "w", "w+"};
  file = {};
  if (mode < std::size(kModes) && isRunning())
    file.stream.reset(std::fopen(path.c_str(), kModes[mode]));
  if (!file.stream)
    return -1;
  file.canRead = mode % 2 == 0;
  file.canWrite = mode % 2 == 1 || mode == 4;
  return 0;
}

int64_t Executor::read(uint8_t handle, Word arguments) {
  auto [address, size] = readBlock(*this, arguments);
  File &file = files[handle];
  if (handle != StandardInput && !file.canRead)
    return -1 - size;
  for (; size > 0 && isRunning(); --size, ++address.bits) {
    int byte = file.stream ? std::getc(file.stream.get()) : readByte();
    if (byte < 0)
      break;
    store({static_cast<uint8_t>(byte)}, address, 1, 1);
  }
  if (file.stream)
    std::clearerr(file.stream.get());
  return -size;
}

int64_t Executor::write(uint8_t handle, Word arguments) {
  auto [address, size] = readBlock(*this, arguments);
  std::string bytes;
  for (; bytes.size() < size && isRunning(); ++address.bits)
    bytes += static_cast<char>(use(load(address, 1, 1), "output"));
  if (File &file = files[handle]; file.canWrite) {
    std::fwrite(bytes.data(), 1, bytes.size(), file.stream.get());
    return std::fflush(file.stream.get()) == 0 ? 0 : -size;
  }
  if (handle == StandardOutput)
    getDirectOutput() << bytes;
  else if (handle == StandardError)
    writeError(bytes);
  else
    return -size;
  return 0;
}

Word Executor::trap(uint8_t service, uint8_t handle, Word argument) {
  File &file = files[handle];
  FILE *stream = file.stream.get();
  auto answer = [](int64_t number) {
    return Word{static_cast<uint64_t>(number)};
  };
  switch (service) {
  case mmix::Halt: {
    uint8_t status = use(argument, "the exit status");
    held.clear();
    exit(status);
    return {};
  }
  case mmix::Fopen:
    return answer(openFile(file, argument));
  case mmix::Fclose:
    file = {};
    return answer(stream ? 0 : -1);
  case mmix::Fread:
    return answer(read(handle, argument));
  case mmix::Fwrite:
    return answer(write(handle, argument));
  case mmix::Fseek: {
    auto offset = static_cast<int64_t>(use(argument, "an offset"));
    return answer(!stream      ? -1
                  : offset < 0 ? std::fseek(stream, offset + 1, SEEK_END)
                               : std::fseek(stream, offset, SEEK_SET));
  }
  case mmix::Ftell:
    return answer(stream ? std::ftell(stream) : -1);
  default:
    llvm_unreachable("no step is made for another service");
  }
}
