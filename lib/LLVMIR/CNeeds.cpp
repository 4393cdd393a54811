//===- CNeeds.cpp - What a module asks of the C library -------------------===//

#include "LLVMIR/CNeeds.h"
#include "LLVMIR/CLibrary.h"
#include "LLVMIR/Rewrites.h"
#include "Support/Outcome.h"
#include "Support/Symbols.h"
#include "dialect/Prev/Utils/CNames.h"
#include "prev/Dialect/PrevOps.h"

#include "mlir/Dialect/LLVMIR/LLVMDialect.h"

using namespace mlir;
using namespace prev;

/// Returns the names of the functions for doubles.
static SmallVector<StringRef, 2> getMathStems(Operation *op) {
  StringRef name = op->getName().getStringRef();
  if (isa<LLVM::FRemOp>(op))
    return {"fmod"};
  if (name == "math.sincos")
    return {"sin", "cos"};
  if (name == "math.powf" || name == "math.fpowi")
    return {"pow"};
  bool isCall =
      name.consume_front("math.")
          ? (isMathFunction(name) && name != "fma" && name != "round") ||
                llvm::is_contained({"acosh", "asinh", "atanh", "cbrt", "erf",
                                    "erfc", "expm1", "log1p"},
                                   name)
          : name.consume_front("llvm.intr.") && isMathFunction(name);
  return SmallVector<StringRef, 2>(isCall, name);
}

SmallVector<StringRef, 2> prev::getMathFunctions(Operation *op) {
  Type type =
      op->getNumOperands() ? getElementTypeOrSelf(op->getOperand(0)) : Type();
  if (!isa_and_present<Float32Type, Float64Type>(type))
    return {};
  SmallVector<StringRef, 2> names = getMathStems(op);
  if (type.isF32() && op->getName().getStringRef() != "math.fpowi")
    for (StringRef &name : names)
      name = StringAttr::get(op->getContext(), name + "f");
  return names;
}

StringRef prev::getNeededCName(Operation *op) {
  if (auto function = dyn_cast<FunctionOpInterface>(op)) {
    StringRef name = getCName(function);
    bool isOurs =
        name.starts_with(kRuntimePrefix) && !name.starts_with(kHostedPrefix);
    return function.isExternal() && !isOurs && !name.starts_with("llvm.") ? name
                                                                          : "";
  }
  if (isa<ThrowOp>(op))
    return kThrowSymbol;
  if (auto list = dyn_cast<LLVM::GlobalDtorsOp>(op))
    return list.getDtors().empty() ? "" : "atexit";
  if (isa<LLVM::PowIOp>(op))
    return getElementTypeOrSelf(op->getOperand(0)).isF32() ? "powf" : "pow";
  if (auto data = dyn_cast<DataOp>(op))
    return data.getContents() ? "" : data.getSymName();
  if (auto global = dyn_cast<LLVM::GlobalOp>(op))
    return !global.getValue() && !global.getInitializerBlock() &&
                   global.getLinkage() == LLVM::Linkage::External
               ? global.getSymName()
               : "";
  return "";
}

/// Upstream's lowerings declare these, with pointers where a source language
/// would have words.
static bool hasStandIn(Operation *declaration) {
  auto function = dyn_cast<LLVM::LLVMFuncOp>(declaration);
  if (!function || getCName(function) != function.getName())
    return false;
  LLVM::LLVMFunctionType type = function.getFunctionType();
  StringRef name = function.getName();
  if (name == "malloc")
    return isa<LLVM::LLVMPointerType>(type.getReturnType());
  return llvm::is_contained(llvm::make_first_range(kStandIns), name) &&
         isa<LLVM::LLVMVoidType>(type.getReturnType()) &&
         llvm::all_of(type.getParams(), llvm::IsaPred<LLVM::LLVMPointerType>);
}

static bool mayPrintFloat(Operation *op) {
  auto call = dyn_cast<LLVM::CallOp>(op);
  return call && (call.getVarCalleeType() || !call.getCallee()) &&
         llvm::any_of(call.getOperandTypes(), llvm::IsaPred<FloatType>);
}

CNeeds::CNeeds(ModuleOp module) {
  DenseMap<StringAttr, Operation *> declarations;
  for (Operation &op : module.getOps())
    if (isa<SymbolOpInterface>(op) && !getNeededCName(&op).empty())
      declarations[SymbolTable::getSymbolName(&op)] = &op;

  // Only a program that starts as C's do has C's `abort`.
  bool isHosted = module.lookupSymbol(kHostedStartSymbol);
  bool needsLibrary = false;
  auto add = [&](StringRef name, Operation *needed, Operation *user) {
    if (name.empty() || (name == "abort" && !isHosted && hasStandIn(needed)))
      return;
    needsLibrary |= !hasStandIn(needed);
    if (names.insert(name))
      users.push_back(user);
  };
  module.walk<WalkOrder::PreOrder>([&](Operation *op) {
    printsFloats |= mayPrintFloat(op);
    if (isa<ThrowOp, LLVM::GlobalDtorsOp, LLVM::PowIOp>(op))
      add(getNeededCName(op), op, op);
    for (StringRef name : getMathFunctions(op))
      add(name, op, op);
    if (!declarations.empty() &&
        isa<SymbolUserOpInterface, CallOpInterface>(op))
      for (NamedAttribute attribute : op->getAttrDictionary())
        if (auto symbol = dyn_cast<FlatSymbolRefAttr>(attribute.getValue()))
          if (Operation *declared = declarations.lookup(symbol.getAttr()))
            add(getNeededCName(declared), declared, op);
  });
  if (!needsLibrary) {
    names.clear();
    users.clear();
  }
}

/// Returns what a function of C needs that only a system has, if that is known.
static StringRef describeSystemNeed(StringRef name) {
  auto startsWithAny = [&](std::initializer_list<StringRef> prefixes) {
    return llvm::any_of(
        prefixes, [&](StringRef prefix) { return name.starts_with(prefix); });
  };
  if (startsWithAny({"pthread_", "thrd_", "mtx_", "sem_"}))
    return "threads";
  if (startsWithAny({"alarm", "kill", "pause", "raise", "sig"}))
    return "signals";
  if (startsWithAny({"dup", "exec", "fork", "getpid", "getppid", "pipe",
                     "popen", "setpgid", "system", "vfork", "wait"}))
    return "processes";
  return "";
}

/// Accesses pack the elements of such a vector, and initial contents would not.
static bool hasOddVector(Type type) {
  if (auto array = dyn_cast<LLVM::LLVMArrayType>(type))
    return hasOddVector(array.getElementType());
  if (auto record = dyn_cast<LLVM::LLVMStructType>(type))
    return llvm::any_of(record.getBody(), hasOddVector);
  auto vector = dyn_cast<VectorType>(type);
  return vector && vector.getElementType().isInteger() &&
         (vector.getElementTypeBitWidth() < 8 ||
          !llvm::isPowerOf2_32(vector.getElementTypeBitWidth()));
}

/// Returns what an op is, if only native code can have it.
static StringRef describeIfNativeOnly(Operation *op, const CNeeds &needs,
                                      const DenseSet<StringRef> &oddGlobals) {
  if (isa<LLVM::InvokeOp>(op))
    return "LLVM's exceptions";
  if (isa<LLVM::InlineAsmOp>(op))
    return "inline assembly";
  if (auto address = dyn_cast<LLVM::AddressOfOp>(op);
      address && oddGlobals.contains(address.getGlobalName()))
    return "a global vector whose elements are not 1, 2, 4, 8 or 16 bytes long";
  auto call = dyn_cast<LLVM::CallOp>(op);
  auto isLong = llvm::IsaPred<Float80Type, Float128Type>;
  if (call && call.getCallee() && needs.names.contains(*call.getCallee()) &&
      (llvm::any_of(op->getOperandTypes(), isLong) ||
       llvm::any_of(op->getResultTypes(), isLong)))
    return "a call of the C library with a float of more than 64 bits";
  return "";
}

LogicalResult prev::checkCNeeds(ModuleOp module, StringRef target) {
  CNeeds needs(module);
  for (auto [name, user] : llvm::zip_equal(needs.names, needs.users)) {
    if (isInCLibrary(name))
      continue;
    StringRef lack = describeSystemNeed(name);
    if (!lack.empty())
      return user->emitError()
             << target << " has no " << lack << ", and so no '" << name << "'"
             << kNativeOnlyAdvice;
    return user->emitError("'")
           << name
           << "' is used, but is neither defined nor in the C library of "
           << target << kNativeOnlyAdvice;
  }
  DenseSet<StringRef> oddGlobals;
  for (auto global : module.getOps<LLVM::GlobalOp>())
    if (hasOddVector(global.getType()))
      oddGlobals.insert(global.getSymName());
  WalkResult result = module.walk([&](Operation *op) -> WalkResult {
    StringRef what = describeIfNativeOnly(op, needs, oddGlobals);
    if (what.empty())
      return success();
    return LogicalResult(op->emitError() << target << " cannot run " << what
                                         << kNativeOnlyAdvice);
  });
  return failure(result.wasInterrupted());
}
