//===- MemoryOps.td - Storage, addresses and accesses ------*- tablegen -*-===//

#ifndef PREV_DIALECT_MEMORYOPS_TD
#define PREV_DIALECT_MEMORYOPS_TD

include "prev/Dialect/PrevTypes.td"
include "mlir/IR/OpAsmInterface.td"
include "mlir/IR/SymbolInterfaces.td"
include "mlir/Interfaces/InferTypeOpInterface.td"
include "mlir/Interfaces/SideEffectInterfaces.td"

defvar Prev_NamesResult =
    DeclareOpInterfaceMethods<OpAsmOpInterface, ["getAsmResultNames"]>;

class Prev_IsPointeeOf<string value, string pointer> : TypesMatchWith<
    value # " has the type that " # pointer # " points to", pointer, value,
    "::prev::getAccessedType($_self)">;

//===----------------------------------------------------------------------===//
// Storage
//===----------------------------------------------------------------------===//

def Prev_VarOp : Prev_Op<"var", [
    Prev_NamesResult,
    DeclareOpInterfaceMethods<PromotableAllocationOpInterface>,
    DeclareOpInterfaceMethods<DestructurableAllocationOpInterface>]> {
  let summary = "Declares a local variable";
  let description = [{
    Gives the address of zeroed storage, which lives until the region around
    the op ends or the op runs again. Like a global or a heap object, it takes
    whole cells. The name is for readers only.

    ```mlir
    %sum = prev.var "sum" : i64   // %sum is a !prev.ptr<i64>
    ```
  }];
  let arguments = (ins StrAttr:$name);
  let results = (outs Res<Prev_SizedPointer, "",
      [MemAlloc<AutomaticAllocationScopeResource>]>:$result);
  let builders = [
    OpBuilder<(ins "const ::llvm::Twine &":$name, "::mlir::Type":$varType), [{
      build($_builder, $_state, PointerType::get(varType),
            $_builder.getStringAttr(name));
    }]>
  ];
  let assemblyFormat = "$name attr-dict `:` custom<Pointee>(type($result))";
  let extraClassDeclaration = [{
    ::mlir::Type getVarType() { return getType().getPointee(); }
  }];
  let hasCanonicalizeMethod = 1;
}

def Prev_GlobalOp : Prev_Op<"global", [Symbol]> {
  let summary = "Declares a global variable or a string";
  let description = [{
    Writable storage that lives as long as the program. It starts as zero, or,
    for a string, with one character in each element and then a zero. The
    elements of a string are `i8` or `!prev.byte<i8>`.

    ```mlir
    prev.global @count : i64
    prev.global "private" @greeting : !prev.array<3 x i8> = "hi"
    ```
  }];
  let arguments = (ins SymbolNameAttr:$sym_name,
                       OptionalAttr<StrAttr>:$sym_visibility,
                       TypeAttrOf<Prev_Sized>:$var_type,
                       OptionalAttr<StrAttr>:$text);
  let assemblyFormat = [{
    ($sym_visibility^)? $sym_name `:` $var_type (`=` $text^)? attr-dict
  }];
  let hasVerifier = 1;
}

def Prev_AddressOfOp : Prev_Op<"address_of", [
    Pure, Prev_NamesResult,
    DeclareOpInterfaceMethods<SymbolUserOpInterface>]> {
  let summary = "Gives the address of a global";
  let description = [{
    ```mlir
    %count = prev.address_of @count : i64
    ```
  }];
  let arguments = (ins FlatSymbolRefAttr:$global);
  let results = (outs Prev_SizedPointer:$result);
  let builders = [
    OpBuilder<(ins "GlobalOp":$global), [{
      build($_builder, $_state, PointerType::get(global.getVarType()),
            global.getSymName());
    }]>
  ];
  let assemblyFormat = "$global attr-dict `:` custom<Pointee>(type($result))";
}

def Prev_NewOp : Prev_Op<"new"> {
  let summary = "Allocates an object on the heap";
  let description = [{
    Gives the address of zeroed storage, never null. An exhausted heap is a
    run-time error, though an unused allocation may be removed.

    ```mlir
    %p = prev.new : !list   // %p is a !prev.ptr<!list>
    ```
  }];
  let results = (outs Res<Prev_SizedPointer, "",
      [MemAlloc<DefaultResource>]>:$result);
  let assemblyFormat = "attr-dict `:` custom<Pointee>(type($result))";
}

def Prev_DelOp : Prev_Op<"del"> {
  let summary = "Frees an object on the heap";
  let description = [{
    The operand is null, and nothing happens, or it is an address that
    `prev.new` gave, cast to any pointer type.

    ```mlir
    prev.del %p : !list
    ```
  }];
  let arguments = (ins Arg<Prev_PointerType, "", [MemFree]>:$pointer);
  let assemblyFormat = "$pointer attr-dict `:` custom<Pointee>(type($pointer))";
  let hasCanonicalizeMethod = 1;
}

//===----------------------------------------------------------------------===//
// Addresses
//===----------------------------------------------------------------------===//

// These are not view-like, as upstream takes a view and its source for one place.

def Prev_ElementOp : Prev_Op<"element", [
    Pure,
    TypesMatchWith<"result points to an element of base", "base", "result",
                   "::prev::getElementPointerType($_self)">]> {
  let summary = "Gives the address of an element of an array";
  let description = [{
    Any index gives an address, but only an index within the array's bounds
    gives one that may be accessed.

    ```mlir
    %e = prev.element %a[%i] : !prev.array<10 x i64>
    ```
  }];
  let arguments = (ins Prev_ArrayPointer:$base, I64:$index);
  let results = (outs Prev_PointerType:$result);
  let assemblyFormat = [{
    $base `[` $index `]` attr-dict `:` custom<Pointee>(type($base))
  }];
  let extraClassDeclaration = [{
    ArrayType getArrayType() {
      return ::llvm::cast<ArrayType>(getBase().getType().getPointee());
    }
    ::mlir::Value getViewSource() { return getBase(); }
  }];
}

def Prev_FieldOp : Prev_Op<"field", [
    Pure, Prev_NamesResult,
    DeclareOpInterfaceMethods<DestructurableAccessorOpInterface>]> {
  let summary = "Gives the address of a field of a record";
  let description = [{
    The field is stored as its index, and written as its name.

    ```mlir
    %tail = prev.field %p["tail"] : !list
    ```
  }];
  let arguments = (ins Prev_RecordPointer:$base, I32Attr:$index);
  let results = (outs Prev_PointerType:$result);
  let builders = [OpBuilder<(ins "::mlir::Value":$base, "unsigned":$index)>];
  let extraClassDeclaration = [{
    RecordType getRecordType() {
      return ::llvm::cast<RecordType>(getBase().getType().getPointee());
    }
    RecordField getField() { return getRecordType().getFields()[getIndex()]; }
    ::mlir::Value getViewSource() { return getBase(); }
  }];
  let hasCustomAssemblyFormat = 1;
  let hasVerifier = 1;
}

//===----------------------------------------------------------------------===//
// Accesses
//===----------------------------------------------------------------------===//

class Prev_AccessOp<string mnemonic, string value> : Prev_Op<mnemonic, [
    Prev_IsPointeeOf<value, "address">,
    DeclareOpInterfaceMethods<PromotableMemOpInterface>]>;

def Prev_LoadOp : Prev_AccessOp<"load", "result"> {
  let summary = "Reads a scalar";
  let description = [{
    Reads a cell or a byte, and keeps as many of its low bits as the type has.

    ```mlir
    %0 = prev.load %sum : i64
    ```
  }];
  let arguments = (ins Arg<Prev_ScalarPointer, "", [MemRead]>:$address);
  let results = (outs Prev_Scalar:$result);
  let assemblyFormat = "$address attr-dict `:` custom<Pointee>(type($address))";
}

def Prev_StoreOp : Prev_AccessOp<"store", "value"> {
  let summary = "Writes a scalar";
  let description = [{
    Writes a whole cell or byte, extending the value with zeros.

    ```mlir
    prev.store %0, %sum : i64
    ```
  }];
  let arguments = (ins Prev_Scalar:$value,
                       Arg<Prev_ScalarPointer, "", [MemWrite]>:$address);
  let assemblyFormat = [{
    $value `,` $address attr-dict `:` custom<Pointee>(type($address))
  }];
}

def Prev_CopyOp : Prev_Op<"copy", [AllTypesMatch<["source", "target"]>]> {
  let summary = "Copies an object";
  let description = [{
    The two objects are the same one, or do not overlap.

    ```mlir
    prev.copy %a to %b : !prev.array<10 x i64>
    ```
  }];
  let arguments = (ins Arg<Prev_SizedPointer, "", [MemRead]>:$source,
                       Arg<Prev_SizedPointer, "", [MemWrite]>:$target);
  let assemblyFormat = [{
    $source `to` $target attr-dict `:` custom<Pointee>(type($source))
  }];
}

#endif // PREV_DIALECT_MEMORYOPS_TD
