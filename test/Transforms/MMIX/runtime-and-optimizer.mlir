// RUN: prev-opt --prev-create-entry-point --mmix-link-runtime --symbol-dce %s > %t
// RUN: FileCheck %s --check-prefix=LINKED --implicit-check-not=getChar < %t
// RUN: prev-opt --mmix-run-llvm-optimizer %t | FileCheck %s --check-prefix=OPTIMIZED

// LINKED: llvm.call @prev.allocate
// LINKED-DAG: llvm.func internal {{.*}}@prev.allocate({{.*}}{
// LINKED-DAG: llvm.func {{.*}}@prev.start({{.*}}{
// LINKED-DAG: llvm.call {{.*}}@prev.trap.0.0

// OPTIMIZED-NOT: @main
// OPTIMIZED: llvm.mlir.constant(42 :

llvm.func @malloc(i64) -> !llvm.ptr

llvm.func @main() -> i64 {
  %six = llvm.mlir.constant(6 : i64) : i64
  %seven = llvm.mlir.constant(7 : i64) : i64
  %p = llvm.call @malloc(%six) : (i64) -> !llvm.ptr
  %0 = llvm.mul %six, %seven : i64
  llvm.store %0, %p : i64, !llvm.ptr
  llvm.return %0 : i64
}
