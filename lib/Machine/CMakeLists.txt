prev_add_library(PrevMMIXMachine
  Assembler.cpp
  Cache.cpp
  Expression.cpp
  Files.cpp
  Floats.cpp
  Handlers.cpp
  Listing.cpp
  Memory.cpp
  ObjectFile.cpp
  Opcodes.cpp
  Processor.cpp
  RegisterStack.cpp
  Reports.cpp
  Simulator.cpp
  SimulatorFlags.cpp

  HEADERS Basic
  LINK LLVMSupport)
