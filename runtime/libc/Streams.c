//===- Streams.c - The standard streams, and the state of any stream ------===//

#include "Stream.h"
#include "Traps.h"

#include <string.h>

bool refuseRead(FILE *stream) {
  stream->hasError = true;
  errno = EBADF;
  return false;
}

bool refuseWrite(FILE *stream, const char *bytes, size_t count) {
  return refuseRead(stream);
}

bool mayHoldBack(const FILE *stream, const char *bytes, size_t count) {
  return stream->bufferMode == _IOFBF ||
         (stream->bufferMode == _IOLBF && !memchr(bytes, '\n', count));
}

static unsigned char inputBuffer[PushBackRoom + 1];

static bool refillFromRuntime(FILE *stream) {
  int64_t c = getByte();
  if (c < 0) {
    stream->isAtEnd = true;
    return false;
  }
  inputBuffer[PushBackRoom] = c;
  stream->next = inputBuffer + PushBackRoom;
  return true;
}

bool writeToRuntime(FILE *stream, const char *bytes, size_t count) {
  for (size_t i = 0; i != count; ++i)
    putChar(bytes[i]);
  return true;
}

static bool writePromptly(FILE *stream, const char *bytes, size_t count) {
  writeToRuntime(stream, bytes, count);
  if (!mayHoldBack(stream, bytes, count))
    flushOutput();
  return true;
}

static bool flushRuntime(FILE *stream) {
  flushOutput();
  return true;
}

static bool writeToError(FILE *stream, const char *bytes, size_t count) {
  if (writeError(bytes, count))
    return true;
  stream->hasError = true;
  return false;
}

static FILE standardInput = {.refill = refillFromRuntime,
                             .write = refuseWrite,
                             .buffer = inputBuffer,
                             .next = inputBuffer + sizeof inputBuffer,
                             .end = inputBuffer + sizeof inputBuffer};
static FILE standardOutput = {.refill = refuseRead,
                              .write = writeToRuntime,
                              .flush = flushRuntime,
                              .descriptor = 1};
static FILE standardError = {
    .refill = refuseRead, .write = writeToError, .descriptor = 2};

FILE *stdin = &standardInput;
FILE *stdout = &standardOutput;
FILE *stderr = &standardError;

int (*flushFiles)(void);

int fflush(FILE *stream) {
  if (stream)
    return !stream->flush || stream->flush(stream) ? 0 : EOF;
  flushOutput();
  return flushFiles ? flushFiles() : 0;
}

/// The stream keeps its own buffer, as C allows.
int setvbuf(FILE *stream, char *buffer, int mode, size_t size) {
  if (mode != _IOFBF && mode != _IOLBF && mode != _IONBF)
    return EOF;
  stream->bufferMode = mode;
  if (mode == _IOFBF)
    return 0;
  if (stream->write == writeToRuntime)
    stream->write = writePromptly;
  return fflush(stream);
}

void setbuf(FILE *stream, char *buffer) {
  setvbuf(stream, buffer, buffer ? _IOFBF : _IONBF, BUFSIZ);
}

void clearerr(FILE *stream) { stream->isAtEnd = stream->hasError = false; }
int feof(FILE *stream) { return stream->isAtEnd; }
int ferror(FILE *stream) { return stream->hasError; }
int fileno(FILE *stream) { return stream->descriptor; }
