//===- Symbols.cpp - Names that the compiler keeps for itself -------------===//

#include "Support/Symbols.h"

using namespace llvm;

std::string prev::qualifyName(StringRef outer, const Twine &inner) {
  std::string name = (outer + "." + inner).str();
  bool isReserved = StringRef(name).starts_with(kRuntimePrefix) ||
                    StringRef(name).starts_with("llvm.");
  return isReserved ? "_" + name : name;
}
