//===- Listing.h - The source beside what it assembles to -------*- C++ -*-===//

#ifndef PREV_MACHINE_LISTING_H
#define PREV_MACHINE_LISTING_H

#include "Machine/ObjectFile.h"

namespace prev::mmix {

/// Notes what each line gives, and prints that in the layout of `mmixal -l`.
class Listing {
public:
  void addBytes(unsigned line, uint64_t address, unsigned size);
  void addValue(unsigned line, Quantity value);
  void addGlobal(unsigned line, unsigned number, uint64_t initial);

  /// The bytes are those of `object`, so references ahead are filled in.
  std::string print(llvm::StringRef source, const ObjectFile &object) const;

private:
  /// The left column of a row: a note, or some of the bytes of one tetra.
  struct Row {
    unsigned line;
    std::string note;
    uint64_t address = 0;
    unsigned size = 0;
  };

  std::vector<Row> rows;
  /// Addresses are cut to three digits while the others stay the same.
  uint64_t page = 0;
};

} // namespace prev::mmix

#endif // PREV_MACHINE_LISTING_H
