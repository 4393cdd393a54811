prev_add_library(PrevParsing EXCEPTIONS
  Recovery.cpp
  TreeBuilder.cpp

  LINK ${ANTLR4_RUNTIME} PrevSource)
target_include_directories(PrevParsing SYSTEM PUBLIC ${ANTLR4_INCLUDE_DIR})
