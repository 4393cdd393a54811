//===- Passes.td - Passes that may be switched off ---------*- tablegen -*-===//

#ifndef PREV_TRANSFORMS_OPTIMIZE_PASSES_TD
#define PREV_TRANSFORMS_OPTIMIZE_PASSES_TD

include "mlir/Pass/PassBase.td"

def BoundedCSEPass : Pass<"prev-bounded-cse"> {
  let summary = "Eliminate common subexpressions, where that is quick";
  let description = [{
    Upstream's `cse` takes time quadratic in the loads of a block. This runs it
    unless some block has more than a thousand.
  }];
}

def SplitRecordsPass : Pass<"prev-split-records", "::mlir::ModuleOp"> {
  let summary = "Split records that do not escape into their fields";
  let description = [{
    Replaces a variable or private global that holds records, and whose address
    does not escape, with one for each field that is used. An array of records
    becomes an array for each field: `a[i].x` becomes `a.x[i]`. An object with a
    union in it stays whole.
  }];
}

def PromoteScalarsPass : Pass<"prev-promote-scalars"> {
  let summary = "Turn scalar variables into SSA values";
  let description = [{
    Removes each scalar `prev.var` that is only loaded and stored. Where an
    `scf.if`, `scf.index_switch`, `scf.while` or `scf.for` assigns a variable
    that is read later, the op is given a result that carries it. Upstream's
    `mem2reg` does not promote across regions.
  }];
  let dependentDialects = ["::mlir::arith::ArithDialect"];
}

def RaiseCountedLoopsPass : Pass<"prev-raise-counted-loops"> {
  let summary = "Turn loops with a counter into `scf.for`";
  let description = [{
    Raises an `scf.while` that compares a counter with an invariant bound, and
    steps the counter toward it by a constant. The counter keeps its exact
    value after the loop.

    Integers wrap, so `while i <= n` does not end if `n` is the greatest one.
    Where the pass cannot rule that out, it puts the `scf.for` inside an
    `scf.while`, which goes round again only if the counter has wrapped.
  }];
  let dependentDialects = ["::mlir::arith::ArithDialect"];
}

def HeapToStackPass : Pass<"prev-heap-to-stack"> {
  let summary = "Make variables of heap objects that do not escape";
  let description = [{
    An object whose address is only accessed and freed becomes a `prev.var`,
    which later passes can split and promote. A function gains at most 1 KiB,
    or 64 bytes if it calls others.
    Run `prev-promote-scalars` first, so that the address is in no variable.
  }];
}

def InlineRecursionPass : Pass<"prev-inline-recursion"> {
  let summary = "Inline branching recursive functions into themselves";
  let description = [{
    Most calls of a function that calls itself twice, or in a loop, are near the
    leaves. Up to three levels of them are replaced with copies of the body. A
    function that still has variables in memory is left alone, as is one that
    recurses only once, which LLVM may make a loop of.
  }];
  let options = [
    Option<"maxSize", "max-size", "unsigned", "160",
           "How many ops a function may grow to">
  ];
}

def MakeSlotsStaticPass : Pass<"prev-make-slots-static", "::mlir::ModuleOp"> {
  let summary = "Make globals of the variables that a recursion captures";
  let description = [{
    A recursive nested function passes each capture on in every call. If the
    function that owns the variable cannot be entered twice, its `memref.alloca`
    becomes a global. The address is then a constant, and LLVM drops the
    parameter. This needs the whole program, with no calls of C.
  }];
}

def InferNoAliasPass : Pass<"prev-infer-no-alias", "::mlir::ModuleOp"> {
  let summary = "Mark the memref parameters that alias nothing";
  let description = [{
    Follows each `memref.alloca` and private global through the calls that it
    is passed to. A parameter gets `llvm.noalias` if no other parameter can be
    the same object, and nothing that the function calls names it. Captured
    variables can then stay in registers across stores to captured arrays.
  }];
  let dependentDialects = ["::mlir::LLVM::LLVMDialect"];
}

def UnrollAndJamPass : Pass<"prev-unroll-and-jam"> {
  let summary = "Run four iterations of an outer loop in one inner loop";
  let description = [{
    Applies to a nest of two `scf.for` whose inner loop only reads, and whose
    outer loop then writes to other memrefs, as in a product of matrices or a
    convolution. The copies must share a load, or read neighbours in a row while
    the inner loop goes down a column.
  }];
  let dependentDialects = ["::mlir::arith::ArithDialect"];
}

def UseRangesPass : Pass<"prev-use-ranges", "::mlir::ModuleOp"> {
  let summary = "Simplify arithmetic by the ranges of its operands";
  let description = [{
    Replaces what can have only one value with a constant, and marks the sums,
    differences and products that cannot wrap. A division of numbers that are not
    negative becomes unsigned, and has 32 bits if they do.
  }];
  let dependentDialects = ["::mlir::arith::ArithDialect"];
}

def NarrowElementsPass : Pass<"prev-narrow-elements", "::mlir::ModuleOp"> {
  let summary = "Store small integers in fewer bytes";
  let description = [{
    Gives a `memref` of `i64` elements of 8 bits, or a long one of 16 or 32, if all
    that the program can store in it fits. Loads extend, and stores truncate.
  }];
  let dependentDialects = ["::mlir::arith::ArithDialect"];
}

def TagAccessesPass : Pass<"prev-tag-accesses", "::mlir::ModuleOp"> {
  let summary = "Tell LLVM which accesses cannot meet";
  let description = [{
    Gives each load and store of memory that has not escaped a `prev.alias_tag` for
    its class in the points-to analysis. The lowerings make LLVM's `tbaa` of it, and
    the interpreter faults if accesses with unrelated tags touch one cell.
  }];
  let dependentDialects = ["::mlir::LLVM::LLVMDialect"];
}

def ThreadExitsPass : Pass<"prev-thread-exits"> {
  let summary = "Turn a loop's exit flags back into branches";
  let description = [{
    `scf` has no `break`, so an early exit is a carried flag, which the loop's test
    reads. A program in PREV'19 has such flags of its own. This makes blocks of the
    loop, and leaves it as soon as the body has set a flag. LLVM can then count
    its turns.
  }];
  let dependentDialects = ["::mlir::arith::ArithDialect",
                           "::mlir::cf::ControlFlowDialect"];
}

def ResolveCallsPass : Pass<"prev-resolve-calls", "::mlir::ModuleOp"> {
  let summary = "Make a call through a pointer direct if it has one target";
  let description = [{
    A `prev.call_pointer` becomes a `func.call` if the points-to analysis finds
    that its callee can point to only one function.
  }];
  let dependentDialects = ["::mlir::func::FuncDialect"];
}

def ShortCircuitPass : Pass<"prev-short-circuit", "::mlir::ModuleOp"> {
  let summary = "Skip a costly right side of `and` and `or`";
  let description = [{
    The languages evaluate both sides. Where the right one only reads memory, cannot
    fail and is sure to end, no program can tell, so it moves into an `scf.if` on the
    left one. That is done in the test of an `if` or a loop, if the side has a call,
    a division or several loads.
  }];
  let dependentDialects = ["::mlir::scf::SCFDialect"];
}

#endif // PREV_TRANSFORMS_OPTIMIZE_PASSES_TD
