//===- PrevDialect.td - The prev dialect -------------------*- tablegen -*-===//

#ifndef PREV_DIALECT_PREVDIALECT_TD
#define PREV_DIALECT_PREVDIALECT_TD

include "mlir/IR/OpBase.td"

def Prev_Dialect : Dialect {
  let name = "prev";
  let cppNamespace = "::prev";
  let summary = "Programs of small imperative languages, as they were written";
  let description = [{
    The `prev` dialect holds what a source program says and upstream dialects
    cannot: records, arrays, typed pointers, compound expressions, nested
    functions, early exits, exceptions, untyped memory, and division that is
    defined for every operand. Other arithmetic is `arith`, and top-level
    functions are `func`.

    An `int` is an `i64`, a `char` an `i8` and a `bool` an `i1`. In memory each
    of them, like a pointer, fills a *cell* of 8 bytes, unless it is stored as
    a `!prev.byte`. All storage starts as zero.

    A cell starts at a multiple of 8, and its bytes are in the target's order.
    In a module with the attribute `prev.byte_addressed`, a cell may start at
    any address, and its lowest byte comes first on every target.
  }];

  let dependentDialects = ["::mlir::arith::ArithDialect"];
  let hasConstantMaterializer = 1;
  let useDefaultTypePrinterParser = 1;

  let discardableAttrs = (ins
    // On a function declaration: the C symbol, if it is not the op's own name.
    "::mlir::StringAttr":$c_name,
    // On an alloca: the variable that it holds. One slot may serve every
    // execution of such an op.
    "::mlir::StringAttr":$var,
    // On the op that stands for `prev.may_diverge` after lowering.
    "::mlir::UnitAttr":$may_diverge,
    // On a global: how a debugger is to show it.
    "::mlir::Attribute":$debug_info,
    // On a lowered access whose order of bytes the program can see.
    "::mlir::UnitAttr":$little_endian,
    // On a module: its cells are little-endian, and need not be aligned.
    "::mlir::UnitAttr":$byte_addressed
  );

  let extraClassDeclaration = [{
  private:
    void registerTypes();

  public:
  }];
}

class Prev_Op<string mnemonic, list<Trait> traits = []>
    : Op<Prev_Dialect, mnemonic, traits>;

#endif // PREV_DIALECT_PREVDIALECT_TD
