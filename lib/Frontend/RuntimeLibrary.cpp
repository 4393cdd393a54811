//===- RuntimeLibrary.cpp - What functions without a body bind to ---------===//

#include "Frontend/RuntimeLibrary.h"

using namespace prev;
using Kind = ast::Type::Kind;

constexpr RuntimeFunction kRuntimeFunctions[] = {
    {"putChar", Kind::Char, Kind::Void},
    {"putInt", Kind::Int, Kind::Void},
    {"putString", Kind::Pointer, Kind::Void},
    {"getChar", Kind::Void, Kind::Char},
    {"getInt", Kind::Void, Kind::Int},
    {"readString", Kind::Void, Kind::Pointer},
    {"exit", Kind::Int, Kind::Void, /*defaultArgument=*/1},
};

const RuntimeFunction *prev::findRuntimeFunction(llvm::StringRef name) {
  for (const RuntimeFunction &function : kRuntimeFunctions)
    if (name == function.name || name == function.name.lower())
      return &function;
  return nullptr;
}
