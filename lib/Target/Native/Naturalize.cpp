//===- Naturalize.cpp - Run IR that is for another machine ----------------===//

#include "Target/Native/Naturalize.h"
#include "LLVMIR/Instructions.h"
#include "LLVMIR/Rewrites.h"
#include "Support/Symbols.h"

using namespace llvm;
using namespace prev;

/// Returns what the two machines disagree on in a use of a C function, if any.
static StringRef findDisagreement(Function &function, bool hasOtherOrder) {
  StringRef name = function.getName();
  if (!function.isDeclaration() || function.isIntrinsic() ||
      function.use_empty() || name.starts_with(kRuntimePrefix))
    return "";
  name.consume_front("__isoc99_");
  if (name.starts_with('v') &&
      (name.ends_with("printf") || name.ends_with("scanf")))
    return "a 'va_list'";
  auto isComposite = [](Type *type) {
    return type->isAggregateType() || type->isVectorTy() || type->isFP128Ty() ||
           type->isPPC_FP128Ty();
  };
  FunctionType *type = function.getFunctionType();
  if (any_of(type->subtypes(), isComposite) || function.hasStructRetAttr())
    return "how a struct or a long float is passed";
  if (function.hasAddressTaken() &&
      (function.isVarArg() ||
       (hasOtherOrder && any_of(type->params(), IsaPred<PointerType>))))
    return "a call through a pointer";
  return "";
}

static Error adapt(Module &module, const Triple &madeFor) {
  bool hasOtherOrder = module.getDataLayout().isBigEndian() !=
                       (endianness::native == endianness::big);
  for (Function &function : module)
    if (StringRef matter = findDisagreement(function, hasOtherOrder);
        !matter.empty())
      return createStringError("this module is for another machine, and "
                               "disagrees with this one's '" +
                               function.getName() + "' on " + matter);
  if (hasOtherOrder &&
      any_of(collect(module), IsaPred<AtomicCmpXchgInst, AtomicRMWInst>))
    return createStringError(
        "this module updates memory atomically in the other byte order");

  if (any_of(module, [](Function &function) {
        return function.isVarArg() && !function.isDeclaration();
      })) {
    VaList list(madeFor);
    expandVariadicFunctions(module, list);
    adaptCalls(module, list);
  }
  if (hasOtherOrder)
    scalarizeVectors(module);
  return convertByteOrder(module, endianness::native, kEntrySymbol);
}

Error prev::naturalize(Module &module, const Triple &madeFor) {
  if (Error error = adapt(module, madeFor))
    return createStringError(toString(std::move(error)) +
                             "; use --target=mmix");
  return Error::success();
}
