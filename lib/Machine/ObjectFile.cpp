//===- ObjectFile.cpp - Reads and writes .mmo files -----------------------===//
//
// A file is a row of big-endian tetras. One that starts with the escape byte is
// a command to the loader; any other is XORed into memory.
//
//===----------------------------------------------------------------------===//

#include "Machine/ObjectFile.h"
#include "Machine/Opcodes.h"

#include "llvm/Support/Endian.h"
#include "llvm/Support/MathExtras.h"

using namespace llvm;
using namespace prev::mmix;

constexpr uint32_t kEscape = 0x98;

namespace {

// clang-format off
enum class Command {
  Quote, Location, Skip, FixOcta, FixRelative, FixRelativeExtended, File, Line,
  Special, Preamble, Postamble, SymbolTable, End
};
// clang-format on

//===----------------------------------------------------------------------===//
// Reading
//===----------------------------------------------------------------------===//

class Reader {
public:
  explicit Reader(StringRef bytes) : bytes(bytes) {}

  Expected<ObjectFile> read();

private:
  void obey(uint32_t tetra);
  void load(uint32_t tetra);
  void readFileName(unsigned index, unsigned tetras);
  void readPostamble(unsigned firstGlobal);
  uint64_t readAddress(unsigned y, unsigned z);
  uint32_t next();

  void patch(uint64_t address, uint32_t bits) {
    object.memory[address & ~uint64_t(3)].bits ^= bits;
  }
  void require(bool condition, StringRef otherwise) {
    if (!condition && problem.empty())
      problem = ("at byte " + Twine(offset) + ", " + otherwise).str();
  }

  StringRef bytes;
  size_t offset = 0;
  std::string problem;
  ObjectFile object;
  uint64_t location = 0;
  uint32_t file = 0;
  uint32_t line = 0;
  bool isSpecial = false;
};

} // namespace

uint32_t Reader::next() {
  require(offset + 4 <= bytes.size(), "the object file ends too soon");
  if (!problem.empty())
    return 0;
  offset += 4;
  return support::endian::read32be(bytes.data() + offset - 4);
}

uint64_t Reader::readAddress(unsigned y, unsigned z) {
  require(z == 1 || z == 2, "an address must have one or two tetras");
  uint64_t high = z == 2 ? next() : 0;
  return (uint64_t(y) << 56) + (high << 32) + next();
}

void Reader::load(uint32_t tetra) {
  if (isSpecial)
    return;
  location &= ~uint64_t(3);
  ObjectFile::Tetra &target = object.memory[location];
  target = {target.bits ^ tetra, file, line};
  location += 4;
  line += line != 0 ? 1 : 0;
}

void Reader::readFileName(unsigned index, unsigned tetras) {
  object.files.resize(std::max<size_t>(object.files.size(), index + 1));
  if (tetras > 0)
    object.files[index] = bytes.substr(offset, 4 * tetras).rtrim('\0');
  for (; tetras > 0; --tetras)
    next();
  file = index;
  line = 0;
}

void Reader::readPostamble(unsigned firstGlobal) {
  require(firstGlobal >= 32, "there are too many global registers");
  for (unsigned number = firstGlobal; number < 256; ++number) {
    uint64_t high = next();
    object.globals.push_back(high << 32 | next());
  }
  // The symbols are of no use here, but their end shows that the file is whole.
  uint32_t end = (kEscape << 8) + to_underlying(Command::End);
  offset = std::max(offset, alignTo(bytes.size(), 4) - 4);
  require(next() >> 16 == end, "the object file ends too soon");
}

void Reader::obey(uint32_t tetra) {
  auto command = static_cast<Command>((tetra >> 16) & 0xFF);
  unsigned yz = tetra & 0xFFFF;
  unsigned y = yz >> 8;
  unsigned z = yz & 0xFF;
  if (command != Command::Quote)
    isSpecial = command == Command::Special;

  switch (command) {
  case Command::Quote:
    return load(next());
  case Command::Location:
    location = readAddress(y, z);
    return;
  case Command::Skip:
    location += yz;
    return;
  case Command::FixOcta: {
    uint64_t address = readAddress(y, z);
    patch(address, location >> 32);
    return patch(address + 4, location);
  }
  case Command::FixRelative:
    return patch(location - 4 * yz, yz);
  case Command::FixRelativeExtended: {
    require(yz == 16 || yz == 24, "a relative address must have 16 or 24 bits");
    uint32_t bits = next();
    int64_t distance = bits & 0xFFFFFF;
    if (bits >> 24 != 0)
      distance -= 1 << yz % 32;
    return patch(location - 4 * distance, bits);
  }
  case Command::File:
    return readFileName(y, z);
  case Command::Line:
    require(!object.files.empty(), "a line number comes before any file");
    line = yz;
    return;
  case Command::Special:
    return;
  case Command::Postamble:
    return readPostamble(z);
  default:
    return require(false, "the loader command " + hex(tetra) + " is not valid");
  }
}

Expected<ObjectFile> Reader::read() {
  require(ObjectFile::hasMagic(bytes), "this is not an MMIX object file");
  for (unsigned extra = next() & 0xFF; extra > 0; --extra)
    next();
  while (problem.empty() && object.globals.empty()) {
    uint32_t tetra = next();
    if (tetra >> 24 == kEscape)
      obey(tetra);
    else
      load(tetra);
  }
  if (!problem.empty())
    return createStringError(problem);
  return std::move(object);
}

std::optional<ObjectFile::Place> ObjectFile::findPlace(uint64_t address) const {
  auto found = memory.find(address);
  if (found == memory.end() || found->second.line == 0)
    return std::nullopt;
  return Place{found->second.file, found->second.line};
}

bool ObjectFile::hasMagic(StringRef bytes) {
  return bytes.starts_with("\x98\x09\x01");
}

Expected<ObjectFile> ObjectFile::read(StringRef bytes) {
  return Reader(bytes).read();
}

//===----------------------------------------------------------------------===//
// Writing
//===----------------------------------------------------------------------===//

namespace {

class Writer {
public:
  explicit Writer(const ObjectFile &object) : object(object) {}

  std::string write();

private:
  using NamedSymbol = std::pair<StringRef, ObjectFile::Symbol>;

  void writeMemory();
  void writeTrie(ArrayRef<NamedSymbol> symbols, size_t depth);
  void writeData(uint32_t tetra);

  void put(uint64_t number, unsigned size) {
    while (size-- > 0)
      bytes.push_back(static_cast<char>(number >> (8 * size)));
  }
  void put(Command command, uint16_t yz) {
    put(kEscape << 24 | to_underlying(command) << 16 | yz, 4);
  }
  void pad() { bytes.resize(alignTo(bytes.size(), 4)); }

  const ObjectFile &object;
  std::string bytes;
};

} // namespace

void Writer::writeData(uint32_t tetra) {
  if (tetra >> 24 == kEscape)
    put(Command::Quote, 1);
  put(tetra, 4);
}

void Writer::writeMemory() {
  if (!object.files.empty()) {
    StringRef name = StringRef(object.files.front()).take_back(4 * 255);
    put(Command::File, divideCeil(name.size(), 4));
    bytes += name;
    pad();
  }

  uint64_t location = 0;
  uint32_t line = 0;
  for (const auto &[address, tetra] : object.memory) {
    if (address != location) {
      put(Command::Location, 2);
      put(address, 8);
    }
    // The format has 16 bits for a line; later ones go without.
    uint32_t wanted = isUInt<16>(tetra.line) ? tetra.line : 0;
    if (wanted != line)
      put(Command::Line, wanted);
    writeData(tetra.bits);
    location = address + 4;
    line = wanted != 0 ? wanted + 1 : 0;
  }
}

/// Writes a ternary search trie for sorted names that share `depth` characters.
void Writer::writeTrie(ArrayRef<NamedSymbol> symbols, size_t depth) {
  if (symbols.empty())
    return;
  uint8_t character = symbols[symbols.size() / 2].first[depth];
  auto at = [&](const NamedSymbol &symbol) -> uint8_t {
    return symbol.first[depth];
  };
  auto left = symbols.take_while([&](auto &s) { return at(s) < character; });
  auto right = symbols.drop_while([&](auto &s) { return at(s) <= character; });
  auto middle = symbols.drop_front(left.size()).drop_back(right.size());

  std::optional<ObjectFile::Symbol> ending;
  if (middle.front().first.size() == depth + 1)
    ending = middle.consume_front().second;
  unsigned format = !ending ? 0 : ending->value.isRegister ? 15 : 8;

  put((left.empty() ? 0 : 0x40) | (middle.empty() ? 0 : 0x20) |
          (right.empty() ? 0 : 0x10) | format,
      1);
  writeTrie(left, depth);
  put(character, 1);
  if (ending) {
    put(ending->value.number, ending->value.isRegister ? 1 : 8);
    // The serial number is in base 128, with a mark on its last digit.
    for (unsigned digit = Log2_32(ending->serial) / 7; digit > 0; --digit)
      put((ending->serial >> (7 * digit)) & 0x7F, 1);
    put(ending->serial | 0x80, 1);
  }
  writeTrie(middle, depth + 1);
  writeTrie(right, depth);
}

std::string Writer::write() {
  // The time of creation is zero, so that equal programs give equal files.
  put(Command::Preamble, 0x0101);
  put(0, 4);
  writeMemory();
  for (auto [kind, data] : object.specials) {
    put(Command::Special, kind);
    data.resize(alignTo(data.size(), 4));
    for (size_t i = 0; i < data.size(); i += 4)
      writeData(support::endian::read32be(&data[i]));
  }

  put(Command::Postamble, 256 - object.globals.size());
  for (uint64_t value : object.globals)
    put(value, 8);

  put(Command::SymbolTable, 0);
  size_t start = bytes.size();
  writeTrie(
      std::vector<NamedSymbol>(object.symbols.begin(), object.symbols.end()),
      0);
  if (!isUInt<16>(divideCeil(bytes.size() - start, 4))) {
    // The table's length has 16 bits too. Only `Main` has to be in it.
    bytes.resize(start);
    writeTrie({{":Main", object.symbols.at(":Main")}}, 0);
  }
  pad();
  put(Command::End, (bytes.size() - start) / 4);
  return std::move(bytes);
}

std::string ObjectFile::write() const { return Writer(*this).write(); }
