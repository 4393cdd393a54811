// RUN: prev-opt --split-input-file --prev-make-slots-static %s | FileCheck %s

func.func private @recurses(%m: memref<4xi64>) {
  call @recurses(%m) : (memref<4xi64>) -> ()
  return
}
func.func private @plain(%m: memref<4xi64>) { return }

// Each run of this needs a slot of its own, though it recurses only indirectly.
// CHECK-LABEL: func private @reentered
// CHECK-NEXT: memref.alloca
func.func private @reentered() {
  %a = memref.alloca() {prev.var = "a"} : memref<4xi64>
  call @recurses(%a) : (memref<4xi64>) -> ()
  call @between() : () -> ()
  return
}
func.func private @between() {
  call @reentered() : () -> ()
  return
}

// CHECK: memref.global "private" @main.a : memref<4xi64>
// CHECK-LABEL: func @main
// CHECK-NEXT: memref.get_global @main.a
// CHECK-NEXT: memref.alloca() {prev.var = "b"}
// CHECK-NEXT: memref.alloca() :
func.func @main() {
  %a = memref.alloca() {prev.var = "a"} : memref<4xi64>
  %b = memref.alloca() {prev.var = "b"} : memref<4xi64>
  %foreign = memref.alloca() : memref<4xi64>
  call @recurses(%a) : (memref<4xi64>) -> ()
  call @plain(%b) : (memref<4xi64>) -> ()
  call @recurses(%foreign) : (memref<4xi64>) -> ()
  return
}

// -----

func.func private @recurses(%m: memref<4xi64>) {
  call @recurses(%m) : (memref<4xi64>) -> ()
  return
}
// CHECK-LABEL: func @exported
// CHECK-NEXT: memref.alloca
func.func @exported() {
  %a = memref.alloca() {prev.var = "a"} : memref<4xi64>
  call @recurses(%a) : (memref<4xi64>) -> ()
  return
}
