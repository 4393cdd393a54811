//===- Listing.cpp - Text whose lines lead back to the source -------------===//

#include "Tools/Explore/Listing.h"

#include "mlir/IR/AsmState.h"
#include "llvm/ADT/StringExtras.h"

using namespace mlir;
using namespace prev;
using namespace prev::explore;

/// Returns the number that `text` starts with, or 0.
static unsigned readNumber(StringRef text) {
  unsigned number = 0;
  return text.consumeInteger(10, number) ? 0 : number;
}

unsigned explore::findOrigin(Location loc, StringRef file) {
  unsigned line = 0;
  // Code that was inlined from elsewhere belongs to its call.
  loc->walk([&](Location part) {
    auto place = dyn_cast<FileLineColRange>(part);
    if (place && place.getFilename() == file)
      line = place.getStartLine();
    return line ? WalkResult::interrupt() : WalkResult::advance();
  });
  return line;
}

Listing explore::listText(StringRef text) {
  text.consume_back("\n");
  Listing lines;
  for (StringRef line : llvm::split(text, '\n'))
    lines.push_back({line.rtrim('\r').str()});
  return lines;
}

/// Each line ends in `<LINE:COLUMN>`, with a file's name first if it is
/// included.
Listing explore::listSyntaxTree(StringRef text) {
  Listing lines = listText(text);
  for (Line &line : lines) {
    auto [node, place] = StringRef(line.text).rsplit(" <");
    line = {node.str(), place.count(':') == 1 ? readNumber(place) : 0};
  }
  return lines;
}

Listing explore::listModule(ModuleOp module, StringRef file) {
  std::string text;
  llvm::raw_string_ostream os(text);
  AsmState::LocationMap printed;
  AsmState state(module,
                 OpPrintingFlags().assumeVerified().enableDebugInfo(false),
                 &printed);
  module->print(os, state);

  Listing lines = listText(text);
  for (auto [op, position] : printed)
    if (op != module && position.first - 1 < lines.size())
      lines[position.first - 1].origin = findOrigin(op->getLoc(), file);
  return lines;
}

Listing explore::listLLVMIR(StringRef text) {
  DenseMap<unsigned, unsigned> origins;
  for (StringRef line : llvm::split(text, '\n'))
    if (line.consume_front("!") && llvm::isDigit(line.front()))
      origins[readNumber(line)] = readNumber(line.split("line: ").second);

  Listing lines;
  for (StringRef line : llvm::split(text, '\n')) {
    if (line.starts_with('!') || line.starts_with("attributes #"))
      continue;
    auto [before, after] = line.rsplit(" !dbg !");
    if (line.starts_with('@') || after.empty())
      lines.push_back({line.str()});
    else
      lines.push_back(
          {(before.rtrim(',') + after.drop_while(llvm::isDigit)).str(),
           origins.lookup(readNumber(after))});
  }
  return lines;
}

Listing explore::listNativeAssembly(StringRef text) {
  Listing lines;
  unsigned origin = 0;
  for (StringRef line : llvm::split(text, '\n')) {
    StringRef statement = line.ltrim();
    if (statement.starts_with(".section\t.debug"))
      break;
    if (statement.consume_front(".loc\t")) {
      origin = readNumber(statement.split(' ').second);
      continue;
    }
    if (statement.starts_with(".Lfunc_end"))
      origin = 0;
    if (llvm::none_of(
            ArrayRef<StringRef>{".cfi_", ".file", ".Ltmp", ".Lfunc_"},
            [&](StringRef noise) { return statement.starts_with(noise); }))
      lines.push_back({line.str(), statement.starts_with('.') ? 0 : origin});
  }
  return lines;
}
