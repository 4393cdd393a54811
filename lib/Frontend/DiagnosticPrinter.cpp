//===- DiagnosticPrinter.cpp - Messages with source lines -----------------===//

#include "prev/Frontend/DiagnosticPrinter.h"
#include "Support/Columns.h"
#include "prev/Support/SourceFile.h"

#include "mlir/IR/BuiltinAttributes.h"
#include "llvm/ADT/StringExtras.h"
#include "llvm/Support/ConvertUTF.h"
#include "llvm/Support/FileSystem.h"
#include "llvm/Support/JSON.h"
#include "llvm/Support/MemoryBuffer.h"
#include "llvm/Support/WithColor.h"

using namespace mlir;
using namespace prev;
using llvm::WithColor;

/// A longer line is shown only around the caret.
constexpr unsigned kShownColumns = 160;

/// Returns the columns of `line` from `first` on, safe to send to a terminal.
static std::string renderLine(StringRef line, unsigned first) {
  const llvm::UTF8 *begin = line.bytes_begin();
  bool isUTF8 = llvm::isLegalUTF8String(&begin, line.bytes_end());

  std::string shown = first > 1 ? "..." : "";
  unsigned column = 1;
  for (char byte : line) {
    unsigned width = getColumnWidth(byte, column);
    column += width;
    if (column <= first)
      continue;
    if (column > first + kShownColumns)
      return shown + "...";
    if (byte == '\t')
      shown.append(std::min(width, column - first), ' ');
    else if (llvm::isPrint(byte) || (isUTF8 && !llvm::isASCII(byte)))
      shown += byte;
    else
      shown.append(width, '?');
  }
  return shown;
}

static void printExcerpt(StringRef line, FileLineColRange range,
                         raw_ostream &os) {
  unsigned caret = std::max(range.getStartColumn(), 1U);
  unsigned first = caret > kShownColumns ? caret - kShownColumns / 2 : 1;
  std::string shown = renderLine(line, first);
  size_t indent = caret - first + (first > 1 ? strlen("...") : 0);

  size_t length = shown.size() > indent ? shown.size() - indent : 1;
  if (range.getEndLine() == range.getStartLine())
    length = std::clamp<size_t>(std::max(range.getEndColumn(), caret) - caret,
                                1, length);

  os << shown << '\n';
  os.indent(indent);
  WithColor(os, raw_ostream::GREEN, /*Bold=*/true)
      << '^' << std::string(length - 1, '~');
  os << '\n';
}

static raw_ostream &printSeverity(DiagnosticSeverity severity,
                                  raw_ostream &os) {
  switch (severity) {
  case DiagnosticSeverity::Error:
    return WithColor::error(os);
  case DiagnosticSeverity::Warning:
    return WithColor::warning(os);
  case DiagnosticSeverity::Note:
    return WithColor::note(os);
  case DiagnosticSeverity::Remark:
    return WithColor::remark(os);
  }
  llvm_unreachable("unknown severity");
}

/// Returns the `rule` or the `warning` of a diagnostic, or nothing.
static StringRef getTag(Diagnostic &diagnostic, StringRef key) {
  for (DiagnosticArgument &item : diagnostic.getMetadata())
    if (item.getKind() == DiagnosticArgument::DiagnosticArgumentKind::Attribute)
      if (auto tags = dyn_cast<DictionaryAttr>(item.getAsAttribute()))
        if (auto tag = tags.getAs<StringAttr>(key))
          return tag.getValue();
  return {};
}

std::string prev::getDiagnosticTags(Diagnostic &diagnostic) {
  std::string text;
  if (StringRef rule = getTag(diagnostic, "rule"); !rule.empty())
    text += " [rule " + rule.str() + ']';
  if (StringRef warning = getTag(diagnostic, "warning"); !warning.empty())
    text += " [-W" + warning.str() + ']';
  return text;
}

static void printIncludedExcerpt(FileLineColRange range, raw_ostream &os) {
  StringRef name = range.getFilename();
  if (!llvm::sys::fs::is_regular_file(name))
    return;
  if (auto buffer = llvm::MemoryBuffer::getFile(name))
    printExcerpt(
        SourceFile(name, (*buffer)->getBuffer()).getLine(range.getStartLine()),
        range, os);
}

static void print(Diagnostic &diagnostic, const SourceFile &source,
                  raw_ostream &os) {
  auto range = diagnostic.getLocation()->findInstanceOf<FileLineColRange>();
  if (range)
    os << range.getFilename().getValue() << ':' << range.getStartLine() << ':'
       << range.getStartColumn() << ": ";
  else
    os << source.getName() << ": ";
  printSeverity(diagnostic.getSeverity(), os)
      << diagnostic << getDiagnosticTags(diagnostic) << '\n';

  if (range && range.getFilename() == source.getName())
    printExcerpt(source.getLine(range.getStartLine()), range, os);
  else if (range)
    printIncludedExcerpt(range, os);
  for (Diagnostic &note : diagnostic.getNotes())
    print(note, source, os);
}

DiagnosticPrinter::DiagnosticPrinter(const SourceFile &source,
                                     MLIRContext *context, raw_ostream &os)
    : ScopedDiagnosticHandler(context, [&source, &os](Diagnostic &diagnostic) {
        print(diagnostic, source, os);
      }) {}

static llvm::json::Value toJSONString(StringRef text) {
  return llvm::json::isUTF8(text) ? text.str() : llvm::json::fixUTF8(text);
}

static llvm::json::Value toJSON(Diagnostic &diagnostic) {
  // In the order of `DiagnosticSeverity`.
  constexpr StringLiteral kSeverities[] = {"note", "warning", "error",
                                           "remark"};
  llvm::json::Object object{
      {"severity", kSeverities[llvm::to_underlying(diagnostic.getSeverity())]},
      {"message", toJSONString(diagnostic.str())}};
  if (auto range =
          diagnostic.getLocation()->findInstanceOf<FileLineColRange>()) {
    object["file"] = toJSONString(range.getFilename());
    object["line"] = range.getStartLine();
    object["column"] = range.getStartColumn();
    object["endLine"] = range.getEndLine();
    object["endColumn"] = range.getEndColumn();
  }
  for (StringRef key : {"rule", "warning"})
    if (StringRef tag = getTag(diagnostic, key); !tag.empty())
      object[key] = tag;
  if (!diagnostic.getNotes().empty())
    object["notes"] =
        llvm::json::Array(llvm::map_range(diagnostic.getNotes(), toJSON));
  return object;
}

JSONDiagnosticPrinter::JSONDiagnosticPrinter(MLIRContext *context,
                                             raw_ostream &os)
    : ScopedDiagnosticHandler(context, [&os](Diagnostic &diagnostic) {
        os << toJSON(diagnostic) << '\n';
      }) {}
