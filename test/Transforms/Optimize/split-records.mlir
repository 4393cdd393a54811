// RUN: prev-opt --prev-split-records %s | FileCheck %s

!point = !prev.record<"point" (x: i64, y: i8)>
!line = !prev.record<"line" (ends: !prev.array<2 x !point>, length: i64)>

// CHECK: prev.global "private" @lines.ends.y : !prev.array<5 x !prev.array<2 x i8>>
// CHECK-NEXT: prev.global @public : !point
prev.global "private" @lines : !prev.array<5 x !line>
prev.global @public : !point

// CHECK-LABEL: func @global
// CHECK-NEXT: %[[PART:.*]] = prev.address_of @lines.ends.y
// CHECK-NEXT: %[[ROW:.*]] = prev.element %[[PART]][%arg0]
// CHECK-NEXT: %[[CELL:.*]] = prev.element %[[ROW]][%arg1]
// CHECK-NEXT: prev.load %[[CELL]] : i8
func.func @global(%i: i64, %j: i64) -> i8 {
  %lines = prev.address_of @lines : !prev.array<5 x !line>
  %line = prev.element %lines[%i] : !prev.array<5 x !line>
  %ends = prev.field %line["ends"] : !line
  %end = prev.element %ends[%j] : !prev.array<2 x !point>
  %y = prev.field %end["y"] : !point
  %0 = prev.load %y : i8
  return %0 : i8
}

// CHECK-LABEL: func @local
// CHECK-NEXT: %p.x = prev.var "p.x" : i64
// CHECK-NEXT: prev.store %arg0, %p.x
// CHECK-NEXT: prev.load %p.x
func.func @local(%n: i64) -> i64 {
  %p = prev.var "p" : !point
  %x = prev.field %p["x"] : !point
  prev.store %n, %x : i64
  %again = prev.field %p["x"] : !point
  %0 = prev.load %again : i64
  return %0 : i64
}

// CHECK-LABEL: func @field_escapes
// CHECK-NEXT: prev.var "p" : !point
func.func @field_escapes(%out: !prev.ptr<!prev.ptr<i64>>) {
  %p = prev.var "p" : !point
  %x = prev.field %p["x"] : !point
  prev.store %x, %out : !prev.ptr<i64>
  return
}
