//===- KernelC.h - The front end of KernelC ---------------------*- C++ -*-===//

#ifndef PREV_FRONTEND_CFAMILY_KERNELC_KERNELC_H
#define PREV_FRONTEND_CFAMILY_KERNELC_KERNELC_H

#include "Frontend/Reader.h"

namespace prev::kernelc {

std::unique_ptr<Reader> createReader(const SourceFile &source,
                                     const FrontendOptions &options);

} // namespace prev::kernelc

#endif // PREV_FRONTEND_CFAMILY_KERNELC_KERNELC_H
