// RUN: prev-opt --mmix-allocate-registers=registers=8 %s | FileCheck %s
// RUN: prev-opt --mmix-save-return-address --mmix-allocate-registers=registers=8 --mmix-verify-allocation %s

// What lives on is below the hole, and the argument is made in its place.
// CHECK-LABEL: func @call(%arg0: !mmix.reg<0>)
// CHECK-NEXT: %[[ARG:.*]] = mmix.subu %arg0:r0, 1 -> r2
// CHECK-NEXT: %[[R:.*]] = mmix.call @call(%[[ARG]]:r2) hole 1 -> r1
// CHECK-NEXT: mmix.addu %[[R]]:r1, %arg0:r0
mmix.func @call(%n: !mmix.reg) {
  %0 = mmix.subu %n, 1
  %1 = mmix.call @call(%0)
  %2 = mmix.addu %1, %n
  mmix.pop %2
}

// CHECK-LABEL: func @coalesced
// CHECK-NOT: mmix.set
// CHECK: mmix.subu %{{.*}}:r0, 1 -> r0
// CHECK-NOT: mmix.set
mmix.func @coalesced(%n: !mmix.reg) {
  mmix.jmp ^loop(%n)
^loop(%i: !mmix.reg):
  %next = mmix.subu %i, 1
  mmix.branch p %next, ^loop(%next), ^done
^done:
  mmix.pop
}

// CHECK-LABEL: func @swap
// CHECK:      %[[ASIDE:.*]] = mmix.set %{{.*}}:r1 -> r255
// CHECK-NEXT: mmix.set %{{.*}}:r0 -> r1
// CHECK-NEXT: mmix.set %[[ASIDE]]:r255 -> r0
mmix.func @swap(%a: !mmix.reg, %b: !mmix.reg) {
  mmix.jmp ^loop(%a, %b)
^loop(%x: !mmix.reg, %y: !mmix.reg):
  mmix.branch p %x, ^loop(%y, %x), ^done
^done:
  mmix.pop %y
}

// Nine values are alive in the loop. Those that it uses keep their registers.
// CHECK-LABEL: func @pressure
// CHECK-SAME: frame_size = 24
// CHECK-COUNT-3: mmix.spill
// CHECK: ^bb1({{.*}}):
// CHECK-NEXT: mmix.subu
// CHECK-NEXT: mmix.subu
// CHECK-NEXT: mmix.branch
// CHECK-COUNT-3: mmix.reload
// CHECK-NOT: r8
mmix.func @pressure(%p: !mmix.reg) {
  %hot = mmix.ldo %p, 0
  %a = mmix.ldo %p, 8
  %b = mmix.ldo %p, 16
  %c = mmix.ldo %p, 24
  %d = mmix.ldo %p, 32
  %e = mmix.ldo %p, 40
  %f = mmix.ldo %p, 48
  %n = mmix.ldo %p, 56
  mmix.jmp ^loop(%n)
^loop(%i: !mmix.reg):
  %less = mmix.subu %i, %hot
  %next = mmix.subu %less, %p
  mmix.branch p %next, ^loop(%next), ^done
^done:
  mmix.sto %a, %b, %c
  mmix.sto %d, %e, %f
  mmix.pop
}
