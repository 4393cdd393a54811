//===- RunLLVMOptimizer.cpp - Run LLVM's optimiser, with MMIX's costs -----===//

#include "LLVMIR/Bridge.h"
#include "LLVMIR/Rewrites.h"
#include "Support/Symbols.h"
#include "Transforms/MMIX/LLVMRewrites.h"
#include "Upstream/LLVM/LLVMAnalyses.h"
#include "Upstream/LLVM/LLVMLimits.h"
#include "dialect/Prev/Utils/Remarks.h"
#include "prev/Transforms/MMIXPasses.h"

#include "llvm/Analysis/BlockFrequencyInfo.h"
#include "llvm/Analysis/BranchProbabilityInfo.h"
#include "llvm/Analysis/TargetLibraryInfo.h"
#include "llvm/Analysis/TargetTransformInfoImpl.h"
#include "llvm/IR/InstIterator.h"

namespace prev::mmix {
#define GEN_PASS_DEF_RUNLLVMOPTIMIZERPASS
#include "prev/Transforms/MMIXPasses.h.inc"
} // namespace prev::mmix

using namespace mlir;
using namespace prev::mmix;

namespace {

/// What LLVM's passes need to know of a machine that LLVM does not have.
class MMIXCosts final
    : public llvm::TargetTransformInfoImplCRTPBase<MMIXCosts> {
public:
  using TTI = llvm::TargetTransformInfo;

  MMIXCosts(const llvm::DataLayout &layout, bool unrolls)
      : TargetTransformInfoImplCRTPBase(layout), unrolls(unrolls) {}

  unsigned getNumberOfRegisters(unsigned) const override {
    return kMaxLocalRegisters;
  }
  bool isTypeLegal(llvm::Type *type) const override {
    return type->isIntegerTy(64) || type->isPointerTy();
  }
  bool hasDivRemOp(llvm::Type *, bool) const override { return true; }

  /// With no cache to overflow, longer code costs nothing.
  unsigned getInliningThresholdMultiplier() const override { return 3; }

  // A constant that is no immediate is in a global register, and as cheap.
  bool isLegalAddImmediate(int64_t) const override { return true; }
  bool isLegalICmpImmediate(int64_t) const override { return true; }

  /// An address is the sum of a register and a register or a constant.
  bool isLegalAddressingMode(llvm::Type *, llvm::GlobalValue *global,
                             int64_t offset, bool hasBase, int64_t scale,
                             unsigned, llvm::Instruction * = nullptr,
                             int64_t = 0) const override {
    return (scale == 0 || scale == 1) &&
           scale + hasBase + (global || offset != 0) <= 2;
  }

  /// With no cache to overflow, unrolling costs only a few oops before the
  /// loop, and saves most of the counting and branching inside it.
  void
  getUnrollingPreferences(llvm::Loop *loop, llvm::ScalarEvolution &,
                          TTI::UnrollingPreferences &preferences,
                          llvm::OptimizationRemarkEmitter *) const override {
    auto calls = [](const llvm::BasicBlock *block) {
      return llvm::any_of(*block, [](const llvm::Instruction &instruction) {
        return isa<llvm::CallInst>(instruction) &&
               !isa<llvm::IntrinsicInst>(instruction);
      });
    };
    if (!unrolls)
      return;
    preferences.Threshold = 800;
    preferences.UpperBound = true;
    if (!loop->isInnermost() || llvm::any_of(loop->blocks(), calls))
      return;
    preferences.Partial = preferences.Runtime = true;
    preferences.PartialThreshold = 128;
    preferences.MaxCount = 8;
    // A loop whose count is not known may have only a few turns, so the
    // counting must be much of its cost.
    constexpr size_t kMaxTinyLoop = 16;
    bool isTiny =
        loop->getNumBlocks() == 1 && loop->getHeader()->size() <= kMaxTinyLoop;
    preferences.DefaultUnrollRuntimeCount = isTiny ? 4 : 2;
  }

  /// Registers are plenty, so instructions count first.
  bool isLSRCostLess(const TTI::LSRCost &a,
                     const TTI::LSRCost &b) const override {
    if (a.Insns != b.Insns)
      return a.Insns < b.Insns;
    return TargetTransformInfoImplCRTPBase::isLSRCostLess(a, b);
  }

private:
  bool unrolls;
};

struct WidenIntegers : llvm::PassInfoMixin<WidenIntegers> {
  /// It is quick enough for a function that is too large for the others.
  static bool isRequired() { return true; }

  llvm::PreservedAnalyses run(llvm::Function &function,
                              llvm::FunctionAnalysisManager &analyses) {
    widenIntegers(function,
                  analyses.getResult<llvm::BlockFrequencyAnalysis>(function));
    return llvm::PreservedAnalyses::none();
  }
};

} // namespace

/// The runtime's loops are short, or are unrolled as they stand. The program
/// itself may have been inlined into the start-up code.
static bool isRuntime(const llvm::Function &function) {
  StringRef name = function.getName();
  return name.starts_with(prev::kRuntimePrefix) && name != prev::kStartSymbol &&
         name != prev::kEntrySymbol;
}

/// Returns the helpers that only instruction selection may come to call. Clang
/// has optimised them, and doing so again would be much of a short compilation.
static SmallVector<llvm::Function *> findIdleHelpers(llvm::Module &module) {
  SmallVector<llvm::Function *> helpers;
  for (StringRef name : {prev::kMemsetSymbol, prev::kMemmoveSymbol})
    if (llvm::Function *helper = module.getFunction(name);
        helper && helper->use_empty() && !helper->isDiscardableIfUnused() &&
        !helper->hasOptNone())
      helpers.push_back(helper);
  return helpers;
}

static void optimize(llvm::Module &module, bool unrolls,
                     prev::RemarkHandler remark) {
  using namespace llvm;
  PipelineTuningOptions tuning;
  tuning.LoopVectorization = false;
  tuning.LoopInterleaving = false;
  prev::LLVMAnalyses analyses;
  PassBuilder builder(nullptr, tuning, std::nullopt, &analyses.callbacks);
  prev::limitInlining(module, analyses);
  // LLVM would count on 16 for a large global, and the back end gives 8.
  for (GlobalVariable &global : module.globals())
    if (!global.getAlign())
      global.setAlignment(Align(8));

  // The C library is a part of the program by now, and is optimised with it.
  // The runtime fills memory an octa at a time.
  TargetLibraryInfoImpl library(module.getTargetTriple());
  library.disableAllFunctions();
  library.setAvailable(LibFunc_memset);
  if (Function *fill = module.getFunction(prev::kMemsetSymbol))
    fill->addFnAttr("no-builtins");
  analyses.functions.registerPass(
      [&] { return TargetLibraryAnalysis(library); });
  analyses.functions.registerPass([=] {
    return TargetIRAnalysis([=](const Function &function) {
      return TargetTransformInfo(std::make_unique<MMIXCosts>(
          function.getDataLayout(), unrolls && !isRuntime(function)));
    });
  });
  analyses.registerDefaults(builder);
  prev::limitFunctions(module, analyses, remark);

  ModulePassManager passes =
      builder.buildPerModuleDefaultPipeline(OptimizationLevel::O3);
  // LLVM leaves these to a target's code generator.
  cantFail(builder.parsePassPipeline(passes, "function(loop(loop-reduce))"));
  passes.addPass(createModuleToFunctionPassAdaptor(WidenIntegers()));
  cantFail(builder.parsePassPipeline(passes, "function(early-cse,dce)"));
  SmallVector<Function *> helpers = findIdleHelpers(module);
  for (Function *helper : helpers)
    helper->addFnAttr(llvm::Attribute::OptimizeNone);
  passes.run(module, analyses.modules);
  for (Function *helper : helpers)
    helper->removeFnAttr(llvm::Attribute::OptimizeNone);
  // A pointer may have turned out to be to a function of another type.
  prev::adaptCalls(module, prev::VaList(module.getTargetTriple()));

  for (Function &function : module) {
    if (function.isDeclaration())
      continue;
    if (!function.hasOptNone()) {
      splitConditions(function);
      if (!isRuntime(function))
        cacheReciprocals(function);
      analyses.functions.invalidate(function, PreservedAnalyses::none());
    }
    guessBranches(
        function,
        analyses.functions.getResult<BranchProbabilityAnalysis>(function));
  }
}

namespace {

struct RunLLVMOptimizer
    : prev::mmix::impl::RunLLVMOptimizerPassBase<RunLLVMOptimizer> {
  using Base::Base;

  void getDependentDialects(DialectRegistry &registry) const override {
    prev::registerLLVMBridge(registry);
  }

  void runOnOperation() override {
    ModuleOp module = getOperation();
    auto remark = [&](StringRef function, StringRef text) {
      prev::remarkOnFunction(module, function, text);
    };
    if (failed(prev::rewriteAsLLVMIR(module, [&](llvm::Module &program) {
          optimize(program, unroll, remark);
        })))
      signalPassFailure();
  }
};

} // namespace
