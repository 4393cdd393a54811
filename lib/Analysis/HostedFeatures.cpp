//===- HostedFeatures.cpp - What only a C library gives -------------------===//

#include "Analysis/HostedFeatures.h"
#include "Analysis/Constructors.h"
#include "Support/Outcome.h"
#include "Support/Symbols.h"
#include "prev/Dialect/PrevOps.h"

#include "mlir/Interfaces/FunctionInterfaces.h"
#include "llvm/ADT/StringSwitch.h"

using namespace mlir;
using namespace prev;

bool prev::isHosted(ModuleOp module) {
  return llvm::any_of(module.getOps<FunctionOpInterface>(), [](auto function) {
    return function.getName().starts_with(kHostedPrefix);
  });
}

constexpr StringLiteral kStartNeed =
    "C library, with which this program starts";

static std::string describeCName(StringRef name) {
  return ("C library, and so no '" + name + "'").str();
}

/// Returns what a function of the hosted runtime stands for in the source.
static std::string describeService(StringRef name) {
  return llvm::StringSwitch<std::string>(name)
      .Cases({kAttemptSymbol, kAttemptAnywhereSymbol, kThrowSymbol},
             "exceptions")
      .Cases({kArgumentCountSymbol, kArgumentsSymbol}, "arguments for 'main'")
      .Case(kDivisionFaultSymbol, "SIGFPE, which this division may raise")
      .Case(kZeroedMallocSymbol, describeCName("malloc"))
      .Default(kStartNeed.str());
}

/// Returns nothing if the op needs nothing.
static std::string describeNeed(Operation *op, SymbolTable &symbols) {
  if (isa<TryOp, ThrowOp>(op))
    return "exceptions";
  if (auto address = dyn_cast<DataAddressOp>(op))
    return symbols.lookup<DataOp>(address.getSymbol()).getContents()
               ? ""
               : describeCName(address.getSymbol());

  StringRef name;
  if (auto address = dyn_cast<FunctionAddressOp>(op)) {
    name = address.getSymbol();
    if (!name.starts_with(kRuntimePrefix) &&
        symbols.lookup<FunctionOpInterface>(name).isExternal())
      return describeCName(name);
  } else if (auto call = dyn_cast<CallOpInterface>(op)) {
    if (auto callee = dyn_cast<SymbolRefAttr>(call.getCallableForCallee()))
      name = callee.getLeafReference();
  }
  return name.starts_with(kHostedPrefix) ? describeService(name) : "";
}

LogicalResult prev::refuseHostedFeatures(ModuleOp module, StringRef target) {
  if (Operation *destructor = findDestructor(module))
    return destructor->emitError()
           << target << " has no destructors" << kNativeOnlyAdvice;
  SymbolTable symbols(module);
  Operation *user = nullptr;
  std::string need;
  module.walk<WalkOrder::PreOrder>([&](Operation *op) {
    if (std::string own = describeNeed(op, symbols); !own.empty())
      std::tie(user, need) = std::pair(op, own);
    // The start says least, but may be all that optimisation has left.
    return WalkResult(success(!user || need == kStartNeed));
  });
  if (!user)
    return success();
  return user->emitError() << target << " has no " << need << kNativeOnlyAdvice;
}
