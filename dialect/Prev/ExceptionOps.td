//===- ExceptionOps.td - Exceptions ------------------------*- tablegen -*-===//

#ifndef PREV_DIALECT_PREV_EXCEPTIONOPS_TD
#define PREV_DIALECT_PREV_EXCEPTIONOPS_TD

include "prev/Dialect/PrevTypes.td"

def Prev_TryOp : Prev_Op<"try", [
    NoRegionArguments, SingleBlockImplicitTerminator<"YieldOp">]> {
  let summary = "Catches whatever its region throws";
  let description = [{
    Runs its region once. If an exception ends that, from any depth of calls,
    the results are its kind and its payload; otherwise both are zero. Handlers
    are ordinary code after the op, which may throw the exception again. No
    `prev.leave` can leave the region.

    An `asynchronous` op also catches what a signal handler throws while it
    interrupts the region.

    ```mlir
    %kind, %payload = prev.try {
      func.call @parse() : () -> ()
    }
    ```
  }];
  let arguments = (ins UnitAttr:$asynchronous);
  let results = (outs I64:$kind, I64:$payload);
  let regions = (region SizedRegion<1>:$region);
  let assemblyFormat = "(`asynchronous` $asynchronous^)? $region attr-dict";
}

def Prev_ThrowOp : Prev_Op<"throw"> {
  let summary = "Throws an exception";
  let description = [{
    Goes on after the innermost `prev.try` of this thread that is running. The
    kind is the address of a C string. If nothing catches the exception, the
    program reports that string, and ends with status 111.

    ```mlir
    %kind = prev.data_address @overflow
    prev.throw %kind(%payload)
    ```
  }];
  let arguments = (ins I64:$kind, I64:$payload);
  let assemblyFormat = "$kind `(` $payload `)` attr-dict";
}

#endif // PREV_DIALECT_PREV_EXCEPTIONOPS_TD
