prev_add_library(PrevParsing
  RecoveryBase.cpp
  TokenList.cpp

  HEADERS Parsing
  LINK ${ANTLR4_RUNTIME} PrevSource)
