// RUN: prev-opt --prev-dissolve-compounds %s | FileCheck %s

// CHECK-LABEL: func @nested
// CHECK-NEXT: prev.while {
// CHECK-NEXT:   %x = prev.var "x" : i1
// CHECK-NEXT:   %[[X:.*]] = prev.load %x
// CHECK-NEXT:   prev.condition %[[X]]
func.func @nested() {
  prev.while {
    %0 = prev.compound -> i1 {
      %x = prev.var "x" : i1
      %1 = prev.compound -> i1 {
        %2 = prev.load %x : i1
        prev.yield %2 : i1
      }
      prev.yield %1 : i1
    }
    prev.condition %0
  } do {
  }
  return
}

// CHECK-LABEL: func @scope_of_a_function
// CHECK-NEXT: prev.compound
func.func @scope_of_a_function() {
  prev.compound {
    prev.func @f() {
      prev.return
    }
  }
  return
}
