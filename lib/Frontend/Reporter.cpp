//===- Reporter.cpp - Collects the front end's diagnostics ----------------===//

#include "Frontend/Reporter.h"
#include "prev/Support/SourceFile.h"

#include "mlir/IR/BuiltinAttributes.h"
#include "mlir/IR/Diagnostics.h"

using namespace mlir;
using namespace prev;

Reporter &Reporter::error(Span span, const Twine &text) {
  ++errorCount;
  reports.push_back({reports.size(), /*isError=*/true, {span, text.str()}});
  return *this;
}

Reporter &Reporter::warning(Warning kind, Span span, const Twine &text) {
  bool isError = options.warningsAreErrors &&
                 !llvm::is_contained(options.disabledWarnings, kind);
  errorCount += isError ? 1 : 0;
  reports.push_back({reports.size(), isError, {span, text.str()}, {}, kind});
  return *this;
}

Reporter &Reporter::leniency(Warning kind, Span span, const Twine &text) {
  return options.strict ? error(span, text) : warning(kind, span, text);
}

Reporter &Reporter::rule(StringRef number) {
  reports.back().rule = number;
  return *this;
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
  flush(locate, context);
}

void Reporter::flush(function_ref<Location(Span)> locate,
                     MLIRContext *context) {
  llvm::sort(reports, [](const Report &a, const Report &b) {
    return std::pair(a.message.span.begin, a.number) <
           std::pair(b.message.span.begin, b.number);
  });
  unsigned shown = 0;
  for (const auto &[number, isError, message, notes, warning, rule] : reports) {
    if (warning && llvm::is_contained(options.disabledWarnings, *warning))
      continue;
    Location loc = locate(message.span);
    if (isError && options.errorLimit != 0 && shown++ == options.errorLimit) {
      emitRemark(UnknownLoc::get(context),
                 "there are more errors; --error-limit=0 shows all");
      break;
    }

    InFlightDiagnostic diagnostic =
        isError ? emitError(loc, message.text) : emitWarning(loc, message.text);
    for (const Message &note : notes)
      diagnostic.attachNote(locate(note.span)) << Twine(note.text);
    NamedAttrList tags;
    if (!rule.empty())
      tags.set("rule", StringAttr::get(context, rule));
    if (warning)
      tags.set("warning",
               StringAttr::get(context,
                               kWarningNames[llvm::to_underlying(*warning)]));
    diagnostic.getUnderlyingDiagnostic()->getMetadata().emplace_back(
        tags.getDictionary(context));
  }
  reports.clear();
}
