// RUN: prev-opt --mmix-save-return-address %s | FileCheck %s

// CHECK-LABEL: func @leaf
// CHECK-NEXT: mmix.pop
mmix.func @leaf() {
  mmix.pop
}

// CHECK-LABEL: func @one_path
// CHECK-NEXT: mmix.branch z %arg0, ^[[DONE:.*]], ^[[BEFORE:bb[0-9]+]]
// CHECK:      ^[[BEFORE]]:
// CHECK-NEXT:   %[[BACK:.*]] = mmix.get rJ
// CHECK:        mmix.call
// CHECK-NEXT:   mmix.branch
// CHECK-NEXT: ^{{.*}}:
// CHECK-NEXT:   mmix.put rJ, %[[BACK]]
// CHECK-NEXT:   mmix.jmp ^[[DONE]]
// CHECK-NEXT: ^[[DONE]]:
// CHECK-NEXT:   mmix.pop
mmix.func @one_path(%a: !mmix.reg) {
  mmix.branch z %a, ^done, ^before
^before:
  mmix.jmp ^loop
^loop:
  %0 = mmix.call @leaf()
  mmix.branch z %0, ^loop, ^done
^done:
  mmix.pop
}

// CHECK-LABEL: func @error_path
// CHECK-NOT: rJ
mmix.func @error_path(%a: !mmix.reg) {
  mmix.branch z %a, ^error, ^done
^error:
  %0 = mmix.call @leaf()
  mmix.unreachable
^done:
  mmix.pop
}
