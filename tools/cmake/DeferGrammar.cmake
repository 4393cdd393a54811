# cmake -DSOURCES=FILE;... -P DeferGrammar.cmake
#
# ANTLR's lexers and parsers build their tables when the program starts. This lets
# each do so when it is first used, so that a tool pays for one language only.

foreach(source IN LISTS SOURCES)
  cmake_path(GET source STEM class)
  file(READ ${source} original)
  string(REPLACE "${class}::Initializer ${class}::_init;" "" eager "${original}")
  string(REPLACE "  _interpreter = new"
    "  static Initializer tables;\n  _interpreter = new" lazy "${eager}")
  if(eager STREQUAL original OR lazy STREQUAL eager)
    message(FATAL_ERROR "${source} is not as ANTLR 4.7 writes it")
  endif()
  file(WRITE ${source} "${lazy}")
endforeach()
