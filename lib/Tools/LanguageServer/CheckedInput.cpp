//===- CheckedInput.cpp - Answers messages that break the protocol --------===//

#include "Tools/LanguageServer/CheckedInput.h"
#include "Support/Tool.h"

#include "llvm/ADT/StringExtras.h"
#include "llvm/Support/LSP/Transport.h"

using namespace llvm;
using namespace llvm::lsp;
using namespace prev;

namespace {

class CheckedInput {
public:
  explicit CheckedInput(bool simplifiesText) : simplifiesText(simplifiesText) {}

  /// Behaves as the system's `read`.
  ssize_t read(char *buffer, size_t size);

private:
  enum class State { Starting, Running, ShutDown };

  // These return nothing after a complaint, and at the end of the input.
  std::optional<size_t> readHeader();
  std::optional<std::string> readBody();
  std::optional<json::Value> readMessage();

  bool isInTurn(const json::Object &message);
  std::nullopt_t complain(ErrorCode code, const std::string &complaint,
                          json::Value id = nullptr);

  std::FILE *input = stdin;
  JSONTransport replies{stdin, outs()};
  bool simplifiesText;
  State state = State::Starting;
  std::string pending;
  StringRef unread;
};

} // namespace

std::nullopt_t CheckedInput::complain(ErrorCode code,
                                      const std::string &complaint,
                                      json::Value id) {
  reportError(complaint);
  replies.reply(std::move(id), make_error<LSPError>(complaint, code));
  return std::nullopt;
}

std::optional<size_t> CheckedInput::readHeader() {
  std::optional<size_t> length;
  bool hasField = false;
  std::string line;
  for (int byte = 0; (byte = std::getc(input)) != EOF;) {
    line += static_cast<char>(byte);
    if (byte != '\n')
      continue;
    StringRef field = StringRef(line).trim();
    if (field.empty() && length)
      return length;
    if (field.empty() && hasField)
      return complain(ErrorCode::ParseError,
                      "a message needs a header with its Content-Length");
    // After a message without a length, its body runs into the next header.
    auto [name, value] = field.rsplit(':');
    if (size_t number = 0; name.ends_with_insensitive("content-length") &&
                           to_integer(value.trim(), number, 10))
      length = number;
    hasField |= !field.empty();
    line.clear();
  }
  return std::nullopt;
}

/// It grows as it is read, since the length may be anything.
std::optional<std::string> CheckedInput::readBody() {
  std::optional<size_t> length = readHeader();
  if (!length)
    return std::nullopt;
  std::string body;
  for (int byte = 0; body.size() < *length && (byte = std::getc(input)) != EOF;)
    body += static_cast<char>(byte);
  return body.size() == *length ? std::optional(body) : std::nullopt;
}

std::optional<json::Value> CheckedInput::readMessage() {
  std::optional<std::string> body = readBody();
  if (!body)
    return std::nullopt;
  Expected<json::Value> value = json::parse(*body);
  if (!value)
    return complain(ErrorCode::ParseError,
                    "a message is not JSON: " + toString(value.takeError()));
  const json::Object *object = value->getAsObject();
  if (object && object->getString("jsonrpc") == "2.0" &&
      (object->getString("method") ||
       (object->get("id") && !object->get("method"))))
    return std::move(*value);
  return complain(
      ErrorCode::InvalidRequest,
      "a message must be an object with \"jsonrpc\": \"2.0\" and a method");
}

/// A request out of turn gets an error, and a notification is dropped.
bool CheckedInput::isInTurn(const json::Object &message) {
  StringRef method = message.getString("method").value_or("");
  if (method.empty() || method == "exit")
    return true;
  if (state == (method == "initialize" ? State::Starting : State::Running)) {
    state = method == "shutdown" ? State::ShutDown : State::Running;
    return true;
  }
  const json::Value *id = message.get("id");
  if (id && state == State::Starting)
    complain(ErrorCode::ServerNotInitialized,
             "the first request must be 'initialize'", *id);
  else if (id)
    complain(ErrorCode::InvalidRequest,
             state == State::Running ? "the server is initialized already"
                                     : "the server has been shut down",
             *id);
  return false;
}

static void simplifyTexts(json::Value &value, bool isText = false) {
  if (json::Object *object = value.getAsObject())
    for (auto &[key, member] : *object)
      simplifyTexts(member, key == "text");
  if (json::Array *array = value.getAsArray())
    for (json::Value &element : *array)
      simplifyTexts(element);
  std::optional<StringRef> original = value.getAsString();
  if (!isText || !original)
    return;
  std::string text = original->consume_front("\xEF\xBB\xBF") ? " " : "";
  text += *original;
  for (size_t i = 0; i < text.size(); ++i)
    if (text[i] == '\r' && text[i + 1] != '\n')
      text[i] = '\n';
  value = std::move(text);
}

ssize_t CheckedInput::read(char *buffer, size_t size) {
  while (unread.empty() && !std::feof(input)) {
    if (std::ferror(input))
      return -1;
    std::optional<json::Value> message = readMessage();
    if (!message || !isInTurn(*message->getAsObject()))
      continue;
    if (simplifiesText)
      simplifyTexts(*message);
    std::string body = formatv("{0}", *message);
    unread = pending =
        "Content-Length: " + std::to_string(body.size()) + "\r\n\r\n" + body;
  }
  StringRef part = unread.take_front(size);
  unread = unread.drop_front(part.size());
  return copy(part, buffer) - buffer;
}

void prev::checkMessagesOnStandardInput(bool simplifiesText) {
  static CheckedInput input(simplifiesText);
  cookie_io_functions_t functions = {};
  functions.read = [](void *, char *buffer, size_t size) {
    return input.read(buffer, size);
  };
  if (std::FILE *checked = fopencookie(nullptr, "r", functions))
    stdin = checked;
}
