//===- JIT.cpp - Runs a program in this process ---------------------------===//

#include "Target/Native/JIT.h"

#include "llvm/ExecutionEngine/Orc/AbsoluteSymbols.h"
#include "llvm/ExecutionEngine/Orc/LLJIT.h"
#include "llvm/IR/Module.h"
#include "llvm/Support/Memory.h"

using namespace llvm;
using namespace prev;

constexpr uint64_t kLargeGlobalSize = 16 << 20;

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

Expected<LoadedProgram> prev::loadObjects(ArrayRef<StringRef> objects,
                                          ArrayRef<ZeroedGlobal> globals) {
  std::unique_ptr<orc::LLJIT> jit;
  if (Error error = orc::LLJITBuilder()
                        .setPlatformSetUp(orc::setUpInactivePlatform)
                        .create()
                        .moveInto(jit))
    return error;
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
    std::exit(start());
  };
}
