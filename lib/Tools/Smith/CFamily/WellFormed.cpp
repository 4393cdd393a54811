//===- WellFormed.cpp - Whether an edit has left a program ----------------===//

#include "Tools/Smith/CFamily/Tree.h"

#include "llvm/Support/SaveAndRestore.h"

using namespace prev::smith::cfamily;
using llvm::SaveAndRestore;

namespace {

/// The rules of ±C that taking parts away can break.
class Checker {
public:
  bool check(const Node &node);

private:
  bool checkChildren(const Node &node, llvm::ArrayRef<size_t> first = {});
  bool isVisible(llvm::StringRef word) const {
    return llvm::is_contained(names, word);
  }

  std::vector<llvm::StringRef> names = {"free", "malloc", "va_arg", "va_start"};
  bool mayBreak = false;
  bool mayContinue = false;
};

} // namespace

static bool isLvalue(const Node &node) {
  return node.kind == Node::Name || node.is(Node::Prefix, "*") ||
         (node.kind == Node::Index && isLvalue(node[0]));
}

/// The children with the indices `first` declare what the others may use.
bool Checker::checkChildren(const Node &node, llvm::ArrayRef<size_t> first) {
  size_t outer = names.size();
  bool isValid =
      llvm::all_of(first, [&](size_t index) { return check(node[index]); }) &&
      llvm::all_of(llvm::seq(node.children.size()), [&](size_t index) {
        return llvm::is_contained(first, index) || check(node[index]);
      });
  names.resize(outer);
  return isValid;
}

bool Checker::check(const Node &node) {
  switch (node.kind) {
  case Node::Function: {
    names.emplace_back(node.word);
    SaveAndRestore ownNames(names);
    for (const Node &parameter : node[0].children)
      names.emplace_back(parameter.word);
    return check(node[1]);
  }
  case Node::Declare: {
    bool isValid = check(node[0]);
    names.emplace_back(node.word);
    return isValid;
  }
  case Node::While:
  case Node::DoWhile:
  case Node::For:
  case Node::Switch: {
    SaveAndRestore breaking(mayBreak, true);
    SaveAndRestore continuing(mayContinue,
                              mayContinue || node.kind != Node::Switch);
    return node.kind == Node::For ? checkChildren(node, 2)
                                  : checkChildren(node);
  }
  case Node::Handler:
    return checkChildren(node, 1);
  case Node::Break:
    return mayBreak;
  case Node::Continue:
    return mayContinue;
  case Node::Try: {
    bool isValid = llvm::all_of(llvm::drop_begin(node.children),
                                [&](const Node &part) { return check(part); });
    SaveAndRestore breaking(mayBreak, false);
    SaveAndRestore continuing(mayContinue, false);
    return isValid && check(node[0]);
  }
  default:
    bool needsLvalue = node.kind == Node::Assign ||
                       node.kind == Node::Postfix ||
                       (node.kind == Node::Prefix &&
                        llvm::is_contained({"&", "++", "--"}, node.word)) ||
                       (node.kind == Node::Call &&
                        llvm::StringRef(node.word).starts_with("va_"));
    bool isNamed = node.kind == Node::Name || node.kind == Node::Call;
    return (!needsLvalue || isLvalue(node[0])) &&
           (!isNamed || isVisible(node.word)) && checkChildren(node);
  }
}

bool prev::smith::cfamily::isWellFormed(const Node &program,
                                        Language language) {
  if (program.children.empty() ||
      !program.children.back().is(Node::Function, "main"))
    return false;
  if (language == Language::PMC)
    return Checker().check(program);
  bool isValid = true;
  Node::walk(program, [&](const Node &node) {
    if (node.kind == Node::Input || node.kind == Node::Assign ||
        node.kind == Node::Postfix)
      isValid &= isLvalue(node[0]) || node[0].kind == Node::Index ||
                 (node.kind != Node::Input && node[0].kind == Node::Number);
  });
  return isValid;
}
