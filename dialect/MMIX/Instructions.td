//===- Instructions.td - Ops that are one instruction ------*- tablegen -*-===//

#ifndef PREV_DIALECT_MMIX_INSTRUCTIONS_TD
#define PREV_DIALECT_MMIX_INSTRUCTIONS_TD

include "prev/Dialect/MMIXBase.td"
include "mlir/Interfaces/SideEffectInterfaces.td"

class MMIX_Op<string mnemonic, list<Trait> traits = []>
    : Op<MMIX_Dialect, mnemonic, traits>;

class MMIX_Special<string name>
    : Resource<"::prev::mmix::SpecialResource<::prev::mmix::SpecialRegister::"
               # name # ">">;
class MMIX_Writes<string special>
    : MemoryEffects<[MemWrite<MMIX_Special<special>>]>;

class MMIX_Instruction<string mnemonic, string text, list<Trait> traits = []>
    : MMIX_Op<mnemonic, !listconcat(traits, [MMIX_InstructionOpInterface])> {
  let summary = text;
}

/// An instruction whose last field, Z, is a register or a number below 256.
class MMIX_ZInstruction<string mnemonic, string text, dag leading,
                        string fields, string syntax, list<Trait> traits>
    : MMIX_Instruction<mnemonic, text, !listconcat(traits, [
          PredOpTrait<"Z is either a register or an immediate",
                      CPred<"!getZ() != !getImmAttr()">>])> {
  let arguments = !con(leading, (ins Optional<MMIX_RegisterType>:$z,
                                     OptionalAttr<UI8Attr>:$imm));
  code moreDeclarations = "";
  string resultSyntax = "custom<Definition>(type($x))";
  let results = (outs MMIX_RegisterType:$x);
  let assemblyFormat =
      syntax # " `,` custom<Z>($z, type($z), $imm) `` " # resultSyntax
             # " attr-dict";
  let extraClassDeclaration = [{
    ::llvm::SmallVector<::mlir::OpFoldResult, 3> getFields() {
      return {}] # fields # [{,
              getZ() ? ::mlir::OpFoldResult(getZ()) : getImmAttr()};
    }
  }] # moreDeclarations;
}

//===----------------------------------------------------------------------===//
// Arithmetic
//===----------------------------------------------------------------------===//

class MMIX_Binary<string mnemonic, string text, list<Trait> traits = Pure.traits>
    : MMIX_ZInstruction<mnemonic, text, (ins MMIX_RegisterType:$y),
                        "getX(), getY()", "custom<Use>($y, type($y))", traits>;

def MMIX_AdduOp : MMIX_Binary<"addu", "y + z">;
def MMIX_SubuOp : MMIX_Binary<"subu", "y - z">;
def MMIX_Addu2Op : MMIX_Binary<"2addu", "2y + z">;
def MMIX_Addu4Op : MMIX_Binary<"4addu", "4y + z">;
def MMIX_Addu8Op : MMIX_Binary<"8addu", "8y + z">;
def MMIX_Addu16Op : MMIX_Binary<"16addu", "16y + z">;
def MMIX_MulOp : MMIX_Binary<"mul", "y times z">;
def MMIX_CmpOp
    : MMIX_Binary<"cmp", "The sign of y - z, as signed numbers">;
def MMIX_CmpuOp
    : MMIX_Binary<"cmpu", "The sign of y - z, as unsigned numbers">;
def MMIX_SluOp
    : MMIX_Binary<"slu", "y shifted left; 0 if z is 64 or more">;
def MMIX_SrOp : MMIX_Binary<"sr", "y shifted right, with its sign">;
def MMIX_SruOp
    : MMIX_Binary<"sru", "y shifted right; 0 if z is 64 or more">;
def MMIX_AndOp : MMIX_Binary<"and", "y and z">;
def MMIX_OrOp : MMIX_Binary<"or", "y or z">;
def MMIX_XorOp : MMIX_Binary<"xor", "y exclusive-or z">;
def MMIX_AndnOp : MMIX_Binary<"andn", "y and not z">;
def MMIX_OrnOp : MMIX_Binary<"orn", "y or not z">;
def MMIX_NandOp : MMIX_Binary<"nand", "Not both y and z">;
def MMIX_NorOp : MMIX_Binary<"nor", "Neither y nor z">;
def MMIX_NxorOp : MMIX_Binary<"nxor", "Not y exclusive-or z">;
def MMIX_OdifOp
    : MMIX_Binary<"odif", "y - z, or 0 if y is less, as unsigned numbers">;
def MMIX_SaddOp
    : MMIX_Binary<"sadd", "How many bits y has and z has not">;
def MMIX_MorOp
    : MMIX_Binary<"mor", "The product of two 8 by 8 matrices of bits">;

def MMIX_MuluOp : MMIX_Binary<"mulu",
    "y times z, unsigned, with the upper half in rH", [MMIX_Writes<"Himult">]>;
def MMIX_DivOp : MMIX_Binary<"div",
    "y over z, rounded down, with the remainder in rR",
    [MMIX_Writes<"Remainder">]>;
def MMIX_DivuOp : MMIX_Binary<"divu",
    "y over z, unsigned, with the remainder in rR", [MMIX_Writes<"Remainder">]>;

def MMIX_NeguOp : MMIX_ZInstruction<"negu", "A number below 256, less z",
    (ins UI8Attr:$y), "getX(), getYAttr()", "$y", [Pure]>;

def MMIX_ZsOp : MMIX_ZInstruction<"zs", "z if y meets the condition, or else 0",
    (ins MMIX_Condition:$condition, MMIX_RegisterType:$y), "getX(), getY()",
    "$condition custom<Use>($y, type($y))", [Pure]> {
  let moreDeclarations = [{
    std::string getMnemonic() { return "ZS" + spell(getCondition()); }
  }];
}

def MMIX_CsOp : MMIX_ZInstruction<"cs",
    "z if y meets the condition, or else the first operand",
    (ins MMIX_Condition:$condition, MMIX_RegisterType:$otherwise,
         MMIX_RegisterType:$y), "getX(), getY()",
    "$condition custom<Use>($otherwise, type($otherwise)) `,` "
    "custom<Use>($y, type($y))", [Pure]> {
  let moreDeclarations = [{
    std::string getMnemonic() { return "CS" + spell(getCondition()); }
    ::mlir::OpOperand *getTiedOperand() { return &getOtherwiseMutable(); }
  }];
}

//===----------------------------------------------------------------------===//
// Floating point
//===----------------------------------------------------------------------===//

// Compiled code leaves rA as it starts: it rounds to nearest, and nothing trips.

class MMIX_FloatBinary<string mnemonic, string text>
    : MMIX_Instruction<mnemonic, text, [Pure]> {
  let arguments = (ins MMIX_RegisterType:$y, MMIX_RegisterType:$z);
  let results = (outs MMIX_RegisterType:$x);
  let assemblyFormat = [{
    custom<Use>($y, type($y)) `,` custom<Use>($z, type($z))
    `` custom<Definition>(type($x)) attr-dict
  }];
  let extraClassDeclaration = [{
    ::llvm::SmallVector<::mlir::OpFoldResult, 3> getFields() {
      return {getX(), getY(), getZ()};
    }
  }];
}

def MMIX_FaddOp : MMIX_FloatBinary<"fadd", "y + z, as floats">;
def MMIX_FsubOp : MMIX_FloatBinary<"fsub", "y - z, as floats">;
def MMIX_FmulOp : MMIX_FloatBinary<"fmul", "y times z, as floats">;
def MMIX_FdivOp : MMIX_FloatBinary<"fdiv", "y over z, as floats">;
def MMIX_FcmpOp
    : MMIX_FloatBinary<"fcmp", "The sign of y - z, or 0 if either is NaN">;
def MMIX_FeqlOp : MMIX_FloatBinary<"feql", "1 if y equals z, as floats">;
def MMIX_FunOp : MMIX_FloatBinary<"fun", "1 if y or z is NaN">;

class MMIX_Rounding<string mnemonic, string text>
    : MMIX_Instruction<mnemonic, text, [Pure]> {
  let description = [{
    `y` says how to round: 1 toward zero, 2 up, 3 down, and 0 or 4 to nearest.
  }];
  let arguments = (ins ConfinedAttr<UI8Attr, [
      AttrConstraint<CPred<"::llvm::cast<::mlir::IntegerAttr>($_self).getUInt() <= 4">,
                     "that is at most 4">]>:$y, MMIX_RegisterType:$z);
  let results = (outs MMIX_RegisterType:$x);
  let assemblyFormat = [{
    $y `,` custom<Use>($z, type($z)) `` custom<Definition>(type($x)) attr-dict
  }];
  let extraClassDeclaration = [{
    ::llvm::SmallVector<::mlir::OpFoldResult, 3> getFields() {
      return {getX(), getYAttr(), getZ()};
    }
  }];
}

def MMIX_FsqrtOp : MMIX_Rounding<"fsqrt", "The square root of z">;
def MMIX_FintOp : MMIX_Rounding<"fint", "z rounded to a whole float">;
def MMIX_FixuOp
    : MMIX_Rounding<"fixu", "The float z as an integer, modulo 2^64">;
def MMIX_FlotOp : MMIX_Rounding<"flot", "The signed integer z as a float">;
def MMIX_FlotuOp : MMIX_Rounding<"flotu", "The unsigned integer z as a float">;
def MMIX_SflotOp : MMIX_Rounding<"sflot",
    "The signed integer z as a float, with a short float's precision">;
def MMIX_SflotuOp : MMIX_Rounding<"sflotu",
    "The unsigned integer z as a float, with a short float's precision">;

//===----------------------------------------------------------------------===//
// Memory
//===----------------------------------------------------------------------===//

class MMIX_Load<string mnemonic, string what>
    : MMIX_Binary<mnemonic, "Loads " # what # " at y + z",
                  [MemoryEffects<[MemRead]>]>;

def MMIX_LdbOp : MMIX_Load<"ldb", "the signed byte">;
def MMIX_LdbuOp : MMIX_Load<"ldbu", "the unsigned byte">;
def MMIX_LdwOp : MMIX_Load<"ldw", "the signed wyde">;
def MMIX_LdwuOp : MMIX_Load<"ldwu", "the unsigned wyde">;
def MMIX_LdtOp : MMIX_Load<"ldt", "the signed tetra">;
def MMIX_LdtuOp : MMIX_Load<"ldtu", "the unsigned tetra">;
def MMIX_LdoOp : MMIX_Load<"ldo", "the octa">;
def MMIX_LdsfOp : MMIX_Load<"ldsf", "the short float, and widens it,">;

class MMIX_StoreLike<string mnemonic, string what, dag x, string first,
                     string syntax>
    : MMIX_ZInstruction<mnemonic, "Stores " # what # " at y + z",
          !con(x, (ins MMIX_RegisterType:$y)), first # ", getY()",
          syntax # " `,` custom<Use>($y, type($y))", [MemoryEffects<[MemWrite]>]> {
  let results = (outs);
  let resultSyntax = "";
}

class MMIX_Store<string mnemonic, string what>
    : MMIX_StoreLike<mnemonic, what, (ins MMIX_RegisterType:$x), "getX()",
                     "custom<Use>($x, type($x))">;

def MMIX_StbuOp : MMIX_Store<"stbu", "the lowest byte of x">;
def MMIX_StwuOp : MMIX_Store<"stwu", "the lowest wyde of x">;
def MMIX_SttuOp : MMIX_Store<"sttu", "the lower tetra of x">;
def MMIX_StoOp : MMIX_Store<"sto", "x">;
def MMIX_StsfOp : MMIX_Store<"stsf", "x, rounded to a short float,">;
def MMIX_StcoOp : MMIX_StoreLike<"stco", "a number below 256, as an octa,",
                                 (ins UI8Attr:$x), "getXAttr()", "$x">;

//===----------------------------------------------------------------------===//
// Moves
//===----------------------------------------------------------------------===//

def MMIX_SetOp : MMIX_Instruction<"set", "Copies a register", [Pure]> {
  let arguments = (ins MMIX_RegisterType:$y);
  let results = (outs MMIX_RegisterType:$x);
  let assemblyFormat = [{
    custom<Use>($y, type($y)) `` custom<Definition>(type($x)) attr-dict
  }];
  let extraClassDeclaration = [{
    ::llvm::SmallVector<::mlir::OpFoldResult, 3> getFields() {
      return {getX(), getY()};
    }
  }];
}

def MMIX_GetOp : MMIX_Op<"get", [
    DeclareOpInterfaceMethods<MemoryEffectsOpInterface>]> {
  let summary = "Reads a special register";
  let arguments = (ins MMIX_SpecialRegister:$special);
  let results = (outs MMIX_RegisterType:$x);
  let assemblyFormat = "$special `` custom<Definition>(type($x)) attr-dict";
}

def MMIX_PutOp : MMIX_Op<"put", [
    DeclareOpInterfaceMethods<MemoryEffectsOpInterface>]> {
  let summary = "Writes a special register";
  let arguments = (ins MMIX_SpecialRegister:$special, MMIX_RegisterType:$z);
  let assemblyFormat = "$special `,` custom<Use>($z, type($z)) attr-dict";
}

#endif // PREV_DIALECT_MMIX_INSTRUCTIONS_TD
