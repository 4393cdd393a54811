//===- RuntimeLinking.cpp - Adds the runtime to a program -----------------===//

#include "Target/Native/RuntimeLinking.h"
#include "Support/Symbols.h"

#include "llvm/ADT/StringExtras.h"
#include "llvm/Bitcode/BitcodeReader.h"
#include "llvm/IR/Module.h"
#include "llvm/Linker/Linker.h"

using namespace llvm;
using namespace prev;

alignas(4) constexpr unsigned char kRuntimeBitcode[] = {
#include "NativeRuntime.inc"
};

/// IR from a file can declare or define anything. The linker would let a wrong
/// type pass, and end the process over a second definition.
static Error checkAgainstRuntime(const Module &module, const Module &runtime) {
  for (const GlobalValue &own : module.global_values()) {
    StringRef name = own.getName();
    const GlobalValue *other = runtime.getNamedValue(name);
    if (!name.starts_with(kRuntimePrefix))
      continue;
    if (!other || other->getValueType() != own.getValueType() ||
        other->isDeclaration() == own.isDeclaration())
      return createStringError("'" + name + "' does not match the runtime, " +
                               "which owns the names that start with '" +
                               kRuntimePrefix + "'");
  }
  return Error::success();
}

Error prev::linkRuntime(Module &module) {
  LLVMContext &context = module.getContext();
  MemoryBufferRef bitcode(toStringRef(ArrayRef(kRuntimeBitcode)), "runtime");
  std::unique_ptr<Module> runtime;
  if (Error error = getLazyBitcodeModule(bitcode, context).moveInto(runtime))
    return error;
  if (Error error = checkAgainstRuntime(module, *runtime))
    return error;

  runtime->setTargetTriple(module.getTargetTriple());
  if (module.getFunction(kEntrySymbol))
    module.getOrInsertFunction(kMainSymbol, Type::getInt32Ty(context));
  if (Linker::linkModules(module, std::move(runtime), Linker::LinkOnlyNeeded))
    return createStringError("cannot link the runtime");

  for (Function &function : module)
    if (!function.isDeclaration() &&
        function.getName().starts_with(kRuntimePrefix))
      function.setLinkage(GlobalValue::InternalLinkage);
  return Error::success();
}
