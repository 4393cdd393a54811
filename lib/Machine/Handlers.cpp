//===- Handlers.cpp - Decodes instructions and runs them ------------------===//
//
// A handler is `run<Step>`: it counts the instruction, lets `Step` do the work
// and name the next instruction, and jumps to that one's handler.
//
//===----------------------------------------------------------------------===//

#include "Machine/Floats.h"
#include "Machine/Processor.h"

#include "llvm/ADT/StringMap.h"

#include <cmath>
#include <functional>

using namespace llvm;
using namespace prev::mmix;

using Word = uint64_t;
using Signed = int64_t;
using Step = Instruction *(*)(Processor &, Instruction *, Word &locals);

template <Step DoStep, bool WritesX = true>
static void run(Processor &cpu, Instruction *at, Word locals, Word fuel) {
  ++at->runs;
  if (WritesX)
    locals = std::max<Word>(locals, at->localsNeeded);
  at = DoStep(cpu, at, locals);
  if (LLVM_UNLIKELY(!at || --fuel == 0)) {
    cpu.specials[RL] = locals;
    cpu.next = at;
    return;
  }
  [[clang::musttail]] return at->handler(cpu, at, locals, fuel);
}

/// Lets the compiler drop the test for an ended program.
static Instruction *notNull(Instruction *instruction) {
  __builtin_assume(instruction != nullptr);
  return instruction;
}

static Instruction *following(Instruction *at) { return notNull(at + 1); }

/// A step that is a member of the processor, which keeps rL in its own place.
template <Instruction *(Processor::*Member)(Instruction *)>
static Instruction *delegate(Processor &cpu, Instruction *at, Word &locals) {
  cpu.specials[RL] = locals;
  Instruction *next = (cpu.*Member)(at);
  locals = cpu.specials[RL];
  return next;
}

//===----------------------------------------------------------------------===//
// Arithmetic
//===----------------------------------------------------------------------===//

template <Word (*Function)(Word, Word)>
static Instruction *compute(Processor &cpu, Instruction *at, Word &) {
  cpu.registers[at->x] = Function(cpu.registers[at->y], cpu.registers[at->z]);
  return following(at);
}

template <typename Operator, bool NegateZ = false, bool NegateResult = false>
static Word apply(Word y, Word z) {
  Word result = Operator()(y, NegateZ ? ~z : z);
  return NegateResult ? ~result : result;
}

template <unsigned Factor>
static Word scaleAndAdd(Word y, Word z) {
  return Factor * y + z;
}

template <typename T>
static Word compare(Word y, Word z) {
  return (T(y) > T(z)) - (T(y) < T(z));
}

static Word shiftLeft(Word y, Word z) { return z < 64 ? y << z : 0; }
static Word shiftRightUnsigned(Word y, Word z) { return z < 64 ? y >> z : 0; }
static Word shiftRight(Word y, Word z) {
  return Signed(y) >> std::min<Word>(z, 63);
}
static Word sidewaysAdd(Word y, Word z) { return popcount(y & ~z); }

template <unsigned Bits>
static Word saturatingDifference(Word y, Word z) {
  Word result = 0;
  for (unsigned shift = 0; shift < 64; shift += Bits) {
    Word mask = maxUIntN(Bits) << shift;
    result |= (y & mask) - std::min(y & mask, z & mask);
  }
  return result;
}

template <typename Combine>
static Word multiplyMatrices(Word y, Word z) {
  Word result = 0;
  for (unsigned k = 0; k < 8; ++k)
    result = Combine()(result, ((z >> k) & 0x0101010101010101) *
                                   ((y >> (8 * k)) & 0xFF));
  return result;
}

/// `Function` returns true if the result overflowed.
template <Signed (*Function)(Signed, Signed, Signed &)>
static Instruction *computeSigned(Processor &cpu, Instruction *at, Word &) {
  Word y = cpu.registers[at->y];
  Word z = cpu.registers[at->z];
  Signed result;
  bool overflows = Function(y, z, result);
  cpu.registers[at->x] = result;
  return LLVM_UNLIKELY(overflows) ? cpu.signal(at, Processor::Overflow, y, z)
                                  : following(at);
}

static Signed shiftLeftOverflow(Signed y, Signed z, Signed &result) {
  result = shiftLeft(y, z);
  return shiftRight(result, z) != Word(y);
}

static Instruction *multiplyUnsigned(Processor &cpu, Instruction *at, Word &) {
  __uint128_t product =
      __uint128_t(cpu.registers[at->y]) * cpu.registers[at->z];
  cpu.registers[at->x] = product;
  cpu.specials[RH] = product >> 64;
  return following(at);
}

static Instruction *divide(Processor &cpu, Instruction *at, Word &) {
  Signed y = cpu.registers[at->y];
  Signed z = cpu.registers[at->z];
  if (z == 0 || (y == INT64_MIN && z == -1)) {
    cpu.registers[at->x] = z == 0 ? 0 : y;
    cpu.specials[RR] = z == 0 ? y : 0;
    return cpu.signal(at, z == 0 ? Processor::DivideCheck : Processor::Overflow,
                      y, z);
  }
  Signed quotient = divideFloorSigned(y, z);
  cpu.registers[at->x] = quotient;
  cpu.specials[RR] = Word(y) - Word(quotient) * Word(z);
  return following(at);
}

static Instruction *divideUnsigned(Processor &cpu, Instruction *at, Word &) {
  Word high = cpu.specials[RD];
  Word y = cpu.registers[at->y];
  Word z = cpu.registers[at->z];
  Word quotient = high < z ? (__uint128_t(high) << 64 | y) / z : high;
  cpu.registers[at->x] = quotient;
  cpu.specials[RR] = high < z ? y - quotient * z : y;
  return following(at);
}

static Instruction *multiplex(Processor &cpu, Instruction *at, Word &) {
  Word mask = cpu.specials[RM];
  cpu.registers[at->x] =
      (cpu.registers[at->y] & mask) | (cpu.registers[at->z] & ~mask);
  return following(at);
}

static Word second(Word, Word z) { return z; }

template <Word (*Function)(Word, Word)>
static Instruction *applyConstant(Processor &cpu, Instruction *at, Word &) {
  cpu.registers[at->x] = Function(cpu.registers[at->x], at->constant);
  return following(at);
}

//===----------------------------------------------------------------------===//
// Conditions
//===----------------------------------------------------------------------===//

/// The conditions are N, Z, P and OD, and then their negations.
template <unsigned Condition>
static bool holds(Signed value) {
  bool results[] = {value < 0, value == 0, value > 0, value % 2 != 0};
  return results[Condition % 4] != (Condition >= 4);
}

template <unsigned Condition, bool ZeroesOtherwise>
static Instruction *setIf(Processor &cpu, Instruction *at, Word &) {
  Word otherwise = ZeroesOtherwise ? 0 : cpu.registers[at->x];
  Word z = cpu.registers[at->z];
  cpu.registers[at->x] = holds<Condition>(cpu.registers[at->y]) ? z : otherwise;
  return following(at);
}

template <unsigned Condition, bool IsProbable>
static Instruction *branch(Processor &cpu, Instruction *at, Word &) {
  if (holds<Condition>(cpu.registers[at->x])) {
    if (!IsProbable)
      ++at->badGuesses;
    return notNull(at->target);
  }
  if (IsProbable)
    ++at->badGuesses;
  return following(at);
}

//===----------------------------------------------------------------------===//
// Memory
//===----------------------------------------------------------------------===//

/// Returns the host's bytes for the operand, or null after a fault.
template <typename T, bool IsWrite>
static uint8_t *locate(Processor &cpu, Instruction *at, Word locals) {
  Word address = (cpu.registers[at->y] + cpu.registers[at->z]) & -sizeof(T);
  const Memory::Translation &cached = cpu.memory.getTranslation(address);
  if (LLVM_LIKELY((IsWrite ? cached.writable : cached.readable) ==
                  address / Memory::kPageSize)) {
    __builtin_assume(cached.bytes != nullptr);
    return cached.bytes + address % Memory::kPageSize;
  }
  cpu.specials[RL] = locals;
  return cpu.access(at, address, IsWrite);
}

template <typename T, unsigned Shift = 0>
static Instruction *load(Processor &cpu, Instruction *at, Word &locals) {
  uint8_t *bytes = locate<T, false>(cpu, at, locals);
  if (!bytes)
    return nullptr;
  cpu.registers[at->x] = Word(support::endian::read<T>(bytes, endianness::big))
                         << Shift;
  return following(at);
}

/// Knuth's simulator tells a trip handler only the octa.
static Instruction *signalStore(Processor &cpu, Instruction *at,
                                unsigned events, Word value) {
  return cpu.signal(at, events,
                    (cpu.registers[at->y] + cpu.registers[at->z]) & -8, value);
}

template <typename T>
static Instruction *storeValue(Processor &cpu, Instruction *at, Word locals,
                               Word value) {
  uint8_t *bytes = locate<T, true>(cpu, at, locals);
  if (!bytes)
    return nullptr;
  support::endian::write<T>(bytes, value, endianness::big);
  if (std::is_signed_v<T> && Word(T(value)) != value)
    return signalStore(cpu, at, Processor::Overflow, value);
  return following(at);
}

template <typename T, unsigned Shift = 0>
static Instruction *store(Processor &cpu, Instruction *at, Word &locals) {
  return storeValue<T>(cpu, at, locals, cpu.registers[at->x] >> Shift);
}

static Instruction *storeConstant(Processor &cpu, Instruction *at,
                                  Word &locals) {
  return storeValue<Word>(cpu, at, locals, at->x);
}

static Instruction *compareAndSwap(Processor &cpu, Instruction *at,
                                   Word &locals) {
  uint8_t *bytes = locate<Word, true>(cpu, at, locals);
  if (!bytes)
    return nullptr;
  Word old = support::endian::read64be(bytes);
  bool matches = std::exchange(cpu.specials[RP], old) == old;
  if (matches)
    support::endian::write64be(bytes, cpu.registers[at->x]);
  cpu.registers[at->x] = matches;
  return following(at);
}

//===----------------------------------------------------------------------===//
// Floating point
//===----------------------------------------------------------------------===//

static fp::Rounding getRounding(const Processor &cpu) {
  return static_cast<fp::Rounding>(cpu.specials[RA] >> 16);
}

/// `Function` takes y and z, and perhaps the rounding mode or rE.
template <auto Function>
static Instruction *computeFloat(Processor &cpu, Instruction *at, Word &) {
  Word y = cpu.registers[at->y];
  Word z = cpu.registers[at->z];
  fp::Result result;
  if constexpr (std::is_invocable_v<decltype(Function), Word, Word>)
    result = Function(y, z);
  else if constexpr (std::is_invocable_v<decltype(Function), Word, Word, Word>)
    result = Function(y, z, cpu.specials[RE]);
  else
    result = Function(y, z, getRounding(cpu));
  cpu.registers[at->x] = result.bits;
  return result.events != 0 ? cpu.signal(at, result.events, y, z)
                            : following(at);
}

/// The host's result will do if it is a normal number, rounded to the nearest,
/// and if one more inexact result changes nothing.
template <typename Operator, auto Function>
static Instruction *computeOnHost(Processor &cpu, Instruction *at,
                                  Word &locals) {
  constexpr Word kRelevant = 3 << 16 | fp::Inexact << 8 | fp::Inexact;
  double x = Operator()(bit_cast<double>(cpu.registers[at->y]),
                        bit_cast<double>(cpu.registers[at->z]));
  if (!std::isnormal(x) || (cpu.specials[RA] & kRelevant) != fp::Inexact)
    return computeFloat<Function>(cpu, at, locals);
  cpu.registers[at->x] = bit_cast<Word>(x);
  return following(at);
}

/// Y is a rounding mode, or 0 for that of rA.
template <fp::Result (*Function)(Word, fp::Rounding)>
static Instruction *convert(Processor &cpu, Instruction *at, Word &) {
  Word y = cpu.registers[at->y];
  Word z = cpu.registers[at->z];
  if (y > 4)
    return cpu.fault(at, "there is no rounding mode " + Twine(y));
  auto [bits, events] =
      Function(z, y == 0 ? getRounding(cpu) : static_cast<fp::Rounding>(y % 4));
  cpu.registers[at->x] = bits;
  return events != 0 ? cpu.signal(at, events, y, z) : following(at);
}

static Instruction *loadShort(Processor &cpu, Instruction *at, Word &locals) {
  Instruction *next = load<uint32_t>(cpu, at, locals);
  if (next)
    cpu.registers[at->x] = fp::widen(cpu.registers[at->x]);
  return next;
}

static Instruction *storeShort(Processor &cpu, Instruction *at, Word &locals) {
  Word value = cpu.registers[at->x];
  auto [bits, events] = fp::narrow(value, getRounding(cpu));
  Instruction *next = storeValue<uint32_t>(cpu, at, locals, bits);
  return next && events != 0 ? signalStore(cpu, at, events, value) : next;
}

//===----------------------------------------------------------------------===//
// Jumps and calls
//===----------------------------------------------------------------------===//

static Instruction *jump(Processor &, Instruction *at, Word &) {
  return notNull(at->target);
}

static Instruction *go(Processor &cpu, Instruction *at, Word &) {
  Word address = cpu.registers[at->y] + cpu.registers[at->z];
  cpu.registers[at->x] = at->address + 4;
  return cpu.getInstruction(address);
}

template <bool IsRelative>
static Instruction *push(Processor &cpu, Instruction *at, Word &locals) {
  Instruction *target =
      IsRelative
          ? notNull(at->target)
          : cpu.getInstruction(cpu.registers[at->y] + cpu.registers[at->z]);
  Word hole = at->localsNeeded != 0 ? at->x : locals;
  Word ringBottom = cpu.ringBottom;
  cpu.spillDue(std::min<Word>(std::max(locals, hole + 1), 255));

  Word *registers = cpu.registers.data();
  Word top = cpu.ringTop;
  // The loops are short, and slower when they are vectorised.
#pragma clang loop vectorize(disable) unroll(disable)
  for (Word i = 0; i < hole; ++i)
    cpu.ring[(top + i) % 256] = std::exchange(registers[i], 0);
  cpu.ring[(top + hole) % 256] = hole;
  cpu.ringTop = top + hole + 1;

  if (hole < locals)
    registers[hole] = 0;
#pragma clang loop vectorize(disable) unroll(disable)
  for (Word i = hole + 1; i < locals; ++i)
    registers[i - hole - 1] = std::exchange(registers[i], 0);
  locals = hole < locals ? locals - hole - 1 : 0;

  cpu.specials[RJ] = at->address + 4;
  return ringBottom == cpu.ringBottom ? target : cpu.checkMemory(at, target);
}

static Instruction *pop(Processor &cpu, Instruction *at, Word &locals) {
  cpu.spillDue(locals);
  Word *registers = cpu.registers.data();
  Word count = std::min<Word>(at->x, locals + 1);
  Word principal = at->x != 0 && at->x <= locals ? registers[at->x - 1] : 0;

  Word top = cpu.ringTop - 1;
  if (LLVM_UNLIKELY(cpu.ringBottom == cpu.ringTop))
    cpu.refillTo(top);
  Word hole = cpu.ring[top % 256] % 256;
  top -= hole;
  if (LLVM_UNLIKELY(Signed(cpu.ringBottom - top) > 0))
    cpu.refillTo(top);
  cpu.ringTop = top;

  // The other results go above the hole, and the rest becomes marginal.
  Word newLocals = std::min(hole + count, cpu.specials[RG]);
#pragma clang loop vectorize(disable) unroll(disable)
  for (Word i = std::max(locals, newLocals); i-- > 0;)
    registers[i] = i >= newLocals ? 0
                   : i > hole     ? registers[i - hole - 1]
                   : i == hole    ? principal
                                  : cpu.ring[(top + i) % 256];
  locals = newLocals;
  return cpu.getInstruction(cpu.specials[RJ] + 4 * (at->bits & 0xFFFF));
}

//===----------------------------------------------------------------------===//
// The system
//===----------------------------------------------------------------------===//

static Instruction *doNothing(Processor &, Instruction *at, Word &) {
  return following(at);
}

static Instruction *getPlain(Processor &cpu, Instruction *at, Word &) {
  cpu.registers[at->x] = cpu.specials[at->bits & 0xFF];
  return following(at);
}

static Instruction *putPlain(Processor &cpu, Instruction *at, Word &) {
  cpu.specials[at->x] = cpu.registers[at->z];
  return following(at);
}

static Instruction *trip(Processor &cpu, Instruction *at, Word &) {
  return cpu.trip(at, 0, cpu.registers[at->y], cpu.registers[at->z]);
}

static Instruction *refuse(Processor &cpu, Instruction *at, Word &) {
  return cpu.fault(at, disassemble(at->bits, at->address) +
                           " is not allowed in a user's program");
}

static Instruction *refuseAddress(Processor &cpu, Instruction *at, Word &) {
  return cpu.fault(at, "only the text segment can hold code");
}

static void decode(Processor &cpu, Instruction &instruction, uint32_t bits);

/// Delivers the result, and the events, that a trip handler left for `RESUME`.
static Instruction *setResumed(Processor &cpu, Instruction *at, Word &) {
  auto original = static_cast<uint32_t>(cpu.specials[RX]);
  cpu.registers[at->x] = cpu.specials[RZ];
  Instruction *next =
      cpu.signal(at, (cpu.specials[RX] >> 40) & 0xFF, cpu.specials[RZ], 0);
  // Another trip shows its handler the same instruction.
  if (next != following(at))
    cpu.specials[RX] = Word(1) << 63 | original;
  return next;
}

/// Branches, loads, stores and the row from `JMP` on need their own operands.
static bool takesOtherOperands(const Opcode &opcode) {
  return opcode.name == "TRAP" ||
         is_contained({Form::Arithmetic, Form::Negate, Form::Float, Form::Round,
                       Form::Wyde},
                      opcode.form);
}

/// Runs `SETH` or one of its kin on y and z, in place of $X and the constant.
static Instruction *computeWyde(Processor &cpu, Instruction *at, Word &) {
  Word y = cpu.registers[at->y];
  Word z = cpu.registers[at->z];
  Word results[] = {z, y + z, y | z, y & ~z};
  cpu.registers[at->x] = results[(at->bits >> 26) % 4];
  return following(at);
}

/// The top byte of rX says how to go on: with the instruction in rX (0), with
/// it on the operands rY and rZ (1), or with its result in rZ (2).
static Instruction *resume(Processor &cpu, Instruction *at, Word &locals) {
  Word way = cpu.specials[RX] >> 56;
  auto bits = static_cast<uint32_t>(cpu.specials[RX]);
  if ((at->bits & 0xFFFFFF) != 0)
    return cpu.fault(at, "only the operating system may resume a trap");
  if (way >= 0x80)
    return cpu.getInstruction(cpu.specials[RW]);
  const Opcode &opcode = getOpcode(bits >> 24);
  if (way > 2 || opcode.name == "RESUME" ||
      (way == 1 && !takesOtherOperands(opcode)))
    return cpu.fault(at, "rX does not hold what RESUME can run");
  if (Word x = (bits >> 16) & 0xFF;
      way != 0 && x >= locals && x < cpu.specials[RG])
    return cpu.fault(at,
                     "RESUME cannot give a result to the marginal register $" +
                         Twine(x));

  auto &[inserted, link] = cpu.inserted;
  cpu.retire(inserted);
  link.address = cpu.specials[RW];
  inserted.address = link.address - 4;
  constexpr uint32_t kOrImmediate = 0xC1000000;
  decode(cpu, inserted, way == 2 ? kOrImmediate | (bits & 0xFF0000) : bits);
  if (way == 1) {
    cpu.registers[inserted.y = Processor::ResumedY] = cpu.specials[RY];
    cpu.registers[inserted.z = Processor::ResumedZ] = cpu.specials[RZ];
    if (opcode.form == Form::Wyde)
      inserted.handler = run<computeWyde>;
  } else if (way == 2) {
    inserted.handler = run<setResumed>;
  }
  return &inserted;
}

//===----------------------------------------------------------------------===//
// Decoding
//===----------------------------------------------------------------------===//

template <Word (*Function)(Word, Word)>
constexpr Handler kCompute = run<compute<Function>>;

/// For an instruction that does not write $X.
template <Step DoStep>
constexpr Handler kKeepX = run<DoStep, false>;

template <unsigned... Condition>
static void addConditionals(StringMap<Handler> &handlers,
                            std::integer_sequence<unsigned, Condition...>) {
  const std::string names[] = {"N", "Z", "P", "OD", "NN", "NZ", "NP", "EV"};
  (handlers.insert({{"B" + names[Condition], kKeepX<branch<Condition, false>>},
                    {"PB" + names[Condition], kKeepX<branch<Condition, true>>},
                    {"CS" + names[Condition], run<setIf<Condition, false>>},
                    {"ZS" + names[Condition], run<setIf<Condition, true>>}}),
   ...);
}

static StringMap<Handler> listHandlers() {
  using Add = std::plus<Word>;
  using And = std::bit_and<Word>;
  using Or = std::bit_or<Word>;
  using Xor = std::bit_xor<Word>;
  StringMap<Handler> handlers = {
      {"ADD", run<computeSigned<AddOverflow<Signed>>>},
      {"SUB", run<computeSigned<SubOverflow<Signed>>>},
      {"NEG", run<computeSigned<SubOverflow<Signed>>>},
      {"MUL", run<computeSigned<MulOverflow<Signed>>>},
      {"SL", run<computeSigned<shiftLeftOverflow>>},
      {"MULU", run<multiplyUnsigned>},
      {"DIV", run<divide>},
      {"DIVU", run<divideUnsigned>},
      {"ADDU", kCompute<apply<Add>>},
      {"SUBU", kCompute<apply<std::minus<Word>>>},
      {"NEGU", kCompute<apply<std::minus<Word>>>},
      {"2ADDU", kCompute<scaleAndAdd<2>>},
      {"4ADDU", kCompute<scaleAndAdd<4>>},
      {"8ADDU", kCompute<scaleAndAdd<8>>},
      {"16ADDU", kCompute<scaleAndAdd<16>>},
      {"CMP", kCompute<compare<Signed>>},
      {"CMPU", kCompute<compare<Word>>},
      {"SLU", kCompute<shiftLeft>},
      {"SR", kCompute<shiftRight>},
      {"SRU", kCompute<shiftRightUnsigned>},
      {"AND", kCompute<apply<And>>},
      {"ANDN", kCompute<apply<And, true>>},
      {"NAND", kCompute<apply<And, false, true>>},
      {"OR", kCompute<apply<Or>>},
      {"ORN", kCompute<apply<Or, true>>},
      {"NOR", kCompute<apply<Or, false, true>>},
      {"XOR", kCompute<apply<Xor>>},
      {"NXOR", kCompute<apply<Xor, true>>},
      {"BDIF", kCompute<saturatingDifference<8>>},
      {"WDIF", kCompute<saturatingDifference<16>>},
      {"TDIF", kCompute<saturatingDifference<32>>},
      {"ODIF", kCompute<saturatingDifference<64>>},
      {"SADD", kCompute<sidewaysAdd>},
      {"MOR", kCompute<multiplyMatrices<Or>>},
      {"MXOR", kCompute<multiplyMatrices<Xor>>},
      {"MUX", run<multiplex>},
      {"LDB", run<load<int8_t>>},
      {"LDBU", run<load<uint8_t>>},
      {"LDW", run<load<int16_t>>},
      {"LDWU", run<load<uint16_t>>},
      {"LDT", run<load<int32_t>>},
      {"LDTU", run<load<uint32_t>>},
      {"LDHT", run<load<uint32_t, 32>>},
      {"STB", kKeepX<store<int8_t>>},
      {"STBU", kKeepX<store<uint8_t>>},
      {"STW", kKeepX<store<int16_t>>},
      {"STWU", kKeepX<store<uint16_t>>},
      {"STT", kKeepX<store<int32_t>>},
      {"STTU", kKeepX<store<uint32_t>>},
      {"STHT", kKeepX<store<uint32_t, 32>>},
      {"STCO", kKeepX<storeConstant>},
      {"CSWAP", run<compareAndSwap>},
      {"FADD", run<computeOnHost<std::plus<>, fp::add>>},
      {"FSUB", run<computeOnHost<std::minus<>, fp::subtract>>},
      {"FMUL", run<computeOnHost<std::multiplies<>, fp::multiply>>},
      {"FDIV", run<computeOnHost<std::divides<>, fp::divide>>},
      {"FREM", run<computeFloat<fp::remainder>>},
      {"FCMP", run<computeFloat<fp::compare>>},
      {"FEQL", run<computeFloat<fp::equal>>},
      {"FUN", run<computeFloat<fp::unordered>>},
      {"FCMPE", run<computeFloat<fp::compareWithin>>},
      {"FEQLE", run<computeFloat<fp::equalWithin>>},
      {"FUNE", run<computeFloat<fp::unorderedWithin>>},
      {"FSQRT", run<convert<fp::squareRoot>>},
      {"FINT", run<convert<fp::roundToIntegral>>},
      {"FIX", run<convert<fp::toSigned>>},
      {"FIXU", run<convert<fp::toUnsigned>>},
      {"FLOT", run<convert<fp::fromSigned>>},
      {"FLOTU", run<convert<fp::fromUnsigned>>},
      {"SFLOT", run<convert<fp::shortFromSigned>>},
      {"SFLOTU", run<convert<fp::shortFromUnsigned>>},
      {"LDSF", run<loadShort>},
      {"STSF", kKeepX<storeShort>},
      {"JMP", kKeepX<jump>},
      {"GO", run<go>},
      {"GETA", run<applyConstant<second>>},
      {"PUSHJ", run<push<true>>},
      {"PUSHGO", run<push<false>>},
      {"POP", kKeepX<pop>},
      {"GET", run<delegate<&Processor::get>>},
      {"PUT", kKeepX<delegate<&Processor::put>>},
      {"SAVE", kKeepX<delegate<&Processor::save>>},
      {"UNSAVE", kKeepX<delegate<&Processor::unsave>>},
      {"TRAP", kKeepX<delegate<&Processor::trap>>},
      {"TRIP", kKeepX<trip>},
      {"RESUME", kKeepX<resume>}};

  addConditionals(handlers, std::make_integer_sequence<unsigned, 8>());
  for (StringRef name : {"LDO", "LDOU", "LDUNC"})
    handlers[name] = run<load<Word>>;
  for (StringRef name : {"STO", "STOU", "STUNC"})
    handlers[name] = kKeepX<store<Word>>;
  for (StringRef name :
       {"PRELD", "PREGO", "PREST", "SYNC", "SYNCD", "SYNCID", "SWYM"})
    handlers[name] = kKeepX<doNothing>;
  for (std::string wyde : {"H", "MH", "ML", "L"}) {
    handlers["SET" + wyde] = run<applyConstant<second>>;
    handlers["INC" + wyde] = run<applyConstant<apply<Add>>>;
    handlers["OR" + wyde] = run<applyConstant<apply<Or>>>;
    handlers["ANDN" + wyde] = run<applyConstant<apply<And, true>>>;
  }
  return handlers;
}

static Handler chooseHandler(const Opcode &opcode, uint32_t bits) {
  // rB to rBB only hold values, and calls use rJ all the time.
  if (opcode.form == Form::Get && (bits & 0xFFFF) <= RBB)
    return run<getPlain>;
  if (opcode.form == Form::Put && (bits & 0xF8FF00) == 0)
    return kKeepX<putPlain>;
  if (opcode.name == "SYNC" && (bits & 0xFFFFFF) > 3)
    return kKeepX<refuse>;

  static const StringMap<Handler> kHandlers = listHandlers();
  Handler handler = kHandlers.lookup(opcode.name);
  return handler ? handler : kKeepX<refuse>;
}

static void decode(Processor &cpu, Instruction &instruction, uint32_t bits) {
  const Opcode &opcode = getOpcode(bits >> 24);
  instruction.handler = chooseHandler(opcode, bits);
  instruction.bits = bits;
  instruction.x = bits >> 16;
  instruction.y = (bits >> 8) & 0xFF;
  instruction.z = bits & 0xFF;
  instruction.localsNeeded =
      instruction.x < cpu.specials[RG] ? instruction.x + 1 : 0;
  if (opcode.code != bits >> 24)
    instruction.z += Processor::FirstImmediate;
  if (opcode.form == Form::Negate || opcode.form == Form::Round)
    instruction.y += Processor::FirstImmediate;

  if (opcode.form == Form::Wyde)
    instruction.constant = Word(bits & 0xFFFF) << (48 - 16 * (opcode.code % 4));
  else if (opcode.name == "GETA")
    instruction.constant = getRelativeTarget(bits, instruction.address);
  else if (is_contained({Form::Relative, Form::PushJump, Form::Jump},
                        opcode.form))
    instruction.target =
        cpu.getInstruction(getRelativeTarget(bits, instruction.address));
}

void prev::mmix::decodeAndRun(Processor &cpu, Instruction *at, Word locals,
                              Word fuel) {
  decode(cpu, *at, cpu.memory.read<uint32_t>(at->address));
  if (at->address >= kDataSegment)
    at->handler = kKeepX<refuseAddress>;
  if (!cpu.checkMemory(at, at)) {
    cpu.next = nullptr;
    return;
  }
  [[clang::musttail]] return at->handler(cpu, at, locals, fuel);
}

void prev::mmix::followLink(Processor &cpu, Instruction *link, Word locals,
                            Word fuel) {
  Instruction *at = cpu.getInstruction(link->address);
  [[clang::musttail]] return at->handler(cpu, at, locals, fuel);
}
