//===- FunctionOps.td - Nested functions and pointers ------*- tablegen -*-===//

#ifndef PREV_DIALECT_FUNCTIONOPS_TD
#define PREV_DIALECT_FUNCTIONOPS_TD

include "prev/Dialect/PrevTypes.td"
include "mlir/IR/OpAsmInterface.td"
include "mlir/IR/SymbolInterfaces.td"
include "mlir/Interfaces/CallInterfaces.td"
include "mlir/Interfaces/ControlFlowInterfaces.td"
include "mlir/Interfaces/SideEffectInterfaces.td"

def Prev_FuncOp : Prev_Op<"func", [
    AutomaticAllocationScope, IsolatedFromAbove, HasParent<"CompoundOp">,
    DeclareOpInterfaceMethods<OpAsmOpInterface, ["getAsmBlockArgumentNames"]>]> {
  let summary = "Declares a nested function";
  let description = [{
    A function that uses variables of the functions around it. It *captures*
    the address of each variable that its text mentions, the text of its own
    nested functions included. The region's arguments are the parameters and
    then the captures.

    The name is not a symbol. It is visible throughout the `prev.compound` that
    declares it, unless an inner compound hides it. The functions of a compound
    stand before the first of its other ops that calls one of them.

    ```mlir
    %total = prev.var "total" : i64
    prev.func @add(%n: i64) -> i64 captures(%t = %total : i64) {
      %0 = prev.load %t : i64
      %1 = arith.addi %0, %n : i64
      prev.return %1 : i64
    }
    ```
  }];
  let arguments = (ins StrAttr:$name, TypeAttrOf<FunctionType>:$function_type,
                       Variadic<Prev_PointerType>:$captures);
  let regions = (region SizedRegion<1>:$body);
  let extraClassDeclaration = [{
    ::mlir::Block::BlockArgListType getParameters() {
      return getBody().getArguments().drop_back(getCaptures().size());
    }
    /// Returns the names that the captures have inside the function.
    ::mlir::Block::BlockArgListType getCaptureArguments() {
      return getBody().getArguments().take_back(getCaptures().size());
    }
  }];
  let hasCustomAssemblyFormat = 1;
  let hasVerifier = 1;
}

def Prev_CallOp : Prev_Op<"call"> {
  let summary = "Calls a nested function";
  let description = [{
    Calls the `prev.func` of that name in the nearest compound that has one.
    The callee, and the functions that it calls, see their captures as the
    current run of the declaring compound made them.

    ```mlir
    %0 = prev.call @add(%n) : (i64) -> i64
    ```
  }];
  let arguments = (ins StrAttr:$callee, Variadic<Prev_Scalar>:$arguments);
  let results = (outs Optional<Prev_Scalar>:$result);
  let assemblyFormat = [{
    custom<ScopedName>($callee) `(` $arguments `)` attr-dict `:`
    functional-type($arguments, results)
  }];
  let extraClassDeclaration = [{
    /// Returns the function that is called, or null if none is visible.
    FuncOp lookupCallee();
  }];
  let hasVerifier = 1;
}

def Prev_ReturnOp : Prev_Op<"return", [
    Pure, ReturnLike, Terminator, HasParent<"FuncOp">]> {
  let summary = "Ends a nested function";
  let description = [{
    ```mlir
    prev.return %0 : i64
    ```
  }];
  let arguments = (ins Optional<Prev_Scalar>:$value);
  let assemblyFormat = "attr-dict ($value^ `:` type($value))?";
  let hasVerifier = 1;
}

def Prev_FunctionPointerOp : Prev_Op<"function_pointer", [
    Pure, DeclareOpInterfaceMethods<OpAsmOpInterface, ["getAsmResultNames"]>,
    DeclareOpInterfaceMethods<SymbolUserOpInterface>]> {
  let summary = "Gives a pointer to a function";
  let description = [{
    The function is a `func.func`, so the pointer is a code address and no more.
    C code may call it.

    ```mlir
    %less = prev.function_pointer @less : (i64, i64) -> i1
    ```
  }];
  let arguments = (ins FlatSymbolRefAttr:$function);
  let results = (outs Prev_FunctionPointer:$result);
  let assemblyFormat = "$function attr-dict `:` custom<Pointee>(type($result))";
}

def Prev_CallPointerOp : Prev_Op<"call_pointer", [
    DeclareOpInterfaceMethods<CallOpInterface>]> {
  let summary = "Calls the function that a pointer points to";
  let description = [{
    The pointer may have been cast. The function must still take and give what
    the pointer's type says, but that one pointer type may stand for another or
    for `i64`.

    ```mlir
    %0 = prev.call_pointer %less(%a, %b) : (i64, i64) -> i1
    ```
  }];
  let arguments = (ins Prev_FunctionPointer:$callee,
                       Variadic<Prev_Scalar>:$arguments,
                       OptionalAttr<DictArrayAttr>:$arg_attrs,
                       OptionalAttr<DictArrayAttr>:$res_attrs);
  let results = (outs Variadic<Prev_Scalar>:$results);
  let builders = [
    OpBuilder<(ins "::mlir::Value":$callee, "::mlir::ValueRange":$arguments), [{
      build($_builder, $_state, getSignature(callee.getType()).getResults(),
            callee, arguments, nullptr, nullptr);
    }]>
  ];
  let assemblyFormat = [{
    $callee `(` $arguments `)` attr-dict `:`
    custom<Signature>(type($callee), type($arguments), type($results))
  }];
  let hasVerifier = 1;
}

#endif // PREV_DIALECT_FUNCTIONOPS_TD
