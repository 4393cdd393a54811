//===- Lang24.h - The front end of LANG'24 ----------------------*- C++ -*-===//

#ifndef PREV_FRONTEND_TYPED_LANG24_LANG24_H
#define PREV_FRONTEND_TYPED_LANG24_LANG24_H

#include "Frontend/Reader.h"
#include "Frontend/Typed/Definition.h"

namespace prev::lang24 {

std::unique_ptr<Reader> createReader(const SourceFile &source,
                                     const FrontendOptions &options);

void parse(llvm::StringRef text, ast::Program &program, Reporter &reporter);

} // namespace prev::lang24

#endif // PREV_FRONTEND_TYPED_LANG24_LANG24_H
