"""Prints allocated IR whose loop is longer than a branch can reach."""

LENGTH = 66_000
print("""
mmix.func @near() attributes {allocated} {
  %five = mmix.constant 5 -> r0
  mmix.pop %five:r0
}
mmix.func @prev.start() attributes {allocated} {
  %two = mmix.constant 2 -> r0
  %first = mmix.call @near() hole 1 -> r1
  mmix.jmp ^loop(%two:r0, %first:r1)
^loop(%i: !mmix.reg<0>, %s0: !mmix.reg<1>):""")
for i in range(LENGTH):
    print(f"  %s{i + 1} = mmix.addu %s{i}:r1, 1 -> r1")
print(f"""  %next = mmix.subu %i:r0, 1 -> r0
  mmix.branch p %next:r0, ^loop(%next:r0, %s{LENGTH}:r1), ^done {{chance = 90 : ui8}}
^done:
  %last = mmix.call @near() hole 2 -> r2
  %status = mmix.addu %s{LENGTH}:r1, %last:r2 -> r255
  %never = mmix.trap 0, 0, %status
  mmix.unreachable
}}""")
