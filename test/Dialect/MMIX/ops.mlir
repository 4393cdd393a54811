// RUN: prev-opt %s | prev-opt | FileCheck %s
// RUN: prev-opt --mlir-print-op-generic %s | prev-opt | FileCheck %s
// RUN: prev-opt --emit-bytecode %s | prev-opt | FileCheck %s

// Files that users have stored must keep opening: never regenerate these.
// RUN: prev-opt %S/Inputs/stored-0.1.mlir | FileCheck %s
// RUN: prev-opt %S/Inputs/stored-0.1.mlirbc | FileCheck %s
// RUN: prev-opt %S/Inputs/stored-v1.mlirbc | FileCheck %s

// CHECK: mmix.data "private" @table size 16 = "12345678" {offsets = array<i64: 0>, targets = [@table]}
mmix.data "private" @table size 16 = "12345678" {offsets = array<i64: 0>, targets = [@table]}

// CHECK-LABEL: mmix.func @virtual(%arg0: !mmix.reg)
mmix.func @virtual(%a: !mmix.reg) {
  // CHECK-NEXT: %0 = mmix.constant -5
  // CHECK-NEXT: %1 = mmix.address @table + 8
  // CHECK-NEXT: %2 = mmix.8addu %arg0, %1
  // CHECK-NEXT: %3 = mmix.ldo %2, 255
  // CHECK-NEXT: %4 = mmix.negu 0, %3
  // CHECK-NEXT: %5 = mmix.cs nn %4, %3, %0
  // CHECK-NEXT: %6 = mmix.zs od %5, 1
  // CHECK-NEXT: mmix.sto %6, %1, %2
  // CHECK-NEXT: mmix.stco 7, %1, 0
  // CHECK-NEXT: %7 = mmix.mulu %6, 3
  // CHECK-NEXT: %8 = mmix.get rH
  // CHECK-NEXT: %9 = mmix.incoming
  // CHECK-NEXT: %10 = mmix.call(%8, %9)
  // CHECK-NEXT: mmix.branch p %10, ^bb1(%7), ^bb2 {chance = 90 : ui8}
  %0 = mmix.constant -5
  %1 = mmix.address @table + 8
  %2 = mmix.8addu %a, %1
  %3 = mmix.ldo %2, 255
  %4 = mmix.negu 0, %3
  %5 = mmix.cs nn %4, %3, %0
  %6 = mmix.zs od %5, 1
  mmix.sto %6, %1, %2
  mmix.stco 7, %1, 0
  %7 = mmix.mulu %6, 3
  %8 = mmix.get rH
  %9 = mmix.incoming
  %10 = mmix.call(%8, %9)
  mmix.branch p %10, ^again(%7), ^never {chance = 90 : ui8}
^again(%b: !mmix.reg):
  // CHECK: mmix.tail_call @virtual(%11)
  mmix.tail_call @virtual(%b)
^never:
  // CHECK: mmix.unreachable
  mmix.unreachable
}

// CHECK-LABEL: mmix.func @allocated(%arg0: !mmix.reg<0>) attributes {allocated, frame_size = 8 : i64}
mmix.func @allocated(%a: !mmix.reg<0>) attributes {allocated, frame_size = 8} {
  // CHECK-NEXT: mmix.move_stack -8
  // CHECK-NEXT: %0 = mmix.spill %arg0:r0 -> s0
  // CHECK-NEXT: %1 = mmix.get rJ -> r0
  // CHECK-NEXT: %2 = mmix.stack_pointer
  // CHECK-NEXT: %3 = mmix.addu %2:r254, 0 -> r2
  // CHECK-NEXT: %4 = mmix.call @allocated(%3:r2) hole 1 far -> r1
  // CHECK-NEXT: %5 = mmix.set %4:r1 -> r255
  // CHECK-NEXT: %6 = mmix.trap 7, 1, %5
  // CHECK-NEXT: mmix.put rJ, %1:r0
  // CHECK-NEXT: mmix.jmp ^bb1(%0:s0)
  mmix.move_stack -8
  %0 = mmix.spill %a:r0 -> s0
  %1 = mmix.get rJ -> r0
  %2 = mmix.stack_pointer
  %3 = mmix.addu %2:r254, 0 -> r2
  %4 = mmix.call @allocated(%3:r2) hole 1 far -> r1
  %5 = mmix.set %4:r1 -> r255
  %6 = mmix.trap 7, 1, %5
  mmix.put rJ, %1:r0
  mmix.jmp ^next(%0:s0)
^next(%s: !mmix.slot<0>):
  // CHECK:      %8 = mmix.reload %7:s0 -> r0
  // CHECK-NEXT: mmix.pop %8:r0
  %7 = mmix.reload %s:s0 -> r0
  mmix.pop %7:r0
}
