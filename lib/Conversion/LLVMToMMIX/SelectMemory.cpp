//===- SelectMemory.cpp - Addresses, loads and stores ---------------------===//

#include "Conversion/LLVMToMMIX/FunctionSelector.h"
#include "Support/Symbols.h"

#include "mlir/IR/Matchers.h"
#include "llvm/ADT/TypeSwitch.h"

using namespace mlir;
using namespace prev::mmix;

/// How many loads or stores may take the place of a call to the runtime.
constexpr uint64_t kMaxInlineAccesses = 32;

/// Returns true if nothing needs `pointer` in a register of its own. Folding
/// any other would keep its operands alive beside it.
static bool isOnlyAddress(Value pointer) {
  return llvm::all_of(pointer.getUsers(), [&](Operation *user) {
    if (auto store = dyn_cast<LLVM::StoreOp>(user))
      return store.getValue() != pointer;
    return isa<LLVM::LoadOp, LLVM::GEPOp, LLVM::MemsetOp, LLVM::MemcpyOp,
               LLVM::LifetimeStartOp, LLVM::LifetimeEndOp>(user);
  });
}

static bool isOnlyAccessed(Value pointer) {
  return isOnlyAddress(pointer) &&
         llvm::all_of(pointer.getUsers(),
                      llvm::IsaPred<LLVM::LoadOp, LLVM::StoreOp>);
}

FunctionSelector::Address FunctionSelector::getAddress(Value pointer) {
  Value value = get(pointer);
  auto sum = value.getDefiningOp<AdduOp>();
  auto below = value.getDefiningOp<SubuOp>();
  auto [folds, isNew] = foldsIntoAccesses.try_emplace(pointer);
  if (isNew)
    folds->second = (sum && isGlobal(sum.getY())) ||
                    ((sum || below) && isOnlyAddress(pointer));
  if (folds->second && sum)
    return {sum.getY(), b.getZ(sum)};
  // A negative offset is no immediate, but can be in a global register.
  if (folds->second && below)
    if (std::optional<uint64_t> distance = b.getConstant(b.getZ(below)))
      return {below.getY(), b.constant(-*distance)};
  return {value, b.constant(0)};
}

FunctionSelector::Address FunctionSelector::advance(Address address,
                                                    uint64_t offset) {
  if (offset == 0)
    return address;
  if (b.getConstant(address.offset))
    return {address.base, b.add(address.offset, offset)};
  return {b.add(address.base, address.offset), b.constant(offset)};
}

/// Adds the constant part last, where a load or a store can take it over.
Value FunctionSelector::select(LLVM::GEPOp op) {
  auto [base, baseOffset] = getAddress(op.getBase());
  uint64_t offset = b.getConstant(baseOffset).value_or(0);
  if (!b.getConstant(baseOffset))
    base = get(op.getBase());

  SmallVector<std::pair<Value, uint64_t>> terms;
  Type type = LLVM::LLVMArrayType::get(op.getElemType(), 0);
  for (auto index : op.getIndices()) {
    if (auto number = dyn_cast<IntegerAttr>(index)) {
      auto [element, distance] = getElement(type, number.getInt());
      type = element;
      offset += distance;
      continue;
    }
    auto variable = cast<Value>(index);
    Value count =
        getBits(variable.getType()) > 64 ? get(variable) : getSigned(variable);
    type = getElement(type, 0).first;
    if (std::optional<int64_t> number = b.getConstant(count)) {
      offset += *number * getSize(type);
      continue;
    }
    // In `a[i + 1]`, the 1 joins the offset.
    auto sum = count.getDefiningOp<AdduOp>();
    if (sum && sum.getImm() &&
        llvm::isUInt<8>(offset + *sum.getImm() * getSize(type)) &&
        llvm::all_of(variable.getUsers(), llvm::IsaPred<LLVM::GEPOp>)) {
      offset += *sum.getImm() * getSize(type);
      count = sum.getY();
    }
    terms.emplace_back(count, getSize(type));
  }

  // The address of a global takes any offset for nothing.
  bool isFixed = base.getDefiningOp<AddressOp>();
  // An access adds two registers, so arrays can share one scaled index.
  if (terms.size() == 1 && (isFixed || offset == 0) && isOnlyAccessed(op)) {
    Value &scaled = scaledIndices[terms.front()];
    if (!scaled)
      scaled =
          b.multiply(terms.front().first, b.constant(terms.front().second));
    terms.front() = {scaled, 1};
  }
  bool endsInBytes = !terms.empty() && terms.back().second == 1;
  if (isFixed && (endsInBytes || !llvm::isUInt<8>(offset)))
    base = b.add(base, std::exchange(offset, 0));
  for (auto [count, size] : terms)
    base = b.scaleAndAdd(count, size, base);
  return b.add(base, offset);
}

/// MMIX ignores the low bits of an address, so what may be misaligned, or has
/// an odd size, goes in pieces. The first is the most significant.
static unsigned getFirstPiece(unsigned size, uint64_t alignment) {
  return std::min<uint64_t>(llvm::bit_floor(size), alignment);
}

Value FunctionSelector::load(Address address, unsigned size,
                             uint64_t alignment) {
  auto [y, z] = address;
  // The octa lies in the two aligned ones that hold its first and last bytes.
  if (size == 8 && alignment < 4) {
    Value first = b.add(y, z);
    Value skipped = b.bitAnd(b.shiftLeft(first, 3), b.constant(56));
    Value high = b.emit<SluOp>(b.emit<LdoOp>(first, 0), skipped);
    Value low = b.emit<LdoOp>(first, 7);
    return b.emit<OrOp>(
        high, b.emit<SruOp>(low, b.subtract(b.constant(64), skipped)));
  }
  unsigned piece = getFirstPiece(size, alignment);
  Value value = piece == 8   ? b.emit<LdoOp>(y, z)
                : piece == 4 ? b.emit<LdtuOp>(y, z)
                : piece == 2 ? b.emit<LdwuOp>(y, z)
                             : b.emit<LdbuOp>(y, z);
  if (piece == size)
    return value;
  Value rest = load(advance(address, piece), size - piece, piece);
  return b.emit<OrOp>(b.shiftLeft(value, 8 * (size - piece)), rest);
}

void FunctionSelector::store(Value value, Address address, unsigned size,
                             uint64_t alignment) {
  auto [y, z] = address;
  unsigned piece = getFirstPiece(size, alignment);
  Value first = b.shiftRight(value, 8 * (size - piece));
  std::optional<int64_t> number = b.getConstant(first);
  if (piece == 8 && number && llvm::isUInt<8>(*number))
    b.emitWithZ<StcoOp>(z, b.getByte(*number), y);
  else if (piece == 8)
    b.emitWithZ<StoOp>(z, first, y);
  else if (piece == 4)
    b.emitWithZ<SttuOp>(z, first, y);
  else if (piece == 2)
    b.emitWithZ<StwuOp>(z, first, y);
  else
    b.emitWithZ<StbuOp>(z, first, y);
  if (piece < size)
    store(value, advance(address, piece), size - piece, piece);
}

/// Returns what is known of the alignment of an intrinsic's pointer.
static uint64_t getPointerAlignment(Operation *op, unsigned operand) {
  if (op->getOperand(operand).getDefiningOp<LLVM::AllocaOp>())
    return 8;
  ArrayAttr attributes =
      cast<ArgAndResultAttrsOpInterface>(op).getArgAttrsAttr();
  if (!attributes || operand >= attributes.size())
    return 1;
  auto alignment =
      cast<DictionaryAttr>(attributes[operand])
          .getAs<IntegerAttr>(LLVM::LLVMDialect::getAlignAttrName());
  return alignment ? std::clamp<uint64_t>(alignment.getInt(), 1, 8) : 1;
}

void FunctionSelector::select(LLVM::MemsetOp op) {
  Value length = get(op.getLen());
  Value byte = get(op.getVal());
  uint64_t alignment = getPointerAlignment(op, 0);
  std::optional<uint64_t> size = b.getConstant(length);
  if (!size || *size > kMaxInlineAccesses * alignment) {
    emitCall(prev::kMemsetSymbol, {get(op.getDst()), byte, length});
    return;
  }
  Value pattern = b.multiply(byte, b.constant(0x0101010101010101));
  Address target = getAddress(op.getDst());
  for (uint64_t offset = 0; offset < *size; offset += 8)
    store(pattern, advance(target, offset),
          std::min<uint64_t>(*size - offset, 8), alignment);
}

void FunctionSelector::selectCopy(Operation *op, bool mayOverlap) {
  uint64_t alignment =
      std::min(getPointerAlignment(op, 0), getPointerAlignment(op, 1));
  std::optional<uint64_t> size = b.getConstant(get(op->getOperand(2)));
  if (mayOverlap || !size || *size > kMaxInlineAccesses / 2 * alignment) {
    emitCall(prev::kMemmoveSymbol,
             ArrayRef(getWordsOf(op->getOperands())).take_front(3));
    return;
  }
  Address to = getAddress(op->getOperand(0));
  Address from = getAddress(op->getOperand(1));
  for (uint64_t offset = 0; offset < *size; offset += alignment) {
    unsigned piece = std::min(*size - offset, alignment);
    Value value = load(advance(from, offset), piece, alignment);
    store(value, advance(to, offset), piece, alignment);
  }
}

template <typename AccessOp>
static uint64_t getWordAlignment(AccessOp op, Type type, const Word &word) {
  return llvm::MinAlign(op.getAlignment().value_or(getAlignment(type)),
                        word.offset);
}

bool FunctionSelector::selectMemory(Operation *op) {
  bool isKnown = true;
  llvm::TypeSwitch<Operation *>(op)
      .Case([&](LLVM::AllocaOp slot) {
        uint64_t alignment =
            std::max<uint64_t>(slot.getAlignment().value_or(8), 8);
        Value address =
            b.add(b.getStackPointer(), frameOffsets[op] + alignment - 8);
        define(op, alignment == 8 ? address
                                  : b.emit<AndnOp>(address, alignment - 1));
      })
      .Case([&](LLVM::GEPOp gep) { define(op, select(gep)); })
      .Case([&](LLVM::LoadOp access) {
        Address address = getAddress(access.getAddr());
        Words loaded;
        for (Word word : getWords(access.getType()))
          loaded.push_back(
              load(advance(address, word.offset), word.size,
                   getWordAlignment(access, access.getType(), word)));
        define(access.getResult(), loaded);
      })
      .Case([&](LLVM::StoreOp access) {
        Value value = access.getValue();
        Type type = value.getType();
        // A narrow store drops the upper bits by itself.
        if (auto narrowing = value.getDefiningOp<LLVM::TruncOp>();
            narrowing && getBits(type) % 8 == 0)
          value = narrowing.getArg();
        Address address = getAddress(access.getAddr());
        for (auto [stored, word] : llvm::zip(getWordsOf(value), getWords(type)))
          store(stored, advance(address, word.offset), word.size,
                getWordAlignment(access, type, word));
      })
      .Case([&](LLVM::MemsetOp fill) { select(fill); })
      .Case([&](LLVM::MemcpyOp) { selectCopy(op, /*mayOverlap=*/false); })
      .Case([&](LLVM::MemmoveOp) { selectCopy(op, /*mayOverlap=*/true); })
      .Default([&](Operation *) { isKnown = false; });
  return isKnown;
}
