//===- Choices.h - Options that take one of some names ----------*- C++ -*-===//

#ifndef PREV_SUPPORT_CHOICES_H
#define PREV_SUPPORT_CHOICES_H

#include "llvm/ADT/StringExtras.h"
#include "llvm/Support/CommandLine.h"
#include "llvm/Support/StringSaver.h"

namespace prev {

/// Unlike LLVM's parser, this answers a wrong name with the right ones.
template <typename T>
struct ChoiceParser : llvm::cl::parser<T> {
  using llvm::cl::parser<T>::parser;

  bool parse(llvm::cl::Option &option, llvm::StringRef flag,
             llvm::StringRef name, T &value) {
    llvm::SmallVector<llvm::StringRef> names;
    for (unsigned i = 0; i < this->getNumOptions(); ++i)
      names.push_back(this->getOption(i));
    if (llvm::is_contained(names, name))
      return llvm::cl::parser<T>::parse(option, flag, name, value);
    return option.error("there is no '" + name + "'; the choices are " +
                        llvm::join(names, ", "));
  }
};

/// Keeps names and help that are put together at run time.
class Texts {
public:
  llvm::StringRef keep(const llvm::Twine &text) {
    return llvm::StringSaver(memory).save(text);
  }

private:
  llvm::BumpPtrAllocator memory;
};

template <typename T>
using Choice = llvm::cl::opt<T, false, ChoiceParser<T>>;
template <typename T>
using Choices = llvm::cl::list<T, bool, ChoiceParser<T>>;

} // namespace prev

#endif // PREV_SUPPORT_CHOICES_H
