//===- SourceFile.h - The text of a program ---------------------*- C++ -*-===//

#ifndef PREV_FRONTEND_SOURCEFILE_H
#define PREV_FRONTEND_SOURCEFILE_H

// The tools that have no front end read text too, so the class is in Support.
#include "prev/Support/SourceFile.h"

#endif // PREV_FRONTEND_SOURCEFILE_H
