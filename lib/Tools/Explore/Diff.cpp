//===- Diff.cpp - What a pass has changed ---------------------------------===//
//
// A patience diff: lines that are unique on both sides are matched first, which
// takes time n log n however much has changed.
//
//===----------------------------------------------------------------------===//

#include "Tools/Explore/Diff.h"

#include "llvm/ADT/StringExtras.h"
#include "llvm/ADT/StringMap.h"

using namespace llvm;
using namespace prev;
using namespace prev::explore;

constexpr size_t kContextLines = 3;
/// How far a stretch without unique lines is searched for each match.
constexpr size_t kMaxSkip = 20;

/// Leaves out the indentation, and the numbers that the printer hands out.
static std::string normalise(const Line &line) {
  std::string key = std::to_string(line.origin) + ' ';
  for (StringRef rest = StringRef(line.text).ltrim(); !rest.empty();) {
    key += rest.front();
    bool startsName = rest.front() == '%' || rest.front() == '^';
    rest = rest.drop_front();
    if (startsName)
      rest = rest.drop_while([](char c) { return isAlnum(c) || c == '_'; });
  }
  return key;
}

namespace {

/// Lines are numbers here, which are equal if the lines are.
using Keys = ArrayRef<unsigned>;
using Match = std::pair<const unsigned *, const unsigned *>;

} // namespace

/// Returns the longest run of unique lines that both sides have in one order.
static std::vector<Match> findAnchors(Keys left, Keys right) {
  struct Tally {
    unsigned inLeft = 0, inRight = 0;
    const unsigned *place = nullptr;
  };
  DenseMap<unsigned, Tally> tallies;
  for (unsigned key : left)
    ++tallies[key].inLeft;
  for (const unsigned &key : right) {
    ++tallies[key].inRight;
    tallies[key].place = &key;
  }

  std::vector<std::pair<Match, int>> chains;
  std::vector<int> piles;
  for (const unsigned &key : left) {
    Tally tally = tallies[key];
    if (tally.inLeft != 1 || tally.inRight != 1)
      continue;
    auto pile = partition_point(
        piles, [&](int top) { return chains[top].first.second < tally.place; });
    chains.push_back(
        {{&key, tally.place}, pile == piles.begin() ? -1 : pile[-1]});
    (pile == piles.end() ? piles.emplace_back() : *pile) = chains.size() - 1;
  }
  std::vector<Match> anchors;
  for (int link = piles.empty() ? -1 : piles.back(); link >= 0;
       link = chains[link].second)
    anchors.push_back(chains[link].first);
  std::reverse(anchors.begin(), anchors.end());
  return anchors;
}

/// Takes, again and again, the match that skips the fewest lines.
static void matchNearby(Keys left, Keys right, std::vector<Match> &matches) {
  auto findNearest = [&]() -> std::optional<std::pair<size_t, size_t>> {
    for (size_t skipped = 0; skipped <= kMaxSkip; ++skipped)
      for (size_t i = 0; i <= skipped && i < left.size(); ++i)
        if (skipped - i < right.size() && left[i] == right[skipped - i])
          return {{i, skipped - i}};
    return std::nullopt;
  };
  while (!left.empty() && !right.empty()) {
    auto nearest = findNearest();
    auto [i, j] = nearest.value_or(std::pair(0, 0));
    if (nearest)
      matches.emplace_back(&left[i], &right[j]);
    left = left.drop_front(i + 1);
    right = right.drop_front(j + 1);
  }
}

static void match(Keys left, Keys right, std::vector<Match> &matches) {
  while (!left.empty() && !right.empty() && left.front() == right.front())
    matches.emplace_back(&left.consume_front(), &right.consume_front());
  std::vector<Match> anchors = findAnchors(left, right);
  if (anchors.empty())
    return matchNearby(left, right, matches);
  Match from = {left.begin(), right.begin()};
  for (Match anchor : anchors) {
    match({from.first, anchor.first}, {from.second, anchor.second}, matches);
    matches.push_back(anchor);
    from = {anchor.first + 1, anchor.second + 1};
  }
  match({from.first, left.end()}, {from.second, right.end()}, matches);
}

static Listing keepContext(const Listing &all) {
  Listing kept;
  for (auto [index, line] : enumerate(all)) {
    size_t first = std::max(index, kContextLines) - kContextLines;
    if (any_of(ArrayRef(all)
                   .take_front(index + kContextLines + 1)
                   .drop_front(first),
               [](const Line &near) { return near.text.front() != ' '; }))
      kept.push_back(line);
    else if (!kept.empty() && kept.back().text != "@")
      kept.push_back({"@"});
  }
  return kept;
}

static Listing diffBy(const Listing &before, const Listing &after,
                      function_ref<std::string(const Line &)> getKey) {
  StringMap<unsigned> numbers;
  auto number = [&](const Line &line) {
    return numbers.try_emplace(getKey(line), numbers.size()).first->second;
  };
  auto left = map_to_vector(before, number);
  auto right = map_to_vector(after, number);
  std::vector<Match> matches;
  match(left, right, matches);

  Listing all;
  size_t i = 0, j = 0;
  auto add = [&](char sign, const Line &line) {
    all.push_back({sign + line.text, line.origin});
  };
  matches.emplace_back(left.end(), right.end());
  for (auto [old, fresh] : matches) {
    for (; left.begin() + i != old; ++i)
      add('-', before[i]);
    for (; right.begin() + j != fresh; ++j)
      add('+', after[j]);
    if (j < after.size())
      add(' ', after[j]);
    ++i, ++j;
  }
  return keepContext(all);
}

Listing explore::diff(const Listing &before, const Listing &after) {
  Listing changes = diffBy(before, after, normalise);
  // Then the pass has at most given some ops other operands.
  if (changes.empty())
    return diffBy(before, after, [](const Line &line) { return line.text; });
  return changes;
}
