//===- Files.c - Streams on files -----------------------------------------===//

#include "Descriptors.h"
#include "Stream.h"

#include <fcntl.h>

enum { Capacity = 4096 };

static FILE *openFiles;

static unsigned char *getContents(FILE *stream) {
  return stream->buffer + PushBackRoom;
}

static void dropUnread(FILE *stream) {
  stream->next = stream->end = getContents(stream);
}

static bool writeThrough(FILE *stream, const void *bytes, size_t count) {
  if (writeDescriptor(stream->descriptor, bytes, count) >= 0)
    return true;
  stream->hasError = true;
  return false;
}

static bool writePending(FILE *stream) {
  uint64_t count = stream->unwrittenCount;
  stream->unwrittenCount = 0;
  return count == 0 || writeThrough(stream, getContents(stream), count);
}

/// Brings the descriptor to where the program believes the stream to be.
static bool flushFile(FILE *stream) {
  if (stream->next != stream->end &&
      seekDescriptor(stream->descriptor, stream->next - stream->end,
                     SEEK_CUR) >= 0)
    dropUnread(stream);
  return writePending(stream);
}

static int flushOpenFiles(void) {
  int result = 0;
  for (FILE *file = openFiles; file; file = file->nextFile)
    if (!writePending(file))
      result = EOF;
  return result;
}

static bool refillFromFile(FILE *stream) {
  if (!writePending(stream))
    return false;
  dropUnread(stream);
  int64_t count = readDescriptor(stream->descriptor, stream->next,
                                 stream->bufferMode == _IONBF ? 1 : Capacity);
  if (count > 0)
    stream->end += count;
  else if (count == 0)
    stream->isAtEnd = true;
  else
    stream->hasError = true;
  return count > 0;
}

static bool writeToFile(FILE *stream, const char *bytes, size_t count) {
  if (stream->unwrittenCount == 0) {
    flushFile(stream);
    dropUnread(stream);
  }
  if (count > Capacity - stream->unwrittenCount && !writePending(stream))
    return false;
  if (count > Capacity)
    return writeThrough(stream, bytes, count);
  __builtin_memcpy(getContents(stream) + stream->unwrittenCount, bytes, count);
  stream->unwrittenCount += count;
  return mayHoldBack(stream, bytes, count) || writePending(stream);
}

/// Returns the flags of `open`, or -1.
static int64_t parseMode(const char *mode) {
  if (*mode != 'r' && *mode != 'w' && *mode != 'a')
    return failWith(EINVAL);
  int64_t flags = O_RDONLY;
  if (*mode != 'r')
    flags = O_WRONLY | O_CREAT | (*mode == 'w' ? O_TRUNC : O_APPEND);
  while (*++mode) {
    if (*mode == '+')
      flags = (flags & ~O_ACCMODE) | O_RDWR;
    else if (*mode == 'x')
      flags |= O_EXCL;
  }
  return flags;
}

/// Makes a new stream if `stream` is null.
static FILE *attach(FILE *stream, int64_t descriptor, int64_t flags) {
  if (!stream) {
    stream = (FILE *)allocate(sizeof *stream);
    stream->isAllocated = true;
  }
  stream->refill =
      (flags & O_ACCMODE) == O_WRONLY ? refuseRead : refillFromFile;
  stream->write = (flags & O_ACCMODE) == O_RDONLY ? refuseWrite : writeToFile;
  stream->flush = flushFile;
  stream->buffer = (unsigned char *)allocate(PushBackRoom + Capacity);
  dropUnread(stream);
  stream->descriptor = descriptor;
  stream->flags = flags;
  stream->bufferMode = _IOFBF;
  stream->isAtEnd = stream->hasError = false;
  stream->nextFile = openFiles;
  openFiles = stream;
  flushFiles = flushOpenFiles;
  if (flags & O_APPEND && (flags & O_ACCMODE) == O_WRONLY)
    seekDescriptor(descriptor, 0, SEEK_END);
  return stream;
}

static bool detach(FILE *stream) {
  bool isFlushed = fflush(stream) == 0;
  if (stream->flush == flushFile) {
    FILE **link = &openFiles;
    while (*link != stream)
      link = &(*link)->nextFile;
    *link = stream->nextFile;
    release((Cell *)stream->buffer);
  }
  stream->refill = refuseRead;
  stream->write = refuseWrite;
  stream->flush = NULL;
  stream->buffer = stream->next = stream->end = NULL;
  int64_t descriptor = stream->descriptor;
  stream->descriptor = -1;
  return closeDescriptor(descriptor) == 0 && isFlushed;
}

static FILE *openStream(FILE *stream, const char *path, const char *mode) {
  int64_t flags = parseMode(mode);
  int64_t descriptor = flags < 0 ? -1 : openDescriptor(path, flags);
  return descriptor < 0 ? NULL : attach(stream, descriptor, flags);
}

FILE *fopen(const char *path, const char *mode) {
  return openStream(NULL, path, mode);
}

FILE *freopen(const char *path, const char *mode, FILE *stream) {
  // Text and binary modes are alike, and no other change is possible.
  if (!path)
    return stream;
  detach(stream);
  return openStream(stream, path, mode);
}

FILE *fdopen(int descriptor, const char *mode) {
  int64_t flags =
      isOpenDescriptor(descriptor) ? parseMode(mode) : failWith(EBADF);
  return flags < 0 ? NULL : attach(NULL, descriptor, flags);
}

int fclose(FILE *stream) {
  bool isClosed = detach(stream);
  if (stream->isAllocated)
    release((Cell *)stream);
  return isClosed ? 0 : EOF;
}

int fseek(FILE *stream, long offset, int origin) {
  if (origin == SEEK_CUR)
    offset = (long)((uint64_t)offset - (stream->end - stream->next));
  if (!writePending(stream) ||
      seekDescriptor(stream->descriptor, offset, origin) < 0)
    return -1;
  dropUnread(stream);
  stream->isAtEnd = false;
  return 0;
}

long ftell(FILE *stream) {
  bool willAppend = stream->flags & O_APPEND && stream->unwrittenCount != 0;
  int64_t position =
      seekDescriptor(stream->descriptor, 0, willAppend ? SEEK_END : SEEK_CUR);
  if (position < 0)
    return -1;
  return position + stream->unwrittenCount - (stream->end - stream->next);
}

void rewind(FILE *stream) {
  fseek(stream, 0, SEEK_SET);
  clearerr(stream);
}

int fgetpos(FILE *stream, fpos_t *position) {
  position->__offset = ftell(stream);
  return position->__offset < 0 ? -1 : 0;
}

int fsetpos(FILE *stream, const fpos_t *position) {
  return fseek(stream, position->__offset, SEEK_SET);
}
