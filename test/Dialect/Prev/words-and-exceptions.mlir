// RUN: prev-opt --split-input-file --verify-diagnostics %s | prev-opt --split-input-file | FileCheck %s
// RUN: prev-opt %S/Inputs/stored-v1-words.mlir | FileCheck %s
// RUN: prev-opt %S/Inputs/stored-v1-words.mlirbc | FileCheck %s

// CHECK: prev.data "private" @text = "a\00b"
prev.data "private" @text = "a\00b"
// CHECK: prev.data @tail = -7 + @text
prev.data @tail = -7 + @text
// CHECK: prev.data "private" @stdout{{$}}
prev.data "private" @stdout

func.func @ops(%n: i64) {
  // CHECK: %tail = prev.data_address @tail
  %a = prev.data_address @tail
  // CHECK: %ops = prev.function_address @ops
  %f = prev.function_address @ops
  // CHECK: %kind, %payload = prev.try asynchronous {
  %e:2 = prev.try asynchronous {
    // CHECK: prev.load_word volatile %tail[%arg0]
    %0 = prev.load_word volatile %a[%n]
    // CHECK: prev.call_indirect %ops(%0, %arg0)
    %1 = prev.call_indirect %f(%0, %n)
    // CHECK: prev.store_word %1, %tail{{$}}
    prev.store_word %1, %a
  }
  // CHECK:      prev.switch %kind
  // CHECK-NEXT: case -1 {
  // CHECK:      default {
  // CHECK-NEXT:   prev.throw %kind(%payload)
  prev.switch %e#0 case -1 {} default { prev.throw %e#0(%e#1) }
  return
}

// -----

func.func @twins(%n: i64) {
  // expected-error @below {{has two arms with the label 1}}
  prev.switch %n case 1 {} case 2 {} case 1 {}
  return
}

// -----

func.func @leaves_try() {
  prev.block @out {
    %e:2 = prev.try {
      // expected-error @below {{must be in a block @out, with only statements between}}
      prev.leave @out
    }
  }
  return
}

// -----

func.func @yields(%n: i64) {
  %e:2 = prev.try {
    // expected-error @below {{cannot give a value to a statement}}
    prev.yield %n : i64
  }
  return
}

// -----

prev.data @word = 1
func.func @not_a_function() {
  // expected-error @below {{refers to @word, which is not a 'func.func'}}
  %f = prev.function_address @word
  return
}

// -----

// expected-error @below {{can add an address only to a word}}
prev.data @text = "a" + @text
