//===- Preprocess.cpp - Runs clang's preprocessor -------------------------===//
//
// It runs in this process, on files as `SourceFile` decodes them. Each token
// then has its exact place, which the text of an external `cpp` would not keep.
//
//===----------------------------------------------------------------------===//

#include "Frontend/CFamily/PMC/Phases.h"
#include "Frontend/StrayCharacter.h"

#include "clang/Basic/DiagnosticLex.h"
#include "clang/Basic/FileManager.h"
#include "clang/Basic/LangStandard.h"
#include "clang/Basic/SourceManager.h"
#include "clang/Basic/TargetInfo.h"
#include "clang/Lex/HeaderSearch.h"
#include "clang/Lex/HeaderSearchOptions.h"
#include "clang/Lex/ModuleLoader.h"
#include "clang/Lex/Preprocessor.h"
#include "clang/Lex/PreprocessorOptions.h"
#include "llvm/Support/BuryPointer.h"
#include "llvm/Support/VirtualFileSystem.h"

using namespace llvm;
using namespace prev;
using cfamily::SplicedSource;

/// A token is read once for each macro that it is an argument of.
constexpr size_t kReadsPerByte = 4;
/// Clang recurses without a limit in `#if`, and in the arguments of macros.
constexpr uintptr_t kMaxStackBytes = 4 << 20;

static uintptr_t getStackPosition() {
  return reinterpret_cast<uintptr_t>(__builtin_frame_address(0));
}

namespace {

struct DecodedFile final : vfs::File {
  DecodedFile(vfs::Status known, StringRef text)
      : known(std::move(known)), text(text) {}

  ErrorOr<vfs::Status> status() override { return known; }
  ErrorOr<std::unique_ptr<MemoryBuffer>> getBuffer(const Twine &name, int64_t,
                                                   bool, bool) override {
    return MemoryBuffer::getMemBuffer(text, name.str());
  }
  std::error_code close() override { return {}; }

  vfs::Status known;
  StringRef text;
};

/// Has folders, and the regular files that `source` can read.
struct DecodingFileSystem final : vfs::ProxyFileSystem {
  explicit DecodingFileSystem(SplicedSource &source)
      : ProxyFileSystem(vfs::getRealFileSystem()), source(source) {}

  ErrorOr<vfs::Status> status(const Twine &path) override {
    ErrorOr<vfs::Status> real = ProxyFileSystem::status(path);
    if (real && real->isDirectory())
      return real;
    const SourceFile *file = source.readFile(path.str());
    if (file && real)
      return vfs::Status::copyWithNewSize(*real, file->getText().size());
    // An editor has not saved it yet.
    if (file)
      return vfs::Status(path, {0, reinterpret_cast<uintptr_t>(file)}, {}, 0, 0,
                         file->getText().size(),
                         sys::fs::file_type::regular_file, sys::fs::all_read);
    return std::make_error_code(std::errc::no_such_file_or_directory);
  }
  ErrorOr<std::unique_ptr<vfs::File>>
  openFileForRead(const Twine &path) override {
    ErrorOr<vfs::Status> known = status(path);
    if (!known || known->isDirectory())
      return std::make_error_code(std::errc::no_such_file_or_directory);
    return std::make_unique<DecodedFile>(
        *known, source.readFile(path.str())->getText());
  }

  SplicedSource &source;
};

/// Unwinds through clang, which has no other way to stop inside a macro. That
/// leaks, so it is only for input that would never end.
struct GiveUp {};

class Preprocessor final : clang::DiagnosticConsumer {
public:
  Preprocessor(SplicedSource &source, const FrontendOptions &options,
               Reporter &reporter);
  void run();

private:
  void HandleDiagnostic(clang::DiagnosticsEngine::Level level,
                        const clang::Diagnostic &diagnostic) override;
  void enterMainFile();
  void checkSize(clang::SourceLocation loc, size_t size);
  /// Adds text that stands for the token at `loc`, or for its macro.
  Span append(StringRef text, clang::SourceLocation loc);
  std::optional<Span> findDirective(clang::FileID file) const;

  SplicedSource &source;
  Reporter &reporter;
  DenseMap<clang::FileID, const SourceFile *> knownFiles;
  size_t readCount = 0;
  bool hasFailed = false;

  clang::DiagnosticOptions diagnosticOptions;
  clang::DiagnosticsEngine diagnostics;
  clang::FileManager files;
  clang::SourceManager places;
  clang::LangOptions language;
  clang::TargetOptions targetOptions;
  IntrusiveRefCntPtr<clang::TargetInfo> target;
  clang::HeaderSearchOptions searchOptions;
  std::optional<clang::HeaderSearch> search;
  clang::PreprocessorOptions clangOptions;
  clang::TrivialModuleLoader noModules;
  std::optional<clang::Preprocessor> clang;
};

} // namespace

static std::string getPredefinitions(ArrayRef<std::string> macros) {
  std::string text = "#define MCC 1\n#define __STDC__ 1\n";
  for (StringRef macro : macros) {
    auto [name, value] = macro.split('\n').first.split('=');
    // The empty line ends a definition that ends in a backslash.
    text +=
        ("#define " + name + " " + (macro.contains('=') ? value : "1") + "\n\n")
            .str();
  }
  return text;
}

Preprocessor::Preprocessor(SplicedSource &source,
                           const FrontendOptions &options, Reporter &reporter)
    : source(source), reporter(reporter),
      diagnostics(clang::DiagnosticIDs::create(), diagnosticOptions, this,
                  /*ShouldOwnClient=*/false),
      files({}, makeIntrusiveRefCnt<DecodingFileSystem>(source)),
      places(diagnostics, files) {
  targetOptions.Triple = "x86_64-unknown-linux-gnu";
  target = clang::TargetInfo::CreateTargetInfo(diagnostics, targetOptions);
  std::vector<std::string> unused;
  clang::LangOptions::setLangDefaults(language, clang::Language::C,
                                      target->getTriple(), unused,
                                      clang::LangStandard::lang_gnu17);
  language.DollarIdents = false;
  language.RawStringLiterals = false;

  search.emplace(searchOptions, places, diagnostics, language, target.get());
  for (const std::string &path : options.includeDirectories)
    if (auto folder = files.getOptionalDirectoryRef(path))
      search->AddSearchPath({*folder, clang::SrcMgr::C_User, false},
                            /*isAngled=*/true);
  clangOptions.DisablePragmaDebugCrash = true;
  clang.emplace(clangOptions, diagnostics, language, places, *search,
                noModules);
  clang->Initialize(*target);
  clang->setPredefines(getPredefinitions(options.macros));
}

/// Returns the line of the main file that has led to `file`.
std::optional<Span> Preprocessor::findDirective(clang::FileID file) const {
  while (file.isValid() && file != places.getMainFileID()) {
    auto [outer, offset] =
        places.getDecomposedExpansionLoc(places.getIncludeLoc(file));
    file = outer;
    if (file != places.getMainFileID())
      continue;
    StringRef text = source.getMainFile().getText();
    return Span{text.rfind('\n', offset) + 1,
                std::min(text.find_first_of("\r\n", offset), text.size())};
  }
  return std::nullopt;
}

Span Preprocessor::append(StringRef text, clang::SourceLocation loc) {
  if (loc.isInvalid())
    return source.append(text, source.getMainFile(), {});
  clang::SourceLocation written = places.getFileLoc(loc);
  auto [id, offset] = places.getDecomposedLoc(written);
  const SourceFile *&file = knownFiles[id];
  if (clang::OptionalFileEntryRef entry = places.getFileEntryRefForID(id);
      !file && entry)
    file = source.readFile(entry->getName());
  if (!file)
    file = &source.addFile("<command line>", places.getBufferData(id));
  return source.append(text, *file,
                       {offset, offset + clang::Lexer::MeasureTokenLength(
                                             written, places, language)},
                       findDirective(id));
}

void Preprocessor::HandleDiagnostic(clang::DiagnosticsEngine::Level level,
                                    const clang::Diagnostic &diagnostic) {
  // Our own lexer reports a literal that is not one.
  unsigned id = diagnostic.getID();
  if (hasFailed || level < clang::DiagnosticsEngine::Warning ||
      id == clang::diag::ext_unterminated_char_or_string ||
      id == clang::diag::ext_empty_character)
    return;
  SmallString<128> message;
  diagnostic.FormatDiagnostic(message);
  if (id == clang::diag::err_pp_file_not_found &&
      *places.getCharacterData(diagnostic.getLocation()) == '<')
    message += "; ±C has no system headers, so put those under '#ifndef MCC'";
  if (id == clang::diag::err_pp_include_too_deep)
    message = "this include is circular, or nested too deeply";
  if (id == clang::diag::null_in_file)
    message = describeStrayCharacter(StringRef("", 1));

  Span span = append(" ", diagnostic.getLocation());
  if (level == clang::DiagnosticsEngine::Warning &&
      id != clang::diag::null_in_file)
    reporter.warning(Warning::Preprocessor, span, message);
  else
    reporter.error(span, message);
  hasFailed |= reporter.isFull() || id == clang::diag::null_in_file ||
               id == clang::diag::err_pp_include_too_deep;
}

/// Its text may be newer than the file's, but its folder is where includes are.
void Preprocessor::enterMainFile() {
  const SourceFile &file = source.getMainFile();
  clang::FileEntryRef entry = files.getVirtualFileRef(
      file.getName(), static_cast<off_t>(file.getText().size()), 0);
  places.overrideFileContents(entry, {file.getText(), file.getName()});
  places.setMainFileID(places.createFileID(entry, {}, clang::SrcMgr::C_User));
  knownFiles[places.getMainFileID()] = &file;
  clang->EnterMainSourceFile();
}

void Preprocessor::checkSize(clang::SourceLocation loc, size_t size) {
  if (size <= source.getCapacity())
    return;
  source.reportOverflow(append(" ", loc), reporter);
  throw GiveUp();
}

void Preprocessor::run() {
  clang->setPreprocessToken(true);
  uintptr_t stackTop = getStackPosition();
  clang->setTokenWatcher([this, stackTop](const clang::Token &token) {
    if (stackTop - getStackPosition() > kMaxStackBytes) {
      reporter.error(append(" ", token.getLocation()),
                     "this is nested too deeply for the preprocessor");
      throw GiveUp();
    }
    checkSize(token.getLocation(), ++readCount / kReadsPerByte);
  });
  enterMainFile();

  clang::Token token;
  SmallString<64> buffer;
  for (clang->Lex(token); token.isNot(clang::tok::eof) && !hasFailed;
       clang->Lex(token)) {
    if (token.isAnnotation()) {
      reporter.error(append(" ", token.getLocation()),
                     "this directive is not part of the language");
      continue;
    }
    // A digraph is spelt as its twin.
    const char *punctuator = clang::tok::getPunctuatorSpelling(token.getKind());
    source.separate(token.isAtStartOfLine() ? '\n' : ' ');
    append(punctuator ? punctuator : clang->getSpelling(token, buffer),
           token.getLocation());
    checkSize(token.getLocation(), source.getText().size());
  }
}

void pmc::preprocess(SplicedSource &source, const FrontendOptions &options,
                     Reporter &reporter) {
  auto preprocessor = std::make_unique<Preprocessor>(source, options, reporter);
  try {
    preprocessor->run();
  } catch (const GiveUp &) {
    // It was stopped in the middle of its work, and cannot be taken apart.
    BuryPointer(std::move(preprocessor));
  }
}
