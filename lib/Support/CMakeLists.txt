prev_add_library(PrevSupport
  Crashes.cpp
  Files.cpp
  SourceFile.cpp
  Subprocess.cpp
  Symbols.cpp
  Tool.cpp

  HEADERS Basic
  LINK LLVMSupport)
target_compile_definitions(PrevSupport PRIVATE
  PREV_VERSION="${PROJECT_VERSION}")
