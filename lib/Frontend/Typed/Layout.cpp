//===- Layout.cpp - Checks that types can be laid out ---------------------===//
//
// A search through what each type contains, which stops at pointers. A type met
// again while it is still open contains itself. Every type is measured once, so
// the time is linear even where the unfolded types are exponential.
//
//===----------------------------------------------------------------------===//

#include "Frontend/Typed/Layout.h"
#include "Frontend/Limits.h"
#include "Frontend/Typed/Phases.h"
#include "prev/Dialect/PrevTypes.h"

#include "llvm/ADT/DenseMap.h"
#include "llvm/ADT/DenseSet.h"

using namespace llvm;
using namespace prev;
using namespace prev::typed;

namespace {

/// All zero for void, and for a type with an error, so that nothing follows.
struct Layout {
  uint64_t size = 0;
  unsigned depth = 0;
};

class LayoutChecker {
public:
  LayoutChecker(const Definition &language, Reporter &reporter)
      : language(language), reporter(reporter) {}

  Layout measure(ast::Type *type);

private:
  Layout measureContents(ast::Type *type);
  Layout measureName(ast::NamedType *named);
  Layout measurePart(ast::Type *type, StringRef part, Rule rule);
  Layout rejectAsTooDeep(ast::Type *type);

  const Definition &language;
  Reporter &reporter;
  DenseMap<ast::Type *, Layout> layouts;
  DenseSet<ast::Type *> open;
};

} // namespace

Layout LayoutChecker::measure(ast::Type *type) {
  if (auto known = layouts.find(type); known != layouts.end())
    return known->second;
  if (open.size() > kMaxTypeDepth)
    return layouts[type] = rejectAsTooDeep(type);

  open.insert(type);
  Layout layout = measureContents(type);
  open.erase(type);

  if (++layout.depth > kMaxTypeDepth)
    layout = rejectAsTooDeep(type);
  type->size = layout.size;
  return layouts[type] = layout;
}

Layout LayoutChecker::measureContents(ast::Type *type) {
  if (auto *named = dyn_cast<ast::NamedType>(type))
    return measureName(named);

  Layout layout;
  if (auto *array = dyn_cast<ast::ArrayType>(type)) {
    layout =
        measurePart(array->element, "an array's elements", Rule::ArrayType);
    layout.size = SaturatingMultiply<uint64_t>(layout.size, array->length);
  } else if (auto *record = dyn_cast<ast::RecordType>(type)) {
    for (const ast::Component &component : record->components) {
      Layout part =
          measurePart(component.type, "a component",
                      record->isUnion ? Rule::UnionType : Rule::RecordType);
      if (part.size <= kMaxStorageSize)
        part.size = alignTo(part.size, kCellSize);
      layout.size = record->isUnion ? std::max(layout.size, part.size)
                                    : SaturatingAdd(layout.size, part.size);
      layout.depth = std::max(layout.depth, part.depth);
    }
  } else if (language.hasBytes &&
             isOneOf(type, {ast::Type::Kind::Bool, ast::Type::Kind::Char})) {
    layout.size = 1;
  } else if (!isVoid(type)) {
    layout.size = kCellSize;
  }
  return layout;
}

Layout LayoutChecker::measureName(ast::NamedType *named) {
  if (!named->decl)
    return {};
  ast::Type *definition = named->decl->type;
  if (open.contains(definition)) {
    reporter.error(
        named->span,
        "type " + quote(named->name.text) +
            " contains itself; a type can refer to "
            "itself only through a pointer" +
            (language.hasFunctionValues ? " or a function type" : ""));
    return {};
  }
  Layout layout = measure(definition);
  named->structure = getStructure(definition);
  return layout;
}

Layout LayoutChecker::measurePart(ast::Type *type, StringRef part, Rule rule) {
  Layout layout = measure(type);
  if (isVoid(type))
    reporter.error(type->span, part + " cannot be void")
        .rule(language.getNumber(rule));
  return layout;
}

Layout LayoutChecker::rejectAsTooDeep(ast::Type *type) {
  reporter.error(type->span, "this type is built from more than " +
                                 Twine(kMaxTypeDepth) + " layers of types");
  return {};
}

void typed::checkLayout(ast::Program &program, Reporter &reporter) {
  LayoutChecker checker(program.definition, reporter);
  // A type comes before its parts here, so the search meets a cycle at a name.
  for (ast::Type *type : program.types)
    checker.measure(type);
}

bool typed::checkSize(ast::Type *type, Span span, Reporter &reporter) {
  if (!type || type->size <= kMaxStorageSize)
    return true;
  reporter.error(span, "this type is too large: the limit is 2^" +
                           Twine(Log2_64(kMaxStorageSize)) + " bytes");
  return false;
}
