//===- Profiles.cpp - Lets LLVM's optimiser use counts --------------------===//

#include "Upstream/LLVM/Profiles.h"

#include "llvm/Analysis/BlockFrequencyInfo.h"
#include "llvm/Analysis/BranchProbabilityInfo.h"
#include "llvm/Analysis/LoopInfo.h"
#include "llvm/IR/Dominators.h"
#include "llvm/IR/Module.h"
#include "llvm/ProfileData/ProfileCommon.h"

using namespace llvm;

void prev::summariseProfile(Module &module) {
  auto isCounted = [](Function &function) {
    return !function.isDeclaration() && function.getEntryCount();
  };
  if (module.getProfileSummary(/*IsCS=*/false) || none_of(module, isCounted))
    return;
  InstrProfSummaryBuilder summary(ProfileSummaryBuilder::DefaultCutoffs);
  for (Function &function : make_filter_range(module, isCounted)) {
    DominatorTree dominators(function);
    LoopInfo loops(dominators);
    BranchProbabilityInfo branches(function, loops);
    BlockFrequencyInfo frequencies(function, branches, loops);
    std::vector<uint64_t> counts;
    for (BasicBlock &block : function)
      counts.push_back(frequencies.getBlockProfileCount(&block).value_or(0));
    summary.addRecord(InstrProfRecord(std::move(counts)));
  }
  module.setProfileSummary(summary.getSummary()->getMD(module.getContext()),
                           ProfileSummary::PSK_Instr);
}
