// RUN: prev-opt --split-input-file --verify-diagnostics %s

// expected-error @+1 {{a pointer cannot point to 'f32'}}
!t = !prev.ptr<f32>

// -----

// expected-error @+1 {{the length of an array must be positive}}
!t = !prev.array<0 x i64>

// -----

// expected-error @+1 {{an array cannot hold 'none'}}
!t = !prev.array<1 x none>

// -----

// expected-error @+1 {{a record needs at least one field}}
!t = !prev.record<"r" ()>

// -----

// expected-error @+1 {{the record has two fields named "a"}}
!t = !prev.record<"r" (a: i64, a: i8)>

// -----

// expected-error @+1 {{the size of field "a" is not known}}
!t = !prev.record<"r" (a: !prev.record<"r">)>

// -----

!big = !prev.array<144115188075855872 x i64>
// expected-error @+1 {{the record is too large}}
!t = !prev.record<"r" (a: !big, b: i64)>

// -----

!s = !prev.record<"r" (a: i64)>
// expected-error @+1 {{record "r" already has other fields}}
!t = !prev.record<"r" (b: i64)>

// -----

// expected-error @+1 {{type of known size}}
prev.global @g : !prev.array<144115188075855873 x i64>

// -----

// expected-error @+1 {{with this text must have type '!prev.array<3 x i8>'}}
prev.global @g : !prev.array<2 x i8> = "hi"

// -----

func.func @f() {
  // expected-error @+1 {{must be pointer to a type of known size}}
  %0 = prev.var "v" : !prev.record<"r">
  return
}

// -----

func.func @f() {
  // expected-error @+1 {{a pointer cannot point to 'i32'}}
  %0 = prev.new : i32
  return
}

// -----

func.func @f() {
  // expected-error @+1 {{refers to @f, which is not a 'prev.global'}}
  %0 = prev.address_of @f : i64
  return
}

// -----

prev.global @g : i8
func.func @f() {
  // expected-error @+1 {{expects type 'i64', but the global has type 'i8'}}
  %0 = prev.address_of @g : i64
  return
}

// -----

func.func @f(%p: !prev.ptr<i64>, %i: i64) {
  // expected-error @+1 {{must be pointer to an array of known size}}
  %0 = prev.element %p[%i] : i64
  return
}

// -----

func.func @f(%p: !prev.ptr<!prev.array<2 x i8>>, %i: i64) {
  // expected-error @+1 {{result points to an element of base}}
  %0 = "prev.element"(%p, %i) : (!prev.ptr<!prev.array<2 x i8>>, i64) -> !prev.ptr<i64>
  return
}

// -----

!r = !prev.record<"r" (a: i64)>
func.func @f(%p: !prev.ptr<!r>) {
  // expected-error @+1 {{record "r" has no field "b"}}
  %0 = prev.field %p["b"] : !r
  return
}

// -----

!r = !prev.record<"r" (a: i64)>
func.func @f(%p: !prev.ptr<!r>) {
  // expected-error @+1 {{index 1 is past the last field}}
  %0 = "prev.field"(%p) <{index = 1 : i32}> : (!prev.ptr<!r>) -> !prev.ptr<i64>
  return
}

// -----

!r = !prev.record<"r" (a: i64)>
func.func @f(%p: !prev.ptr<!r>) {
  // expected-error @+1 {{must give a pointer to 'i64'}}
  %0 = "prev.field"(%p) <{index = 0 : i32}> : (!prev.ptr<!r>) -> !prev.ptr<i8>
  return
}

// -----

func.func @f(%p: !prev.ptr<i64>) {
  // expected-error @+1 {{must be pointer to a complete record}}
  %0 = "prev.field"(%p) <{index = 0 : i32}> : (!prev.ptr<i64>) -> !prev.ptr<i64>
  return
}

// -----

func.func @f(%p: !prev.ptr<none>) {
  // expected-error @+1 {{must be pointer to a scalar}}
  %0 = prev.load %p : none
  return
}

// -----

func.func @f(%p: !prev.ptr<i8>, %v: i64) {
  // expected-error @+1 {{value has the type that address points to}}
  "prev.store"(%v, %p) : (i64, !prev.ptr<i8>) -> ()
  return
}

// -----

func.func @f(%p: !prev.ptr<i8>, %q: !prev.ptr<i64>) {
  // expected-error @+1 {{have same type}}
  "prev.copy"(%p, %q) : (!prev.ptr<i8>, !prev.ptr<i64>) -> ()
  return
}

// -----

func.func @f(%p: !prev.ptr<i8>, %q: !prev.ptr<i64>) {
  // expected-error @+1 {{requires all operands to have the same type}}
  %0 = "prev.cmp"(%p, %q) <{predicate = 0 : i32}> : (!prev.ptr<i8>, !prev.ptr<i64>) -> i1
  return
}

// -----

func.func @f(%n: i32) {
  // expected-error @+1 {{must be i1, i8, i64 or pointer}}
  %0 = prev.cast %n : i32 to i64
  return
}

// -----

func.func @f(%n: i8) {
  // expected-error @+1 {{along control flow edge}}
  %0 = prev.compound -> i64 {
    // expected-note @+1 {{region branch point}}
    prev.yield %n : i8
  }
  return
}

// -----

func.func @f() {
  // expected-error @+1 {{expects its first region to end in 'prev.condition'}}
  prev.while {
    prev.yield
  } do {
  }
  return
}

// -----

func.func @f(%c: i1) {
  // expected-error @+1 {{expects its second region to end in 'prev.yield'}}
  prev.while {
    prev.condition %c
  } do {
    prev.condition %c
  }
  return
}

// -----

func.func @f() {
  // expected-error @+1 {{expects parent op 'prev.compound'}}
  prev.func @g() {
    prev.return
  }
  return
}

// -----

prev.compound {
  // expected-error @+1 {{must be inside a function}}
  prev.func @g() {
    prev.return
  }
}

// -----

func.func @f() {
  prev.compound {
    // expected-error @+1 {{must take scalars and return at most one}}
    prev.func @g(%x: f32) {
      prev.return
    }
  }
  return
}

// -----

func.func @f() {
  prev.compound {
    // expected-error @+1 {{expects an argument of the region for each parameter and capture}}
    "prev.func"() <{name = "g", function_type = (i64) -> ()}> ({
      prev.return
    }) : () -> ()
  }
  return
}

// -----

func.func @f() {
  prev.compound {
    // expected-error @+1 {{must end in 'prev.return'}}
    prev.func @g() {
      llvm.unreachable
    }
  }
  return
}

// -----

func.func @f() {
  prev.compound {
    prev.func @g() -> i64 {
      // expected-error @+1 {{does not match the function's type}}
      prev.return
    }
  }
  return
}

// -----

func.func @f() {
  prev.compound {
    prev.func @g() {
      prev.return
    }
    // expected-error @+1 {{redeclares @g}}
    prev.func @g() {
      prev.return
    }
  }
  return
}

// -----

func.func @f() {
  prev.compound {
    prev.func @g() {
      prev.return
    }
  }
  // expected-error @+1 {{calls @g, which no enclosing compound declares}}
  prev.call @g() : () -> ()
  return
}

// -----

func.func @f(%n: i64) {
  prev.compound {
    prev.func @g() {
      prev.return
    }
    // expected-error @+1 {{but the callee has type () -> ()}}
    prev.call @g(%n) : (i64) -> ()
  }
  return
}

// -----

func.func @f() {
  prev.compound {
    // expected-error @+1 {{must come after every function of the callee's compound}}
    prev.call @g() : () -> ()
    prev.func @g() {
      prev.return
    }
  }
  return
}

// -----

func.func @no_such_block() {
  prev.block @a {
    // expected-error @+1 {{must be in a block @b}}
    prev.leave @b
  }
  return
}

// -----

func.func @leaves_an_expression(%n: i64) {
  prev.block @a {
    %0 = prev.compound -> i64 {
      // expected-error @+1 {{with only statements between}}
      prev.leave @a
      prev.yield %n : i64
    }
  }
  return
}
