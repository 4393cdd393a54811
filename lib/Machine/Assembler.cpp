//===- Assembler.cpp - From MMIXAL to an object file ----------------------===//
//
// One pass, as the language demands: only a relative address or a whole `OCTA`
// may name what comes later, and those are filled in at the end.
//
//===----------------------------------------------------------------------===//

#include "Machine/Assembler.h"
#include "Machine/Expression.h"
#include "Machine/Listing.h"
#include "Machine/Opcodes.h"

#include "llvm/ADT/StringSwitch.h"
#include "llvm/Support/SourceMgr.h"

using namespace llvm;
using namespace prev::mmix;

constexpr unsigned kMaxErrors = 20;
constexpr unsigned kLowestGlobal = 32;
constexpr uint32_t kTwinBit = 1 << 24;

namespace {

struct Statement {
  StringRef label;
  StringRef operation;
  StringRef operands;
};

/// A use of a symbol before its definition.
struct Fixup {
  Operand operand;
  uint64_t address;
  /// The width of a relative address, or 64 for an `OCTA`.
  unsigned bits;
};

class Assembler {
public:
  Assembler(StringRef fileName, StringRef text,
            const AssemblerOptions &options);

  std::optional<ObjectFile> run();

private:
  using Operands = ArrayRef<Operand>;

  // Statements.
  void assembleLine(StringRef line);
  void assemble(const Statement &statement);
  void define(StringRef label, Symbol &symbol, Quantity value);
  bool obeyDirective(StringRef name, Operands operands, Quantity &labelValue);
  Quantity allocateGlobal(const Operand &initial);
  void assembleData(unsigned size, Operands operands);
  void finish();

  // Instructions.
  void assembleInstruction(StringRef name, const Opcode &opcode,
                           Operands operands);
  uint32_t encode(const Opcode &opcode, Operands operands);
  uint32_t encodeAddress(Operands operands);
  uint32_t encodeBaseAndOffset(const Operand &address);
  uint32_t encodeTarget(const Operand &target, uint64_t from, unsigned bits);
  uint32_t encodeZ(const Operand &operand);

  // Operands.
  uint64_t getKnown(const Operand &operand, unsigned bits);
  uint64_t getNumber(const Operand &operand, unsigned bits);
  uint64_t getDatum(const Operand &operand, unsigned bits);
  uint32_t getRegister(const Operand &operand);
  uint32_t getSpecial(const Operand &operand);

  void emit(uint64_t value, unsigned size);
  void patch(uint64_t address, uint64_t value, unsigned size);
  void report(SourceMgr::DiagKind kind, StringRef where, const Twine &message);
  void error(StringRef where, const Twine &message) {
    report(SourceMgr::DK_Error, where, message);
  }

  const AssemblerOptions &options;
  SourceMgr sources;
  StringRef text;
  StringMap<const Opcode *> opcodes;
  SymbolTable symbols;
  ObjectFile object;
  std::optional<Listing> listing;
  /// The values of $254, $253 and so on.
  std::vector<uint64_t> globals;
  std::vector<Fixup> fixups;
  std::vector<Operand> mustBeLocal;
  uint64_t location = 0;
  unsigned line = 0;
  unsigned errorCount = 0;
  bool isInSpecial = false;
};

} // namespace

Assembler::Assembler(StringRef fileName, StringRef text,
                     const AssemblerOptions &options)
    : options(options), text(text) {
  sources.AddNewSourceBuffer(
      MemoryBuffer::getMemBuffer(text, fileName,
                                 /*RequiresNullTerminator=*/false),
      SMLoc());
  object.files.push_back(fileName.str());
  if (options.listing)
    listing.emplace();
  for (const Opcode &opcode : getOpcodes())
    opcodes[opcode.name] = &opcode;
}

void Assembler::report(SourceMgr::DiagKind kind, StringRef where,
                       const Twine &message) {
  if (errorCount < kMaxErrors)
    sources.PrintMessage(SMLoc::getFromPointer(where.begin()), kind, message);
  errorCount += kind == SourceMgr::DK_Error ? 1 : 0;
}

void Assembler::patch(uint64_t address, uint64_t value, unsigned size) {
  for (; size-- > 0; ++address) {
    ObjectFile::Tetra &tetra = object.memory[address & ~uint64_t(3)];
    tetra.bits ^= ((value >> (8 * size)) & 0xFF) << (24 - 8 * (address % 4));
    if (tetra.line == 0 && address < kDataSegment)
      tetra.line = line;
  }
}

void Assembler::emit(uint64_t value, unsigned size) {
  if (!isInSpecial) {
    if (listing)
      listing->addBytes(line, location, size);
    patch(location, value, size);
    location += size;
    return;
  }
  std::string &bytes = object.specials.back().bytes;
  bytes.resize(alignTo(bytes.size(), size));
  while (size-- > 0)
    bytes.push_back(static_cast<char>(value >> (8 * size)));
}

//===----------------------------------------------------------------------===//
// Operands
//===----------------------------------------------------------------------===//

uint64_t Assembler::getKnown(const Operand &operand, unsigned bits) {
  uint64_t number = operand.value.number;
  if (operand.future)
    error(operand.text, "'" + operand.text + "' must be defined before this");
  else if (!isUIntN(bits, number))
    error(operand.text, "the value " + Twine(static_cast<int64_t>(number)) +
                            " is out of range: it must be from 0 to " +
                            Twine(maxUIntN(bits)));
  return number & maxUIntN(bits);
}

uint64_t Assembler::getNumber(const Operand &operand, unsigned bits) {
  if (operand.value.isRegister)
    report(SourceMgr::DK_Warning, operand.text,
           "a number is expected, so this register stands for its number");
  return getKnown(operand, bits);
}

/// Unlike a field of an instruction, it may be cut: `BYTE -3` is customary.
uint64_t Assembler::getDatum(const Operand &operand, unsigned bits) {
  uint64_t number = getNumber(operand, 64);
  if (!isUIntN(bits, number))
    report(SourceMgr::DK_Warning, operand.text,
           "the value " + Twine(static_cast<int64_t>(number)) +
               " is out of range, and is cut to " +
               hex(number & maxUIntN(bits)));
  return number;
}

uint32_t Assembler::getRegister(const Operand &operand) {
  if (!operand.value.isRegister && !operand.future)
    report(SourceMgr::DK_Warning, operand.text,
           "a register is expected, so this stands for $" +
               Twine(operand.value.number));
  return getKnown(operand, 8);
}

uint32_t Assembler::getSpecial(const Operand &operand) {
  return getNumber(operand, Log2_32(std::size(kSpecialNames)));
}

//===----------------------------------------------------------------------===//
// Instructions
//===----------------------------------------------------------------------===//

uint32_t Assembler::encodeZ(const Operand &operand) {
  return getKnown(operand, 8) | (operand.value.isRegister ? 0 : kTwinBit);
}

uint32_t Assembler::encodeTarget(const Operand &target, uint64_t from,
                                 unsigned bits) {
  if (target.future) {
    fixups.push_back({target, from, bits});
    return 0;
  }
  uint64_t address = getNumber(target, 64);
  int64_t distance = static_cast<int64_t>(address - from) / 4;
  if (address % 4 != 0)
    error(target.text,
          "the target " + hex(address) + " is not a multiple of 4");
  else if (!isIntN(bits + 1, distance))
    error(target.text, "the target is out of reach: " + Twine(distance) +
                           " instructions away, and the limit is " +
                           Twine(1 << bits));
  return (distance & maxUIntN(bits)) | (distance < 0 ? kTwinBit : 0);
}

/// Finds the nearest global register at or below an address.
uint32_t Assembler::encodeBaseAndOffset(const Operand &address) {
  uint64_t offset = getKnown(address, 64);
  uint32_t base = 0;
  for (auto [index, value] : enumerate(globals)) {
    if (value != 0 && address.value.number - value < offset) {
      offset = address.value.number - value;
      base = 254 - index;
    }
  }
  if (base != 0 && offset < 256)
    return kTwinBit | base << 8 | offset;
  if (address.future)
    return 0;
  if (!options.expandAddresses) {
    error(address.text, "no GREG is within 255 bytes below this address; add "
                        "one, or assemble with -x");
    return 0;
  }

  uint32_t first = opcodes["SETH"]->code;
  for (unsigned wyde = 0; wyde < 4; ++wyde) {
    uint32_t bits = (offset >> (48 - 16 * wyde)) & 0xFFFF;
    if (bits != 0 || (offset == 0 && wyde == 3)) {
      emit((first + wyde) << 24 | 255 << 16 | bits, 4);
      first = opcodes["ORH"]->code;
    }
  }
  return base != 0 ? base << 8 | 255 : kTwinBit | 255 << 8;
}

uint32_t Assembler::encodeAddress(Operands operands) {
  if (operands.size() == 2)
    return getRegister(operands[0]) << 8 | encodeZ(operands[1]);
  if (operands[0].value.isRegister)
    return getRegister(operands[0]) << 8 | kTwinBit;
  return encodeBaseAndOffset(operands[0]);
}

/// Returns the fields X, Y and Z, and the bit that selects an opcode's twin.
uint32_t Assembler::encode(const Opcode &opcode, Operands operands) {
  const Operand &first = operands.front();
  const Operand &last = operands.back();
  auto optionalY = [&] {
    return operands.size() == 3 ? getNumber(operands[1], 8) << 8 : 0;
  };

  switch (opcode.form) {
  case Form::Arithmetic:
    return getRegister(first) << 16 | encodeAddress(operands.drop_front());
  case Form::Negate:
    return getRegister(first) << 16 | optionalY() | encodeZ(last);
  case Form::Float:
    return getRegister(first) << 16 | getRegister(operands[1]) << 8 |
           getRegister(last);
  case Form::Round:
    return getRegister(first) << 16 | optionalY() | getRegister(last);
  case Form::Memory:
    return getRegister(first) << 16 | encodeAddress(operands.drop_front());
  case Form::MemoryByte:
    return getNumber(first, 8) << 16 | encodeAddress(operands.drop_front());
  case Form::PushGo:
    return getKnown(first, 8) << 16 | encodeAddress(operands.drop_front());
  case Form::Wyde:
  case Form::Save:
    return getRegister(first) << 16 | getNumber(last, 16);
  case Form::Relative:
    return getRegister(first) << 16 | encodeTarget(last, location, 16);
  case Form::PushJump:
    return getKnown(first, 8) << 16 | encodeTarget(last, location, 16);
  case Form::Jump:
    return encodeTarget(last, location, 24);
  case Form::Get:
    return getRegister(first) << 16 | getSpecial(last);
  case Form::Put:
    return getSpecial(first) << 16 | encodeZ(last);
  case Form::Unsave:
    return (operands.size() == 2 ? getNumber(first, 8) << 16 : 0) |
           getRegister(last);
  case Form::Pop:
    return operands.size() == 1
               ? getNumber(last, 24)
               : getNumber(first, 8) << 16 | getNumber(last, 16);
  case Form::Bytes:
    if (operands.size() == 1)
      return getKnown(last, 24);
    return getKnown(first, 8) << 16 | getKnown(last, 8) |
           (operands.size() == 3 ? getKnown(operands[1], 8) << 8 : 0);
  }
  llvm_unreachable("unknown form");
}

/// Returns the least and the greatest number of operands.
static std::pair<size_t, size_t> countOperands(Form form) {
  switch (form) {
  case Form::Arithmetic:
  case Form::Float:
    return {3, 3};
  case Form::Negate:
  case Form::Round:
  case Form::Memory:
  case Form::MemoryByte:
  case Form::PushGo:
    return {2, 3};
  case Form::Jump:
    return {1, 1};
  case Form::Pop:
  case Form::Unsave:
    return {1, 2};
  case Form::Bytes:
    return {1, 3};
  default:
    return {2, 2};
  }
}

void Assembler::assembleInstruction(StringRef name, const Opcode &opcode,
                                    Operands operands) {
  auto [least, most] = countOperands(opcode.form);
  if (isInSpecial)
    return error(name, "only data can stand between BSPEC and ESPEC");
  if (operands.size() < least || operands.size() > most) {
    error(name, name + " takes " + Twine(least) +
                    (least == most ? "" : " to " + utostr(most)) +
                    (most == 1 ? " operand" : " operands") + ", not " +
                    Twine(operands.size()) + "; a blank ends the operands");
    return emit(0, 4);
  }
  uint32_t fields = encode(opcode, operands);
  emit(opcode.code << 24 | fields, 4);
}

//===----------------------------------------------------------------------===//
// Statements
//===----------------------------------------------------------------------===//

void Assembler::assembleData(unsigned size, Operands operands) {
  for (const Operand &operand : operands) {
    bool isDeferred = operand.future && size == 8 && !isInSpecial;
    if (isDeferred)
      fixups.push_back({operand, location, 64});
    emit(isDeferred ? 0 : getDatum(operand, 8 * size), size);
  }
}

/// Equal values other than zero are taken for constants, and share a register.
Quantity Assembler::allocateGlobal(const Operand &initial) {
  uint64_t value = getNumber(initial, 64);
  size_t index =
      value == 0 ? globals.size() : find(globals, value) - globals.begin();
  if (index == 255 - kLowestGlobal)
    error(initial.text, "there are no more global registers");
  else if (index == globals.size())
    globals.push_back(value);
  if (listing)
    listing->addGlobal(line, 254 - index, value);
  return {254 - index, /*isRegister=*/true};
}

/// Returns false if `name` is not a directive that takes one operand.
bool Assembler::obeyDirective(StringRef name, Operands operands,
                              Quantity &labelValue) {
  const Operand &operand = operands.front();
  if (name == "IS") {
    labelValue = {getKnown(operand, operand.value.isRegister ? 8 : 64),
                  operand.value.isRegister};
  } else if (name == "LOC") {
    location = getNumber(operand, 64);
  } else if (name == "GREG") {
    labelValue = allocateGlobal(operand);
  } else if (name == "LOCAL") {
    uint32_t number = getRegister(operand);
    if (listing)
      listing->addValue(line, {number, /*isRegister=*/true});
    mustBeLocal.push_back(operand);
  } else if (name == "BSPEC") {
    object.specials.push_back(
        {static_cast<uint16_t>(getNumber(operand, 16)), ""});
    isInSpecial = true;
  } else if (name == "ESPEC") {
    if (!std::exchange(isInSpecial, false))
      error(name, "there is no BSPEC to end");
  } else {
    return false;
  }
  if (operands.size() > 1)
    error(operands[1].text, name + " takes one operand");
  return true;
}

void Assembler::define(StringRef label, Symbol &symbol, Quantity value) {
  if (symbol.value && !symbol.isPredefined &&
      (symbol.value->number != value.number ||
       symbol.value->isRegister != value.isRegister))
    return error(label, "'" + label + "' is already defined, as another value");
  if (symbol.isPredefined && symbol.wasRead)
    report(SourceMgr::DK_Warning, label,
           "'" + label +
               "' is predefined, and its uses before this line have its old "
               "value");
  symbol.value = value;
  symbol.isPredefined = false;
}

void Assembler::assemble(const Statement &statement) {
  auto [label, name, field] = statement;
  bool isLocal = label.size() == 2 && isDigit(label[0]) && label[1] == 'H';
  if (!all_of(label, isSymbolCharacter) ||
      (!label.empty() && isDigit(label[0]) && !isLocal))
    return error(label, "'" + label + "' is not a valid label");
  if (name == "PREFIX") {
    if (field.empty() || isDigit(field[0]) || !all_of(field, isSymbolCharacter))
      return error(field, "a prefix must be a symbol");
    return symbols.setPrefix(field);
  }

  const Opcode *opcode = opcodes.lookup(name);
  unsigned dataSize = StringSwitch<unsigned>(name)
                          .Case("BYTE", 1)
                          .Case("WYDE", 2)
                          .Case("TETRA", 4)
                          .Case("OCTA", 8)
                          .Default(0);
  bool isInstruction = opcode || name == "SET" || name == "LDA";
  if (!isInSpecial)
    location = alignTo(location, isInstruction ? 4 : std::max(dataSize, 1U));

  Symbol *symbol = isLocal ? &symbols.openLocalLabel(label[0] - '0') : nullptr;
  Quantity labelValue = {location};
  auto operands = evaluateOperands(
      field, location, symbols,
      [&](SourceMgr::DiagKind kind, StringRef where, const Twine &message) {
        report(kind, where, message);
      });
  // Symbols are numbered as they are met, and the label after the operands.
  if (!isLocal && !label.empty())
    symbol = &symbols.getLabel(label);
  // A label that names a place is known in its own statement.
  if (operands && symbol && name != "IS" && name != "GREG")
    for (Operand &operand : *operands)
      if (operand.future == symbol)
        operand = {operand.text, labelValue};

  if (!operands) {
    // The label is still defined, so that its uses raise no further errors.
  } else if (name == "LDA") {
    assembleInstruction(name, {"LDA", opcodes["ADDU"]->code, Form::Memory},
                        *operands);
  } else if (name == "SET" && operands->size() == 2 &&
             operands->back().value.isRegister) {
    operands->emplace_back();
    assembleInstruction(name, *opcodes["OR"], *operands);
  } else if (isInstruction) {
    assembleInstruction(name, opcode ? *opcode : *opcodes["SETL"], *operands);
  } else if (dataSize != 0) {
    assembleData(dataSize, *operands);
  } else if (!obeyDirective(name, *operands, labelValue)) {
    error(name, "'" + name + "' is not an operation" +
                    (opcodes.contains(name.upper()) ? "; write it in capitals"
                     : opcodes.contains(label) ? "; a line without a label "
                                                 "must start with a blank"
                                               : ""));
  }

  if (symbol)
    define(label, *symbol, labelValue);
  if (listing && symbol && (name == "IS" || name == "LOC"))
    listing->addValue(line, labelValue);
  if (isLocal)
    symbols.closeLocalLabel(label[0] - '0', *symbol);
}

/// Takes the operands, which end at a blank or a semicolon outside quotes.
static StringRef takeOperandField(StringRef &line) {
  size_t end = 0;
  while (end < line.size() && !isSpace(line[end]) && line[end] != ';') {
    if (line[end] == '"')
      end = std::min(line.find('"', end + 1), line.size());
    else if (line[end] == '\'')
      end += 2;
    ++end;
  }
  StringRef field = line.take_front(end);
  line = line.substr(end).ltrim();
  // What starts as no operand does is a remark.
  return field.empty() || canStartOperand(field[0]) ? field
                                                    : field.take_front(0);
}

void Assembler::assembleLine(StringRef rest) {
  do {
    if (rest.empty() || !(isSpace(rest[0]) || isSymbolCharacter(rest[0])))
      return;
    Statement statement;
    statement.label = rest.take_until(isSpace);
    rest = rest.drop_front(statement.label.size()).ltrim();
    if (rest.empty() || !isSymbolCharacter(rest[0])) {
      if (!statement.label.empty())
        report(
            SourceMgr::DK_Warning, statement.label,
            "a label without an operation is ignored; write 'IS @' after it");
      return;
    }
    statement.operation = rest.take_while(isSymbolCharacter);
    rest = rest.drop_front(statement.operation.size()).ltrim();
    statement.operands = takeOperandField(rest);
    assemble(statement);
  } while (rest.consume_front(";"));
}

void Assembler::finish() {
  for (auto [operand, address, bits] : std::exchange(fixups, {})) {
    if (!operand.future->value) {
      error(operand.text, "'" + operand.text + "' is not defined");
      continue;
    }
    operand.value = *std::exchange(operand.future, nullptr)->value;
    if (bits == 64)
      patch(address, getNumber(operand, 64), 8);
    else
      patch(address, encodeTarget(operand, address, bits), 4);
  }
  for (const Operand &operand : mustBeLocal)
    if (operand.value.number >= 255 - globals.size())
      error(operand.text,
            "this register must be local, but GREGs have taken it");
  if (isInSpecial)
    error(text.take_back(0), "BSPEC has no ESPEC");

  std::optional<Quantity> main = symbols[":Main"].value;
  if (!main && errorCount == 0)
    error(text, "the program has no label 'Main'");
  object.globals.assign(globals.rbegin(), globals.rend());
  object.globals.push_back(main.value_or(Quantity()).number);
  object.symbols = symbols.getDefined();
}

std::optional<ObjectFile> Assembler::run() {
  for (StringRef sourceLine : split(text, '\n')) {
    ++line;
    assembleLine(sourceLine.rtrim('\r'));
  }
  finish();
  if (errorCount != 0)
    return std::nullopt;
  if (listing)
    *options.listing = listing->print(text, object);
  return std::move(object);
}

std::optional<ObjectFile>
prev::mmix::assemble(StringRef fileName, StringRef text,
                     const AssemblerOptions &options) {
  return Assembler(fileName, text, options).run();
}
