//===- UnsoundPasses.cpp - Upstream passes that are known to be wrong -----===//

#include "Upstream/Upstream.h"

#include "llvm/ADT/StringSwitch.h"

using namespace llvm;

/// No pipeline of ours has these. docs/upstream.md has the same list.
StringRef prev::upstream::describeUnsoundness(StringRef passName) {
  return StringSwitch<StringRef>(passName)
      .Cases({"arith-int-range-narrowing", "arith-unsigned-when-equivalent",
              "int-range-optimizations"},
             "its analysis may never end on a recursive function")
      .Case("affine-loop-fusion",
            "it may crash, break a dependence or leave invalid IR")
      .Case("affine-loop-tile",
            "it may tile a nest whose dependences forbid that")
      .Case("affine-loop-unroll",
            "it may be wrong for a loop that carries values or does not run")
      .Case("affine-super-vectorize",
            "it may write past the end of a loop, or leave invalid IR")
      .Case(
          "convert-vector-to-scf",
          "with full-unroll, it may crash on a read that is then inserted into")
      .Cases({"expand-strided-metadata", "fold-memref-alias-ops"},
             "it may crash on a view that has steps and drops a dimension")
      .Case("flatten-memref", "it may crash, or lose the sizes of a memref")
      .Case("normalize-memrefs", "it may leave a cast between two ranks")
      .Case("scf-for-loop-peeling",
            "it is wrong on overflow, and for a loop that is not over 'index'")
      .Case("remove-dead-values", "it may leave a call with a null operand")
      .Case("scf-for-loop-range-folding",
            "it is wrong for a factor that is not positive, and on overflow")
      .Default("");
}
