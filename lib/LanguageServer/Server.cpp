//===- Server.cpp - The language server -----------------------------------===//

#include "LanguageServer/Server.h"
#include "LanguageServer/CheckedInput.h"
#include "LanguageServer/Document.h"
#include "Support/Tool.h"

#include "llvm/ADT/StringSwitch.h"
#include "llvm/Support/LSP/Transport.h"
#include "llvm/Support/Path.h"

using namespace llvm;
using namespace llvm::lsp;
using namespace prev;

namespace {

class Server {
public:
  explicit Server(MessageHandler &handler);

  bool isShutDown = false;

private:
  void initialize(const InitializeParams &, Callback<json::Value> reply);
  void ignore(const NoParams &) {}
  void shutDown(const NoParams &, Callback<std::nullptr_t> reply) {
    isShutDown = true;
    reply(nullptr);
  }

  void open(const DidOpenTextDocumentParams &parameters);
  void change(const DidChangeTextDocumentParams &parameters);
  void close(const DidCloseTextDocumentParams &parameters);
  void publish(const URIForFile &uri, int64_t version);

  void hover(const TextDocumentPositionParams &parameters,
             Callback<std::optional<Hover>> reply) {
    Document *document = find(parameters.textDocument.uri);
    reply(document ? document->hover(parameters.position) : std::nullopt);
  }
  void findDefinition(const TextDocumentPositionParams &parameters,
                      Callback<std::vector<Location>> reply) {
    Document *document = find(parameters.textDocument.uri);
    reply(document ? document->findDefinition(parameters.position)
                   : std::vector<Location>());
  }
  void listSymbols(const DocumentSymbolParams &parameters,
                   Callback<std::vector<DocumentSymbol>> reply) {
    Document *document = find(parameters.textDocument.uri);
    reply(document ? document->getOutline() : std::vector<DocumentSymbol>());
  }

  Document *find(const URIForFile &uri) {
    auto found = documents.find(uri.file());
    return found == documents.end() ? nullptr : &found->second;
  }

  StringMap<Document> documents;
  OutgoingNotification<PublishDiagnosticsParams> sendDiagnostics;
};

} // namespace

Server::Server(MessageHandler &handler)
    : sendDiagnostics(handler.outgoingNotification<PublishDiagnosticsParams>(
          "textDocument/publishDiagnostics")) {
  handler.method("initialize", this, &Server::initialize);
  handler.notification("initialized", this, &Server::ignore);
  handler.method("shutdown", this, &Server::shutDown);
  handler.notification("textDocument/didOpen", this, &Server::open);
  handler.notification("textDocument/didChange", this, &Server::change);
  handler.notification("textDocument/didClose", this, &Server::close);
  handler.method("textDocument/hover", this, &Server::hover);
  handler.method("textDocument/definition", this, &Server::findDefinition);
  handler.method("textDocument/documentSymbol", this, &Server::listSymbols);
}

void Server::initialize(const InitializeParams &, Callback<json::Value> reply) {
  json::Object sync{{"openClose", true},
                    {"change", static_cast<int>(TextDocumentSyncKind::Full)}};
  reply(json::Object{
      {"serverInfo",
       json::Object{{"name", "prev-lsp"}, {"version", PREV_VERSION}}},
      {"capabilities", json::Object{{"textDocumentSync", std::move(sync)},
                                    {"hoverProvider", true},
                                    {"definitionProvider", true},
                                    {"documentSymbolProvider", true}}}});
}

/// `name` is an editor's identifier of a language, or an ending.
static std::optional<Language> findLanguage(StringRef name) {
  return StringSwitch<std::optional<Language>>(name.ltrim('.').lower())
      .Cases({"prev", "prev19"}, Language::Prev19)
      .Case("lang24", Language::Lang24)
      .Case("pmc", Language::PMC)
      .Cases({"kc", "kernelc"}, Language::KernelC)
      .Default(std::nullopt);
}

void Server::open(const DidOpenTextDocumentParams &parameters) {
  const auto &[uri, languageId, text, version] = parameters.textDocument;
  std::optional<Language> language =
      findLanguage(sys::path::extension(uri.file()));
  if (!language)
    language = findLanguage(languageId);
  if (language) {
    documents.insert_or_assign(uri.file(), Document(uri, text, *language));
    return publish(uri, version);
  }
  PublishDiagnosticsParams complaint(uri, version);
  Diagnostic &diagnostic = complaint.diagnostics.emplace_back();
  diagnostic.severity = DiagnosticSeverity::Information;
  diagnostic.message = "cannot tell the language; its identifier must be "
                       "prev19, lang24, pmc or kernelc";
  sendDiagnostics(complaint);
}

void Server::change(const DidChangeTextDocumentParams &parameters) {
  const auto &[uri, version] = parameters.textDocument;
  Document *document = find(uri);
  if (!document)
    return;
  for (const TextDocumentContentChangeEvent &event : parameters.contentChanges)
    *document = Document(uri, document->apply(event), document->getLanguage());
  publish(uri, version);
}

void Server::close(const DidCloseTextDocumentParams &parameters) {
  documents.erase(parameters.textDocument.uri.file());
  sendDiagnostics({parameters.textDocument.uri, 0});
}

void Server::publish(const URIForFile &uri, int64_t version) {
  PublishDiagnosticsParams parameters(uri, version);
  parameters.diagnostics = find(uri)->diagnose();
  sendDiagnostics(parameters);
}

LogicalResult prev::runLanguageServer() {
  checkMessagesOnStandardInput();
  JSONTransport transport(stdin, outs());
  MessageHandler handler(transport);
  Server server(handler);
  if (errorToBool(transport.run(handler))) {
    reportError("the input has ended without an 'exit' message");
    return failure();
  }
  return success(server.isShutDown);
}
