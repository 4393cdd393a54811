//===- prev-lsp.cpp - Serves editors of the source languages --------------===//

#include "Frontend/Languages.h"
#include "Support/Tool.h"
#include "Tools/LanguageServer/CheckedInput.h"
#include "Tools/LanguageServer/Server.h"

#include "llvm/Support/CommandLine.h"

using namespace llvm;
using namespace prev;

static int serve(ArrayRef<const char *> arguments) {
  hideLibraryOptions();
  ClientFlags flags;
  std::string overview = "a language server for " + listLanguages() + "\n";
  if (failed(parseCommandLine(arguments, overview)))
    return WrongCall;
  return succeeded(runLanguageServer()) ? Success : Rejected;
}

int main(int argc, char **argv) {
  return runTool("prev-lsp", {argv, argv + argc}, serve);
}
