// The runtime calls the body of a `try`, so `@count` is recursive and each of
// its activations needs its own `%own`.
// RUN: %expect %s
// ONLY: native
// STDOUT: "012"

func.func private @prev.putInt(i64)

func.func private @set(%place: !prev.ptr<i64>, %n: i64) attributes {no_inline} {
  prev.store %n, %place : i64
  return
}

func.func private @count(%n: i64) {
  %zero = arith.constant 0 : i64
  %one = arith.constant 1 : i64
  %own = prev.var "own" : i64
  func.call @set(%own, %n) : (!prev.ptr<i64>, i64) -> ()
  %goes = arith.cmpi ne, %n, %zero : i64
  prev.if %goes {
    %less = arith.subi %n, %one : i64
    %kind, %payload = prev.try {
      func.call @count(%less) : (i64) -> ()
    }
  }
  %kept = prev.load %own : i64
  func.call @prev.putInt(%kept) : (i64) -> ()
  return
}

func.func @main() {
  %two = arith.constant 2 : i64
  func.call @count(%two) : (i64) -> ()
  return
}
