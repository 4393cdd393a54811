prev_add_grammar(Prev26)

prev_add_library(Prev26Parser
  Parse.cpp
  Prev26.cpp

  HEADERS Parsing
  LINK Prev26Grammar TypedFrontend)
