//===- Descriptors.h - Unbuffered files ---------------------------*- C -*-===//
//
// These are the functions of POSIX, under names that a program cannot take: ISO
// C lets it have a `read` of its own and still call `fread`.
//
//===----------------------------------------------------------------------===//

#ifndef PREV_RUNTIME_LIBC_DESCRIPTORS_H
#define PREV_RUNTIME_LIBC_DESCRIPTORS_H

#include "Library.h"

int64_t openDescriptor(const char *path, int64_t flags) INTERNAL(open);
int64_t closeDescriptor(int64_t handle) INTERNAL(close);
int64_t readDescriptor(int64_t handle, void *bytes, uint64_t count)
    INTERNAL(read);
int64_t writeDescriptor(int64_t handle, const void *bytes, uint64_t count)
    INTERNAL(write);
int64_t seekDescriptor(int64_t handle, int64_t offset, int64_t origin)
    INTERNAL(seek);
bool isOpenDescriptor(int64_t handle) INTERNAL(isOpen);

#endif // PREV_RUNTIME_LIBC_DESCRIPTORS_H
