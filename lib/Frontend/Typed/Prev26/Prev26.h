//===- Prev26.h - The front end of PREV'26 ----------------------*- C++ -*-===//

#ifndef PREV_FRONTEND_TYPED_PREV26_PREV26_H
#define PREV_FRONTEND_TYPED_PREV26_PREV26_H

#include "Frontend/Reader.h"
#include "Frontend/Typed/Definition.h"

namespace prev::prev26 {

std::unique_ptr<Reader> createReader(const SourceFile &source,
                                     const FrontendOptions &options);

void parse(llvm::StringRef text, ast::Program &program, Reporter &reporter);

} // namespace prev::prev26

#endif // PREV_FRONTEND_TYPED_PREV26_PREV26_H
