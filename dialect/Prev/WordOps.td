//===- WordOps.td - Untyped memory and calls ---------------*- tablegen -*-===//

#ifndef PREV_DIALECT_PREV_WORDOPS_TD
#define PREV_DIALECT_PREV_WORDOPS_TD

include "prev/Dialect/PrevTypes.td"
include "mlir/IR/OpAsmInterface.td"
include "mlir/IR/SymbolInterfaces.td"
include "mlir/Interfaces/CallInterfaces.td"
include "mlir/Interfaces/InferTypeOpInterface.td"
include "mlir/Interfaces/SideEffectInterfaces.td"

def Prev_DataOp : Prev_Op<"data", [
    Symbol, DeclareOpInterfaceMethods<SymbolUserOpInterface>]> {
  let summary = "Declares untyped storage";
  let description = [{
    Writable bytes that live as long as the program. They start as a string, or
    as one word, to which the address of other data may be added. At least a
    word of zeros follows them. Without contents, this declares a variable of C.

    ```mlir
    prev.data "private" @text = "hello, world"
    prev.data @count = 5
    prev.data @tail = 7 + @text
    prev.data "private" @stdout
    ```
  }];
  let arguments = (ins SymbolNameAttr:$sym_name,
                       OptionalAttr<StrAttr>:$sym_visibility,
                       OptionalAttr<AnyAttrOf<[StrAttr, I64Attr]>>:$contents,
                       OptionalAttr<FlatSymbolRefAttr>:$base);
  let assemblyFormat = [{
    ($sym_visibility^)? $sym_name (`=` custom<Contents>($contents)^)?
    (`+` $base^)? attr-dict
  }];
  let extraClassDeclaration = [{
    /// Returns how many bytes there are, the zeros included.
    uint64_t getSize();
  }];
  let hasVerifier = 1;
}

class Prev_SymbolAddressOp<string mnemonic> : Prev_Op<mnemonic, [
    Pure, DeclareOpInterfaceMethods<OpAsmOpInterface, ["getAsmResultNames"]>,
    DeclareOpInterfaceMethods<SymbolUserOpInterface>]> {
  let arguments = (ins FlatSymbolRefAttr:$symbol);
  let results = (outs I64:$result);
  let assemblyFormat = "$symbol attr-dict";
}

def Prev_DataAddressOp : Prev_SymbolAddressOp<"data_address"> {
  let summary = "Gives the address of data, as a word";
  let description = [{
    ```mlir
    %count = prev.data_address @count
    ```
  }];
}

def Prev_FunctionAddressOp : Prev_SymbolAddressOp<"function_address"> {
  let summary = "Gives the address of a function, as a word";
  let description = [{
    The function is a `func.func`. C code may call the address.

    ```mlir
    %compare = prev.function_address @compare
    ```
  }];
}

def Prev_CallIndirectOp : Prev_Op<"call_indirect", [
    DeclareOpInterfaceMethods<CallOpInterface>]> {
  let summary = "Calls the function at an address";
  let description = [{
    Passes words as C does to a variadic function, and gives a word. The callee
    may have fewer parameters than there are arguments, but not more.

    ```mlir
    %printf = prev.function_address @printf
    %0 = prev.call_indirect %printf(%format, %n)
    ```
  }];
  let arguments = (ins I64:$callee, Variadic<I64>:$arguments,
                       OptionalAttr<DictArrayAttr>:$arg_attrs,
                       OptionalAttr<DictArrayAttr>:$res_attrs);
  let results = (outs I64:$result);
  let builders = [
    OpBuilder<(ins "::mlir::Value":$callee, "::mlir::ValueRange":$arguments), [{
      build($_builder, $_state, callee, arguments, nullptr, nullptr);
    }]>
  ];
  let assemblyFormat = "$callee `(` $arguments `)` attr-dict";
}

class Prev_WordAccessOp<string mnemonic> : Prev_Op<mnemonic, [
    DeclareOpInterfaceMethods<MemoryEffectsOpInterface>]> {
  dag place = (ins I64:$address, Optional<I64>:$index, UnitAttr:$is_volatile);
  string placeFormat = "$address (`[` $index^ `]`)? attr-dict";
}

def Prev_LoadWordOp : Prev_WordAccessOp<"load_word"> {
  let summary = "Reads a word at any address";
  let description = [{
    Reads 8 bytes, lowest first, at the address plus 8 times the index. They
    need not be aligned. A `volatile` access happens just as it is written, as
    memory that a signal handler or another thread uses needs.

    ```mlir
    %0 = prev.load_word %p[%i]
    ```
  }];
  let arguments = place;
  let results = (outs I64:$result);
  let assemblyFormat = "(`volatile` $is_volatile^)? " # placeFormat;
}

def Prev_StoreWordOp : Prev_WordAccessOp<"store_word"> {
  let summary = "Writes a word at any address";
  let description = [{
    The counterpart of `prev.load_word`.

    ```mlir
    prev.store_word volatile %0, %flag
    ```
  }];
  let arguments = !con((ins I64:$value), place);
  let assemblyFormat = "(`volatile` $is_volatile^)? $value `,` " # placeFormat;
}

#endif // PREV_DIALECT_PREV_WORDOPS_TD
