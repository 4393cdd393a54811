//===- LLVMToMMIX.cpp - Select MMIX instructions --------------------------===//

#include "Analysis/SymbolUses.h"
#include "Conversion/LLVMToMMIX/FunctionSelector.h"
#include "LLVMIR/Bridge.h"
#include "Support/Symbols.h"
#include "prev/Conversion/Passes.h"
#include "prev/Dialect/PrevDialect.h"

#include "mlir/IR/BuiltinOps.h"

namespace prev {
#define GEN_PASS_DEF_CONVERTLLVMTOMMIXPASS
#include "prev/Conversion/Passes.h.inc"
} // namespace prev

using namespace mlir;
using namespace prev;

/// At the least, a call needs its hole, perhaps an address, two registers for
/// spill code, and one for a value that lives on.
constexpr unsigned kReservedAroundCalls = 5;
constexpr unsigned kMaxRegisterArguments = 16;

static LogicalResult checkDefinitions(ModuleOp module, SymbolTable &symbols) {
  auto uses = findSymbolUses(module);
  if (!uses)
    return module.emitError("MMIX cannot take unregistered ops");
  for (const SymbolTable::SymbolUse &use : *uses) {
    StringAttr name = use.getSymbolRef().getRootReference();
    auto function = symbols.lookup<LLVM::LLVMFuncOp>(name);
    bool isTrap = name.getValue().starts_with(kTrapPrefix) &&
                  isa<LLVM::CallOp>(use.getUser());
    if (function && function.isExternal() && !isTrap)
      return use.getUser()->emitError("'")
             << name.getValue()
             << "' has no body; if it is C's, run --mmix-link-c-library first";
  }
  return success();
}

static LogicalResult checkByteOrder(ModuleOp module) {
  WalkResult marks = module.walk([](Operation *op) {
    return WalkResult(success(
        !op->hasAttr(PrevDialect::LittleEndianAttrHelper::getNameStr())));
  });
  if (!marks.wasInterrupted() &&
      getStatedByteOrder(module) != llvm::endianness::little)
    return success();
  return emitError(module.getLoc(),
                   "MMIX is big-endian, and this module is not; run "
                   "--mmix-link-c-library and --mmix-legalize first");
}

/// The helpers were public only so that they would last until now.
static bool isExported(SymbolOpInterface symbol, LLVM::Linkage linkage) {
  return linkage != LLVM::Linkage::Internal &&
         linkage != LLVM::Linkage::Private &&
         symbol.getName() != kMemsetSymbol &&
         symbol.getName() != kMemmoveSymbol;
}

/// `GETA` may not reach a function, but an octa of data can hold its address.
static mmix::DataOp createAddressCell(StringAttr function, Location loc) {
  OpBuilder builder(function.getContext());
  auto cell =
      mmix::DataOp::create(builder, loc, qualifyName(function, "address"), 8);
  cell.setPrivate();
  cell.setBytes(std::string(8, '\0'));
  cell.setOffsets(ArrayRef<int64_t>(0L));
  cell.setTargetsAttr(builder.getArrayAttr(FlatSymbolRefAttr::get(function)));
  return cell;
}

namespace {

struct ConvertLLVMToMMIX
    : prev::impl::ConvertLLVMToMMIXPassBase<ConvertLLVMToMMIX> {
  using Base::Base;

  void runOnOperation() override;
};

} // namespace

void ConvertLLVMToMMIX::runOnOperation() {
  ModuleOp module = getOperation();
  SymbolTable symbols(module);
  if (registers < mmix::kMinLocalRegisters) {
    module.emitError("at least 8 registers are needed");
    return signalPassFailure();
  }
  if (failed(checkDefinitions(module, symbols)) ||
      failed(checkByteOrder(module)))
    return signalPassFailure();

  DenseMap<StringAttr, StringAttr> cells;
  auto getAddressCell = [&](StringAttr function) {
    StringAttr &name = cells[function];
    if (!name)
      name = symbols.insert(createAddressCell(function, module.getLoc()));
    return name;
  };
  StringAttr scratch;
  auto getScratchCell = [&] {
    if (OpBuilder builder(&getContext()); !scratch) {
      auto cell =
          mmix::DataOp::create(builder, module.getLoc(), "prev.scratch", 8);
      cell.setPrivate();
      scratch = symbols.insert(cell);
    }
    return scratch;
  };
  mmix::ModuleContext context = {
      symbols,
      std::min(registers - kReservedAroundCalls, kMaxRegisterArguments),
      getAddressCell, getScratchCell};

  // The old symbols stay until the end, since the new code looks them up.
  SmallVector<std::pair<Operation *, OwningOpRef<Operation *>>> replacements;
  auto replace = [&](auto old, auto selected) {
    if (!selected)
      return false;
    if (!isExported(old, old.getLinkage()))
      selected->setPrivate();
    replacements.emplace_back(old, selected.release());
    return true;
  };
  for (Operation &op : module.getOps()) {
    bool isDone = true;
    auto function = dyn_cast<LLVM::LLVMFuncOp>(op);
    if (function && !function.isExternal()) {
      auto selected = mmix::FunctionSelector(function, context).run();
      if (selected && registers < mmix::kMaxLocalRegisters)
        selected.get()->setAttr(kRegistersMark,
                                Builder(module).getI64IntegerAttr(registers));
      isDone = replace(function, std::move(selected));
      // Only its name and type are still needed, and the memory can be reused.
      if (isDone)
        Region().takeBody(function.getBody());
    } else if (auto global = dyn_cast<LLVM::GlobalOp>(op)) {
      isDone = replace(global, mmix::selectData(global));
    } else if (function || isa<LLVM::ModuleFlagsOp>(op)) {
      replacements.emplace_back(&op, nullptr);
    } else if (!isa<mmix::FuncOp, mmix::DataOp>(op)) {
      op.emitError("MMIX cannot take '") << op.getName() << "'";
      isDone = false;
    }
    if (!isDone)
      return signalPassFailure();
  }

  for (auto &[old, selected] : replacements) {
    if (selected)
      OpBuilder(old).insert(selected.release());
    old->erase();
  }
  module->setDiscardableAttrs(ArrayRef<NamedAttribute>());
}
