//===- EmitCode.cpp - The instructions of functions, as MMIXAL ------------===//

#include "Target/MMIX/EmitCode.h"
#include "Machine/Opcodes.h"

#include "llvm/ADT/TypeSwitch.h"

using namespace mlir;
using namespace prev::mmix;

constexpr StringLiteral kScratch = "$255";

namespace {

class FunctionEmitter {
public:
  FunctionEmitter(FuncOp function, ModuleNames &names, AssemblyWriter &out)
      : function(function), names(names), out(out) {}

  LogicalResult run();

private:
  LogicalResult emit(Operation *op);
  void emit(InstructionOpInterface op);
  void emit(CallOp op);
  void emit(BranchOp op);
  void emit(JumpTableOp op);
  void emit(TrapOp op);
  void emitJump(Operation *from, Block *dest);
  void emitConstant(StringRef target, uint64_t value, const Twine &remark);
  void emitWithOffset(StringRef operation, StringRef x, uint64_t offset,
                      StringRef temporary);

  std::string getName(Value value) {
    unsigned number = *getRegisterNumber(value.getType());
    return names.globals.lookup_or(number, "$" + llvm::utostr(number));
  }
  std::string getName(FlatSymbolRefAttr symbol) {
    return names.symbols.lookup(symbol.getAttr());
  }

  FuncOp function;
  ModuleNames &names;
  AssemblyWriter &out;
  DenseMap<Block *, std::string> labels;
};

} // namespace

void FunctionEmitter::emitConstant(StringRef target, uint64_t value,
                                   const Twine &remark) {
  SmallVector<ConstantStep, 4> steps = planConstant(value);
  for (auto [index, step] : llvm::enumerate(steps)) {
    bool isWhole = steps.size() == 1 &&
                   (step.mnemonic == "SETL" || step.mnemonic == "NEGU");
    std::string operand = !step.operand ? target.str()
                          : isWhole     ? llvm::utostr(*step.operand)
                                        : hex(*step.operand);
    out.write(step.mnemonic,
              target + (step.mnemonic == "NEGU" ? ",0," : ",") + operand,
              index == 0 ? remark.str() : "");
  }
}

/// Writes `operation x,SP,offset`, for an offset of any size.
void FunctionEmitter::emitWithOffset(StringRef operation, StringRef x,
                                     uint64_t offset, StringRef temporary) {
  std::string z = llvm::utostr(offset);
  if (offset > 255) {
    emitConstant(temporary, offset, "");
    z = temporary;
  }
  out.write(operation, x + "," + names.globals[kStackPointer] + "," + z);
}

void FunctionEmitter::emit(InstructionOpInterface op) {
  SmallVector<std::string> fields;
  for (OpFoldResult field : op.getFields()) {
    if (auto value = dyn_cast<Value>(field))
      fields.push_back(getName(value));
    else
      fields.push_back(
          llvm::utostr(cast<IntegerAttr>(cast<Attribute>(field)).getUInt()));
  }
  out.write(op.getMnemonic(), llvm::join(fields, ","));
}

void FunctionEmitter::emit(CallOp op) {
  std::string hole = getName(op.getResult());
  if (!op.getCallee())
    return out.write("PUSHGO",
                     hole + "," + getName(op.getArguments().back()) + ",0");
  if (!op.getFar())
    return out.write("PUSHJ", hole + "," + getName(op.getCalleeAttr()));
  // The callee returns to the jump that skips the jump to it.
  out.write("PUSHJ", hole + ",@+8");
  out.write("JMP", "@+8");
  out.write("JMP", getName(op.getCalleeAttr()));
}

void FunctionEmitter::emitJump(Operation *from, Block *dest) {
  if (dest != from->getBlock()->getNextNode())
    out.write("JMP", labels[dest]);
}

void FunctionEmitter::emit(BranchOp op) {
  auto write = [&](Condition condition, bool isProbable, StringRef target) {
    out.write((isProbable ? "PB" : "B") + spell(condition),
              getName(op.getValue()) + "," + target);
  };
  if (op.getFar()) {
    write(negate(op.getCondition()), op.getChance() < 50, "@+8");
    out.write("JMP", labels[op.getTaken()]);
  } else {
    write(op.getCondition(), op.getChance() > 50, labels[op.getTaken()]);
  }
  emitJump(op, op.getOther());
}

/// A block for the moves on an edge has most often stayed empty.
static Block *skipJump(Block *block) {
  auto jump = dyn_cast<JmpOp>(block->front());
  return jump ? jump.getDest() : block;
}

void FunctionEmitter::emit(JumpTableOp op) {
  out.write("GETA", kScratch + ",@+12");
  out.write("4ADDU", kScratch + "," + getName(op.getIndex()) + "," + kScratch);
  out.write("GO", kScratch + "," + kScratch + ",0");
  for (Block *target : op.getTargets())
    out.write("JMP", labels[skipJump(target)]);
}

void FunctionEmitter::emit(TrapOp op) {
  auto spellNumber = [](ArrayRef<StringLiteral> words, unsigned number) {
    return number < words.size() ? words[number].str() : llvm::utostr(number);
  };
  out.write("TRAP", "0," + spellNumber(kServiceNames, op.getService()) + "," +
                        (op.getService() == Halt
                             ? llvm::utostr(op.getHandle())
                             : spellNumber(kHandleNames, op.getHandle())));
}

LogicalResult FunctionEmitter::emit(Operation *op) {
  LogicalResult result = success();
  llvm::TypeSwitch<Operation *>(op)
      .Case<InstructionOpInterface, CallOp, BranchOp, JumpTableOp, TrapOp>(
          [&](auto known) { emit(known); })
      .Case([&](ConstantOp constant) {
        uint64_t value = constant.getValue();
        bool isPlain = llvm::isUInt<16>(value) || llvm::isUInt<8>(-value);
        emitConstant(getName(constant), value,
                     isPlain ? "" : formatNumber(value));
      })
      .Case([&](AddressOp address) {
        uint64_t offset = address.getOffset();
        emitConstant(getName(address.getResult()),
                     names.dataAddresses[address.getSymbolAttr().getAttr()] +
                         offset,
                     getName(address.getSymbolAttr()) + formatOffset(offset));
      })
      .Case([&](GetOp get) {
        out.write("GET",
                  getName(get.getX()) + "," + stringifyEnum(get.getSpecial()));
      })
      .Case([&](PutOp put) {
        out.write("PUT",
                  stringifyEnum(put.getSpecial()) + "," + getName(put.getZ()));
      })
      .Case([&](IncomingOp incoming) {
        std::string x = getName(incoming.getResult());
        emitWithOffset("ADDU", x, function.getFrameSize(), x);
      })
      .Case([&](MoveStackOp move) {
        emitWithOffset(move.getAmount() < 0 ? "SUBU" : "ADDU",
                       names.globals[kStackPointer],
                       llvm::AbsoluteValue(move.getAmount()), kScratch);
      })
      .Case([&](SpillOp spill) {
        emitWithOffset("STO", getName(spill.getValue()),
                       spill.getType().getOffset(), kScratch);
      })
      .Case([&](ReloadOp reload) {
        std::string x = getName(reload.getResult());
        emitWithOffset("LDO", x, reload.getSlot().getType().getOffset(), x);
      })
      .Case([&](JmpOp jump) { emitJump(jump, jump.getDest()); })
      .Case([&](TailCallOp call) {
        out.write("JMP", getName(call.getCalleeAttr()));
      })
      .Case([&](PopOp pop) {
        // The last of the results lands in the caller's hole.
        Value value = pop.getValue();
        out.write("POP",
                  Twine(value ? *getRegisterNumber(value.getType()) + 1 : 0) +
                      ",0");
      })
      .Case([&](UnreachableOp) {
        out.write("TRAP", "0,Halt,0", "never reached");
      })
      .Default([&](Operation *) {
        result = op->emitError("MMIX cannot take '") << op->getName() << "'";
      });
  return result;
}

static bool takesNoCode(Operation &op) {
  if (auto jump = dyn_cast<JmpOp>(op))
    return jump.getDest() == op.getBlock()->getNextNode();
  return isa<ConstantOp, AddressOp, StackPointerOp>(op) &&
         isGlobal(op.getResult(0));
}

LogicalResult FunctionEmitter::run() {
  if (function.getFrameSize() > 0 && function.getOps<MoveStackOp>().empty())
    return function.emitOpError(
        "never takes its frame from the stack; 'mmix-insert-frames' does that");
  for (Block &block : llvm::drop_begin(function.getBody())) {
    auto isJump = [&](BlockOperand &use) {
      bool fallsThrough =
          use.getOwner()->getBlock()->getNextNode() == &block &&
          use.getOperandNumber() + 1 == use.getOwner()->getNumSuccessors();
      return !fallsThrough;
    };
    if (llvm::any_of(block.getUses(), isJump))
      labels[&block] = "L" + llvm::utostr(++names.blockCount);
  }

  for (JumpTableOp table : function.getOps<JumpTableOp>())
    for (Block *target : table.getTargets())
      if (std::string &label = labels[skipJump(target)]; label.empty())
        label = "L" + llvm::utostr(++names.blockCount);

  out.startSection(function.getSymName());
  // A label of its own line leaves the operands all their room.
  out.setLabel(names.symbols[function.getSymNameAttr()]);
  out.write("IS", "@");
  for (Block &block : function.getBody()) {
    if (auto label = labels.find(&block); label != labels.end())
      out.setLabel(label->second);
    for (Operation &op : block) {
      if (takesNoCode(op))
        continue;
      out.setOrigin(op.getLoc());
      if (failed(emit(&op)))
        return failure();
    }
  }
  return success();
}

LogicalResult prev::mmix::emitFunction(FuncOp function, ModuleNames &names,
                                       AssemblyWriter &out) {
  return FunctionEmitter(function, names, out).run();
}
