//===- Passes.td - Conversions to lower dialects -----------*- tablegen -*-===//

#ifndef PREV_CONVERSION_PASSES_TD
#define PREV_CONVERSION_PASSES_TD

include "mlir/Pass/PassBase.td"

def ConvertPrevToSCFPass : Pass<"convert-prev-to-scf"> {
  let summary = "Convert statements to `scf`";
  let description = [{
    Converts `prev.if` and `prev.while`. Each loop gets a `prev.may_diverge`,
    so that an endless one is not taken for dead code.
  }];
  let dependentDialects = ["::mlir::scf::SCFDialect"];
}

def ConvertPrevToArithPass : Pass<"convert-prev-to-arith"> {
  let summary = "Convert division and integer casts to `arith`";
  let description = [{
    `arith.divsi` is undefined for a zero divisor and for the least integer
    divided by -1. This adds a `prev.check` for the first and selects around
    the second, unless a constant divisor rules them out.
  }];
  let dependentDialects = ["::mlir::arith::ArithDialect"];
}

def ConvertPrevToMemRefPass
    : Pass<"convert-prev-to-memref", "::mlir::ModuleOp"> {
  let summary = "Convert storage that does not escape to `memref`s";
  let description = [{
    Converts variables and private globals that hold integers, or arrays of
    them, if the program only loads and stores their elements. Nothing can then
    tell how they are laid out, so a `bool` or a `char` takes one byte.

    Passing a whole object to a private function does not make it escape, if
    the function too only loads and stores, and all that it is ever given for
    that parameter can be converted.
  }];
  let dependentDialects = [
    "::mlir::arith::ArithDialect", "::mlir::memref::MemRefDialect",
    "::mlir::scf::SCFDialect"
  ];
}

def ConvertWordsToLLVMPass : Pass<"convert-words-to-llvm", "::mlir::ModuleOp"> {
  let summary = "Convert untyped memory to the LLVM dialect";
  let description = [{
    Converts `prev.data`, its address, and the accesses of words. An access that
    could tell the order of bytes gets `prev.little_endian`, and MMIX refuses it.
  }];
  let dependentDialects = ["::mlir::LLVM::LLVMDialect"];
}

def ConvertPrevToLLVMPass : Pass<"convert-prev-to-llvm", "::mlir::ModuleOp"> {
  let summary = "Convert pointers, the heap and checks to the LLVM dialect";
  let description = [{
    Lays out what is left in memory as 8-byte cells behind `!llvm.ptr`, and
    calls the runtime for `prev.new`, `prev.del` and failed checks. Functions
    and control flow stay in `func` and `scf`. The other `prev` ops must have
    been converted before.
  }];
  let dependentDialects = [
    "::mlir::arith::ArithDialect", "::mlir::func::FuncDialect",
    "::mlir::LLVM::LLVMDialect", "::mlir::scf::SCFDialect"
  ];
}

def ConvertLoopStackPass : Pass<"convert-loop-stack", "::mlir::ModuleOp"> {
  let summary = "Lower `affine`, `vector` and `math`, and drop transform scripts";
  let description = [{
    `affine` becomes `scf` and `memref`. Of `vector` and `math`, only the ops that
    have a twin in the LLVM dialect are left. `vector.print`, and the functions
    for which LLVM has no intrinsic, become calls of the C library.
  }];
}

def ConvertCoreToLLVMPass : Pass<"convert-core-to-llvm", "::mlir::ModuleOp"> {
  let summary = "Convert `func`, `cf`, `arith` and `memref` to the LLVM dialect";
  let description = [{
    Applies upstream's patterns for those dialects, for `index` and `ub`, and for
    what `convert-loop-stack` leaves, in one conversion. A private function gets internal linkage, and takes a
    `memref` of static shape as a bare pointer if it only loads and stores. Any
    op that is left is an error.
  }];
  let dependentDialects = [
    "::mlir::arith::ArithDialect", "::mlir::LLVM::LLVMDialect"
  ];
}

def ConvertLLVMToMMIXPass : Pass<"convert-llvm-to-mmix", "::mlir::ModuleOp"> {
  let summary = "Select MMIX instructions";
  let description = [{
    Converts the integer subset of the LLVM dialect: integers of up to 128
    bits, pointers, aggregates of those, and the intrinsics that LLVM's
    optimiser produces. Any other op or type is an error, and so is a use of a
    function without a body.

    This also applies the calling convention, which depends on `registers`:
    the words that do not go in registers become loads and stores. If there are
    fewer than 128, each function records their number for the allocator.
  }];
  let options = [
    Option<"registers", "registers", "unsigned", "128",
           "How many local registers there are">
  ];
  let dependentDialects = ["::prev::mmix::MMIXDialect"];
}

#endif // PREV_CONVERSION_PASSES_TD
