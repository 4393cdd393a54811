//===- RuntimeLinking.cpp - Adds the runtime to a program -----------------===//

#include "Target/Native/RuntimeLinking.h"
#include "Support/Symbols.h"

#include "llvm/ADT/StringExtras.h"
#include "llvm/Bitcode/BitcodeReader.h"
#include "llvm/IR/Constants.h"
#include "llvm/IR/Module.h"
#include "llvm/Linker/Linker.h"

using namespace llvm;
using namespace prev;

alignas(4) constexpr unsigned char kRuntimeBitcode[] = {
#include "NativeRuntime.inc"
};

alignas(4) constexpr unsigned char kHostedBitcode[] = {
#include "HostedRuntime.inc"
};

constexpr unsigned char kRuntimeObject[] = {
#include "NativeRuntimeObject.inc"
};

StringRef prev::getRuntimeObject() {
  return toStringRef(ArrayRef(kRuntimeObject));
}

/// IR from a file can declare or define anything. The linker would let a wrong
/// type pass, and end the process over a second definition.
static Error checkAgainstRuntime(const Module &module, const Module &runtime,
                                 bool isHosted) {
  for (const GlobalValue &own : module.global_values()) {
    StringRef name = own.getName();
    const GlobalValue *other = runtime.getNamedValue(name);
    if (!name.starts_with(kRuntimePrefix) ||
        name.starts_with(kHostedPrefix) != isHosted)
      continue;
    if (!other || other->getValueType() != own.getValueType() ||
        other->isDeclaration() == own.isDeclaration())
      return createStringError("'" + name + "' does not match the runtime, " +
                               "which owns the names that start with '" +
                               kRuntimePrefix + "'");
  }
  return Error::success();
}

/// Keeps the program's definitions from taking the place of C functions that
/// the runtime, or the code generator, calls.
static void hideClashes(Module &module, const Module &runtime,
                        function_ref<void(StringRef)> onHidden) {
  for (GlobalValue &own : module.global_values()) {
    std::string name = own.getName().str();
    const GlobalValue *other = runtime.getNamedValue(name);
    bool isNeeded = (other && other->isDeclaration() && name != kEntrySymbol) ||
                    is_contained({"memcpy", "memmove", "memset"}, name);
    if (own.isDeclaration() || !isNeeded)
      continue;
    onHidden(name);
    own.setLinkage(GlobalValue::InternalLinkage);
    own.setName(qualifyName(name, "local"));
  }
}

/// Returns true if the program calls C, or C can call it.
static bool meetsC(const Module &module) {
  return any_of(module, [](const Function &function) {
    return !function.hasLocalLinkage() && !function.isIntrinsic() &&
           !function.getName().starts_with(kRuntimePrefix);
  });
}

/// Leaves declarations, which keep what is known of each function, and copies
/// of the bodies that are to be inlined.
static Error keepOnlyInlined(Module &runtime, bool inlines) {
  for (Function &function : runtime) {
    if (function.isDeclaration() || function.hasLocalLinkage())
      continue;
    if (inlines && function.hasFnAttribute(Attribute::AlwaysInline)) {
      if (Error error = function.materialize())
        return error;
      function.setLinkage(GlobalValue::AvailableExternallyLinkage);
      continue;
    }
    function.deleteBody();
    // So it cannot touch a global whose address the program keeps to itself.
    function.addFnAttr(Attribute::NoCallback);
    function.addFnAttr(Attribute::NoSync);
  }
  for (GlobalVariable &global : make_early_inc_range(runtime.globals())) {
    if (global.hasAppendingLinkage())
      global.eraseFromParent();
    else if (!global.hasLocalLinkage())
      global.setInitializer(nullptr);
  }
  return Error::success();
}

/// The linker would keep the program's own, bare declarations.
static void copyAttributes(Module &module, const Module &runtime) {
  for (Function &function : module)
    if (const Function *known = runtime.getFunction(function.getName());
        known && function.isDeclaration() &&
        function.getName().starts_with(kRuntimePrefix))
      function.setAttributes(known->getAttributes());
}

/// Reads a part of the runtime, and readies it and `module` for each other.
static Expected<std::unique_ptr<Module>>
loadFor(Module &module, bool isHosted, function_ref<void(StringRef)> onHidden) {
  StringRef bitcode = isHosted ? toStringRef(ArrayRef(kHostedBitcode))
                               : toStringRef(ArrayRef(kRuntimeBitcode));
  std::unique_ptr<Module> runtime;
  if (Error error =
          getLazyBitcodeModule({bitcode, "runtime"}, module.getContext())
              .moveInto(runtime))
    return error;
  if (Error error = checkAgainstRuntime(module, *runtime, isHosted))
    return error;
  hideClashes(module, *runtime, onHidden);
  runtime->setTargetTriple(module.getTargetTriple());
  return runtime;
}

Error prev::linkHostedRuntime(Module &module,
                              function_ref<void(StringRef)> onHidden) {
  std::unique_ptr<Module> runtime;
  if (Error error =
          loadFor(module, /*isHosted=*/true, onHidden).moveInto(runtime))
    return error;
  if (Linker::linkModules(module, std::move(runtime), Linker::LinkOnlyNeeded))
    return createStringError("cannot link the runtime");
  for (Function &function : module) {
    if (function.isDeclaration())
      continue;
    // A signal handler may throw, from whatever instruction it interrupts.
    function.setUWTableKind(UWTableKind::Async);
    if (function.getName().starts_with(kHostedPrefix))
      function.setLinkage(GlobalValue::InternalLinkage);
  }
  return Error::success();
}

Error prev::linkRuntime(Module &module, RuntimeParts parts,
                        function_ref<void(StringRef)> onHidden) {
  LLVMContext &context = module.getContext();
  bool sharesStreams = meetsC(module);
  std::unique_ptr<Module> runtime;
  if (Error error =
          loadFor(module, /*isHosted=*/false, onHidden).moveInto(runtime))
    return error;
  if (parts != RuntimeParts::All) {
    if (Error error = keepOnlyInlined(*runtime, parts == RuntimeParts::Inlined))
      return error;
    copyAttributes(module, *runtime);
    module.getOrInsertGlobal(kSharesStreamsSymbol, Type::getInt8Ty(context));
  } else if (module.getFunction(kEntrySymbol)) {
    module.getOrInsertFunction(kMainSymbol, Type::getInt32Ty(context));
  }
  if (parts != RuntimeParts::None &&
      Linker::linkModules(module, std::move(runtime), Linker::LinkOnlyNeeded))
    return createStringError("cannot link the runtime");

  if (GlobalVariable *flag = module.getNamedGlobal(kSharesStreamsSymbol)) {
    flag->setInitializer(ConstantInt::get(flag->getValueType(), sharesStreams));
    flag->setConstant(true);
  }
  for (GlobalValue &symbol : module.global_values())
    if (parts == RuntimeParts::All && !symbol.isDeclaration() &&
        symbol.getName().starts_with(kRuntimePrefix))
      symbol.setLinkage(GlobalValue::InternalLinkage);
  return Error::success();
}
