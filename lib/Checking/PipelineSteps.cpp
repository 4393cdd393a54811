//===- PipelineSteps.cpp - A pipeline, one pass at a time -----------------===//
//
// MLIR keeps the passes that nest others to itself, so this works on the text.
//
//===----------------------------------------------------------------------===//

#include "Checking/PipelineSteps.h"

#include "mlir/Pass/PassManager.h"
#include "llvm/ADT/StringExtras.h"

using namespace llvm;
using namespace prev;

/// Consumes a pass's options, in which braces nest and anything may be quoted.
static StringRef consumeOptions(StringRef &text) {
  size_t length = 0;
  for (unsigned depth = 0;
       length < text.size() && (depth > 0 || text[length] == '{'); ++length) {
    char c = text[length];
    if (c == '{')
      ++depth;
    else if (c == '}')
      --depth;
    else if (c == '"' || c == '\'')
      length = std::min(text.find(c, length + 1), text.size() - 1);
  }
  StringRef options = text.take_front(length);
  text = text.drop_front(length);
  return options;
}

std::vector<std::string> prev::splitAtTopLevel(StringRef text) {
  std::vector<std::string> elements(1);
  for (int depth = 0; !text.empty();) {
    if (StringRef options = consumeOptions(text); !options.empty()) {
      elements.back() += options;
      continue;
    }
    depth += (text.front() == '(') - (text.front() == ')');
    if (text.front() == ',' && depth == 0)
      elements.emplace_back();
    else
      elements.back() += text.front();
    text = text.drop_front();
  }
  return elements;
}

std::vector<PipelineStep> prev::splitPipeline(const mlir::OpPassManager &pm) {
  std::string whole;
  raw_string_ostream os(whole);
  pm.printAsTextualPipeline(os);

  std::vector<PipelineStep> steps;
  SmallVector<StringRef> anchors;
  for (StringRef text = whole; !text.empty(); text = text.ltrim(", ")) {
    StringRef name = text.take_front(text.find_first_of("(){,"));
    text = text.drop_front(name.size());
    if (text.consume_front("(")) {
      anchors.push_back(name);
    } else if (name.empty() && text.consume_front(")")) {
      anchors.pop_back();
    } else {
      std::string step = (name + consumeOptions(text)).str();
      for (StringRef anchor : reverse(drop_begin(anchors)))
        step = (anchor + "(" + step + ")").str();
      steps.push_back({name.str(), step});
    }
  }
  return steps;
}
