//===- ControlFlowOps.td - Statements and compounds --------*- tablegen -*-===//

#ifndef PREV_DIALECT_CONTROLFLOWOPS_TD
#define PREV_DIALECT_CONTROLFLOWOPS_TD

include "prev/Dialect/PrevTypes.td"
include "mlir/Interfaces/ControlFlowInterfaces.td"
include "mlir/Interfaces/LoopLikeInterface.td"
include "mlir/Interfaces/SideEffectInterfaces.td"

/// The resource that stands for all that an observer sees of a program.
def Prev_Outcome : Resource<"::prev::OutcomeResource">;

class Prev_RegionOp<string mnemonic, list<Trait> traits = []>
    : Prev_Op<mnemonic, !listconcat(traits, [
          NoRegionArguments, RecursiveMemoryEffects,
          DeclareOpInterfaceMethods<RegionBranchOpInterface>])>;

def Prev_CompoundOp : Prev_RegionOp<"compound", [
    SingleBlockImplicitTerminator<"YieldOp">]> {
  let summary = "A compound expression";
  let description = [{
    Runs its region once, and gives the value that the region yields. The
    region is the scope of the variables and functions that it declares.

    ```mlir
    %0 = prev.compound -> i64 {
      %x = prev.var "x" : i64
      %1 = prev.load %x : i64
      prev.yield %1 : i64
    }
    ```
  }];
  let results = (outs Optional<Prev_Scalar>:$result);
  let regions = (region SizedRegion<1>:$region);
  let assemblyFormat = "(`->` type($result)^)? $region attr-dict";
  let hasRegionVerifier = 1;
}

def Prev_IfOp : Prev_RegionOp<"if", [
    SingleBlockImplicitTerminator<"YieldOp">]> {
  let summary = "A conditional statement";
  let description = [{
    ```mlir
    prev.if %negative {
      prev.store %zero, %x : i64
    } else {
      prev.store %one, %x : i64
    }
    ```
  }];
  let arguments = (ins I1:$condition);
  let regions = (region SizedRegion<1>:$thenRegion,
                        MaxSizedRegion<1>:$elseRegion);
  let assemblyFormat = [{
    $condition $thenRegion (`else` $elseRegion^)? attr-dict
  }];
  let hasCanonicalizeMethod = 1;
}

def Prev_WhileOp : Prev_RegionOp<"while", [
    DeclareOpInterfaceMethods<LoopLikeOpInterface>,
    MemoryEffects<[MemWrite<Prev_Outcome>]>]> {
  let summary = "A loop statement";
  let description = [{
    Runs the first region, and, while that ends in a true `prev.condition`, the
    second region and then the first again. A loop may run for ever, which is
    an effect: one that does nothing else is not dead.

    ```mlir
    prev.while {
      %0 = prev.load %more : i1
      prev.condition %0
    } do {
      func.call @step() : () -> ()
    }
    ```
  }];
  let regions = (region SizedRegion<1>:$conditionRegion,
                        SizedRegion<1>:$bodyRegion);
  let assemblyFormat = [{
    $conditionRegion `do` custom<LoopBody>($bodyRegion) attr-dict
  }];
  let hasVerifier = 1;
}

def Prev_SwitchOp : Prev_Op<"switch", [
    NoRegionArguments, RecursiveMemoryEffects,
    SingleBlockImplicitTerminator<"YieldOp">]> {
  let summary = "Enters a row of statements at one of them";
  let description = [{
    Runs the arm whose label is the operand, and then all the arms after it. The
    default comes last, and is the only one to run if no label matches. A
    `break` is a `prev.leave` of a block around the op.

    ```mlir
    prev.block @break {
      prev.switch %c
      case 9 {}
      case 32 {
        func.call @skip() : () -> ()
        prev.leave @break
      }
      default {
        func.call @keep() : () -> ()
      }
    }
    ```
  }];
  let arguments = (ins I64:$value, DenseI64ArrayAttr:$labels);
  let regions = (region MaxSizedRegion<1>:$defaultArm,
                        VariadicRegion<SizedRegion<1>>:$arms);
  let hasCustomAssemblyFormat = 1;
  let hasVerifier = 1;
}

def Prev_BlockOp : Prev_Op<"block", [
    NoRegionArguments, SingleBlockImplicitTerminator<"YieldOp">]> {
  let summary = "Statements that can be left early";
  let description = [{
    Runs its region once, up to its end or to a `prev.leave` of its label. A
    `return` stores the function's result, and leaves a block around its body.

    ```mlir
    prev.block @return {
      prev.if %found {
        prev.store %i, %result : i64
        prev.leave @return
      }
      func.call @complain() : () -> ()
    }
    ```
  }];
  let arguments = (ins StrAttr:$label);
  let regions = (region SizedRegion<1>:$region);
  let assemblyFormat = "custom<ScopedName>($label) $region attr-dict";
  let hasRegionVerifier = 1;
}

def Prev_LeaveOp : Prev_Op<"leave"> {
  let summary = "Goes on after a block";
  let description = [{
    Leaves the nearest `prev.block` with this label, skipping the rest of each
    region between. Those must be statements: a `prev.if`, the body of a
    `prev.while`, a switch, a block, or a compound without a result.
  }];
  let arguments = (ins StrAttr:$label);
  let assemblyFormat = "custom<ScopedName>($label) attr-dict";
  let extraClassDeclaration = [{
    /// Returns the block that is left, or null if there is none in reach.
    BlockOp getTarget();
  }];
  let hasVerifier = 1;
}

def Prev_ConditionOp : Prev_Op<"condition", [
    Pure, Terminator, HasParent<"WhileOp">,
    DeclareOpInterfaceMethods<RegionBranchTerminatorOpInterface>]> {
  let summary = "Decides whether a loop goes on";
  let description = [{
    Ends the first region of a `prev.while`.
  }];
  let arguments = (ins I1:$condition);
  let assemblyFormat = "$condition attr-dict";
}

def Prev_YieldOp : Prev_Op<"yield", [
    Pure, ReturnLike, Terminator,
    ParentOneOf<["BlockOp", "CompoundOp", "IfOp", "SwitchOp", "TryOp",
                 "WhileOp"]>]> {
  let summary = "Ends a region";
  let description = [{
    Its operand is the value of a `prev.compound`. Without an operand it need
    not be written.
  }];
  let arguments = (ins Optional<Prev_Scalar>:$value);
  let builders = [OpBuilder<(ins), [{ build($_builder, $_state, nullptr); }]>];
  let assemblyFormat = "attr-dict ($value^ `:` type($value))?";
  let hasVerifier = 1;
}

def Prev_CheckOp : Prev_Op<"check", [MemoryEffects<[MemWrite<Prev_Outcome>]>]> {
  let summary = "Stops the program unless a condition holds";
  let description = [{
    If the condition is false, flushes the output, reports the message as a
    run-time error at the op's location, and ends the program with status 70.

    ```mlir
    prev.check %nonzero, "division by zero"
    ```
  }];
  let arguments = (ins I1:$condition, StrAttr:$message);
  let assemblyFormat = "$condition `,` $message attr-dict";
  let hasCanonicalizeMethod = 1;
}

def Prev_MayDivergeOp : Prev_Op<"may_diverge", [
    MemoryEffects<[MemWrite<Prev_Outcome>]>]> {
  let summary = "Keeps a loop that may never end";
  let description = [{
    Does nothing, but has an effect. MLIR deletes an `scf.while` that has
    neither effects nor used results, even an endless one; this op in its body
    prevents that.
  }];
  let assemblyFormat = "attr-dict";
}

#endif // PREV_DIALECT_CONTROLFLOWOPS_TD
