//===- Expression.h - MMIXAL's symbols and expressions ----------*- C++ -*-===//

#ifndef PREV_MACHINE_EXPRESSION_H
#define PREV_MACHINE_EXPRESSION_H

#include "Machine/ObjectFile.h"

#include "llvm/ADT/StringExtras.h"
#include "llvm/ADT/StringMap.h"
#include "llvm/Support/SourceMgr.h"

#include <array>

namespace prev::mmix {

/// Reports an error or a warning at a piece of the source text.
using ReportFn = llvm::function_ref<void(llvm::SourceMgr::DiagKind,
                                         llvm::StringRef, const llvm::Twine &)>;

inline bool isSymbolCharacter(char c) {
  return llvm::isAlnum(c) || c == '_' || c == ':' ||
         static_cast<unsigned char>(c) > 126;
}

inline bool canStartOperand(char c) {
  return isSymbolCharacter(c) || llvm::StringRef("#'\"@+-~$&(").contains(c);
}

struct Symbol {
  std::optional<Quantity> value;
  unsigned serial = 0;
  /// A program may define such a name for itself, once.
  bool isPredefined = false;
  bool wasRead = false;
};

class SymbolTable {
public:
  SymbolTable();

  /// Returns the symbol that a name stands for under the current prefix.
  Symbol &operator[](llvm::StringRef name);
  /// Does the same for a definition, which numbers a predefined symbol too.
  Symbol &getLabel(llvm::StringRef name);
  void setPrefix(llvm::StringRef name);

  /// Returns the label `nH` of this statement, and makes `nF` the one after it.
  Symbol &openLocalLabel(unsigned digit);
  /// Makes the label that was opened the one that `nB` stands for.
  void closeLocalLabel(unsigned digit, Symbol &label) {
    backward[digit] = &label;
  }
  Symbol *getBackward(unsigned digit) const { return backward[digit]; }
  Symbol &getForward(unsigned digit);

  std::map<std::string, ObjectFile::Symbol> getDefined() const;

private:
  std::string getFullName(llvm::StringRef name) const;

  llvm::StringMap<Symbol> symbols;
  std::string prefix = ":";
  unsigned lastSerial = 0;
  std::array<Symbol *, 10> backward = {};
  std::array<unsigned, 10> localCounts = {};
};

struct Operand {
  llvm::StringRef text;
  Quantity value;
  /// Set if the operand is a symbol that is not yet defined.
  const Symbol *future = nullptr;
};

/// Evaluates the operand field of a statement at `location`. A string gives an
/// operand for each character. Returns nothing after an error.
std::optional<llvm::SmallVector<Operand, 3>>
evaluateOperands(llvm::StringRef field, uint64_t location, SymbolTable &symbols,
                 ReportFn report);

} // namespace prev::mmix

#endif // PREV_MACHINE_EXPRESSION_H
