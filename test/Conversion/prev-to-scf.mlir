// RUN: prev-opt --convert-prev-to-scf %s | FileCheck %s

// CHECK-LABEL: func @statements
// CHECK-NEXT: scf.while : () -> () {
// CHECK-NEXT:   %[[C:.*]] = prev.load %arg0
// CHECK-NEXT:   scf.condition(%[[C]])
// CHECK-NEXT: } do {
// CHECK-NEXT:   prev.may_diverge
// CHECK-NEXT:   scf.if %arg1 {
// CHECK-NEXT:     scf.if %arg1 {
// CHECK-NEXT:     }
// CHECK-NEXT:   } else {
// CHECK-NEXT:     prev.store %arg1, %arg0
// CHECK-NEXT:   }
// CHECK-NEXT:   scf.yield
func.func @statements(%p: !prev.ptr<i1>, %c: i1) {
  prev.while {
    %0 = prev.load %p : i1
    prev.condition %0
  } do {
    prev.if %c {
      prev.if %c {
      }
    } else {
      prev.store %c, %p : i1
    }
  }
  return
}
