//===- Runtime.h - What compiled programs call --------------------*- C -*-===//
//
// The runtime is portable C over the few functions of Host.h.
//
//===----------------------------------------------------------------------===//

#ifndef PREV_RUNTIME_RUNTIME_H
#define PREV_RUNTIME_RUNTIME_H

#include <stdint.h>

/// Every symbol has a dot in its name, so none can clash with a program's.
#define SYMBOL(name) __asm__("prev." #name)

/// A function that is inlined into programs. What it uses cannot be static, as
/// the rest of the runtime may be in an object file of its own.
#define INLINED __attribute__((always_inline))

/// Any scalar in memory. A string is a cell for each character, then a zero.
typedef uint64_t Cell;

// The library that programs declare.
void putChar(unsigned char c) SYMBOL(putChar);
void putInt(int64_t n) SYMBOL(putInt);
void putString(const Cell *string) SYMBOL(putString);
unsigned char getChar(void) SYMBOL(getChar);
int64_t getInt(void) SYMBOL(getInt);
Cell *readString(void) SYMBOL(readString);
_Noreturn void exitProgram(int64_t status) SYMBOL(exit);

// The same for the languages whose strings are bytes.
void putByteString(const unsigned char *string) SYMBOL(putByteString);
unsigned char *readByteString(void) SYMBOL(readByteString);

// What the front ends and the lowering call.
/// Returns -1 at the end of the input.
int64_t getByte(void) SYMBOL(getByte);
Cell *allocate(int64_t size) SYMBOL(allocate);
void release(Cell *object) SYMBOL(free);
_Noreturn void fail(const char *message) SYMBOL(fail) __attribute__((cold));

// What the parts of the runtime share.
void flushOutput(void) SYMBOL(flushOutput) __attribute__((cold));
void flushAtLineEnds(void) SYMBOL(flushAtLineEnds);

/// The program, as `prev-create-entry-point` wraps it.
int64_t programMain(void) SYMBOL(main);

#endif // PREV_RUNTIME_RUNTIME_H
