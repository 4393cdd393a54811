//===- JIT.cpp - Runs a program in this process ---------------------------===//

#include "Target/Native/JIT.h"
#include "Support/Tool.h"

#include "llvm/ExecutionEngine/Orc/AbsoluteSymbols.h"
#include "llvm/ExecutionEngine/Orc/LLJIT.h"
#include "llvm/ExecutionEngine/Orc/MapperJITLinkMemoryManager.h"
#include "llvm/ExecutionEngine/Orc/ObjectLinkingLayer.h"
#include "llvm/IR/Module.h"
#include "llvm/Support/DynamicLibrary.h"
#include "llvm/Support/Memory.h"

#include <gnu/lib-names.h>

using namespace llvm;
using namespace prev;

uint64_t prev::getGlobalsSize(const Module &module) {
  uint64_t total = 0;
  for (const GlobalVariable &global : module.globals())
    if (!global.isDeclaration())
      total = SaturatingAdd<uint64_t>(
          total,
          module.getDataLayout().getTypeAllocSize(global.getValueType()));
  return total;
}

std::vector<ZeroedGlobal> prev::extractLargeGlobals(Module &module) {
  std::vector<ZeroedGlobal> extracted;
  for (GlobalVariable &global : module.globals()) {
    if (!global.hasInitializer() || !global.getInitializer()->isNullValue())
      continue;
    uint64_t size =
        module.getDataLayout().getTypeAllocSize(global.getValueType());
    if (size < kLargeGlobalSize)
      continue;
    global.setInitializer(nullptr);
    global.setLinkage(GlobalValue::ExternalLinkage);
    global.setDSOLocal(false);
    extracted.push_back({global.getName().str(), size});
  }
  return extracted;
}

static Error defineGlobal(orc::LLJIT &jit, const ZeroedGlobal &global) {
  std::error_code error;
  sys::MemoryBlock memory = sys::Memory::allocateMappedMemory(
      global.size, nullptr, sys::Memory::MF_READ | sys::Memory::MF_WRITE,
      error);
  if (error)
    return createStringError("no memory for the global variables: " +
                             error.message());
  return jit.getMainJITDylib().define(
      orc::absoluteSymbols({{jit.mangleAndIntern(global.name),
                             orc::ExecutorSymbolDef::fromPtr(memory.base())}}));
}

namespace {

/// LLVM's code may call these for a remainder of floats or a wide quotient.
/// They are loaded only then.
struct HelperLibraries : orc::DefinitionGenerator {
  Error tryToGenerate(orc::LookupState &, orc::LookupKind,
                      orc::JITDylib &symbols, orc::JITDylibLookupFlags,
                      const orc::SymbolLookupSet &wanted) override {
    orc::SymbolMap found;
    for (const char *name : {LIBM_SO, LIBGCC_S_SO})
      for (const orc::SymbolStringPtr &symbol : make_first_range(wanted))
        if (void *address = sys::DynamicLibrary::getPermanentLibrary(name)
                                .getAddressOfSymbol((*symbol).str().c_str()))
          found[symbol] = orc::ExecutorSymbolDef::fromPtr(
              address, JITSymbolFlags::Exported);
    return found.empty() ? Error::success()
                         : symbols.define(orc::absoluteSymbols(found));
  }
};

} // namespace

/// Reserves addresses for all the objects at once, so that each can reach the
/// symbols of the others with 32 bits.
static Expected<std::unique_ptr<orc::ObjectLayer>>
createLayerInOnePlace(orc::ExecutionSession &session,
                      ArrayRef<StringRef> objects) {
  // Beyond the files' bytes there are zeroed globals, stubs and parts of pages.
  constexpr uint64_t kPadding = 64 << 10;
  uint64_t size = 2 * kLargeGlobalSize;
  for (StringRef object : objects)
    size += 2 * alignTo(object.size(), kPadding) + kPadding;
  auto memory = orc::MapperJITLinkMemoryManager::CreateWithMapper<
      orc::InProcessMemoryMapper>(size);
  if (!memory)
    return memory.takeError();
  return std::make_unique<orc::ObjectLinkingLayer>(session, std::move(*memory));
}

Expected<LoadedProgram> prev::loadObjects(ArrayRef<StringRef> objects,
                                          ArrayRef<ZeroedGlobal> globals) {
  std::unique_ptr<orc::LLJIT> jit;
  orc::LLJITBuilder builder;
  // The runtime's object may lie anywhere, but the parts of a program may not.
  if (objects.size() > 2)
    builder.setObjectLinkingLayerCreator([&](orc::ExecutionSession &session) {
      return createLayerInOnePlace(session, objects);
    });
  if (Error error = builder.setPlatformSetUp(orc::setUpInactivePlatform)
                        .create()
                        .moveInto(jit))
    return error;
  jit->getProcessSymbolsJITDylib()->addGenerator(
      std::make_unique<HelperLibraries>());
  for (const ZeroedGlobal &global : globals)
    if (Error error = defineGlobal(*jit, global))
      return error;
  for (StringRef object : objects)
    if (Error error =
            jit->addObjectFile(MemoryBuffer::getMemBufferCopy(object)))
      return error;

  Expected<orc::ExecutorAddr> main = jit->lookup("main");
  if (!main)
    return main.takeError();
  return [jit = std::move(jit), start = main->toPtr<int()>()] {
    // Only glibc's `malloc` notices when a program frees a block twice.
    wantsSmallBlocks = false;
    std::exit(start());
  };
}
