//===- Measurer.h - Builds and runs one program in every way ----*- C++ -*-===//

#ifndef PREV_TOOLS_COMPARE_MEASURER_H
#define PREV_TOOLS_COMPARE_MEASURER_H

#include "Tools/Compare/Comparison.h"

#include <random>

namespace prev::compare {

struct MeasureOptions {
  bool onMMIX = true;
  bool natively = true;
  unsigned repeat = 5;
  unsigned timeoutSeconds = 60;
  /// For the simulator, if misses are to be counted.
  std::string cacheFlag = {};
};

/// Every step is a process of its own, so that a pass that crashes costs one
/// result and a plugin stays with its configuration.
class Measurer {
public:
  /// `prev` is the tool's path, and `scratch` a folder of our own.
  Measurer(llvm::StringRef prev, llvm::StringRef scratch);

  /// A signal to stop does not end the process, but the current measurement.
  static bool isInterrupted();

  /// Fails, with the tool's message, if it would not accept the options.
  llvm::Error checkOptions(const Configuration &configuration,
                           llvm::StringRef target, bool showsWarnings);

  /// Returns nothing for a command that is not plainly a C compiler.
  std::string askVersion(const Configuration &configuration);

  Result measure(const Program &program,
                 llvm::ArrayRef<Configuration> configurations,
                 const MeasureOptions &options);

private:
  struct Run {
    int status;
    std::string output, errors;
    double seconds;
  };
  /// One configuration of the program that is being measured.
  struct Subject {
    const Configuration &configuration;
    std::array<Samples, kMetricCount> &samples;
    std::string built;
  };

  llvm::Expected<Run> execute(llvm::ArrayRef<std::string> command,
                              llvm::StringRef input);
  llvm::Expected<double> build(const Program &program, const Subject &subject,
                               bool forMMIX);
  llvm::Expected<Run> runChecked(llvm::ArrayRef<std::string> command,
                                 const Input &input, const Subject &subject);
  llvm::Error measureOnMMIX(const Program &program, Subject &subject);
  llvm::Error measureNatively(const Program &program, Subject &subject,
                              bool isFirstRound);

  std::string prev, scratch;
  MeasureOptions options;
  std::vector<std::vector<std::string>> commands;
  std::minstd_rand random{std::random_device()()};
  /// For each input, the first run, which all others must agree with.
  llvm::StringMap<std::pair<std::string, Run>> references;
};

} // namespace prev::compare

#endif // PREV_TOOLS_COMPARE_MEASURER_H
