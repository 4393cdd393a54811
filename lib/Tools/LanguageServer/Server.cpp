//===- Server.cpp - The language server -----------------------------------===//

#include "Tools/LanguageServer/Server.h"
#include "Frontend/Languages.h"
#include "Support/Tool.h"
#include "Support/Wording.h"
#include "Tools/LanguageServer/CheckedInput.h"
#include "Tools/LanguageServer/Document.h"

#include "llvm/ADT/StringSet.h"
#include "llvm/Support/LSP/Transport.h"
#include "llvm/Support/Path.h"

using namespace llvm;
using namespace llvm::lsp;
using namespace prev;

namespace {

/// Any file that the editor has open may be included by another.
struct OpenFile {
  URIForFile uri;
  int64_t version;
  EditorText text;
  std::optional<Language> language;
  std::optional<Document> document = std::nullopt;
  /// The paths that its includes have tried.
  StringSet<> includes = {};
};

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
  void update(OpenFile &file);
  void publish(OpenFile &file);
  void publishIncluders(const URIForFile &uri);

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
                   Callback<json::Value> reply);

  Document *find(const URIForFile &uri) {
    auto found = files.find(uri.file());
    return found == files.end() || !found->second.document
               ? nullptr
               : &*found->second.document;
  }

  StringMap<OpenFile> files;
  bool nestsSymbols = false;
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

void Server::initialize(const InitializeParams &parameters,
                        Callback<json::Value> reply) {
  nestsSymbols = parameters.capabilities.hierarchicalDocumentSymbol;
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
  name = name.ltrim('.');
  const LanguageInfo *row = findLanguageByName(name);
  if (!row)
    row = findLanguageByEnding(("." + name).str());
  return row ? row->source : std::nullopt;
}

void Server::open(const DidOpenTextDocumentParams &parameters) {
  const auto &[uri, languageId, text, version] = parameters.textDocument;
  std::optional<Language> language =
      findLanguage(sys::path::extension(uri.file()));
  if (!language)
    language = findLanguage(languageId);
  update(files
             .insert_or_assign(
                 uri.file(), OpenFile{uri, version, EditorText(text), language})
             .first->second);
  auto includesIt = [path = uri.file()](const auto &other) {
    return other.second.includes.contains(path);
  };
  if (language || any_of(files, includesIt))
    return;
  PublishDiagnosticsParams complaint(uri, version);
  Diagnostic &diagnostic = complaint.diagnostics.emplace_back();
  diagnostic.severity = DiagnosticSeverity::Information;
  SmallVector<std::string> names;
  for (const LanguageInfo &row : getSourceLanguages())
    names.push_back(row.name.str());
  diagnostic.message = "cannot tell the language; its identifier must be " +
                       listInWords(names, "or");
  sendDiagnostics(complaint);
}

void Server::change(const DidChangeTextDocumentParams &parameters) {
  const auto &[uri, version] = parameters.textDocument;
  auto found = files.find(uri.file());
  if (found == files.end())
    return;
  OpenFile &file = found->second;
  file.version = version;
  for (const TextDocumentContentChangeEvent &event : parameters.contentChanges)
    file.text = file.text.apply(event);
  update(file);
}

void Server::close(const DidCloseTextDocumentParams &parameters) {
  files.erase(parameters.textDocument.uri.file());
  sendDiagnostics({parameters.textDocument.uri, 0});
  publishIncluders(parameters.textDocument.uri);
}

void Server::update(OpenFile &file) {
  if (file.language) {
    file.document.emplace(file.uri, file.text, *file.language);
    publish(file);
  }
  publishIncluders(file.uri);
}

void Server::publish(OpenFile &file) {
  file.includes.clear();
  auto findText = [&](StringRef name) -> std::optional<std::string> {
    SmallString<128> path = name;
    sys::path::remove_dots(path, /*remove_dot_dot=*/true);
    file.includes.insert(path);
    auto found = files.find(path);
    if (found == files.end())
      return std::nullopt;
    return found->second.text.get().str();
  };
  PublishDiagnosticsParams parameters(file.uri, file.version);
  parameters.diagnostics = file.document->diagnose(findText);
  sendDiagnostics(parameters);
}

void Server::publishIncluders(const URIForFile &uri) {
  for (auto &[path, file] : files)
    if (path != uri.file() && file.includes.contains(uri.file()))
      publish(file);
}

static void flatten(ArrayRef<DocumentSymbol> symbols, const URIForFile &uri,
                    StringRef container, json::Array &flat) {
  for (const DocumentSymbol &symbol : symbols) {
    json::Object location{{"uri", uri}, {"range", symbol.range}};
    json::Object entry{{"name", symbol.name},
                       {"kind", static_cast<int>(symbol.kind)},
                       {"location", std::move(location)}};
    if (!container.empty())
      entry["containerName"] = container.str();
    flat.push_back(std::move(entry));
    flatten(symbol.children, uri, symbol.name, flat);
  }
}

void Server::listSymbols(const DocumentSymbolParams &parameters,
                         Callback<json::Value> reply) {
  const URIForFile &uri = parameters.textDocument.uri;
  std::vector<DocumentSymbol> outline;
  if (Document *document = find(uri))
    outline = document->getOutline();
  if (nestsSymbols)
    return reply(json::Value(outline));
  json::Array flat;
  flatten(outline, uri, "", flat);
  reply(json::Value(std::move(flat)));
}

LogicalResult prev::runLanguageServer() {
  checkMessagesOnStandardInput(/*simplifiesText=*/false);
  JSONTransport transport(stdin, outs());
  MessageHandler handler(transport);
  Server server(handler);
  if (errorToBool(transport.run(handler))) {
    reportError("the input has ended without an 'exit' message");
    return failure();
  }
  return success(server.isShutDown);
}
