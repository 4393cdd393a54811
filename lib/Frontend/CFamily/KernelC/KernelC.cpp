//===- KernelC.cpp - The front end of KernelC -----------------------------===//

#include "Frontend/CFamily/KernelC/KernelC.h"
#include "Frontend/CFamily/KernelC/Phases.h"
#include "Frontend/CFamily/SplicedReader.h"

using namespace prev;

std::unique_ptr<Reader> kernelc::createReader(const SourceFile &source,
                                              const FrontendOptions &options) {
  return std::make_unique<
      cfamily::SplicedReader<Facts, splice, parse, check, generateIR>>(source,
                                                                       options);
}
