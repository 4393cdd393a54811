prev_add_library(PrevLanguageServer
  CheckedInput.cpp
  Document.cpp
  EditorText.cpp
  Server.cpp

  HEADERS Core
  LINK LLVMSupportLSP PrevFrontend)
target_compile_definitions(PrevLanguageServer PRIVATE
  PREV_VERSION="${PROJECT_VERSION}")
