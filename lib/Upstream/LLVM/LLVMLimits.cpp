//===- LLVMLimits.cpp - Functions that are too large to optimise ----------===//

#include "Upstream/LLVM/LLVMLimits.h"
#include "Upstream/LLVM/LLVMAnalyses.h"

#include "llvm/Analysis/LoopInfo.h"
#include "llvm/IR/Dominators.h"
#include "llvm/IR/Module.h"
#include "llvm/Support/FormatVariadic.h"
#include "llvm/Transforms/Scalar/DCE.h"
#include "llvm/Transforms/Scalar/EarlyCSE.h"
#include "llvm/Transforms/Scalar/Reg2Mem.h"
#include "llvm/Transforms/Scalar/SROA.h"
#include "llvm/Transforms/Utils/CodeExtractor.h"

#include <map>

using namespace llvm;
using namespace prev;

/// A function with more loops than this spends little time in each.
constexpr size_t kMaxOutlinedLoops = 100;
/// Unrolling and vectorising make a function some times larger.
constexpr size_t kMaxGrowth = 8;

static unsigned getHeight(const Loop *loop) {
  unsigned inner = 0;
  for (const Loop *child : *loop)
    inner = std::max(inner, getHeight(child));
  return inner + 1;
}

/// A phi node is a move on each of its edges.
static size_t measure(const BasicBlock &block) {
  size_t size = block.size();
  for (const PHINode &phi : block.phis())
    size += std::max(phi.getNumIncomingValues(), 2U) - 2;
  return size;
}

static size_t measure(const Function &function) {
  size_t size = 0;
  for (const BasicBlock &block : function)
    size += measure(block);
  return size;
}

static bool isTooMuch(Function &function) {
  if (measure(function) > kMaxFunctionSize)
    return true;
  if (function.size() <= kMaxLoopDepth)
    return false;
  DominatorTree dominators(function);
  return any_of(LoopInfo(dominators),
                [](Loop *loop) { return getHeight(loop) > kMaxLoopDepth; });
}

/// Finds the outermost loops that are within the limits, and how deep each
/// goes.
static void findLoops(Loop *loop, std::multimap<int, Loop *> &byDepth) {
  size_t size = 0;
  unsigned height = getHeight(loop);
  for (BasicBlock *block : loop->blocks()) {
    size += measure(*block);
    if (size > kMaxFunctionSize)
      break;
  }
  if (size <= kMaxFunctionSize && height <= kMaxLoopDepth) {
    byDepth.emplace(-static_cast<int>(loop->getLoopDepth() + height), loop);
    return;
  }
  for (Loop *inner : *loop)
    findLoops(inner, byDepth);
}

/// What is left then runs once in a call, unless a loop is too large itself.
static void outlineLoops(Function &function) {
  if (function.callsFunctionThatReturnsTwice())
    return;
  DominatorTree dominators(function);
  LoopInfo loops(dominators);
  std::multimap<int, Loop *> byDepth;
  for (Loop *loop : loops)
    findLoops(loop, byDepth);
  CodeExtractorAnalysisCache cache(function);
  size_t count = 0;
  for (Loop *loop : make_second_range(byDepth)) {
    if (++count > kMaxOutlinedLoops)
      return;
    CodeExtractor extractor(loop->getBlocks(), nullptr, false, nullptr, nullptr,
                            nullptr, false, false, nullptr, "loop");
    if (Function *outlined = extractor.extractCodeRegion(cache))
      outlined->addFnAttr(Attribute::NoInline);
  }
}

static void exempt(Function &function, RemarkHandler remark) {
  function.addFnAttr(Attribute::OptimizeNone);
  function.addFnAttr(Attribute::NoInline);
  remark(function.getName(),
         formatv("this function is optimised less, as it has over {0} "
                 "instructions or loops nested over {1} deep",
                 kMaxFunctionSize, kMaxLoopDepth)
             .str());
}

void prev::limitFunctions(Module &module, LLVMAnalyses &analyses,
                          RemarkHandler remark) {
  FunctionPassManager quick;
  quick.addPass(SROAPass(SROAOptions::PreserveCFG));
  quick.addPass(EarlyCSEPass());
  quick.addPass(DCEPass());
  for (Function *function : to_vector(make_pointer_range(module))) {
    if (function->isDeclaration() || !isTooMuch(*function))
      continue;
    quick.run(*function, analyses.functions);
    if (isTooMuch(*function))
      outlineLoops(*function);
    analyses.functions.clear(*function, function->getName());
    if (isTooMuch(*function))
      exempt(*function, remark);
  }
}

void prev::limitCodeGenerator(Module &module, LLVMAnalyses &analyses,
                              RemarkHandler remark) {
  for (Function &function : module) {
    if (!function.hasOptNone() &&
        measure(function) > kMaxGrowth * kMaxFunctionSize)
      exempt(function, remark);
    // The register allocator spares no function, but is quick if no value lives
    // beyond its block.
    if (function.hasOptNone())
      analyses.functions.invalidate(
          function, RegToMemPass().run(function, analyses.functions));
  }
}
