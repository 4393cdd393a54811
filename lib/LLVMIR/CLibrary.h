//===- CLibrary.h - The C library of MMIX and the interpreter ---*- C++ -*-===//

#ifndef PREV_LLVMIR_CLIBRARY_H
#define PREV_LLVMIR_CLIBRARY_H

#include "llvm/ADT/ArrayRef.h"
#include "llvm/ADT/StringRef.h"

#include <memory>

namespace llvm {
class LLVMContext;
class Module;
} // namespace llvm

namespace prev {

struct VaList;

/// Returns true if the library has a function or a variable for programs.
bool isInCLibrary(llvm::StringRef name);

/// Returns true for the names under which C has `setjmp` and `longjmp`.
bool isSetJump(llvm::StringRef name);
bool isLongJump(llvm::StringRef name);

/// Returns the part of the library that these names need, for a program with
/// this kind of `va_list`. Only a program that `printsFloats` gets the code
/// that formats them.
std::unique_ptr<llvm::Module>
extractFromCLibrary(llvm::ArrayRef<llvm::StringRef> names, const VaList &list,
                    bool printsFloats, llvm::LLVMContext &context);

/// Gives a program the definitions that it lacks, if the library has them, and
/// makes its entry end with C's `exit`. `adaptCalls` must follow.
void linkCLibrary(llvm::Module &program, const VaList &list);

} // namespace prev

#endif // PREV_LLVMIR_CLIBRARY_H
