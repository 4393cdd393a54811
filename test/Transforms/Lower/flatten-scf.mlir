// RUN: prev-opt --prev-flatten-scf %s -o %t.ours
// RUN: prev-opt --convert-scf-to-cf %s | diff %t.ours -
// RUN: FileCheck %s --implicit-check-not=scf. < %t.ours

// CHECK-COUNT-4: cf.cond_br
func.func @rows(%c: i1, %n: index) -> index {
  %0 = scf.if %c -> index {
    %1 = scf.for %i = %n to %n step %n iter_args(%sum = %n) -> index {
      scf.if %c {
        func.call @rows(%c, %i) : (i1, index) -> index
      }
      scf.yield %i : index
    }
    scf.yield %1 : index
  } else {
    scf.yield %n : index
  }
  %2 = scf.while (%x = %0) : (index) -> index {
    scf.condition(%c) %x : index
  } do {
  ^bb0(%y: index):
    scf.yield %n : index
  }
  return %2 : index
}
