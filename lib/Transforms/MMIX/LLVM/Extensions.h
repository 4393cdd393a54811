//===- Extensions.h - What stands above each narrow integer -----*- C++ -*-===//

#ifndef PREV_TRANSFORMS_MMIX_LLVM_EXTENSIONS_H
#define PREV_TRANSFORMS_MMIX_LLVM_EXTENSIONS_H

#include "llvm/ADT/EquivalenceClasses.h"
#include "llvm/IR/Instructions.h"

namespace llvm {
class BlockFrequencyInfo;
} // namespace llvm

namespace prev::mmix {

/// A set of the ways in which a register is known to hold a narrow integer.
using Forms = unsigned;
enum Form : Forms { Dirty = 0, WithZeros = 1, WithSign = 2, Either = 3 };

bool isNarrow(const llvm::Value *value);

/// Returns true if an instruction that takes or gives a narrow integer is to be
/// done on whole registers. Any other takes and gives them with zeros.
bool isWidened(const llvm::Instruction *instruction);

/// Chooses the form of each narrow value, so that few extensions run.
class Extensions {
public:
  Extensions(llvm::ArrayRef<llvm::Instruction *> order,
             const llvm::BlockFrequencyInfo &frequencies);

  /// Returns the forms that a value has as it is computed.
  Forms getForms(llvm::Value *value) const;
  /// Returns the form that suits most of the values that meet this one.
  Form getPreferred(llvm::Value *value) const;
  /// Returns the form in which an operand must be given.
  Form getNeeded(const llvm::Use &use) const;
  /// Returns the form of the constants of an instruction that needs none.
  Form getConstantForm(llvm::Instruction *user) const;
  /// Returns true if a value is needed in a clean form at least as often as it
  /// is computed.
  bool isOftenNeeded(llvm::Instruction *value) const;

private:
  uint64_t getFrequency(const llvm::Use &use) const;
  Forms getAccepted(const llvm::Use &use) const;
  Forms computeForms(llvm::Instruction *instruction) const;
  void choosePreferences();
  void computeAllForms();
  void computeNeeds();
  bool isWorthCleaning(llvm::PHINode *phi) const;

  llvm::ArrayRef<llvm::Instruction *> order;
  const llvm::BlockFrequencyInfo &frequencies;
  llvm::DenseSet<llvm::Value *> nonNegative;
  /// Shifts to the right of which only the bits that were there are used.
  llvm::DenseSet<llvm::Value *> carelessShifts;
  llvm::EquivalenceClasses<llvm::Value *> webs;
  llvm::DenseMap<llvm::Value *, double> votesForSign;
  llvm::DenseMap<llvm::Value *, Forms> forms;
  /// How often each value is needed in its preferred form, at most.
  llvm::DenseMap<llvm::Value *, uint64_t> needs;
  /// These take what comes, and the others have it extended on their edges.
  llvm::DenseSet<llvm::Value *> passivePhis;
};

} // namespace prev::mmix

#endif // PREV_TRANSFORMS_MMIX_LLVM_EXTENSIONS_H
