prev_add_grammar(Lang24)

prev_add_library(Lang24Parser EXCEPTIONS
  Parse.cpp

  LINK Lang24Grammar PrevParsing)
