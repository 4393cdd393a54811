//===- Prev25.h - The front end of PREV'25 ----------------------*- C++ -*-===//

#ifndef PREV_FRONTEND_TYPED_PREV25_PREV25_H
#define PREV_FRONTEND_TYPED_PREV25_PREV25_H

#include "Frontend/Reader.h"
#include "Frontend/Typed/Definition.h"

namespace prev::prev25 {

std::unique_ptr<Reader> createReader(const SourceFile &source,
                                     const FrontendOptions &options);

void parse(llvm::StringRef text, ast::Program &program, Reporter &reporter);

} // namespace prev::prev25

#endif // PREV_FRONTEND_TYPED_PREV25_PREV25_H
