//===- PMC.cpp - The front end of ±C --------------------------------------===//

#include "Frontend/CFamily/PMC/PMC.h"
#include "Frontend/CFamily/PMC/Phases.h"
#include "Frontend/CFamily/SplicedReader.h"

using namespace prev;

std::unique_ptr<Reader> pmc::createReader(const SourceFile &source,
                                          const FrontendOptions &options) {
  return std::make_unique<
      cfamily::SplicedReader<Facts, preprocess, parse, check, generateIR>>(
      source, options);
}
