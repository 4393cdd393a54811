//===- PrevToMemRef.cpp - Convert private storage to memrefs --------------===//
//
// An *address* here is a pointer to a whole object: the result of a `prev.var`
// or a `prev.address_of`, or a parameter. Addresses that meet, as the argument
// and the parameter of a call or as names of one global, must agree on a
// layout. They form a class, which is converted as a whole or not at all.
//
//===----------------------------------------------------------------------===//

#include "Analysis/PrivateSymbols.h"
#include "Conversion/Integers.h"
#include "dialect/Prev/Utils/AccessPath.h"
#include "prev/Conversion/Passes.h"
#include "prev/Dialect/PrevOps.h"

#include "mlir/Dialect/Func/IR/FuncOps.h"
#include "mlir/Dialect/MemRef/IR/MemRef.h"
#include "mlir/Dialect/SCF/IR/SCF.h"
#include "mlir/IR/TypeUtilities.h"
#include "llvm/ADT/EquivalenceClasses.h"
#include "llvm/ADT/Statistic.h"

namespace prev {
#define GEN_PASS_DEF_CONVERTPREVTOMEMREFPASS
#include "prev/Conversion/Passes.h.inc"
} // namespace prev

using namespace mlir;
using namespace prev;

#define DEBUG_TYPE "convert-prev-to-memref"
ALWAYS_ENABLED_STATISTIC(numConverted, "Objects converted");

/// Returns the memref that holds what `pointer` points to, if there is one.
static MemRefType getMemRefType(Type pointer) {
  Type type = getPointee(pointer);
  if (!type || !getStorageSize(type))
    return nullptr;
  SmallVector<int64_t> shape;
  while (auto array = dyn_cast<ArrayType>(type)) {
    shape.push_back(array.getLength());
    type = array.getElementType();
  }
  type = getValueType(type);
  if (!type || !type.isInteger())
    return nullptr;
  return MemRefType::get(
      shape, type.isInteger(1) ? IntegerType::get(type.getContext(), 8) : type);
}

namespace {

/// Finds the addresses that can become memrefs.
class AddressClasses {
public:
  explicit AddressClasses(ModuleOp module);

  bool isConvertible(Value address) const {
    return addresses.contains(address) &&
           !escaping.contains(classes.getLeaderValue(address));
  }
  ArrayRef<Value> getAddresses() const { return addresses.getArrayRef(); }

  /// The globals that may be converted, each with one of its addresses.
  SmallVector<std::pair<GlobalOp, Value>> globals;

private:
  void add(Value address) {
    if (getMemRefType(address.getType()) && addresses.insert(address))
      classes.insert(address);
  }
  void addGlobal(GlobalOp global, ArrayRef<AddressOfOp> uses);
  void addParameters(func::FuncOp function, ArrayRef<func::CallOp> calls);
  bool escapes(OpOperand &use) const;

  llvm::SetVector<Value> addresses;
  llvm::EquivalenceClasses<Value> classes;
  /// The arguments that go to a parameter in `addresses`.
  DenseSet<OpOperand *> arguments;
  /// The leaders of the classes that must keep their layout.
  DenseSet<Value> escaping;
};

} // namespace

void AddressClasses::addGlobal(GlobalOp global, ArrayRef<AddressOfOp> uses) {
  if (global.getText() || uses.empty() ||
      !getMemRefType(PointerType::get(global.getVarType())))
    return;
  Value first = uses.front()->getResult(0);
  for (AddressOfOp address : uses) {
    add(address);
    classes.unionSets(first, address);
  }
  globals.emplace_back(global, first);
}

void AddressClasses::addParameters(func::FuncOp function,
                                   ArrayRef<func::CallOp> calls) {
  for (BlockArgument parameter : function.getArguments()) {
    add(parameter);
    if (!addresses.contains(parameter))
      continue;
    for (func::CallOp call : calls) {
      OpOperand &argument = call->getOpOperand(parameter.getArgNumber());
      arguments.insert(&argument);
      classes.unionSets(parameter, argument.get());
    }
  }
}

bool AddressClasses::escapes(OpOperand &use) const {
  if (auto element = dyn_cast<ElementOp>(use.getOwner()))
    return !isOnlyAccessed(element);
  return !isAccess(use) && !arguments.contains(&use);
}

AddressClasses::AddressClasses(ModuleOp module) {
  module.walk([&](VarOp var) { add(var); });
  PrivateSymbols symbols(module);
  for (GlobalOp global : module.getOps<GlobalOp>())
    if (auto uses = symbols.getUsers<AddressOfOp>(global))
      addGlobal(global, *uses);
  for (auto function : module.getOps<func::FuncOp>())
    if (auto calls = symbols.getUsers<func::CallOp>(function);
        calls && !function.isExternal())
      addParameters(function, *calls);

  for (Value address : addresses)
    if (llvm::any_of(address.getUses(),
                     [&](OpOperand &use) { return escapes(use); }))
      escaping.insert(classes.getLeaderValue(address));
  for (OpOperand *argument : arguments)
    if (!addresses.contains(argument->get()))
      escaping.insert(classes.getLeaderValue(argument->get()));
}

//===----------------------------------------------------------------------===//
// Rewriting
//===----------------------------------------------------------------------===//

static void convertAccess(const AccessPath &path, Value memref) {
  Operation *access = path.address->getOwner();
  ImplicitLocOpBuilder builder(access->getLoc(), access);
  SmallVector<Value> indices;
  for (Value index : path.indices)
    indices.push_back(
        arith::IndexCastOp::create(builder, builder.getIndexType(), index));

  if (auto store = dyn_cast<StoreOp>(access)) {
    Value element = resizeInteger(builder, builder.getLoc(), store.getValue(),
                                  getElementTypeOrSelf(memref));
    memref::StoreOp::create(builder, element, memref, indices);
  } else {
    Value element = memref::LoadOp::create(builder, memref, indices);
    Value loaded = access->getResult(0);
    // The byte of a bool holds nothing but 0 or 1.
    if (element.getType() != loaded.getType())
      element = arith::TruncIOp::create(builder, loaded.getType(), element,
                                        arith::IntegerOverflowFlags::nuw);
    loaded.replaceAllUsesWith(element);
  }
  access->erase();
}

static Value createZeroedSlot(VarOp var, MemRefType type) {
  ImplicitLocOpBuilder builder(var.getLoc(), var);
  auto slot = memref::AllocaOp::create(builder, type);
  PrevDialect::VarAttrHelper(var.getContext()).setAttr(slot, var.getNameAttr());

  SmallVector<Value> indices;
  for (int64_t length : type.getShape()) {
    Value lower = arith::ConstantIndexOp::create(builder, 0);
    Value upper = arith::ConstantIndexOp::create(builder, length);
    Value step = arith::ConstantIndexOp::create(builder, 1);
    auto loop = scf::ForOp::create(builder, lower, upper, step);
    indices.push_back(loop.getInductionVar());
    builder.setInsertionPointToStart(loop.getBody());
  }
  Value zero = createZero(builder, var.getLoc(), type.getElementType());
  memref::StoreOp::create(builder, zero, slot, indices);
  return slot;
}

static void convertAddress(Value address) {
  MemRefType type = getMemRefType(address.getType());
  auto convertAccesses = [&](Value memref) {
    redirectAccesses(
        address, [&](const AccessPath &path) { convertAccess(path, memref); });
  };

  if (auto parameter = dyn_cast<BlockArgument>(address)) {
    parameter.setType(type);
    convertAccesses(parameter);
    auto function = cast<func::FuncOp>(parameter.getOwner()->getParentOp());
    function.setType(function.getFunctionType().clone(
        function.front().getArgumentTypes(), function.getResultTypes()));
    return;
  }

  Operation *op = address.getDefiningOp();
  OpBuilder builder(op);
  Value memref;
  if (auto global = dyn_cast<AddressOfOp>(op))
    memref = memref::GetGlobalOp::create(builder, op->getLoc(), type,
                                         global.getGlobalAttr());
  else
    memref = createZeroedSlot(cast<VarOp>(op), type);
  convertAccesses(memref);
  address.replaceAllUsesWith(memref);
  op->erase();
}

static void convertGlobal(GlobalOp global) {
  OpBuilder builder(global);
  MemRefType type = getMemRefType(PointerType::get(global.getVarType()));
  Attribute zeros = builder.getZeroAttr(
      RankedTensorType::get(type.getShape(), type.getElementType()));
  memref::GlobalOp::create(builder, global.getLoc(), global.getSymName(),
                           global.getSymVisibilityAttr(), type, zeros,
                           /*constant=*/false, /*alignment=*/nullptr);
  global.erase();
}

namespace {

struct ConvertPrevToMemRef
    : prev::impl::ConvertPrevToMemRefPassBase<ConvertPrevToMemRef> {
  void runOnOperation() override {
    AddressClasses classes(getOperation());
    for (auto [global, address] : classes.globals) {
      if (classes.isConvertible(address)) {
        convertGlobal(global);
        ++numConverted;
      }
    }
    for (Value address :
         llvm::filter_to_vector(classes.getAddresses(), [&](Value candidate) {
           return classes.isConvertible(candidate);
         })) {
      numConverted += address.getDefiningOp<VarOp>() ? 1 : 0;
      convertAddress(address);
    }
  }
};

} // namespace
