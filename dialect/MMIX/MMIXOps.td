//===- MMIXOps.td - Functions, data, control and the frame -*- tablegen -*-===//

#ifndef PREV_DIALECT_MMIXOPS_TD
#define PREV_DIALECT_MMIXOPS_TD

include "prev/Dialect/Instructions.td"
include "mlir/IR/SymbolInterfaces.td"
include "mlir/Interfaces/ControlFlowInterfaces.td"
include "mlir/Interfaces/FunctionInterfaces.td"

defvar MMIX_UsesSymbols = DeclareOpInterfaceMethods<SymbolUserOpInterface>;

//===----------------------------------------------------------------------===//
// Symbols
//===----------------------------------------------------------------------===//

def MMIX_FuncOp : MMIX_Op<"func", [FunctionOpInterface, IsolatedFromAbove]> {
  let summary = "A subroutine on the register stack";
  let description = [{
    Its arguments arrive in `$0`, `$1` and so on. `frame_size` is how many
    bytes it needs on the memory stack, and `allocated` says that every value
    has its place.
  }];
  let arguments = (ins SymbolNameAttr:$sym_name,
                       TypeAttrOf<FunctionType>:$function_type,
                       OptionalAttr<StrAttr>:$sym_visibility,
                       OptionalAttr<DictArrayAttr>:$arg_attrs,
                       OptionalAttr<DictArrayAttr>:$res_attrs,
                       DefaultValuedOptionalAttr<I64Attr, "0">:$frame_size,
                       UnitAttr:$allocated);
  let regions = (region MinSizedRegion<1>:$body);
  let extraClassDeclaration = [{
    ::mlir::Region *getCallableRegion() { return &getBody(); }
    ::llvm::ArrayRef<::mlir::Type> getArgumentTypes() {
      return getFunctionType().getInputs();
    }
    ::llvm::ArrayRef<::mlir::Type> getResultTypes() {
      return getFunctionType().getResults();
    }
  }];
  let hasCustomAssemblyFormat = 1;
  let hasVerifier = 1;
}

def MMIX_DataOp : MMIX_Op<"data", [Symbol, MMIX_UsesSymbols]> {
  let summary = "An object in the data segment";
  let description = [{
    It starts with `bytes`, and the rest is zero. The address of each symbol in
    `targets` is added to the octa at the same place in `offsets`.

    ```mlir
    mmix.data @message size 8 = "hi"
    ```
  }];
  let arguments = (ins SymbolNameAttr:$sym_name,
                       OptionalAttr<StrAttr>:$sym_visibility, I64Attr:$size,
                       DefaultValuedOptionalAttr<I64Attr, "8">:$alignment,
                       DefaultValuedOptionalStrAttr<StrAttr, "">:$bytes,
                       DefaultValuedOptionalAttr<DenseI64ArrayAttr, "{}">:$offsets,
                       OptionalAttr<FlatSymbolRefArrayAttr>:$targets);
  let builders = [
    OpBuilder<(ins "::llvm::StringRef":$name, "uint64_t":$size), [{
      auto &properties = $_state.getOrAddProperties<Properties>();
      properties.sym_name = $_builder.getStringAttr(name);
      properties.size = $_builder.getI64IntegerAttr(size);
    }]>
  ];
  let assemblyFormat = [{
    ($sym_visibility^)? $sym_name `size` $size (`=` $bytes^)? attr-dict
  }];
  let hasVerifier = 1;
}

//===----------------------------------------------------------------------===//
// Constants
//===----------------------------------------------------------------------===//

def MMIX_ConstantOp : MMIX_Op<"constant", [Pure]> {
  let summary = "Any 64 bits";
  let description = [{
    Takes up to four instructions. If the result is in a global register, that
    register holds the value from the start, and the op takes none.
  }];
  let arguments = (ins I64Attr:$value);
  let results = (outs MMIX_RegisterType:$result);
  let assemblyFormat = [{
    $value
    `` custom<Definition>(type($result)) attr-dict
  }];
}

def MMIX_AddressOp : MMIX_Op<"address", [Pure, MMIX_UsesSymbols]> {
  let summary = "The address of data, plus an offset";
  let description = [{
    It is built, or kept in a global register, like an `mmix.constant`.
  }];
  let arguments = (ins FlatSymbolRefAttr:$symbol,
                       DefaultValuedOptionalAttr<I64Attr, "0">:$offset);
  let results = (outs MMIX_RegisterType:$result);
  let assemblyFormat = [{
    $symbol (`+` $offset^)?
    `` custom<Definition>(type($result)) attr-dict
  }];
}

//===----------------------------------------------------------------------===//
// The frame
//===----------------------------------------------------------------------===//

class MMIX_Fixed<int number>
    : Type<CPred<"::prev::mmix::getRegisterNumber($_self) == " # number # "U">,
           "register $" # number, "::prev::mmix::RegisterType">,
      BuildableType<"$_builder.getType<::prev::mmix::RegisterType>("
                    # number # "U)">;

def MMIX_StackPointerOp : MMIX_Op<"stack_pointer", [Pure]> {
  let summary = "The address of the function's frame, which is always in $254";
  let results = (outs MMIX_Fixed<254>:$result);
  let assemblyFormat = "attr-dict";
}

def MMIX_IncomingOp : MMIX_Op<"incoming", [Pure, HasParent<"FuncOp">]> {
  let summary = "The address of the caller's frame";
  let description = [{
    The arguments and results that do not fit in registers are there.
  }];
  let results = (outs MMIX_RegisterType:$result);
  let assemblyFormat = "`` custom<Definition>(type($result)) attr-dict";
}

def MMIX_MoveStackOp : MMIX_Op<"move_stack"> {
  let summary = "Adds to the stack pointer, which may use $255";
  let arguments = (ins SI64Attr:$amount);
  let assemblyFormat = "$amount attr-dict";
}

def MMIX_SpillOp : MMIX_Op<"spill", [MemoryEffects<[MemWrite]>]> {
  let summary = "Copies a register to a slot, which may use $255";
  let arguments = (ins MMIX_RegisterType:$value);
  let results = (outs MMIX_SlotType:$result);
  let assemblyFormat = [{
    custom<Use>($value, type($value))
    `` custom<Definition>(type($result)) attr-dict
  }];
}

def MMIX_ReloadOp : MMIX_Op<"reload", [MemoryEffects<[MemRead]>]> {
  let summary = "Copies a slot to a register";
  let arguments = (ins MMIX_SlotType:$slot);
  let results = (outs MMIX_RegisterType:$result);
  let assemblyFormat = [{
    custom<Use>($slot, type($slot))
    `` custom<Definition>(type($result)) attr-dict
  }];
}

//===----------------------------------------------------------------------===//
// Calls
//===----------------------------------------------------------------------===//

def MMIX_CallOp : MMIX_Op<"call", [MMIX_UsesSymbols]> {
  let summary = "Calls a subroutine with `PUSHJ` or `PUSHGO`";
  let description = [{
    Without a symbol, the last operand is the subroutine's address. A call
    overwrites the special registers, `$255`, and each local register from its
    `hole` upward. Allocation puts the operands just above the hole, and the
    result arrives in it. `far` says that `PUSHJ` cannot reach the callee.

    ```mlir
    %r = mmix.call @f(%a:r3, %b:r4) hole 2 -> r2
    ```
  }];
  let arguments = (ins OptionalAttr<FlatSymbolRefAttr>:$callee,
                       Variadic<MMIX_RegisterType>:$arguments,
                       OptionalAttr<UI8Attr>:$hole, UnitAttr:$far);
  let results = (outs MMIX_RegisterType:$result);
  let assemblyFormat = [{
    ($callee^)? `(` custom<Uses>($arguments, type($arguments)) `)`
    (`hole` $hole^)? (`far` $far^)?
    `` custom<Definition>(type($result)) attr-dict
  }];
  let hasVerifier = 1;
}

def MMIX_TrapOp : MMIX_Op<"trap"> {
  let summary = "Asks the system for a service, through $255";
  let arguments = (ins UI8Attr:$service, UI8Attr:$handle,
                       MMIX_Fixed<255>:$argument);
  let results = (outs MMIX_Fixed<255>:$result);
  let assemblyFormat = "$service `,` $handle `,` $argument attr-dict";
}

//===----------------------------------------------------------------------===//
// Terminators
//===----------------------------------------------------------------------===//

class MMIX_Terminator<string mnemonic, list<Trait> traits = []>
    : MMIX_Op<mnemonic, !listconcat(traits, [Terminator, HasParent<"FuncOp">])>;

def MMIX_JmpOp : MMIX_Terminator<"jmp", [
    Pure, DeclareOpInterfaceMethods<BranchOpInterface>]> {
  let summary = "Goes to a block, which is free if it is the next";
  let arguments = (ins Variadic<MMIX_Location>:$destOperands);
  let successors = (successor AnySuccessor:$dest);
  let assemblyFormat = [{
    $dest (`(` custom<Uses>($destOperands, type($destOperands))^ `)`)?
    attr-dict
  }];
}

def MMIX_BranchOp : MMIX_Terminator<"branch", [
    AttrSizedOperandSegments, Pure,
    DeclareOpInterfaceMethods<BranchOpInterface>]> {
  let summary = "Goes to the first block if a register meets the condition";
  let description = [{
    If it does not, a `JMP` goes to the second block, unless that is the next.
    `chance` estimates how often in 100 runs the condition holds; above 50, the
    instruction is a `PBcc`. `far` says that it cannot reach the first block.

    ```mlir
    mmix.branch nz %count, ^loop(%count), ^done {chance = 90 : ui8}
    ```
  }];
  let arguments = (ins MMIX_Condition:$condition, MMIX_RegisterType:$value,
                       Variadic<MMIX_Location>:$takenOperands,
                       Variadic<MMIX_Location>:$otherOperands,
                       DefaultValuedOptionalAttr<UI8Attr, "50">:$chance,
                       UnitAttr:$far);
  let successors = (successor AnySuccessor:$taken, AnySuccessor:$other);
  let assemblyFormat = [{
    $condition custom<Use>($value, type($value)) `,`
    $taken (`(` custom<Uses>($takenOperands, type($takenOperands))^ `)`)? `,`
    $other (`(` custom<Uses>($otherOperands, type($otherOperands))^ `)`)?
    (`far` $far^)? attr-dict
  }];
  let hasVerifier = 1;
}

def MMIX_JumpTableOp : MMIX_Terminator<"jump_table"> {
  let summary = "Goes to the block that a register numbers, using $255";
  let description = [{
    It is a `GO` into a row of `JMP`s. The index must be less than the number
    of blocks, which take no arguments.

    ```mlir
    mmix.jump_table %opcode [^add, ^subtract, ^unknown, ^halt]
    ```
  }];
  let arguments = (ins MMIX_RegisterType:$index);
  let successors = (successor VariadicSuccessor<AnySuccessor>:$targets);
  let assemblyFormat = [{
    custom<Use>($index, type($index)) ` ` `[` $targets `]` attr-dict
  }];
  let hasVerifier = 1;
}

def MMIX_PopOp : MMIX_Terminator<"pop"> {
  let summary = "Returns to the address in rJ, with a result from any local";
  let arguments = (ins Optional<MMIX_RegisterType>:$value);
  let assemblyFormat = "(custom<OptionalUse>($value, type($value))^)? attr-dict";
}

def MMIX_TailCallOp : MMIX_Terminator<"tail_call", [MMIX_UsesSymbols]> {
  let summary = "Jumps to a subroutine, which returns in this one's place";
  let arguments = (ins FlatSymbolRefAttr:$callee,
                       Variadic<MMIX_RegisterType>:$arguments);
  let assemblyFormat = [{
    $callee `(` custom<Uses>($arguments, type($arguments)) `)` attr-dict
  }];
}

def MMIX_UnreachableOp : MMIX_Terminator<"unreachable"> {
  let summary = "Ends a block whose end is never reached; halts if it is";
  let assemblyFormat = "attr-dict";
}

#endif // PREV_DIALECT_MMIXOPS_TD
