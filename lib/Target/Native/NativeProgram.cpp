//===- NativeProgram.cpp - From the LLVM dialect to machine code ----------===//

#include "Target/Native/NativeProgram.h"
#include "Analysis/HostedFeatures.h"
#include "LLVMIR/Bridge.h"
#include "LLVMIR/Rewrites.h"
#include "Support/Symbols.h"
#include "Target/Native/ExternalSymbols.h"
#include "Target/Native/FarOffsets.h"
#include "Target/Native/Naturalize.h"
#include "Target/Native/Parts.h"
#include "Target/Native/RuntimeLinking.h"
#include "Target/Native/WideVectors.h"
#include "Upstream/LLVM/LLVMAnalyses.h"
#include "Upstream/LLVM/LLVMLimits.h"
#include "Upstream/LLVM/Profiles.h"
#include "dialect/Prev/Utils/Remarks.h"

#include "mlir/Dialect/LLVMIR/LLVMDialect.h"
#include "mlir/IR/Threading.h"
#include "mlir/Target/LLVMIR/Dialect/Builtin/BuiltinToLLVMIRTranslation.h"
#include "mlir/Target/LLVMIR/Dialect/LLVMIR/LLVMToLLVMIRTranslation.h"
#include "mlir/Target/LLVMIR/Export.h"
#include "llvm/IR/DebugInfoMetadata.h"
#include "llvm/IR/DiagnosticInfo.h"
#include "llvm/IR/IntrinsicInst.h"
#include "llvm/IR/LegacyPassManager.h"
#include "llvm/IR/Module.h"
#include "llvm/MC/TargetRegistry.h"
#include "llvm/Support/PrettyStackTrace.h"
#include "llvm/Support/TargetSelect.h"
#include "llvm/Target/TargetMachine.h"
#include "llvm/TargetParser/Host.h"
#include "llvm/TargetParser/SubtargetFeature.h"

using namespace llvm;
using namespace prev;

/// Beyond this, code cannot reach every global with a 32-bit offset.
constexpr uint64_t kMaxNearGlobals = uint64_t(3) << 29;
constexpr uint64_t kMaxGlobalsGiB = 16;

static Expected<std::unique_ptr<TargetMachine>>
createMachine(const NativeOptions &options) {
  Triple triple(sys::getProcessTriple());
  std::string error;
  const Target *target = TargetRegistry::lookupTarget(triple, error);
  if (!target)
    return createStringError(error);

  StringRef cpu = triple.getArch() == Triple::x86_64 ? "x86-64" : "generic";
  SubtargetFeatures features;
  if (options.forHostCPU) {
    cpu = sys::getHostCPUName();
    for (const auto &[name, isPresent] : sys::getHostCPUFeatures())
      features.AddFeature(name, isPresent);
    // LLVM underrates their cost: a column of a matrix is quicker to reach
    // one cell at a time.
    if (triple.isX86())
      features.addFeaturesVector({"+prefer-no-gather", "+prefer-no-scatter"});
  }

  TargetOptions targetOptions;
  targetOptions.UseInitArray = true;
  // A faulty program should stop, not run on into the next function.
  targetOptions.TrapUnreachable = true;
  targetOptions.NoTrapAfterNoreturn = true;
  constexpr CodeGenOptLevel kLevels[] = {CodeGenOptLevel::None,
                                         CodeGenOptLevel::Less,
                                         CodeGenOptLevel::Aggressive};
  return std::unique_ptr<TargetMachine>(target->createTargetMachine(
      triple, cpu, features.getString(), targetOptions, Reloc::PIC_,
      std::nullopt, kLevels[options.optLevel]));
}

static Error chooseCodeModel(Module &module, TargetMachine &machine) {
  uint64_t total = getGlobalsSize(module);
  if (total > kMaxGlobalsGiB << 30)
    return createStringError("the global variables take more than " +
                             Twine(kMaxGlobalsGiB) + " GiB");
  if (total > kMaxNearGlobals && machine.getTargetTriple().isX86()) {
    module.setCodeModel(CodeModel::Medium);
    machine.setCodeModel(CodeModel::Medium);
  }
  return Error::success();
}

static void setFunctionAttributes(Module &module, TargetMachine &machine) {
  for (Function &function : module) {
    if (function.isDeclaration())
      continue;
    // One processor for all, or the runtime could not be inlined.
    function.addFnAttr("target-cpu", machine.getTargetCPU());
    function.addFnAttr("target-features", machine.getTargetFeatureString());
    function.removeFnAttr("tune-cpu");
    if (machine.getTargetCPU() == "x86-64")
      function.addFnAttr("tune-cpu", "generic");
    // Without this, gdb steps into a function only as far as its first byte.
    if (DISubprogram *described = function.getSubprogram();
        described &&
        described->getUnit()->getEmissionKind() == DICompileUnit::FullDebug)
      function.addFnAttr("frame-pointer", "all");
    // A large frame must not jump over the guard below the stack.
    function.addFnAttr("probe-stack", "inline-asm");
    // Following a null pointer should fault, not erase the code around it.
    function.addFnAttr(Attribute::NullPointerIsValid);
  }
}

/// LLVM's code generator crashes on some of these, and gets others wrong, if
/// their integers have more than 64 bits.
static bool isMiscompiled(Instruction &instruction) {
  auto *call = dyn_cast<IntrinsicInst>(&instruction);
  return call ? is_contained({Intrinsic::fshl, Intrinsic::fshr},
                             call->getIntrinsicID()) &&
                    !call->getType()->isIntegerTy(128)
              : isa<CastInst>(instruction);
}

namespace {
/// A frame that is too large is an exhausted stack, if its function ever runs.
struct IgnoreFrameSize : DiagnosticHandler {
  bool handleDiagnostics(const DiagnosticInfo &info) override {
    return info.getKind() == DK_StackSize;
  }
};
} // namespace

/// Returns the object files of the parts, or reports an error.
static std::optional<std::vector<std::string>>
compileParts(mlir::ModuleOp source, size_t count,
             function_ref<std::unique_ptr<NativeProgram>(size_t)> makePart) {
  std::vector<std::string> objects(count);
  auto compile = [&](size_t index) -> LogicalResult {
    std::unique_ptr<NativeProgram> part = makePart(index);
    if (!part)
      return failure();
    if (Error error = part->emitObject().moveInto(objects[index]))
      return mlir::emitError(source.getLoc(), toString(std::move(error)));
    return success();
  };
  if (failed(mlir::failableParallelForEachN(source.getContext(), 0, count,
                                            compile)))
    return std::nullopt;
  return objects;
}

NativeProgram::NativeProgram() : context(std::make_unique<LLVMContext>()) {
  context->setDiagnosticHandler(std::make_unique<IgnoreFrameSize>(),
                                /*RespectFilters=*/true);
}

NativeProgram::~NativeProgram() = default;

std::unique_ptr<NativeProgram>
NativeProgram::create(mlir::ModuleOp source, const NativeOptions &options) {
  InitializeNativeTarget();
  InitializeNativeTargetAsmPrinter();
  InitializeNativeTargetAsmParser();
  mlir::registerBuiltinDialectTranslation(*source.getContext());
  mlir::registerLLVMDialectTranslation(*source.getContext());
  if (options.blocksPerPart == 0 || !options.usesRuntimeObject ||
      isHosted(source))
    return translate(source, options, Role::Whole);

  std::unique_ptr<NativeProgram> program;
  std::optional<std::vector<std::string>> objects;
  if (options.optLevel == 0) {
    Parts parts(source, options.blocksPerPart);
    objects = compileParts(source, parts.size(), [&](size_t index) {
      return translate(*parts.take(index), options, Role::OtherPart);
    });
    if (objects)
      program = translate(source, options,
                          objects->empty() ? Role::Whole : Role::FirstPart);
  } else {
    program = translate(source, options, Role::Whole);
    if (!program)
      return nullptr;
    OptimizedParts parts(*program->module, options.blocksPerPart);
    objects = compileParts(source, parts.size(), [&](size_t index) {
      std::unique_ptr<NativeProgram> part(new NativeProgram());
      part->machine = cantFail(createMachine(options));
      part->module = parts.load(index, *part->context);
      return part;
    });
  }
  if (!program || !objects)
    return nullptr;
  program->otherParts = std::move(*objects);
  return program;
}

std::unique_ptr<NativeProgram>
NativeProgram::translate(mlir::ModuleOp source, const NativeOptions &options,
                         Role role) {
  auto fails = [&](Error error) {
    if (!error)
      return false;
    mlir::emitError(source.getLoc(), toString(std::move(error)));
    return true;
  };
  std::unique_ptr<NativeProgram> program(new NativeProgram());
  if (fails(createMachine(options).moveInto(program->machine)))
    return nullptr;
  TargetMachine &machine = *program->machine;

  using mlir::LLVM::LLVMDialect;
  mlir::Builder builder(source);
  std::string layout = machine.createDataLayout().getStringRepresentation();
  bool isForeign = getStatedByteOrder(source).value_or(endianness::native) !=
                   endianness::native;
  Triple madeFor = getStatedTarget(source);
  if (isForeign)
    layout.front() = endianness::native == endianness::big ? 'e' : 'E';
  source->setAttr(LLVMDialect::getDataLayoutAttrName(),
                  builder.getStringAttr(layout));
  source->setAttr(LLVMDialect::getTargetTripleAttrName(),
                  builder.getStringAttr(machine.getTargetTriple().str()));
  // Until its locals are exported, a part is not valid.
  bool verifies = options.verifies && role == Role::Whole;
  program->module =
      mlir::translateModuleToLLVMIR(source, *program->context, "prev",
                                    /*disableVerification=*/!verifies);
  if (!program->module)
    return nullptr;

  Module &module = *program->module;
  if (role != Role::Whole)
    Parts::renameLocals(module);
  bindExternalSymbols(source, module);
  bool isFromElsewhere =
      !madeFor.empty() &&
      madeFor.getArch() != machine.getTargetTriple().getArch();
  if ((isForeign || isFromElsewhere) && fails(naturalize(module, madeFor)))
    return nullptr;
  auto warn = [&](StringRef name) {
    mlir::emitWarning(source.lookupSymbol(name)->getLoc())
        << "'" << name << "' is not exported: the runtime needs C's";
  };
  RuntimeParts parts = !options.usesRuntimeObject ? RuntimeParts::All
                       : options.optLevel == 2    ? RuntimeParts::Inlined
                                                  : RuntimeParts::None;
  if (options.usesRuntimeObject)
    program->runtimeObject = prev::getRuntimeObject();
  if ((isHosted(source) && fails(linkHostedRuntime(module, warn))) ||
      fails(linkRuntime(module, parts, warn)) ||
      fails(chooseCodeModel(module, machine)))
    return nullptr;
  if (role != Role::Whole)
    Parts::exportLocals(module, role == Role::FirstPart);
  if (Function *main = module.getFunction("main"); main && options.wrapsMain)
    main->setName("__wrap_main");
  setFunctionAttributes(module, machine);
  if (options.optLevel > 0)
    program->optimize(source, options);
  for (Function &function : module) {
    expandOperations(function, isMiscompiled);
    hideFarOffsets(function);
  }
  return program;
}

void NativeProgram::optimize(mlir::ModuleOp source,
                             const NativeOptions &options) {
  PipelineTuningOptions tuning;
  tuning.SLPVectorization = true;
  // The JIT cannot load the section that this would make of counts.
  tuning.CallGraphProfile = false;
  LLVMAnalyses analyses;
  PassBuilder builder(machine.get(), tuning, std::nullopt, &analyses.callbacks);
  summariseProfile(*module);
  limitInlining(*module, analyses);
  if (options.usesRuntimeObject && machine->getTargetCPU() == "x86-64")
    builder.registerOptimizerEarlyEPCallback(
        [](ModulePassManager &passes, OptimizationLevel, ThinOrFullLTOPhase) {
          passes.addPass(AddWideVersions());
        });
  analyses.registerDefaults(builder);
  auto remark = [&](StringRef function, StringRef text) {
    remarkOnFunction(source, function, text);
  };
  limitFunctions(*module, analyses, remark);
  if (options.optLevel == 2)
    builder.buildPerModuleDefaultPipeline(OptimizationLevel::O3)
        .run(*module, analyses.modules);
  limitCodeGenerator(*module, analyses, remark);
}

void NativeProgram::printIR(raw_ostream &os) const { os << *module; }

static Expected<std::string> emit(Module &module, TargetMachine &machine,
                                  CodeGenFileType type) {
  PrettyStackTraceString activity("in LLVM's code generator");
  SmallString<0> contents;
  raw_svector_ostream os(contents);
  {
    legacy::PassManager passes;
    if (machine.addPassesToEmitFile(passes, os, nullptr, type))
      return createStringError("LLVM cannot generate code for this machine");
    passes.run(module);
  }
  return std::string(contents);
}

Expected<std::string> NativeProgram::emitAssembly() {
  return emit(*module, *machine, CodeGenFileType::AssemblyFile);
}

Expected<std::string> NativeProgram::emitObject() {
  return emit(*module, *machine, CodeGenFileType::ObjectFile);
}

std::vector<StringRef> NativeProgram::listObjects(StringRef own) const {
  std::vector<StringRef> objects = {own, runtimeObject};
  append_range(objects, otherParts);
  return objects;
}

Expected<LoadedProgram> NativeProgram::load() {
  std::vector<ZeroedGlobal> globals = extractLargeGlobals(*module);
  Expected<std::string> object = emitObject();
  if (!object)
    return object.takeError();
  return loadObjects(listObjects(*object), globals);
}
