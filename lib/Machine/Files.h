//===- Files.h - Input and output through TRAP ------------------*- C++ -*-===//

#ifndef PREV_MACHINE_FILES_H
#define PREV_MACHINE_FILES_H

#include "Machine/Opcodes.h"

#include <array>
#include <cstdio>

namespace prev::mmix {

struct Processor;

/// The 256 handles of a program. The first three start as the host's own.
class Files {
public:
  Files();
  ~Files();
  Files(const Files &) = delete;
  Files &operator=(const Files &) = delete;

  /// Gives a handle another stream, which is closed along with the handle.
  void redirect(uint8_t handle, FILE *stream) { files[handle].stream = stream; }

  void writeOutput(llvm::StringRef bytes, uint8_t handle = 1);

  /// Does what a `TRAP` asks, given $255, and returns the new $255.
  int64_t serve(Processor &processor, Service service, uint8_t handle,
                uint64_t argument);

  struct File {
    FILE *stream = nullptr;
    bool canRead = false;
    bool canWrite = false;
    bool canSeek = false;
    /// It goes the way of its first transfer, until the next seek.
    bool isTwoWay = false;
  };

private:
  std::array<File, 256> files;
};

} // namespace prev::mmix

#endif // PREV_MACHINE_FILES_H
