//===- LLVMAnalyses.cpp - What LLVM's passes need around them -------------===//

#include "Upstream/LLVM/LLVMAnalyses.h"

using namespace llvm;

namespace {

struct RunningPass : PrettyStackTraceEntry {
  explicit RunningPass(StringRef name) : name(name) {}

  void print(raw_ostream &os) const override {
    os << "while running LLVM's pass '" << name << "'";
  }

  StringRef name;
};

} // namespace

prev::LLVMAnalyses::LLVMAnalyses() {
  skipExempt.registerCallbacks(callbacks);
  callbacks.registerBeforeNonSkippedPassCallback(
      [this](StringRef name, const Any &) {
        running.push_back(std::make_unique<RunningPass>(name));
      });
  auto leave = [this](auto &&...) { running.pop_back(); };
  callbacks.registerAfterPassCallback(leave);
  callbacks.registerAfterPassInvalidatedCallback(leave);
}
