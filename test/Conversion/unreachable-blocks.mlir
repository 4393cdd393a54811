// In blocks that nothing leads to, a value may be used before it is made.
// RUN: %exits 3 prev run -O0 %s
// RUN: %exits 3 prev run -O0 --target=mmix %s

func.func @main() -> i64 {
  %three = arith.constant 3 : i64
  cf.br ^end(%three : i64)
^uses:
  %sum = arith.addi %late, %three : i64
  cf.br ^end(%sum : i64)
^makes:
  %late = arith.addi %three, %three : i64
  cf.br ^end(%late : i64)
^cycle:
  %a = prev.cast %b : !prev.ptr<i64> to !prev.ptr<none>
  %b = prev.cast %a : !prev.ptr<none> to !prev.ptr<i64>
  %word = prev.cast %b : !prev.ptr<i64> to i64
  cf.br ^end(%word : i64)
^end(%status: i64):
  return %status : i64
}
