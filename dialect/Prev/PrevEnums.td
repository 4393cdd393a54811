//===- PrevEnums.td - Enumerations of the prev dialect -----*- tablegen -*-===//

#ifndef PREV_DIALECT_PREVENUMS_TD
#define PREV_DIALECT_PREVENUMS_TD

include "mlir/IR/EnumAttr.td"

def Prev_Rounding : I32EnumAttr<"Rounding", "how a quotient is rounded", [
    I32EnumAttrCase<"Trunc", 0, "trunc">,
    I32EnumAttrCase<"Floor", 1, "floor">]> {
  let cppNamespace = "::prev";
}

def Prev_CmpPredicate : I32EnumAttr<"CmpPredicate", "a comparison of pointers", [
    I32EnumAttrCase<"Eq", 0, "eq">,
    I32EnumAttrCase<"Ne", 1, "ne">,
    I32EnumAttrCase<"Lt", 2, "lt">,
    I32EnumAttrCase<"Le", 3, "le">,
    I32EnumAttrCase<"Gt", 4, "gt">,
    I32EnumAttrCase<"Ge", 5, "ge">]> {
  let cppNamespace = "::prev";
}

#endif // PREV_DIALECT_PREVENUMS_TD
