//===- Reports.h - Traces, profiles and totals of a run ---------*- C++ -*-===//
//
// Each comes in two layouts: ours on stderr, and that of Knuth's `mmix` on
// stdout, where the scripts of its users look for it.
//
//===----------------------------------------------------------------------===//

#ifndef PREV_MACHINE_REPORTS_H
#define PREV_MACHINE_REPORTS_H

#include "Machine/Processor.h"

namespace prev::mmix {

/// Runs the program an instruction at a time, with the traces and the cache
/// that the options ask for, until it ends or reaches the step limit.
void runTraced(Processor &cpu, const SimulatorOptions &options);

/// Prints the profiles and totals that the options ask for.
void printReports(Processor &cpu, const SimulatorOptions &options,
                  LineFinder findLine);

} // namespace prev::mmix

#endif // PREV_MACHINE_REPORTS_H
