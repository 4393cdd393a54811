//===- SmallBlocks.h - A quicker malloc for small blocks --------*- C++ -*-===//

#ifndef PREV_TOOLS_SMALLBLOCKS_H
#define PREV_TOOLS_SMALLBLOCKS_H

namespace prev {

/// Until this is called, every block is glibc's. No other thread may be
/// running.
void enableSmallBlocks();

} // namespace prev

#endif // PREV_TOOLS_SMALLBLOCKS_H
