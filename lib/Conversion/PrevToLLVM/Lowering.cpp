//===- Lowering.cpp - The prev ops of one function ------------------------===//
//
// An object in memory is a row of i64 cells or of bytes, whatever its type. Its
// fields and elements are offsets, so no LLVM struct mirrors a recursive
// record.
//
// One walk builds the new ops beside the old, on the old operands, so that
// every old type can still be read. Only then are the values replaced. A
// dialect conversion would do the same, but on one thread and much more slowly.
//
//===----------------------------------------------------------------------===//

#include "Conversion/PrevToLLVM/Lowering.h"
#include "Conversion/Globals.h"
#include "Conversion/Integers.h"
#include "Support/Symbols.h"
#include "dialect/Prev/Utils/RuntimeFunctions.h"

#include "mlir/Dialect/SCF/IR/SCF.h"
#include "llvm/ADT/TypeSwitch.h"

using namespace mlir;
using namespace prev;

static Type getPointerType(Builder &builder) {
  return LLVM::LLVMPointerType::get(builder.getContext());
}

static uint64_t getSize(Type type) { return getStorageSize(type).value_or(0); }

static Type getStorageType(Builder &builder, Type type) {
  if (isa<PointerType>(type))
    return getPointerType(builder);
  if (isScalarType(type))
    return builder.getI64Type();
  if (isa<ByteType>(type))
    return builder.getI8Type();
  if (isa<ByteType>(getInnermostElement(type)))
    return LLVM::LLVMArrayType::get(builder.getI8Type(), getSize(type));
  return LLVM::LLVMArrayType::get(builder.getI64Type(),
                                  getSize(type) / kCellSize);
}

/// A variable or a global takes whole cells.
static Type getObjectType(Builder &builder, Type type) {
  if (isa<ByteType>(getInnermostElement(type)))
    return LLVM::LLVMArrayType::get(builder.getI8Type(), getPaddedSize(type));
  return getStorageType(builder, type);
}

static Value createInt(ImplicitLocOpBuilder &builder, uint64_t value,
                       unsigned width = 64) {
  return arith::ConstantIntOp::create(builder, static_cast<int64_t>(value),
                                      width);
}

static Type convertType(Type type) {
  if (isa<PointerType>(type))
    return LLVM::LLVMPointerType::get(type.getContext());
  auto function = dyn_cast<FunctionType>(type);
  return function ? function.clone(
                        llvm::map_to_vector(function.getInputs(), convertType),
                        llvm::map_to_vector(function.getResults(), convertType))
                  : type;
}

namespace {

class Lowering {
public:
  Lowering(MLIRContext *context, const AddressFacts &facts, ModuleNeeds &needs)
      : builder(UnknownLoc::get(context), context), facts(facts), needs(needs),
        pointer(getPointerType(builder)) {}

  LogicalResult visit(Operation *op);
  void finish();

private:
  // Each builds the new ops, and returns the value for the old one's result.
  Value lower(AddressOfOp op);
  Value lower(CallPointerOp op);
  Value lower(CastOp op);
  Value lower(CheckOp op);
  Value lower(CmpOp op);
  Value lower(CopyOp op);
  Value lower(DelOp op);
  Value lower(ElementOp op);
  Value lower(FieldOp op);
  Value lower(FunctionPointerOp op);
  Value lower(GlobalOp op);
  Value lower(LoadOp op);
  Value lower(MayDivergeOp op);
  Value lower(NewOp op);
  Value lower(NullOp op);
  Value lower(StoreOp op);
  Value lower(VarOp op);

  Value createOffset(Operation *part, Type unit, Value count);
  func::CallOp callRuntime(StringRef name, TypeRange results, Value argument) {
    return needs.calls.emplace_back(
        func::CallOp::create(builder, name, results, argument));
  }

  ImplicitLocOpBuilder builder;
  const AddressFacts &facts;
  ModuleNeeds &needs;
  Type pointer;
  SmallVector<std::pair<Operation *, Value>, 0> replaced;
  SmallVector<Value, 0> retyped;
};

} // namespace

//===----------------------------------------------------------------------===//
// Storage
//===----------------------------------------------------------------------===//

/// A debugger would show the zero as the first value of such a parameter.
static bool isDeclaredAndSetAtOnce(VarOp var) {
  auto cast =
      dyn_cast_if_present<UnrealizedConversionCastOp>(var->getNextNode());
  if (!cast || !isa_and_present<LLVM::DbgDeclareOp>(cast->getNextNode()))
    return false;
  auto store = dyn_cast_if_present<StoreOp>(cast->getNextNode()->getNextNode());
  return store && store.getAddress() == var.getResult();
}

Value Lowering::lower(VarOp op) {
  Type type = getObjectType(builder, op.getVarType());
  auto slot = LLVM::AllocaOp::create(builder, pointer, type,
                                     createInt(builder, 1), kCellSize);
  PrevDialect::VarAttrHelper(op.getContext()).setAttr(slot, op.getNameAttr());

  if (isScalarType(op.getVarType())) {
    if (!isDeclaredAndSetAtOnce(op))
      LLVM::StoreOp::create(builder, LLVM::ZeroOp::create(builder, type), slot);
  } else {
    Value zero = createInt(builder, 0, /*width=*/8);
    Value size = createInt(builder, getPaddedSize(op.getVarType()));
    LLVM::MemsetOp::create(builder, slot, zero, size, /*isVolatile=*/false);
  }
  return slot;
}

Value Lowering::lower(GlobalOp op) {
  Attribute contents = LLVM::ZeroAttr::get(op.getContext());
  bool hasBytes = isa<ByteType>(getInnermostElement(op.getVarType()));
  if (std::optional<StringRef> text = op.getText(); text && hasBytes) {
    std::string bytes = text->str();
    bytes.resize(getPaddedSize(op.getVarType()));
    contents = builder.getStringAttr(bytes);
  } else if (text) {
    SmallVector<int64_t> cells(text->bytes());
    cells.push_back(0);
    contents = builder.getI64TensorAttr(cells);
  }
  auto global = LLVM::GlobalOp::create(
      builder, getObjectType(builder, op.getVarType()), /*isConstant=*/false,
      op.isPublic() ? LLVM::Linkage::External : LLVM::Linkage::Internal,
      op.getSymName(), contents, /*alignment=*/hasBytes ? kCellSize : 0);
  inheritFromGlobal(global, op);
  return nullptr;
}

Value Lowering::lower(AddressOfOp op) {
  return LLVM::AddressOfOp::create(builder, pointer, op.getGlobalAttr());
}

Value Lowering::lower(NewOp op) {
  Value size = createInt(builder, getPaddedSize(op.getType().getPointee()));
  return callRuntime(kAllocateSymbol, pointer, size).getResult(0);
}

Value Lowering::lower(DelOp op) {
  callRuntime(kFreeSymbol, {}, op->getOperand(0));
  return nullptr;
}

//===----------------------------------------------------------------------===//
// Addresses and accesses
//===----------------------------------------------------------------------===//

Value Lowering::createOffset(Operation *part, Type unit, Value count) {
  return LLVM::GEPOp::create(builder, pointer, unit, part->getOperand(0), count,
                             facts.isInBounds(part)
                                 ? LLVM::GEPNoWrapFlags::inbounds
                                 : LLVM::GEPNoWrapFlags::none);
}

Value Lowering::lower(ElementOp op) {
  return createOffset(op, getStorageType(builder, op.getType().getPointee()),
                      op.getIndex());
}

Value Lowering::lower(FieldOp op) {
  uint64_t cells = op.getRecordType().getFieldOffset(op.getIndex()) / kCellSize;
  return createOffset(op, builder.getI64Type(), createInt(builder, cells));
}

Value Lowering::lower(LoadOp op) {
  Value value = LLVM::LoadOp::create(
      builder, getStorageType(builder, op.getAddress().getType().getPointee()),
      op.getAddress());
  facts.describeAccess(value.getDefiningOp(), op);
  return op.getType().isInteger()
             ? resizeInteger(builder, op.getLoc(), value, op.getType())
             : value;
}

Value Lowering::lower(StoreOp op) {
  Value value = op.getValue();
  if (value.getType().isInteger())
    value = resizeInteger(
        builder, op.getLoc(), value,
        getStorageType(builder, op.getAddress().getType().getPointee()));
  facts.describeAccess(LLVM::StoreOp::create(builder, value, op.getAddress()),
                       op);
  return nullptr;
}

Value Lowering::lower(CopyOp op) {
  Value size =
      createInt(builder, getSize(getPointee(op.getSource().getType())));
  LLVM::MemcpyOp::create(builder, op.getTarget(), op.getSource(), size,
                         /*isVolatile=*/false);
  return nullptr;
}

//===----------------------------------------------------------------------===//
// Pointer values
//===----------------------------------------------------------------------===//

Value Lowering::lower(NullOp) { return LLVM::ZeroOp::create(builder, pointer); }

Value Lowering::lower(CastOp op) {
  Value value = op.getInput();
  Type type = convertType(op.getType());
  if (type == convertType(value.getType()))
    return nullptr;
  if (value.getType().isInteger() && type.isInteger())
    return resizeInteger(builder, op.getLoc(), value, type);
  if (type.isInteger())
    return LLVM::PtrToIntOp::create(builder, type, value);
  return LLVM::IntToPtrOp::create(builder, type, value);
}

Value Lowering::lower(CmpOp op) {
  using P = LLVM::ICmpPredicate;
  // In the order of `CmpPredicate`.
  constexpr P kPredicates[] = {P::eq, P::ne, P::ult, P::ule, P::ugt, P::uge};
  return LLVM::ICmpOp::create(
      builder, builder.getI1Type(),
      kPredicates[llvm::to_underlying(op.getPredicate())], op.getLhs(),
      op.getRhs());
}

/// `llvm.mlir.addressof` cannot name a `func.func`. The cast goes away when the
/// function becomes LLVM's.
Value Lowering::lower(FunctionPointerOp op) {
  Value function = needs.pointers.emplace_back(func::ConstantOp::create(
      builder, convertType(getSignature(op.getType())), op.getFunctionAttr()));
  return UnrealizedConversionCastOp::create(builder, pointer, function)
      .getResult(0);
}

Value Lowering::lower(CallPointerOp op) {
  Type result = op.getNumResults() == 0
                    ? LLVM::LLVMVoidType::get(op.getContext())
                    : convertType(op.getType(0));
  auto inputs = llvm::map_to_vector(op.getArguments().getTypes(), convertType);
  auto call = LLVM::CallOp::create(
      builder, LLVM::LLVMFunctionType::get(result, inputs), op->getOperands());
  NamedAttribute widened(LLVM::LLVMDialect::getZExtAttrName(),
                         builder.getUnitAttr());
  if (llvm::any_of(inputs, isNarrowInteger))
    call.setArgAttrsAttr(builder.getArrayAttr(
        llvm::map_to_vector(inputs, [&](Type type) -> Attribute {
          return builder.getDictionaryAttr(isNarrowInteger(type)
                                               ? ArrayRef(widened)
                                               : ArrayRef<NamedAttribute>());
        })));
  return call.getResult();
}

//===----------------------------------------------------------------------===//
// The program's outcome
//===----------------------------------------------------------------------===//

Value Lowering::lower(CheckOp op) {
  Value fails = arith::XOrIOp::create(builder, op.getCondition(),
                                      createInt(builder, -1, /*width=*/1));
  auto test = scf::IfOp::create(builder, fails, /*withElseRegion=*/false);
  builder.setInsertionPointToStart(test.thenBlock());
  auto message = LLVM::AddressOfOp::create(builder, pointer, "error");
  needs.messages.emplace_back(message,
                              formatRuntimeError(op.getLoc(), op.getMessage()));
  callRuntime(kFailSymbol, {}, message);
  return nullptr;
}

Value Lowering::lower(MayDivergeOp op) {
  auto effect = LLVM::CallIntrinsicOp::create(
      builder, builder.getStringAttr("llvm.sideeffect"), ValueRange());
  PrevDialect::MayDivergeAttrHelper(op.getContext())
      .setAttr(effect, builder.getUnitAttr());
  return nullptr;
}

//===----------------------------------------------------------------------===//
// The walk
//===----------------------------------------------------------------------===//

LogicalResult Lowering::visit(Operation *op) {
  if (isa_and_present<PrevDialect>(op->getDialect())) {
    builder.setLoc(op->getLoc());
    builder.setInsertionPoint(op);
    return llvm::TypeSwitch<Operation *, LogicalResult>(op)
        .Case<LoadOp, StoreOp, VarOp, ElementOp, FieldOp, AddressOfOp,
              CallPointerOp, CastOp, CheckOp, CmpOp, CopyOp, DelOp,
              FunctionPointerOp, GlobalOp, MayDivergeOp, NewOp, NullOp>(
            [&](auto typed) {
              replaced.emplace_back(op, lower(typed));
              return success();
            })
        .Default([&](Operation *) {
          return op->emitError("failed to legalize operation '")
                 << op->getName()
                 << "', which an earlier pass should have lowered";
        });
  }

  // Functions, branches, loops and the like only pass pointers on, so they need
  // nothing but the new types.
  auto retype = [&](ValueRange values) {
    for (Value value : values)
      if (isa<PointerType, FunctionType>(value.getType()))
        retyped.push_back(value);
  };
  retype(op->getResults());
  for (Region &region : op->getRegions())
    for (Block &block : region)
      retype(block.getArguments());
  if (auto function = dyn_cast<func::FuncOp>(op))
    function.setType(convertType(function.getFunctionType()));
  return success();
}

void Lowering::finish() {
  // A cast that does nothing stands for whatever its operand has become by now.
  for (auto [op, value] : replaced) {
    if (op->getNumResults() == 0)
      continue;
    value = value ? value : op->getOperand(0);
    // In a block that nothing leads to, casts may form a cycle.
    if (builder.setInsertionPoint(op); value == op->getResult(0))
      value = LLVM::PoisonOp::create(builder, convertType(value.getType()));
    op->getResult(0).replaceAllUsesWith(value);
  }
  for (Operation *op : llvm::make_first_range(replaced))
    op->erase();
  for (Value value : retyped)
    value.setType(convertType(value.getType()));
}

LogicalResult prev::lowerPrevOps(Operation *root, bool skipsIsolated,
                                 const AddressFacts &facts,
                                 ModuleNeeds &needs) {
  Lowering lowering(root->getContext(), facts, needs);
  WalkResult result =
      root->walk<WalkOrder::PreOrder>([&](Operation *op) -> WalkResult {
        if (skipsIsolated && op->getParentOp() == root &&
            op->hasTrait<OpTrait::IsIsolatedFromAbove>())
          return WalkResult::skip();
        return lowering.visit(op);
      });
  lowering.finish();
  return failure(result.wasInterrupted());
}
