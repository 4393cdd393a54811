// RUN: prev-opt %s --pass-pipeline='builtin.module(mmix.func(mmix-share-arithmetic))' | FileCheck %s

// CHECK-LABEL: @loop
// CHECK: %[[SCALED:.*]] = mmix.slu %arg0, 3
// CHECK-NEXT: mmix.jmp
// CHECK-NOT: mmix.slu %arg0
// CHECK: mmix.ldo %{{.*}}, %[[SCALED]]
// CHECK: mmix.subu
// CHECK: mmix.branch
// CHECK-NOT: mmix.slu
// CHECK: mmix.pop %[[SCALED]]
mmix.func @loop(%i: !mmix.reg, %n: !mmix.reg) {
  mmix.jmp ^body(%n)
^body(%left: !mmix.reg):
  %0 = mmix.slu %i, 3
  %1 = mmix.ldo %left, %0
  %2 = mmix.subu %1, 8
  mmix.branch nz %2, ^body(%2), ^done
^done:
  %3 = mmix.slu %i, 3
  mmix.pop %3
}

// Neither arm comes before the other, and 3 is not 4.
// CHECK-LABEL: @arms
// CHECK-COUNT-3: mmix.slu
mmix.func @arms(%i: !mmix.reg) {
  %0 = mmix.slu %i, 4
  mmix.branch z %0, ^one, ^other
^one:
  %1 = mmix.slu %i, 3
  mmix.pop %1
^other:
  %2 = mmix.slu %i, 3
  mmix.pop %2
}
