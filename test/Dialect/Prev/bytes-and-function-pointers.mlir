// RUN: prev-opt %s --split-input-file --verify-diagnostics | prev-opt --split-input-file | FileCheck %s

// CHECK: !node = !prev.record<"node" (tag: !prev.byte<i1>, visit: !prev.ptr<(!prev.ptr<!prev.record<"node">>) -> ()>)>
!node = !prev.record<"node" (tag: !prev.byte<i1>, visit: !prev.ptr<(!prev.ptr<!prev.record<"node">>) -> ()>)>

// CHECK: module attributes {prev.byte_addressed}
module attributes {prev.byte_addressed} {
  // CHECK: prev.global "private" @text : !prev.array<3 x !prev.byte<i8>> = "hi"
  prev.global "private" @text : !prev.array<3 x !prev.byte<i8>> = "hi"

  func.func @f(%node: !prev.ptr<!node>) -> i1 {
    // CHECK: prev.load %tag : !prev.byte<i1>
    %tag = prev.field %node["tag"] : !node
    %0 = prev.load %tag : !prev.byte<i1>
    // CHECK: %f = prev.function_pointer @f : (!prev.ptr<!node>) -> i1
    // CHECK: prev.call_pointer %f(%arg0) : (!prev.ptr<!node>) -> i1
    %f = prev.function_pointer @f : (!prev.ptr<!node>) -> i1
    %1 = prev.call_pointer %f(%node) : (!prev.ptr<!node>) -> i1
    prev.store %1, %tag : !prev.byte<i1>
    return %0 : i1
  }
}

// -----

// expected-error @+1 {{a byte cannot hold 'i64'}}
prev.global @wide : !prev.byte<i64>

// -----

// expected-error @+1 {{a function that is pointed to must take scalars and return at most one}}
prev.global @floats : !prev.ptr<(f64) -> ()>

// -----

func.func @mistyped() {
  // expected-error @+1 {{expects type '(i64) -> ()', but the function has type '() -> ()'}}
  %f = prev.function_pointer @mistyped : (i64) -> ()
  return
}

// -----

prev.global @data : i64
func.func @no_function() {
  // expected-error @+1 {{refers to @data, which is not a 'func.func'}}
  %f = prev.function_pointer @data : () -> ()
  return
}

// -----

func.func @too_few(%f: !prev.ptr<(i64) -> ()>) {
  // expected-error @+1 {{has type '() -> ()', but the callee has type '(i64) -> ()'}}
  "prev.call_pointer"(%f) : (!prev.ptr<(i64) -> ()>) -> ()
  return
}
