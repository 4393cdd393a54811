//===- Definition.cpp - How the typed languages differ --------------------===//

#include "Frontend/Typed/Definition.h"

using namespace llvm;
using namespace prev::typed;

template <typename Key, typename Table>
static StringRef lookUp(const Table &table, Key key) {
  for (const auto &[known, text] : table)
    if (known == key)
      return text;
  return {};
}

StringRef Definition::getNumber(Rule rule) const {
  return lookUp(ruleNumbers, rule);
}

StringRef Definition::explainForeignWord(StringRef word) const {
  return lookUp(foreignWords, word);
}
