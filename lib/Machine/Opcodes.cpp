//===- Opcodes.cpp - MMIX's instructions and special registers ------------===//

#include "Machine/Opcodes.h"

#include "llvm/ADT/StringExtras.h"
#include "llvm/Support/FormatVariadic.h"

using namespace llvm;
using namespace prev::mmix;

// clang-format off
constexpr Opcode kOpcodes[] = {
  {"TRAP", 0x00, Form::Bytes, 5},          {"FCMP", 0x01, Form::Float},
  {"FUN", 0x02, Form::Float},              {"FEQL", 0x03, Form::Float},
  {"FADD", 0x04, Form::Float, 4},          {"FIX", 0x05, Form::Round, 4},
  {"FSUB", 0x06, Form::Float, 4},          {"FIXU", 0x07, Form::Round, 4},
  {"FLOT", 0x08, Form::Negate, 4},         {"FLOTU", 0x0A, Form::Negate, 4},
  {"SFLOT", 0x0C, Form::Negate, 4},        {"SFLOTU", 0x0E, Form::Negate, 4},
  {"FMUL", 0x10, Form::Float, 4},          {"FCMPE", 0x11, Form::Float, 4},
  {"FUNE", 0x12, Form::Float},             {"FEQLE", 0x13, Form::Float, 4},
  {"FDIV", 0x14, Form::Float, 40},         {"FSQRT", 0x15, Form::Round, 40},
  {"FREM", 0x16, Form::Float, 4},          {"FINT", 0x17, Form::Round, 4},
  {"MUL", 0x18, Form::Arithmetic, 10},     {"MULU", 0x1A, Form::Arithmetic, 10},
  {"DIV", 0x1C, Form::Arithmetic, 60},     {"DIVU", 0x1E, Form::Arithmetic, 60},
  {"ADD", 0x20, Form::Arithmetic},         {"ADDU", 0x22, Form::Arithmetic},
  {"SUB", 0x24, Form::Arithmetic},         {"SUBU", 0x26, Form::Arithmetic},
  {"2ADDU", 0x28, Form::Arithmetic},       {"4ADDU", 0x2A, Form::Arithmetic},
  {"8ADDU", 0x2C, Form::Arithmetic},       {"16ADDU", 0x2E, Form::Arithmetic},
  {"CMP", 0x30, Form::Arithmetic},         {"CMPU", 0x32, Form::Arithmetic},
  {"NEG", 0x34, Form::Negate},             {"NEGU", 0x36, Form::Negate},
  {"SL", 0x38, Form::Arithmetic},          {"SLU", 0x3A, Form::Arithmetic},
  {"SR", 0x3C, Form::Arithmetic},          {"SRU", 0x3E, Form::Arithmetic},
  {"BN", 0x40, Form::Relative},            {"BZ", 0x42, Form::Relative},
  {"BP", 0x44, Form::Relative},            {"BOD", 0x46, Form::Relative},
  {"BNN", 0x48, Form::Relative},           {"BNZ", 0x4A, Form::Relative},
  {"BNP", 0x4C, Form::Relative},           {"BEV", 0x4E, Form::Relative},
  {"PBN", 0x50, Form::Relative},           {"PBZ", 0x52, Form::Relative},
  {"PBP", 0x54, Form::Relative},           {"PBOD", 0x56, Form::Relative},
  {"PBNN", 0x58, Form::Relative},          {"PBNZ", 0x5A, Form::Relative},
  {"PBNP", 0x5C, Form::Relative},          {"PBEV", 0x5E, Form::Relative},
  {"CSN", 0x60, Form::Arithmetic},         {"CSZ", 0x62, Form::Arithmetic},
  {"CSP", 0x64, Form::Arithmetic},         {"CSOD", 0x66, Form::Arithmetic},
  {"CSNN", 0x68, Form::Arithmetic},        {"CSNZ", 0x6A, Form::Arithmetic},
  {"CSNP", 0x6C, Form::Arithmetic},        {"CSEV", 0x6E, Form::Arithmetic},
  {"ZSN", 0x70, Form::Arithmetic},         {"ZSZ", 0x72, Form::Arithmetic},
  {"ZSP", 0x74, Form::Arithmetic},         {"ZSOD", 0x76, Form::Arithmetic},
  {"ZSNN", 0x78, Form::Arithmetic},        {"ZSNZ", 0x7A, Form::Arithmetic},
  {"ZSNP", 0x7C, Form::Arithmetic},        {"ZSEV", 0x7E, Form::Arithmetic},
  {"LDB", 0x80, Form::Memory, 1, 1},       {"LDBU", 0x82, Form::Memory, 1, 1},
  {"LDW", 0x84, Form::Memory, 1, 1},       {"LDWU", 0x86, Form::Memory, 1, 1},
  {"LDT", 0x88, Form::Memory, 1, 1},       {"LDTU", 0x8A, Form::Memory, 1, 1},
  {"LDO", 0x8C, Form::Memory, 1, 1},       {"LDOU", 0x8E, Form::Memory, 1, 1},
  {"LDSF", 0x90, Form::Memory, 1, 1},      {"LDHT", 0x92, Form::Memory, 1, 1},
  {"CSWAP", 0x94, Form::Memory, 2, 2},     {"LDUNC", 0x96, Form::Memory, 1, 1},
  {"LDVTS", 0x98, Form::Memory},           {"PRELD", 0x9A, Form::MemoryByte},
  {"PREGO", 0x9C, Form::MemoryByte},       {"GO", 0x9E, Form::Memory, 3},
  {"STB", 0xA0, Form::Memory, 1, 1},       {"STBU", 0xA2, Form::Memory, 1, 1},
  {"STW", 0xA4, Form::Memory, 1, 1},       {"STWU", 0xA6, Form::Memory, 1, 1},
  {"STT", 0xA8, Form::Memory, 1, 1},       {"STTU", 0xAA, Form::Memory, 1, 1},
  {"STO", 0xAC, Form::Memory, 1, 1},       {"STOU", 0xAE, Form::Memory, 1, 1},
  {"STSF", 0xB0, Form::Memory, 1, 1},      {"STHT", 0xB2, Form::Memory, 1, 1},
  {"STCO", 0xB4, Form::MemoryByte, 1, 1},  {"STUNC", 0xB6, Form::Memory, 1, 1},
  {"SYNCD", 0xB8, Form::MemoryByte},       {"PREST", 0xBA, Form::MemoryByte},
  {"SYNCID", 0xBC, Form::MemoryByte},      {"PUSHGO", 0xBE, Form::PushGo, 3},
  {"OR", 0xC0, Form::Arithmetic},          {"ORN", 0xC2, Form::Arithmetic},
  {"NOR", 0xC4, Form::Arithmetic},         {"XOR", 0xC6, Form::Arithmetic},
  {"AND", 0xC8, Form::Arithmetic},         {"ANDN", 0xCA, Form::Arithmetic},
  {"NAND", 0xCC, Form::Arithmetic},        {"NXOR", 0xCE, Form::Arithmetic},
  {"BDIF", 0xD0, Form::Arithmetic},        {"WDIF", 0xD2, Form::Arithmetic},
  {"TDIF", 0xD4, Form::Arithmetic},        {"ODIF", 0xD6, Form::Arithmetic},
  {"MUX", 0xD8, Form::Arithmetic},         {"SADD", 0xDA, Form::Arithmetic},
  {"MOR", 0xDC, Form::Arithmetic},         {"MXOR", 0xDE, Form::Arithmetic},
  {"SETH", 0xE0, Form::Wyde},              {"SETMH", 0xE1, Form::Wyde},
  {"SETML", 0xE2, Form::Wyde},             {"SETL", 0xE3, Form::Wyde},
  {"INCH", 0xE4, Form::Wyde},              {"INCMH", 0xE5, Form::Wyde},
  {"INCML", 0xE6, Form::Wyde},             {"INCL", 0xE7, Form::Wyde},
  {"ORH", 0xE8, Form::Wyde},               {"ORMH", 0xE9, Form::Wyde},
  {"ORML", 0xEA, Form::Wyde},              {"ORL", 0xEB, Form::Wyde},
  {"ANDNH", 0xEC, Form::Wyde},             {"ANDNMH", 0xED, Form::Wyde},
  {"ANDNML", 0xEE, Form::Wyde},            {"ANDNL", 0xEF, Form::Wyde},
  {"JMP", 0xF0, Form::Jump},               {"PUSHJ", 0xF2, Form::PushJump},
  {"GETA", 0xF4, Form::Relative},          {"PUT", 0xF6, Form::Put},
  {"POP", 0xF8, Form::Pop, 3},             {"RESUME", 0xF9, Form::Bytes, 5},
  {"SAVE", 0xFA, Form::Save, 1, 20},       {"UNSAVE", 0xFB, Form::Unsave, 1, 20},
  {"SYNC", 0xFC, Form::Bytes},             {"SWYM", 0xFD, Form::Bytes},
  {"GET", 0xFE, Form::Get},                {"TRIP", 0xFF, Form::Bytes, 5},
};
// clang-format on

ArrayRef<Opcode> prev::mmix::getOpcodes() { return kOpcodes; }

const Opcode &prev::mmix::getOpcode(uint8_t code) {
  return *std::prev(partition_point(
      kOpcodes, [&](const Opcode &opcode) { return opcode.code <= code; }));
}

bool Opcode::hasTwin() const {
  return code % 2 == 0 && getOpcode(code + 1).code == code;
}

uint64_t prev::mmix::getRelativeTarget(uint32_t instruction, uint64_t address) {
  uint8_t code = instruction >> 24;
  uint64_t range = getOpcode(code).form == Form::Jump ? 1 << 24 : 1 << 16;
  return address + 4 * (instruction % range - (code % 2 == 1 ? range : 0));
}

std::string prev::mmix::hex(uint64_t number) {
  return "#" + utohexstr(number, /*LowerCase=*/true);
}

static std::string formatOperands(uint32_t instruction, uint64_t address) {
  const Opcode &opcode = getOpcode(instruction >> 24);
  unsigned x = (instruction >> 16) & 0xFF;
  unsigned y = (instruction >> 8) & 0xFF;
  unsigned z = instruction & 0xFF;
  std::string last = (opcode.code == instruction >> 24 ? "$" : "") + utostr(z);
  auto special = [](unsigned number) {
    return number <= RZZ ? kSpecialNames[number].str() : utostr(number);
  };

  switch (opcode.form) {
  case Form::Arithmetic:
  case Form::Float:
  case Form::Memory:
  case Form::PushGo:
    return formatv("${0},${1},{2}", x, y, last);
  case Form::Negate:
  case Form::Round:
    return formatv("${0},{1},{2}", x, y, last);
  case Form::MemoryByte:
    return formatv("{0},${1},{2}", x, y, last);
  case Form::Wyde:
    return formatv("${0},{1}", x, hex(instruction & 0xFFFF));
  case Form::Relative:
  case Form::PushJump:
    return formatv("${0},{1}", x, hex(getRelativeTarget(instruction, address)));
  case Form::Jump:
    return hex(getRelativeTarget(instruction, address));
  case Form::Get:
    return formatv("${0},{1}", x, special(z));
  case Form::Put:
    return formatv("{0},{1}", special(x), last);
  case Form::Pop:
    return formatv("{0},{1}", x, instruction & 0xFFFF);
  case Form::Save:
    return formatv("${0},0", x);
  case Form::Unsave:
    return last;
  case Form::Bytes:
    return formatv("{0},{1},{2}", x, y, z);
  }
  llvm_unreachable("unknown form");
}

std::string prev::mmix::disassemble(uint32_t instruction, uint64_t address) {
  return (getOpcode(instruction >> 24).name + " " +
          formatOperands(instruction, address))
      .str();
}
