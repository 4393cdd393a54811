//===- CLibrary.cpp - The C library, as IR to interpret -------------------===//

#include "Interpreter/CLibrary.h"
#include "Analysis/Constructors.h"
#include "LLVMIR/Bridge.h"
#include "LLVMIR/CLibrary.h"
#include "LLVMIR/CNeeds.h"
#include "LLVMIR/Rewrites.h"
#include "Support/Symbols.h"
#include "prev/Interpreter/Semantics.h"

#include "mlir/Dialect/LLVMIR/LLVMDialect.h"
#include "llvm/IR/Module.h"

using namespace mlir;
using namespace prev;

/// The program's context may be running passes, and cannot load dialects then.
static MLIRContext *getLibraryContext() {
  static MLIRContext *context = [] {
    DialectRegistry registry;
    registerLLVMBridge(registry);
    interp::registerSemantics(registry);
    auto *made = new MLIRContext(registry, MLIRContext::Threading::DISABLED);
    made->loadAllAvailableDialects();
    return made;
  }();
  return context;
}

ModuleOp interp::loadCLibrary(ModuleOp program) {
  CNeeds needs(program);
  if (auto main = program.lookupSymbol<FunctionOpInterface>(kMainSymbol);
      main && takesArguments(main) && !program.lookupSymbol(kEntrySymbol) &&
      !program.lookupSymbol(kStartSymbol))
    needs.names.insert_range(
        ArrayRef<StringRef>{kArgumentCountSymbol, kArgumentsSymbol});
  if (needs.names.empty())
    return nullptr;
  needs.names.insert("exit");
  SmallVector<StringRef> names = needs.names.takeVector();
  llvm::sort(names);

  // A check runs one program again after each pass.
  static std::string lastKey;
  static ModuleOp last;
  llvm::Triple target = getStatedTarget(program);
  std::string key =
      llvm::join(names, " ") + (needs.printsFloats ? "." : " ") + target.str();
  if (key == lastKey)
    return last;
  if (last)
    last.erase();
  llvm::LLVMContext context;
  last = importModule(extractFromCLibrary(names, VaList(target),
                                          needs.printsFloats, context),
                      getLibraryContext())
             .release();
  lastKey = key;
  return last;
}
