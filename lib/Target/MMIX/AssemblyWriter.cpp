//===- AssemblyWriter.cpp - Lines and names that mmixal accepts -----------===//

#include "Target/MMIX/AssemblyWriter.h"
#include "Machine/Opcodes.h"
#include "prev/Support/SourceFile.h"

#include "llvm/ADT/StringExtras.h"
#include "llvm/Support/FormatVariadic.h"
#include "llvm/Support/Path.h"

using namespace mlir;
using namespace prev::mmix;

constexpr size_t kLineWidth = 71;
constexpr size_t kLinesBetweenResets = 60000;

std::string prev::mmix::formatNumber(uint64_t number) {
  if (number < 1000000000000)
    return llvm::utostr(number);
  return -number < 1000000000000 ? "-" + llvm::utostr(-number) : hex(number);
}

std::string prev::mmix::formatOffset(uint64_t offset) {
  std::string number = formatNumber(offset);
  return offset == 0 ? "" : number.front() == '-' ? number : "+" + number;
}

std::string AssemblyWriter::makeName(const Twine &wish, size_t maxLength) {
  std::string stem = wish.str().substr(0, maxLength);
  // MMIXAL takes a colon for a letter.
  for (char &c : stem)
    c = llvm::isAlnum(c) ? c : c == '.' ? ':' : '_';

  std::string name = stem;
  while (!nameCounts.try_emplace(name).second) {
    std::string suffix = ":" + llvm::utostr(++nameCounts[stem]);
    name = stem.substr(0, maxLength - suffix.size()) + suffix;
  }
  return name;
}

void AssemblyWriter::writeLine(StringRef line) {
  if (!assembly.origins.empty() &&
      assembly.origins.size() % kLinesBetweenResets == 0) {
    assembly.text += "# 1 \"continued\"\n";
    assembly.origins.emplace_back();
  }
  for (char c : line.rtrim())
    assembly.text += llvm::isPrint(c) ? c : llvm::isSpace(c) ? ' ' : '?';
  assembly.text += '\n';
  assembly.origins.push_back(origin);
}

void AssemblyWriter::setLabel(StringRef name) {
  if (!label.empty())
    write("IS", "@");
  label = name;
}

void AssemblyWriter::setOrigin(Location loc) {
  auto place = loc->findInstanceOf<FileLineColLoc>();
  if (!place || place.getLine() == 0 ||
      (origin && origin.getLine() == place.getLine() &&
       origin.getFilename() == place.getFilename()))
    return;
  origin = place;
  StringRef file = llvm::sys::path::filename(place.getFilename());
  if (source && file == llvm::sys::path::filename(source->getName()))
    writeComment(
        Twine(place.getLine()) + ": " +
        source->getLine(place.getLine()).ltrim().take_front(kLineWidth));
  else
    writeComment(file + ":" + Twine(place.getLine()));
}

void AssemblyWriter::write(StringRef operation, const Twine &operands,
                           const Twine &remark) {
  std::string line = llvm::formatv(
      "{0,-7} {1,-7} {2}", std::exchange(label, ""), operation, operands.str());
  // Only a remark may be cut short.
  size_t width = std::max(line.size(), kLineWidth);
  if (std::string text = remark.str(); !text.empty())
    line = llvm::formatv("{0,-39} % {1}", line, text);
  writeLine(StringRef(line).take_front(width));
}

void AssemblyWriter::writeComment(const Twine &text) {
  writeLine(("% " + text).str().substr(0, kLineWidth));
}

void AssemblyWriter::startSection(const Twine &title) {
  origin = nullptr;
  writeLine("");
  writeComment(title);
}
