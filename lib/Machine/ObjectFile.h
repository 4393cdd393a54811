//===- ObjectFile.h - An assembled program, and .mmo files ------*- C++ -*-===//

#ifndef PREV_MACHINE_OBJECTFILE_H
#define PREV_MACHINE_OBJECTFILE_H

#include "llvm/Support/Error.h"

#include <map>
#include <optional>
#include <string>
#include <vector>

namespace prev::mmix {

/// What an MMIXAL expression gives.
struct Quantity {
  uint64_t number = 0;
  bool isRegister = false;
};

struct ObjectFile {
  struct Tetra {
    uint32_t bits = 0;
    /// Where it was written: an index in `files`, and a line, or 0 if unknown.
    uint32_t file = 0;
    uint32_t line = 0;
  };
  struct Place {
    uint32_t file, line;
  };
  struct Symbol {
    Quantity value;
    unsigned serial;
  };
  /// What stands between `BSPEC` and `ESPEC`. It is not loaded.
  struct Special {
    uint16_t kind;
    std::string bytes;
  };

  /// By address, which is a multiple of 4.
  std::map<uint64_t, Tetra> memory;
  /// The first values of the global registers. The last, for $255, is `Main`.
  std::vector<uint64_t> globals;
  std::vector<std::string> files;
  /// By full name. These two are written to a file, but not read from one.
  std::map<std::string, Symbol> symbols;
  std::vector<Special> specials;

  /// Returns where the tetra at an address was written, if that is known.
  std::optional<Place> findPlace(uint64_t address) const;

  /// Returns true if `bytes` start as an .mmo file does.
  static bool hasMagic(llvm::StringRef bytes);
  static llvm::Expected<ObjectFile> read(llvm::StringRef bytes);
  std::string write() const;
};

} // namespace prev::mmix

#endif // PREV_MACHINE_OBJECTFILE_H
