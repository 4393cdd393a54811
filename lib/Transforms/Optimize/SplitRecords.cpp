//===- SplitRecords.cpp - Split records into their fields -----------------===//

#include "Analysis/PrivateSymbols.h"
#include "Support/Symbols.h"
#include "dialect/Prev/Utils/AccessPath.h"
#include "prev/Dialect/PrevOps.h"
#include "prev/Transforms/Passes.h"

#include "mlir/IR/Builders.h"
#include "llvm/ADT/Statistic.h"

#include <map>

namespace prev {
#define GEN_PASS_DEF_SPLITRECORDSPASS
#include "prev/Transforms/Passes.h.inc"
} // namespace prev

using namespace mlir;
using namespace prev;

#define DEBUG_TYPE "prev-split-records"
ALWAYS_ENABLED_STATISTIC(numSplit, "Objects split");

namespace {

/// What is left of an object when one field is chosen in each record.
struct Part {
  /// The names of the fields, joined by dots.
  std::string name;
  Type type;
};

} // namespace

static bool holdsRecords(Type type) {
  auto record = dyn_cast<RecordType>(getInnermostElement(type));
  return record && !record.hasOverlap();
}

static Part getPart(Type type, ArrayRef<unsigned> fields) {
  SmallVector<StringRef> names;
  SmallVector<int64_t> lengths;
  while (!getValueType(type)) {
    if (auto array = dyn_cast<ArrayType>(type)) {
      lengths.push_back(array.getLength());
      type = array.getElementType();
    } else {
      RecordField field =
          cast<RecordType>(type).getFields()[fields.consume_front()];
      names.push_back(field.name);
      type = field.type;
    }
  }
  for (int64_t length : llvm::reverse(lengths))
    type = ArrayType::get(length, type);
  return {llvm::join(names, "."), type};
}

/// Sends each access through `object` to the part that `getAddress` gives.
static void
redirectToParts(Value object,
                function_ref<Value(ArrayRef<unsigned>)> getAddress) {
  std::map<SmallVector<unsigned>, Value> parts;
  redirectAccesses(object, [&](const AccessPath &path) {
    Value &part = parts[path.fields];
    if (!part)
      part = getAddress(path.fields);

    Operation *access = path.address->getOwner();
    OpBuilder builder(access);
    Value address = part;
    for (Value index : path.indices)
      address = ElementOp::create(builder, access->getLoc(), address, index);
    path.address->set(address);
  });
}

static void splitVariable(VarOp var) {
  OpBuilder builder(var);
  redirectToParts(var, [&](ArrayRef<unsigned> fields) {
    Part part = getPart(var.getVarType(), fields);
    return VarOp::create(builder, var.getLoc(), var.getName() + "." + part.name,
                         part.type);
  });
  var.erase();
}

static void splitGlobal(GlobalOp global, ArrayRef<AddressOfOp> addresses,
                        SymbolTable &symbols) {
  std::map<SmallVector<unsigned>, GlobalOp> parts;
  auto getPartGlobal = [&](ArrayRef<unsigned> fields) {
    GlobalOp &partGlobal = parts[SmallVector<unsigned>(fields)];
    if (!partGlobal) {
      Part part = getPart(global.getVarType(), fields);
      partGlobal = global.clone();
      partGlobal.setSymName(qualifyName(global.getSymName(), part.name));
      partGlobal.setVarType(part.type);
      symbols.insert(partGlobal, global->getIterator());
    }
    return partGlobal;
  };

  for (AddressOfOp address : addresses) {
    OpBuilder builder(address);
    redirectToParts(address, [&](ArrayRef<unsigned> fields) {
      return AddressOfOp::create(builder, address.getLoc(),
                                 getPartGlobal(fields));
    });
    address.erase();
  }
  symbols.erase(global);
}

namespace {

struct SplitRecords : prev::impl::SplitRecordsPassBase<SplitRecords> {
  void runOnOperation() override {
    ModuleOp module = getOperation();
    SmallVector<VarOp> vars;
    module.walk([&](VarOp var) {
      if (holdsRecords(var.getVarType()) && isOnlyAccessed(var))
        vars.push_back(var);
    });
    llvm::for_each(vars, splitVariable);
    numSplit += vars.size();

    SymbolTable symbols(module);
    PrivateSymbols uses(module);
    for (GlobalOp global : llvm::to_vector(module.getOps<GlobalOp>())) {
      if (!holdsRecords(global.getVarType()))
        continue;
      auto addresses = uses.getUsers<AddressOfOp>(global);
      if (addresses && llvm::all_of(*addresses, isOnlyAccessed)) {
        splitGlobal(global, *addresses, symbols);
        ++numSplit;
      }
    }
  }
};

} // namespace
