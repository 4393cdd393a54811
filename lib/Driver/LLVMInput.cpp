//===- LLVMInput.cpp - LLVM IR and C as input -----------------------------===//

#include "Driver/LLVMInput.h"
#include "Driver/Clang.h"
#include "LLVMIR/Bridge.h"
#include "LLVMIR/Instructions.h"
#include "LLVMIR/MemoryClasses.h"
#include "LLVMIR/Rewrites.h"
#include "Support/Files.h"
#include "Support/Outcome.h"
#include "Support/Symbols.h"

#include "llvm/ADT/StringExtras.h"
#include "llvm/AsmParser/AsmParserContext.h"
#include "llvm/Bitcode/BitcodeReader.h"
#include "llvm/IR/DIBuilder.h"
#include "llvm/IR/DebugInfo.h"
#include "llvm/IR/DiagnosticInfo.h"
#include "llvm/IR/DiagnosticPrinter.h"
#include "llvm/IR/Dominators.h"
#include "llvm/IR/IRBuilder.h"
#include "llvm/IR/InstIterator.h"
#include "llvm/IR/Module.h"
#include "llvm/IR/Verifier.h"
#include "llvm/IRReader/IRReader.h"
#include "llvm/Linker/Linker.h"
#include "llvm/Support/SourceMgr.h"
#include "llvm/Transforms/Utils/ModuleUtils.h"
#include "llvm/Transforms/Utils/PromoteMemToReg.h"

using namespace llvm;
using namespace prev;

std::optional<std::string> prev::disassemble(MemoryBufferRef buffer) {
  StringRef bytes = buffer.getBuffer();
  if (!isBitcode(bytes.bytes_begin(), bytes.bytes_end()))
    return bytes.str();
  LLVMContext context;
  Expected<std::unique_ptr<Module>> module = parseBitcodeFile(buffer, context);
  if (!module) {
    reportError("cannot read '" + buffer.getBufferIdentifier() +
                "': " + toString(module.takeError()));
    return std::nullopt;
  }
  std::string text;
  raw_string_ostream(text) << **module;
  return text;
}

/// Makes the lines of the text those of the program.
static void locateInText(Module &module, StringRef name,
                         const AsmParserContext &positions) {
  StripDebugInfo(module);
  DIBuilder builder(module);
  DIFile *file = builder.createFile(name, "");
  builder.createCompileUnit(
      DISourceLanguageName(dwarf::DW_LANG_C), file, "prev",
      /*isOptimized=*/false, "", 0, "", DICompileUnit::LineTablesOnly);
  for (Function &function : module) {
    std::optional<FileLocRange> whole =
        positions.getFunctionLocation(&function);
    if (function.isDeclaration() || !whole)
      continue;
    unsigned first = whole->Start.Line + 1;
    DISubprogram *scope = builder.createFunction(
        file, function.getName(), "", file, first,
        builder.createSubroutineType(builder.getOrCreateTypeArray({})), first,
        DINode::FlagZero, DISubprogram::SPFlagDefinition);
    function.setSubprogram(scope);
    for (Instruction &instruction : instructions(function)) {
      FileLoc start =
          positions.getInstructionLocation(&instruction).value_or(*whole).Start;
      instruction.setDebugLoc(DILocation::get(
          module.getContext(), start.Line + 1, start.Col + 1, scope));
    }
  }
  builder.finalize();
}

namespace {

class Importer {
public:
  Importer(const CompileOptions &options, const LLVMImport &how,
           mlir::MLIRContext *context);

  LogicalResult addC(StringRef path, std::optional<StringRef> text);
  LogicalResult addIR(const SourceFile &file);
  mlir::OwningOpRef<mlir::ModuleOp> finish(StringRef name);

private:
  LogicalResult add(std::unique_ptr<Module> part, StringRef name);
  LogicalResult rejectScalableVectors(StringRef name);
  LogicalResult fail(StringRef name, const Twine &message, unsigned line = 1,
                     unsigned column = 1) {
    return mlir::emitError(
        mlir::FileLineColLoc::get(context, name, line, column), message);
  }

  const CompileOptions &options;
  const LLVMImport &how;
  mlir::MLIRContext *context;
  LLVMContext llvmContext;
  std::unique_ptr<Module> program;
  /// The last error that LLVM has had no other way to tell of.
  std::string complaint;
};

} // namespace

Importer::Importer(const CompileOptions &options, const LLVMImport &how,
                   mlir::MLIRContext *context)
    : options(options), how(how), context(context) {
  llvmContext.setDiagnosticHandlerCallBack(
      [](const DiagnosticInfo *info, void *text) {
        raw_string_ostream os(*static_cast<std::string *>(text));
        DiagnosticPrinterRawOStream printer(os);
        if (info->getSeverity() == DS_Error)
          info->print(printer);
      },
      &complaint);
}

LogicalResult Importer::add(std::unique_ptr<Module> part, StringRef name) {
  const DataLayout &layout = part->getDataLayout();
  if (layout.getPointerSizeInBits() != 64)
    return fail(name, "this IR has pointers of " +
                          Twine(layout.getPointerSizeInBits()) +
                          " bits, and every target here has 64");
  if (how.target != Target::Native && !part->getModuleInlineAsm().empty())
    return fail(name, Twine("only native code can have inline assembly") +
                          kNativeOnlyAdvice);
  if (!program) {
    program = std::move(part);
    return success();
  }
  if (layout.isBigEndian() != program->getDataLayout().isBigEndian())
    return fail(name, "this file has another byte order than the first");
  if (Linker::linkModules(*program, std::move(part)))
    return fail(name, complaint);
  return success();
}

LogicalResult Importer::addC(StringRef path, std::optional<StringRef> text) {
  std::unique_ptr<MemoryBuffer> bitcode = runClang(
      {path, text, how.target, how.isQuiet}, options, how.includedFiles);
  if (!bitcode)
    return failure();
  Expected<std::unique_ptr<Module>> part =
      parseBitcodeFile(*bitcode, llvmContext);
  if (!part)
    return fail(path, "what clang made of this cannot be read: " +
                          toString(part.takeError()));

  // At -O1 nothing else would take C's variables out of memory.
  if (options.optLevel > 0 && how.target != Target::Interpreter) {
    for (Function &function : **part) {
      if (function.isDeclaration())
        continue;
      SmallVector<AllocaInst *> slots;
      for (Instruction &instruction : function.getEntryBlock())
        if (auto *slot = dyn_cast<AllocaInst>(&instruction);
            slot && isAllocaPromotable(slot))
          slots.push_back(slot);
      DominatorTree dominators(function);
      PromoteMemToReg(slots, dominators);
    }
  }
  return add(std::move(*part), path);
}

LogicalResult Importer::addIR(const SourceFile &file) {
  SMDiagnostic error;
  AsmParserContext positions;
  std::unique_ptr<Module> part = parseIR({file.getText(), file.getName()},
                                         error, llvmContext, {}, &positions);
  if (!part)
    return fail(file.getName(), error.getMessage(),
                std::max(error.getLineNo(), 1),
                std::max(error.getColumnNo(), 0) + 1);
  std::string problems;
  if (raw_string_ostream os(problems); verifyModule(*part, &os))
    return fail(file.getName(),
                "this IR is not valid: " + StringRef(problems).rtrim());
  if (!how.usesDebugInfo || part->debug_compile_units().empty())
    locateInText(*part, file.getName(), positions);
  return add(std::move(part), file.getName());
}

/// The program then has C's signals and `abort`, and natively its whole
/// library.
static void startAsC(Module &program) {
  IRBuilder<> builder(program.getContext());
  Function *constructor = Function::Create(
      FunctionType::get(builder.getVoidTy(), /*isVarArg=*/false),
      GlobalValue::InternalLinkage, "c.begin", program);
  builder.SetInsertPoint(
      BasicBlock::Create(program.getContext(), "", constructor));
  builder.CreateCall(
      program.getOrInsertFunction(kHostedStartSymbol, builder.getVoidTy(),
                                  builder.getInt64Ty(), builder.getInt64Ty()),
      {builder.getInt64(0), builder.getInt64(0)});
  builder.CreateRetVoid();
  appendToGlobalCtors(program, constructor, /*Priority=*/0);
}

/// C reads bits that were never set beside a bit-field, and in the padding of a
/// struct that it passes. The interpreter would hold the whole word for poison.
static void freezeHarmlessReads(Module &program) {
  auto isHarmless = [](Use &use) {
    auto *call = dyn_cast<CallBase>(use.getUser());
    if (call && call->isArgOperand(&use))
      return !call->isPassingUndefUB(call->getArgOperandNo(&use));
    auto *user = cast<Instruction>(use.getUser());
    return isa<ReturnInst>(user) || (user->getOpcode() == Instruction::And &&
                                     isa<Constant>(user->getOperand(1)));
  };
  for (LoadInst *load : collect<LoadInst>(program))
    for (Use &use : make_early_inc_range(load->uses()))
      if (isHarmless(use))
        use.set(
            IRBuilder<>(cast<Instruction>(use.getUser())).CreateFreeze(load));
}

/// No linker may come to gather these sections.
static void adoptStartupSections(Module &program) {
  for (GlobalVariable &global : program.globals()) {
    auto [section, number] =
        global.getSection().drop_front(global.hasSection()).split('.');
    bool isFinal = section == "fini_array";
    if (!global.hasInitializer() ||
        (!isFinal && section != "init_array" && section != "preinit_array"))
      continue;
    int priority = section == "preinit_array" ? 1 : UINT16_MAX;
    to_integer(number, priority, 10);
    forEachLeaf(global.getInitializer(), program.getDataLayout(),
                [&](Constant *leaf, uint64_t) {
                  if (auto *function = dyn_cast<Function>(leaf))
                    (isFinal ? appendToGlobalDtors : appendToGlobalCtors)(
                        program, function, priority, nullptr);
                });
    global.setSection("");
  }
}

/// The interpreter has no steps of its own for these.
static bool isExpandedToInterpret(Instruction &instruction) {
  auto *call = dyn_cast<IntrinsicInst>(&instruction);
  return call && !call->getType()->isVectorTy() &&
         is_contained(
             {Intrinsic::fptosi_sat, Intrinsic::fptoui_sat, Intrinsic::ptrmask},
             call->getIntrinsicID());
}

LogicalResult Importer::rejectScalableVectors(StringRef name) {
  auto isScalable = [](Value *value) {
    return value->getType()->isScalableTy();
  };
  for (Instruction *instruction : collect(*program)) {
    if (!isScalable(instruction) &&
        none_of(instruction->operand_values(), isScalable))
      continue;
    DILocation *place = instruction->getDebugLoc();
    return fail(place ? place->getFilename() : name,
                "no target here has scalable vectors",
                place ? place->getLine() : 1, place ? place->getColumn() : 1);
  }
  return success();
}

mlir::OwningOpRef<mlir::ModuleOp> Importer::finish(StringRef name) {
  if (failed(rejectScalableVectors(name)))
    return nullptr;
  // MLIR's export crashes on the weight of a lone edge.
  for (SwitchInst *choice : collect<SwitchInst>(*program))
    if (choice->getNumCases() == 0)
      choice->setMetadata(LLVMContext::MD_prof, nullptr);
  adoptStartupSections(*program);
  if (how.target == Target::Interpreter || options.checkSemantics) {
    freezeHarmlessReads(*program);
    for (Function &function : *program)
      expandOperations(function, isExpandedToInterpret);
  }
  Function *main = program->getFunction(kMainSymbol);
  if (main && !main->isDeclaration() && !program->getFunction(kEntrySymbol))
    startAsC(*program);
  if (how.target != Target::Native)
    simplifyForOneThread(*program);

  mlir::DialectRegistry registry;
  registerLLVMBridge(registry);
  context->appendDialectRegistry(registry);
  for (StringRef dialect : registry.getDialectNames())
    context->getOrLoadDialect(dialect);
  mlir::OwningOpRef<mlir::ModuleOp> module =
      importModule(std::move(program), context);
  if (!module)
    return nullptr;
  (*module)->setLoc(mlir::FileLineColLoc::get(context, name, 1, 1));
  return module;
}

mlir::OwningOpRef<mlir::ModuleOp>
prev::importThroughLLVM(const SourceFile &first, const LanguageInfo &language,
                        const CompileOptions &options, const LLVMImport &how,
                        mlir::MLIRContext *context) {
  Importer importer(options, how, context);
  if (failed(language.import == Import::Clang
                 ? importer.addC(first.getName(), first.getText())
                 : importer.addIR(first)))
    return nullptr;
  for (StringRef path : options.otherSources) {
    if (path.ends_with(".c")) {
      if (failed(importer.addC(path, std::nullopt)))
        return nullptr;
      continue;
    }
    std::unique_ptr<MemoryBuffer> buffer = readInput(path);
    std::optional<std::string> text =
        buffer ? disassemble(*buffer) : std::nullopt;
    if (!text || failed(importer.addIR(SourceFile(path, *text))))
      return nullptr;
  }
  return importer.finish(first.getName());
}
