//===- prev-lsp.cpp - Serves editors of the four languages ----------------===//

#include "LanguageServer/Server.h"
#include "Support/Tool.h"

#include "llvm/Support/CommandLine.h"

using namespace llvm;
using namespace prev;

static int serve(ArrayRef<const char *> arguments) {
  hideLibraryOptions();
  cl::opt<bool> stdio("stdio",
                      cl::desc("Use stdin and stdout, as it does anyway"));
  if (failed(parseCommandLine(arguments, "a language server for PREV'19, "
                                         "LANG'24, ±C and KernelC\n")))
    return WrongCall;
  return succeeded(runLanguageServer()) ? Success : Rejected;
}

int main(int argc, char **argv) {
  return runTool("prev-lsp", [&] { return serve({argv, argv + argc}); });
}
