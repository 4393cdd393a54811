// RUN: prev-opt --mmix-peephole %s | FileCheck %s

// CHECK-LABEL: @pairs
// CHECK-NEXT: %[[A:.*]] = mmix.4addu %arg0, %arg1
// CHECK-NEXT: %[[B:.*]] = mmix.andn %arg1, %[[A]]
// CHECK-NEXT: %[[C:.*]] = mmix.nxor %[[B]], 5
// CHECK-NEXT: mmix.pop %[[C]]
mmix.func @pairs(%a: !mmix.reg, %b: !mmix.reg) {
  %0 = mmix.slu %a, 2
  %1 = mmix.addu %b, %0
  %2 = mmix.nor %1, 0
  %3 = mmix.and %2, %b
  %4 = mmix.xor %3, 5
  %5 = mmix.nor %4, 0
  mmix.pop %5
}

// CHECK-LABEL: @shift_is_shared
// CHECK-NEXT: mmix.slu
// CHECK-NEXT: mmix.addu
mmix.func @shift_is_shared(%a: !mmix.reg) {
  %0 = mmix.slu %a, 2
  %1 = mmix.addu %a, %0
  mmix.tail_call @pairs(%0, %1)
}

// CHECK-LABEL: @step_last
// CHECK: mmix.stco
// CHECK-NEXT: mmix.addu
mmix.func @step_last(%a: !mmix.reg) {
  mmix.jmp ^loop(%a)
^loop(%p: !mmix.reg):
  %next = mmix.addu %p, 8
  mmix.stco 0, %p, 0
  mmix.jmp ^loop(%next)
}

// CHECK-LABEL: @element_of_row
// CHECK-NEXT: %[[OFFSET:.*]] = mmix.8addu %arg2, %arg1
// CHECK-NEXT: mmix.ldo %arg0, %[[OFFSET]]
mmix.func @element_of_row(%table: !mmix.reg, %row: !mmix.reg, %column: !mmix.reg) {
  %0 = mmix.addu %table, %row
  %1 = mmix.slu %column, 3
  %2 = mmix.ldo %0, %1
  mmix.pop %2
}

// CHECK-LABEL: @step_on_the_way_back
// CHECK: mmix.ldo
// CHECK: mmix.addu
// CHECK-NEXT: mmix.jmp
mmix.func @step_on_the_way_back(%a: !mmix.reg) {
  mmix.jmp ^test(%a)
^test(%p: !mmix.reg):
  %next = mmix.addu %p, 8
  mmix.branch z %p, ^done, ^look
^look:
  %0 = mmix.ldo %p, 0
  mmix.branch z %0, ^done, ^again
^again:
  mmix.jmp ^test(%next)
^done:
  mmix.pop %p
}
