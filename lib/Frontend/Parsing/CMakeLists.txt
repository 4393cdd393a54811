prev_add_library(PrevParsing
  RecoveryBase.cpp

  HEADERS Parsing
  LINK ${ANTLR4_RUNTIME} PrevSource)
