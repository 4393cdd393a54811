prev_add_library(PrevChecking
  Execution.cpp
  PipelineSteps.cpp
  SemanticsChecker.cpp

  LINK MMIXTransforms PrevInterpreter PrevMMIXTarget PrevSupport)
