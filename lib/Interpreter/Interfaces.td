//===- Interfaces.td - How an op gets its meaning ----------*- tablegen -*-===//

#ifndef PREV_INTERPRETER_INTERFACES_TD
#define PREV_INTERPRETER_INTERFACES_TD

include "mlir/IR/OpBase.td"

def Prev_ExecutableOpInterface : OpInterface<"ExecutableOpInterface"> {
  let cppNamespace = "::prev::interp";
  let description = [{
    An op that the interpreter can run. It is asked once, before the program
    starts, to translate itself into steps.
  }];
  let methods = [
    InterfaceMethod<"Emits what the op does when control reaches it.",
      "::llvm::LogicalResult", "buildSteps",
      (ins "::prev::interp::StepBuilder &":$builder), "",
      "return ::llvm::success();">,
    InterfaceMethod<[{
        For a function, emits its body. For a global, emits the steps that give
        it its first contents.
      }],
      "::llvm::LogicalResult", "buildDefinition",
      (ins "::prev::interp::StepBuilder &":$builder), "",
      "return ::llvm::success();">,
    InterfaceMethod<"For a global, returns its size in bytes.",
      "std::optional<uint64_t>", "getGlobalSize", (ins), "",
      "return std::nullopt;">
  ];
}

#endif // PREV_INTERPRETER_INTERFACES_TD
