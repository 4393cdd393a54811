configure_file(lit.site.cfg.py.in lit.site.cfg.py @ONLY)
add_subdirectory(Plugin)
add_subdirectory(fuzz)

# The tests build these against an installed tree. Here they are only linted.
add_library(examples OBJECT
  Install/Inputs/Lower.cpp
  Install/Inputs/Needy.cpp
  ${PROJECT_SOURCE_DIR}/docs/examples/alias-plugin/FindApartAccesses.cpp
  ${PROJECT_SOURCE_DIR}/docs/examples/plugin/MaskRemainders.cpp)
prev_configure_target(examples Dialects)
