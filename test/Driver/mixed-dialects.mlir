// Pointers in branches, memrefs in indirect calls and views, names of the host.
// RUN: %expect %s
// STDOUT: "4242"

func.func private @prev.putInt(i64)

llvm.func @write() -> i64 {
  %0 = prev.compound -> i64 {
    %1 = arith.constant 42 : i64
    prev.yield %1 : i64
  }
  llvm.return %0 : i64
}

func.func @second(%m: memref<2xi64>) -> i64 {
  %view = memref.subview %m[1] [1] [1] : memref<2xi64> to memref<i64, strided<[], offset: 1>>
  %0 = memref.load %view[] : memref<i64, strided<[], offset: 1>>
  return %0 : i64
}

func.func @indirect(%m: memref<2xi64>) -> i64 {
  %one = arith.constant 1 : index
  %0 = memref.load %m[%one] : memref<2xi64>
  return %0 : i64
}

func.func @lend(%m: memref<2xi64>) {
  call @drop(%m) : (memref<2xi64>) -> ()
  return
}

func.func @drop(%m: memref<2xi64>) {
  memref.dealloc %m : memref<2xi64>
  return
}

func.func private @main() {
  %x = prev.var "x" : i64
  %p = scf.execute_region -> !prev.ptr<i64> {
    scf.yield %x : !prev.ptr<i64>
  }
  cf.br ^next(%p : !prev.ptr<i64>)
^next(%q: !prev.ptr<i64>):
  %n = llvm.call @write() : () -> i64
  prev.store %n, %q : i64
  %stored = prev.load %x : i64

  %one = arith.constant 1 : index
  %m = memref.alloc() {alignment = 256} : memref<2xi64>
  memref.store %stored, %m[%one] : memref<2xi64>
  %a = call @second(%m) : (memref<2xi64>) -> i64
  %f = constant @indirect : (memref<2xi64>) -> i64
  %b = call_indirect %f(%m) : (memref<2xi64>) -> i64
  call @lend(%m) : (memref<2xi64>) -> ()
  call @prev.putInt(%a) : (i64) -> ()
  call @prev.putInt(%b) : (i64) -> ()
  return
}
