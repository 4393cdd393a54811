//===- NativeProgram.h - From the LLVM dialect to machine code --*- C++ -*-===//

#ifndef PREV_TARGET_NATIVE_NATIVEPROGRAM_H
#define PREV_TARGET_NATIVE_NATIVEPROGRAM_H

#include "Target/Native/JIT.h"

#include "mlir/IR/BuiltinOps.h"
#include "llvm/Support/Error.h"

#include <memory>

namespace llvm {
class LLVMContext;
class Module;
class TargetMachine;
} // namespace llvm

namespace prev {

struct NativeOptions {
  /// At 2, LLVM's optimiser runs. At 0, so does only the quickest code
  /// generator.
  unsigned optLevel = 2;
  /// Use every instruction of this machine, so that the code may not run on
  /// another.
  bool forHostCPU = false;
  /// Leave out of the code the runtime, but for what is inlined, so that it
  /// need not be compiled each time. The program must have its entry.
  bool usesRuntimeObject = false;
  bool verifies = true;
  /// Give C's `main` the name that the linker's `--wrap=main` looks for, so
  /// that to a debugger the only `main` is the program's. Needs the whole
  /// runtime.
  bool wrapsMain = false;
  /// If this is not 0, a long program is compiled in `Parts` of
  /// about so many blocks. It needs the runtime's object, and uses the module
  /// up.
  unsigned blocksPerPart = 0;
};

/// A program in LLVM IR, with the runtime linked in.
class NativeProgram {
public:
  /// Translates and optimises a module of the LLVM dialect. Reports to the
  /// module's context, and returns null, if it cannot.
  static std::unique_ptr<NativeProgram> create(mlir::ModuleOp module,
                                               const NativeOptions &options);
  ~NativeProgram();

  void printIR(llvm::raw_ostream &os) const;

  /// Returns the object files to link, given that which `emitObject` has made.
  std::vector<llvm::StringRef> listObjects(llvm::StringRef own) const;

  // Code generation uses up the IR, so only one of these can be called.
  llvm::Expected<std::string> emitAssembly();
  llvm::Expected<std::string> emitObject();
  /// Loads the program, with the runtime's object file, into this process.
  llvm::Expected<LoadedProgram> load();

private:
  NativeProgram();
  enum class Role { Whole, FirstPart, OtherPart };
  static std::unique_ptr<NativeProgram>
  translate(mlir::ModuleOp source, const NativeOptions &options, Role role);
  void optimize(mlir::ModuleOp source, const NativeOptions &options);

  std::unique_ptr<llvm::LLVMContext> context;
  std::unique_ptr<llvm::TargetMachine> machine;
  std::unique_ptr<llvm::Module> module;
  llvm::StringRef runtimeObject;
  std::vector<std::string> otherParts;
};

} // namespace prev

#endif // PREV_TARGET_NATIVE_NATIVEPROGRAM_H
