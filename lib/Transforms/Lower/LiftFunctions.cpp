//===- LiftFunctions.cpp - Turn nested functions into top-level ones ------===//
//
// Lambda lifting, one top-level function at a time. A *variable* here is the
// value that a chain of captures starts from, and its *owner* the function that
// defines that value.
//
// A function needs the variables that it uses, and those that its callees need
// unless it owns them: the owner has them at hand, and each of its runs has its
// own. Nested functions are never values, so nothing else can reach them.
//
//===----------------------------------------------------------------------===//

#include "Support/Symbols.h"
#include "Transforms/Lower/Cells.h"
#include "dialect/Prev/Utils/SourceNames.h"
#include "prev/Dialect/PrevOps.h"
#include "prev/Transforms/Passes.h"

#include "mlir/Dialect/Func/IR/FuncOps.h"
#include "mlir/IR/PatternMatch.h"
#include "llvm/ADT/MapVector.h"
#include "llvm/ADT/Statistic.h"

namespace prev {
#define GEN_PASS_DEF_LIFTFUNCTIONSPASS
#include "prev/Transforms/Passes.h.inc"
} // namespace prev

using namespace mlir;
using namespace prev;

#define DEBUG_TYPE "prev-lift-functions"
ALWAYS_ENABLED_STATISTIC(numByValue, "Captures passed by value");
ALWAYS_ENABLED_STATISTIC(numByAddress, "Captures passed by address");

/// Beyond this, an owner passes one table of its variables. Otherwise a chain
/// of functions that each add one would take parameters quadratic in its
/// length.
constexpr unsigned kMaxNeedsOfOneOwner = 32;

namespace {

enum class Passing { ByValue, ByAddress };

struct NestedFunction {
  /// Each capture argument, and its variable.
  SmallVector<std::pair<Value, Value>> captures;
  llvm::MapVector<Value, Passing> needs;
  DenseMap<Operation *, unsigned> needsByOwner;
  SmallVector<CallOp> calls;
  /// The parameter that stands for each needed variable.
  DenseMap<Value, Value> parameters;
  func::FuncOp lifted;
};

class Lifter {
public:
  Lifter(FunctionOpInterface outermost, SymbolTable &symbols);

  void lift();
  unsigned count(Passing passing) const;

private:
  void findCaptures(FuncOp function);
  void findNeeds();
  void findOwnNeeds(FuncOp function);
  void propagateNeeds();
  void createTable(FuncOp owner);
  bool addNeed(FuncOp function, Value variable, Passing passing);
  void declareLifted(FuncOp function);
  void rewriteCall(CallOp call, NestedFunction &callee);
  void replaceCaptures(FuncOp function);
  void moveBody(FuncOp function);

  FunctionOpInterface outermost;
  SymbolTable &symbols;
  /// Outer functions come before those inside them.
  llvm::MapVector<FuncOp, NestedFunction> functions;
  llvm::MapVector<Value, bool> valueIsEnough;
  /// An owner of which some function needs too much; null is the outermost.
  std::optional<FuncOp> crowdedOwner;
  /// For a variable that is passed in a table: the table, and its place there.
  DenseMap<Value, std::pair<Value, int64_t>> tableEntries;
};

} // namespace

/// Returns the nested function that defines `variable`, if one does.
static FuncOp getOwner(Value variable) {
  return variable.getParentRegion()->getParentOfType<FuncOp>();
}

/// Returns true if only loads and stores, in any function, see `address`.
static bool isNeverAliased(Value address) {
  return llvm::all_of(address.getUses(), [](OpOperand &use) {
    if (auto function = dyn_cast<FuncOp>(use.getOwner()))
      return isNeverAliased(
          function.getCaptureArguments()[use.getOperandNumber()]);
    return isAccess(use);
  });
}

Lifter::Lifter(FunctionOpInterface outermost, SymbolTable &symbols)
    : outermost(outermost), symbols(symbols) {
  outermost->walk<WalkOrder::PreOrder>(
      [&](FuncOp function) { functions.try_emplace(function); });
  if (functions.empty())
    return;
  outermost->walk([&](CallOp call) {
    functions[call.lookupCallee()].calls.push_back(call);
  });
}

/// Returns true if that is news.
bool Lifter::addNeed(FuncOp function, Value variable, Passing passing) {
  NestedFunction &nested = functions[function];
  auto [need, isNew] = nested.needs.try_emplace(variable, passing);
  if (isNew && ++nested.needsByOwner[getOwner(variable)] > kMaxNeedsOfOneOwner)
    crowdedOwner = getOwner(variable);
  if (!isNew && need->second >= passing)
    return false;
  need->second = passing;
  return true;
}

void Lifter::findCaptures(FuncOp function) {
  for (Value capture : function.getCaptureArguments()) {
    Value variable = lookThroughCaptures(capture);
    functions[function].captures.emplace_back(capture, variable);
    auto [isEnough, isNew] = valueIsEnough.try_emplace(variable);
    if (isNew)
      isEnough->second =
          variable.getDefiningOp<VarOp>() && isNeverAliased(variable);
  }
}

void Lifter::findOwnNeeds(FuncOp function) {
  for (auto [capture, variable] : functions[function].captures) {
    Value table = tableEntries.lookup(variable).first;
    for (Operation *user : capture.getUsers())
      if (!isa<FuncOp>(user))
        addNeed(function, table ? table : variable,
                !table && valueIsEnough[variable] && isa<LoadOp>(user)
                    ? Passing::ByValue
                    : Passing::ByAddress);
  }
}

void Lifter::propagateNeeds() {
  llvm::SetVector<FuncOp> changed(llvm::from_range, functions.keys());
  while (!changed.empty() && !crowdedOwner) {
    FuncOp callee = changed.pop_back_val();
    for (CallOp call : functions[callee].calls) {
      auto caller = call->getParentOfType<FuncOp>();
      if (!caller || caller == callee)
        continue;
      for (auto [variable, passing] : functions[callee].needs)
        if (getOwner(variable) != caller && addNeed(caller, variable, passing))
          changed.insert(caller);
    }
  }
}

/// Each variable enters the table where it comes to be.
void Lifter::createTable(FuncOp owner) {
  auto variables =
      llvm::filter_to_vector(valueIsEnough.keys(), [&](Value variable) {
        return getOwner(variable) == owner;
      });
  Block &entry = owner ? owner.getBody().front() : outermost.front();
  auto builder = ImplicitLocOpBuilder::atBlockBegin(
      UnknownLoc::get(outermost.getContext()), &entry);
  auto table =
      VarOp::create(builder, "",
                    ArrayType::get(static_cast<int64_t>(variables.size()),
                                   builder.getI64Type()));
  for (auto [place, variable] : llvm::enumerate(variables)) {
    builder.setInsertionPointAfterValue(variable);
    if (isa<BlockArgument>(variable) && variable.getParentBlock() == &entry)
      builder.setInsertionPointAfter(table);
    StoreOp::create(
        builder, variable,
        createCellAddress(builder, table, place, variable.getType()));
    tableEntries[variable] = {table, place};
  }
}

void Lifter::findNeeds() {
  do {
    if (std::optional<FuncOp> owner = std::exchange(crowdedOwner, {}))
      createTable(*owner);
    for (auto &[function, nested] : functions) {
      nested.needs.clear();
      nested.needsByOwner.clear();
      findOwnNeeds(function);
    }
    propagateNeeds();
  } while (crowdedOwner);
}

void Lifter::declareLifted(FuncOp function) {
  NestedFunction &nested = functions[function];
  SmallVector<Type> inputs(function.getFunctionType().getInputs());
  for (auto [variable, passing] : nested.needs) {
    Type type = variable.getType();
    inputs.push_back(passing == Passing::ByValue ? getAccessedType(type)
                                                 : type);
    nested.parameters[variable] = function.getBody().addArgument(
        inputs.back(),
        locateCopy(variable, /*isLoaded=*/passing == Passing::ByValue));
  }

  auto parent = function->getParentOfType<FuncOp>();
  StringRef outerName =
      parent ? functions[parent].lifted.getName() : outermost.getName();
  nested.lifted = func::FuncOp::create(
      NameLoc::get(function.getNameAttr(), function.getLoc()),
      qualifyName(outerName, function.getName()),
      FunctionType::get(function.getContext(), inputs,
                        function.getFunctionType().getResults()));
  nested.lifted.setPrivate();
  symbols.insert(nested.lifted, outermost->getIterator());
}

void Lifter::rewriteCall(CallOp call, NestedFunction &callee) {
  IRRewriter rewriter(call);
  auto caller = call->getParentOfType<FuncOp>();
  SmallVector<Value> arguments(call.getArguments());
  for (auto [variable, passing] : callee.needs) {
    Value argument = variable;
    Passing atHand = Passing::ByAddress;
    if (getOwner(variable) != caller) {
      argument = functions[caller].parameters[variable];
      atHand = functions[caller].needs[variable];
    }
    if (passing != atHand)
      argument = LoadOp::create(rewriter, call.getLoc(), argument);
    arguments.push_back(argument);
  }
  rewriter.replaceOpWithNewOp<func::CallOp>(call, callee.lifted, arguments);
}

void Lifter::replaceCaptures(FuncOp function) {
  NestedFunction &nested = functions[function];
  for (auto [capture, variable] : nested.captures) {
    if (auto [table, place] = tableEntries.lookup(variable);
        table && !capture.use_empty()) {
      auto builder = ImplicitLocOpBuilder::atBlockBegin(
          function.getLoc(), &function.getBody().front());
      Value cell = createCellAddress(builder, nested.parameters[table], place,
                                     capture.getType());
      capture.replaceAllUsesWith(
          LoadOp::create(builder, locateCopy(variable), cell));
    }
    Value parameter = nested.parameters.lookup(variable);
    for (OpOperand &use : llvm::make_early_inc_range(capture.getUses())) {
      Operation *user = use.getOwner();
      if (nested.needs[variable] == Passing::ByAddress) {
        use.set(parameter);
        continue;
      }
      user->getResult(0).replaceAllUsesWith(parameter);
      user->erase();
    }
  }
}

void Lifter::moveBody(FuncOp function) {
  Block &body = function.getBody().front();
  body.eraseArguments(function.getFunctionType().getNumInputs(),
                      function.getCaptures().size());
  IRRewriter rewriter(body.getTerminator());
  rewriter.replaceOpWithNewOp<func::ReturnOp>(
      body.getTerminator(), body.getTerminator()->getOperands());
  functions[function].lifted.getBody().takeBody(function.getBody());
  function.erase();
}

void Lifter::lift() {
  for (FuncOp function : functions.keys())
    findCaptures(function);
  findNeeds();
  for (FuncOp function : functions.keys())
    declareLifted(function);
  for (NestedFunction &callee : functions.values())
    for (CallOp call : callee.calls)
      rewriteCall(call, callee);
  // Inner functions first, as they use the captures of outer ones.
  for (FuncOp function : llvm::reverse(functions.keys())) {
    replaceCaptures(function);
    moveBody(function);
  }
}

unsigned Lifter::count(Passing passing) const {
  unsigned total = 0;
  for (const NestedFunction &function : functions.values())
    total += llvm::count(function.needs.values(), passing);
  return total;
}

namespace {

struct LiftFunctions : prev::impl::LiftFunctionsPassBase<LiftFunctions> {
  void runOnOperation() override {
    SymbolTable symbols(getOperation());
    for (auto function : getOperation().getOps<FunctionOpInterface>()) {
      Lifter lifter(function, symbols);
      lifter.lift();
      numByValue += lifter.count(Passing::ByValue);
      numByAddress += lifter.count(Passing::ByAddress);
    }
  }
};

} // namespace
