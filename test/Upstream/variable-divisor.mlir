// The simplifier crashes on the first map, and never settles on the second.
// RUN: %expect %s
// RUN: not --crash mlir-opt --canonicalize %s
// STDOUT: "1\n36\n"

func.func @compute(%s: index, %t: index) attributes {no_inline} {
  %one = affine.apply affine_map<()[t] -> (((t ceildiv t) ceildiv t) ceildiv t)>()[%t]
  vector.print %one : index
  affine.for %i = -3 to 5 step 8 {
    affine.for %j = -30 to -29 {
      %most = affine.max affine_map<(i, j)[s, t] -> (i floordiv 2 + s * t + (i floordiv 3 - t * 2), t floordiv 3 + j)>(%i, %j)[%s, %t]
      vector.print %most : index
    }
  }
  return
}

func.func @main() {
  %s = arith.constant 15 : index
  %t = arith.constant 3 : index
  call @compute(%s, %t) : (index, index) -> ()
  return
}
