//===- IRMaker.h - Writes a program in MLIR's own dialects ------*- C++ -*-===//
//
// The maker promises boldly: it sets flags, shifts by any amount and divides by
// any value. Each such line has a tame twin, which takes its place if a run
// shows the need. So the program keeps poison that is never used, and divisions
// by zero that never run, which a pass must not bring to light.
//
//===----------------------------------------------------------------------===//

#ifndef PREV_TOOLS_SMITH_IR_IRMAKER_H
#define PREV_TOOLS_SMITH_IR_IRMAKER_H

#include "Tools/Smith/Random.h"

#include "llvm/ADT/APInt.h"
#include "llvm/ADT/StringSet.h"
#include "llvm/Support/FormatVariadic.h"

namespace prev::smith::ir {

/// An integer type, `index`, or a float.
struct Type {
  bool operator==(const Type &other) const {
    return width == other.width && isIndex == other.isIndex &&
           isFloat == other.isFloat;
  }
  std::string spell() const {
    return isIndex ? "index" : (isFloat ? "f" : "i") + std::to_string(width);
  }

  unsigned width;
  bool isIndex = false;
  bool isFloat = false;
};

inline constexpr Type kBool = {1}, kWord = {64}, kIndex = {64, true};

struct Value {
  std::string name;
  Type type;
};
using Values = std::vector<Value>;
using Types = std::vector<Type>;

/// A memref, with what its type may leave unsaid.
struct View {
  std::string spell() const;

  std::string name;
  Type element;
  std::vector<int64_t> shape;
  /// Empty for the plain layout.
  std::vector<int64_t> strides = {};
  /// Nothing if only a run can tell.
  std::optional<int64_t> offset = 0;
  bool hasStaticShape = true;
};

/// One op, or one brace.
struct Line {
  std::string text;
  /// What takes its place if the op goes wrong in a run.
  std::vector<std::string> tamed = {};
};

struct Draft {
  std::vector<Line> lines;
  std::string input;
};

/// Two random choices never stand in the arguments of one call unless they are
/// in braces, which fix their order.
class IRMaker {
public:
  explicit IRMaker(uint64_t seed) : random(seed) {}

  Draft run();

private:
  struct Function {
    std::string name;
    Types parameters;
    std::vector<View> memories;
    Types results;
  };

  /// What the ops of the current region may do.
  struct Licence {
    bool hasEffects = true;
    bool hasBranches = true;
    /// A slot in an uncounted loop would grow the stack.
    bool hasSlots = true;
  };

  // In IRMaker.cpp.
  template <typename... Arguments>
  void emit(const char *format, Arguments &&...arguments) {
    lines.push_back({llvm::formatv(false, format, arguments...)});
  }
  /// Emits an op with one result, whose text has the name at `{0}`.
  template <typename... Arguments>
  Value define(Type type, const char *format, Arguments &&...arguments) {
    Value result = makeName(type);
    emit(format, result.name, arguments...);
    return result;
  }
  Value makeName(Type type) {
    return {"%v" + std::to_string(++nameCount), type};
  }
  Values makeNames(const Types &types);
  Value offer(Value value) { return values.emplace_back(std::move(value)); }
  void offer(const Values &more) { llvm::append_range(values, more); }
  Type pickType();
  Types pickTypes(int64_t most);
  llvm::APInt pickBits(unsigned width);
  Value makeConstant(Type type, const llvm::APInt &bits);
  Value makeIndex(int64_t value);
  Value hide(Type type, const llvm::APInt &bits);
  Value perhapsHide(Type type, const llvm::APInt &bits);
  llvm::ArrayRef<Value> pickSources();
  Value pickValue(Type type);
  Values pickValues(const Types &types);
  Value pickRecent();
  void observe(const Value &value);
  void inScope(Licence inner, llvm::function_ref<void()> body);
  void makeStatements(int64_t count);
  void makeStatement();
  void makeFunction(const std::string &name);
  void makeCall(const Function &callee);

  // In Arithmetic.cpp.
  Value convert(const Value &value, Type type, bool isBold = false);
  std::string pickFlags(bool canWrap);
  Value makeBinary(llvm::StringRef op, const Value &left);
  void makeArithmetic();
  void makeChain();
  void makeShift();
  void makeDivision();
  void makeComparison();
  void makeSelect();
  void makeCasts();
  void makeExtended();

  // In Floats.cpp.
  Type pickFloatType();
  Value makeFloat(Type type);
  Value pickFloat(Type type);
  Value computeFloat(const Value &left);
  Value repeatFloat(const Value &first);
  Value getBits(const Value &number);
  Value computeMath(const Value &left);
  void makeFloats();
  void makeIntegerMath();

  // In LowLevel.cpp.
  std::string makeVector(Type element, int64_t lanes);
  void makeVectors();
  void makeOverlappingAccesses();
  void makeIntrinsic();
  void makeVariadicCall();
  void makeTable();

  // In Nests.cpp and Vectors.cpp.
  class NestMaker;
  class VectorMaker;
  void makeNests();
  void makeVectorOps();

  // In ControlFlow.cpp.
  void makeYielding(const Types &types, const Values &arguments = {});
  void makeIf();
  std::pair<Value, std::vector<llvm::APInt>> makeKey(Type type);
  void makeSwitch();
  std::array<Value, 3> makeBounds(Type type, bool isUnsigned);
  void makeFor();
  void makeParallel();
  void makeWhile();
  void makeExecuteRegion();
  void makeBlocks();

  // In Memory.cpp.
  View pickPlainView();
  void fill(const View &view);
  View allocate(View view, bool isOnStack);
  void makeAllocation();
  void makeGlobal();
  std::string pickIndices(const View &view);
  void makeAccess();
  void makeSubView();
  void makeReshape();
  void makeCopy();

  Random random;
  std::vector<Line> lines;
  std::vector<std::string> globals;
  std::vector<int64_t> inputs;
  std::vector<Function> functions;
  Values values;
  /// So many of those are from outside the current region.
  size_t outerCount = 0;
  Values floats;
  std::vector<View> views;
  llvm::StringSet<> used;
  Licence licence;
  int64_t budget = 0;
  int nesting = 0;
  unsigned nameCount = 0;
  /// The module's byte order, as a data layout spells it, if it states one.
  llvm::StringRef byteOrder;
  bool hasVariadicFunction = false;
};

/// `%a, %b`; `i8, index`; `%a, %b : i8, index` or nothing; and `%a, %b = `.
std::string listNames(const Values &values);
std::string listTypes(const Types &types);
std::string listTyped(const Values &values);
std::string listResults(const Values &values);
Types getTypes(const Values &values);

/// So many numbers fit in the table of inputs.
inline constexpr size_t kMaxInputs = 512;

} // namespace prev::smith::ir

#endif // PREV_TOOLS_SMITH_IR_IRMAKER_H
