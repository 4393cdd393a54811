// RUN: prev-opt --mmix-form-tail-calls %s | FileCheck %s

// CHECK-LABEL: func @through_a_jump
// CHECK: mmix.tail_call @through_a_jump(%arg0)
mmix.func @through_a_jump(%a: !mmix.reg) {
  mmix.branch z %a, ^done(%a), ^more
^more:
  %0 = mmix.call @through_a_jump(%a)
  mmix.jmp ^done(%0)
^done(%r: !mmix.reg):
  mmix.pop %r
}

// CHECK-LABEL: func @other_result
// CHECK-NEXT: mmix.call
mmix.func @other_result(%a: !mmix.reg) {
  %0 = mmix.call @other_result(%a)
  mmix.pop %a
}

// CHECK-LABEL: func @has_a_frame
// CHECK-NEXT: mmix.call
mmix.func @has_a_frame() attributes {frame_size = 8} {
  %0 = mmix.call @has_a_frame()
  mmix.pop %0
}
