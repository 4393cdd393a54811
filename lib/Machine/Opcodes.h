//===- Opcodes.h - MMIX's instructions and special registers ----*- C++ -*-===//

#ifndef PREV_MACHINE_OPCODES_H
#define PREV_MACHINE_OPCODES_H

#include "llvm/ADT/ArrayRef.h"
#include "llvm/ADT/StringRef.h"

#include <string>

namespace prev::mmix {

inline constexpr uint64_t kDataSegment = uint64_t(1) << 61;
inline constexpr uint64_t kPoolSegment = 2 * kDataSegment;
inline constexpr uint64_t kStackSegment = 3 * kDataSegment;

/// How an instruction's operands are written.
enum class Form {
  Arithmetic, // $X,$Y,$Z or $X,$Y,Z
  Negate,     // $X,Y,$Z or $X,Y,Z; Y is optional
  Float,      // $X,$Y,$Z
  Round,      // $X,Y,$Z; Y is optional
  Memory,     // $X,$Y,$Z or $X,$Y,Z or $X,address
  MemoryByte, // like Memory, but X is a number
  PushGo,     // like Memory, but X is either
  Wyde,       // $X,YZ
  Relative,   // $X,target
  PushJump,   // like Relative, but X is either
  Jump,       // target
  Get,        // $X,special
  Put,        // special,$Z or special,Z
  Pop,        // X,YZ
  Save,       // $X,0
  Unsave,     // $Z
  Bytes       // X,Y,Z or X,Z or XYZ
};

struct Opcode {
  llvm::StringLiteral name;
  uint8_t code;
  Form form;
  uint8_t oops = 1;
  uint8_t mems = 0;

  /// Returns true if the next code is this one's immediate or backward twin.
  bool hasTwin() const;
};

llvm::ArrayRef<Opcode> getOpcodes();

/// Returns the entry for a code or for its twin.
const Opcode &getOpcode(uint8_t code);

/// Returns the target of a branch, `JMP`, `PUSHJ` or `GETA` at `address`.
uint64_t getRelativeTarget(uint32_t instruction, uint64_t address);

/// Returns the MMIXAL for an instruction at `address`.
std::string disassemble(uint32_t instruction, uint64_t address);

/// Returns `#` and the number in hexadecimal, as MMIX's documents write it.
std::string hex(uint64_t number);

// clang-format off
enum Special : uint8_t {
  RB, RD, RE, RH, RJ, RM, RR, RBB, RC, RN, RO, RS, RI, RT, RTT, RK,
  RQ, RU, RV, RG, RL, RA, RF, RP, RW, RX, RY, RZ, RWW, RXX, RYY, RZZ
};

inline constexpr llvm::StringLiteral kSpecialNames[] = {
  "rB", "rD", "rE", "rH", "rJ", "rM", "rR", "rBB",
  "rC", "rN", "rO", "rS", "rI", "rT", "rTT", "rK",
  "rQ", "rU", "rV", "rG", "rL", "rA", "rF", "rP",
  "rW", "rX", "rY", "rZ", "rWW", "rXX", "rYY", "rZZ"};

/// The Y field of `TRAP`.
enum Service : uint8_t {
  Halt, Fopen, Fclose, Fread, Fgets, Fgetws, Fwrite, Fputs, Fputws, Fseek, Ftell
};

inline constexpr llvm::StringLiteral kServiceNames[] = {
  "Halt", "Fopen", "Fclose", "Fread", "Fgets", "Fgetws",
  "Fwrite", "Fputs", "Fputws", "Fseek", "Ftell"};
// clang-format on

inline constexpr llvm::StringLiteral kHandleNames[] = {"StdIn", "StdOut",
                                                       "StdErr"};

} // namespace prev::mmix

#endif // PREV_MACHINE_OPCODES_H
