//===- FunctionOps.cpp - Nested functions ---------------------------------===//

#include "CustomDirectives.h"
#include "prev/Dialect/PrevOps.h"

#include "mlir/IR/Builders.h"
#include "mlir/Interfaces/FunctionInterfaces.h"

using namespace mlir;
using namespace prev;

ParseResult prev::parseScopedName(OpAsmParser &parser, StringAttr &name) {
  return parser.parseSymbolName(name);
}

void prev::printScopedName(OpAsmPrinter &printer, Operation *,
                           StringAttr name) {
  printer.printSymbolName(name);
}

Value prev::lookThroughCaptures(Value value) {
  while (auto argument = dyn_cast<BlockArgument>(value)) {
    auto function = dyn_cast<FuncOp>(argument.getOwner()->getParentOp());
    if (!function || argument.getArgNumber() < function.getParameters().size())
      break;
    value = function.getCaptures()[argument.getArgNumber() -
                                   function.getParameters().size()];
  }
  return value;
}

/// Returns the first function of this name that `scope` declares.
static FuncOp findFunction(Block &scope, StringAttr name) {
  for (FuncOp function : scope.getOps<FuncOp>())
    if (function.getNameAttr() == name)
      return function;
  return nullptr;
}

//===----------------------------------------------------------------------===//
// FuncOp
//===----------------------------------------------------------------------===//

/// Names each capture after the variable that it stands for.
void FuncOp::getAsmBlockArgumentNames(Region &, OpAsmSetValueNameFn setName) {
  for (BlockArgument capture : getCaptureArguments())
    if (auto var = lookThroughCaptures(capture).getDefiningOp<VarOp>())
      setName(capture, var.getName());
}

ParseResult FuncOp::parse(OpAsmParser &parser, OperationState &state) {
  auto &properties = state.getOrAddProperties<Properties>();
  SmallVector<OpAsmParser::Argument> arguments;
  SmallVector<Type> results;
  if (parseScopedName(parser, properties.name) ||
      parser.parseArgumentList(arguments, OpAsmParser::Delimiter::Paren,
                               /*allowType=*/true) ||
      parser.parseOptionalArrowTypeList(results))
    return failure();
  auto inputs = llvm::map_to_vector(
      arguments, [](const auto &argument) { return argument.type; });
  properties.function_type =
      TypeAttr::get(parser.getBuilder().getFunctionType(inputs, results));

  auto parseCapture = [&]() -> ParseResult {
    OpAsmParser::Argument &inner = arguments.emplace_back();
    OpAsmParser::UnresolvedOperand outer;
    return failure(parser.parseArgument(inner) || parser.parseEqual() ||
                   parser.parseOperand(outer) || parser.parseColon() ||
                   parsePointee(parser, inner.type) ||
                   parser.resolveOperand(outer, inner.type, state.operands));
  };
  if (succeeded(parser.parseOptionalKeyword("captures")) &&
      parser.parseCommaSeparatedList(OpAsmParser::Delimiter::Paren,
                                     parseCapture))
    return failure();

  return failure(parser.parseOptionalAttrDictWithKeyword(state.attributes) ||
                 parser.parseRegion(*state.addRegion(), arguments,
                                    /*enableNameShadowing=*/true));
}

void FuncOp::print(OpAsmPrinter &printer) {
  printer << ' ';
  printScopedName(printer, *this, getNameAttr());
  printer << '(';
  llvm::interleaveComma(getParameters(), printer, [&](BlockArgument parameter) {
    printer.printRegionArgument(parameter);
  });
  printer << ')';
  printer.printOptionalArrowTypeList(getFunctionType().getResults());

  if (!getCaptures().empty()) {
    printer << " captures(";
    llvm::interleaveComma(
        llvm::zip(getCaptureArguments(), getCaptures()), printer,
        [&](auto capture) {
          auto [inner, outer] = capture;
          printer.printRegionArgument(inner, {}, /*omitType=*/true);
          printer << " = " << outer << " : " << getPointee(outer.getType());
        });
    printer << ')';
  }

  printer.printOptionalAttrDictWithKeyword(
      (*this)->getAttrs(), {getNameAttrName(), getFunctionTypeAttrName()});
  printer << ' ';
  printer.printRegion(getBody(), /*printEntryBlockArgs=*/false);
}

LogicalResult FuncOp::verify() {
  FunctionType type = getFunctionType();
  if (!llvm::all_of(type.getInputs(), isScalarType) ||
      !llvm::all_of(type.getResults(), isScalarType) ||
      type.getNumResults() > 1)
    return emitOpError("must take scalars and return at most one");

  SmallVector<Type> expected(type.getInputs());
  llvm::append_range(expected, getCaptures().getTypes());
  if (!llvm::equal(getBody().getArgumentTypes(), expected))
    return emitOpError("expects an argument of the region for each parameter "
                       "and capture, of the same type");

  Block &body = getBody().front();
  if (body.empty() || !isa<ReturnOp>(body.back()))
    return emitOpError("must end in 'prev.return'");
  if (!(*this)->getParentOfType<FunctionOpInterface>())
    return emitOpError("must be inside a function");
  return success();
}

//===----------------------------------------------------------------------===//
// CallOp
//===----------------------------------------------------------------------===//

FuncOp CallOp::lookupCallee() {
  for (auto scope = (*this)->getParentOfType<CompoundOp>(); scope;
       scope = scope->getParentOfType<CompoundOp>())
    if (FuncOp callee = findFunction(*scope.getBody(), getCalleeAttr()))
      return callee;
  return nullptr;
}

LogicalResult CallOp::verify() {
  FuncOp callee = lookupCallee();
  if (!callee)
    return emitOpError("calls @")
           << getCallee() << ", which no enclosing compound declares";

  auto type = FunctionType::get(getContext(), getArguments().getTypes(),
                                (*this)->getResultTypes());
  // A callee further on has not been verified yet, and may lack its type.
  if (callee.getFunctionTypeAttr() != TypeAttr::get(type))
    return emitOpError("has type ") << type << ", but the callee has type "
                                    << callee.getFunctionTypeAttr();
  return success();
}

//===----------------------------------------------------------------------===//
// ReturnOp
//===----------------------------------------------------------------------===//

LogicalResult ReturnOp::verify() {
  FunctionType type = getParentOp().getFunctionType();
  if (!llvm::equal((*this)->getOperandTypes(), type.getResults()))
    return emitOpError("does not match the function's type ") << type;
  return success();
}
