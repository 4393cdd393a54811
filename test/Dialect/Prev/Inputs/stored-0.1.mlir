!list = !prev.record<"list" (head: i64, tail: !prev.ptr<!prev.record<"list">>)>
!pair = !prev.record<"pair" ("a b": !prev.array<2 x !list>, c: i1)>
module {
  prev.global @both : !pair
  prev.global "private" @hi : !prev.array<3 x i8> = "hi"
  func.func @memory(%arg0: i64) {
    %both = prev.address_of @both : !pair
    %a_b = prev.field %both["a b"] : !pair
    %0 = prev.element %a_b[%arg0] : !prev.array<2 x !list>
    %l = prev.var "l" : !list
    prev.copy %0 to %l : !list
    %tail = prev.field %l["tail"] : !list
    %1 = prev.new : !list
    prev.store %1, %tail : !prev.ptr<!list>
    %2 = prev.load %tail : !prev.ptr<!list>
    prev.del %2 : !list
    return
  }
  func.func @values(%arg0: i64) {
    %null = prev.null : !prev.ptr<none>
    %0 = prev.cast %arg0 : i64 to !prev.ptr<none>
    %1 = prev.cmp le %null, %0 : !prev.ptr<none>
    prev.check %1, "order"
    %2 = prev.div trunc %arg0, %arg0
    %3 = prev.rem floor %2, %arg0
    return
  }
  func.func @control(%arg0: i1) -> i1 {
    %0 = prev.compound -> i1 {
      %x = prev.var "x" : i1
      prev.func @f(%arg1: i1) -> i1 captures(%x_0 = %x : i1) {
        prev.store %arg1, %x_0 : i1
        prev.return %arg1 : i1
      }
      prev.while {
        %1 = prev.call @f(%arg0) : (i1) -> i1
        prev.condition %1
      } do {
        prev.if %arg0 {
        } else {
          prev.may_diverge
        }
      }
      prev.yield %arg0 : i1
    }
    return %0 : i1
  }
}

