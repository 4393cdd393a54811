// Ops that our pipelines never make, but a researcher's may. Native code, which
// upstream's lowerings give, must agree.
// RUN: prev run --target=interp %s | FileCheck %s --match-full-lines
// RUN: prev run -O0 %s | FileCheck %s --match-full-lines

func.func private @prev.putInt(i64)
func.func private @prev.putChar(i8)
func.func @show(%n: i64) {
  %newline = arith.constant 10 : i8
  call @prev.putInt(%n) : (i64) -> ()
  call @prev.putChar(%newline) : (i8) -> ()
  return
}
func.func @showIndex(%i: index) {
  %n = index.casts %i : index to i64
  call @show(%n) : (i64) -> ()
  return
}
memref.global "private" @table : memref<2x3xi64> = dense<[[1, 2, 3], [4, 5, 6]]>

func.func @main() {
  %c0 = index.constant 0
  %c1 = index.constant 1
  %c2 = index.constant 2
  %c3 = index.constant 3
  %zero = arith.constant 0 : i64
  %table = memref.get_global @table : memref<2x3xi64>

  // CHECK: 21
  %sum = scf.parallel (%i, %j) = (%c0, %c0) to (%c2, %c3) step (%c1, %c1) init (%zero) -> i64 {
    %x = memref.load %table[%i, %j] : memref<2x3xi64>
    scf.reduce(%x : i64) {
    ^bb0(%a: i64, %b: i64):
      %s = arith.addi %a, %b : i64
      scf.reduce.return %s : i64
    }
  }
  call @show(%sum) : (i64) -> ()

  // CHECK-NEXT: 6
  %column = memref.subview %table[0, 2] [2, 1] [1, 1]
      : memref<2x3xi64> to memref<2xi64, strided<[3], offset: 2>>
  %last = memref.load %column[%c1] : memref<2xi64, strided<[3], offset: 2>>
  call @show(%last) : (i64) -> ()

  // CHECK-NEXT: 4
  // CHECK-NEXT: 3
  %copy = memref.alloc(%c2) : memref<?x3xi64>
  memref.copy %table, %copy : memref<2x3xi64> to memref<?x3xi64>
  %flat = memref.collapse_shape %copy [[0, 1]] : memref<?x3xi64> into memref<?xi64>
  %fourth = memref.load %flat[%c3] : memref<?xi64>
  call @show(%fourth) : (i64) -> ()
  %pairs = memref.expand_shape %flat [[0, 1]] output_shape [%c3, 2] : memref<?xi64> into memref<?x2xi64>
  %third = memref.load %pairs[%c1, %c0] : memref<?x2xi64>
  call @show(%third) : (i64) -> ()

  // CHECK-NEXT: 6
  %length = memref.dim %flat, %c0 : memref<?xi64>
  call @showIndex(%length) : (index) -> ()
  memref.dealloc %copy : memref<?x3xi64>

  // CHECK-NEXT: 1
  // CHECK-NEXT: 2
  // CHECK-NEXT: 3
  %function = func.constant @showIndex : (index) -> ()
  scf.forall (%i) in (3) {
    %k = scf.index_switch %i -> index
    case 0 { scf.yield %c1 : index }
    case 2 { scf.yield %c3 : index }
    default { scf.yield %c2 : index }
    func.call_indirect %function(%k) : (index) -> ()
  }

  // CHECK-NEXT: -4
  // CHECK-NEXT: -3
  // CHECK-NEXT: 1
  %m7 = arith.constant -7 : i64
  %two = arith.constant 2 : i64
  %floor = arith.floordivsi %m7, %two : i64
  %ceiling = arith.ceildivsi %m7, %two : i64
  %low, %high = arith.mului_extended %m7, %two : i64
  call @show(%floor) : (i64) -> ()
  call @show(%ceiling) : (i64) -> ()
  call @show(%high) : (i64) -> ()

  // CHECK-NEXT: -17
  %real = arith.sitofp %m7 : i64 to f64
  %factor = arith.constant 2.5 : f64
  %product = arith.mulf %real, %factor : f64
  %whole = arith.fptosi %product : f64 to i64
  call @show(%whole) : (i64) -> ()

  // CHECK-NEXT: 2
  cf.switch %m7 : i64, [default: ^end(%zero : i64), -7: ^end(%two : i64)]
^end(%chosen: i64):
  call @show(%chosen) : (i64) -> ()
  return
}
