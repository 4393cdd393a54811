// A dialect from a plugin is run through its interface, so its lowering can be
// checked. Its verifier is of no concern here.
// RUN: %exits 42 prev run --target=interp --load-dialect-plugin=%plugin %s
// RUN: %exits 42 prev run --load-dialect-plugin=%plugin --insert-passes=prev:lower-triples \
// RUN:   --check-semantics %s < /dev/null | FileCheck %s
// CHECK: the meaning is kept

func.func @main() -> i64 {
  %x = arith.constant 14 : i64
  %y = "triple.of"(%x) : (i64) -> i64
  return %y : i64
}
