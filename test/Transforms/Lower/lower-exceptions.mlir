// RUN: prev-opt --split-input-file --verify-diagnostics --prev-lower-exceptions --prev-lower-indirect-calls %s | FileCheck %s

// CHECK-LABEL: func private @f.try(
// CHECK:   prev.load
// CHECK:   %[[KIND:.*]] = prev.load {{.*}} : i64
// CHECK:   %[[PAYLOAD:.*]] = llvm.call %{{.*}}(%[[KIND]]) vararg(!llvm.func<i64 (...)>)
// CHECK:   call @prev.c.throw(%[[KIND]], %[[PAYLOAD]])
// CHECK-LABEL: func @f(
// CHECK:   prev.store %arg0
// CHECK:   constant @f.try
// CHECK:   %[[CAUGHT:.*]]:2 = call @prev.c.attempt(
// CHECK:   return %[[CAUGHT]]#1
func.func @f(%kind: i64, %callee: i64) -> i64 {
  %e:2 = prev.try {
    %0 = prev.call_indirect %callee(%kind)
    prev.throw %kind(%0)
  }
  return %e#1 : i64
}

// -----

func.func @takes_memref(%m: memref<i64>) {
  // expected-error @below {{can take only scalars from outside, not 'memref<i64>'}}
  %e:2 = prev.try {
    %0 = memref.load %m[] : memref<i64>
  }
  return
}
