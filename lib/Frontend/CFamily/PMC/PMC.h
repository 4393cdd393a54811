//===- PMC.h - The front end of ±C ------------------------------*- C++ -*-===//

#ifndef PREV_FRONTEND_CFAMILY_PMC_PMC_H
#define PREV_FRONTEND_CFAMILY_PMC_PMC_H

#include "Frontend/Reader.h"

namespace prev::pmc {

std::unique_ptr<Reader> createReader(const SourceFile &source,
                                     const FrontendOptions &options);

} // namespace prev::pmc

#endif // PREV_FRONTEND_CFAMILY_PMC_PMC_H
