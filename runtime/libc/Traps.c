//===- Traps.c - Traps whose handle is not a constant ---------------------===//
//
// The handle is a field of the instruction, so each needs its own `TRAP`.
//
//===----------------------------------------------------------------------===//

#include "Traps.h"

// clang-format off
#define FOR_EACH_HANDLE(apply, y)                                              \
  apply(y, 3) apply(y, 4) apply(y, 5) apply(y, 6) apply(y, 7) apply(y, 8)      \
  apply(y, 9) apply(y, 10) apply(y, 11) apply(y, 12) apply(y, 13)              \
  apply(y, 14) apply(y, 15)
#define FOR_EACH_TRAP(apply)                                                   \
  FOR_EACH_HANDLE(apply, 1) FOR_EACH_HANDLE(apply, 2)                          \
  FOR_EACH_HANDLE(apply, 3) FOR_EACH_HANDLE(apply, 6)                          \
  FOR_EACH_HANDLE(apply, 9) FOR_EACH_HANDLE(apply, 10)
// clang-format on

#define DECLARE(y, z) int64_t trap##y##On##z(void *argument) TRAP(y, z);
FOR_EACH_TRAP(DECLARE)

#define CALL(y, z)                                                             \
  case (y) * HandleCount + (z):                                                \
    return trap##y##On##z(argumentOrNumber);

NOT_INLINED int64_t trap(int64_t service, int64_t handle,
                         void *argumentOrNumber) {
  switch (service * HandleCount + handle) { FOR_EACH_TRAP(CALL) }
  return -1;
}
