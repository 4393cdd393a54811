//===- Unwinding.c - longjmp, and the exceptions of ±C --------------------===//
//
// These only set a flag and return. lib/LLVMIR/Unwinding.cpp makes each caller
// test that flag, and return too.
//
//===----------------------------------------------------------------------===//

#include "Digits.h"
#include "Traps.h"

#include <string.h>

typedef struct {
  const char *kind;
  int64_t payload;
} Exception;

/// What a `jmp_buf` holds. A `setjmp` is a frame and a number within it.
typedef struct {
  int *frame;
  int64_t site;
} Mark;

void start(uint64_t literals, uint64_t size) SYMBOL(c.start);
Exception attempt(void (*body)(void *), void *environment) SYMBOL(c.attempt);
void throwException(const char *kind, int64_t payload) SYMBOL(c.throw);
int setJump(Mark *mark, int *frame, int64_t site) SYMBOL(c.setjmp);
void longJump(const Mark *mark, int value) SYMBOL(c.longjmp);
int64_t landJump(int *frame) SYMBOL(c.landJump);

enum { UnhandledStatus = 111 };
enum { Running, Throwing, Jumping };

/// While this is not `Running`, every function returns as soon as it can.
int64_t unwinding SYMBOL(c.unwinding);

//===----------------------------------------------------------------------===//
// Exceptions
//===----------------------------------------------------------------------===//

static uint64_t literalsStart;
static uint64_t literalsSize;
static int64_t runningAttempts;
static const char *thrownKind;
static int64_t thrownPayload;

void start(uint64_t literals, uint64_t size) {
  literalsStart = literals;
  literalsSize = size;
}

static void report(const char *text) { writeError(text, strlen(text)); }

static _Noreturn NOT_INLINED void reportUnhandled(const char *kind,
                                                  int64_t payload) {
  flushOutput();
  report("Unhandled exception ");
  report(kind);
  if ((uint64_t)payload - literalsStart < literalsSize) {
    report("(\"");
    report((const char *)payload);
    report("\")\n");
  } else {
    int64_t number = (int32_t)payload;
    char digits[MostDigits + 1];
    digits[MostDigits] = 0;
    report(number < 0 ? "(-" : "(");
    report(spellDecimal(digits + MostDigits, number < 0 ? -number : number));
    report(")\n");
  }
  trapHalt(UnhandledStatus);
}

/// Every `try` catches everything.
void throwException(const char *kind, int64_t payload) {
  if (runningAttempts == 0)
    reportUnhandled(kind, payload);
  thrownKind = kind;
  thrownPayload = payload;
  unwinding = Throwing;
}

Exception attempt(void (*body)(void *), void *environment) {
  ++runningAttempts;
  body(environment);
  --runningAttempts;
  if (__builtin_expect(unwinding != Throwing, 1))
    return (Exception){NULL, 0};
  unwinding = Running;
  return (Exception){thrownKind, thrownPayload};
}

//===----------------------------------------------------------------------===//
// Jumps
//===----------------------------------------------------------------------===//

static int *targetFrame;
static int64_t targetSite;
static int jumpValue;

/// The compiler adds the last two arguments to each call that it can see.
int setJump(Mark *mark, int *frame, int64_t site) {
  if (!frame)
    fail("runtime error: 'setjmp' is called through a pointer");
  mark->frame = frame;
  mark->site = site;
  return 0;
}

void longJump(const Mark *mark, int value) {
  targetFrame = mark->frame;
  targetSite = mark->site;
  jumpValue = value ? value : 1;
  unwinding = Jumping;
}

/// Returns 0, or the site in this frame at which the program goes on. The frame
/// is named by the place for the result of its `setjmp`.
int64_t landJump(int *frame) {
  if (unwinding != Jumping || frame != targetFrame)
    return 0;
  unwinding = Running;
  *frame = jumpValue;
  return targetSite;
}
