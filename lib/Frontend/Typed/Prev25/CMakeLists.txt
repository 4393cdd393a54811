prev_add_grammar(Prev25)

prev_add_library(Prev25Parser
  Parse.cpp
  Prev25.cpp

  HEADERS Parsing
  LINK Prev25Grammar TypedFrontend)
