; A narrow integer is extended only where the bits above it matter.
; RUN: prev-translate --to-mmix %s | FileCheck %s

; CHECK-LABEL: _signedSum IS
; CHECK-NOT:   {{AND|SLU|SR }}
; CHECK:       POP
define i1 @signedSum(ptr %p, ptr %q) {
  %a = load i32, ptr %p
  %b = load i32, ptr %q
  %sum = add nsw i32 %a, %b
  %less = icmp slt i32 %sum, 100
  ret i1 %less
}

; A sum that may wrap must be cut before it is compared, but only once.
; CHECK-LABEL: _wrappingSum IS
; CHECK:       ADDU
; CHECK-NOT:   AND
; CHECK:       ADDU
; CHECK:       AND
; CHECK:       CMPU
define i1 @wrappingSum(i32 %a, i32 %b, i32 %c, i32 %limit) {
  %first = add i32 %a, %b
  %sum = add i32 %first, %c
  %less = icmp ult i32 %sum, %limit
  ret i1 %less
}

; CHECK-LABEL: _rotations IS
; CHECK:       MOR
; CHECK-NOT:   {{MOR|SLU}}
; CHECK:       POP
define i32 @rotations(i32 %x) {
  %a = call i32 @llvm.fshr.i32(i32 %x, i32 %x, i32 7)
  %b = call i32 @llvm.fshr.i32(i32 %x, i32 %x, i32 18)
  %both = xor i32 %a, %b
  ret i32 %both
}

; CHECK-LABEL: _secondByte IS
; CHECK:       MOR ${{[0-9]+}},$0,2
define i64 @secondByte(i64 %x) {
  %shifted = lshr i64 %x, 8
  %byte = and i64 %shifted, 255
  ret i64 %byte
}

; These bits are not whole bytes.
; CHECK-LABEL: _middleBits IS
; CHECK-NOT:   MOR
; CHECK:       POP
define i64 @middleBits(i64 %x) {
  %shifted = lshr i64 %x, 8
  %bits = and i64 %shifted, 511
  ret i64 %bits
}
