//===- Syntax.cpp - The tree of ±C and KernelC ----------------------------===//

#include "Frontend/CFamily/Syntax.h"

using namespace llvm;
using namespace prev;
using namespace prev::cfamily;

/// In the order of `Kind`.
constexpr StringLiteral kKindNames[] = {
    "number",      "string",   "name",        "call",    "prefix",  "postfix",
    "binary",      "assign",   "conditional", "index",   "empty",   "block",
    "declaration", "variable", "function",    "if",      "while",   "do",
    "for",         "switch",   "case",        "default", "try",     "catch",
    "finally",     "throw",    "return",      "break",   "continue"};
static_assert(std::size(kKindNames) == to_underlying(Kind::Continue) + 1);

/// Beyond this, the text of a long chain would grow with its square.
constexpr unsigned kMaxIndent = 200;

static void print(const Node &node, const SplicedSource &source, unsigned depth,
                  raw_ostream &os) {
  StringRef kind = kKindNames[to_underlying(node.kind)];
  os.indent(std::min(2 * depth, kMaxIndent)) << kind;
  if (node.kind == Kind::String)
    (os << " \"").write_escaped(node.word) << '"';
  else if (!node.word.empty() && node.word != kind)
    os << ' ' << node.word;
  auto [file, position] = source.findStart(node.wordSpan);
  os << (node.isVariadic ? " ..." : "") << " <";
  if (file != &source.getMainFile())
    os << file->getName() << ':';
  os << position.line << ':' << position.column << ">\n";
  for (const Node *child : node.children)
    print(*child, source, depth + 1, os);
}

void Tree::print(const SplicedSource &source, raw_ostream &os) const {
  for (const Node *node : topLevel)
    ::print(*node, source, 0, os);
}
