//===- Reporter.cpp - Collects the front end's diagnostics ----------------===//

#include "Frontend/Reporter.h"
#include "prev/Frontend/SourceFile.h"

#include "mlir/IR/BuiltinAttributes.h"
#include "mlir/IR/Diagnostics.h"

using namespace mlir;
using namespace prev;

Reporter &Reporter::error(Span span, const Twine &text) {
  sawError = true;
  reports.push_back({reports.size(), /*isError=*/true, {span, text.str()}, {}});
  return *this;
}

Reporter &Reporter::warning(Span span, const Twine &text) {
  reports.push_back(
      {reports.size(), /*isError=*/false, {span, text.str()}, {}});
  return *this;
}

Reporter &Reporter::leniency(Span span, const Twine &text) {
  return strict ? error(span, text) : warning(span, text);
}

Reporter &Reporter::note(Span span, const Twine &text) {
  reports.back().notes.push_back({span, text.str()});
  return *this;
}

void Reporter::flush(const SourceFile &source, MLIRContext *context) {
  auto locate = [&](Span span) -> Location {
    SourcePosition begin = source.getPosition(span.begin);
    SourcePosition end = source.getPosition(span.end);
    return FileLineColRange::get(context, source.getName(), begin.line,
                                 begin.column, end.line, end.column);
  };

  llvm::sort(reports, [](const Report &a, const Report &b) {
    return std::pair(a.message.span.begin, a.number) <
           std::pair(b.message.span.begin, b.number);
  });
  for (const auto &[number, isError, message, notes] : reports) {
    Location loc = locate(message.span);
    InFlightDiagnostic diagnostic =
        isError ? emitError(loc, message.text) : emitWarning(loc, message.text);
    for (const Message &note : notes)
      diagnostic.attachNote(locate(note.span)) << Twine(note.text);
  }
  reports.clear();
}
