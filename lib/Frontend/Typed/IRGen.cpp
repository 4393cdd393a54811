//===- IRGen.cpp - From declarations to IR --------------------------------===//

#include "Frontend/Typed/IRGen.h"
#include "Frontend/Typed/Phases.h"
#include "Frontend/Typed/RuntimeLibrary.h"
#include "Support/Symbols.h"
#include "dialect/Prev/Utils/SourceNames.h"

using namespace mlir;
using namespace prev;
using namespace prev::typed;
using Kind = ast::Type::Kind;

void IRGen::emitProgram(ast::Program &program) {
  SmallVector<ast::FunDecl *> functions;
  for (ast::Decl *decl : program.decls) {
    auto [name, span] = decl->name;
    auto *function = dyn_cast<ast::FunDecl>(decl);
    if (isa<ast::VarDecl>(decl)) {
      topLevel[decl] = GlobalOp::create(builder, locate(span), name, nullptr,
                                        types.lower(decl->type), nullptr);
    } else if (function && function->body) {
      topLevel[decl] = func::FuncOp::create(builder, locate(span), name,
                                            getFunctionType(function));
      functions.push_back(function);
    } else {
      continue;
    }
    symbols.insert(topLevel[decl]);
  }

  for (ast::FunDecl *function : functions) {
    current = topLevel[function];
    emitBody<func::ReturnOp>(function, current->getRegion(0));
  }
}

FunctionType IRGen::getFunctionType(ArrayRef<Type> inputs, Type result) {
  return builder.getFunctionType(inputs,
                                 isa<NoneType>(result) ? TypeRange() : result);
}

FunctionType IRGen::getFunctionType(ast::FunDecl *function) {
  SmallVector<Type> inputs;
  for (ast::VarDecl *parameter : function->parameters)
    inputs.push_back(parameter->isReference
                         ? PointerType::get(types.lower(parameter->type))
                         : types.lower(parameter->type));
  return getFunctionType(inputs, types.lower(function->type));
}

/// Declares a function of the runtime or of C, when it is first called.
func::FuncOp IRGen::getExternalFunction(ast::FunDecl *function) {
  StringAttr name = builder.getStringAttr(function->name.text);
  FunctionType type = getFunctionType(function);
  if (const RuntimeFunction *runtime = function->runtime) {
    name = runtime->heapSymbol.empty()
               ? builder.getStringAttr(kRuntimePrefix + runtime->name)
               : builder.getStringAttr(runtime->heapSymbol);
    SmallVector<Type> inputs;
    if (runtime->parameter != Kind::Void)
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

Value IRGen::emitVariable(ast::VarDecl *var) {
  Value address = VarOp::create(builder, locate(var->name.span), var->name.text,
                                types.lower(var->type));
  locals.insert(var, address);
  return address;
}

void IRGen::emitNestedFunction(ast::FunDecl *function) {
  SmallVector<Value> captures;
  for (ast::VarDecl *var : function->captures)
    captures.push_back(locals.lookup(var));
  auto op =
      FuncOp::create(builder, locate(function->name.span), function->name.text,
                     getFunctionType(function), captures);
  emitBody<ReturnOp>(function, op.getBody());
}

template <typename ReturnOpT>
void IRGen::emitBody(ast::FunDecl *function, Region &body) {
  OpBuilder::InsertionGuard guard(builder);
  Scope scope(locals);
  Block *entry = builder.createBlock(&body);

  // A parameter can be assigned, so it is a variable like any other.
  for (ast::VarDecl *parameter : function->parameters) {
    if (parameter->isReference) {
      Type pointer = PointerType::get(types.lower(parameter->type));
      auto [name, span] = parameter->name;
      locals.insert(parameter, entry->addArgument(
                                   pointer, nameAddress(name, locate(span))));
      continue;
    }
    Value address = emitVariable(parameter);
    Location loc = address.getLoc();
    Value argument = entry->addArgument(getPointee(address.getType()), loc);
    StoreOp::create(builder, loc, argument, address);
  }
  for (ast::VarDecl *var : function->captures) {
    Value outer = locals.lookup(var);
    locals.insert(var, entry->addArgument(outer.getType(), outer.getLoc()));
  }

  Type type = types.lower(function->type);
  auto *compound = dyn_cast<ast::CompoundExpr>(function->body);
  Value result = compound && !compound->result
                     ? emitStatementBody(compound, type)
                     : emitValueAs(function->body, type);
  size_t last = function->body->span.end - 1;
  ReturnOpT::create(builder, locate({last, last}), TypeRange(),
                    result ? result : ValueRange());
}

void typed::generateIR(ast::Program &program, const SourceFile &source,
                       const FrontendOptions &options, ModuleOp module) {
  module.getContext()->loadDialect<PrevDialect, func::FuncDialect>();
  IRGen(source, options.division, module).emitProgram(program);
}
