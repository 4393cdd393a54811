//===- Listing.cpp - The source beside what it assembles to ---------------===//

#include "Machine/Listing.h"

#include "llvm/ADT/StringExtras.h"
#include "llvm/Support/FormatVariadic.h"

using namespace llvm;
using namespace prev::mmix;

constexpr uint64_t kPageSize = 0x1000;

void Listing::addBytes(unsigned line, uint64_t address, unsigned size) {
  for (; size > 0; --size, ++address) {
    if (std::exchange(page, address / kPageSize) != address / kPageSize)
      rows.push_back({line, formatv("{0:x-16}:", address)});
    if (rows.empty() || rows.back().line != line || address % 4 == 0 ||
        rows.back().address + rows.back().size != address)
      rows.push_back({line, "", address});
    ++rows.back().size;
  }
}

static std::string formatRegister(uint64_t number) {
  return formatv("${0:d3}", number);
}

void Listing::addValue(unsigned line, Quantity value) {
  rows.push_back({line, value.isRegister
                            ? "(" + formatRegister(value.number) + ")"
                            : formatv("({0:x-16})", value.number).str()});
}

void Listing::addGlobal(unsigned line, unsigned number, uint64_t initial) {
  if (initial == 0)
    return addValue(line, {number, /*isRegister=*/true});
  rows.push_back(
      {line, formatv("({0}=#{1:x-8}", formatRegister(number), Hi_32(initial))});
  rows.push_back({line, formatv("         {0:x-8})", Lo_32(initial))});
}

static std::string formatBytes(const ObjectFile &object, uint64_t address,
                               size_t size) {
  size_t skipped = 2 * (address % 4);
  std::string tetra =
      formatv("{0:x-8}", object.memory.at(alignDown(address, 4)).bits);
  return formatv(" ...{0:x-3}: {1}{2}", address % kPageSize,
                 std::string(skipped, ' '), tetra.substr(skipped, 2 * size));
}

std::string Listing::print(StringRef source, const ObjectFile &object) const {
  std::string text;
  auto printRow = [&](StringRef left, StringRef right) {
    text += StringRef(formatv("{0,-19}{1}", left, right).str()).rtrim();
    text += '\n';
  };

  ArrayRef<Row> rest = rows;
  source.consume_back("\n");
  unsigned line = 0;
  for (StringRef statement : split(source, '\n')) {
    ++line;
    if (rest.empty() || rest.front().line != line)
      printRow("", statement);
    while (!rest.empty() && rest.front().line == line) {
      const Row &row = rest.consume_front();
      printRow(row.size == 0 ? row.note
                             : formatBytes(object, row.address, row.size),
               std::exchange(statement, ""));
    }
  }

  text += "\nSymbol table:\n";
  for (const auto &[name, symbol] : object.symbols) {
    auto [number, isRegister] = symbol.value;
    text += formatv(" {0} = {1} ({2})\n", StringRef(name).drop_front(),
                    isRegister ? formatRegister(number)
                               : formatv("#{0:x-16}", number).str(),
                    symbol.serial);
  }
  return text;
}
