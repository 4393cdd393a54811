// RUN: prev-opt --split-input-file --verify-diagnostics --convert-prev-to-llvm %s | FileCheck %s

!item = !prev.record<"item" (tags: !prev.array<2 x i8>, next: !prev.ptr<!prev.record<"item">>)>

// CHECK-DAG: llvm.mlir.global external @items(#llvm.zero) {{.*}} : !llvm.array<12 x i64>
// CHECK-DAG: llvm.mlir.global internal @a(dense<[97, 0]> : tensor<2xi64>)
prev.global @items : !prev.array<4 x !item>
prev.global "private" @a : !prev.array<2 x i8> = "a"

// Only an address that is accessed at once is promised to be in bounds.
// CHECK-LABEL: func @addresses(%arg0: i64) -> !llvm.ptr
// CHECK: %[[ITEM:.*]] = llvm.getelementptr %{{.*}}[%arg0] {{.*}} !llvm.array<3 x i64>
// CHECK: %[[NEXT:.*]] = llvm.getelementptr inbounds %[[ITEM]][%c2_i64] {{.*}} i64
// CHECK: llvm.store %[[ITEM]], %[[NEXT]] : !llvm.ptr, !llvm.ptr
func.func @addresses(%i: i64) -> !prev.ptr<!item> {
  %items = prev.address_of @items : !prev.array<4 x !item>
  %item = prev.element %items[%i] : !prev.array<4 x !item>
  %next = prev.field %item["next"] : !item
  prev.store %item, %next : !prev.ptr<!item>
  return %item : !prev.ptr<!item>
}

// CHECK-LABEL: func @whole_cells
// CHECK-NEXT: %[[CELL:.*]] = llvm.load %arg0 : !llvm.ptr -> i64
// CHECK-NEXT: %[[CHAR:.*]] = arith.trunci %[[CELL]] : i64 to i8
// CHECK-NEXT: %[[WIDE:.*]] = arith.extui %[[CHAR]] : i8 to i64
// CHECK-NEXT: llvm.store %[[WIDE]], %arg0
func.func @whole_cells(%p: !prev.ptr<i8>) {
  %0 = prev.load %p : i8
  prev.store %0, %p : i8
  return
}

// CHECK-LABEL: func @storage
// CHECK: %[[VAR:.*]] = llvm.alloca {{.*}} x !llvm.array<3 x i64> {{.*}}prev.var = "v"
// CHECK: "llvm.intr.memset"(%[[VAR]], %c0_i8, %c24_i64)
// CHECK: %[[NEW:.*]] = call @prev.allocate(%c24_i64{{.*}})
// CHECK: "llvm.intr.memcpy"(%[[NEW]], %[[VAR]], %c24_i64
// CHECK: call @prev.free(%[[NEW]])
func.func @storage() {
  %v = prev.var "v" : !item
  %p = prev.new : !item
  prev.copy %v to %p : !item
  prev.del %p : !item
  return
}

// CHECK-LABEL: func @pointers
// CHECK: %[[P:.*]] = llvm.inttoptr %arg0
// CHECK: %[[NULL:.*]] = llvm.mlir.zero
// CHECK: %[[LESS:.*]] = llvm.icmp "ult" %[[P]], %[[NULL]]
// CHECK: %[[LEAST:.*]] = arith.select %[[LESS]], %[[P]], %[[NULL]] : !llvm.ptr
// CHECK: llvm.ptrtoint %[[LEAST]] : !llvm.ptr to i8
func.func @pointers(%n: i64) -> i8 {
  %p = prev.cast %n : i64 to !prev.ptr<i8>
  %null = prev.null : !prev.ptr<i8>
  %less = prev.cmp lt %p, %null : !prev.ptr<i8>
  %least = arith.select %less, %p, %null : !prev.ptr<i8>
  %0 = prev.cast %least : !prev.ptr<i8> to i8
  return %0 : i8
}

// CHECK-LABEL: func @outcome
// CHECK: llvm.call_intrinsic "llvm.sideeffect"() {prev.may_diverge}
// CHECK: %[[FAILS:.*]] = arith.xori %arg0, %true
// CHECK: scf.if %[[FAILS]]
// CHECK:   call @prev.fail
// CHECK: @error.0("a.prev:3:4: runtime error: oops\00")
func.func @outcome(%c: i1) {
  prev.may_diverge
  prev.check %c, "oops" loc("a.prev":3:4)
  return
}

// -----

func.func @too_early(%n: i64) -> i64 {
  // expected-error @+1 {{failed to legalize operation 'prev.div'}}
  %0 = prev.div trunc %n, %n
  return %0 : i64
}
