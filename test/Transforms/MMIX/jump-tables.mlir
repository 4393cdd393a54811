// RUN: prev-opt --convert-llvm-to-mmix %s | prev-opt | FileCheck %s
// RUN: prev-translate --to-mmix -O1 %s | FileCheck %s --check-prefix=TEXT

// CHECK-LABEL: @dense(
// CHECK:         %[[INDEX:.*]] = mmix.subu %arg0, 100
// CHECK:         mmix.cmpu %[[INDEX]], 20
// CHECK:         mmix.jump_table %[[INDEX]] [
// TEXT:      GETA $255,@+12
// TEXT-NEXT: 4ADDU $255,${{[0-9]+}},$255
// TEXT-NEXT: GO $255,$255,0
// TEXT-COUNT-21: JMP L
llvm.func @dense(%key: i64) -> i64 {
  llvm.switch %key : i64, ^other [
    100: ^a, 101: ^b, 102: ^c, 103: ^a, 104: ^b, 105: ^c, 106: ^a,
    107: ^b, 108: ^c, 109: ^a, 110: ^b, 111: ^c, 112: ^a, 113: ^b,
    114: ^c, 115: ^a, 116: ^b, 117: ^c, 118: ^a, 119: ^b, 120: ^c
  ]
^a:
  %a = llvm.mlir.constant(0 : i64) : i64
  llvm.return %a : i64
^b:
  %b = llvm.mlir.constant(1 : i64) : i64
  llvm.return %b : i64
^c:
  %c = llvm.mlir.constant(2 : i64) : i64
  llvm.return %c : i64
^other:
  %other = llvm.mlir.constant(3 : i64) : i64
  llvm.return %other : i64
}

// A search is quicker for a few cases, and shorter for those far apart.
// CHECK-LABEL: @few(
// CHECK-NOT:     mmix.jump_table
llvm.func @few(%key: i64) -> i64 {
  llvm.switch %key : i64, ^other [
    0: ^a, 1: ^b, 2: ^c, 3: ^a, 4: ^b, 5: ^c
  ]
^a:
  %a = llvm.mlir.constant(0 : i64) : i64
  llvm.return %a : i64
^b:
  %b = llvm.mlir.constant(1 : i64) : i64
  llvm.return %b : i64
^c:
  %c = llvm.mlir.constant(2 : i64) : i64
  llvm.return %c : i64
^other:
  %other = llvm.mlir.constant(3 : i64) : i64
  llvm.return %other : i64
}

llvm.func @sparse(%key: i64) -> i64 {
  llvm.switch %key : i64, ^other [
    0: ^a, 100: ^b, 200: ^c, 300: ^a, 400: ^b, 500: ^c, 600: ^a,
    700: ^b, 800: ^c, 900: ^a, 1000: ^b, 1100: ^c, 1200: ^a, 1300: ^b,
    1400: ^c, 1500: ^a, 1600: ^b, 1700: ^c, 1800: ^a, 1900: ^b, 2000: ^c
  ]
^a:
  %a = llvm.mlir.constant(0 : i64) : i64
  llvm.return %a : i64
^b:
  %b = llvm.mlir.constant(1 : i64) : i64
  llvm.return %b : i64
^c:
  %c = llvm.mlir.constant(2 : i64) : i64
  llvm.return %c : i64
^other:
  %other = llvm.mlir.constant(3 : i64) : i64
  llvm.return %other : i64
}
