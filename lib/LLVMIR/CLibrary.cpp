//===- CLibrary.cpp - The C library of MMIX and the interpreter -----------===//

#include "LLVMIR/CLibrary.h"
#include "LLVMIR/Instructions.h"
#include "LLVMIR/MemoryClasses.h"
#include "LLVMIR/Rewrites.h"
#include "Support/Symbols.h"

#include "llvm/ADT/StringSet.h"
#include "llvm/Bitcode/BitcodeReader.h"
#include "llvm/Linker/Linker.h"
#include "llvm/TargetParser/Triple.h"

using namespace llvm;
using namespace prev;

alignas(4) constexpr unsigned char kBitcode[] = {
#include "CLibrary.inc"
};

constexpr StringLiteral kFormatFloatSymbol = "prev.c.formatFloat";
/// Keeps the library's names from the program's while the two are linked.
constexpr StringLiteral kLinkingPrefix = "libc.";

static std::unique_ptr<Module> loadLazily(LLVMContext &context) {
  return cantFail(getLazyBitcodeModule(
      {toStringRef(ArrayRef(kBitcode)), "C library"}, context));
}

bool prev::isSetJump(StringRef name) {
  return is_contained({"__sigsetjmp", "_setjmp", "setjmp", "sigsetjmp"}, name);
}

bool prev::isLongJump(StringRef name) {
  return is_contained({"__longjmp_chk", "_longjmp", "longjmp", "siglongjmp"},
                      name);
}

/// Returns the symbol under which the library has what a program names.
static StringRef getOwnName(StringRef name) {
  if (name == kAttemptAnywhereSymbol)
    return kAttemptSymbol;
  if (isSetJump(name))
    return kSetJumpSymbol;
  return isLongJump(name) ? StringRef(kJumpSymbol) : name;
}

bool prev::isInCLibrary(StringRef name) {
  static const StringSet<> names = [] {
    LLVMContext context;
    std::unique_ptr<Module> library = loadLazily(context);
    StringSet<> defined;
    for (const GlobalValue &symbol : library->global_values())
      if (!symbol.isDeclaration() && !symbol.hasLocalLinkage())
        defined.insert(symbol.getName());
    return defined;
  }();
  return names.contains(getOwnName(name));
}

//===----------------------------------------------------------------------===//
// Choosing the parts
//===----------------------------------------------------------------------===//

static void replaceWithFailure(Function &function, StringRef message) {
  function.deleteBody();
  function.setIsMaterializable(false);
  IRBuilder<> builder(BasicBlock::Create(function.getContext(), "", &function));
  builder.CreateCall(function.getParent()->getOrInsertFunction(
                         kFailSymbol, builder.getVoidTy(), builder.getPtrTy()),
                     builder.CreateGlobalString(message));
  builder.CreateUnreachable();
}

/// Puts a function before `vprintf` or one of its kin, which takes the address
/// of a structure where the library expects the cursor in it.
static void adaptToVaList(Function &function, const VaList &list) {
  Function *adapter =
      Function::Create(function.getFunctionType(), function.getLinkage(), "",
                       function.getParent());
  adapter->takeName(&function);
  function.setName(adapter->getName() + ".cells");
  IRBuilder<> builder(BasicBlock::Create(function.getContext(), "", adapter));
  auto arguments = to_vector_of<Value *>(make_pointer_range(adapter->args()));
  arguments.back() = builder.CreateLoad(
      builder.getPtrTy(), offsetBy(builder, arguments.back(), list.cursor));
  builder.CreateRet(builder.CreateCall(&function, arguments));
}

static bool takesVaList(StringRef name) {
  name.consume_front("__isoc99_");
  return name.starts_with('v') &&
         (name.ends_with("printf") || name.ends_with("scanf"));
}

/// Reads the bodies that `roots` can reach, and deletes everything else.
static void keepReachable(Module &library, ArrayRef<GlobalValue *> roots) {
  SetVector<Constant *> reached(from_range, roots);
  auto addOperands = [&](User &user) {
    for (Value *operand : user.operand_values())
      if (isa_and_present<Constant>(operand) && !isa<ConstantData>(operand))
        reached.insert(cast<Constant>(operand));
  };
  for (size_t done = 0; done < reached.size(); ++done) {
    addOperands(*reached[done]);
    if (auto *function = dyn_cast<Function>(reached[done])) {
      cantFail(function->materialize());
      for_each(instructions(function), addOperands);
    }
  }

  SmallVector<GlobalValue *> unused;
  for (GlobalValue &symbol : library.global_values())
    if (!reached.contains(&symbol))
      unused.push_back(&symbol);
  for (GlobalValue *symbol : unused) {
    if (auto *function = dyn_cast<Function>(symbol))
      function->deleteBody();
    else
      cast<GlobalVariable>(symbol)->setInitializer(nullptr);
  }
  cantFail(library.materializeAll());
  for (GlobalValue *symbol : unused) {
    symbol->removeDeadConstantUsers();
    symbol->eraseFromParent();
  }
}

std::unique_ptr<Module> prev::extractFromCLibrary(ArrayRef<StringRef> names,
                                                  const VaList &list,
                                                  bool printsFloats,
                                                  LLVMContext &context) {
  std::unique_ptr<Module> library = loadLazily(context);
  if (!printsFloats)
    replaceWithFailure(*library->getFunction(kFormatFloatSymbol),
                       "runtime error: a format asks for a floating-point "
                       "number, but the program passes none");
  SmallVector<GlobalValue *> roots;
  for (StringRef name : names) {
    if (takesVaList(name) && !list.counters.empty())
      adaptToVaList(*library->getFunction(name), list);
    roots.push_back(library->getNamedValue(getOwnName(name)));
    if (isSetJump(name))
      roots.push_back(library->getFunction(kLandSymbol));
  }
  keepReachable(*library, roots);
  library->setTargetTriple(Triple());
  simplifyForOneThread(*library);
  return library;
}

//===----------------------------------------------------------------------===//
// Linking
//===----------------------------------------------------------------------===//

static bool passesFloats(CallInst *call) {
  FunctionType *type = call->getFunctionType();
  Function *callee = call->getCalledFunction();
  return (type->isVarArg() || !callee) &&
         any_of(call->args(), [](Value *value) {
           return value->getType()->isFloatingPointTy();
         });
}

static bool isCall(Use &use) {
  auto *call = dyn_cast<CallInst>(use.getUser());
  return call && call->isCallee(&use);
}

/// Makes the address of a function that of a wrapper with another type, in
/// which `adaptCalls` will find a direct call.
static void wrapAddress(Function &declared, FunctionType *type) {
  if (all_of(declared.uses(), isCall))
    return;
  Function *wrapper =
      Function::Create(type, GlobalValue::InternalLinkage,
                       declared.getName() + ".pointer", declared.getParent());
  // Constants have only one set of operands, so all uses go, and calls return.
  declared.replaceAllUsesWith(wrapper);
  wrapper->replaceUsesWithIf(&declared, isCall);
  IRBuilder<> builder(BasicBlock::Create(declared.getContext(), "", wrapper));
  Value *result = builder.CreateCall(
      type, &declared,
      to_vector_of<Value *>(make_pointer_range(wrapper->args())));
  builder.CreateRet(result->getType()->isVoidTy() ? nullptr : result);
}

/// ±C declares each C function as one of words, and calls through its address
/// with as many as it likes.
static void wrapForWords(Module &program, ArrayRef<GlobalValue *> needed) {
  // The library itself passes a callback no more than this.
  unsigned count = 2;
  for (CallInst *call : collect<CallInst>(program))
    if (!isa<Function>(call->getCalledOperand()))
      count = std::max(count, call->arg_size());
  Type *word = Type::getInt64Ty(program.getContext());
  for (GlobalValue *symbol : needed)
    if (auto *function = dyn_cast<Function>(symbol);
        function && function->getReturnType() == word && function->arg_empty())
      wrapAddress(
          *function,
          FunctionType::get(word, SmallVector<Type *>(count, word), false));
}

/// What a system's headers promise is not true of a library that is a part of
/// the program: its state can be seen, and its tables are filled on demand.
static void forgetMemoryEffects(Module &program) {
  for (Function &function : program)
    if (!function.isDeclaration())
      function.removeFnAttr(Attribute::Memory);
  for (CallInst *call : collect<CallInst>(program))
    call->removeFnAttr(Attribute::Memory);
}

/// The handlers of `atexit` run, and files are written out, in `exit`.
static GlobalValue *endWithExit(Function &entry) {
  IRBuilder<> builder(entry.getContext());
  Function *exit = Function::Create(
      FunctionType::get(builder.getVoidTy(), builder.getInt32Ty(), false),
      GlobalValue::ExternalLinkage, "exit", entry.getParent());
  for (ReturnInst *end : collect<ReturnInst>(entry)) {
    builder.SetInsertPoint(end);
    builder.CreateCall(
        exit, builder.CreateTrunc(end->getReturnValue(), builder.getInt32Ty()));
  }
  return exit;
}

/// Keeps the allocator apart from its callers, so that their objects can still
/// be told apart once the optimiser has run.
static void isolateAllocator(Module &library) {
  for (StringRef name : std::initializer_list<StringRef>{
           "aligned_alloc", "calloc", "free", "malloc", "realloc",
           kZeroedMallocSymbol}) {
    if (Function *function = library.getFunction(name)) {
      function->addFnAttr(kAllocatorMark);
      function->addFnAttr(Attribute::NoInline);
    }
  }
}

void prev::linkCLibrary(Module &program, const VaList &list) {
  SmallVector<GlobalValue *> needed;
  SmallVector<StringRef> names;
  for (GlobalValue &symbol : program.global_values()) {
    symbol.removeDeadConstantUsers();
    if (symbol.isDeclaration() && !symbol.use_empty() &&
        isInCLibrary(symbol.getName())) {
      needed.push_back(&symbol);
      names.push_back(symbol.getName());
    }
  }
  bool printsFloats = any_of(collect<CallInst>(program), passesFloats);
  wrapForWords(program, needed);
  forgetMemoryEffects(program);
  if (Function *entry = program.getFunction(kEntrySymbol);
      entry && !entry->isDeclaration()) {
    needed.push_back(endWithExit(*entry));
    names.push_back("exit");
  }

  std::unique_ptr<Module> library =
      extractFromCLibrary(names, list, printsFloats, program.getContext());
  expandVariadicFunctions(*library, VaList(Triple()));
  if (program.getDataLayout().isLittleEndian())
    isolateAllocator(*library);
  library->setDataLayout(program.getDataLayout());
  library->setTargetTriple(program.getTargetTriple());
  if (NamedMDNode *flags = library->getModuleFlagsMetadata())
    flags->eraseFromParent();
  SmallVector<std::string> defined;
  for (GlobalValue &symbol : library->global_values()) {
    if (symbol.isDeclaration())
      continue;
    symbol.setLinkage(GlobalValue::ExternalLinkage);
    defined.push_back(symbol.getName().str());
    symbol.setName(kLinkingPrefix + defined.back());
  }
  if (Linker::linkModules(program, std::move(library)))
    reportFatalInternalError("the C library cannot be linked");

  auto find = [&](StringRef name) {
    return program.getNamedValue((kLinkingPrefix + name).str());
  };
  for (auto [declared, name] : zip_equal(needed, names)) {
    GlobalValue *own = find(getOwnName(name));
    if (auto *function = dyn_cast<Function>(declared);
        function && !function->isVarArg() &&
        function->getValueType() != own->getValueType())
      wrapAddress(*function, function->getFunctionType());
    declared->replaceAllUsesWith(own);
    declared->eraseFromParent();
  }
  // A name that the program defines is its own, and the library keeps its own.
  for (StringRef name : defined) {
    GlobalValue *symbol = find(name);
    symbol->setLinkage(GlobalValue::InternalLinkage);
    if (GlobalValue *other = program.getNamedValue(name);
        other && other->isDeclaration() && other->use_empty())
      other->eraseFromParent();
    if (!program.getNamedValue(name))
      symbol->setName(name);
  }
}
