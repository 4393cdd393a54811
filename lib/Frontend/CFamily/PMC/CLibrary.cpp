//===- CLibrary.cpp - The names that ±C knows -----------------------------===//

#include "Frontend/CFamily/PMC/CLibrary.h"

#include "llvm/ADT/STLExtras.h"

using namespace llvm;
using namespace prev;
using namespace prev::pmc;

constexpr std::pair<StringLiteral, int64_t> kConstants[] = {
    {"NULL", 0},
    {"false", 0},
    {"true", 1},
    {"EOF", -1},
    {"RAND_MAX", INT32_MAX},
    {"BSIZE", 1},
    {"WSIZE", 2},
    {"DSIZE", 4},
    {"QSIZE", 8},
    {"BYTE", UINT8_MAX},
    {"WORD", UINT16_MAX},
    {"DOUBLE", UINT32_MAX},
    {"QUAD", -1},
    {"SIGINT", 2},
    {"SIGILL", 4},
    {"SIGABRT", 6},
    {"SIGFPE", 8},
    {"SIGSEGV", 11},
    {"SIGALRM", 14},
    {"SIGTERM", 15},
    {"SIG_DFL", 0},
    {"SIG_IGN", 1},
    {"O_RDONLY", 0},
    {"O_WRONLY", 1},
    {"O_RDWR", 2},
    {"O_CREAT", 64},
    {"O_TRUNC", 512},
    {"O_APPEND", 1024},
    {"STDIN_FILENO", 0},
    {"STDOUT_FILENO", 1},
    {"STDERR_FILENO", 2},
    {"SEEK_CUR", 1},
    {"SEEK_END", 2},
    {"R_OK", 4}};

std::optional<int64_t> pmc::findConstant(StringRef name) {
  for (auto [known, value] : kConstants)
    if (known == name)
      return value;
  return std::nullopt;
}

bool pmc::isCVariable(StringRef name) {
  return is_contained({"stdin", "stdout", "stderr"}, name);
}

bool pmc::isBuiltIn(StringRef name) {
  return is_contained({"assert", "va_arg", "va_start"}, name);
}

bool pmc::startsAsynchrony(StringRef name) {
  return is_contained({"bsd_signal", "clone", "mmap", "pthread_create", "shmat",
                       "sigaction", "signal", "sigset", "ssignal",
                       "sysv_signal", "thrd_create", "timer_create"},
                      name);
}
