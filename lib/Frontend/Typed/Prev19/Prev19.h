//===- Prev19.h - The front end of PREV'19 ----------------------*- C++ -*-===//

#ifndef PREV_FRONTEND_TYPED_PREV19_PREV19_H
#define PREV_FRONTEND_TYPED_PREV19_PREV19_H

#include "Frontend/Reader.h"
#include "Frontend/Typed/Definition.h"

namespace prev::prev19 {

std::unique_ptr<Reader> createReader(const SourceFile &source,
                                     const FrontendOptions &options);

void parse(llvm::StringRef text, ast::Program &program, Reporter &reporter);

} // namespace prev::prev19

#endif // PREV_FRONTEND_TYPED_PREV19_PREV19_H
