// RUN: prev-opt --split-input-file --verify-diagnostics --mmix-verify-allocation %s

mmix.func @f(%a: !mmix.reg<0>) {
  %0 = mmix.addu %a:r0, 1 -> r0
  mmix.pop %0:r0
}

// -----

// expected-error @+1 {{needs its parameters from $0 upward}}
mmix.func @f(%a: !mmix.reg<1>) {
  mmix.pop
}

// -----

mmix.func @f() {
  // expected-error @+1 {{has a value without a register}}
  %0 = mmix.constant 1
  mmix.pop
}

// -----

mmix.func @f(%a: !mmix.reg<0>) {
  // expected-error @+1 {{overwrites '!mmix.reg<0>', which is still needed}}
  %0 = mmix.constant 1 -> r0
  mmix.pop %a:r0
}

// -----

mmix.func @f(%a: !mmix.reg<0>) {
  %0 = mmix.constant 1 -> r0
  // expected-error @+1 {{needs two values to be in '!mmix.reg<0>'}}
  %1 = mmix.addu %a:r0, %0:r0 -> r0
  mmix.pop
}

// -----

mmix.func @f() {
  %0 = mmix.constant 1 -> r5
  // expected-error @+1 {{overwrites '!mmix.reg<5>'}}
  %1 = mmix.call @f() hole 2 -> r2
  mmix.pop %0:r5
}

// -----

mmix.func @f(%a: !mmix.reg<0>) {
  // expected-error @+1 {{needs its result in its hole, and its operands above it}}
  %0 = mmix.call @f(%a:r0) hole 1 -> r1
  mmix.pop
}

// -----

mmix.func @f() {
  %0 = mmix.constant 1 -> r1
  // expected-error @+1 {{needs its operands from $0 upward}}
  mmix.tail_call @f(%0:r1)
}

// -----

mmix.func @f() {
  %0 = mmix.constant 1 -> r200
  // expected-error @+1 {{needs its operand in a local register}}
  mmix.pop %0:r200
}

// -----

mmix.func @f(%a: !mmix.reg<0>) {
  // expected-error @+1 {{cannot write a global register}}
  %0 = mmix.set %a:r0 -> r200
  mmix.pop
}

// -----

mmix.func @f(%a: !mmix.reg<0>) {
  %0 = mmix.set %a:r0 -> r255
  // expected-error @+1 {{cannot take $255}}
  %1 = mmix.spill %0:r255 -> s0
  mmix.pop
}

// -----

mmix.func @f(%a: !mmix.reg<0>) {
  // expected-error @+1 {{needs its first operand in its result's register}}
  %0 = mmix.cs z %a:r0, %a:r0, 1 -> r1
  mmix.pop
}

// -----

mmix.func @f(%a: !mmix.reg<0>) attributes {frame_size = 16} {
  // expected-error @+1 {{which is not a whole octa}}
  %0 = mmix.spill %a:r0 -> s4
  mmix.pop
}

// -----

// The second turn of the loop reads what the call has left in rJ.
mmix.func @f(%a: !mmix.reg<0>) {
  mmix.jmp ^loop
^loop:
  %0 = mmix.get rJ -> r1
  %1 = mmix.call @f() hole 2 -> r2
  mmix.branch z %1:r2, ^loop, ^done
^done:
  // expected-note @+1 {{this puts another value in rJ}}
  mmix.put rJ, %0:r1
  // expected-error @+1 {{needs the return address in rJ}}
  mmix.pop
}

// -----

// The address may pass through memory, and a return may skip an instruction.
mmix.func @f(%a: !mmix.reg<0>) {
  %0 = mmix.get rJ -> r1
  mmix.sto %0:r1, %a:r0, 0
  %1 = mmix.call @f() hole 1 -> r1
  %2 = mmix.ldo %a:r0, 0 -> r1
  %3 = mmix.addu %2:r1, 4 -> r1
  mmix.put rJ, %3:r1
  mmix.pop
}

// -----

mmix.func @f(%a: !mmix.reg<0>) attributes {frame_size = 16} {
  mmix.move_stack -16
  mmix.move_stack -16
  // expected-error @+1 {{needs the stack pointer 16 bytes below its place at the entry, but it is 32 below}}
  %0 = mmix.spill %a:r0 -> s8
  mmix.move_stack 32
  mmix.pop
}

// -----

mmix.func @f() attributes {frame_size = 16} {
  mmix.move_stack -16
  // expected-error @+1 {{needs the stack pointer 0 bytes below}}
  mmix.pop
}

// -----

mmix.func @f(%a: !mmix.reg<0>) attributes {frame_size = 16} {
  mmix.branch z %a:r0, ^take, ^done
^take:
  mmix.move_stack -16
  // expected-error @+1 {{also reached with another stack pointer}}
  mmix.jmp ^done
^done:
  mmix.pop
}

// -----

// A frame may be taken only on the path that needs it.
mmix.func @f(%a: !mmix.reg<0>) attributes {frame_size = 16} {
  mmix.branch z %a:r0, ^take, ^done
^take:
  mmix.move_stack -16
  %0 = mmix.spill %a:r0 -> s8
  mmix.move_stack 16
  mmix.jmp ^done
^done:
  mmix.pop
}
