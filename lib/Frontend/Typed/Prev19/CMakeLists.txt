prev_add_grammar(Prev19)

prev_add_library(Prev19Parser
  Parse.cpp
  Prev19.cpp
  Recovery.cpp

  HEADERS Parsing
  LINK Prev19Grammar TypedFrontend)
