//===- ProgramBuilder.cpp - From ops to steps and slots -------------------===//

#include "Interpreter/CLibrary.h"
#include "Interpreter/Executor.h"
#include "Interpreter/RuntimeCalls.h"
#include "Interpreter/TypeLayout.h"
#include "LLVMIR/Bridge.h"
#include "LLVMIR/CLibrary.h"
#include "LLVMIR/CNeeds.h"
#include "Support/Symbols.h"

#include "mlir/Dialect/LLVMIR/LLVMDialect.h"
#include "mlir/IR/SymbolTable.h"
#include "llvm/Support/SaveAndRestore.h"

#include "Analysis/Constructors.h"
#include "Interpreter/AliasChecks.h"
#include "prev/Interpreter/Interfaces.cpp.inc"
#include "runtime/MMIXHeap.h"

using namespace mlir;
using namespace prev;
using namespace prev::interp;

constexpr uint64_t kMaxSlotsOfValue = 1 << 20;
/// On MMIX, slots of varying size lie below the heap.
constexpr uint64_t kVaryingStackSize = 1 << 28;

namespace {

class ProgramBuilder final : public StepBuilder {
public:
  ProgramBuilder(ModuleOp module, Program &program)
      : module(module), symbols(module), program(program) {
    if (ModuleOp loaded = loadCLibrary(module))
      library.emplace(loaded);
  }

  LogicalResult run();

  Slot getSlot(Value value) override;
  SmallVector<Slot> getSlots(ValueRange values) override;
  Slot createSlot() override { return routine->slotCount++; }
  Slot getNamedSlot(StringRef name) override;
  unsigned createSite() override { return routine->siteCount++; }
  void emit(llvm::unique_function<void(Machine &)> step) override {
    program.steps.push_back(
        {std::move(step), currentOp, getAliasType(currentOp)});
  }
  void emitCopy(ArrayRef<Slot> targets, ArrayRef<Slot> sources) override;
  Label createLabel() override;
  Label getLabel(Block *block) override { return getLabelOf(block); }
  Label getLabelAfter(Operation *op) override { return getLabelOf(op); }
  void bind(Label label) override {
    program.labels[llvm::to_underlying(label)] = program.steps.size();
  }
  LogicalResult buildRegion(Region &region,
                            function_ref<void(Operation *)> leave) override;
  Operation *lookUp(StringRef symbol) override;
  FailureOr<uint64_t> getAddress(Operation *definition) override;
  LogicalResult emitCall(Operation *callee, ArrayRef<Slot> arguments,
                         ArrayRef<Slot> results, Slot environment) override;
  void emitIndirectCall(Slot address, ArrayRef<Slot> arguments,
                        ArrayRef<Slot> results, Slot environment) override;
  void emitReturn(ArrayRef<Slot> results) override;

private:
  Label getLabelOf(const void *owner);
  bool isInLibrary(Operation *op) {
    return op->getContext() != module.getContext();
  }
  Operation *resolve(Operation *symbol);
  Operation *findInLibrary(StringRef name);
  Routine &getRoutine(Operation *definition);
  void beginRoutine(Routine &next);
  LogicalResult buildRoutine(Routine &next);
  void buildStart(FunctionOpInterface entry);
  LogicalResult build(Operation *op);
  void emitRegionEnd(unsigned firstSite);
  void releaseOperands(Operation *op);

  ModuleOp module;
  SymbolTable symbols;
  std::optional<SymbolTable> library;
  Program &program;
  DenseMap<Operation *, Routine *> routines;
  DenseMap<Operation *, uint64_t> addresses;
  SmallVector<const Routine *> initializers;
  SmallVector<Operation *> constructors, destructors;
  DenseMap<const void *, Label> labels;
  DenseMap<Value, Slot> slots;

  Routine *routine = nullptr;
  Operation *currentOp = nullptr;
  llvm::StringMap<Slot> namedSlots;
  /// Temporaries share slots, which keeps the frames of a deep recursion small.
  DenseMap<Value, unsigned> usesLeft;
  SmallVector<Slot> spareSlots;
};

} // namespace

//===----------------------------------------------------------------------===//
// Slots and labels
//===----------------------------------------------------------------------===//

/// Returns true for a value that is dead once its own block has passed its last
/// use. An op with regions may read an operand at any later time.
static bool isTemporary(Value value) {
  return isa<OpResult>(value) && countSlots(value.getType()) == 1 &&
         llvm::all_of(value.getUsers(), [&](Operation *user) {
           return user->getBlock() == value.getParentBlock() &&
                  user->getNumRegions() == 0;
         });
}

Slot ProgramBuilder::getSlot(Value value) {
  auto [entry, isNew] = slots.try_emplace(value, routine->slotCount);
  if (!isNew)
    return entry->second;
  if (isTemporary(value)) {
    usesLeft[value] = value.getNumUses();
    if (!spareSlots.empty())
      return entry->second = spareSlots.pop_back_val();
  }
  routine->slotCount += countSlots(value.getType()).value_or(0);
  return entry->second;
}

void ProgramBuilder::releaseOperands(Operation *op) {
  for (Value operand : op->getOperands())
    if (auto left = usesLeft.find(operand);
        left != usesLeft.end() && --left->second == 0)
      spareSlots.push_back(slots[operand]);
}

SmallVector<Slot> ProgramBuilder::getSlots(ValueRange values) {
  SmallVector<Slot> all;
  for (Value value : values) {
    Slot first = getSlot(value);
    llvm::append_range(
        all, llvm::seq<Slot>(first, first + *countSlots(value.getType())));
  }
  return all;
}

Slot ProgramBuilder::getNamedSlot(StringRef name) {
  auto [entry, isNew] = namedSlots.try_emplace(name, 0);
  if (isNew)
    entry->second = createSlot();
  return entry->second;
}

void ProgramBuilder::emitCopy(ArrayRef<Slot> targets, ArrayRef<Slot> sources) {
  assert(targets.size() == sources.size());
  if (targets.size() == 1)
    return emit(
        [to = targets[0], from = sources[0]](Machine &m) { m[to] = m[from]; });
  if (targets.empty())
    return;
  emit([to = targets.vec(), from = sources.vec(),
        held = std::vector<Word>(targets.size())](Machine &m) mutable {
    for (auto [word, slot] : llvm::zip(held, from))
      word = m[slot];
    for (auto [word, slot] : llvm::zip(held, to))
      m[slot] = word;
  });
}

Label ProgramBuilder::createLabel() {
  program.labels.push_back(0);
  return static_cast<Label>(program.labels.size() - 1);
}

Label ProgramBuilder::getLabelOf(const void *owner) {
  auto [entry, isNew] = labels.try_emplace(owner);
  if (isNew)
    entry->second = createLabel();
  return entry->second;
}

//===----------------------------------------------------------------------===//
// Ops and regions
//===----------------------------------------------------------------------===//

static LogicalResult checkTypes(Operation *op) {
  SmallVector<Type> types(op->getResultTypes());
  llvm::append_range(types, op->getOperandTypes());
  for (Region &region : op->getRegions())
    for (Block &block : region)
      llvm::append_range(types, block.getArgumentTypes());
  for (Type type : types)
    if (countSlots(type).value_or(UINT64_MAX) > kMaxSlotsOfValue)
      return op->emitError("the interpreter cannot take the type ")
             << type << " of '" << op->getName() << "'";
  return success();
}

static ExecutableOpInterface getSemantics(Operation *op) {
  auto executable = dyn_cast<ExecutableOpInterface>(op);
  if (!executable)
    op->emitError("the interpreter cannot run '") << op->getName() << "'";
  return executable && succeeded(checkTypes(op)) ? executable : nullptr;
}

void ProgramBuilder::emitRegionEnd(unsigned firstSite) {
  if (routine->siteCount > firstSite)
    emit([firstSite, endSite = routine->siteCount](Machine &m) {
      Executor::of(m).endRegion(firstSite, endSite);
    });
}

LogicalResult ProgramBuilder::build(Operation *op) {
  llvm::SaveAndRestore current(currentOp, op);
  unsigned firstSite = routine->siteCount;
  ExecutableOpInterface executable = getSemantics(op);
  if (!executable || failed(executable.buildSteps(*this)))
    return failure();
  // A jump to here may have skipped the ends of regions.
  if (auto after = labels.find(op); after != labels.end()) {
    bind(after->second);
    emitRegionEnd(firstSite);
  }
  releaseOperands(op);
  return success();
}

LogicalResult
ProgramBuilder::buildRegion(Region &region,
                            function_ref<void(Operation *)> leave) {
  unsigned firstSite = routine->siteCount;
  bool hasOwnSites = false;
  Label end = createLabel();
  for (Block &block : region) {
    bind(getLabel(&block));
    for (Operation &op : block) {
      if (!op.hasTrait<OpTrait::IsTerminator>() || op.getNumSuccessors() > 0 ||
          isa<ExecutableOpInterface>(op)) {
        unsigned sitesBefore = routine->siteCount;
        if (failed(build(&op)))
          return failure();
        hasOwnSites |=
            op.getNumRegions() == 0 && routine->siteCount > sitesBefore;
        continue;
      }
      llvm::SaveAndRestore current(currentOp, &op);
      if (failed(checkTypes(&op)))
        return failure();
      if (hasOwnSites)
        emitRegionEnd(firstSite);
      leave(&op);
      releaseOperands(&op);
      if (&block != &region.back())
        emitJump(end);
    }
  }
  bind(end);
  return success();
}

//===----------------------------------------------------------------------===//
// Functions and globals
//===----------------------------------------------------------------------===//

Operation *ProgramBuilder::findInLibrary(StringRef name) {
  return library && !name.empty() ? library->lookup(name) : nullptr;
}

/// An op may stand for a function of the library that the program does not
/// name.
Operation *ProgramBuilder::lookUp(StringRef symbol) {
  if (isInLibrary(currentOp) || getNeededCName(currentOp) == symbol ||
      llvm::is_contained(getMathFunctions(currentOp), symbol))
    if (Operation *found = findInLibrary(symbol))
      return found;
  return symbols.lookup(symbol);
}

/// Returns the library's definition of what the program only declares.
Operation *ProgramBuilder::resolve(Operation *symbol) {
  Operation *found = findInLibrary(getNeededCName(symbol));
  return found ? found : symbol;
}

Routine &ProgramBuilder::getRoutine(Operation *definition) {
  Routine *&known = routines[definition];
  if (known)
    return *known;
  known = &program.routines.emplace_back(Routine{definition, createLabel()});
  auto function = dyn_cast<LLVM::LLVMFuncOp>(definition);
  known->isVariadic = function && function.isVarArg();
  known->isInLibrary = isInLibrary(definition);
  return *known;
}

static bool isExternal(Operation *definition) {
  auto function = dyn_cast<FunctionOpInterface>(definition);
  return function && function.isExternal();
}

FailureOr<uint64_t> ProgramBuilder::getAddress(Operation *definition) {
  definition = resolve(definition);
  if (auto known = addresses.find(definition); known != addresses.end())
    return known->second;
  ExecutableOpInterface executable = getSemantics(definition);
  if (!executable)
    return failure();
  if (StringRef name = getNeededCName(definition);
      isSetJump(name) || isLongJump(name))
    return 0;
  if (isExternal(definition))
    return currentOp->emitError("the interpreter has no address for a function "
                                "without a body");

  std::optional<uint64_t> size = executable.getGlobalSize();
  Object *object =
      program.objects.create(size.value_or(0), Storage::Global, definition);
  if (!object)
    return definition->emitError("there is no memory for this global");
  // It is no better aligned than it asks, so that counting on more shows.
  auto alignment = definition->getAttrOfType<IntegerAttr>("alignment");
  Objects::misalign(*object,
                    alignment ? alignment.getValue().getZExtValue() : 8);
  if (size)
    initializers.push_back(&getRoutine(definition));
  else
    program.functionsByAddress[object->base] = &getRoutine(definition);
  return addresses[definition] = object->base;
}

LogicalResult ProgramBuilder::emitCall(Operation *callee,
                                       ArrayRef<Slot> arguments,
                                       ArrayRef<Slot> results,
                                       Slot environment) {
  if (isExternal(callee) &&
      emitJumpingCall(*this, getNeededCName(callee), arguments, results))
    return success();
  Operation *declared = std::exchange(callee, resolve(callee));
  if (isExternal(callee)) {
    program.holdsOutput |=
        isInLibrary(callee) &&
        SymbolTable::getSymbolName(callee) == "prev.trap.6.1";
    return emitRuntimeCall(*this, cast<FunctionOpInterface>(callee), arguments,
                           results);
  }
  // The library reports an exception that nothing catches.
  if (isInLibrary(callee) &&
      SymbolTable::getSymbolName(callee) == kThrowSymbol &&
      arguments.size() == 2)
    emit([kind = arguments[0], payload = arguments[1]](Machine &m) {
      Executor::of(m).throwException(m[kind], m[payload]);
    });
  if (declared != callee && environment == kEnvironment) {
    emit([target = &getRoutine(callee), arguments = arguments.vec(),
          results = results.vec(), site = createSite(),
          spare = getNamedSlot("cells")](Machine &m) {
      Executor::of(m).callLoosely(*target, arguments, results, site, spare);
    });
    return success();
  }
  emit([target = &getRoutine(callee), arguments = arguments.vec(),
        results = results.vec(), environment](Machine &m) {
    Executor::of(m).call(*target, arguments, results, environment);
  });
  return success();
}

void ProgramBuilder::emitIndirectCall(Slot address, ArrayRef<Slot> arguments,
                                      ArrayRef<Slot> results,
                                      Slot environment) {
  emit([=, arguments = arguments.vec(), results = results.vec()](Machine &m) {
    if (const Routine *callee = Executor::of(m).findFunction(m[address]))
      Executor::of(m).call(*callee, arguments, results, environment);
  });
}

void ProgramBuilder::emitReturn(ArrayRef<Slot> results) {
  emit([results = results.vec()](Machine &m) {
    Executor::of(m).returnFromCall(results);
  });
}

void ProgramBuilder::beginRoutine(Routine &next) {
  routine = &next;
  currentOp = next.definition;
  namedSlots.clear();
  usesLeft.clear();
  spareSlots.clear();
  routine->slotCount = kEnvironment + 1;
  bind(routine->entry);
}

/// Returns the arguments that a call sets; an op's operands give the others.
static ValueRange getParameters(Operation *definition) {
  if (definition->getNumRegions() == 0 || definition->getRegion(0).empty())
    return {};
  return definition->getRegion(0).getArguments().drop_back(
      definition->getNumOperands());
}

LogicalResult ProgramBuilder::buildRoutine(Routine &next) {
  beginRoutine(next);
  ExecutableOpInterface executable = getSemantics(next.definition);
  if (!executable)
    return failure();
  routine->parameterCount = getSlots(getParameters(next.definition)).size();
  // A caller may pass the library a whole word for an `int`.
  for (Value parameter : getParameters(next.definition))
    if (unsigned width = getWidth(parameter.getType());
        next.isInLibrary && width < 64)
      emit([slot = getSlot(parameter), mask = llvm::maxUIntN(width)](
               Machine &m) { m[slot].bits &= mask; });
  if (failed(executable.buildDefinition(*this)))
    return failure();
  if (next.definition->hasAttrOfType<UnitAttr>("constant"))
    emit([address = addresses[next.definition]](Machine &m) {
      Executor::of(m).makeConstant(address);
    });
  emitReturn({});
  return success();
}

void ProgramBuilder::buildStart(FunctionOpInterface entry) {
  beginRoutine(program.routines.emplace_back(Routine{entry, createLabel()}));
  program.start = routine;
  for (const Routine *initializer : initializers)
    (void)emitCall(initializer->definition, {}, {}, kEnvironment);

  // A fresh frame is zero, and so are the parameters of these functions.
  auto getZeros = [&](Operation *function) {
    return SmallVector<Slot>(getRoutine(function).parameterCount, createSlot());
  };
  auto call = [&](Operation *function, ArrayRef<Slot> arguments,
                  ArrayRef<Slot> results = {}) {
    (void)emitCall(function, arguments, results, kEnvironment);
  };
  for (Operation *destructor : destructors) {
    Slot address = createSlot();
    emit([address, bits = addresses[destructor]](Machine &m) {
      m[address] = {bits};
    });
    call(findInLibrary("atexit"), address);
  }
  for (Operation *constructor : constructors)
    call(constructor, getZeros(constructor));

  SmallVector<Slot> arguments = getZeros(entry);
  if (takesArguments(entry)) {
    arguments = {createSlot(), createSlot(), createSlot()};
    call(findInLibrary(kArgumentCountSymbol), {}, arguments[0]);
    call(findInLibrary(kArgumentsSymbol), {}, arguments[1]);
    emit([arguments](Machine &m) {
      m[arguments[2]] = {m[arguments[1]].bits + 8 * (m[arguments[0]].bits + 1)};
    });
    arguments.truncate(entry.getNumArguments());
  }
  Slot status = createSlot();
  bool hasStatus =
      entry.getNumResults() == 1 &&
      !isa<FloatType, MemRefType, VectorType>(entry.getResultTypes()[0]);
  call(entry, arguments, hasStatus ? status : ArrayRef<Slot>());
  if (library)
    call(findInLibrary("exit"), status);
  emit([=](Machine &m) { m.exit(m.use(m[status], "the exit status")); });
}

LogicalResult ProgramBuilder::run() {
  // The runtime for MMIX has a start of its own, and MMIX's view of memory.
  auto entry = symbols.lookup<FunctionOpInterface>(kStartSymbol);
  program.isBigEndian =
      getStatedByteOrder(module).value_or(entry ? llvm::endianness::big
                                                : llvm::endianness::little) ==
      llvm::endianness::big;
  if (entry &&
      !program.objects.createSegment(kMMIXHeapStart - kVaryingStackSize,
                                     kVaryingStackSize + kMMIXHeapSize))
    return module.emitError("there is no memory for MMIX's heap");
  for (StringRef name : {kEntrySymbol, kMainSymbol})
    if (!entry)
      entry = symbols.lookup<FunctionOpInterface>(name);
  if (!entry || entry.isExternal())
    return emitError(module.getLoc(), "a program that is to run needs a "
                                      "function 'main', with a body");

  currentOp = entry;
  getRoutine(entry);
  for (FlatSymbolRefAttr name : findConstructors(module)) {
    Operation *constructor = symbols.lookup(name.getAttr());
    if (isExternal(constructor))
      return constructor->emitError("a constructor needs a body");
    getRoutine(constructors.emplace_back(constructor));
  }
  for (FlatSymbolRefAttr name : findDestructors(module))
    if (failed(getAddress(
            destructors.emplace_back(symbols.lookup(name.getAttr())))))
      return failure();
  for (StringRef name : std::initializer_list<StringRef>{
           "atexit", "exit", kArgumentCountSymbol, kArgumentsSymbol})
    if (Operation *function = findInLibrary(name))
      getRoutine(function);
  // Building a routine may add others.
  for (size_t built = 0; built < program.routines.size();)
    if (failed(buildRoutine(program.routines[built++])))
      return failure();
  buildStart(entry);
  return success();
}

LogicalResult interp::buildProgram(ModuleOp module, Program &program) {
  return failure(failed(checkCNeeds(module, "the interpreter")) ||
                 failed(ProgramBuilder(module, program).run()));
}
