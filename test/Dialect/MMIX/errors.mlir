// RUN: prev-opt --split-input-file --verify-diagnostics %s

// expected-error @+1 {{numbered from 0 to 255}}
!t = !mmix.reg<256>

// -----

// expected-error @+1 {{takes registers, and declares no result}}
mmix.func @f(%a: i64) {
  mmix.pop
}

// -----

// expected-error @+1 {{needs a frame of whole octas}}
mmix.func @f() attributes {frame_size = 4} {
  mmix.pop
}

// -----

// expected-error @+1 {{only registers and slots as block arguments}}
mmix.func @f() {
  mmix.pop
^b(%x: i64):
  mmix.pop
}

// -----

// expected-error @+1 {{has more bytes than its size}}
mmix.data @d size 1 = "ab"

// -----

// expected-error @+1 {{power of two}}
mmix.data @d size 1 {alignment = 3}

// -----

// expected-error @+1 {{one offset for each target}}
mmix.data @d size 8 {targets = [@d]}

// -----

// expected-error @+1 {{only in an octa of its bytes}}
mmix.data @d size 8 {offsets = array<i64: 0>, targets = [@d]}

// -----

// expected-error @+1 {{refers to @f, which is no mmix.data}}
mmix.data @d size 8 = "12345678" {offsets = array<i64: 0>, targets = [@f]}
mmix.func @f() {
  mmix.pop
}

// -----

mmix.func @f() {
  // expected-error @+1 {{refers to @f, which is no mmix.data}}
  %0 = mmix.address @f
  mmix.pop
}

// -----

mmix.func @f() {
  // expected-error @+1 {{refers to @g, which is no mmix.func}}
  %0 = mmix.call @g()
  mmix.pop
}

// -----

mmix.func @f() {
  // expected-error @+1 {{refers to @g, which is no mmix.func}}
  mmix.tail_call @g()
}

// -----

mmix.func @f() {
  // expected-error @+1 {{needs a symbol or an address to call}}
  %0 = mmix.call()
  mmix.pop
}

// -----

mmix.func @f(%a: !mmix.reg) {
  // expected-error @+1 {{out of range}}
  %0 = mmix.addu %a, 256
  mmix.pop
}

// -----

mmix.func @f(%a: !mmix.reg) {
  // expected-error @+1 {{Z is either a register or an immediate}}
  %0 = "mmix.addu"(%a) : (!mmix.reg) -> !mmix.reg
  mmix.pop
}

// -----

mmix.func @f(%a: !mmix.reg) {
  // expected-error @+1 {{expected a register from r0 to r255}}
  %0 = mmix.set %a -> r256
  mmix.pop
}

// -----

mmix.func @f(%a: !mmix.reg) {
  // expected-error @+1 {{chance of more than 100}}
  mmix.branch z %a, ^b, ^b {chance = 101 : ui8}
^b:
  mmix.pop
}
