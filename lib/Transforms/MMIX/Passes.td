//===- Passes.td - The phases of the MMIX back end ---------*- tablegen -*-===//

#ifndef PREV_TRANSFORMS_MMIX_PASSES_TD
#define PREV_TRANSFORMS_MMIX_PASSES_TD

include "mlir/Pass/PassBase.td"

class ModulePass<string name> : Pass<name, "::mlir::ModuleOp">;
class FunctionPass<string name> : Pass<name, "::prev::mmix::FuncOp">;

def CheckInputPass : ModulePass<"mmix-check-input"> {
  let summary = "Refuse what MMIX cannot take, as the user wrote it";
  let description = [{
    Reports floats of other than 32 or 64 bits, inline assembly, and what the C
    library lacks. It runs first, so that the error names the user's op, and
    does not depend on what the optimiser removes.
  }];
}

def LinkCLibraryPass : ModulePass<"mmix-link-c-library"> {
  let summary = "Add what a module uses of the C library, and C's conventions";
  let description = [{
    Links the functions that the module reaches. Variadic functions get the
    address of their extra arguments, `byval` becomes a copy, and `longjmp` and
    exceptions become returns that each caller passes on. Atomics, aliases,
    destructors and addresses of labels become plainer code. A module that
    states no byte order becomes little-endian if it uses the library or
    `prev.load_word`.
  }];
}

def LinkRuntimePass : ModulePass<"mmix-link-runtime"> {
  let summary = "Add the runtime to a module of the LLVM dialect";
  let description = [{
    The runtime is the native one, over `TRAP`s. It also serves the C functions
    that `memref.alloc` and `cf.assert` are lowered to.
  }];
}

def RunLLVMOptimizerPass : ModulePass<"mmix-run-llvm-optimizer"> {
  let summary = "Run LLVM's optimiser, with MMIX's costs";
  let description = [{
    Translates the module to LLVM IR, runs the target-independent optimiser and
    loop strength reduction, and imports the result. Locations survive only as
    debug information.
  }];
  let options = [
    Option<"unroll", "unroll", "bool", "true",
           "Unroll small inner loops">
  ];
}

def LegalizePass : ModulePass<"mmix-legalize"> {
  let summary = "Leave only what instruction selection can take";
  let description = [{
    Scalarises vectors, and expands rare intrinsics and the division of wide
    integers. Slots of varying size go to a second stack. A little-endian module
    becomes big-endian: accesses reverse their bytes, unless their objects are
    only ever used in aligned cells of one size.
  }];
}

def PeepholePass : FunctionPass<"mmix-peephole"> {
  let summary = "Merge pairs of instructions";
  let description = [{
    Merges a shift into an addition, also that of a row in an address, and a
    complement into a bitwise op. Then moves the op that steps a loop's variable
    below the last use of the old value, so that both can have one register.
  }];
}

def FormTailCallsPass : FunctionPass<"mmix-form-tail-calls"> {
  let summary = "Turn a call that ends a function into a jump";
  let description = [{
    First gives each block that jumps to a return a return of its own. A
    function with a frame is left alone, since the callee may be using it.
  }];
}

def SaveReturnAddressPass : FunctionPass<"mmix-save-return-address"> {
  let summary = "Keep `rJ` across calls";
  let description = [{
    A call overwrites `rJ`. This reads it into a value before the first call,
    outside any loop, and puts it back on the way out. A path without calls, and
    so a leaf function, leaves it alone.
  }];
}

def ShareArithmeticPass : Pass<"mmix-share-arithmetic", "::prev::mmix::FuncOp"> {
  let summary = "Compute each address once";
  let description = [{
    Instruction selection scales an index anew for each access, where LLVM has seen
    only one address. This removes a sum, shift, product or comparison that an equal
    one dominates, and moves one out of a loop that does not change its operands.
  }];
}

def PoolConstantsPass : ModulePass<"mmix-pool-constants"> {
  let summary = "Keep constants and addresses in global registers";
  let description = [{
    Gives `$128` to `$253` to the constants that would cost most to build. The
    loader sets them, so they cost nothing.
  }];
}

def AllocateRegistersPass : FunctionPass<"mmix-allocate-registers"> {
  let summary = "Give each value a register or a slot";
  let description = [{
    Values that a branch or a copy connects are coalesced where their live
    ranges allow. Those that live across a call are placed first and lowest,
    which fixes each call's hole; the others then go where a call wants them.

    If the registers do not suffice, the two highest are kept for spill code,
    and the others go to the values that are used most often, by loop depth,
    for their length.
  }];
  let options = [
    Option<"registers", "registers", "unsigned", "128",
           "How many local registers there are">
  ];
}

def InsertFramesPass : FunctionPass<"mmix-insert-frames"> {
  let summary = "Move the stack pointer at entry and exit";
  let description = [{
    A function with neither variables in memory nor slots has no frame.
  }];
}

def LayOutBlocksPass : FunctionPass<"mmix-lay-out-blocks"> {
  let summary = "Order blocks, and guess branches";
  let description = [{
    A taken branch costs no more than one that falls through, so the order only
    has to save `JMP`s, the most frequent first. Each branch gets the chance
    that loops and error paths suggest.

    A function that has its registers is then marked `laid_out`, and the pass
    keeps the order of such a function.
  }];
}

def RelaxBranchesPass : ModulePass<"mmix-relax-branches"> {
  let summary = "Mark the branches and calls that are out of reach";
  let description = [{
    A branch or `PUSHJ` reaches 65,536 instructions. One that is `far` goes by
    way of a `JMP`, which reaches 256 times as many.
  }];
}

def VerifyAllocationPass : FunctionPass<"mmix-verify-allocation"> {
  let summary = "Check that each register holds what its uses expect";
  let description = [{
    Changes nothing. It fails if a value has no place, is overwritten while it
    is live, or breaks the calling convention. It also fails if a register is
    beyond the function's `registers`, if a slot is outside the frame or within
    its first `variables_size` bytes, or if a return may find `rJ` overwritten.
    Once a function moves the stack pointer, it must take its frame before any
    use of it, and give it back before it returns.
  }];
}

#endif // PREV_TRANSFORMS_MMIX_PASSES_TD
