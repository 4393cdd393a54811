// RUN: prev-opt --prev-lower-switches %s | FileCheck %s
// RUN: %exits 1 prev-opt --prev-lower-exits %s | FileCheck %s --check-prefix=ORDER
// ORDER: run --prev-lower-switches first

func.func private @a()
func.func private @b()
func.func private @c()

// CHECK-LABEL: @runs
// CHECK:      %[[ARM:.*]] = scf.index_switch
// CHECK:      %[[ROW:.*]] = scf.index_switch
// CHECK:      scf.index_switch %[[ROW]]
// CHECK-NEXT: case 0 {
// CHECK:        %[[IS_FIRST:.*]] = arith.cmpi ule, %[[ARM]], %c0
// CHECK-NEXT:   prev.if %[[IS_FIRST]] {
// CHECK-NEXT:     call @a
// CHECK-NEXT:   }
// CHECK-NEXT:   call @b
// CHECK-NEXT:   prev.leave @break
// CHECK:      default {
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
