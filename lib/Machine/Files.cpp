//===- Files.cpp - Input and output through TRAP --------------------------===//
//
// Each loop over the program's memory also ends at the memory limit, since a
// size can be anything.
//
//===----------------------------------------------------------------------===//

#include "Machine/Files.h"
#include "Machine/Processor.h"

#include <climits>

using namespace prev::mmix;
using File = Files::File;

static int64_t closeFile(File &file) {
  FILE *stream = std::exchange(file, {}).stream;
  if (stream == stdin || stream == stdout || stream == stderr)
    return 0;
  return stream && std::fclose(stream) == 0 ? 0 : -1;
}

static int64_t openFile(Processor &cpu, File &file, uint64_t name,
                        uint64_t mode) {
  closeFile(file);
  std::string path;
  while (char c = cpu.memory.read<char>(name + path.size())) {
    if (path.size() == PATH_MAX)
      return -1;
    path += c;
  }

  // TextRead, TextWrite, BinaryRead, BinaryWrite and BinaryReadWrite.
  constexpr const char *kModes[] = {"r", "w", "rb", "wb", "w+b"};
  FILE *stream = mode < std::size(kModes)
                     ? std::fopen(path.c_str(), kModes[mode])
                     : nullptr;
  if (!stream)
    return -1;
  file = {stream, mode % 2 == 0, mode % 2 == 1 || mode == 4, mode >= 2,
          mode == 4};
  return 0;
}

/// A read starts afresh, whatever became of the last one.
static void startReading(File &file) {
  file.canWrite = false;
  std::clearerr(file.stream);
}

static int64_t readBlock(Processor &cpu, File &file, uint64_t buffer,
                         uint64_t size) {
  if (!file.canRead)
    return -1 - size;
  startReading(file);
  uint64_t count = 0;
  for (int c = 0; count < size && !cpu.memory.isOverLimit() &&
                  (c = std::getc(file.stream)) != EOF;)
    cpu.writeByte(buffer + count++, c);
  return std::ferror(file.stream) ? -1 - size : count - size;
}

/// Reads a line of characters that are `width` bytes wide.
static int64_t readLine(Processor &cpu, File &file, uint64_t buffer,
                        uint64_t size, unsigned width) {
  if (!file.canRead || size == 0)
    return -1;
  startReading(file);
  buffer &= -uint64_t(width);
  uint64_t count = 0;
  for (unsigned last = 0;
       count < size - 1 && last != '\n' && !cpu.memory.isOverLimit(); ++count) {
    uint8_t bytes[2] = {};
    if (std::fread(bytes + 2 - width, width, 1, file.stream) != 1) {
      if (std::ferror(file.stream) || (count == 0 && width == 1))
        return -1;
      break;
    }
    for (uint8_t byte : llvm::ArrayRef(bytes).take_back(width))
      cpu.writeByte(buffer++, byte);
    last = bytes[0] << 8 | bytes[1];
  }
  for (unsigned i = 0; i < width; ++i)
    cpu.writeByte(buffer + i, 0);
  return count;
}

static int64_t writeBlock(Processor &cpu, File &file, uint64_t buffer,
                          uint64_t size) {
  if (!file.canWrite)
    return -size;
  file.canRead = false;
  for (uint64_t left = size; left > 0 && !cpu.memory.isOverLimit();) {
    uint64_t count =
        std::min(left, Memory::kPageSize - buffer % Memory::kPageSize);
    if (std::fwrite(cpu.memory.locate(buffer), 1, count, file.stream) != count)
      return -left;
    buffer += count;
    left -= count;
  }
  return std::fflush(file.stream) == 0 ? 0 : -size;
}

template <typename Character>
static int64_t writeString(Processor &cpu, File &file, uint64_t string) {
  string &= -sizeof(Character);
  uint64_t count = 0;
  while (cpu.memory.read<Character>(string + count * sizeof(Character)) != 0)
    ++count;
  bool succeeded = file.canWrite && writeBlock(cpu, file, string,
                                               count * sizeof(Character)) == 0;
  return succeeded ? count : -1;
}

static int64_t seek(File &file, int64_t offset) {
  if (!file.canSeek)
    return -1;
  if (file.isTwoWay)
    file.canRead = file.canWrite = true;
  return offset < 0 ? std::fseek(file.stream, offset + 1, SEEK_END)
                    : std::fseek(file.stream, offset, SEEK_SET);
}

Files::Files() {
  files[0] = {stdin, /*canRead=*/true};
  files[1] = {stdout, /*canRead=*/false, /*canWrite=*/true};
  files[2] = {stderr, /*canRead=*/false, /*canWrite=*/true};
}

Files::~Files() {
  for (File &file : files)
    closeFile(file);
}

int64_t Files::serve(Processor &cpu, Service service, uint8_t handle,
                     uint64_t argument) {
  File &file = files[handle];
  // Two arguments are passed as the address of two octas.
  auto first = [&] { return cpu.memory.read<uint64_t>(argument); };
  auto second = [&] { return cpu.memory.read<uint64_t>(argument + 8); };

  switch (service) {
  case Fopen:
    return openFile(cpu, file, first(), second());
  case Fclose:
    return closeFile(file);
  case Fread:
    return readBlock(cpu, file, first(), second());
  case Fgets:
    return readLine(cpu, file, first(), second(), /*width=*/1);
  case Fgetws:
    return readLine(cpu, file, first(), second(), /*width=*/2);
  case Fwrite:
    return writeBlock(cpu, file, first(), second());
  case Fputs:
    return writeString<uint8_t>(cpu, file, argument);
  case Fputws:
    return writeString<uint16_t>(cpu, file, argument);
  case Fseek:
    return seek(file, argument);
  case Ftell:
    return file.canSeek ? std::ftell(file.stream) : -1;
  case Halt:
    break;
  }
  llvm_unreachable("the processor halts by itself");
}

void Files::writeOutput(llvm::StringRef bytes, uint8_t handle) {
  const File &file = files[handle];
  if (!file.canWrite)
    return;
  std::fwrite(bytes.data(), 1, bytes.size(), file.stream);
  std::fflush(file.stream);
}
