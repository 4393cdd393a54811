// RUN: prev-opt %s | prev-opt | FileCheck %s
// RUN: prev-opt --mlir-print-op-generic %s | prev-opt | FileCheck %s
// RUN: prev-opt --emit-bytecode %s | prev-opt | FileCheck %s

// Files that users have stored must keep opening: never regenerate these.
// RUN: prev-opt %S/Inputs/stored-0.1.mlir | FileCheck %s
// RUN: prev-opt %S/Inputs/stored-0.1.mlirbc | FileCheck %s
// RUN: prev-opt %S/Inputs/stored-v1.mlirbc | FileCheck %s

// CHECK: !list = !prev.record<"list" (head: i64, tail: !prev.ptr<!prev.record<"list">>)>
// CHECK: !pair = !prev.record<"pair" ("a b": !prev.array<2 x !list>, c: i1)>
!list = !prev.record<"list" (head: i64, tail: !prev.ptr<!prev.record<"list">>)>
!pair = !prev.record<"pair" ("a b": !prev.array<2 x !list>, c: i1)>

// CHECK: prev.global @both : !pair
// CHECK: prev.global "private" @hi : !prev.array<3 x i8> = "hi"
prev.global @both : !pair
prev.global "private" @hi : !prev.array<3 x i8> = "hi"

// CHECK-LABEL: func @memory(%arg0: i64)
func.func @memory(%i: i64) {
  // CHECK-NEXT: %both = prev.address_of @both : !pair
  // CHECK-NEXT: %a_b = prev.field %both["a b"] : !pair
  // CHECK-NEXT: %0 = prev.element %a_b[%arg0] : !prev.array<2 x !list>
  %both = prev.address_of @both : !pair
  %ab = prev.field %both["a b"] : !pair
  %e = prev.element %ab[%i] : !prev.array<2 x !list>
  // CHECK-NEXT: %l = prev.var "l" : !list
  // CHECK-NEXT: prev.copy %0 to %l : !list
  // CHECK-NEXT: %tail = prev.field %l["tail"] : !list
  %l = prev.var "l" : !list
  prev.copy %e to %l : !list
  %tail = prev.field %l["tail"] : !list
  // CHECK-NEXT: %1 = prev.new : !list
  // CHECK-NEXT: prev.store %1, %tail : !prev.ptr<!list>
  // CHECK-NEXT: %2 = prev.load %tail : !prev.ptr<!list>
  // CHECK-NEXT: prev.del %2 : !list
  %new = prev.new : !list
  prev.store %new, %tail : !prev.ptr<!list>
  %old = prev.load %tail : !prev.ptr<!list>
  prev.del %old : !list
  return
}

// CHECK-LABEL: func @values(%arg0: i64)
func.func @values(%n: i64) {
  // CHECK-NEXT: %null = prev.null : !prev.ptr<none>
  // CHECK-NEXT: %0 = prev.cast %arg0 : i64 to !prev.ptr<none>
  // CHECK-NEXT: %1 = prev.cmp le %null, %0 : !prev.ptr<none>
  // CHECK-NEXT: prev.check %1, "order"
  // CHECK-NEXT: %2 = prev.div trunc %arg0, %arg0
  // CHECK-NEXT: %3 = prev.rem floor %2, %arg0
  %null = prev.null : !prev.ptr<none>
  %p = prev.cast %n : i64 to !prev.ptr<none>
  %le = prev.cmp le %null, %p : !prev.ptr<none>
  prev.check %le, "order"
  %q = prev.div trunc %n, %n
  %r = prev.rem floor %q, %n
  return
}

// CHECK-LABEL: func @control(%arg0: i1)
func.func @control(%c: i1) -> i1 {
  // CHECK-NEXT: %0 = prev.compound -> i1 {
  // CHECK-NEXT:   %x = prev.var "x" : i1
  %0 = prev.compound -> i1 {
    %x = prev.var "x" : i1
    // CHECK-NEXT: prev.func @f(%[[P:.*]]: i1) -> i1 captures(%[[X:x.*]] = %x : i1) {
    // CHECK-NEXT:   prev.store %[[P]], %[[X]] : i1
    // CHECK-NEXT:   prev.return %[[P]] : i1
    // CHECK-NEXT: }
    prev.func @f(%p: i1) -> i1 captures(%x = %x : i1) {
      prev.store %p, %x : i1
      prev.return %p : i1
    }
    // CHECK-NEXT: prev.while {
    // CHECK-NEXT:   %1 = prev.call @f(%arg0) : (i1) -> i1
    // CHECK-NEXT:   prev.condition %1
    // CHECK-NEXT: } do {
    // CHECK-NEXT:   prev.if %arg0 {
    // CHECK-NEXT:   } else {
    // CHECK-NEXT:     prev.may_diverge
    // CHECK-NEXT:   }
    // CHECK-NEXT: }
    prev.while {
      %1 = prev.call @f(%c) : (i1) -> i1
      prev.condition %1
    } do {
      prev.if %c {
      } else {
        prev.may_diverge
      }
    }
    // CHECK-NEXT: prev.yield %arg0 : i1
    prev.yield %c : i1
  }
  return %0 : i1
}
