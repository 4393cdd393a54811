prev_add_library(PrevSmith
  Campaign.cpp
  Evaluator.cpp
  Expressions.cpp
  Generator.cpp
  Loops.cpp
  Printer.cpp
  Reducer.cpp
  Repair.cpp
  Seed.cpp
  Statements.cpp
  Subprocess.cpp
  Tree.cpp
  Trial.cpp

  LINK PrevDriver)
