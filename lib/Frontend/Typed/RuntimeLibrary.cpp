//===- RuntimeLibrary.cpp - What functions without a body bind to ---------===//

#include "Frontend/Typed/RuntimeLibrary.h"
#include "Frontend/Typed/ASTPrinter.h"
#include "Support/Symbols.h"

#include "llvm/Support/FormatVariadic.h"

using namespace prev;
using namespace prev::typed;
using Kind = ast::Type::Kind;

constexpr RuntimeFunction kRuntimeFunctions[] = {
    {"putChar", Kind::Char, Kind::Void},
    {"putInt", Kind::Int, Kind::Void},
    {"putString", Kind::Pointer, Kind::Void, std::nullopt, "",
     kPutByteStringSymbol},
    {"getChar", Kind::Void, Kind::Char},
    {"getInt", Kind::Void, Kind::Int},
    {"readString", Kind::Void, Kind::Pointer, std::nullopt, "",
     kReadByteStringSymbol},
    {"exit", Kind::Int, Kind::Void, /*defaultArgument=*/1},
    {"new", Kind::Int, Kind::Pointer, std::nullopt, kAllocateSymbol},
    {"del", Kind::Pointer, Kind::Void, std::nullopt, kFreeSymbol},
};

std::string RuntimeFunction::getSymbol(const Definition &definition) const {
  if (definition.hasBytes && !byteSymbol.empty())
    return byteSymbol.str();
  return heapSymbol.empty() ? (kRuntimePrefix + name).str() : heapSymbol.str();
}

const RuntimeFunction *
typed::findRuntimeFunction(llvm::StringRef name, const Definition &definition) {
  // The course's `puts` adds no line feed, unlike C's.
  if (definition.hasBytes && name == "puts")
    name = "putString";
  for (const RuntimeFunction &function : kRuntimeFunctions)
    if (name == function.name || name == function.name.lower())
      return &function;
  return nullptr;
}

std::string typed::spellDeclaration(llvm::StringRef name,
                                    const RuntimeFunction &function,
                                    const Notation &notation) {
  auto spellKind = [&](Kind kind) {
    ast::Type pointee(function.heapSymbol.empty() ? Kind::Char : Kind::Void,
                      {});
    ast::PointerType pointer({}, &pointee);
    ast::Type atomic(kind, {});
    return spell(kind == Kind::Pointer ? &pointer : &atomic, notation);
  };
  std::string text = name.str() + "(";
  if (function.parameter != Kind::Void)
    text += (function.parameter == Kind::Char  ? "c:"
             : function.parameter == Kind::Int ? "n:"
                                               : "p:") +
            spellKind(function.parameter);
  std::string head = llvm::formatv(notation.functionHead, text + ")",
                                   spellKind(function.result));
  return llvm::formatv(notation.bodilessFunction, head);
}
