//===- Explore.cpp - The command `prev explore` ---------------------------===//

#include "Tools/Explore/Explore.h"
#include "Checking/PipelineSteps.h"
#include "Driver/Compilation.h"
#include "Driver/PassWatch.h"
#include "Driver/Stages.h"
#include "Support/Files.h"
#include "Support/Symbols.h"
#include "Target/MMIX/Executable.h"
#include "Target/Native/NativeProgram.h"
#include "Tools/Explore/Diff.h"
#include "Tools/Explore/Page.h"
#include "prev/Driver/Registration.h"

#include "mlir/Interfaces/FunctionInterfaces.h"
#include "mlir/Pass/PassManager.h"
#include "mlir/Pass/PassRegistry.h"
#include "llvm/Support/Process.h"

using namespace mlir;
using namespace prev;
using namespace prev::explore;

constexpr size_t kMaxShownOutput = 1 << 16;

namespace {

/// Takes a module through the passes one at a time, and fills a page.
class Explorer {
public:
  Explorer(const Compilation &compilation, Page &page)
      : options(compilation.getOptions()), source(*compilation.getSource()),
        module(compilation.getModule()), page(page),
        current(listModule(module, source.getName())) {}

  /// What `isImported` has come from LLVM IR.
  LogicalResult lowerToLLVMDialect(bool isImported);
  /// `own` is the program as it is for this machine, if that is another module.
  LogicalResult addNativeCode(OwningOpRef<ModuleOp> own);
  /// If MMIX cannot take the program, the page says so.
  LogicalResult addMMIXCode(StringRef input, uint64_t maxSteps);

private:
  LogicalResult runPasses(Stage from, Stage to);
  void addGraphs(StringRef stage);
  void addMMIXAL(const mmix::Assembly &assembly);
  void simulate(const mmix::Executable &program, StringRef input,
                uint64_t maxSteps);

  const CompileOptions &options;
  const SourceFile &source;
  ModuleOp module;
  Page &page;
  Listing current;
};

} // namespace

static LogicalResult runPipeline(ModuleOp module, StringRef text) {
  auto pm = PassManager::on<ModuleOp>(module.getContext(),
                                      PassManager::Nesting::Implicit);
  namePassesInCrashReports(pm, /*verifiesEach=*/true);
  return failure(failed(parsePassPipeline(text, pm)) || failed(pm.run(module)));
}

LogicalResult Explorer::runPasses(Stage from, Stage to) {
  OpPassManager all(ModuleOp::getOperationName(),
                    OpPassManager::Nesting::Implicit);
  populateStages(all, options, from, to);
  for (const PipelineStep &step : splitPipeline(all)) {
    OperationFingerPrint before(module);
    if (failed(runPipeline(module, step.text)))
      return failure();
    page.passes.push_back({step.passName, {}});
    if (OperationFingerPrint(module) == before)
      continue;
    Listing next = listModule(module, source.getName());
    page.passes.back().lines = diff(current, next);
    current = std::move(next);
  }
  return success();
}

void Explorer::addGraphs(StringRef stage) {
  for (auto function : module.getOps<FunctionOpInterface>()) {
    if (function.isExternal() || function.getName().starts_with(kRuntimePrefix))
      continue;
    DenseMap<Block *, unsigned> numbers;
    for (Block &block : function.getBlocks())
      numbers.try_emplace(&block, numbers.size());
    Graph graph = {stage.str(), function.getName().str(), {}};
    for (Block &block : function.getBlocks()) {
      Graph::Block &node = graph.blocks.emplace_back();
      node.opCount = block.getOperations().size();
      for (Operation &op : block)
        if (unsigned line = findOrigin(op.getLoc(), source.getName()))
          node.origins.push_back(line);
      llvm::sort(node.origins);
      node.origins.erase(llvm::unique(node.origins), node.origins.end());
      for (Block *successor : block.getSuccessors())
        node.successors.push_back(numbers[successor]);
    }
    page.graphs.push_back(std::move(graph));
  }
}

LogicalResult Explorer::lowerToLLVMDialect(bool isImported) {
  page.stages.push_back({isImported ? "imported" : "prev dialect", current});
  if (failed(runPasses(Stage::AST, Stage::SCF)))
    return failure();
  if (!isImported)
    page.stages.push_back({"scf", current});
  if (failed(runPasses(Stage::SCF, Stage::LLVMDialect)))
    return failure();
  page.stages.push_back({"LLVM dialect", current});
  addGraphs("LLVM dialect");
  return success();
}

LogicalResult Explorer::addNativeCode(OwningOpRef<ModuleOp> own) {
  if (own) {
    std::unique_ptr<PassManager> pm =
        createPassManager(*own->getContext(), options);
    populateStages(*pm, options, Stage::AST, Stage::LLVMDialect);
    if (failed(pm->run(*own)))
      return failure();
  }
  // In the line tables, every line is then one of the source.
  OwningOpRef<ModuleOp> copy = own ? own.release() : module.clone();
  copy->walk([&](Operation *op) {
    op->setLoc(FileLineColLoc::get(module.getContext(), source.getName(),
                                   findOrigin(op->getLoc(), source.getName()),
                                   0));
  });
  if (failed(runPipeline(*copy, "prev-create-entry-point,"
                                "ensure-debug-info-scope-on-llvm-func")))
    return failure();
  NativeOptions native;
  native.optLevel = options.optLevel;
  native.usesRuntimeObject = true;
  std::unique_ptr<NativeProgram> program = NativeProgram::create(*copy, native);
  if (!program)
    return failure();

  std::string text;
  llvm::raw_string_ostream os(text);
  program->printIR(os);
  page.stages.push_back({"LLVM IR", listLLVMIR(text)});
  if (llvm::Error error = program->emitAssembly().moveInto(text))
    return emitError(module.getLoc(), toString(std::move(error)));
  page.stages.push_back({"native assembly", listNativeAssembly(text)});
  return success();
}

void Explorer::addMMIXAL(const mmix::Assembly &assembly) {
  Listing lines = listText(assembly.text);
  for (auto [line, origin] : llvm::zip(lines, assembly.origins))
    line.origin = origin ? findOrigin(origin, source.getName()) : 0;
  page.stages.push_back({"MMIXAL", lines});
}

void Explorer::simulate(const mmix::Executable &program, StringRef input,
                        uint64_t maxSteps) {
  mmix::SimulatorOptions simulator;
  simulator.maxSteps = maxSteps;
  simulator.arguments = options.getCommandLine();
  simulator.profile = true;
  simulator.outputBuffer = program.assembly.outputBuffer;
  mmix::Profile profile;
  Outcome outcome = mmix::observe(program.object, simulator, input, &profile);
  page.oops.resize(page.source.size() + 1);
  for (const auto &[address, counts] : profile) {
    FileLineColLoc place = program.findOrigin(address);
    unsigned origin = place ? findOrigin(place, source.getName()) : 0;
    page.oops[origin < page.oops.size() ? origin : 0] += counts.oops;
  }
  page.output = outcome.output.substr(0, kMaxShownOutput);
  page.remark = "exit status " + std::to_string(outcome.status) +
                (outcome.error.empty() ? "" : "; " + outcome.error);
}

LogicalResult Explorer::addMMIXCode(StringRef input, uint64_t maxSteps) {
  bool isChecking = true;
  ScopedDiagnosticHandler keepRefusal(
      module.getContext(), [&](Diagnostic &why) {
        if (!isChecking && !StringRef(why.str()).ends_with(kNativeOnlyAdvice))
          return failure();
        page.remark = "not run on MMIX: " + why.str();
        reportNote(page.remark);
        return success();
      });
  if (failed(runPipeline(module, "mmix-check-input")))
    return success();
  isChecking = false;
  if (failed(runPasses(Stage::LLVMDialect, Stage::MMIXDialect)))
    return failure(page.remark.empty());

  page.stages.push_back({"mmix dialect", current});
  addGraphs("mmix dialect");
  if (!module.lookupSymbol(kStartSymbol)) {
    FailureOr<mmix::Assembly> assembly = mmix::emitMMIXAL(module, &source);
    if (succeeded(assembly))
      addMMIXAL(*assembly);
    page.remark = "not run: the program has no 'main'";
    return assembly;
  }
  FailureOr<mmix::Executable> program = mmix::buildExecutable(module, &source);
  if (failed(program))
    return failure();
  addMMIXAL(program->assembly);
  simulate(*program, input, maxSteps);
  return success();
}

/// Stdin is left alone unless it is needed, as it may never end.
static std::unique_ptr<llvm::MemoryBuffer>
readProgramInput(const Compilation &compilation, StringRef path) {
  bool reads = llvm::any_of(
      ArrayRef<StringRef>{"prev.getByte", "prev.getChar", "prev.getInt",
                          "prev.readString", "prev.readByteString",
                          "__isoc99_scanf", "getchar", "gets", "read", "scanf",
                          "stdin"},
      [&](StringRef name) {
        return compilation.getModule().lookupSymbol(name);
      });
  if (!path.empty())
    return readInput(path);
  if (reads && !llvm::sys::Process::StandardInIsUserInput())
    return readInput("-");
  if (reads)
    reportNote(
        "the program reads, and gets no input; give it some with --input");
  return llvm::MemoryBuffer::getMemBuffer("");
}

ExitStatus explore::writePage(const CompileOptions &options,
                              const RunOptions &run, StringRef output) {
  registerPasses();
  Compilation compilation(options);
  if (failed(compilation.open()))
    return WrongCall;
  const SourceFile *source = compilation.getSource();
  if (!source) {
    reportError("'explore' needs a source file or LLVM IR, not MLIR");
    return WrongCall;
  }
  for (StringRef path : {StringRef(options.input), StringRef(run.inputPath)}) {
    if (wouldOverwrite(output, path)) {
      reportError("the page would overwrite '" + path + "'");
      return WrongCall;
    }
  }
  warnOfIdleOptions(options);
  if (options.checkSemantics)
    reportWarning("'explore' ignores --check-semantics; use 'run' or 'build'");
  compilation.ignoreDebugInfo();
  if (failed(compilation.import()))
    return Rejected;
  if (compilation.hasIncluded(output)) {
    reportError("the page would overwrite '" + output + "'");
    return WrongCall;
  }
  std::unique_ptr<llvm::MemoryBuffer> input =
      readProgramInput(compilation, run.inputPath);
  if (!input)
    return WrongCall;

  Page page;
  page.title = source->getName();
  page.source = listText(source->getText());
  const LanguageInfo &language = compilation.getLanguage();
  OwningOpRef<ModuleOp> native;
  if (language.import == Import::Clang) {
    native = compilation.importFor(Target::Native, /*isQuiet=*/true);
    if (!native)
      return Rejected;
  }
  if (language.source) {
    // The warnings have been shown once.
    ScopedDiagnosticHandler quiet(compilation.getModule().getContext(),
                                  [](Diagnostic &) {});
    std::string tree;
    llvm::raw_string_ostream os(tree);
    (void)compilation.printSyntaxTree(os);
    page.stages.push_back({"syntax tree", listSyntaxTree(tree)});
  }
  Explorer explorer(compilation, page);
  if (failed(explorer.lowerToLLVMDialect(!language.source)) ||
      failed(explorer.addNativeCode(std::move(native))) ||
      failed(explorer.addMMIXCode(input->getBuffer(), run.maxSteps)))
    return Rejected;
  return succeeded(writeOutput(output, page.render())) ? Success : WrongCall;
}
