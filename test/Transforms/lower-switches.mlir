// RUN: prev-opt --prev-lower-switches %s | FileCheck %s
// RUN: %exits 1 prev-opt --prev-lower-exits %s | FileCheck %s --check-prefix=ORDER
// ORDER: run --prev-lower-switches first

func.func private @a()
func.func private @b()
func.func private @c()

// CHECK-LABEL: @runs
// CHECK:      %[[ONE:.*]] = arith.cmpi eq, %arg0, %c1_i64
// CHECK:      %[[TWO:.*]] = arith.cmpi eq, %arg0, %c2_i64
// CHECK-NEXT: %[[EITHER:.*]] = arith.ori %[[ONE]], %[[TWO]]
// CHECK-NEXT: prev.if %[[EITHER]] {
// CHECK-NEXT:   prev.if %[[ONE]] {
// CHECK-NEXT:     call @a
// CHECK-NEXT:   }
// CHECK-NEXT:   call @b
// CHECK-NEXT:   prev.leave @break
// CHECK-NEXT: } else {
// CHECK-NEXT:   call @c
func.func @runs(%n: i64) {
  prev.block @break {
    prev.switch %n
    case 1 {
      func.call @a() : () -> ()
    }
    case 2 {
      func.call @b() : () -> ()
      prev.leave @break
    }
    default {
      func.call @c() : () -> ()
    }
  }
  return
}
