//===- Splice.cpp - Puts fragments in the place of includes ---------------===//

#include "Frontend/CFamily/KernelC/Phases.h"
#include "Frontend/Parsing/ByteStream.h"
#include "Frontend/Parsing/Spans.h"

#include "llvm/Support/FileSystem.h"
#include "llvm/Support/Path.h"

#include <KernelCLexer.h>

using namespace llvm;
using namespace prev;
using Lexer = grammar::KernelCLexer;

namespace {

class Splicer {
public:
  Splicer(cfamily::SplicedSource &source, const FrontendOptions &options,
          Reporter &reporter)
      : source(source), options(options), reporter(reporter) {}

  /// Returns false if there is no use in going on.
  bool splice(const SourceFile &file);

private:
  const SourceFile *find(StringRef name);
  sys::fs::UniqueID identify(const SourceFile *file);
  bool include(StringRef name, Span directive);

  cfamily::SplicedSource &source;
  const FrontendOptions &options;
  Reporter &reporter;
  /// The current file is the last.
  SmallVector<const SourceFile *> open;
  /// The last include in the main file.
  Span outermost;
  DenseMap<const SourceFile *, sys::fs::UniqueID> identities;
};

} // namespace

const SourceFile *Splicer::find(StringRef name) {
  if (sys::path::is_absolute(name))
    return source.readFile(name);
  SmallVector<StringRef> folders = {
      sys::path::parent_path(open.back()->getName())};
  append_range(folders, options.includeDirectories);
  for (StringRef folder : folders) {
    SmallString<128> path(folder);
    sys::path::append(path, name);
    if (const SourceFile *file = source.readFile(path))
      return file;
  }
  return nullptr;
}

/// One file may have many names.
sys::fs::UniqueID Splicer::identify(const SourceFile *file) {
  auto [known, isNew] = identities.try_emplace(file, 0, identities.size());
  if (isNew)
    std::ignore = sys::fs::getUniqueID(file->getName(), known->second);
  return known->second;
}

bool Splicer::include(StringRef name, Span directive) {
  if (name == "stdio.h" || name == "stdlib.h")
    return true;
  const SourceFile *fragment = find(name);
  if (!fragment) {
    reporter.error(directive, "cannot find " + quote(name) +
                                  " beside this file, or in a folder of -I");
    return !reporter.isFull();
  }
  if (any_of(open, [&](const SourceFile *file) {
        return identify(file) == identify(fragment);
      })) {
    reporter.error(directive, "this include is circular: " + quote(name) +
                                  " is already being included");
    return false;
  }
  if (source.getText().size() > source.getCapacity()) {
    source.reportOverflow(directive, reporter);
    return false;
  }
  return splice(*fragment);
}

bool Splicer::splice(const SourceFile &file) {
  StringRef text = file.getText();
  size_t copied = 0;
  auto directive = open.empty() ? std::nullopt : std::optional(outermost);
  // Returns where the last part of what it copies has gone.
  auto copyThrough = [&](Span last) {
    Span span = source.append(text.slice(copied, last.end), file,
                              {copied, last.end}, directive);
    copied = last.end;
    return Span{span.end - (last.end - last.begin), span.end};
  };

  open.push_back(&file);
  ByteStream bytes(text);
  Lexer lexer(&bytes);
  for (auto token = lexer.nextToken(); token->getType() != Lexer::EOF;
       token = lexer.nextToken()) {
    Span span = getSpan(token.get());
    if (token->getType() == Lexer::OPEN_COMMENT ||
        token->getType() == Lexer::END) {
      reporter.error(copyThrough(span),
                     token->getType() == Lexer::END
                         ? "the only directive is '#include <name>'"
                         : "this comment is never closed");
      return false;
    }
    if (token->getType() != Lexer::INCLUDE)
      continue;
    StringRef name = text.slice(span.begin, span.end - 1).split('<').second;
    if (!directive)
      outermost = span;
    if (!include(name, copyThrough(span)))
      return false;
    source.append("\n#end\n", file, {span.end, span.end}, directive);
  }
  copyThrough({copied, text.size()});
  open.pop_back();
  return true;
}

void kernelc::splice(cfamily::SplicedSource &source,
                     const FrontendOptions &options, Reporter &reporter) {
  Splicer(source, options, reporter).splice(source.getMainFile());
}
