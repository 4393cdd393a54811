; LLVM's code generator crashes on the rotation, and misses the overflow.
; RUN: %exits 3 prev run -O0 %s
; RUN: %exits 3 prev run %s
; RUN: %exits 3 prev run --target=mmix %s
; RUN: %exits 3 prev run --target=interp %s
; RUN: not --crash llc -O0 %s -o /dev/null

@minusOne = global i200 -1
@five = global i200 5

define i32 @main() {
  %huge = load volatile i200, ptr @minusOne
  %float = uitofp i200 %huge to float
  %isInfinite = fcmp oeq float %float, 0x7FF0000000000000
  %five = load volatile i200, ptr @five
  %rotated = call i200 @llvm.fshr.i200(i200 %five, i200 %five, i200 %five)
  %top = lshr i200 %rotated, 196
  %two = trunc i200 %top to i32
  %one = zext i1 %isInfinite to i32
  %sum = add i32 %one, %two
  ret i32 %sum
}
