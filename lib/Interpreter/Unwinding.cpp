//===- Unwinding.cpp - Exceptions and longjmp -----------------------------===//

#include "Interpreter/Executor.h"

using namespace mlir;
using namespace prev::interp;

void Executor::unwindTo(size_t depth) {
  while (calls.size() > depth)
    endCall();
}

void Executor::enterTry(Label caught, Slot kind, Slot payload) {
  handlers.push_back({calls.size(), caught, kind, payload});
}

void Executor::throwException(Word kind, Word payload) {
  if (handlers.empty())
    return;
  Handler handler = handlers.back();
  leaveTry();
  unwindTo(handler.depth);
  frame[handler.kind] = kind;
  frame[handler.payload] = payload;
  jump(handler.caught);
}

/// The buffer gets a number that tells this `setjmp` in this frame.
void Executor::setJump(Word buffer, Slot result) {
  // Only the last of a loop's calls is kept.
  uint64_t serial = ++jumpCount;
  llvm::erase_if(jumpTargets, [&](const JumpTarget &earlier) {
    bool isSame = earlier.depth == calls.size() && earlier.step == current &&
                  earlier.buffer == buffer.bits;
    serial = isSame ? earlier.serial : serial;
    return isSame;
  });
  jumpTargets.push_back(
      {serial, calls.size(), handlers.size(), current, result, buffer.bits,
       std::vector(frame, frame + calls.back().routine->slotCount)});
  store({serial}, buffer, 8, 1);
  frame[result] = {};
}

void Executor::longJump(Word buffer, Word value) {
  uint64_t serial = use(load(buffer, 8, 1), "the target of 'longjmp'");
  auto target = llvm::find_if(jumpTargets, [&](const JumpTarget &each) {
    return each.serial == serial;
  });
  if (target == jumpTargets.end())
    return fault("'longjmp' has no 'setjmp' of a running function to go to");
  unwindTo(target->depth);
  handlers.resize(std::min(handlers.size(), target->handlerCount));
  llvm::copy(target->saved, frame);
  auto bits = static_cast<uint32_t>(value.bits);
  frame[target->result] = {bits ? bits : 1, value.poison};
  next = target->step + 1;
}
