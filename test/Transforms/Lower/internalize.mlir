// RUN: prev-opt --split-input-file --prev-internalize %s | FileCheck %s

// CHECK: prev.global "private" @g
// CHECK: func.func private @helper
// CHECK: func.func @main
prev.global @g : i64
func.func @helper() { return }
func.func @main() { return }

// -----

// CHECK: prev.global @kept
// CHECK: func.func @library
prev.global @kept : i64
func.func @library() { return }
