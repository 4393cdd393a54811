//===- EmitMMIXAL.cpp - From the mmix dialect to assembly -----------------===//
//
// MMIXAL is assembled in one pass, so the order is data, then the global
// registers that point at it, and then code.
//
//===----------------------------------------------------------------------===//

#include "Target/MMIX/EmitMMIXAL.h"
#include "Machine/Opcodes.h"
#include "Support/Symbols.h"
#include "Target/MMIX/EmitCode.h"

#include "llvm/Support/Endian.h"

#include <map>

using namespace mlir;
using namespace prev::mmix;

/// A `GREG` line has a register's name, a symbol and a 64-bit offset.
constexpr size_t kMaxSymbolLength = 26;
/// An instruction can name three registers.
constexpr size_t kMaxRegisterNameLength = 17;
/// The heap starts after this.
constexpr uint64_t kMaxDataSize = uint64_t(1) << 60;

namespace {

class ModuleEmitter {
public:
  ModuleEmitter(ModuleOp module, const prev::SourceFile *source)
      : module(module), out(source) {}

  FailureOr<Assembly> run();

private:
  LogicalResult layOut();
  void emitData(DataOp data);
  void emitItems(StringRef directive, ArrayRef<std::string> items);
  std::string getAddressItem(StringAttr target, uint64_t addend);
  LogicalResult emitGlobalRegisters();
  std::optional<OutputBuffer> findOutputBuffer();

  ModuleOp module;
  AssemblyWriter out;
  ModuleNames names;
  /// Where the assembler stands in the data segment.
  uint64_t location = kDataSegment;
};

} // namespace

LogicalResult ModuleEmitter::layOut() {
  uint64_t size = 0;
  for (Operation &op : module.getOps()) {
    if (!isa<FuncOp, DataOp>(op))
      return op.emitError("MMIX cannot take '") << op.getName() << "'";
    // The underscore keeps clear of names such as `rA` and `Main`.
    StringAttr name = SymbolTable::getSymbolName(&op);
    names.symbols[name] = out.makeName("_" + name.getValue(), kMaxSymbolLength);

    if (auto data = dyn_cast<DataOp>(op)) {
      size = llvm::alignTo(size, std::max<uint64_t>(data.getAlignment(), 8));
      names.dataAddresses[name] = kDataSegment + size;
      size = llvm::SaturatingAdd(size, data.getSize());
      if (size > kMaxDataSize)
        return op.emitError(
            "the global variables do not fit in the data segment");
    }
  }
  return success();
}

/// An item is a number or a symbol, or one character in quotes; those join up.
void ModuleEmitter::emitItems(StringRef directive,
                              ArrayRef<std::string> items) {
  std::string line;
  for (StringRef item : items) {
    if (!line.empty() &&
        line.size() + item.size() + 3 > AssemblyWriter::kOperandsWidth)
      out.write(directive, std::exchange(line, ""));
    if (item.starts_with('"') && StringRef(line).ends_with('"')) {
      line.pop_back();
      item = item.drop_front();
    } else if (!line.empty()) {
      line += ',';
    }
    line += item;
  }
  out.write(directive, line);
}

static std::string getItem(uint64_t number) {
  if (number < 128 && llvm::isPrint(number) && number != '"')
    return {'"', static_cast<char>(number), '"'};
  return formatNumber(number);
}

/// What comes later can be named only alone, but its address is known.
std::string ModuleEmitter::getAddressItem(StringAttr target, uint64_t addend) {
  return addend == 0 ? names.symbols[target]
                     : hex(names.dataAddresses[target] + addend);
}

void ModuleEmitter::emitData(DataOp data) {
  uint64_t start = names.dataAddresses[data.getSymNameAttr()];
  if (start != location)
    out.write("LOC", "@+" + Twine(start - location));
  out.setLabel(names.symbols[data.getSymNameAttr()]);

  std::string bytes = data.getBytes().str();
  uint64_t size = llvm::alignTo(data.getSize(), 8);
  SmallVector<std::string> items;
  if (data.getOffsets().empty() &&
      !StringRef(bytes).rtrim('\0').contains('\0')) {
    for (uint8_t byte : bytes)
      items.push_back(getItem(byte));
    if (!items.empty())
      emitItems("BYTE", items);
  } else {
    bytes.resize(llvm::alignTo(bytes.size(), 8));
    auto getOcta = [&](size_t offset) {
      return llvm::support::endian::read64be(&bytes[offset]);
    };
    for (size_t offset = 0; offset < bytes.size(); offset += 8)
      items.push_back(getItem(getOcta(offset)));
    for (auto [index, offset] : llvm::enumerate(data.getOffsets()))
      items[offset / 8] = getAddressItem(
          cast<FlatSymbolRefAttr>(data.getTargetsAttr()[index]).getAttr(),
          getOcta(offset));
    emitItems("OCTA", items);
  }
  if (size > bytes.size() || bytes.empty())
    out.write("LOC", "@+" + Twine(size - bytes.size()));
  location = start + size;
}

LogicalResult ModuleEmitter::emitGlobalRegisters() {
  // By register, downward: a name for it, and its value.
  std::map<unsigned, std::pair<std::string, std::string>, std::greater<>> pool;
  for (FuncOp function : module.getOps<FuncOp>()) {
    for (Operation &op : function.getOps()) {
      if (!isa<ConstantOp, AddressOp>(op) || !isGlobal(op.getResult(0)))
        continue;
      std::pair<std::string, std::string> entry;
      if (auto address = dyn_cast<AddressOp>(op)) {
        std::string value = names.symbols[address.getSymbolAttr().getAttr()] +
                            formatOffset(address.getOffset());
        entry = {"A" + value, value};
      } else {
        std::string value = formatNumber(cast<ConstantOp>(op).getValue());
        entry = {"K" + value, value};
        llvm::replace(entry.first, '#', 'x');
        llvm::replace(entry.first, '-', 'm');
      }
      unsigned number = *getRegisterNumber(op.getResult(0).getType());
      if (number >= kStackPointer ||
          pool.try_emplace(number, entry).first->second != entry)
        return op.emitOpError(
            "is in a global register that holds something else");
    }
  }

  out.startSection(
      "Global registers: the stack pointer, addresses and constants");
  out.setLabel(names.globals[kStackPointer] = "SP");
  out.write("GREG", "0");
  for (const auto &[number, entry] : pool) {
    out.setLabel(names.globals[number] =
                     out.makeName(entry.first, kMaxRegisterNameLength));
    out.write("GREG", entry.second);
  }
  return success();
}

std::optional<OutputBuffer> ModuleEmitter::findOutputBuffer() {
  auto bytes = module.lookupSymbol<DataOp>(prev::kOutputSymbol);
  auto length = module.lookupSymbol<DataOp>(prev::kOutputLengthSymbol);
  if (!bytes || !length)
    return std::nullopt;
  return {{names.dataAddresses[bytes.getSymNameAttr()],
           names.dataAddresses[length.getSymNameAttr()], bytes.getSize()}};
}

FailureOr<Assembly> ModuleEmitter::run() {
  if (failed(layOut()))
    return failure();
  out.writeComment("MMIXAL from prev. It needs no other file.");
  out.startSection("Data");
  out.write("LOC", "Data_Segment");
  for (DataOp data : module.getOps<DataOp>())
    emitData(data);
  if (failed(emitGlobalRegisters()))
    return failure();

  out.startSection("Code");
  out.write("LOC", "#100");
  if (auto start = module.lookupSymbol<FuncOp>(prev::kStartSymbol)) {
    out.setLabel("Main");
    out.write("SETH", "SP,#4000", "the stack grows downward");
    out.write("JMP", names.symbols[start.getSymNameAttr()]);
  }
  for (FuncOp function : module.getOps<FuncOp>())
    if (failed(emitFunction(function, names, out)))
      return failure();
  Assembly assembly = out.take();
  assembly.outputBuffer = findOutputBuffer();
  return assembly;
}

FailureOr<Assembly> prev::mmix::emitMMIXAL(ModuleOp module,
                                           const SourceFile *source) {
  return ModuleEmitter(module, source).run();
}
