//===- EmitStatements.cpp - The statements of ±C --------------------------===//

#include "Frontend/CFamily/PMC/IRGen.h"
#include "dialect/Prev/Utils/SourceNames.h"

using namespace mlir;
using namespace prev;
using namespace prev::pmc;

constexpr StringLiteral kBreakLabel = "break";
constexpr StringLiteral kContinueLabel = "continue";

/// A local that has an address gets a spare word, as its last byte too is
/// reached through a whole one.
void IRGen::declareLocal(const Node *variable, Value value) {
  At at(*this, variable);
  const Symbol &symbol = getMeaning(variable);
  Value address;
  if (symbol.isAddressTaken || keepsLocalsInMemory) {
    address = VarOp::create(builder, "", ArrayType::get(2, wordType));
    address = CastOp::create(
        builder, nameAddress(symbol.name, builder.getLoc()), wordType, address);
  } else {
    address = VarOp::create(builder, symbol.name, wordType);
  }
  locals[&symbol] = {address};
  if (value)
    store(value, {address});
}

void IRGen::emitScope(ArrayRef<Node *> statements) {
  auto emitAll = [&] {
    for (const Node *statement : statements)
      emitStatement(statement);
  };
  if (llvm::none_of(statements, [](const Node *statement) {
        return statement->kind == Kind::Declaration;
      }))
    return emitAll();
  fill(CompoundOp::create(builder, Type()).getRegion(), emitAll);
}

void IRGen::emitStatement(const Node *node) {
  At at(*this, node);
  auto emitOptional = [&](const Node *owner) {
    return owner->find(0) ? emitValue((*owner)[0]) : Value();
  };
  switch (node->kind) {
  case Kind::Empty:
    return;
  case Kind::Block:
    return emitScope(node->children);
  case Kind::Declaration:
    for (const Node *variable : node->children)
      declareLocal(variable, emitOptional(variable));
    return;
  case Kind::If: {
    auto emitElse = [&] { emitStatement((*node)[2]); };
    return emitIf(
        emitCondition((*node)[0]), [&] { emitStatement((*node)[1]); },
        node->find(2) ? function_ref<void()>(emitElse) : nullptr);
  }
  case Kind::While:
    return emitLoop((*node)[0], (*node)[1], nullptr);
  case Kind::DoWhile:
    return emitDoWhile(node);
  case Kind::For:
    return fill(CompoundOp::create(builder, Type()).getRegion(), [&] {
      emitStatement((*node)[0]);
      emitLoop((*node)[1], (*node)[3], (*node)[2]);
    });
  case Kind::Switch:
    return emitSwitch(node);
  case Kind::Try:
    return emitTry(node);
  case Kind::Throw:
    return emitThrow(node->word,
                     node->find(0) ? emitOptional(node) : getWord(0));
  case Kind::Return:
    if (Value value = emitOptional(node))
      StoreOp::create(builder, value, result);
    return emitLeave(kReturnLabel);
  case Kind::Break:
    return emitLeave(kBreakLabel);
  case Kind::Continue:
    return emitLeave(kContinueLabel);
  default:
    emitValue(node);
  }
}

void IRGen::emitLoop(const Node *test, const Node *body, const Node *step) {
  auto emitTest = [&] {
    return test->kind == Kind::Empty ? getBool(true) : emitCondition(test);
  };
  emitLeavable(kBreakLabel, [&] {
    emitWhile(emitTest, [&] {
      emitLeavable(kContinueLabel, [&] { emitStatement(body); });
      if (step)
        emitStatement(step);
    });
  });
}

void IRGen::emitDoWhile(const Node *node) {
  Value goesOn = VarOp::create(builder, "", builder.getI1Type());
  StoreOp::create(builder, getBool(true), goesOn);
  emitLeavable(kBreakLabel, [&] {
    emitWhile([&] { return LoadOp::create(builder, goesOn); },
              [&] {
                emitLeavable(kContinueLabel,
                             [&] { emitStatement((*node)[0]); });
                StoreOp::create(builder, emitCondition((*node)[1]), goesOn);
              });
  });
}

void IRGen::emitSwitch(const Node *node) {
  Value value = emitValue((*node)[0]);
  ArrayRef<Node *> arms = node->children.drop_front();
  SmallVector<int64_t> labels;
  for (const Node *arm : arms)
    if (arm->kind == Kind::Case)
      labels.push_back(*arm->value);
  emitLeavable(kBreakLabel, [&] {
    auto op = SwitchOp::create(builder, value, labels, labels.size());
    for (size_t i = 0; i < arms.size(); ++i)
      fill(i < labels.size() ? op.getArms()[i] : op.getDefaultArm(),
           [&] { emitScope(arms[i]->children); });
  });
}

Value IRGen::getExceptionKind(StringRef name) {
  isHosted = true;
  return emitConstantText(("exception." + name).str(), name);
}

void IRGen::emitThrow(StringRef name, Value payload) {
  ThrowOp::create(builder, getExceptionKind(name), payload);
}

/// The handlers and the last part are ordinary code. So one that is left early
/// skips the rest, and drops the pending exception, just as the language says.
void IRGen::emitTry(const Node *node) {
  isHosted = true;
  auto op = TryOp::create(builder, facts.isAsynchronous);
  fill(op.getRegion(), [&] { emitStatement((*node)[0]); });

  Value isPending = compare(Predicate::ne, op.getKind(), 0);
  for (const Node *part : node->children.drop_front()) {
    At at(*this, part);
    if (part->kind == Kind::Finally) {
      emitScope(part->children);
      break;
    }
    Value matches = isPending;
    if (part->word != kWildcard)
      matches = arith::AndIOp::create(
          builder, isPending,
          compare(Predicate::eq, op.getKind(), getExceptionKind(part->word)));
    isPending = arith::XOrIOp::create(builder, isPending, matches);
    emitIf(matches, [&] {
      if (const Node *variable = part->find(1))
        declareLocal(variable, op.getPayload());
      emitStatement((*part)[0]);
    });
  }
  emitIf(isPending,
         [&] { ThrowOp::create(builder, op.getKind(), op.getPayload()); });
}
