//===- Syntax.cpp - Values with their registers, as text ------------------===//

#include "Syntax.h"
#include "prev/Dialect/MMIXOps.h"

#include "mlir/IR/Builders.h"

using namespace mlir;
using namespace prev;
using namespace prev::mmix;

/// Parses a place if `isWritten`; one that is not is yet to be chosen.
static ParseResult parsePlace(OpAsmParser &parser, bool isWritten, Type &type) {
  type = RegisterType::getVirtual(parser.getContext());
  if (!isWritten)
    return success();

  SMLoc loc = parser.getCurrentLocation();
  StringRef word;
  if (parser.parseKeyword(&word))
    return failure();
  uint64_t number = 0;
  bool hasNumber = !word.drop_front().getAsInteger(10, number);
  if (hasNumber && word.front() == 'r' && number <= kScratchRegister)
    type = RegisterType::get(parser.getContext(), number);
  else if (hasNumber && word.front() == 's')
    type = SlotType::get(parser.getContext(), number);
  else
    return parser.emitError(loc, "expected a register from r0 to r255, or a "
                                 "slot such as s16");
  return success();
}

static void printPlace(OpAsmPrinter &printer, StringRef lead, Type type) {
  if (auto slot = dyn_cast<SlotType>(type))
    printer << lead << 's' << slot.getOffset();
  else if (std::optional<unsigned> number = getRegisterNumber(type))
    printer << lead << 'r' << *number;
}

ParseResult mmix::parseUse(OpAsmParser &parser, ParsedValue &value,
                           Type &type) {
  if (parser.parseOperand(value))
    return failure();
  return parsePlace(parser, succeeded(parser.parseOptionalColon()), type);
}

void mmix::printUse(OpAsmPrinter &printer, Operation *, Value value,
                    Type type) {
  printer << value;
  printPlace(printer, ":", type);
}

OptionalParseResult mmix::parseOptionalUse(OpAsmParser &parser,
                                           std::optional<ParsedValue> &value,
                                           Type &type) {
  ParsedValue parsed;
  OptionalParseResult result = parser.parseOptionalOperand(parsed);
  if (!result.has_value() || failed(*result))
    return result;
  value = parsed;
  return parsePlace(parser, succeeded(parser.parseOptionalColon()), type);
}

ParseResult mmix::parseUses(OpAsmParser &parser,
                            SmallVectorImpl<ParsedValue> &values,
                            SmallVectorImpl<Type> &types) {
  std::optional<ParsedValue> first;
  Type type;
  OptionalParseResult result = parseOptionalUse(parser, first, type);
  if (!result.has_value() || failed(*result))
    return success(!result.has_value());
  values.push_back(*first);
  types.push_back(type);
  while (succeeded(parser.parseOptionalComma()))
    if (parseUse(parser, values.emplace_back(), types.emplace_back()))
      return failure();
  return success();
}

void mmix::printUses(OpAsmPrinter &printer, Operation *op, ValueRange values,
                     TypeRange) {
  llvm::interleaveComma(values, printer, [&](Value value) {
    printUse(printer, op, value, value.getType());
  });
}

ParseResult mmix::parseZ(OpAsmParser &parser, std::optional<ParsedValue> &value,
                         Type &type, IntegerAttr &immediate) {
  OptionalParseResult use = parseOptionalUse(parser, value, type);
  if (use.has_value())
    return *use;
  return parser.parseAttribute(
      immediate, parser.getBuilder().getIntegerType(8, /*isSigned=*/false));
}

void mmix::printZ(OpAsmPrinter &printer, Operation *op, Value value, Type type,
                  IntegerAttr immediate) {
  if (value)
    printUse(printer, op, value, type);
  else
    printer << immediate.getUInt();
}

ParseResult mmix::parseDefinition(OpAsmParser &parser, Type &type) {
  return parsePlace(parser, succeeded(parser.parseOptionalArrow()), type);
}

void mmix::printDefinition(OpAsmPrinter &printer, Operation *, Type type) {
  printPlace(printer, " -> ", type);
}
