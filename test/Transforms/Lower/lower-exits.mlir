// RUN: prev-opt --prev-lower-exits %s | FileCheck %s --implicit-check-not=prev.leave

func.func private @work()
func.func private @more() -> i1

// The loop's own condition is not evaluated again once the flag is set.
// CHECK-LABEL: func @from_a_loop
// CHECK-NEXT: %left = prev.var
// CHECK-NEXT: prev.while
// CHECK:        prev.load %left
// CHECK:        prev.if
// CHECK-NEXT:     call @more
// CHECK:      } do {
// CHECK-NEXT:   prev.if %arg0
// CHECK:          prev.store %true{{.*}}, %left
// CHECK:        prev.load %left
// CHECK:        prev.if
// CHECK-NEXT:     call @work
// CHECK:      prev.load %left
// CHECK:      prev.if
// CHECK-NEXT:   call @work
func.func @from_a_loop(%found: i1) {
  prev.block @return {
    prev.while {
      %0 = func.call @more() : () -> i1
      prev.condition %0
    } do {
      prev.if %found {
        prev.leave @return
      }
      func.call @work() : () -> ()
    }
    func.call @work() : () -> ()
  }
  return
}
