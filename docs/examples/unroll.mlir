// A script that unrolls the inner loop of the function `transpose` twice.
module attributes {transform.with_named_sequence} {
  transform.named_sequence @__transform_main(%program: !transform.any_op) {
    %function = transform.structured.match attributes {sym_name = "transpose"} in %program
        : (!transform.any_op) -> !transform.any_op
    %loops = transform.structured.match ops {["scf.for"]} in %function
        : (!transform.any_op) -> !transform.any_op
    %inner, %outer = transform.split_handle %loops : (!transform.any_op) -> (!transform.any_op, !transform.any_op)
    transform.loop.unroll %inner {factor = 2} : !transform.any_op
    transform.yield
  }
}
