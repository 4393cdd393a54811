module {
  mmix.data "private" @table size 16 = "12345678" {offsets = array<i64: 0>, targets = [@table]}
  mmix.func @virtual(%arg0: !mmix.reg) {
    %0 = mmix.constant -5
    %1 = mmix.address @table + 8
    %2 = mmix.8addu %arg0, %1
    %3 = mmix.ldo %2, 255
    %4 = mmix.negu 0, %3
    %5 = mmix.cs nn %4, %3, %0
    %6 = mmix.zs od %5, 1
    mmix.sto %6, %1, %2
    mmix.stco 7, %1, 0
    %7 = mmix.mulu %6, 3
    %8 = mmix.get rH
    %9 = mmix.incoming
    %10 = mmix.call(%8, %9)
    mmix.branch p %10, ^bb1(%7), ^bb2 {chance = 90 : ui8}
  ^bb1(%11: !mmix.reg):  // pred: ^bb0
    mmix.tail_call @virtual(%11)
  ^bb2:  // pred: ^bb0
    mmix.unreachable
  }
  mmix.func @allocated(%arg0: !mmix.reg<0>) attributes {allocated, frame_size = 8 : i64} {
    mmix.move_stack -8
    %0 = mmix.spill %arg0:r0 -> s0
    %1 = mmix.get rJ -> r0
    %2 = mmix.stack_pointer
    %3 = mmix.addu %2:r254, 0 -> r2
    %4 = mmix.call @allocated(%3:r2) hole 1 far -> r1
    %5 = mmix.set %4:r1 -> r255
    %6 = mmix.trap 7, 1, %5
    mmix.put rJ, %1:r0
    mmix.jmp ^bb1(%0:s0)
  ^bb1(%7: !mmix.slot<0>):  // pred: ^bb0
    %8 = mmix.reload %7:s0 -> r0
    mmix.pop %8:r0
  }
}

