//===- PrevTypes.td - Types of the prev dialect ------------*- tablegen -*-===//

#ifndef PREV_DIALECT_PREVTYPES_TD
#define PREV_DIALECT_PREVTYPES_TD

include "prev/Dialect/PrevDialect.td"
include "mlir/IR/AttrTypeBase.td"
include "mlir/Interfaces/DataLayoutInterfaces.td"
include "mlir/Interfaces/MemorySlotInterfaces.td"

class Prev_Type<string name, string typeMnemonic, list<Trait> traits = []>
    : TypeDef<Prev_Dialect, name, !listconcat(traits,
          [DeclareTypeInterfaceMethods<DataLayoutTypeInterface>])> {
  let mnemonic = typeMnemonic;
}

def Prev_PointerType : Prev_Type<"Pointer", "ptr"> {
  let summary = "pointer";
  let description = [{
    The address of a scalar, a byte, an array, a record or a function. A pointer
    to `none` says nothing about its target, and must be cast before it is used.

    ```mlir
    !prev.ptr<i64>
    !prev.ptr<none>
    !prev.ptr<(i64, i64) -> i1>
    ```
  }];
  let parameters = (ins "::mlir::Type":$pointee);
  let builders = [
    TypeBuilderWithInferredContext<(ins "::mlir::Type":$pointee), [{
      return $_get(pointee.getContext(), pointee);
    }]>
  ];
  let assemblyFormat = "`<` $pointee `>`";
  let genVerifyDecl = 1;
}

def Prev_ByteType : Prev_Type<"Byte", "byte"> {
  let summary = "byte";
  let description = [{
    Storage of one byte for an `i1` or an `i8`. No value has this type: a load
    gives the type inside it.

    ```mlir
    !prev.array<80 x !prev.byte<i8>>
    ```
  }];
  let parameters = (ins "::mlir::Type":$valueType);
  let builders = [
    TypeBuilderWithInferredContext<(ins "::mlir::Type":$valueType), [{
      return $_get(valueType.getContext(), valueType);
    }]>
  ];
  let assemblyFormat = "`<` $valueType `>`";
  let genVerifyDecl = 1;
}

def Prev_ArrayType : Prev_Type<"Array", "array"> {
  let summary = "array";
  let description = [{
    A positive, fixed number of elements, side by side.

    ```mlir
    !prev.array<3 x !prev.array<4 x i64>>
    ```
  }];
  let parameters = (ins "int64_t":$length, "::mlir::Type":$elementType);
  let builders = [
    TypeBuilderWithInferredContext<
        (ins "int64_t":$length, "::mlir::Type":$elementType), [{
      return $_get(elementType.getContext(), length, elementType);
    }]>
  ];
  let assemblyFormat = "`<` $length `x` $elementType `>`";
  let genVerifyDecl = 1;
}

def Prev_RecordType : Prev_Type<"Record", "record", [
    MutableType, DeclareTypeInterfaceMethods<DestructurableTypeInterface>]> {
  let summary = "record";
  let description = [{
    Named fields, in order, each in as many whole cells as it needs. A record is
    identified by its name and gets its fields afterwards, once, so that it can
    point to itself. Until then it is *incomplete*, and can only be pointed to.

    Within a record, the target of a pointer is printed by name alone:

    ```mlir
    !list = !prev.record<"list" (head: i64, tail: !prev.ptr<!prev.record<"list">>)>
    ```

    The fields of a *union* all start at its beginning:

    ```mlir
    !word = !prev.record<"word" union (n: i64, c: i8)>
    ```
  }];
  let parameters = (ins "::mlir::StringAttr":$name);
  let genStorageClass = 0;
  let genAccessors = 0;
  let hasCustomAssemblyFormat = 1;

  let extraClassDeclaration = [{
    ::mlir::StringAttr getName() const;
    bool isComplete() const { return !getFields().empty(); }
    bool isUnion() const;
    /// Returns true if it, or any record inside it, is a union.
    bool hasOverlap() const;
    ::llvm::ArrayRef<RecordField> getFields() const;
    std::optional<unsigned> findField(::llvm::StringRef name) const;

    /// Returns the distance in bytes from the start of the record to a field.
    /// The index after the last field gives the size of the record.
    uint64_t getFieldOffset(unsigned index) const;

    /// Completes the record. Fails if the fields are invalid, or if the record
    /// already has different ones.
    ::llvm::LogicalResult
    setFields(::llvm::ArrayRef<RecordField> fields,
              ::llvm::function_ref<::mlir::InFlightDiagnostic()> emitError,
              bool isUnion = false);
  }];
}

//===----------------------------------------------------------------------===//
// Constraints
//===----------------------------------------------------------------------===//

def Prev_Scalar : Type<CPred<"::prev::isScalarType($_self)">,
                       "i1, i8, i64 or pointer">;

def Prev_Sized : Type<CPred<"::prev::getStorageSize($_self).has_value()">,
                      "type of known size">;

class Prev_PointerTo<Type pointee, string what> : Type<
    And<[Prev_PointerType.predicate,
         SubstLeaves<"$_self",
                     "::llvm::cast<::prev::PointerType>($_self).getPointee()",
                     pointee.predicate>]>,
    "pointer to " # what, "::prev::PointerType">;

def Prev_ScalarPointer : Prev_PointerTo<
    Type<CPred<"::prev::getValueType($_self) != nullptr">>, "a scalar">;
def Prev_FunctionPointer : Prev_PointerTo<FunctionType, "a function">;
def Prev_SizedPointer : Prev_PointerTo<Prev_Sized, "a type of known size">;
def Prev_ArrayPointer : Prev_PointerTo<AllOfType<[Prev_ArrayType, Prev_Sized]>,
                                       "an array of known size">;
def Prev_RecordPointer
    : Prev_PointerTo<AllOfType<[Prev_RecordType, Prev_Sized]>,
                     "a complete record">;

#endif // PREV_DIALECT_PREVTYPES_TD
