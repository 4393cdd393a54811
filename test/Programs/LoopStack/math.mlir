// RUN: %expect %s
// The values are those of Python's math module.
// STDOUT: "0.895665, 0.895665\n"
// STDOUT: "0.675132, 0.675132\n"
// STDOUT: "0.590144, 0.590144\n"
// STDOUT: "0.558599, 0.558599\n"
// STDOUT: "0.733169, 0.733169\n"
// STDOUT: "0.854988, 0.854988\n"
// STDOUT: "0.810963, 0.810963\n"
// STDOUT: "1.20175, 1.20175\n"
// STDOUT: "0.623241, 0.623241\n"
// STDOUT: "0.376759, 0.376759\n"
// STDOUT: "1.86825, 1.86825\n"
// STDOUT: "1.54221, 1.54221\n"
// STDOUT: "0.868246, 0.868246\n"
// STDOUT: "-0.470004, -0.470004\n"
// STDOUT: "-0.20412, -0.20412\n"
// STDOUT: "0.485508, 0.485508\n"
// STDOUT: "-0.678072, -0.678072\n"
// STDOUT: "1.26491, 1.26491\n"
// STDOUT: "0.585097, 0.585097\n"
// STDOUT: "0.666492, 0.666492\n"
// STDOUT: "0.790569, 0.790569\n"
// STDOUT: "0.721484, 0.721484\n"
// STDOUT: "0.5546, 0.5546\n"
// STDOUT: "1.06673\n"
// STDOUT: "0.367174\n"
// STDOUT: "1.35451\n"
// STDOUT: "1e-20\n"
// STDOUT: "( ( 0.623241, 0.9229 ), ( -0.99199, 0.999593 ) )\n"
// STDOUT: "( ( 0.585097, 0.948985 ), ( -0.954086, 0.598472 ) )\n"
// STDOUT: "( ( 0.810963, 0.315322 ), ( -0.299534, -0.801144 ) )\n"
// STDOUT: "( ( 1, 1 ), ( -2, 3 ) )\n"
// STDOUT: "( ( 0.625, 0.625 ), ( -0.625, 0.625 ) )\n"
// STDOUT: "( ( 0.625, 0.625 ), ( -0.625, 0.625 ) )\n"
// STDOUT: "( ( 0.244141, 0.8 ), ( -6.5918, 1 ) )\n"
// STDOUT: "( ( 1, 1 ), ( -1, 1024 ) )\n"

func.func @opaque(%x: f64) -> f64 attributes {no_inline} { return %x : f64 }

func.func @main() {
  %c = arith.constant 0.625 : f64
  %x = call @opaque(%c) : (f64) -> f64
  %s = arith.truncf %x : f64 to f32
  %steps = arith.constant dense<[[1.0, 2.0], [-3.0, 4.0]]> : vector<2x2xf32>
  %same = vector.broadcast %s : f32 to vector<2x2xf32>
  %v = arith.mulf %same, %steps : vector<2x2xf32>
  %one = arith.constant 1.0 : f64
  %y = arith.addf %x, %one : f64
  %acos = math.acos %x : f64
  %acosf = math.acos %s : f32
  vector.print %acos : f64 punctuation <comma>
  vector.print %acosf : f32
  %asin = math.asin %x : f64
  %asinf = math.asin %s : f32
  vector.print %asin : f64 punctuation <comma>
  vector.print %asinf : f32
  %asinh = math.asinh %x : f64
  %asinhf = math.asinh %s : f32
  vector.print %asinh : f64 punctuation <comma>
  vector.print %asinhf : f32
  %atan = math.atan %x : f64
  %atanf = math.atan %s : f32
  vector.print %atan : f64 punctuation <comma>
  vector.print %atanf : f32
  %atanh = math.atanh %x : f64
  %atanhf = math.atanh %s : f32
  vector.print %atanh : f64 punctuation <comma>
  vector.print %atanhf : f32
  %cbrt = math.cbrt %x : f64
  %cbrtf = math.cbrt %s : f32
  vector.print %cbrt : f64 punctuation <comma>
  vector.print %cbrtf : f32
  %cos = math.cos %x : f64
  %cosf = math.cos %s : f32
  vector.print %cos : f64 punctuation <comma>
  vector.print %cosf : f32
  %cosh = math.cosh %x : f64
  %coshf = math.cosh %s : f32
  vector.print %cosh : f64 punctuation <comma>
  vector.print %coshf : f32
  %erf = math.erf %x : f64
  %erff = math.erf %s : f32
  vector.print %erf : f64 punctuation <comma>
  vector.print %erff : f32
  %erfc = math.erfc %x : f64
  %erfcf = math.erfc %s : f32
  vector.print %erfc : f64 punctuation <comma>
  vector.print %erfcf : f32
  %exp = math.exp %x : f64
  %expf = math.exp %s : f32
  vector.print %exp : f64 punctuation <comma>
  vector.print %expf : f32
  %exp2 = math.exp2 %x : f64
  %exp2f = math.exp2 %s : f32
  vector.print %exp2 : f64 punctuation <comma>
  vector.print %exp2f : f32
  %expm1 = math.expm1 %x : f64
  %expm1f = math.expm1 %s : f32
  vector.print %expm1 : f64 punctuation <comma>
  vector.print %expm1f : f32
  %log = math.log %x : f64
  %logf = math.log %s : f32
  vector.print %log : f64 punctuation <comma>
  vector.print %logf : f32
  %log10 = math.log10 %x : f64
  %log10f = math.log10 %s : f32
  vector.print %log10 : f64 punctuation <comma>
  vector.print %log10f : f32
  %log1p = math.log1p %x : f64
  %log1pf = math.log1p %s : f32
  vector.print %log1p : f64 punctuation <comma>
  vector.print %log1pf : f32
  %log2 = math.log2 %x : f64
  %log2f = math.log2 %s : f32
  vector.print %log2 : f64 punctuation <comma>
  vector.print %log2f : f32
  %rsqrt = math.rsqrt %x : f64
  %rsqrtf = math.rsqrt %s : f32
  vector.print %rsqrt : f64 punctuation <comma>
  vector.print %rsqrtf : f32
  %sin = math.sin %x : f64
  %sinf = math.sin %s : f32
  vector.print %sin : f64 punctuation <comma>
  vector.print %sinf : f32
  %sinh = math.sinh %x : f64
  %sinhf = math.sinh %s : f32
  vector.print %sinh : f64 punctuation <comma>
  vector.print %sinhf : f32
  %sqrt = math.sqrt %x : f64
  %sqrtf = math.sqrt %s : f32
  vector.print %sqrt : f64 punctuation <comma>
  vector.print %sqrtf : f32
  %tan = math.tan %x : f64
  %tanf = math.tan %s : f32
  vector.print %tan : f64 punctuation <comma>
  vector.print %tanf : f32
  %tanh = math.tanh %x : f64
  %tanhf = math.tanh %s : f32
  vector.print %tanh : f64 punctuation <comma>
  vector.print %tanhf : f32
  %acosh = math.acosh %y : f64
  vector.print %acosh : f64
  %atan2 = math.atan2 %x, %y : f64
  vector.print %atan2 : f64
  %power = math.powf %y, %x : f64
  vector.print %power : f64

  // `exp(x) - 1` and `log(1 + x)` would give 0.
  %small = arith.constant 1.0e-20 : f64
  %tiny = call @opaque(%small) : (f64) -> f64
  %grown = math.expm1 %tiny : f64
  %shrunk = math.log1p %grown : f64
  vector.print %shrunk : f64

  %erfs = math.erf %v : vector<2x2xf32>
  vector.print %erfs : vector<2x2xf32>
  %sines, %cosines = math.sincos %v : vector<2x2xf32>
  vector.print %sines : vector<2x2xf32>
  vector.print %cosines : vector<2x2xf32>
  %rounded = math.round %v : vector<2x2xf32>
  vector.print %rounded : vector<2x2xf32>
  %signed = math.copysign %same, %v : vector<2x2xf32>
  vector.print %signed : vector<2x2xf32>
  %low = arith.negf %same : vector<2x2xf32>
  %clamped = math.clampf %v to [%low, %same] : vector<2x2xf32>
  vector.print %clamped : vector<2x2xf32>
  %exponents = arith.constant dense<[[3, -1], [3, 0]]> : vector<2x2xi32>
  %powers = math.fpowi %v, %exponents : vector<2x2xf32>, vector<2x2xi32>
  vector.print %powers : vector<2x2xf32>
  %whole = arith.fptosi %v : vector<2x2xf32> to vector<2x2xi32>
  %odd = arith.constant dense<[[0, -5], [-3, 10]]> : vector<2x2xi32>
  %integers = math.ipowi %whole, %odd : vector<2x2xi32>
  vector.print %integers : vector<2x2xi32>
  return
}
