//===- MemoryClasses.h - Which objects are only used whole ------*- C++ -*-===//

#ifndef PREV_LLVMIR_MEMORYCLASSES_H
#define PREV_LLVMIR_MEMORYCLASSES_H

#include "llvm/IR/IntrinsicInst.h"
#include "llvm/IR/Module.h"

namespace prev {

/// On a function whose results are new objects, or which takes them back.
inline constexpr llvm::StringLiteral kAllocatorMark = "prev-allocator";

/// Returns true for a call of a trap whose argument is the address of two
/// cells.
bool takesTrapBlock(const llvm::CallBase &call);

/// Calls `visit` with each number and address in a constant, and its offset.
/// Parts that are all zero or undefined are left out.
void forEachLeaf(llvm::Constant *constant, const llvm::DataLayout &layout,
                 llvm::function_ref<void(llvm::Constant *, uint64_t)> visit,
                 uint64_t offset = 0);

/// Sorts the values of a whole program into classes, so that two addresses of
/// one object are in one class, even if they have been integers on their way
/// (Steensgaard's method).
class MemoryClasses {
public:
  explicit MemoryClasses(llvm::Module &module);

  /// Returns true if the objects that `pointer` may point to are accessed only
  /// in aligned cells of one size. No program can tell their byte order.
  bool isUniform(llvm::Value *pointer);
  /// Returns how well each address in the class of `pointer` is aligned.
  llvm::Align getAlignment(llvm::Value *pointer);
  /// Returns a symbol outside the module that reads or writes numbers in memory
  /// that is not uniform, or nothing if there is none.
  llvm::StringRef findSharedInParts();

private:
  using Id = unsigned;
  struct Class {
    Id parent;
    /// The class of what is stored in the objects, or 0 if nothing is yet.
    Id contents = 0;
    /// Each value in the class is a multiple of this, unless `contents` of a
    /// class that is not uniform.
    uint64_t granule = 16;
    /// A bit for each size of access. One that is no power of two has several.
    uint64_t sizes = 0;
    /// The same, for the accesses that are not known to be aligned.
    uint64_t looseSizes = 0;
    /// Each block that is filled or copied is a multiple of this long.
    uint64_t blockGranule = 16;
    /// And starts at a multiple of this, or of `granule`.
    uint64_t blockAlignment = 16;
    bool hasObjects = false;
  };

  Id create();
  Id find(Id id);
  Class &at(Id id) { return classes[find(id)]; }
  Id classify(llvm::Value *value);
  Id getContents(Id id);
  void unite(Id a, Id b);
  void limit(Id id, uint64_t granule);
  void access(Id id, llvm::Type *type, llvm::Align alignment);
  bool isUniform(Id id);

  void visit(llvm::GlobalVariable &global);
  void visit(llvm::Function &function);
  void visit(llvm::Instruction &instruction);
  void visitOperator(llvm::User &user, Id result);
  void visitCall(llvm::CallBase &call);
  void visitForeign(llvm::CallBase &call, llvm::StringRef name);
  void visitTrap(llvm::CallBase &call);
  void visitBlock(llvm::MemIntrinsic &block);
  Id getResults(llvm::Function *function);
  Id getSharedParameter(unsigned index);
  void followAddresses();
  void finish();

  const llvm::DataLayout &layout;
  std::vector<Class> classes;
  llvm::DenseMap<llvm::Value *, Id> values;
  llvm::DenseMap<llvm::Function *, Id> results;
  /// Those of all the functions that may be called through a pointer.
  llvm::SmallVector<Id> sharedParameters;
  /// What the allocator works on.
  Id heap = 0;
  /// What each symbol outside the module can reach.
  llvm::SmallVector<std::pair<Id, llvm::StringRef>> shared;
  /// The first leads to the second in a way that matters only for an address.
  llvm::SmallVector<std::pair<Id, Id>> leaks;
  /// The operands of the tests for equal numbers.
  llvm::SmallVector<std::pair<Id, Id>> equalities;
  /// The addresses that become numbers, and the numbers that become addresses.
  llvm::SmallVector<Id> exposed, forged;
};

} // namespace prev

#endif // PREV_LLVMIR_MEMORYCLASSES_H
