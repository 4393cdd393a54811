prev_add_library(PrevMMIXMachine
  Assembler.cpp
  Expression.cpp
  Files.cpp
  Floats.cpp
  Handlers.cpp
  Memory.cpp
  ObjectFile.cpp
  Opcodes.cpp
  Processor.cpp
  RegisterStack.cpp
  Simulator.cpp
  SimulatorFlags.cpp

  HEADERS Basic
  LINK LLVMSupport)
