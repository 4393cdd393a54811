//===- Parsing.h - Precompiled: ANTLR's runtime -----------------*- C++ -*-===//

#ifndef PREV_PRECOMPILED_PARSING_H
#define PREV_PRECOMPILED_PARSING_H

#include "mlir/IR/BuiltinOps.h"
#include "llvm/ADT/StringExtras.h"
#include "llvm/ADT/StringSwitch.h"

#include <antlr4-runtime.h>

#endif // PREV_PRECOMPILED_PARSING_H
