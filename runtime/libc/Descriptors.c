//===- Descriptors.c - Unbuffered files -----------------------------------===//
//
// A descriptor is a handle of MMIX. `Fopen` empties any file that it opens for
// writing, so the contents that must stay are read first and written back.
//
//===----------------------------------------------------------------------===//

#include "Descriptors.h"
#include "Traps.h"

#include <fcntl.h>
#include <stdio.h>
#include <unistd.h>

typedef struct {
  bool canRead;
  bool canWrite;
  bool appends;
  /// Zero after a seek. MMIX demands one between reading and writing.
  unsigned char lastTransfer;
} Descriptor;

enum { EndOfFile = -1 };

static Descriptor descriptors[HandleCount] = {
    {.canRead = true}, {.canWrite = true}, {.canWrite = true}};

static int64_t trapWithPair(int64_t service, int64_t handle,
                            const void *address, uint64_t number) {
  uint64_t arguments[] = {(uint64_t)address, number};
  return trap(service, handle, arguments);
}

static bool openHandle(int64_t handle, const char *path, int64_t mode) {
  return trapWithPair(Fopen, handle, path, mode) == 0;
}

static bool seek(int64_t handle, int64_t position) {
  descriptors[handle].lastTransfer = 0;
  return trap(Fseek, handle, (void *)position) == 0;
}

static int64_t tell(int64_t handle) { return trap(Ftell, handle, NULL); }

bool isOpenDescriptor(int64_t handle) {
  return (uint64_t)handle < HandleCount &&
         (descriptors[handle].canRead || descriptors[handle].canWrite);
}

/// Reopens a handle that is open for reading. Returns an error number.
static int reopenWithContents(int64_t handle, const char *path, int64_t mode) {
  int64_t size = seek(handle, EndOfFile) ? tell(handle) : 0;
  if (size <= 0)
    return openHandle(handle, path, mode) ? 0 : EACCES;
  if (size > LargestAllocation)
    return EFBIG;

  Cell *contents = allocate(size);
  int error = 0;
  if (!seek(handle, 0) || trapWithPair(Fread, handle, contents, size) != 0)
    error = EIO;
  else if (!openHandle(handle, path, mode))
    error = EACCES;
  else if (trapWithPair(Fwrite, handle, contents, size) != 0 ||
           !seek(handle, 0))
    error = EIO;
  release(contents);
  return error;
}

/// Returns an error number, which is a guess, as MMIX gives no reasons.
static int openFile(int64_t handle, const char *path, int64_t flags) {
  int64_t access = flags & O_ACCMODE;
  int64_t mode = access == O_WRONLY ? BinaryWrite : BinaryReadWrite;
  bool replaces = (flags & (O_CREAT | O_TRUNC | O_EXCL)) == (O_CREAT | O_TRUNC);
  if (replaces || !openHandle(handle, path, BinaryRead))
    return flags & O_CREAT && openHandle(handle, path, mode) ? 0 : ENOENT;
  if (flags & O_CREAT && flags & O_EXCL)
    return EEXIST;
  if (flags & O_TRUNC)
    return openHandle(handle, path, mode) ? 0 : EACCES;
  return access == O_RDONLY ? 0 : reopenWithContents(handle, path, mode);
}

int64_t openDescriptor(const char *path, int64_t flags) {
  int64_t handle = FirstFileHandle;
  while (isOpenDescriptor(handle))
    ++handle;
  if (handle == HandleCount)
    return failWith(EMFILE);
  int error = openFile(handle, path, flags);
  if (error != 0) {
    trap(Fclose, handle, NULL);
    return failWith(error);
  }
  Descriptor *descriptor = &descriptors[handle];
  descriptor->canRead = (flags & O_ACCMODE) != O_WRONLY;
  descriptor->canWrite = (flags & O_ACCMODE) != O_RDONLY;
  descriptor->appends = flags & O_APPEND;
  descriptor->lastTransfer = 0;
  return handle;
}

int64_t closeDescriptor(int64_t handle) {
  if (!isOpenDescriptor(handle))
    return failWith(EBADF);
  descriptors[handle].canRead = descriptors[handle].canWrite = false;
  // The standard handles stay open for the runtime.
  if (handle >= FirstFileHandle && trap(Fclose, handle, NULL) != 0)
    return failWith(EIO);
  return 0;
}

static int64_t transfer(int64_t service, int64_t handle, const void *bytes,
                        uint64_t count) {
  Descriptor *descriptor = &descriptors[handle];
  if (service == Fwrite && descriptor->appends)
    seek(handle, EndOfFile);
  else if (descriptor->lastTransfer != 0 && descriptor->lastTransfer != service)
    seek(handle, tell(handle));
  descriptor->lastTransfer = service;
  return count + trapWithPair(service, handle, bytes, count);
}

/// Stops after a line, as a terminal does, for more might not come.
static int64_t readInput(unsigned char *bytes, uint64_t capacity) {
  uint64_t count = 0;
  for (int64_t c = 0; count < capacity && c != '\n' && (c = getByte()) >= 0;)
    bytes[count++] = c;
  return count;
}

int64_t readDescriptor(int64_t handle, void *bytes, uint64_t count) {
  if ((uint64_t)handle >= HandleCount || !descriptors[handle].canRead)
    return failWith(EBADF);
  if (handle == STDIN_FILENO)
    return readInput(bytes, count);
  int64_t result = transfer(Fread, handle, bytes, count);
  return result < 0 ? failWith(EIO) : result;
}

int64_t writeDescriptor(int64_t handle, const void *bytes, uint64_t count) {
  if ((uint64_t)handle >= HandleCount || !descriptors[handle].canWrite)
    return failWith(EBADF);
  bool isWritten;
  if (handle == STDOUT_FILENO)
    isWritten = writeOutput(bytes, count);
  else if (handle == STDERR_FILENO)
    isWritten = writeError(bytes, count);
  else
    isWritten = transfer(Fwrite, handle, bytes, count) == (int64_t)count;
  return isWritten ? (int64_t)count : failWith(EIO);
}

int64_t seekDescriptor(int64_t handle, int64_t offset, int64_t origin) {
  if (!isOpenDescriptor(handle))
    return failWith(EBADF);
  int64_t current = handle < FirstFileHandle ? -1 : tell(handle);
  if (current < 0)
    return failWith(ESPIPE);
  if ((uint64_t)origin > SEEK_END)
    return failWith(EINVAL);
  uint64_t base = origin == SEEK_CUR ? current : 0;
  if (origin == SEEK_END && seek(handle, EndOfFile))
    base = tell(handle);
  int64_t target = (int64_t)(base + offset);
  if (target >= 0 && seek(handle, target))
    return target;
  seek(handle, current);
  return failWith(EINVAL);
}

int open(const char *path, int flags, ...) {
  return openDescriptor(path, flags);
}

int creat(const char *path, mode_t permissions) {
  return openDescriptor(path, O_WRONLY | O_CREAT | O_TRUNC);
}

int close(int handle) { return closeDescriptor(handle); }

ssize_t read(int handle, void *bytes, size_t count) {
  return readDescriptor(handle, bytes, count);
}

ssize_t write(int handle, const void *bytes, size_t count) {
  return writeDescriptor(handle, bytes, count);
}

off_t lseek(int handle, off_t offset, int origin) {
  return seekDescriptor(handle, offset, origin);
}

/// Only reading can be tried without harm, so it answers for every mode.
int access(const char *path, int mode) {
  int64_t handle = openDescriptor(path, O_RDONLY);
  return handle < 0 ? -1 : closeDescriptor(handle);
}

int isatty(int handle) {
  errno = isOpenDescriptor(handle) ? ENOTTY : EBADF;
  return 0;
}

// MMIX has no service for these.
int unlink(const char *path) { return failWith(ENOSYS); }
int remove(const char *path) { return failWith(ENOSYS); }
int rename(const char *from, const char *to) { return failWith(ENOSYS); }
