// RUN: prev-opt --prev-infer-no-alias %s | FileCheck %s

!row = memref<4xi64>
memref.global "private" @g : !row = dense<0>
memref.global "private" @h : !row = dense<0>
func.func private @keep(!row)
func.func private @c()
func.func private @prev.putInt(i64)

// CHECK: @distinct(%arg0: memref<4xi64> {llvm.noalias}, %arg1: memref<4xi64> {llvm.noalias})
func.func private @distinct(%a: !row, %b: !row) {
  %zero = arith.constant 0 : i64
  call @prev.putInt(%zero) : (i64) -> ()
  call @onward(%a) : (!row) -> ()
  return
}
// CHECK: @onward(%arg0: memref<4xi64> {llvm.noalias})
func.func private @onward(%a: !row) { return }

// CHECK: @sometimesSame(%arg0: memref<4xi64>, %arg1: memref<4xi64>)
func.func private @sometimesSame(%a: !row, %b: !row) { return }

// CHECK: @calleeNamesIt(%arg0: memref<4xi64>)
func.func private @calleeNamesIt(%a: !row) {
  call @namesH() : () -> ()
  return
}
func.func private @namesH() {
  %h = memref.get_global @h : !row
  return
}

// C may call `main` again.
// CHECK: @callsC(%arg0: memref<4xi64>, %arg1: memref<4xi64> {llvm.noalias})
func.func private @callsC(%global: !row, %local: !row) {
  call @c() : () -> ()
  return
}

// CHECK: @escaped(%arg0: memref<4xi64>)
func.func private @escaped(%a: !row) { return }

// CHECK: @sometimesForeign(%arg0: memref<4xi64>)
func.func private @sometimesForeign(%a: !row) {
  call @foreignAgain(%a) : (!row) -> ()
  return
}
// CHECK: @foreignAgain(%arg0: memref<4xi64>)
func.func private @foreignAgain(%a: !row) { return }

// CHECK: @main(%arg0: memref<4xi64>)
func.func @main(%foreign: !row) {
  %g = memref.get_global @g : !row
  %h = memref.get_global @h : !row
  %a = memref.alloca() : !row
  %b = memref.alloca() : !row
  call @distinct(%a, %g) : (!row, !row) -> ()
  call @sometimesSame(%a, %g) : (!row, !row) -> ()
  call @sometimesSame(%a, %a) : (!row, !row) -> ()
  call @calleeNamesIt(%h) : (!row) -> ()
  call @callsC(%g, %a) : (!row, !row) -> ()
  call @keep(%b) : (!row) -> ()
  call @escaped(%b) : (!row) -> ()
  call @sometimesForeign(%a) : (!row) -> ()
  call @sometimesForeign(%foreign) : (!row) -> ()
  return
}
