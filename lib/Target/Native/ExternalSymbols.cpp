//===- ExternalSymbols.cpp - A program's names, and C's -------------------===//

#include "Target/Native/ExternalSymbols.h"
#include "Analysis/HostedFeatures.h"
#include "Support/Symbols.h"
#include "dialect/Prev/Utils/CNames.h"

#include "mlir/Interfaces/FunctionInterfaces.h"
#include "llvm/IR/Module.h"
#include "llvm/Support/DynamicLibrary.h"

#include <gnu/lib-names.h>

using namespace mlir;
using namespace prev;

static bool isIn(const char *library, StringRef name) {
  return llvm::sys::DynamicLibrary::getPermanentLibrary(library)
      .getAddressOfSymbol(name.str().c_str());
}

/// The linker adds these to an executable; no shared library has them.
constexpr StringLiteral kLinkedFunctions[] = {"at_quick_exit", "atexit",
                                              "pthread_atfork"};

/// A declaration that comes from LLVM IR has no place, but its uses have.
static Location locate(FunctionOpInterface function) {
  auto place = function.getLoc()->findInstanceOf<FileLineColRange>();
  auto uses =
      place && place.getStartColumn() > 0
          ? std::nullopt
          : SymbolTable::getSymbolUses(function, function->getParentOp());
  return uses && !uses->empty() ? uses->begin()->getUser()->getLoc()
                                : function.getLoc();
}

LogicalResult prev::checkExternalFunctions(ModuleOp module) {
  bool hasOnlyC = isHosted(module);
  auto exists = [&](StringRef name) {
    return isIn(LIBC_SO, name) ||
           (hasOnlyC && (llvm::is_contained(kLinkedFunctions, name) ||
                         isIn(LIBM_SO, name) || isIn(LIBGCC_S_SO, name)));
  };
  LogicalResult result = success();
  for (auto function : module.getOps<FunctionOpInterface>()) {
    StringRef name = getCName(function);
    if (function.isExternal() && !name.starts_with(kRuntimePrefix) &&
        !name.starts_with("llvm.") &&
        !function.getName().starts_with(kHelperPrefix) && !exists(name))
      result = emitError(locate(function))
               << "'" << name << "' is called, but has no body and is "
               << (hasOnlyC ? "not in" : "in neither the runtime library nor")
               << " the C library"
               << (isIn(LIBM_SO, name) ? "; it is in libm, so add -lm" : "");
  }
  return result;
}

void prev::bindExternalSymbols(ModuleOp source, llvm::Module &translated) {
  for (llvm::GlobalValue &symbol : translated.global_values()) {
    if (symbol.hasLocalLinkage() && !symbol.getName().contains('.'))
      symbol.setName(qualifyName(symbol.getName(), "local"));
  }

  for (auto function : source.getOps<FunctionOpInterface>()) {
    StringRef name = getCName(function);
    llvm::Function *declared = translated.getFunction(function.getName());
    if (!function.isExternal() || !declared || name == function.getName())
      continue;
    if (llvm::GlobalValue *existing = translated.getNamedValue(name)) {
      declared->replaceAllUsesWith(existing);
      declared->eraseFromParent();
    } else {
      declared->setName(name);
    }
  }

  for (StringRef name : kFunctionsThatReturnTwice)
    if (llvm::Function *function = translated.getFunction(name))
      function->addFnAttr(llvm::Attribute::ReturnsTwice);
}
