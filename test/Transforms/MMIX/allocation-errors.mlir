// RUN: prev-opt --split-input-file --verify-diagnostics --mmix-allocate-registers=registers=8 %s

// expected-error @+1 {{has too many parameters for 8 registers}}
mmix.func @f(%a: !mmix.reg, %b: !mmix.reg, %c: !mmix.reg, %d: !mmix.reg, %e: !mmix.reg, %f: !mmix.reg, %g: !mmix.reg) {
  mmix.pop
}

// -----

mmix.func @f(%a: !mmix.reg) {
  // expected-error @+1 {{has too many arguments for 8 registers}}
  %0 = mmix.call @f(%a, %a, %a, %a, %a, %a)
  mmix.pop
}

// -----

mmix.func @f(%a: !mmix.reg) {
  // expected-error @+1 {{cannot come before register allocation}}
  %0 = mmix.spill %a -> s0
  mmix.pop
}

// -----

// expected-error @+1 {{has a block argument in a global register}}
mmix.func @f(%a: !mmix.reg<200>) {
  mmix.pop
}
