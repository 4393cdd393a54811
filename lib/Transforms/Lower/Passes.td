//===- Passes.td - Passes that run at every level ----------*- tablegen -*-===//

#ifndef PREV_TRANSFORMS_LOWER_PASSES_TD
#define PREV_TRANSFORMS_LOWER_PASSES_TD

include "mlir/Pass/PassBase.td"

def InternalizePass : Pass<"prev-internalize", "::mlir::ModuleOp"> {
  let summary = "Make everything but `main` private";
  let description = [{
    Tells later passes that the module is the whole program, so that they may
    change or remove its functions and globals. A module that does not define
    `main` is a library, and is left as it is.
  }];
}

def InsertChecksPass : Pass<"prev-insert-checks"> {
  let summary = "Check indices and pointers at run time";
  let description = [{
    Puts a `prev.check` before each `prev.element`, for its bounds, and before
    each op that follows a pointer, or a word, that may be null. This is `--checks`.
  }];
  let dependentDialects = ["::mlir::arith::ArithDialect"];
}

def LiftFunctionsPass : Pass<"prev-lift-functions", "::mlir::ModuleOp"> {
  let summary = "Turn nested functions into top-level ones";
  let description = [{
    Each `prev.func` becomes a private `func.func` named `@outer.inner`, with a
    further parameter for each variable of an enclosing function that it needs:
    those that it uses, and those that its callees need.

    A scalar is passed by value if it cannot change during the call, because
    its address is never taken and neither the function nor its callees assign
    it. Anything else is passed by address. If a function needs more than 32
    variables of one other, that one passes a table of their addresses.
  }];
  let dependentDialects = [
    "::mlir::arith::ArithDialect", "::mlir::func::FuncDialect"
  ];
}

def DissolveCompoundsPass : Pass<"prev-dissolve-compounds"> {
  let summary = "Replace compound expressions with their contents";
  let description = [{
    Variables stay where they are declared, so they are still zeroed at each
    entry. A compound that declares functions is kept, since it is their scope;
    run `prev-lift-functions` first.
  }];
}

def AddDebugInfoPass : Pass<"prev-add-debug-info", "::mlir::ModuleOp"> {
  let summary = "Describe functions, scopes and variables for a debugger";
  let description = [{
    Gives each function a subprogram and each compound a lexical block, and
    declares each named `prev.var` and global with its type. A value whose
    location has the name `x` is the variable `x`, and one with `&x` is its
    address. That is how captures and reference parameters keep their names.

    A declaration makes its variable escape, so our later passes leave it in
    memory. LLVM's promote it, and keep the description. This is `-g`.
  }];
  let dependentDialects = [
    "::mlir::arith::ArithDialect", "::mlir::LLVM::LLVMDialect", "::prev::PrevDialect"
  ];
}

def LowerSwitchesPass : Pass<"prev-lower-switches"> {
  let summary = "Turn switches into `scf.index_switch`";
  let description = [{
    A row of arms that fall into one another becomes one case, in which a
    `prev.if` skips the arms before the chosen one. No code is copied.
  }];
  let dependentDialects = [
    "::mlir::arith::ArithDialect", "::mlir::scf::SCFDialect"
  ];
}

def LowerExceptionsPass : Pass<"prev-lower-exceptions", "::mlir::ModuleOp"> {
  let summary = "Turn exceptions into calls of the runtime";
  let description = [{
    The region of each `prev.try` becomes a function, which the runtime calls
    with a landing pad, and `prev.throw` unwinds the stack by the system's
    tables. At `-O2` LLVM inlines both calls, so a `try` costs nothing until
    something is thrown.
  }];
  let dependentDialects = [
    "::mlir::arith::ArithDialect", "::mlir::func::FuncDialect"
  ];
}

def LowerIndirectCallsPass
    : Pass<"prev-lower-indirect-calls", "::mlir::ModuleOp"> {
  let summary = "Turn the addresses of functions into pointers";
  let description = [{
    `prev.function_address` becomes a `func.constant`, and `prev.call_indirect`
    a variadic `llvm.call`.
  }];
  let dependentDialects = [
    "::mlir::func::FuncDialect", "::mlir::LLVM::LLVMDialect"
  ];
}

def LowerExitsPass : Pass<"prev-lower-exits"> {
  let summary = "Turn early exits into structured control flow";
  let description = [{
    Each `prev.block` gets a flag, which `prev.leave` sets. What follows a
    statement that may leave runs only if the flag is clear, and a loop tests
    the flag before its own condition. The flag is an ordinary variable, so it
    becomes a value that the `scf` ops carry.
  }];
  let dependentDialects = ["::mlir::arith::ArithDialect"];
}

def HoistSlotsPass : Pass<"prev-hoist-slots"> {
  let summary = "Move the stack slots of variables to their function's entry";
  let description = [{
    An `alloca` in a loop takes more stack each time round. This hoists each
    `llvm.alloca` and `memref.alloca` of fixed size that has the `prev.var`
    attribute, or that cannot outlive an iteration of the loop around it. The
    code that zeroes it stays behind.
    Inlining puts slots in loops again, so the lowering to the LLVM dialect
    runs this pass once more.
  }];
}

def ExpandMemRefsPass : Pass<"prev-expand-memrefs"> {
  let summary = "Expand the `memref` ops that upstream cannot lower";
  let description = [{
    A `memref.copy` of a strided view becomes loops, and a `memref.dim` selects
    among the sizes. A `memref.alloca_scope` is replaced with its contents.
    Where a slot is left in such a scope or in a counted loop, the stack is
    given back at the end of the body.
  }];
  let dependentDialects = [
    "::mlir::arith::ArithDialect", "::mlir::LLVM::LLVMDialect",
    "::mlir::scf::SCFDialect"
  ];
}

def FlattenSCFPass : Pass<"prev-flatten-scf"> {
  let summary = "Turn the sequential `scf` ops into branches";
  let description = [{
    Applies the patterns of `convert-scf-to-cf`, from the end of a
    block to its start. Each pattern moves the rest of its block, so upstream's
    order takes time and memory quadratic in a row of checks.
  }];
  let dependentDialects = [
    "::mlir::arith::ArithDialect", "::mlir::cf::ControlFlowDialect"
  ];
}

def CreateEntryPointPass : Pass<"prev-create-entry-point", "::mlir::ModuleOp"> {
  let summary = "Add the function that the runtime calls";
  let description = [{
    Adds `llvm.func @prev.main() -> i64`, which calls `@main` with zeros and
    gives its result as an integer, or zero if it has none. The module's
    constructors become calls before that. A module that does
    not define `llvm.func @main` is left as it is.
  }];
  let dependentDialects = ["::mlir::LLVM::LLVMDialect"];
}

#endif // PREV_TRANSFORMS_LOWER_PASSES_TD
