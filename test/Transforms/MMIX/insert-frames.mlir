// RUN: prev-opt --mmix-insert-frames --mmix-insert-frames --split-input-file --verify-diagnostics %s | FileCheck %s

// CHECK-LABEL: func @framed
// CHECK-NEXT: mmix.move_stack -70000
// CHECK-NEXT: mmix.branch
// CHECK:      mmix.move_stack 70000
// CHECK-NEXT: mmix.pop
// CHECK:      mmix.move_stack 70000
// CHECK-NEXT: mmix.tail_call
mmix.func @framed(%a: !mmix.reg<0>) attributes {allocated, frame_size = 70000} {
  mmix.branch z %a:r0, ^return, ^jump
^return:
  mmix.pop
^jump:
  mmix.tail_call @plain()
}

// CHECK-LABEL: func @edited
// CHECK-NEXT: mmix.addu
// CHECK-NEXT: mmix.move_stack -8
// CHECK-NEXT: mmix.move_stack 8
// CHECK-NEXT: mmix.pop
mmix.func @edited(%a: !mmix.reg<0>) attributes {allocated, frame_size = 8} {
  %0 = mmix.addu %a:r0, 1 -> r1
  mmix.move_stack -8
  mmix.move_stack 8
  mmix.pop
}

// CHECK-LABEL: func @plain
// CHECK-NEXT: mmix.pop
mmix.func @plain() attributes {allocated} {
  mmix.pop
}

// -----

// expected-error @+1 {{not final before allocation}}
mmix.func @early() attributes {frame_size = 8} {
  mmix.pop
}
