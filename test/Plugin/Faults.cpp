//===- Faults.cpp - Passes that are wrong on purpose ----------------------===//
//
// Each is a mistake that someone could make, and is right for most programs.
// They show that the checks have teeth.
//
//===----------------------------------------------------------------------===//

#include "prev/Dialect/MMIXOps.h"
#include "prev/Dialect/PrevOps.h"
#include "prev/Transforms/RegisterAllocation.h"

#include "mlir/Dialect/Arith/IR/Arith.h"
#include "mlir/Dialect/LLVMIR/LLVMDialect.h"
#include "mlir/Dialect/SCF/IR/SCF.h"
#include "mlir/IR/Matchers.h"
#include "mlir/Pass/Pass.h"
#include "mlir/Tools/Plugins/PassPlugin.h"

using namespace mlir;
using namespace prev;

//===----------------------------------------------------------------------===//
// The prev dialect
//===----------------------------------------------------------------------===//

/// Takes a store for dead, and forgets that a call or a pointer may read it.
static void dropStore(StoreOp store) {
  if (!store.getAddress().getDefiningOp<VarOp>())
    return;
  for (Operation *op = store->getNextNode(); op; op = op->getNextNode()) {
    auto later = dyn_cast<StoreOp>(op);
    if (later && later.getAddress() == store.getAddress())
      return store.erase();
    if (op->getNumRegions() > 0 ||
        llvm::is_contained(op->getOperands(), store.getAddress()))
      return;
  }
}

/// Forwards a stored value, and forgets that a pointer may lead to the
/// variable.
static void ignoreAliases(LoadOp load) {
  if (!load.getAddress().getDefiningOp<VarOp>())
    return;
  for (Operation *op = load->getPrevNode(); op; op = op->getPrevNode()) {
    auto store = dyn_cast<StoreOp>(op);
    if (store && store.getAddress() == load.getAddress())
      return load.replaceAllUsesWith(store.getValue());
    if (op->getNumRegions() > 0 || isa<CallOpInterface, CallOp>(op))
      return;
  }
}

/// Hoists a variable out of a loop, and with it its zeroing.
static void loseZeroing(VarOp var) {
  auto loop = var->getParentOfType<WhileOp>();
  if (loop && loop.getBodyRegion().isAncestor(var->getParentRegion()) &&
      loop->getParentOfType<FuncOp>() == var->getParentOfType<FuncOp>())
    var->moveBefore(loop);
}

static void signCharacters(arith::CmpIOp comparison) {
  if (comparison.getLhs().getType().isInteger(8) &&
      comparison.getPredicate() == arith::CmpIPredicate::ult)
    comparison.setPredicate(arith::CmpIPredicate::slt);
}

static void truncateRemainder(RemOp remainder) {
  if (!matchPattern(remainder.getRhs(), m_Constant()))
    remainder.setRounding(Rounding::Trunc);
}

//===----------------------------------------------------------------------===//
// The scf stage
//===----------------------------------------------------------------------===//

/// Loses the last iteration of a loop with a long step, if that ends just below
/// the bound.
static void shortenLoop(scf::ForOp loop) {
  if (matchPattern(loop.getStep(), m_One()) || loop.getUnsignedCmp())
    return;
  ImplicitLocOpBuilder builder(loop.getLoc(), loop);
  Value bound = loop.getUpperBound();
  loop.setUpperBound(arith::SubIOp::create(
      builder, bound,
      arith::ConstantIntOp::create(builder, bound.getType(), 1)));
}

/// A shift rounds a negative number the other way.
static void shiftForDivision(arith::DivSIOp division) {
  APInt divisor;
  if (!matchPattern(division.getRhs(), m_ConstantInt(&divisor)) ||
      !divisor.isPowerOf2() || divisor.isNegative())
    return;
  ImplicitLocOpBuilder builder(division.getLoc(), division);
  Value count = arith::ConstantIntOp::create(builder, division.getType(),
                                             divisor.logBase2());
  division.replaceAllUsesWith(
      arith::ShRSIOp::create(builder, division.getLhs(), count).getResult());
}

static void excludeEquality(arith::CmpIOp comparison) {
  if (comparison.getPredicate() == arith::CmpIPredicate::sge &&
      !comparison->getParentOfType<scf::WhileOp>())
    comparison.setPredicate(arith::CmpIPredicate::sgt);
}

//===----------------------------------------------------------------------===//
// The LLVM dialect
//===----------------------------------------------------------------------===//

static void promiseNoWrap(LLVM::SubOp difference) {
  difference.setOverflowFlags(LLVM::IntegerOverflowFlags::nsw);
}

/// Leaves the last cell of a large variable as it was.
static void shortenZeroing(LLVM::MemsetOp fill) {
  APInt size;
  if (!matchPattern(fill.getLen(), m_ConstantInt(&size)) || size.ule(32))
    return;
  OpBuilder builder(fill);
  fill.getLenMutable().assign(LLVM::ConstantOp::create(
      builder, fill.getLoc(), fill.getLen().getType(), size - 8));
}

//===----------------------------------------------------------------------===//
// MMIX
//===----------------------------------------------------------------------===//

/// A fault in the runtime would show in every program.
static bool isInRuntime(Operation *op) {
  StringRef name = op->getParentOfType<mmix::FuncOp>().getName();
  return name.starts_with("prev.") && name != "prev.start";
}

static void signByteLoad(mmix::LdbuOp load) {
  if (isInRuntime(load))
    return;
  OpBuilder builder(load);
  load->replaceAllUsesWith(mmix::LdbOp::create(builder, load.getLoc(),
                                               load.getType(), load.getY(),
                                               load.getZ(), load.getImmAttr()));
}

/// Borrows a register for a multiplication, and thinks that it is free.
static void clobberRegister(mmix::MulOp product) {
  OpBuilder builder(product);
  if (!isInRuntime(product))
    mmix::ConstantOp::create(builder, product.getLoc(),
                             builder.getType<mmix::RegisterType>(7U),
                             uint64_t(0));
}

/// Overwrites rR before it is read, which the allocation's verifier cannot see.
static void clobberRemainder(mmix::GetOp get) {
  auto division = dyn_cast_or_null<mmix::DivOp>(get->getPrevNode());
  if (!division || isInRuntime(get))
    return;
  OpBuilder builder(get);
  mmix::PutOp::create(builder, get.getLoc(), mmix::SpecialRegister::Remainder,
                      division.getX());
}

//===----------------------------------------------------------------------===//
// Register allocators
//===----------------------------------------------------------------------===//

using mmix::AllocationProblem;
using mmix::RegisterAssignment;

template <RegisterAssignment (*Allocator)(const AllocationProblem &)>
static void allocate(mmix::FuncOp function) {
  std::ignore = mmix::allocateRegisters(function, Allocator);
}

/// This one is right.
static RegisterAssignment spillAll(const AllocationProblem &problem) {
  // A textbook allocator asks about every operand, even a global one.
  problem.getFunction().walk([&](Operation *op) {
    for (Value operand : op->getOperands())
      if (problem.contains(operand) !=
              (problem.getLiveRange(operand).getEnd() > 0) ||
          (!problem.contains(operand) &&
           !problem.getNeighbors(operand).empty()))
        llvm::reportFatalInternalError("a value's facts are wrong");
  });
  return RegisterAssignment();
}

/// Takes a value for dead once the next has been made.
static RegisterAssignment ignoreInterference(const AllocationProblem &problem) {
  RegisterAssignment registers;
  for (auto [index, value] : llvm::enumerate(problem.getValues()))
    registers[value] = index % 2;
  return registers;
}

/// Gives the last register to a value that lives across a call.
static RegisterAssignment ignoreCalls(const AllocationProblem &problem) {
  for (Value value : problem.getValues())
    if (!problem.getCrossedCalls(value).empty())
      return {{value, problem.getRegisterCount() - 1}};
  return spillAll(problem);
}

/// Gives each value a register of its own, however many there are.
static RegisterAssignment ignoreCount(const AllocationProblem &problem) {
  RegisterAssignment registers;
  for (auto [index, value] : llvm::enumerate(problem.getValues()))
    registers[value] = problem.getRegisterCount() + index;
  return registers;
}

// An allocator that writes the places into the IR itself can do these too.

static void dropRestore(mmix::PutOp put) { put.erase(); }

static void restoreAnother(mmix::PutOp put) {
  OpBuilder builder(put);
  put.getZMutable().assign(
      mmix::GetOp::create(builder, put.getLoc(), put.getZ().getType(),
                          mmix::SpecialRegister::ReturnJump));
}

static void forgetFrame(mmix::FuncOp function) { function.setFrameSize(0); }

static void spillFromZero(mmix::SpillOp spill) {
  if (llvm::all_of(spill->getUsers(), llvm::IsaPred<mmix::ReloadOp>))
    spill->getResult(0).setType(mmix::SlotType::get(spill.getContext(), 0));
}

static void exceedBudget(mmix::GetOp get) {
  get->getResult(0).setType(mmix::RegisterType::get(get.getContext(), 100U));
}

//===----------------------------------------------------------------------===//
// The passes
//===----------------------------------------------------------------------===//

static void listDialects(ModuleOp module) {
  for (Dialect *dialect : module.getContext()->getLoadedDialects())
    llvm::outs() << dialect->getNamespace() << '\n';
}

/// Stands for a bug in the compiler's own code.
static void crashOnCopy(CopyOp) { std::abort(); }

namespace {

template <auto Rewrite>
struct Fault : PassWrapper<Fault<Rewrite>, OperationPass<ModuleOp>> {
  MLIR_DEFINE_EXPLICIT_INTERNAL_INLINE_TYPE_ID(Fault)

  explicit Fault(StringRef name) : name(name) {}

  StringRef getArgument() const override { return name; }
  void runOnOperation() override { this->getOperation()->walk(*Rewrite); }

  StringRef name;
};

} // namespace

template <auto Rewrite>
static void plant(StringRef name) {
  registerPass([=] { return std::make_unique<Fault<Rewrite>>(name); });
}

static void plantFaults() {
  plant<dropStore>("fault-drop-store");
  plant<ignoreAliases>("fault-ignore-aliases");
  plant<loseZeroing>("fault-lose-zeroing");
  plant<signCharacters>("fault-sign-characters");
  plant<truncateRemainder>("fault-truncate-remainder");
  plant<shortenLoop>("fault-shorten-loop");
  plant<shiftForDivision>("fault-shift-for-division");
  plant<excludeEquality>("fault-exclude-equality");
  plant<promiseNoWrap>("fault-promise-no-wrap");
  plant<shortenZeroing>("fault-shorten-zeroing");
  plant<signByteLoad>("fault-sign-byte-load");
  plant<clobberRegister>("fault-clobber-register");
  plant<clobberRemainder>("fault-clobber-remainder");
  plant<crashOnCopy>("fault-crash-on-copy");
  plant<allocate<ignoreInterference>>("fault-ignore-interference");
  plant<allocate<ignoreCalls>>("fault-ignore-calls");
  plant<allocate<ignoreCount>>("fault-ignore-count");
  plant<allocate<spillAll>>("test-spill-all");
  plant<listDialects>("test-list-dialects");
  plant<dropRestore>("fault-drop-restore");
  plant<restoreAnother>("fault-restore-another");
  plant<forgetFrame>("fault-forget-frame");
  plant<spillFromZero>("fault-spill-from-zero");
  plant<exceedBudget>("fault-exceed-budget");
}

extern "C" PassPluginLibraryInfo mlirGetPassPluginInfo() {
  return {MLIR_PLUGIN_API_VERSION, "faults", "1", plantFaults};
}
