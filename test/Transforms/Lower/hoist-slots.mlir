// RUN: prev-opt --prev-hoist-slots %s | FileCheck %s

func.func private @keep(memref<i8>)

// CHECK-LABEL: func @variables
// CHECK-NEXT: %[[ONE:.*]] = arith.constant 1
// CHECK-NEXT: %[[SLOT:.*]] = llvm.alloca %[[ONE]]
// CHECK-NEXT: %[[UNSEEN:.*]] = memref.alloca() : memref<i64>
// CHECK-NEXT: scf.while
// CHECK:        llvm.store %arg1, %[[SLOT]]
// CHECK-NEXT:   memref.store %arg1, %[[UNSEEN]]
// Its address could be kept from one iteration to the next.
// CHECK-NEXT:   memref.alloca() : memref<i8>
func.func @variables(%c: i1, %n: i64) {
  scf.while : () -> () {
    scf.condition(%c)
  } do {
    %one = arith.constant 1 : i64
    %x = llvm.alloca %one x i64 {prev.var = "x"} : (i64) -> !llvm.ptr
    llvm.store %n, %x : i64, !llvm.ptr
    %unseen = memref.alloca() : memref<i64>
    memref.store %n, %unseen[] : memref<i64>
    %other = memref.alloca() : memref<i8>
    func.call @keep(%other) : (memref<i8>) -> ()
    scf.yield
  }
  return
}

// CHECK-LABEL: func @in_for
// CHECK-NEXT: memref.alloca() : memref<4xi64>
// CHECK-NEXT: scf.for
// CHECK-NEXT:   memref.alloca(%{{.*}}) : memref<?xi64>
func.func @in_for(%n: index) {
  scf.for %i = %n to %n step %n {
    %fixed = memref.alloca() : memref<4xi64>
    %varying = memref.alloca(%i) : memref<?xi64>
  }
  return
}
