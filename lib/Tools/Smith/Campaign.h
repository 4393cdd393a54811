//===- Campaign.h - Trials over a range of seeds ----------------*- C++ -*-===//

#ifndef PREV_TOOLS_SMITH_CAMPAIGN_H
#define PREV_TOOLS_SMITH_CAMPAIGN_H

#include "Tools/Smith/Specimen.h"

#include <atomic>

namespace prev::smith {

struct CampaignOptions {
  uint64_t firstSeed = 0;
  uint64_t lastSeed = 0;
  /// A seed takes the one whose index is its remainder.
  std::vector<const LanguageInfo *> languages = {
      &getLanguageInfo(Language::Lang24), &getLanguageInfo(Language::Prev19)};
  std::vector<Target> targets;
  Extensions extensions;
  /// Holds the record of what is done, and a folder for each failure.
  std::string directory;
  unsigned jobs = 1;
  bool triesEveryLevel = false;
  bool stopsAtFailure = false;
  bool reduces = true;
};

inline const LanguageInfo *getLanguageOf(uint64_t seed,
                                         const CampaignOptions &options) {
  return options.languages[seed % options.languages.size()];
}

/// Returns `Success` only if the program of every seed has agreed everywhere.
ExitStatus runCampaign(const CampaignOptions &options);

/// Tries one seed. Explains a failure on stdout and in a folder of its own.
/// Adds the program's length to `lineCount`.
bool trySeed(uint64_t seed, const CampaignOptions &options,
             std::atomic<uint64_t> &lineCount);

} // namespace prev::smith

#endif // PREV_TOOLS_SMITH_CAMPAIGN_H
