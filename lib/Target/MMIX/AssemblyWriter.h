//===- AssemblyWriter.h - Lines and names that mmixal accepts ---*- C++ -*-===//

#ifndef PREV_TARGET_MMIX_ASSEMBLYWRITER_H
#define PREV_TARGET_MMIX_ASSEMBLYWRITER_H

#include "Target/MMIX/EmitMMIXAL.h"

#include "llvm/ADT/StringExtras.h"
#include "llvm/ADT/StringMap.h"

namespace prev::mmix {

/// Keeps within the limits of Knuth's assembler: 71 characters in a line, and
/// line numbers of 16 bits.
class AssemblyWriter {
public:
  /// The most that the operands of any line can take.
  static constexpr size_t kOperandsWidth = 32;

  explicit AssemblyWriter(const SourceFile *source) : source(source) {}

  /// Returns a symbol that reads like `wish` and has not been given before.
  std::string makeName(const llvm::Twine &wish, size_t maxLength);

  /// Labels the next statement.
  void setLabel(llvm::StringRef name);
  /// Says where the next statements come from, in a comment if that is news.
  void setOrigin(mlir::Location loc);
  void write(llvm::StringRef operation, const llvm::Twine &operands,
             const llvm::Twine &remark = "");
  void writeComment(const llvm::Twine &text);
  /// Writes a blank line and a heading.
  void startSection(const llvm::Twine &title);

  Assembly take() { return std::move(assembly); }

private:
  void writeLine(llvm::StringRef line);

  const SourceFile *source;
  Assembly assembly;
  llvm::StringMap<unsigned> nameCounts;
  std::string label;
  mlir::FileLineColLoc origin;
};

/// Returns a number in decimal if it is small, and else in hexadecimal.
std::string formatNumber(uint64_t number);

/// Returns what follows a symbol: `+8`, `-1`, or nothing for zero.
std::string formatOffset(uint64_t offset);

} // namespace prev::mmix

#endif // PREV_TARGET_MMIX_ASSEMBLYWRITER_H
