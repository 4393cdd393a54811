// RUN: prev-opt --convert-prev-to-arith --canonicalize %s | FileCheck %s

// CHECK-LABEL: func @any_divisor
// CHECK:      %[[OK:.*]] = arith.cmpi ne, %arg1, %c0_i64
// CHECK-NEXT: prev.check %[[OK]], "division by zero"
// CHECK-NEXT: %[[M1:.*]] = arith.cmpi eq, %arg1, %c-1_i64
// CHECK-NEXT: %[[SAFE:.*]] = arith.select %[[M1]], %c1_i64, %arg1
// CHECK-NEXT: %[[Q:.*]] = arith.divsi %arg0, %[[SAFE]]
// CHECK-NEXT: %[[NEG:.*]] = arith.subi %c0_i64, %arg0
// CHECK-NEXT: arith.select %[[M1]], %[[NEG]], %[[Q]]
func.func @any_divisor(%a: i64, %b: i64) -> i64 {
  %0 = prev.div trunc %a, %b
  return %0 : i64
}

// CHECK-LABEL: func @floor_by_constant
// CHECK-NOT:  prev.check
// CHECK:      %[[R:.*]] = arith.remsi %arg0, %c7_i64
// CHECK-NEXT: %[[UP:.*]] = arith.addi %[[R]], %c7_i64
// CHECK:      arith.select %{{.*}}, %[[UP]], %[[R]]
func.func @floor_by_constant(%a: i64) -> i64 {
  %seven = arith.constant 7 : i64
  %0 = prev.rem floor %a, %seven
  return %0 : i64
}

// CHECK-LABEL: func @casts
// CHECK-NEXT: arith.trunci %arg0 : i64 to i8
// CHECK-NEXT: arith.extui %arg1 : i8 to i64
// CHECK-NEXT: prev.cast %arg0 : i64 to !prev.ptr<i8>
func.func @casts(%n: i64, %c: i8) -> (i8, i64, !prev.ptr<i8>) {
  %0 = prev.cast %n : i64 to i8
  %1 = prev.cast %c : i8 to i64
  %2 = prev.cast %n : i64 to !prev.ptr<i8>
  return %0, %1, %2 : i8, i64, !prev.ptr<i8>
}
