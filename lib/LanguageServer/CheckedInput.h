//===- CheckedInput.h - Answers messages that are malformed -----*- C++ -*-===//

#ifndef PREV_LANGUAGESERVER_CHECKEDINPUT_H
#define PREV_LANGUAGESERVER_CHECKEDINPUT_H

#include "llvm/Support/LSP/Transport.h"

namespace prev {

/// Passes on only well-formed messages, and answers the others with an error.
/// LLVM's transport would ignore some of those, and end the session on the
/// rest.
class CheckedInput final : public llvm::lsp::JSONTransportInput {
public:
  using Complain = std::function<void(llvm::lsp::ErrorCode, std::string)>;

  CheckedInput(std::FILE *file, Complain complain)
      : input(file), complain(std::move(complain)) {}

  bool hasError() const override { return input.hasError(); }
  bool isEndOfInput() const override { return input.isEndOfInput(); }
  llvm::LogicalResult readStandardMessage(std::string &json) override;
  llvm::LogicalResult readDelimitedMessage(std::string &json) override {
    return input.readDelimitedMessage(json);
  }

private:
  llvm::lsp::JSONTransportInputOverFile input;
  Complain complain;
};

} // namespace prev

#endif // PREV_LANGUAGESERVER_CHECKEDINPUT_H
