prev_add_grammar(Lang24)

prev_add_library(Lang24Parser
  Lang24.cpp
  Parse.cpp
  Recovery.cpp

  HEADERS Parsing
  LINK Lang24Grammar TypedFrontend)
