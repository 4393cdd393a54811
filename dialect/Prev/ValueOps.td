//===- ValueOps.td - Operations on scalar values -----------*- tablegen -*-===//

#ifndef PREV_DIALECT_VALUEOPS_TD
#define PREV_DIALECT_VALUEOPS_TD

include "prev/Dialect/PrevEnums.td"
include "prev/Dialect/PrevTypes.td"
include "mlir/IR/OpAsmInterface.td"
include "mlir/Interfaces/InferIntRangeInterface.td"
include "mlir/Interfaces/InferTypeOpInterface.td"
include "mlir/Interfaces/SideEffectInterfaces.td"

defvar Prev_InfersRange =
    DeclareOpInterfaceMethods<InferIntRangeInterface, ["inferResultRanges"]>;

def Prev_NullOp : Prev_Op<"null", [
    Pure, ConstantLike,
    DeclareOpInterfaceMethods<OpAsmOpInterface, ["getAsmResultNames"]>]> {
  let summary = "Gives the null pointer";
  let description = [{
    ```mlir
    %null = prev.null : !prev.ptr<i64>
    ```
  }];
  let results = (outs Prev_PointerType:$result);
  let assemblyFormat = "attr-dict `:` qualified(type($result))";
  let hasFolder = 1;
}

def Prev_CastOp : Prev_Op<"cast", [Pure, Prev_InfersRange]> {
  let summary = "Converts a scalar to another scalar type";
  let description = [{
    Extends the operand with zeros to 64 bits, and keeps as many low bits as
    the result has. A pointer that went through an `i64` may reach any part of
    the object that it came from.

    ```mlir
    %n = prev.cast %p : !prev.ptr<i8> to i64
    ```
  }];
  let arguments = (ins Prev_Scalar:$input);
  let results = (outs Prev_Scalar:$result);
  let assemblyFormat = "$input attr-dict `:` type($input) `to` type($result)";
  let hasFolder = 1;
}

def Prev_CmpOp : Prev_Op<"cmp", [Pure, SameTypeOperands]> {
  let summary = "Compares two pointers";
  let description = [{
    Addresses are ordered as unsigned numbers.

    ```mlir
    %more = prev.cmp ne %p, %null : !prev.ptr<!list>
    ```
  }];
  let arguments = (ins Prev_CmpPredicate:$predicate, Prev_PointerType:$lhs,
                       Prev_PointerType:$rhs);
  let results = (outs I1:$result);
  let assemblyFormat = [{
    $predicate $lhs `,` $rhs attr-dict `:` qualified(type($lhs))
  }];
  let hasFolder = 1;
}

class Prev_DivisionOp<string mnemonic> : Prev_Op<mnemonic, [
    Prev_InfersRange,
    DeclareOpInterfaceMethods<ConditionallySpeculatable>,
    DeclareOpInterfaceMethods<MemoryEffectsOpInterface>]> {
  let arguments = (ins Prev_Rounding:$rounding, I64:$lhs, I64:$rhs);
  let results = (outs I64:$result);
  let assemblyFormat = "$rounding $lhs `,` $rhs attr-dict";
  let hasFolder = 1;
}

def Prev_DivOp : Prev_DivisionOp<"div"> {
  let summary = "Divides signed integers";
  let description = [{
    `trunc` rounds toward zero and `floor` rounds down. The least integer
    divided by -1 is itself. A zero divisor is a run-time error, so the op is
    pure only if its divisor is another constant.

    ```mlir
    %q = prev.div trunc %a, %b
    ```
  }];
}

def Prev_RemOp : Prev_DivisionOp<"rem"> {
  let summary = "Gives the remainder of a division";
  let description = [{
    What is left by the `prev.div` with the same operands. It has the sign of
    the dividend under `trunc`, and of the divisor under `floor`.

    ```mlir
    %r = prev.rem floor %a, %b
    ```
  }];
}

#endif // PREV_DIALECT_VALUEOPS_TD
