//===- Campaign.h - Trials over a range of seeds ----------------*- C++ -*-===//

#ifndef PREV_SMITH_CAMPAIGN_H
#define PREV_SMITH_CAMPAIGN_H

#include "Driver/Commands.h"

namespace prev::smith {

struct CampaignOptions {
  uint64_t firstSeed = 0;
  uint64_t lastSeed = 0;
  /// By default, that of `getDefaultLanguage`.
  std::optional<Language> language;
  std::vector<Target> targets;
  Extensions extensions;
  /// Holds the record of what is done, and a folder for each failure.
  std::string directory;
  unsigned jobs = 1;
  bool stopsAtFailure = false;
  bool reduces = true;
};

inline Language getDefaultLanguage(uint64_t seed) {
  return seed % 2 ? Language::Prev19 : Language::Lang24;
}

/// Returns `Success` only if the program of every seed has agreed everywhere.
ExitStatus runCampaign(const CampaignOptions &options);

/// Tries one seed. Explains a failure on stdout and in a folder of its own.
bool trySeed(uint64_t seed, const CampaignOptions &options);

} // namespace prev::smith

#endif // PREV_SMITH_CAMPAIGN_H
