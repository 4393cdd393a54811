//===- MMIX.cpp - MMIX code before allocation -----------------------------===//
//
// The simulator cannot run code until it has registers, and the passes before
// that need a judge too. Here a register is any SSA value, a frame is an object
// of its own, and a function's environment is the frame of its caller.
//
//===----------------------------------------------------------------------===//

#include "Interpreter/Dialects/Models.h"
#include "Interpreter/Executor.h"
#include "Interpreter/RuntimeCalls.h"
#include "Machine/Floats.h"
#include "prev/Dialect/MMIXOps.h"

#include "llvm/ADT/StringSwitch.h"

using namespace mlir;
using namespace prev;
using namespace prev::interp;
using namespace prev::mmix;

/// A frame starts as whatever was there, which is not zero.
constexpr uint8_t kDebris = 0xA5;

static Slot getFrame(StepBuilder &builder) {
  return builder.getNamedSlot("mmix.frame");
}

static Slot getSpecial(StepBuilder &builder, SpecialRegister special) {
  return builder.getNamedSlot(stringifyEnum(special));
}

/// Returns the slots of X, Y and Z.
static SmallVector<Slot> getFields(Operation *op, StepBuilder &builder) {
  SmallVector<Slot> slots;
  for (OpFoldResult field : cast<InstructionOpInterface>(op).getFields()) {
    if (auto value = dyn_cast<Value>(field)) {
      slots.push_back(builder.getSlot(value));
      continue;
    }
    slots.push_back(
        builder.getNamedSlot("mmix.field" + std::to_string(slots.size())));
    emitWord(builder, slots.back(),
             cast<IntegerAttr>(cast<Attribute>(field)).getUInt());
  }
  return slots;
}

//===----------------------------------------------------------------------===//
// Arithmetic
//===----------------------------------------------------------------------===//

using Octa = uint64_t;
using Operator = Octa (*)(Octa y, Octa z);

static int64_t withSign(Octa octa) { return static_cast<int64_t>(octa); }

static Octa multiplyMatrices(Octa y, Octa z) {
  Octa x = 0;
  for (unsigned byte = 0; byte < 64; byte += 8)
    for (unsigned bit = 0; bit < 8; ++bit)
      if (z >> (byte + bit) & 1)
        x |= (y >> 8 * bit & 0xFF) << byte;
  return x;
}

static Operator getOperator(StringRef name) {
  return llvm::StringSwitch<Operator>(name)
      .Case("addu", [](Octa y, Octa z) { return y + z; })
      .Cases({"subu", "negu"}, [](Octa y, Octa z) { return y - z; })
      .Case("2addu", [](Octa y, Octa z) { return 2 * y + z; })
      .Case("4addu", [](Octa y, Octa z) { return 4 * y + z; })
      .Case("8addu", [](Octa y, Octa z) { return 8 * y + z; })
      .Case("16addu", [](Octa y, Octa z) { return 16 * y + z; })
      .Case("mul", [](Octa y, Octa z) { return y * z; })
      .Case("cmp",
            [](Octa y, Octa z) -> Octa {
              return withSign(y) < withSign(z) ? -1 : y != z;
            })
      .Case("cmpu", [](Octa y, Octa z) -> Octa { return y < z ? -1 : y != z; })
      .Case("slu", [](Octa y, Octa z) { return z < 64 ? y << z : 0; })
      .Case("sru", [](Octa y, Octa z) { return z < 64 ? y >> z : 0; })
      .Case("sr",
            [](Octa y, Octa z) -> Octa {
              return withSign(y) >> std::min<Octa>(z, 63);
            })
      .Case("and", [](Octa y, Octa z) { return y & z; })
      .Case("or", [](Octa y, Octa z) { return y | z; })
      .Case("xor", [](Octa y, Octa z) { return y ^ z; })
      .Case("andn", [](Octa y, Octa z) { return y & ~z; })
      .Case("orn", [](Octa y, Octa z) { return y | ~z; })
      .Case("nand", [](Octa y, Octa z) { return ~(y & z); })
      .Case("nor", [](Octa y, Octa z) { return ~(y | z); })
      .Case("nxor", [](Octa y, Octa z) { return ~(y ^ z); })
      .Case("odif", [](Octa y, Octa z) { return y > z ? y - z : 0; })
      .Case("sadd",
            [](Octa y, Octa z) -> Octa { return llvm::popcount(y & ~z); })
      .Case("mor", multiplyMatrices);
}

static void buildBinary(Operation *op, StepBuilder &builder) {
  builder.emit(
      [f = getFields(op, builder),
       operate = getOperator(op->getName().stripDialect())](Machine &m) {
        m[f[0]] = {operate(m[f[1]].bits, m[f[2]].bits)};
      });
}

static fp::Rounding getRounding(Octa field) {
  return static_cast<fp::Rounding>(field % 4);
}

template <auto Operate>
static Octa withFloats(Octa y, Octa z) {
  if constexpr (std::is_invocable_v<decltype(Operate), Octa, fp::Rounding>)
    return Operate(z, getRounding(y)).bits;
  else if constexpr (std::is_invocable_v<decltype(Operate), Octa, Octa>)
    return Operate(y, z).bits;
  else
    return Operate(y, z, fp::Rounding::Near).bits;
}

template <auto Operate>
static void buildFloat(Operation *op, StepBuilder &builder) {
  builder.emit([f = getFields(op, builder)](Machine &m) {
    m[f[0]] = {withFloats<Operate>(m[f[1]].bits, m[f[2]].bits)};
  });
}

static void buildMulu(MuluOp op, StepBuilder &builder) {
  builder.emit(
      [f = getFields(op, builder),
       high = getSpecial(builder, SpecialRegister::Himult)](Machine &m) {
        APInt y(64, m[f[1]].bits), z(64, m[f[2]].bits);
        m[high] = {llvm::APIntOps::mulhu(y, z).getZExtValue()};
        m[f[0]] = {(y * z).getZExtValue()};
      });
}

static void buildDivision(Operation *op, StepBuilder &builder) {
  builder.emit([f = getFields(op, builder), isSigned = isa<DivOp>(op),
                remainder = getSpecial(builder, SpecialRegister::Remainder)](
                   Machine &m) {
    Octa y = m[f[1]].bits, z = m[f[2]].bits;
    Octa quotient = z == 0      ? 0
                    : !isSigned ? y / z
                    : withSign(z) == -1
                        ? -y
                        : llvm::divideFloorSigned(withSign(y), withSign(z));
    m[f[0]] = {quotient};
    m[remainder] = {y - quotient * z};
  });
}

static bool holds(Condition condition, Octa value) {
  switch (condition) {
  case Condition::Negative:
    return withSign(value) < 0;
  case Condition::Zero:
    return value == 0;
  case Condition::Positive:
    return withSign(value) > 0;
  case Condition::Odd:
    return value % 2;
  default:
    return !holds(negate(condition), value);
  }
}

template <typename ConditionalOp>
static void buildConditional(ConditionalOp op, StepBuilder &builder) {
  builder.emit([f = getFields(op, builder), condition = op.getCondition(),
                first = builder.getSlot(op->getOperand(0))](Machine &m) {
    m[f[0]] = holds(condition, m[f[1]].bits)        ? m[f[2]]
              : std::is_same_v<ConditionalOp, CsOp> ? m[first]
                                                    : Word();
  });
}

static void buildConstant(ConstantOp op, StepBuilder &builder) {
  emitWord(builder, builder.getSlot(op), op.getValue());
}

static void buildGet(GetOp op, StepBuilder &builder) {
  builder.emitCopy(builder.getSlot(op), getSpecial(builder, op.getSpecial()));
}

static void buildPut(PutOp op, StepBuilder &builder) {
  builder.emitCopy(getSpecial(builder, op.getSpecial()),
                   builder.getSlot(op.getZ()));
}

//===----------------------------------------------------------------------===//
// Memory
//===----------------------------------------------------------------------===//

/// The mnemonic says it all: `ld` or `st`, the size, and `u` for unsigned.
static void buildAccess(Operation *op, StepBuilder &builder) {
  StringRef name = op->getName().stripDialect();
  size_t index = StringRef("bwt").find(name[2]);
  builder.emit([f = getFields(op, builder), loads = name.starts_with("ld"),
                size = index == StringRef::npos ? 8U : 1U << index,
                isSigned = !name.ends_with('u')](Machine &m) {
    Word address = {llvm::alignDown(m[f[1]].bits + m[f[2]].bits, size)};
    if (!loads)
      return m.store(m[f[0]], address, size, size);
    Octa bits = m.load(address, size, size).bits;
    m[f[0]] = {isSigned ? llvm::SignExtend64(bits, 8 * size) : bits};
  });
}

static void buildShortFloatAccess(Operation *op, StepBuilder &builder) {
  builder.emit(
      [f = getFields(op, builder), loads = isa<LdsfOp>(op)](Machine &m) {
        Word address = {llvm::alignDown(m[f[1]].bits + m[f[2]].bits, 4)};
        if (loads)
          m[f[0]] = {fp::widen(m.load(address, 4, 4).bits)};
        else
          m.store({fp::narrow(m[f[0]].bits).bits}, address, 4, 4);
      });
}

static uint64_t getDataSize(DataOp op) {
  return llvm::alignTo(op.getSize(), 8);
}

static LogicalResult buildData(DataOp op, StepBuilder &builder) {
  uint64_t address = *builder.getAddress(op);
  builder.emit([address, bytes = op.getBytes()](Machine &m) {
    for (auto [offset, byte] : llvm::enumerate(bytes.bytes()))
      m.store({byte}, {address + offset}, 1, 1);
  });
  for (auto [index, offset] : llvm::enumerate(op.getOffsets())) {
    Slot target = builder.createSlot();
    if (failed(emitAddress(
            builder, target,
            cast<FlatSymbolRefAttr>(op.getTargetsAttr()[index]).getValue())))
      return failure();
    builder.emit([target, place = Word{address + offset}](Machine &m) {
      m.store({m.load(place, 8, 8).bits + m[target].bits}, place, 8, 8);
    });
  }
  return success();
}

static LogicalResult buildAddress(AddressOp op, StepBuilder &builder) {
  return emitAddress(builder, builder.getSlot(op.getResult()), op.getSymbol(),
                     op.getOffset());
}

static void buildFrameAddress(Operation *op, StepBuilder &builder) {
  builder.emitCopy(builder.getSlot(op->getResult(0)),
                   isa<IncomingOp>(op) ? StepBuilder::kEnvironment
                                       : getFrame(builder));
}

//===----------------------------------------------------------------------===//
// Control
//===----------------------------------------------------------------------===//

static LogicalResult buildSubroutine(FuncOp op, StepBuilder &builder) {
  if (op.getAllocated())
    return op.emitError("code that has its registers is for the simulator; use "
                        "--target=mmix");
  builder.emit([frame = getFrame(builder), site = builder.createSite(),
                size = op.getFrameSize()](Machine &m) {
    m[frame] = m.allocateOnStack(site, size, true, Lifetime::Call);
    m.fill(m[frame], {kDebris}, size);
  });
  return buildFunction(op, builder);
}

static LogicalResult buildCall(CallOp op, StepBuilder &builder) {
  SmallVector<Slot> arguments = builder.getSlots(op.getArguments());
  Slot result = builder.getSlot(op.getResult());
  if (std::optional<StringRef> callee = op.getCallee())
    return builder.emitCall(builder.lookUp(*callee), arguments, result,
                            getFrame(builder));
  Slot address = arguments.pop_back_val();
  // A callee need not look at all of its registers.
  builder.emit([=, frame = getFrame(builder)](Machine &m) {
    if (const Routine *callee = Executor::of(m).findFunction(m[address]))
      Executor::of(m).call(
          *callee, ArrayRef(arguments).take_front(callee->parameterCount),
          result, frame);
  });
  return success();
}

static LogicalResult buildTailCall(TailCallOp op, StepBuilder &builder) {
  Slot result = builder.createSlot();
  if (failed(builder.emitCall(builder.lookUp(op.getCallee()),
                              builder.getSlots(op.getArguments()), result)))
    return failure();
  builder.emitReturn(result);
  return success();
}

static LogicalResult buildTrap(TrapOp op, StepBuilder &builder) {
  if (emitTrap(builder, op.getService(), op.getHandle(),
               builder.getSlot(op.getArgument()),
               builder.getSlot(op.getResult())))
    return success();
  return op.emitError("the interpreter has only the traps that the runtime and "
                      "the C library use");
}

static void buildTest(BranchOp op, StepBuilder &builder) {
  Label other = builder.createLabel();
  builder.emit([other, value = builder.getSlot(op.getValue()),
                condition = op.getCondition()](Machine &m) {
    if (!holds(condition, m[value].bits))
      m.jump(other);
  });
  emitEdge(builder, op, 0);
  builder.bind(other);
  emitEdge(builder, op, 1);
}

static void buildJumpTable(JumpTableOp op, StepBuilder &builder) {
  builder.emit(
      [index = builder.getSlot(op.getIndex()),
       labels = llvm::map_to_vector(op.getTargets(), [&](Block *target) {
         return builder.getLabel(target);
       })](Machine &m) {
        if (m[index].bits >= labels.size())
          return m.fault("the index of a jump is beyond its table");
        m.jump(labels[m[index].bits]);
      });
}

void interp::registerMMIXSemantics(DialectRegistry &registry) {
  registry.addExtension(+[](MLIRContext *context, MMIXDialect *) {
    attachDefinition<DataOp, buildData, getDataSize>(context);
    attachDefinition<FuncOp, buildSubroutine>(context);
    attach<buildAccess, LdbOp, LdbuOp, LdoOp, LdtOp, LdtuOp, LdwOp, LdwuOp,
           StbuOp, StcoOp, StoOp, SttuOp, StwuOp>(context);
    attach<buildAddress, AddressOp>(context);
    attach<buildBinary, Addu16Op, Addu2Op, Addu4Op, Addu8Op, AdduOp, AndnOp,
           AndOp, CmpOp, CmpuOp, MorOp, MulOp, NandOp, NeguOp, NorOp, NxorOp,
           OdifOp, OrnOp, OrOp, SaddOp, SluOp, SrOp, SruOp, SubuOp, XorOp>(
        context);
    attach<buildBranch, JmpOp>(context);
    attach<buildCall, CallOp>(context);
    attach<buildConditional<CsOp>, CsOp>(context);
    attach<buildConditional<ZsOp>, ZsOp>(context);
    attach<buildConstant, ConstantOp>(context);
    attach<buildDivision, DivOp, DivuOp>(context);
    attach<buildFloat<fp::add>, FaddOp>(context);
    attach<buildFloat<fp::compare>, FcmpOp>(context);
    attach<buildFloat<fp::divide>, FdivOp>(context);
    attach<buildFloat<fp::equal>, FeqlOp>(context);
    attach<buildFloat<fp::fromSigned>, FlotOp>(context);
    attach<buildFloat<fp::fromUnsigned>, FlotuOp>(context);
    attach<buildFloat<fp::multiply>, FmulOp>(context);
    attach<buildFloat<fp::roundToIntegral>, FintOp>(context);
    attach<buildFloat<fp::shortFromSigned>, SflotOp>(context);
    attach<buildFloat<fp::shortFromUnsigned>, SflotuOp>(context);
    attach<buildFloat<fp::squareRoot>, FsqrtOp>(context);
    attach<buildFloat<fp::subtract>, FsubOp>(context);
    attach<buildFloat<fp::toUnsigned>, FixuOp>(context);
    attach<buildFloat<fp::unordered>, FunOp>(context);
    attach<buildFrameAddress, IncomingOp, StackPointerOp>(context);
    attach<buildGet, GetOp>(context);
    attach<buildIdentity, SetOp>(context);
    attach<buildJumpTable, JumpTableOp>(context);
    attach<buildMulu, MuluOp>(context);
    attach<buildPut, PutOp>(context);
    attach<buildShortFloatAccess, LdsfOp, StsfOp>(context);
    attach<buildTailCall, TailCallOp>(context);
    attach<buildTest, BranchOp>(context);
    attach<buildTrap, TrapOp>(context);
    attach<buildUnreachable, UnreachableOp>(context);
  });
}
