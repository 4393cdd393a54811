// Upstream's passes work on the dialect through its interfaces.
// RUN: prev-opt --sroa --mem2reg %s | FileCheck %s --check-prefix=SLOTS
// RUN: prev-opt --inline %s | FileCheck %s --check-prefix=INLINE
// RUN: prev-opt --sccp %s | FileCheck %s --check-prefix=SCCP
// RUN: prev-opt --symbol-dce %s | FileCheck %s --check-prefix=DCE

!pair = !prev.record<"pair" (a: i64, b: i64)>

// DCE-NOT: @unused
// DCE: prev.global "private" @used
prev.global "private" @unused : i64
prev.global "private" @used : i64

// SLOTS-LABEL: func @fields
// SLOTS-NEXT: %[[ZERO:.*]] = arith.constant 0
// SLOTS-NEXT: return %arg0, %[[ZERO]]
func.func @fields(%n: i64) -> (i64, i64) {
  %r = prev.var "r" : !pair
  %a = prev.field %r["a"] : !pair
  %b = prev.field %r["b"] : !pair
  prev.store %n, %a : i64
  %0 = prev.load %a : i64
  %1 = prev.load %b : i64
  return %0, %1 : i64, i64
}

// From one field, a program may step to the next.
// SLOTS-LABEL: func @field_escapes
// SLOTS-NEXT: prev.var "r" : !pair
func.func @field_escapes() -> i64 {
  %r = prev.var "r" : !pair
  %a = prev.field %r["a"] : !pair
  %0 = prev.cast %a : !prev.ptr<i64> to i64
  return %0 : i64
}

// INLINE-LABEL: func @nested
// INLINE: prev.func @inner
// INLINE-NEXT: prev.address_of @used
// INLINE-NOT: call
// INLINE: prev.return
func.func @nested() {
  prev.compound {
    prev.func @inner() -> !prev.ptr<i64> {
      %0 = func.call @address() : () -> !prev.ptr<i64>
      prev.return %0 : !prev.ptr<i64>
    }
    %0 = prev.call @inner() : () -> !prev.ptr<i64>
  }
  return
}

// DCE: func private @address
func.func private @address() -> !prev.ptr<i64> {
  %0 = prev.address_of @used : i64
  return %0 : !prev.ptr<i64>
}

// SCCP-LABEL: func @through_compound
// SCCP: return %c7_i64
func.func @through_compound() -> i64 {
  %0 = prev.compound -> i64 {
    %seven = arith.constant 7 : i64
    prev.yield %seven : i64
  }
  return %0 : i64
}
