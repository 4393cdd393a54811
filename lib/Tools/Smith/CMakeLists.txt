prev_add_library(PrevSmith
  CFamily/Evaluator.cpp
  CFamily/KernelCEvaluator.cpp
  CFamily/KernelCMaker.cpp
  CFamily/PMCEvaluator.cpp
  CFamily/PMCExpressions.cpp
  CFamily/PMCStatements.cpp
  CFamily/Printer.cpp
  CFamily/Specimen.cpp
  CFamily/WellFormed.cpp
  Campaign.cpp
  Compiler.cpp
  IR/Arithmetic.cpp
  IR/ControlFlow.cpp
  IR/Floats.cpp
  IR/IRMaker.cpp
  IR/LowLevel.cpp
  IR/Memory.cpp
  IR/Reducer.cpp
  IR/Specimen.cpp
  Seed.cpp
  Specimen.cpp
  Trial.cpp
  Typed/Disguises.cpp
  Typed/Evaluator.cpp
  Typed/Expressions.cpp
  Typed/Generator.cpp
  Typed/Loops.cpp
  Typed/Printer.cpp
  Typed/Reducer.cpp
  Typed/Repair.cpp
  Typed/Specimen.cpp
  Typed/Statements.cpp
  Typed/Tree.cpp

  HEADERS Core
  LINK PrevDriver)
