// RUN: prev-opt --mmix-lay-out-blocks %s | FileCheck %s

// The test moves to the bottom, so that the loop needs no JMP; the empty block
// goes.
// CHECK-LABEL: func @rotated
// CHECK-NEXT:   mmix.jmp ^[[TEST:.*]](%arg0)
// CHECK-NEXT: ^[[BODY:.*]]: //
// CHECK-NEXT:   mmix.subu
// CHECK-NEXT:   mmix.jmp ^[[TEST]]
// CHECK-NEXT: ^[[TEST]](
// CHECK-NEXT:   mmix.branch nz %{{.*}}, ^[[BODY]], ^[[DONE:.*]] {chance = 87
// CHECK-NEXT: ^[[DONE]]:
mmix.func @rotated(%n: !mmix.reg) {
  mmix.jmp ^test(%n)
^test(%i: !mmix.reg):
  mmix.branch z %i, ^done, ^empty
^empty:
  mmix.jmp ^body
^body:
  %next = mmix.subu %i, 1
  mmix.jmp ^test(%next)
^done:
  mmix.pop
}

// CHECK-LABEL: func @error_path
// CHECK-NEXT: mmix.branch {{z .*chance = 0|nz .*chance = 100}} :
mmix.func @error_path(%n: !mmix.reg) {
  mmix.branch z %n, ^error, ^done
^error:
  mmix.unreachable
^done:
  mmix.pop
}
