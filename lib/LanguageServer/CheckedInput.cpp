//===- CheckedInput.cpp - Answers messages that are malformed -------------===//

#include "LanguageServer/CheckedInput.h"

using namespace llvm;
using namespace prev;
using lsp::ErrorCode;

LogicalResult CheckedInput::readStandardMessage(std::string &json) {
  if (failed(input.readStandardMessage(json))) {
    if (!isEndOfInput() && !hasError())
      complain(ErrorCode::ParseError,
               "a message needs a header with its Content-Length");
    return failure();
  }
  Expected<json::Value> value = json::parse(json);
  if (!value) {
    complain(ErrorCode::ParseError,
             "a message is not JSON: " + toString(value.takeError()));
    return failure();
  }
  const json::Object *message = value->getAsObject();
  if (message && message->getString("jsonrpc") == "2.0" &&
      (message->getString("method") ||
       (message->get("id") && !message->get("method"))))
    return success();
  complain(
      ErrorCode::InvalidRequest,
      "a message must be an object with \"jsonrpc\": \"2.0\" and a method");
  return failure();
}
