//===- EmitCalls.cpp - From calls and function values to IR ---------------===//

#include "Frontend/Typed/IRGen.h"
#include "Frontend/Typed/RuntimeLibrary.h"

using namespace mlir;
using namespace prev;
using namespace prev::typed;

/// Declares a function of the runtime or of C, when it is first used.
func::FuncOp IRGen::getExternalFunction(ast::FunDecl *function) {
  StringAttr name = builder.getStringAttr(function->name.text);
  FunctionType type = getFunctionType(function);
  if (const RuntimeFunction *runtime = function->runtime) {
    name = builder.getStringAttr(runtime->getSymbol(definition));
    SmallVector<Type> inputs;
    if (runtime->parameter != ast::Type::Kind::Void)
      inputs.push_back(types.lower(runtime->parameter));
    type = getFunctionType(inputs, types.lower(runtime->result));
  }

  func::FuncOp &op = externals[{name, type}];
  if (op)
    return op;
  op = func::FuncOp::create(locate(function->name.span), name, type);
  op.setPrivate();
  // The program may define the name itself, or declare it with another type.
  if (symbols.insert(op, current->getIterator()) != name)
    PrevDialect::CNameAttrHelper(op.getContext()).setAttr(op, name);
  return op;
}

/// Returns a function that has the declared type, and calls the runtime's.
func::FuncOp IRGen::getAdapter(ast::FunDecl *function) {
  StringAttr name = builder.getStringAttr(function->runtime->name + ".value");
  FunctionType type = getFunctionType(function);
  func::FuncOp &op = adapters[{name, type}];
  if (op)
    return op;
  Location loc = locate(function->name.span);
  op = func::FuncOp::create(loc, name, type);
  op.setPrivate();
  symbols.insert(op, current->getIterator());

  OpBuilder::InsertionGuard guard(builder);
  builder.setInsertionPointToStart(op.addEntryBlock());
  Value result = emitNamedCall(function, loc, [&](size_t index, Type input) {
    return convert(op.getArgument(index), input, loc);
  });
  func::ReturnOp::create(builder, loc, result ? result : ValueRange());
  return op;
}

Value IRGen::emitFunctionValue(ast::NameExpr *use) {
  ast::FunDecl *decl = use->function;
  func::FuncOp function = decl->body ? cast<func::FuncOp>(topLevel.lookup(decl))
                          : decl->runtime ? getAdapter(decl)
                                          : getExternalFunction(decl);
  Location loc = locate(use->span);
  Value pointer = FunctionPointerOp::create(
      builder, loc, PointerType::get(function.getFunctionType()),
      function.getSymName());
  return convert(pointer, types.lower(use->type), loc);
}

Value IRGen::emitNamedCall(ast::FunDecl *callee, Location loc,
                           function_ref<Value(size_t, Type)> emitArgument) {
  auto function = callee->body
                      ? cast_if_present<func::FuncOp>(topLevel.lookup(callee))
                      : getExternalFunction(callee);
  FunctionType type =
      function ? function.getFunctionType() : getFunctionType(callee);

  SmallVector<Value> arguments;
  for (auto [index, input] : llvm::enumerate(type.getInputs()))
    arguments.push_back(
        index < callee->parameters.size()
            ? emitArgument(index, input)
            : emitConstant(input, callee->runtime->defaultArgument.value_or(0),
                           loc));

  Operation *op = function
                      ? func::CallOp::create(builder, loc, function, arguments)
                            .getOperation()
                      : CallOp::create(builder, loc, type.getResults(),
                                       callee->name.text, arguments);
  if (op->getNumResults() == 0)
    return nullptr;
  return convert(op->getResult(0), types.lower(callee->type), loc);
}

Value IRGen::emitCallThroughValue(ast::CallExpr *call) {
  auto *declared = ast::getAs<ast::FunctionType>(call->function->type);
  FunctionType type =
      getFunctionType(llvm::map_to_vector(declared->parameters,
                                          [&](ast::Type *parameter) {
                                            return types.lower(parameter);
                                          }),
                      types.lower(declared->result));
  Value callee = emitValueAs(call->function, PointerType::get(type));
  SmallVector<Value> arguments;
  for (auto [argument, input] :
       llvm::zip_equal(call->arguments, type.getInputs()))
    arguments.push_back(emitValueAs(argument, input));
  auto op =
      CallPointerOp::create(builder, locate(call->span), callee, arguments);
  return op.getNumResults() == 0 ? Value() : op.getResult(0);
}

Value IRGen::emitCall(ast::CallExpr *call) {
  if (call->function)
    return emitCallThroughValue(call);
  Location loc = locate(call->span);
  return emitNamedCall(call->callee, loc, [&](size_t index, Type input) {
    ast::Expr *argument = call->arguments[index];
    return call->callee->parameters[index]->isReference
               ? convert(emitAddress(argument), input, loc)
               : emitValueAs(argument, input);
  });
}
