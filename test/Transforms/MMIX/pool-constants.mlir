// RUN: prev-opt --mmix-pool-constants %s | FileCheck %s

mmix.data @d size 8

// What a loop uses comes first. A short constant that must be copied to an
// argument anyway gains nothing.
// CHECK: mmix.address @d -> r252
// CHECK: mmix.constant 7{{$}}
// CHECK: mmix.constant 1000 -> r253
// CHECK: mmix.constant 1000 -> r253
mmix.func @f(%a: !mmix.reg) {
  %d = mmix.address @d
  %seven = mmix.constant 7
  %0 = mmix.call @f(%seven)
  mmix.sto %0, %d, 0
  mmix.jmp ^loop(%a)
^loop(%i: !mmix.reg):
  %step = mmix.constant 1000
  %next = mmix.subu %i, %step
  mmix.branch p %next, ^loop(%next), ^done
^done:
  %again = mmix.constant 1000
  %1 = mmix.addu %next, %again
  mmix.pop %1
}
