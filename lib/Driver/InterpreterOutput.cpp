//===- InterpreterOutput.cpp - A run in the interpreter -------------------===//

#include "Driver/Compilation.h"
#include "Interpreter/Interpreter.h"
#include "Support/Files.h"

using namespace llvm;
using namespace prev;

int prev::runInterpreter(Compilation &compilation, uint64_t maxSteps) {
  raw_fd_ostream &out = outs();
  auto read = [&] {
    // Whoever answers has to see the prompt first.
    out.flush();
    return readProgramByte();
  };
  FailureOr<Outcome> outcome = interp::run(
      compilation.getModule(),
      {read, &out, maxSteps, compilation.getOptions().getCommandLine()});
  if (failed(outcome))
    return Rejected;

  out.flush();
  errs() << outcome->error << outcome->notes;
  if (!out.has_error())
    return outcome->status;
  out.clear_error();
  errs() << "runtime error: cannot write the output\n";
  return Outcome::kRuntimeErrorStatus;
}
