//===- CDeclarations.cpp - Declarations that do not suit C ----------------===//

#include "Frontend/Typed/CDeclarations.h"
#include "Frontend/CFunctions.h"

#include "llvm/ADT/StringExtras.h"
#include "llvm/ADT/StringSwitch.h"

using namespace llvm;
using namespace prev;
using namespace prev::ast;
using namespace prev::typed;

/// The common functions that take or give a `char *`.
constexpr StringLiteral kUsingStrings =
    "access atof atoi atol atoll chdir creat dprintf execl execlp execv "
    "execvp fgets fopen fprintf fputs freopen fscanf getcwd getenv getline "
    "gets mkdir open perror popen printf putenv puts read remove rename rmdir "
    "scanf setenv snprintf sprintf sscanf stpcpy strcasecmp strcat strchr "
    "strcmp strcoll strcpy strcspn strdup strerror strlen strncasecmp strncat "
    "strncmp strncpy strndup strnlen strpbrk strrchr strspn strstr strtod "
    "strtok strtol strtoll strtoul strtoull system unlink write ";

static bool isString(Type *type) {
  auto *pointer = getAs<PointerType>(type);
  Type *target = pointer ? pointer->pointee : nullptr;
  if (auto *array = getAs<ArrayType>(target))
    target = array->element;
  return isOneOf(target, Type::Kind::Char);
}

static std::string suggestRuntime(StringRef name, const Notation &notation) {
  StringRef own = StringSwitch<StringRef>(name)
                      .Cases({"fputc", "putc"}, "putChar")
                      .Cases({"fputs", "printf", "puts"}, "putString")
                      .Cases({"fgetc", "getc"}, "getChar")
                      .Cases({"fgets", "getline", "gets"}, "readString")
                      .Case("scanf", "getInt")
                      .Default("");
  if (own.empty())
    return "";
  return "; the runtime library has " +
         quote(notation.writesRuntimeInLowerCase ? own.lower() : own.str());
}

static std::string findMismatch(FunDecl *function, bool hasBytes) {
  CFunction known = describeCFunction(function->name.text);
  size_t count = function->parameters.size();
  if (known.isListed && (known.isVariadic ? count < known.argumentCount
                                          : count != known.argumentCount))
    return (Twine("takes ") + (known.isVariadic ? "at least " : "") +
            Twine(known.argumentCount) +
            (known.argumentCount == 1 ? " argument" : " arguments"))
        .str();
  bool hasString = isString(function->type) ||
                   any_of(function->parameters, [](VarDecl *parameter) {
                     return isString(parameter->type);
                   });
  if (hasString && !hasBytes &&
      is_contained(split(kUsingStrings, ' '), function->name.text))
    return "has one byte for each character of a string, where this language "
           "has 8";
  return "";
}

void typed::checkAgainstCLibrary(FunDecl *function,
                                 const Definition &definition,
                                 Reporter &reporter) {
  StringRef name = function->name.text;
  if (std::string mismatch = findMismatch(function, definition.hasBytes);
      !mismatch.empty())
    reporter.warning(Warning::CDeclaration, function->name.span,
                     "without a body this is C's " + quote(name) + ", which " +
                         mismatch + suggestRuntime(name, definition.notation));
}
