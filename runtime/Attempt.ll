; The calls behind `prev.try`. C has no way to write a landing pad.

declare i32 @__gcc_personality_v0(...)
declare ptr @prev.c.land(ptr)

; Calls a function, and returns the kind and payload of what it throws, or zeros.
define { i64, i64 } @prev.c.attempt(i64 %address, ptr %environment)
    alwaysinline personality ptr @__gcc_personality_v0 {
  %body = inttoptr i64 %address to ptr
  invoke void %body(ptr %environment) to label %ended unwind label %thrown

ended:
  ret { i64, i64 } zeroinitializer

thrown:
  %pad = landingpad { ptr, i32 } cleanup
  %header = extractvalue { ptr, i32 } %pad, 0
  %place = call ptr @prev.c.land(ptr %header)
  %exception = load { i64, i64 }, ptr %place
  ret { i64, i64 } %exception
}

; A signal may come at any instruction, but only a call has a landing pad. So the
; body is hidden from the optimiser, and stays one call.
define { i64, i64 } @prev.c.attemptAnywhere(i64 %address, ptr %environment)
    noinline {
  %slot = alloca i64
  store volatile i64 %address, ptr %slot
  %hidden = load volatile i64, ptr %slot
  %exception = call { i64, i64 } @prev.c.attempt(i64 %hidden, ptr %environment)
  ret { i64, i64 } %exception
}
