//===- EmitExpressions.cpp - The expressions of ±C ------------------------===//
//
// Operands are evaluated from right to left, but for those of '>' and '>='.
//
//===----------------------------------------------------------------------===//

#include "Frontend/CFamily/PMC/IRGen.h"
#include "Support/Symbols.h"
#include "dialect/Prev/Utils/RuntimeFunctions.h"

#include "mlir/IR/Matchers.h"
#include "llvm/ADT/StringSwitch.h"

using namespace mlir;
using namespace prev;
using namespace prev::pmc;

static std::optional<arith::CmpIPredicate> findComparison(const Node *node) {
  using P = arith::CmpIPredicate;
  return llvm::StringSwitch<std::optional<P>>(
             node->kind == Kind::Binary ? node->word : "")
      .Case("==", P::eq)
      .Case("!=", P::ne)
      .Case("<", P::slt)
      .Case("<=", P::sle)
      .Case(">", P::sgt)
      .Case(">=", P::sge)
      .Default(std::nullopt);
}

Value IRGen::emitValue(const Node *node) {
  At at(*this, node);
  switch (node->kind) {
  case Kind::Number:
    return getWord(*node->value);
  case Kind::String:
    return emitLiteral(node->word);
  case Kind::Name:
    return emitName(node);
  case Kind::Call:
    return emitCall(node);
  case Kind::Prefix:
    return emitPrefix(node);
  case Kind::Postfix:
    return emitStep((*node)[0], node->word, /*givesOld=*/true);
  case Kind::Binary:
    return emitBinary(node);
  case Kind::Conditional:
    return emitChoice(
        emitCondition((*node)[0]),
        [&] { return Values{emitValue((*node)[1])}; },
        [&] { return Values{emitValue((*node)[2])}; })[0];
  case Kind::Assign: {
    Value value = emitValue((*node)[1]);
    Place place = emitPlace((*node)[0]);
    if (node->word != "=")
      value = emitArithmetic(node->word.drop_back(), load(place), value);
    store(value, place);
    return value;
  }
  default:
    return load(emitPlace(node));
  }
}

Value IRGen::emitCondition(const Node *node) {
  At at(*this, node);
  if (std::optional<Predicate> predicate = findComparison(node)) {
    Value lhs = node->word.starts_with('>') ? emitValue((*node)[0]) : Value();
    Value rhs = emitValue((*node)[1]);
    return compare(*predicate, lhs ? lhs : emitValue((*node)[0]), rhs);
  }
  if (node->is(Kind::Prefix, "!")) {
    Value operand = emitCondition((*node)[0]);
    return arith::XOrIOp::create(builder, operand, getBool(true));
  }
  auto emitRight = [&] { return Values{emitCondition((*node)[1])}; };
  if (node->is(Kind::Binary, "&&"))
    return emitChoice(emitCondition((*node)[0]), emitRight,
                      [&] { return Values{getBool(false)}; })[0];
  if (node->is(Kind::Binary, "||"))
    return emitChoice(
        emitCondition((*node)[0]), [&] { return Values{getBool(true)}; },
        emitRight)[0];
  return compare(Predicate::ne, emitValue(node), 0);
}

Value IRGen::emitName(const Node *node) {
  const Symbol &symbol = getMeaning(node);
  if (symbol.role == Symbol::Constant)
    return getWord(symbol.value);
  return symbol.isVariable() ? load(emitPlace(node))
                             : emitFunctionAddress(symbol);
}

Value IRGen::emitPrefix(const Node *node) {
  StringRef op = node->word;
  if (op == "++" || op == "--")
    return emitStep((*node)[0], op, /*givesOld=*/false);
  if (op == "&")
    return emitAddress((*node)[0]);
  if (op == "*")
    return load(emitPlace(node));
  if (op == "!")
    return toWord(emitCondition(node));
  Value operand = emitValue((*node)[0]);
  if (op == "+")
    return operand;
  // A divisor such as -7 should be seen to be safe.
  if (APInt constant;
      op == "-" && matchPattern(operand, m_ConstantInt(&constant)))
    return getWord((-constant).getSExtValue());
  return op == "-" ? emitArithmetic("-", getWord(0), operand)
                   : emitArithmetic("^", operand, getWord(-1));
}

Value IRGen::emitStep(const Node *target, StringRef op, bool givesOld) {
  Place place = emitPlace(target);
  Value old = load(place);
  Value stepped = emitArithmetic(op.take_front(), old, getWord(1));
  store(stepped, place);
  return givesOld ? old : stepped;
}

Value IRGen::emitBinary(const Node *node) {
  if (findComparison(node))
    return toWord(emitCondition(node));
  auto emitRight = [&] { return Values{emitValue((*node)[1])}; };
  if (node->word == "&&")
    return emitChoice(emitCondition((*node)[0]), emitRight,
                      [&] { return Values{getWord(0)}; })[0];
  if (node->word == "||")
    return emitChoice(
        emitCondition((*node)[0]), [&] { return Values{getWord(1)}; },
        emitRight)[0];
  if (node->word == ",") {
    emitValue((*node)[0]);
    return emitValue((*node)[1]);
  }
  Value rhs = emitValue((*node)[1]);
  return emitArithmetic(node->word, emitValue((*node)[0]), rhs);
}

/// Unlike `prev.div`, which stops the program, this raises SIGFPE.
void IRGen::emitDivisionCheck(Value lhs, Value rhs) {
  auto emitFault = [&](StringRef what) {
    callHosted(kDivisionFaultSymbol, /*givesWord=*/false,
               emitConstantText("fault." + std::to_string(constantTexts.size()),
                                formatRuntimeError(builder.getLoc(), what)));
  };
  // One test finds both 0 and -1.
  Value next = arith::AddIOp::create(builder, rhs, getWord(1));
  emitIf(compare(Predicate::ule, next, 1), [&] {
    emitIf(compare(Predicate::eq, rhs, 0),
           [&] { emitFault("division by zero"); });
    emitIf(compare(Predicate::eq, lhs, INT64_MIN),
           [&] { emitFault("overflow in a division"); });
  });
}

Value IRGen::emitArithmetic(StringRef op, Value lhs, Value rhs) {
  if (op == "/" || op == "%") {
    APInt divisor;
    if (!matchPattern(rhs, m_ConstantInt(&divisor)) || divisor.isZero() ||
        divisor.isAllOnes())
      emitDivisionCheck(lhs, rhs);
  } else if (op == "<<" || op == ">>") {
    rhs = arith::AndIOp::create(builder, rhs, getWord(63));
  }
  auto name = llvm::StringSwitch<StringRef>(op)
                  .Case("+", arith::AddIOp::getOperationName())
                  .Case("-", arith::SubIOp::getOperationName())
                  .Case("*", arith::MulIOp::getOperationName())
                  .Case("/", arith::DivSIOp::getOperationName())
                  .Case("%", arith::RemSIOp::getOperationName())
                  .Case("<<", arith::ShLIOp::getOperationName())
                  .Case(">>", arith::ShRSIOp::getOperationName())
                  .Case("&", arith::AndIOp::getOperationName())
                  .Case("|", arith::OrIOp::getOperationName())
                  .Default(arith::XOrIOp::getOperationName());
  return builder
      .OpBuilder::create(builder.getLoc(), builder.getStringAttr(name),
                         {lhs, rhs}, wordType)
      ->getResult(0);
}

//===----------------------------------------------------------------------===//
// Memory
//===----------------------------------------------------------------------===//

/// A call through a variable comes here too, for the variable.
IRGen::Place IRGen::emitPlace(const Node *node) {
  if (node->kind == Kind::Prefix)
    return {emitValue((*node)[0])};
  if (node->kind == Kind::Index) {
    Value index = emitValue((*node)[1]);
    return {emitValue((*node)[0]), index};
  }

  const Symbol &symbol = getMeaning(node);
  if (symbol.role == Symbol::Local)
    return locals.at(&symbol);
  if (symbol.role == Symbol::CVariable && !symbols.lookup(symbol.name)) {
    define<DataOp>(symbol.name, builder.getStringAttr("private"), nullptr,
                   nullptr);
    isHosted = true;
  }
  return {DataAddressOp::create(builder, symbol.name)};
}

Value IRGen::emitAddress(const Node *node) {
  if (node->kind == Kind::Name && !getMeaning(node).isVariable())
    return emitFunctionAddress(getMeaning(node));
  auto [address, index] = emitPlace(node);
  if (!index)
    return address;
  return emitArithmetic("+", address,
                        emitArithmetic("*", index, getWord(kCellSize)));
}

Value IRGen::load(Place place) {
  if (place.address.getType() != wordType)
    return LoadOp::create(builder, place.address);
  return LoadWordOp::create(builder, place.address, place.index,
                            facts.isAsynchronous || facts.callsSetjmp);
}

void IRGen::store(Value value, Place place) {
  if (place.address.getType() != wordType)
    StoreOp::create(builder, value, place.address);
  else
    StoreWordOp::create(builder, value, place.address, place.index,
                        facts.isAsynchronous || facts.callsSetjmp);
}
