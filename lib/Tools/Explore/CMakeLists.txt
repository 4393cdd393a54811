prev_embed(ExplorePage ${CMAKE_CURRENT_SOURCE_DIR}/Page/page.html)
prev_embed(ExploreScript ${CMAKE_CURRENT_SOURCE_DIR}/Page/page.js)
prev_embed(ExploreGraphScript ${CMAKE_CURRENT_SOURCE_DIR}/Page/graph.js)
prev_embed(ExploreStyle ${CMAKE_CURRENT_SOURCE_DIR}/Page/page.css)

prev_add_library(PrevExplore
  Diff.cpp
  Explore.cpp
  Listing.cpp
  Page.cpp

  HEADERS Core
  LINK PrevDriver)
add_dependencies(PrevExplore
  ExploreGraphScript ExplorePage ExploreScript ExploreStyle)
