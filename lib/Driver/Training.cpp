//===- Training.cpp - The pass behind --train -----------------------------===//

#include "Driver/Training.h"
#include "Analysis/Constructors.h"
#include "Driver/BranchCounts.h"
#include "Support/Files.h"
#include "Support/Subprocess.h"
#include "Support/Symbols.h"
#include "Target/MMIX/Executable.h"
#include "Target/Native/Linker.h"
#include "Target/Native/NativeProgram.h"
#include "prev/Dialect/PrevDialect.h"
#include "prev/Driver/Pipelines.h"

#include "mlir/Dialect/LLVMIR/LLVMDialect.h"
#include "mlir/Pass/PassManager.h"
#include "llvm/ADT/ScopeExit.h"

#include <csignal>
#include <sys/mman.h>
#include <unistd.h>

using namespace mlir;
using namespace prev;

/// Where the counters lie, far from all that a program uses.
constexpr uint64_t kMMIXCounters = 0x3800000000000000;
constexpr uint64_t kNativeCounters = 0x200000000000;
/// About what the simulator runs in a second.
constexpr uint64_t kStepsPerSecond = 400'000'000;

/// The counters are a file in memory, which outlives the program.
static void mapCounters(ModuleOp module, int file, uint64_t size,
                        bool isLinkedWithC) {
  // A symbol of the program's would hide the system's.
  SymbolTable symbols(module);
  if (Operation *own = symbols.lookup("mmap");
      own && !cast<SymbolOpInterface>(own).isDeclaration())
    (void)symbols.rename(own, "train.own_mmap");

  auto builder =
      ImplicitLocOpBuilder::atBlockEnd(module.getLoc(), module.getBody());
  Type word = builder.getI64Type();
  SmallVector<int64_t> arguments = {kNativeCounters,
                                    static_cast<int64_t>(size),
                                    PROT_READ | PROT_WRITE,
                                    MAP_SHARED | MAP_FIXED,
                                    file,
                                    0};
  auto map = LLVM::LLVMFuncOp::create(
      builder, "train.mmap",
      LLVM::LLVMFunctionType::get(word,
                                  SmallVector<Type>(arguments.size(), word)));
  PrevDialect::CNameAttrHelper(module.getContext())
      .setAttr(map, builder.getStringAttr("mmap"));

  auto prepare = LLVM::LLVMFuncOp::create(
      builder, "train.prepare",
      LLVM::LLVMFunctionType::get(builder.getType<LLVM::LLVMVoidType>(), {}),
      LLVM::Linkage::Internal);
  builder.setInsertionPointToStart(prepare.addEntryBlock(builder));
  LLVM::CallOp::create(
      builder, map, llvm::map_to_vector(arguments, [&](int64_t value) -> Value {
        return LLVM::ConstantOp::create(builder, word, value);
      }));
  LLVM::ReturnOp::create(builder, ValueRange());

  // C may call the program from its own constructors, or its own `main`.
  if (isLinkedWithC) {
    builder.setInsertionPointToEnd(module.getBody());
    auto first = LLVM::GlobalOp::create(
        builder, builder.getType<LLVM::LLVMPointerType>(), /*isConstant=*/false,
        LLVM::Linkage::External, "train.first", Attribute());
    first.setSection(".preinit_array");
    builder.createBlock(&first.getInitializerRegion());
    LLVM::ReturnOp::create(
        builder, LLVM::AddressOfOp::create(builder, prepare).getResult());
    return;
  }
  SmallVector<StringRef> starts = {kEntrySymbol};
  for (FlatSymbolRefAttr name : findConstructors(module))
    starts.push_back(name.getValue());
  for (StringRef name : starts) {
    auto start = module.lookupSymbol<LLVM::LLVMFuncOp>(name);
    if (!start || start.isExternal())
      continue;
    builder.setInsertionPointToStart(&start.front());
    LLVM::CallOp::create(builder, prepare, ValueRange());
  }
}

namespace {

struct Train : PassWrapper<Train, OperationPass<ModuleOp>> {
  MLIR_DEFINE_EXPLICIT_INTERNAL_INLINE_TYPE_ID(Train)
  using Counts = FailureOr<std::vector<uint64_t>>;

  Train() = default;
  Train(const Train &other) : PassWrapper(other) {}

  StringRef getArgument() const override { return "prev-train"; }
  StringRef getDescription() const override {
    return "Run the program, and weigh its branches by what it did";
  }
  void getDependentDialects(DialectRegistry &registry) const override {
    OpPassManager pm(ModuleOp::getOperationName(),
                     OpPassManager::Nesting::Implicit);
    addMMIXPasses(pm, /*hasRuntime=*/false);
    pm.getDependentDialects(registry);
  }
  void runOnOperation() override;

  static void addMMIXPasses(OpPassManager &pm, bool hasRuntime) {
    MMIXPipelineOptions quick = {/*optLevel=*/1, std::nullopt};
    if (!hasRuntime)
      populatePrepareForMMIX(pm, quick);
    populateMMIXBackEnd(pm, quick);
  }
  Counts runOnMMIX(ModuleOp copy, StringRef input);
  Counts runNatively(ModuleOp copy, StringRef input);
  LogicalResult refuse(const Twine &what) {
    return emitError(getOperation().getLoc(),
                     "cannot train on '" + inputPath + "': " + what);
  }
  LogicalResult refuseEndless() {
    return refuse("the program has not ended after about " +
                  Twine(seconds.getValue()) +
                  " s; give it a smaller input, or raise --train-seconds");
  }

  Option<std::string> inputPath{
      *this, "input", llvm::cl::desc("The file that the program reads")};
  Option<bool> onMMIX{*this, "mmix", llvm::cl::desc("Run it on MMIX")};
  Option<unsigned> seconds{*this, "seconds",
                           llvm::cl::init(CompileOptions().trainingSeconds),
                           llvm::cl::desc("Give up after so long")};
  ListOption<std::string> linkedWith{
      *this, "link", llvm::cl::desc("Arguments for the linker")};
};

} // namespace

Train::Counts Train::runOnMMIX(ModuleOp copy, StringRef input) {
  std::vector<uint64_t> counts(addCounting(copy, kMMIXCounters));
  auto pm =
      PassManager::on<ModuleOp>(&getContext(), PassManager::Nesting::Implicit);
  pm.enableVerifier(false);
  addMMIXPasses(pm, copy.lookupSymbol(kStartSymbol));
  if (failed(pm.run(copy)))
    return failure();
  FailureOr<mmix::Executable> program = mmix::buildExecutable(copy, nullptr);
  if (failed(program))
    return failure();

  mmix::SimulatorOptions options;
  options.maxSteps = seconds * kStepsPerSecond;
  options.arguments = {"program"};
  options.keptOctas = counts;
  options.keptAddress = kMMIXCounters;
  Outcome outcome = mmix::observe(program->object, options, input);
  if (outcome.ending == Outcome::StepLimit)
    return refuseEndless();
  if (outcome.status == Outcome::kRuntimeErrorStatus && !outcome.error.empty())
    return refuse("the program fails: " + StringRef(outcome.error).rtrim());
  return counts;
}

Train::Counts Train::runNatively(ModuleOp copy, StringRef input) {
  std::vector<uint64_t> counts(addCounting(copy, kNativeCounters));
  auto size = static_cast<off_t>(8 * counts.size());
  int file = createFileForChild();
  llvm::scope_exit closeFile([&] { close(file); });
  if (ftruncate(file, size) != 0)
    return refuse("there is no memory for the counts");
  mapCounters(copy, file, size, !linkedWith.empty());

  std::unique_ptr<NativeProgram> program =
      NativeProgram::create(copy, {/*optLevel=*/1, /*forHostCPU=*/true,
                                   /*usesRuntimeObject=*/linkedWith.empty()});
  if (!program)
    return failure();
  std::string object, executable;
  if (llvm::Error error = program->emitObject().moveInto(object))
    return refuse(toString(std::move(error)));
  if (llvm::Error error =
          linkExecutable(program->listObjects(object), linkedWith)
              .moveInto(executable))
    return refuse(toString(std::move(error)));

  Finished run = runUnattended(input, seconds, [&] {
    reportError("runtime error: " +
                toString(replaceProcess(executable, {"program"})));
    return Outcome::kRuntimeErrorStatus;
  });
  if (run.signal == SIGXCPU)
    return refuseEndless();
  if (run.signal != 0)
    return refuse("the program fails: " + Twine(strsignal(run.signal)));
  if (run.status == Outcome::kRuntimeErrorStatus &&
      StringRef(run.errors).contains("runtime error"))
    return refuse("the program fails: " + StringRef(run.errors).rtrim());
  if (pread(file, counts.data(), size, 0) != size)
    return refuse("the counts cannot be read");
  return counts;
}

void Train::runOnOperation() {
  ModuleOp module = getOperation();
  std::unique_ptr<llvm::MemoryBuffer> input = readInput(inputPath);
  if (!input)
    return signalPassFailure();
  if (!module.lookupSymbol(kEntrySymbol) &&
      !module.lookupSymbol(kStartSymbol) &&
      !(onMMIX && module.lookupSymbol(kMainSymbol)) && linkedWith.empty()) {
    (void)refuse("the program has no 'main' to run");
    return signalPassFailure();
  }
  OwningOpRef<ModuleOp> copy = module.clone();
  Counts counts = onMMIX ? runOnMMIX(*copy, input->getBuffer())
                         : runNatively(*copy, input->getBuffer());
  if (failed(counts))
    return signalPassFailure();
  applyCounts(module, *counts);
}

std::unique_ptr<Pass> prev::createTrainingPass(const CompileOptions &options) {
  registerTrainingPass();
  auto pass = std::make_unique<Train>();
  pass->inputPath = options.trainingInput;
  pass->onMMIX = options.target == Target::MMIX;
  pass->seconds = options.trainingSeconds;
  pass->linkedWith = options.getLinkerArguments();
  return pass;
}

void prev::registerTrainingPass() { static PassRegistration<Train> once; }
