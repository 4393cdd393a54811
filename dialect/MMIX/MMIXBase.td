//===- MMIXBase.td - The mmix dialect and its types --------*- tablegen -*-===//

#ifndef PREV_DIALECT_MMIXBASE_TD
#define PREV_DIALECT_MMIXBASE_TD

include "mlir/IR/AttrTypeBase.td"
include "mlir/IR/EnumAttr.td"
include "mlir/IR/OpBase.td"

def MMIX_Dialect : Dialect {
  let name = "mmix";
  let cppNamespace = "::prev::mmix";
  let summary = "Instructions of Knuth's MMIX";
  let description = [{
    Machine code in SSA form, before and after register allocation. An
    instruction reads its operands and writes its results, and names any
    special register among its effects. Where a value lives is its type, and is
    written after it:

    ```mlir
    %sum = mmix.addu %a, 8              // before allocation
    %sum = mmix.addu %a:r0, 8 -> r2     // ADDU $2,$0,8
    ```

    `$0` to `$127` are local. The others are global: `$255` is scratch, `$254`
    is the stack pointer, and the rest may hold constants. Upstream's passes
    suit a function only until it is `allocated`.
  }];
  let useDefaultTypePrinterParser = 1;
}

def MMIX_RegisterType : TypeDef<MMIX_Dialect, "Register"> {
  let mnemonic = "reg";
  let summary = "register";
  let description = [{
    64 bits in a general register: `!mmix.reg` if it is yet to be chosen, and
    `!mmix.reg<3>` for `$3`.
  }];
  let parameters = (ins OptionalParameter<"std::optional<unsigned>">:$number);
  let assemblyFormat = "(`<` $number^ `>`)?";
  let genVerifyDecl = 1;
  let extraClassDeclaration = [{
    static RegisterType getVirtual(::mlir::MLIRContext *context) {
      return get(context, std::nullopt);
    }
  }];
}

def MMIX_SlotType : TypeDef<MMIX_Dialect, "Slot"> {
  let mnemonic = "slot";
  let summary = "spill slot";
  let description = [{
    64 bits in the function's frame, this many bytes above the stack pointer.
    After a value, `!mmix.slot<16>` is written `s16`.
  }];
  let parameters = (ins "uint64_t":$offset);
  let assemblyFormat = "`<` $offset `>`";
}

def MMIX_Location : AnyTypeOf<[MMIX_RegisterType, MMIX_SlotType]>;

// In the order of the opcodes: the last four negate the first four.
def MMIX_Condition : I32EnumAttr<"Condition", "a test of a register", [
    I32EnumAttrCase<"Negative", 0, "n">,
    I32EnumAttrCase<"Zero", 1, "z">,
    I32EnumAttrCase<"Positive", 2, "p">,
    I32EnumAttrCase<"Odd", 3, "od">,
    I32EnumAttrCase<"NonNegative", 4, "nn">,
    I32EnumAttrCase<"NonZero", 5, "nz">,
    I32EnumAttrCase<"NonPositive", 6, "np">,
    I32EnumAttrCase<"Even", 7, "ev">]> {
  let cppNamespace = "::prev::mmix";
}

def MMIX_SpecialRegister : I32EnumAttr<"SpecialRegister", "a special register", [
    I32EnumAttrCase<"Himult", 3, "rH">,
    I32EnumAttrCase<"ReturnJump", 4, "rJ">,
    I32EnumAttrCase<"Remainder", 6, "rR">]> {
  let cppNamespace = "::prev::mmix";
}

def MMIX_InstructionOpInterface : OpInterface<"InstructionOpInterface"> {
  let cppNamespace = "::prev::mmix";
  let description = [{
    An op that is one line of MMIXAL. With this, neither the allocator nor the
    emitter needs a list of opcodes.
  }];
  let methods = [
    InterfaceMethod<"Returns the operation, as MMIXAL spells it.",
      "std::string", "getMnemonic", (ins), "", [{
        return $_op->getName().stripDialect().upper();
      }]>,
    InterfaceMethod<"Returns X, Y and Z, each a register or an integer.",
      "::llvm::SmallVector<::mlir::OpFoldResult, 3>", "getFields">,
    InterfaceMethod<"Returns the operand that shares the result's register.",
      "::mlir::OpOperand *", "getTiedOperand", (ins), "", "return nullptr;">
  ];
}

#endif // PREV_DIALECT_MMIXBASE_TD
