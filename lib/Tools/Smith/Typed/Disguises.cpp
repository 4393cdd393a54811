//===- Disguises.cpp - Any construct in any place -------------------------===//
//
// The statements and loops elsewhere have the shapes that people write. These
// put whole statements into their conditions, bounds, indices and operands.
//
//===----------------------------------------------------------------------===//

#include "Tools/Smith/Typed/ProgramMaker.h"

#include "llvm/ADT/SmallVectorExtras.h"
#include "llvm/Support/SaveAndRestore.h"

using namespace prev::smith;
using llvm::SaveAndRestore;

constexpr size_t kRecentCount = 3;

/// Now and then returns an expression that runs statements, and whose value is
/// most likely still that of `value`.
Node ProgramMaker::disguise(Node value) {
  if (budget <= 0 || nesting > 3 || !value.type->isScalar() ||
      !random.getTaste("disguises") || !random.habit("disguises", 20))
    return value;
  budget -= random.chance(25);
  SaveAndRestore deeper(nesting, nesting + 1);
  return features.hasCompounds && random.chance(85) ? makeDetour(value)
                                                    : makeRemoteDetour(value);
}

/// The statements come before the value is computed, or after.
Node ProgramMaker::makeDetour(const Node &value) {
  if (random.chance(30))
    return {Node::Scope, value.type, {{}, makeStatements(2), value}};
  Node kept = declare(value.type, "k");
  variables.push_back({kept.symbol, /*isCounter=*/true});
  Node start = assign(remember(kept), value);
  Node body = list({start, makeStatements(random.between(1, 3))});
  return {Node::Scope, value.type, {{}, body, kept}};
}

/// Without compound expressions, statements get there only by a call.
Node ProgramMaker::makeRemoteDetour(const Node &value) {
  const Symbol *function = addSymbol(value.type, "f");
  SaveAndRestore ownResult(resultType, value.type);
  defineFunction(function, {},
                 [&] { return std::pair(makeStatements(2), value); });
  return {Node::Call, value.type, {}, 0, function};
}

Node ProgramMaker::remember(Node place) {
  if (place.kind != Node::Name)
    return place;
  llvm::erase(recent, place.symbol);
  recent.push_back(place.symbol);
  if (recent.size() > kRecentCount)
    recent.erase(recent.begin());
  return place;
}

/// People use a variable again soon, and many rewrites look for a value that
/// stands twice. Variables picked at random would seldom give that.
std::optional<Node> ProgramMaker::findEcho(const Type *type) {
  if (!random.habit("echoes", 40))
    return std::nullopt;
  auto echoes =
      llvm::filter_to_vector(variables, [&](const Variable &variable) {
        return variable.symbol->type == type &&
               llvm::is_contained(recent, variable.symbol);
      });
  if (echoes.empty())
    return std::nullopt;
  return name(random.pick(echoes).symbol);
}

/// Now and then gives a value that has just been stored a second name, or puts
/// it in the checksum. Most values would otherwise be lost unseen.
Node ProgramMaker::makeAfterthought() {
  auto isLatest = [&](const Variable &variable) {
    return !recent.empty() && variable.symbol == recent.back();
  };
  if (!random.habit("afterthoughts", 25) || llvm::none_of(variables, isLatest))
    return {};
  Node latest = name(recent.back());
  if (latest.type != intType && latest.type != charType)
    return {};
  if (random.chance(50))
    return mix(latest);
  Node copy = declare(latest.type, "c");
  variables.push_back({copy.symbol});
  return assign(remember(copy), latest);
}
