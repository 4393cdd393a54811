!pair = !prev.record<"pair" (x: i64, y: i64)>
func.func @main() -> i64 {
  %c0 = arith.constant 0 : i64
  %c1 = arith.constant 1 : i64
  %r = prev.var "r" : !pair
  %a = prev.var "a" : !prev.array<4 x i64>
  %x = prev.field %r["x"] : !pair
  %y = prev.field %r["y"] : !pair
  %a0 = prev.element %a[%c0] : !prev.array<4 x i64>
  %a1 = prev.element %a[%c1] : !prev.array<4 x i64>
  prev.store %c1, %x : i64
  prev.store %c1, %a0 : i64
  %0 = prev.load %x : i64
  %1 = prev.load %y : i64
  %2 = prev.load %a1 : i64
  return %0 : i64
}
