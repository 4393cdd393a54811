//===- prev-lsp.cpp - Serves editors of the four languages ----------------===//

#include "LanguageServer/CheckedInput.h"
#include "LanguageServer/Server.h"
#include "Support/Tool.h"

#include "llvm/Support/CommandLine.h"

using namespace llvm;
using namespace prev;

static int serve(ArrayRef<const char *> arguments) {
  hideLibraryOptions();
  ClientFlags flags;
  if (failed(parseCommandLine(arguments, "a language server for PREV'19, "
                                         "LANG'24, ±C and KernelC\n")))
    return WrongCall;
  return succeeded(runLanguageServer()) ? Success : Rejected;
}

int main(int argc, char **argv) {
  return runTool("prev-lsp", {argv, argv + argc}, serve);
}
