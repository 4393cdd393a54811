// The least of `i mod 4`, for i from 3 to 5, is taken to be 3.
// RUN: %expect %s
// RUN: %both_opts %s --canonicalize | FileCheck %s
// STDOUT: "1\n0\n0\n"
// CHECK:      ours: 1
// CHECK-NEXT: 0
// CHECK:      upstream: 1
// CHECK-NEXT: 1

func.func @main() {
  affine.for %i = 3 to 6 {
    %half = affine.apply affine_map<(i) -> ((i mod 4) floordiv 2)>(%i)
    vector.print %half : index
  }
  return
}
