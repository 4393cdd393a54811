//===- Symbols.h - Names that the compiler keeps for itself -----*- C++ -*-===//

#ifndef PREV_SUPPORT_SYMBOLS_H
#define PREV_SUPPORT_SYMBOLS_H

#include "llvm/ADT/StringRef.h"
#include "llvm/ADT/Twine.h"

namespace prev {

/// Every symbol of runtime/Runtime.h starts with this. No source name has a
/// dot, so a program may define any name that it likes.
inline constexpr llvm::StringLiteral kRuntimePrefix = "prev.";

inline constexpr llvm::StringLiteral kAllocateSymbol = "prev.allocate";
inline constexpr llvm::StringLiteral kFreeSymbol = "prev.free";
inline constexpr llvm::StringLiteral kExitSymbol = "prev.exit";
inline constexpr llvm::StringLiteral kFailSymbol = "prev.fail";
inline constexpr llvm::StringLiteral kPutStringSymbol = "prev.putString";
inline constexpr llvm::StringLiteral kPutByteStringSymbol =
    "prev.putByteString";
inline constexpr llvm::StringLiteral kReadByteStringSymbol =
    "prev.readByteString";
inline constexpr llvm::StringLiteral kOutputSymbol = "prev.output";
inline constexpr llvm::StringLiteral kOutputLengthSymbol = "prev.outputLength";
inline constexpr llvm::StringLiteral kSharesStreamsSymbol =
    "prev.hostSharesStreams";

/// These are in the runtime for MMIX only.
inline constexpr llvm::StringLiteral kStartSymbol = "prev.start";
inline constexpr llvm::StringLiteral kMemsetSymbol = "prev.memset";
inline constexpr llvm::StringLiteral kMemmoveSymbol = "prev.memmove";
inline constexpr llvm::StringLiteral kAbortSymbol = "prev.abort";
inline constexpr llvm::StringLiteral kTrapPrefix = "prev.trap.";

/// These are in runtime/Hosted.c and runtime/Attempt.ll for native code, and in
/// runtime/libc for the other targets.
inline constexpr llvm::StringLiteral kHostedPrefix = "prev.c.";
inline constexpr llvm::StringLiteral kHostedStartSymbol = "prev.c.start";
inline constexpr llvm::StringLiteral kArgumentCountSymbol = "prev.c.argc";
inline constexpr llvm::StringLiteral kArgumentsSymbol = "prev.c.argv";
inline constexpr llvm::StringLiteral kZeroedMallocSymbol = "prev.c.malloc";
inline constexpr llvm::StringLiteral kDivisionFaultSymbol =
    "prev.c.divisionFault";
inline constexpr llvm::StringLiteral kThrowSymbol = "prev.c.throw";
inline constexpr llvm::StringLiteral kAttemptSymbol = "prev.c.attempt";
inline constexpr llvm::StringLiteral kAttemptAnywhereSymbol =
    "prev.c.attemptAnywhere";

/// These are in runtime/libc/Unwinding.c.
inline constexpr llvm::StringLiteral kSetJumpSymbol = "prev.c.setjmp";
inline constexpr llvm::StringLiteral kJumpSymbol = "prev.c.longjmp";
inline constexpr llvm::StringLiteral kLandSymbol = "prev.c.landJump";
inline constexpr llvm::StringLiteral kUnwindingSymbol = "prev.c.unwinding";

/// A declaration with this prefix stands for a function of libc or libm that a
/// lowering of ours calls.
inline constexpr llvm::StringLiteral kHelperPrefix = "prev.helper.";

/// The C functions that upstream's lowerings call, and what serves for each.
inline constexpr std::pair<llvm::StringLiteral, llvm::StringLiteral>
    kStandIns[] = {{"abort", kAbortSymbol},
                   {"free", kFreeSymbol},
                   {"malloc", kAllocateSymbol},
                   {"puts", "prev.puts"}};

inline constexpr llvm::StringLiteral kFunctionsThatReturnTwice[] = {
    "__sigsetjmp", "_setjmp", "getcontext", "setjmp", "vfork"};

/// The function that the user writes, and the one that the runtime calls.
inline constexpr llvm::StringLiteral kMainSymbol = "main";
inline constexpr llvm::StringLiteral kEntrySymbol = "prev.main";

/// On an `mmix.func` whose chances are counted, and not guessed.
inline constexpr llvm::StringLiteral kTrainedMark = "trained";
/// On an `mmix.func` that may use fewer local registers than there are.
inline constexpr llvm::StringLiteral kRegistersMark = "registers";
/// On an `mmix.func`: how many bytes of its frame are not for spill slots.
inline constexpr llvm::StringLiteral kVariablesMark = "variables_size";

inline constexpr llvm::StringLiteral kDivisionByZero = "division by zero";

/// Returns `outer.inner`, kept clear of the runtime's names and of LLVM's.
std::string qualifyName(llvm::StringRef outer, const llvm::Twine &inner);

} // namespace prev

#endif // PREV_SUPPORT_SYMBOLS_H
