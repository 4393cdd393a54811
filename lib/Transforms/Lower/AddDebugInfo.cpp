//===- AddDebugInfo.cpp - Describe a program for a debugger ---------------===//

#include "Support/Symbols.h"
#include "Transforms/Lower/DebugTypes.h"
#include "dialect/Prev/Utils/SourceNames.h"
#include "prev/Transforms/Passes.h"

#include "mlir/Dialect/Arith/IR/Arith.h"
#include "mlir/Dialect/LLVMIR/LLVMDialect.h"
#include "llvm/BinaryFormat/Dwarf.h"
#include "llvm/Support/FileSystem.h"

namespace prev {
#define GEN_PASS_DEF_ADDDEBUGINFOPASS
#include "prev/Transforms/Passes.h.inc"
} // namespace prev

using namespace mlir;
using namespace prev;

/// If `op` gives a variable the value of a parameter, returns that parameter.
static BlockArgument findStoredParameter(Operation *op) {
  if (!isa<StoreOp, StoreWordOp>(op) ||
      !isa<FunctionOpInterface>(op->getParentOp()))
    return nullptr;
  auto argument = dyn_cast<BlockArgument>(op->getOperand(0));
  return argument && !isa<NameLoc>(argument.getLoc()) ? argument : nullptr;
}

namespace {

class Describer {
public:
  explicit Describer(ModuleOp module);

  void describeGlobal(SymbolOpInterface global, Type type);
  void describeFunction(FunctionOpInterface function);

private:
  LLVM::DIFileAttr getFile(FileLineColRange place);
  Location locate(Location loc, LLVM::DIScopeAttr scope);
  void describeOp(Operation *op, LLVM::DIScopeAttr scope, bool isInPrologue);
  void describeValue(Value value, LLVM::DIScopeAttr scope);
  Value spill(Value value);
  Operation *findParameters(Block &entry);

  MLIRContext *context;
  OpBuilder builder;
  DebugTypes types;
  SmallString<128> directory;
  LLVM::DICompileUnitAttr unit;
  LLVM::DISubprogramAttr subprogram;
  /// The numbers, from 1, of the parameters that some variable stands for.
  DenseMap<Value, unsigned> parameterNumbers;
};

} // namespace

Describer::Describer(ModuleOp module)
    : context(module.getContext()), builder(context), types(context) {
  std::ignore = llvm::sys::fs::current_path(directory);
  unit = LLVM::DICompileUnitAttr::get(
      DistinctAttr::create(builder.getUnitAttr()), llvm::dwarf::DW_LANG_C,
      getFile(findUserPlace(module.getLoc())), builder.getStringAttr("prev"),
      /*isOptimized=*/false, LLVM::DIEmissionKind::Full);
}

LLVM::DIFileAttr Describer::getFile(FileLineColRange place) {
  return LLVM::DIFileAttr::get(
      context, place ? place.getFilename().getValue() : "<unknown>", directory);
}

/// Lines of another file than the function's need a scope that says so.
Location Describer::locate(Location loc, LLVM::DIScopeAttr scope) {
  FileLineColRange place = findUserPlace(loc);
  if (!place)
    return FileLineColLoc::get(subprogram.getFile().getName(), 0, 0);
  if (LLVM::DIFileAttr file = getFile(place); file != subprogram.getFile())
    scope = LLVM::DILexicalBlockFileAttr::get(scope, file, 0);
  return builder.getFusedLoc({place}, scope);
}

void Describer::describeGlobal(SymbolOpInterface global, Type type) {
  FileLineColRange place = findUserPlace(global.getLoc());
  if (!place || global.getName().contains('.'))
    return;
  auto variable = LLVM::DIGlobalVariableAttr::get(
      context, unit, global.getNameAttr(), {}, getFile(place),
      place.getStartLine(), types.describeAlone(type), !global.isPublic(),
      /*isDefined=*/true, 0);
  PrevDialect::DebugInfoAttrHelper(context).setAttr(
      global, LLVM::DIGlobalVariableExpressionAttr::get(context, variable, {}));
  // Passes split or narrow only what is private.
  if (global.isPrivate())
    global.setNested();
}

Value Describer::spill(Value value) {
  Value slot =
      VarOp::create(builder, builder.getUnknownLoc(), "", value.getType());
  StoreOp::create(builder, builder.getUnknownLoc(), value, slot);
  return slot;
}

/// Declares the variable that `value` is, or is the address of, if there is
/// one.
void Describer::describeValue(Value value, LLVM::DIScopeAttr scope) {
  auto var = value.getDefiningOp<VarOp>();
  auto [name, isAddress] = readVariableName(value.getLoc());
  if (var)
    name = var.getName();
  FileLineColRange place = findUserPlace(value.getLoc());
  // A name with a dot is the compiler's own.
  if (name.empty() || name.contains('.') || !place ||
      !isScalarType(value.getType()))
    return;

  Type type = value.getType();
  if (isa<PointerType>(type) && (var || isAddress))
    type = getPointee(type);
  auto variable = LLVM::DILocalVariableAttr::get(
      scope, name, getFile(place), place.getStartLine(),
      parameterNumbers.lookup(value), 0, types.describeAlone(type),
      LLVM::DIFlags::Zero);

  // Unoptimised code keeps no register for long, so a value gets a slot.
  builder.setInsertionPointAfterValue(value);
  Value slot = var ? value : spill(value);
  SmallVector<LLVM::DIExpressionElemAttr> steps;
  if (isAddress && !var)
    steps.push_back(
        LLVM::DIExpressionElemAttr::get(context, llvm::dwarf::DW_OP_deref, {}));
  auto pointer = UnrealizedConversionCastOp::create(
      builder, builder.getUnknownLoc(), LLVM::LLVMPointerType::get(context),
      slot);
  LLVM::DbgDeclareOp::create(builder, locate(place, scope),
                             pointer.getResult(0), variable,
                             LLVM::DIExpressionAttr::get(context, steps));
}

/// An op that only sets a variable up gets no line, so a step does not stop
/// there.
void Describer::describeOp(Operation *op, LLVM::DIScopeAttr scope,
                           bool isInPrologue) {
  for (Value result : op->getResults())
    describeValue(result, scope);
  FileLineColRange place = findUserPlace(op->getLoc());
  bool setsUp = isInPrologue || isa<VarOp>(op) || isa<NameLoc>(op->getLoc());
  op->setLoc(setsUp && isa<CastOp, LoadOp, StoreOp, StoreWordOp, VarOp>(op)
                 ? builder.getUnknownLoc()
                 : locate(op->getLoc(), scope));

  if (isa<CompoundOp>(op) && place)
    scope = LLVM::DILexicalBlockAttr::get(
        scope, getFile(place), place.getStartLine(), place.getStartColumn());
  for (Region &region : op->getRegions())
    for (Operation &inner : llvm::make_early_inc_range(region.getOps()))
      describeOp(&inner, scope, /*isInPrologue=*/false);
}

/// Returns the op after which all parameters are in their variables, or null.
Operation *Describer::findParameters(Block &entry) {
  parameterNumbers.clear();
  for (BlockArgument argument : entry.getArguments())
    if (!isCaptured(argument.getLoc()))
      parameterNumbers[argument] = argument.getArgNumber() + 1;

  Operation *last = nullptr;
  for (Operation &op : entry) {
    if (BlockArgument argument = findStoredParameter(&op);
        argument && parameterNumbers.erase(argument)) {
      parameterNumbers[op.getOperand(1)] = argument.getArgNumber() + 1;
      last = &op;
    }
  }
  return last;
}

void Describer::describeFunction(FunctionOpInterface function) {
  FileLineColRange place = findUserPlace(function.getLoc());
  if (!place || function.isExternal() || function.getName() == kEntrySymbol ||
      function.getLoc()->findInstanceOf<FusedLocWith<LLVM::DISubprogramAttr>>())
    return;

  // A debugger shows the result on `finish`.
  SmallVector<LLVM::DITypeAttr> signature = {
      LLVM::DINullTypeAttr::get(context)};
  if (function.getNumResults() == 1 &&
      function.getResultTypes()[0].isInteger(64))
    signature.front() = types.describe(function.getResultTypes()[0]);
  subprogram = LLVM::DISubprogramAttr::get(
      context, DistinctAttr::create(builder.getUnitAttr()), unit,
      getFile(place), getSourceName(function), {}, getFile(place),
      place.getStartLine(), place.getStartLine(),
      LLVM::DISubprogramFlags::Definition,
      LLVM::DISubroutineTypeAttr::get(context, signature), {}, {});
  function->setLoc(builder.getFusedLoc({place}, subprogram));
  // Inlined into the start-up code, it would lose all this.
  if (function.getName() == kMainSymbol)
    function->setAttr("no_inline", builder.getUnitAttr());

  Operation *prologueEnd = findParameters(function.front());
  for (Operation &op :
       llvm::make_early_inc_range(function.getFunctionBody().getOps())) {
    describeOp(&op, subprogram, prologueEnd != nullptr);
    if (&op == prologueEnd)
      prologueEnd = nullptr;
  }
  for (BlockArgument argument : llvm::reverse(function.getArguments()))
    describeValue(argument, subprogram);
}

namespace {

struct AddDebugInfo : prev::impl::AddDebugInfoPassBase<AddDebugInfo> {
  void runOnOperation() override {
    Describer describer(getOperation());
    for (Operation &op : getOperation().getOps()) {
      if (auto function = dyn_cast<FunctionOpInterface>(op))
        describer.describeFunction(function);
      else if (auto global = dyn_cast<GlobalOp>(op))
        describer.describeGlobal(global, global.getVarType());
      else if (auto data = dyn_cast<DataOp>(op);
               data && isa_and_present<IntegerAttr>(data.getContentsAttr()))
        describer.describeGlobal(data, IntegerType::get(&getContext(), 64));
    }
  }
};

} // namespace
