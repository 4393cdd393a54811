//===- CheckedInput.cpp - Answers messages that are malformed -------------===//

#include "LanguageServer/CheckedInput.h"
#include "Support/Tool.h"

#include "llvm/Support/LSP/Transport.h"

using namespace llvm;
using namespace llvm::lsp;
using namespace prev;

namespace {

class CheckedInput {
public:
  /// Behaves as the system's `read`.
  ssize_t read(char *buffer, size_t size);

private:
  /// Returns nothing after a complaint, and at the end of the input.
  std::optional<std::string> readMessage();
  std::nullopt_t complain(ErrorCode code, const std::string &complaint);

  JSONTransportInputOverFile input{stdin};
  JSONTransport replies{stdin, outs()};
  std::string message;
  StringRef unread;
};

} // namespace

std::nullopt_t CheckedInput::complain(ErrorCode code,
                                      const std::string &complaint) {
  reportError(complaint);
  replies.reply(nullptr, make_error<LSPError>(complaint, code));
  return std::nullopt;
}

std::optional<std::string> CheckedInput::readMessage() {
  std::string body;
  if (failed(input.readStandardMessage(body))) {
    if (input.isEndOfInput() || input.hasError())
      return std::nullopt;
    return complain(ErrorCode::ParseError,
                    "a message needs a header with its Content-Length");
  }
  Expected<json::Value> value = json::parse(body);
  if (!value)
    return complain(ErrorCode::ParseError,
                    "a message is not JSON: " + toString(value.takeError()));
  const json::Object *object = value->getAsObject();
  if (object && object->getString("jsonrpc") == "2.0" &&
      (object->getString("method") ||
       (object->get("id") && !object->get("method"))))
    return "Content-Length: " + std::to_string(body.size()) + "\r\n\r\n" + body;
  return complain(
      ErrorCode::InvalidRequest,
      "a message must be an object with \"jsonrpc\": \"2.0\" and a method");
}

ssize_t CheckedInput::read(char *buffer, size_t size) {
  while (unread.empty() && !input.isEndOfInput()) {
    if (input.hasError())
      return -1;
    unread = message = readMessage().value_or("");
  }
  StringRef part = unread.take_front(size);
  unread = unread.drop_front(part.size());
  return copy(part, buffer) - buffer;
}

void prev::checkMessagesOnStandardInput() {
  static CheckedInput input;
  cookie_io_functions_t functions = {};
  functions.read = [](void *, char *buffer, size_t size) {
    return input.read(buffer, size);
  };
  if (std::FILE *checked = fopencookie(nullptr, "r", functions))
    stdin = checked;
}
