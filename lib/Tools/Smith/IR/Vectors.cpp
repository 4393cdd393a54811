//===- Vectors.cpp - The ops of the vector dialect ------------------------===//

#include "Tools/Smith/IR/IRMaker.h"

#include "llvm/ADT/StringExtras.h"

#include <numeric>

using namespace prev::smith;
using namespace prev::smith::ir;
using llvm::APInt;
using llvm::formatv;
using Shape = std::vector<int64_t>;

static int64_t count(const Shape &shape) {
  return std::accumulate(shape.begin(), shape.end(), 1L, std::multiplies<>());
}

static std::string list(const Shape &numbers) {
  return formatv("[{0}]", llvm::make_range(numbers.begin(), numbers.end()));
}

/// Makes a chain of ops, each of which takes the vector that the last has made.
class IRMaker::VectorMaker {
public:
  explicit VectorMaker(IRMaker &maker)
      : maker(maker), random(maker.random),
        element{random.pick({8U, 16U, 32U, 64U, 64U})} {}

  void run();

private:
  struct Vector {
    std::string name;
    Shape shape;
  };

  static std::string spell(const Shape &shape, Type type);
  std::string spell(const Shape &shape) const { return spell(shape, element); }
  /// In `format`, {0} is the result, {1} its type, {2} the last vector and {3}
  /// the type of that.
  template <typename... Arguments>
  void next(const Shape &shape, const std::string &format,
            Arguments &&...arguments) {
    last = {maker
                .define(element, format.c_str(), spell(shape), last.name,
                        spell(last.shape), arguments...)
                .name,
            shape};
  }
  Shape pickShape(int64_t rank);
  Shape pickOrder(size_t rank);
  const char *pickKind();
  std::string makeVector(const Shape &shape);
  std::string makeMask(const Shape &shape);
  void perhapsMask(const Shape &space, const Shape &result,
                   const std::string &op);
  void reshape(const Shape &shape);
  void rearrange();
  void slice();
  void reduce();
  void contract();
  void transfer();
  void accessRow();

  IRMaker &maker;
  Random &random;
  Type element;
  Vector last;
};

std::string IRMaker::VectorMaker::spell(const Shape &shape, Type type) {
  std::string text = "vector<";
  for (int64_t size : shape)
    text += std::to_string(size) + "x";
  return text + type.spell() + ">";
}

Shape IRMaker::VectorMaker::pickShape(int64_t rank) {
  Shape shape(rank);
  for (int64_t &size : shape)
    size = random.between(1, 4);
  return shape;
}

Shape IRMaker::VectorMaker::pickOrder(size_t rank) {
  Shape order;
  for (size_t dimension = 0; dimension < rank; ++dimension)
    order.insert(order.begin() + random.between(0, dimension), dimension);
  return order;
}

const char *IRMaker::VectorMaker::pickKind() {
  return random.pick({"add", "add", "mul", "and", "or", "xor", "minsi", "maxsi",
                      "minui", "maxui"});
}

std::string IRMaker::VectorMaker::makeVector(const Shape &shape) {
  Values few = maker.pickValues({element, element});
  Values lanes;
  for (int64_t lane = 0; lane < count(shape); ++lane)
    lanes.push_back(
        random.chance(40)
            ? random.pick(few)
            : maker.makeConstant(element, APInt(element.width, 2 * lane + 1)));
  return maker
      .define(element, "{0} = vector.from_elements {1} : {2}", listNames(lanes),
              spell(shape))
      .name;
}

std::string IRMaker::VectorMaker::makeMask(const Shape &shape) {
  Values sizes;
  for (int64_t size : shape)
    sizes.push_back(maker.perhapsHide(
        kIndex, APInt(64, random.pick<int64_t>(
                              {size, size, size - 1, 1, -1, 1L << 32}))));
  return maker
      .define(kBool, "{0} = vector.create_mask {1} : {2}", listNames(sizes),
              spell(shape, kBool))
      .name;
}

void IRMaker::VectorMaker::perhapsMask(const Shape &space, const Shape &result,
                                       const std::string &op) {
  if (random.chance(70))
    return next(result, "{0} = {4}", op);
  next(result, "{0} = vector.mask {4} {{ {5} } : {6} -> {1}", makeMask(space),
       op, spell(space, kBool));
}

void IRMaker::VectorMaker::reshape(const Shape &shape) {
  next(shape, "{0} = vector.shape_cast {2} : {3} to {1}");
}

void IRMaker::VectorMaker::rearrange() {
  Shape shape = last.shape;
  bool isSmall = count(shape) <= 16;
  random.choose<void>(
      {{"", 2,
        [&] {
          Shape order = pickOrder(shape.size());
          for (auto [size, from] : llvm::zip_equal(shape, order))
            size = last.shape[from];
          next(shape, "{0} = vector.transpose {2}, {4} : {3} to {1}",
               list(order));
        }},
       {"", 1,
        [&] {
          int64_t rows = std::gcd(count(shape), random.between(1, 6));
          reshape({rows, count(shape) / rows});
        }},
       {"", isSmall && shape.size() < 3,
        [&] {
          shape.insert(shape.begin(), random.between(1, 3));
          shape.back() += shape.back() == 1;
          next(shape, "{0} = vector.broadcast {2} : {3} to {1}");
        }},
       {"", isSmall,
        [&] {
          std::string other = makeVector(shape);
          shape.back() *= 2;
          next(shape, "{0} = vector.interleave {2}, {4} : {3} -> {1}", other);
        }},
       {"", shape.back() % 2 == 0,
        [&] {
          shape.back() /= 2;
          next(shape, std::string(random.pick({"{0}, {0}x", "{0}x, {0}"})) +
                          " = vector.deinterleave {2} : {3} -> {1}");
        }},
       {"", 1,
        [&] {
          std::string other = makeVector(shape);
          Shape rows(shape.front() = random.between(1, 3));
          for (int64_t &row : rows)
            row = random.between(0, 2 * last.shape.front() - 1);
          next(shape, "{0} = vector.shuffle {2}, {4} {5} : {3}, {3}", other,
               list(rows));
        }},
       {"", element.width > 8 && isSmall, [&] {
          std::string from = spell(shape);
          element.width /= 2;
          shape.back() *= 2;
          next(shape, "{0} = vector.bitcast {2} : {4} to {1}", from);
        }}});
}

void IRMaker::VectorMaker::slice() {
  Shape shape = last.shape, offsets, part, ones(shape.size(), 1);
  for (int64_t size : shape) {
    offsets.push_back(random.between(0, size - 1));
    part.push_back(random.between(1, size - offsets.back()));
  }
  Shape row(shape.begin() + 1, shape.end());
  std::string position = std::to_string(offsets.front());
  random.choose<void>(
      {{"", 1,
        [&] {
          next(part,
               "{0} = vector.extract_strided_slice {2} {{offsets = {4}, sizes "
               "= {5}, strides = {6}} : {3} to {1}",
               list(offsets), list(part), list(ones));
        }},
       {"", 2,
        [&] {
          next(shape,
               "{0} = vector.insert_strided_slice {4}, {2} {{offsets = {5}, "
               "strides = {6}} : {7} into {1}",
               makeVector(part), list(offsets), list(ones), spell(part));
        }},
       {"", !row.empty(),
        [&] {
          next(row, "{0} = vector.extract {2}[{4}] : {1} from {3}", position);
        }},
       {"", !row.empty(),
        [&] {
          next(shape, "{0} = vector.insert {4}, {2}[{5}] : {6} into {1}",
               makeVector(row), position, spell(row));
        }},
       {"", 2, [&] {
          Values operands = {maker.pickValue(element)};
          for (int64_t offset : offsets)
            operands.push_back(maker.perhapsHide(kIndex, APInt(64, offset)));
          next(shape, "{0} = vector.insert {4}, {2}[{5}] : {6} into {1}",
               operands[0].name,
               listNames({operands.begin() + 1, operands.end()}),
               element.spell());
        }}});
}

void IRMaker::VectorMaker::reduce() {
  const char *kind = pickKind();
  Shape kept = last.shape;
  int64_t dimension = random.between(0, kept.size() - 1);
  kept.erase(kept.begin() + dimension);
  if (kept.empty()) {
    std::string op = formatv("vector.reduction <{0}>, {1} : {2} into {3}", kind,
                             last.name, spell(last.shape), element.spell());
    maker.offer(maker.define(
        element, "{0} = vector.mask {1} {{ {2} } : {3} -> {4}",
        makeMask(last.shape), op, spell(last.shape, kBool), element.spell()));
  } else if (std::string start = makeVector(kept); random.chance(60)) {
    perhapsMask(
        last.shape, kept,
        formatv("vector.multi_reduction <{0}>, {1}, {2} [{3}] : {4} to {5}",
                kind, last.name, start, dimension, spell(last.shape),
                spell(kept)));
  } else {
    next(last.shape,
         "{0}, {0}x = vector.scan <{4}>, {2}, {5} {{inclusive = {6}, "
         "reduction_dim = {7}} : {1}, {8}",
         kind, start, random.chance(50), dimension, spell(kept));
  }
}

void IRMaker::VectorMaker::contract() {
  int64_t rows = last.shape.front(), columns = random.between(1, 3);
  if (count(last.shape) > 16)
    return;
  if (last.shape.size() > 2)
    reshape({rows, count(last.shape) / rows});
  Shape result = {rows, columns};
  std::string start = makeVector(result);
  const char *kind = pickKind();
  if (last.shape.size() == 1)
    return perhapsMask(result, result,
                       formatv("vector.outerproduct {0}, {1}, {2} {{kind = "
                               "#vector.kind<{3}>} : {4}, {5}",
                               last.name, makeVector({columns}), start, kind,
                               spell(last.shape), spell({columns})));
  bool isTransposed = random.chance(50);
  Shape other = isTransposed ? Shape{columns, last.shape[1]}
                             : Shape{last.shape[1], columns};
  perhapsMask(
      {rows, columns, last.shape[1]}, result,
      formatv(
          "vector.contract {{indexing_maps = [affine_map<(i, j, k) -> (i, k)>, "
          "affine_map<(i, j, k) -> ({0})>, affine_map<(i, j, k) -> (i, j)>], "
          "iterator_types = [\"parallel\", \"parallel\", \"reduction\"], kind "
          "= #vector.kind<{1}>} "
          "{2}, {3}, {4} : {5}, {6} into {7}",
          isTransposed ? "j, k" : "k, j", kind, last.name, makeVector(other),
          start, spell(last.shape), spell(other), spell(result)));
}

/// Writes the vector somewhere in a new memref, and reads another from there.
/// Each may reach over the edge.
void IRMaker::VectorMaker::transfer() {
  if (last.shape.size() > 2)
    return;
  View view = maker.allocate(
      {"", element, {random.between(1, 5), random.between(1, 6)}},
      /*isOnStack=*/false);
  for (bool isWrite : {true, false}) {
    Shape shape = isWrite ? last.shape : pickShape(random.between(1, 2));
    Shape order = pickOrder(2), maskShape = shape;
    order.resize(shape.size());
    if (order == Shape{1, 0})
      std::swap(maskShape[0], maskShape[1]);
    bool repeats = !isWrite && shape.size() == 2 && random.chance(20);
    if (repeats)
      maskShape = {shape[1]};
    std::string map = repeats ? "0" : formatv("d{0}", order[0]).str();
    if (shape.size() == 2)
      map += formatv(", d{0}", order[1]);
    std::string attributes =
        formatv("{{permutation_map = affine_map<(d0, d1) -> ({0})>{1}}", map,
                repeats ? ", in_bounds = [true, false]" : "");
    std::string mask = random.chance(35) ? ", " + makeMask(maskShape) : "";
    std::string indices = maker.pickIndices(view);
    if (isWrite)
      maker.emit("vector.transfer_write {0}, {1}[{2}]{3} {4} : {5}, {6}",
                 last.name, view.name, indices, mask, attributes, spell(shape),
                 view.spell());
    else
      next(shape, "{0} = vector.transfer_read {4}[{5}], {6}{7} {8} : {9}, {1}",
           view.name, indices, maker.pickValue(element).name, mask, attributes,
           view.spell());
  }
  maker.emit("memref.dealloc {0} : {1}", view.name, view.spell());
}

void IRMaker::VectorMaker::accessRow() {
  int64_t length = count(last.shape);
  reshape({length});
  View view = maker.allocate({"", element, {length + 2}}, /*isOnStack=*/false);
  std::string maskType = spell(last.shape, kBool), type = spell(last.shape);
  std::string indexType = spell(last.shape, {32});
  for (bool isStore : {true, false}) {
    int64_t kind = random.between(0, 3);
    std::string place = formatv("{0}[{1}]", view.name,
                                maker.makeIndex(random.between(0, 2)).name);
    std::string types = view.spell();
    if (kind == 3) {
      place += formatv(
          "[{0}]", maker
                       .define(kWord, "{0} = arith.constant dense<{1}> : {2}",
                               list(pickOrder(length)), indexType)
                       .name);
      types += ", " + indexType;
    }
    constexpr const char *kStores[] = {"store", "maskedstore", "compressstore",
                                       "scatter"};
    constexpr const char *kLoads[] = {"load", "maskedload", "expandload",
                                      "gather"};
    if (kind == 0 && isStore)
      maker.emit("vector.store {0}, {1} : {2}, {3}", last.name, place, types,
                 type);
    else if (kind == 0)
      next(last.shape, "{0} = vector.load {4} : {5}, {1}", place, types);
    else if (isStore)
      maker.emit("vector.{0} {1}, {2}, {3} : {4}, {5}, {6}", kStores[kind],
                 place, makeMask(last.shape), last.name, types, maskType, type);
    else
      next(last.shape,
           "{0} = vector.{4} {5}, {6}, {2} : {7}, {8}, {1} into {1}",
           kLoads[kind], place, makeMask(last.shape), types, maskType);
  }
  maker.emit("memref.dealloc {0} : {1}", view.name, view.spell());
}

void IRMaker::VectorMaker::run() {
  last.shape = pickShape(random.pick({1, 2, 2, 3}));
  last.name = makeVector(last.shape);
  for (int64_t steps = random.between(1, 4); steps > 0; --steps)
    random.choose<void>({{"", 3, [&] { rearrange(); }},
                         {"", 2, [&] { slice(); }},
                         {"", 2, [&] { reduce(); }},
                         {"", 1, [&] { contract(); }},
                         {"", 2, [&] { transfer(); }},
                         {"", 1, [&] { accessRow(); }}});
  if (random.chance(5))
    maker.emit("vector.print {0} : {1}", last.name, spell(last.shape));

  // Each lane counts, and so does its place.
  reshape({count(last.shape)});
  Shape weights(last.shape.front());
  for (auto [lane, weight] : llvm::enumerate(weights))
    weight = (6 * lane + 1) % 128;
  next(last.shape, "{0} = arith.muli {2}, {4} : {1}",
       maker
           .define(element, "{0} = arith.constant dense<{1}> : {2}",
                   list(weights), spell(last.shape))
           .name);
  maker.observe(maker.define(element,
                             "{0} = vector.reduction <add>, {1} : {2} into {3}",
                             last.name, spell(last.shape), element.spell()));
}

void IRMaker::makeVectorOps() { VectorMaker(*this).run(); }
