// RUN: prev-opt %s --split-input-file --prev-print-points-to --verify-diagnostics -o /dev/null

// Fields are apart, elements are not, and addresses are followed through
// memory, calls and captures.
!pair = !prev.record<"pair" (x: i64, y: i64)>
prev.global "private" @kept : !prev.ptr<i64>
func.func private @pick(%p: !prev.ptr<!pair>) -> !prev.ptr<i64> {
  %y = prev.field %p["y"] : !pair
  return %y : !prev.ptr<i64>
}
func.func @main(%i: i64) {
  %r = prev.var "r" : !pair
  %a = prev.var "a" : !prev.array<4 x i64>
  %x = prev.field %r["x"] : !pair
  // expected-remark-re @below {{#{{[0-9]+}}, in r}}
  prev.store %i, %x : i64
  %y = func.call @pick(%r) : (!prev.ptr<!pair>) -> !prev.ptr<i64>
  %e = prev.element %a[%i] : !prev.array<4 x i64>
  %kept = prev.address_of @kept : !prev.ptr<i64>
  // expected-remark @below {{in kept}}
  prev.store %y, %kept : !prev.ptr<i64>
  // expected-remark @below {{in kept}}
  prev.store %e, %kept : !prev.ptr<i64>
  // expected-remark @below {{in kept}}
  %either = prev.load %kept : !prev.ptr<i64>
  // expected-remark-re @below {{in {{r, a|a, r}}}}
  %0 = prev.load %either : i64
  return
}

// -----

// One field's address as an integer lets the whole object escape, and all that
// it points to, but not its neighbour.
!node = !prev.record<"node" (x: i64, to: !prev.ptr<i64>)>
func.func @main(%i: i64) {
  %n = prev.var "n" : !node
  %target = prev.var "target" : i64
  %other = prev.var "other" : i64
  %to = prev.field %n["to"] : !node
  // expected-remark @below {{escaped}}
  prev.store %target, %to : !prev.ptr<i64>
  %x = prev.field %n["x"] : !node
  %0 = prev.cast %x : !prev.ptr<i64> to i64
  // expected-remark @below {{escaped}}
  prev.store %i, %target : i64
  // expected-remark @below {{in other}}
  prev.store %i, %other : i64
  return
}

// -----

// So do C, a public global, and a second layout. A trip through void does not.
func.func private @external(!prev.ptr<i64>)
prev.global @shared : i64
func.func @main(%i: i64) {
  %lent = prev.var "lent" : i64
  func.call @external(%lent) : (!prev.ptr<i64>) -> ()
  // expected-remark @below {{escaped}}
  prev.store %i, %lent : i64
  %shared = prev.address_of @shared : i64
  // expected-remark @below {{escaped}}
  prev.store %i, %shared : i64
  %word = prev.var "word" : i64
  %byte = prev.cast %word : !prev.ptr<i64> to !prev.ptr<i8>
  // expected-remark @below {{escaped}}
  %0 = prev.load %byte : i8
  %plain = prev.var "plain" : i64
  %void = prev.cast %plain : !prev.ptr<i64> to !prev.ptr<none>
  %back = prev.cast %void : !prev.ptr<none> to !prev.ptr<i64>
  // expected-remark @below {{in plain}}
  prev.store %i, %back : i64
  return
}
