//===- RunLLVMOptimizer.cpp - Run LLVM's optimiser, with MMIX's costs -----===//

#include "Support/LLVMAnalyses.h"
#include "Transforms/MMIX/LLVMBridge.h"
#include "prev/Transforms/MMIXPasses.h"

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

  explicit MMIXCosts(const llvm::DataLayout &layout)
      : TargetTransformInfoImplCRTPBase(layout) {}

  unsigned getNumberOfRegisters(unsigned) const override {
    return kMaxLocalRegisters;
  }
  bool isTypeLegal(llvm::Type *type) const override {
    return type->isIntegerTy(64) || type->isPointerTy();
  }
  bool hasDivRemOp(llvm::Type *, bool) const override { return true; }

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

  /// Registers are plenty, so instructions count first.
  bool isLSRCostLess(const TTI::LSRCost &a,
                     const TTI::LSRCost &b) const override {
    if (a.Insns != b.Insns)
      return a.Insns < b.Insns;
    return TargetTransformInfoImplCRTPBase::isLSRCostLess(a, b);
  }
};

} // namespace

static void optimize(llvm::Module &module) {
  using namespace llvm;
  PipelineTuningOptions tuning;
  tuning.LoopVectorization = false;
  tuning.LoopInterleaving = false;
  prev::LLVMAnalyses analyses;
  PassBuilder builder(nullptr, tuning, std::nullopt, &analyses.callbacks);
  prev::exemptDeepLoopNests(module);

  // There is no C library for the optimiser to recognise or to call.
  TargetLibraryInfoImpl library(module.getTargetTriple());
  library.disableAllFunctions();
  analyses.functions.registerPass(
      [&] { return TargetLibraryAnalysis(library); });
  analyses.functions.registerPass([] {
    return TargetIRAnalysis([](const Function &function) {
      return TargetTransformInfo(
          std::make_unique<MMIXCosts>(function.getDataLayout()));
    });
  });
  analyses.registerDefaults(builder);

  ModulePassManager passes =
      builder.buildPerModuleDefaultPipeline(OptimizationLevel::O3);
  // LLVM leaves these to a target's code generator.
  cantFail(builder.parsePassPipeline(
      passes, "function(loop(loop-reduce),early-cse,dce)"));
  passes.run(module, analyses.modules);
}

/// The formula for a loop's sums needs wider integers the higher its degree,
/// and instruction selection has only the plain operations on two words.
static bool isTooWide(const llvm::Instruction &instruction) {
  bool isPlain = !instruction.isIntDivRem() &&
                 !isa<llvm::IntrinsicInst, llvm::SwitchInst>(instruction);
  auto isTooWide = [&](const llvm::Value *value) {
    return value->getType()->getScalarSizeInBits() > (isPlain ? 128 : 64);
  };
  return isTooWide(&instruction) ||
         llvm::any_of(instruction.operand_values(), isTooWide);
}

namespace {

struct RunLLVMOptimizer
    : prev::mmix::impl::RunLLVMOptimizerPassBase<RunLLVMOptimizer> {
  void getDependentDialects(DialectRegistry &registry) const override {
    registerLLVMBridge(registry);
  }

  void runOnOperation() override {
    ModuleOp module = getOperation();
    llvm::LLVMContext llvmContext;
    std::unique_ptr<llvm::Module> translated =
        exportModule(module, llvmContext);
    if (!translated)
      return signalPassFailure();

    optimize(*translated);
    for (llvm::Function &function : *translated)
      if (llvm::any_of(llvm::instructions(function), isTooWide))
        return;
    OwningOpRef<ModuleOp> imported =
        importModule(std::move(translated), &getContext());
    if (!imported)
      return signalPassFailure();
    module.getBodyRegion().takeBody(imported->getBodyRegion());
  }
};

} // namespace
