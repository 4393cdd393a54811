prev_add_grammar(Prev19)

prev_add_library(Prev19Parser EXCEPTIONS
  Parse.cpp

  LINK Prev19Grammar PrevParsing)
