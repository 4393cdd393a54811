"""Prints a program in the LLVM dialect, with the output that it must give."""

import random

rng = random.Random(1)
lines, expected = [], []


def signed(x, w):
    return x - (1 << w) if x >> (w - 1) else x


def truncated(a, b):
    return abs(a) // abs(b) * (1 if (a < 0) == (b < 0) else -1)


def clamp(x, w):
    return max(-(1 << (w - 1)), min(x, (1 << (w - 1)) - 1))


def emit(text):
    lines.append(f"%v{len(lines)} = {text}")
    return f"%v{len(lines) - 1}"


def operand(x, w, is_hidden):
    value = emit(f"llvm.mlir.constant({signed(x, w)} : i{w}) : i{w}")
    if not is_hidden:
        return value
    lines.append(f"llvm.store volatile {value}, %cell {{alignment = 8 : i64}} : i{w}, !llvm.ptr")
    return emit(f"llvm.load volatile %cell {{alignment = 8 : i64}} : !llvm.ptr -> i{w}")


def show(value, x, w):
    x %= 1 << w
    if w > 64:
        high = emit(f"llvm.lshr {value}, {operand(64, w, False)} : i{w}")
        show(emit(f"llvm.trunc {high} : i{w} to i64"), x >> 64, 64)
    if w != 64:
        value = emit(f"llvm.{'zext' if w < 64 else 'trunc'} {value} : i{w} to i64")
    lines.append(f"llvm.call @show({value}) : (i64) -> ()")
    expected.append(signed(x % (1 << 64), 64))


def check_instructions(a, b, w, x, y):
    sa, sb, t = signed(a, w), signed(b, w), f"i{w}"
    results = {"add": a + b, "sub": a - b, "mul": a * b, "and": a & b, "or": a | b, "xor": a ^ b}
    if w <= 64 and sb not in (0, -1):
        quotient = truncated(sa, sb)
        results |= {"udiv": a // b, "urem": a % b, "sdiv": quotient, "srem": sa - quotient * sb}
    for name, result in results.items():
        show(emit(f"llvm.{name} {x}, {y} : {t}"), result, w)

    count = b % w
    for name, result in {"shl": a << count, "lshr": a >> count, "ashr": sa >> count}.items():
        show(emit(f"llvm.{name} {x}, {operand(count, w, b % 2)} : {t}"), result, w)
    for name, result in {"eq": a == b, "slt": sa < sb, "sge": sa >= sb, "ugt": a > b, "ule": a <= b}.items():
        show(emit(f'llvm.icmp "{name}" {x}, {y} : {t}'), result, 1)


def check_intrinsics(a, b, w, x, y):
    sa, sb, t = signed(a, w), signed(b, w), f"i{w}"
    binary = {
        "smin": min(sa, sb), "smax": max(sa, sb), "umin": min(a, b), "umax": max(a, b),
        "sadd.sat": clamp(sa + sb, w), "ssub.sat": clamp(sa - sb, w),
        "uadd.sat": min(a + b, (1 << w) - 1), "usub.sat": max(a - b, 0),
        "scmp": (sa > sb) - (sa < sb), "ucmp": (a > b) - (a < b),
    }
    for name, result in binary.items():
        show(emit(f"llvm.intr.{name}({x}, {y}) : ({t}, {t}) -> {t}"), result, w)

    digits = f"{a:0{w}b}"
    unary = {
        "ctpop": ("", digits.count("1")),
        "bitreverse": ("", int(digits[::-1], 2)),
        "ctlz": ("is_zero_poison = false", w - a.bit_length()),
        "cttz": ("is_zero_poison = false", w - len(digits.rstrip("0"))),
        "abs": ("is_int_min_poison = false", abs(sa)),
    }
    if w % 16 == 0:
        unary["bswap"] = ("", int.from_bytes(a.to_bytes(w // 8, "big"), "little"))
    for name, (flag, result) in unary.items():
        show(emit(f'"llvm.intr.{name}"({x}) {{{flag}}} : ({t}) -> {t}'), result, w)
    for name, result in {"fshl": (a << w | b) << b % w >> w, "fshr": (a << w | b) >> b % w}.items():
        show(emit(f"llvm.intr.{name}({x}, {y}, {y}) : ({t}, {t}, {t}) -> {t}"), result, w)

    pair = f"!llvm.struct<({t}, i1)>"
    exact = {"sadd": sa + sb, "ssub": sa - sb, "smul": sa * sb, "uadd": a + b, "usub": a - b, "umul": a * b}
    for name, result in exact.items():
        both = emit(f'"llvm.intr.{name}.with.overflow"({x}, {y}) : ({t}, {t}) -> {pair}')
        fits = result == (clamp(result, w) if name[0] == "s" else result % (1 << w))
        show(emit(f"llvm.extractvalue {both}[0] : {pair}"), result, w)
        show(emit(f"llvm.extractvalue {both}[1] : {pair}"), not fits, 1)


for w in (8, 24, 32, 64, 67, 128):
    top = 1 << (w - 1)
    edges = [0, 1, 7, 10, 64, top - 1, top, 2 * top - 7, 2 * top - 1, rng.getrandbits(w)]
    for index, b in enumerate(edges):
        a = rng.choice(edges)
        x, y = operand(a, w, True), operand(b, w, index % 3 == 0)
        check_instructions(a, b, w, x, y)
        if w <= 64:
            check_intrinsics(a, b, w, x, y)

print("""llvm.func @prev.putInt(i64)
llvm.func @prev.putChar(i8)
llvm.func @show(%n: i64) attributes {no_inline} {
  %space = llvm.mlir.constant(32 : i8) : i8
  llvm.call @prev.putInt(%n) : (i64) -> ()
  llvm.call @prev.putChar(%space) : (i8) -> ()
  llvm.return
}
llvm.func @main() {
%two = llvm.mlir.constant(2 : i64) : i64
%cell = llvm.alloca %two x i64 : (i64) -> !llvm.ptr""")
print("\n".join(lines), "llvm.return\n}", sep="\n")
print("\n".join(f'// STDOUT: "{number} "' for number in expected))
