//===- Rewrites.h - What a machine without a system needs -------*- C++ -*-===//

#ifndef PREV_LLVMIR_REWRITES_H
#define PREV_LLVMIR_REWRITES_H

#include "llvm/ADT/STLFunctionalExtras.h"
#include "llvm/ADT/SmallVector.h"
#include "llvm/ADT/StringRef.h"
#include "llvm/Support/Endian.h"
#include "llvm/Support/Error.h"

namespace llvm {
class CastInst;
class Function;
class Instruction;
class Module;
class Triple;
class Value;
} // namespace llvm

namespace prev {

//===----------------------------------------------------------------------===//
// In Simplify.cpp
//===----------------------------------------------------------------------===//

/// Leaves a program for one thread, without aliases, addresses of labels or
/// destructors, in which the C library does what few machines can.
void simplifyForOneThread(llvm::Module &module);

/// Returns true if the C library's function of this name, or of this name with
/// an `f`, does the work of the intrinsic `llvm.NAME`.
bool isMathFunction(llvm::StringRef name);

//===----------------------------------------------------------------------===//
// In Calls.cpp
//===----------------------------------------------------------------------===//

/// The extra arguments of a call are a row of 8-byte cells. This is a `va_list`
/// as some target's C compiler has laid it out, set to take them all from
/// there.
struct VaList {
  explicit VaList(const llvm::Triple &triple);

  unsigned size = 8;
  /// An `i128` starts at a multiple of 16, as a struct with one does
  /// everywhere.
  bool alignsWideIntegers;
  /// Where the address of the next cell is.
  unsigned cursor = 0;
  /// The 32-bit fields that say that no register is left: offset and value.
  llvm::SmallVector<std::pair<unsigned, uint32_t>, 2> counters;
};

/// Gives each variadic function with a body one more parameter, the address of
/// the cells. `adaptCalls` must follow.
void expandVariadicFunctions(llvm::Module &module, const VaList &list);

/// Makes each call pass just what its function takes, as C's conventions would:
/// cells for extra arguments, a copy for `byval`, and zeros for what is
/// missing.
void adaptCalls(llvm::Module &module, const VaList &list);

//===----------------------------------------------------------------------===//
// Each in a file of its own
//===----------------------------------------------------------------------===//

/// Makes `longjmp` and exceptions into returns, which each caller passes on.
void lowerUnwinding(llvm::Module &module);

/// Leaves vectors only as values that are put together, passed and taken apart.
void scalarizeVectors(llvm::Module &module);

/// Expands the intrinsics that few machines have, and all but the plain
/// operations on integers of more than 64 bits. With `isChosen`, only those.
void expandOperations(
    llvm::Function &function,
    llvm::function_ref<bool(llvm::Instruction &)> isChosen = nullptr);

/// Builds a conversion between a float and an integer of more than 64 bits from
/// narrower ones, and returns its value. Returns null for any other cast.
llvm::Value *expandWideConversion(llvm::CastInst *cast);

/// Rewrites a module without vectors so that it means the same on a machine
/// with this byte order. What must be set at run time goes to the top of
/// `start`. Fails if code outside the module would then see reversed numbers.
llvm::Error convertByteOrder(llvm::Module &module, llvm::endianness order,
                             llvm::StringRef start);

} // namespace prev

#endif // PREV_LLVMIR_REWRITES_H
