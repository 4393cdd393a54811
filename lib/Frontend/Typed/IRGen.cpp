//===- IRGen.cpp - From declarations to IR --------------------------------===//

#include "Frontend/Typed/IRGen.h"
#include "Frontend/Typed/Phases.h"
#include "Support/Symbols.h"
#include "dialect/Prev/Utils/SourceNames.h"

using namespace mlir;
using namespace prev;
using namespace prev::typed;

void IRGen::emitProgram(ast::Program &program) {
  SmallVector<ast::FunDecl *> functions;
  for (ast::Decl *decl : program.decls) {
    auto [name, span] = decl->name;
    auto *function = dyn_cast<ast::FunDecl>(decl);
    if (isa<ast::VarDecl>(decl)) {
      topLevel[decl] =
          GlobalOp::create(builder, locate(span), name, nullptr,
                           types.lowerStorage(decl->type), nullptr);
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

Value IRGen::emitVariable(ast::VarDecl *var) {
  Value address = VarOp::create(builder, locate(var->name.span), var->name.text,
                                types.lowerStorage(var->type));
  locals.insert(var, address);
  return address;
}

void IRGen::declareStandingAlone(ast::FunDecl *function) {
  auto [name, span] = function->name;
  auto op = func::FuncOp::create(
      NameLoc::get(builder.getStringAttr(name), locate(span)),
      qualifyName(SymbolTable::getSymbolName(current), name),
      getFunctionType(function));
  op.setPrivate();
  symbols.insert(op, current->getIterator());
  topLevel[function] = op;
}

void IRGen::emitNestedFunction(ast::FunDecl *function) {
  if (function->standsAlone)
    return emitBody<func::ReturnOp>(function, topLevel[function]->getRegion(0));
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
    Value argument =
        entry->addArgument(getAccessedType(address.getType()), loc);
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
  if (program.definition.hasBytes)
    PrevDialect::ByteAddressedAttrHelper(module.getContext())
        .setAttr(module, UnitAttr::get(module.getContext()));
  IRGen(program.definition, source, options.division, module)
      .emitProgram(program);
}
