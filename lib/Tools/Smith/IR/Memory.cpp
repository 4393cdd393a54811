//===- Memory.cpp - The ops of memref -------------------------------------===//

#include "Tools/Smith/IR/IRMaker.h"

#include "llvm/ADT/StringExtras.h"

#include <numeric>

using namespace prev::smith::ir;
using llvm::APInt;

static std::string listNumbers(llvm::ArrayRef<int64_t> numbers) {
  return llvm::formatv("{0}", llvm::make_range(numbers.begin(), numbers.end()));
}

static std::vector<int64_t> getStrides(const View &view) {
  if (!view.strides.empty())
    return view.strides;
  return view.shape.size() == 1 ? std::vector<int64_t>{1}
                                : std::vector<int64_t>{view.shape[1], 1};
}

/// The newest is the likeliest, so that views of views are common.
static View pickView(llvm::ArrayRef<View> views, prev::smith::Random &random) {
  return random.chance(50) ? views.back() : random.pick(views);
}

std::string View::spell() const {
  std::string text = "memref<";
  for (int64_t size : shape)
    text += (hasStaticShape ? std::to_string(size) : "?") + "x";
  text += element.spell();
  if (!strides.empty())
    text += llvm::formatv(", strided<[{0}], offset: {1}>", listNumbers(strides),
                          offset ? std::to_string(*offset) : "?");
  return text + ">";
}

//===----------------------------------------------------------------------===//
// Storage
//===----------------------------------------------------------------------===//

View IRMaker::pickPlainView() {
  View view = {"", pickType(), {random.between(1, 6)}};
  if (random.chance(55))
    view.shape.push_back(random.between(1, 4));
  return view;
}

/// Gives each element a value of its own.
void IRMaker::fill(const View &view) {
  Value total = perhapsHide(kIndex, pickBits(64));
  Values counters;
  for (int64_t size : view.shape) {
    Values bounds = {makeIndex(0), makeIndex(size), makeIndex(1),
                     makeIndex(37)};
    counters.push_back(makeName(kIndex));
    emit("scf.for {0} = {1} to {2} step {3} {{", counters.back().name,
         bounds[0].name, bounds[1].name, bounds[2].name);
    total =
        define(kIndex, "{0} = index.mul {1}, {2}", total.name, bounds[3].name);
    total = define(kIndex, "{0} = index.add {1}, {2}", total.name,
                   counters.back().name);
  }
  emit("memref.store {0}, {1}[{2}] : {3}", convert(total, view.element).name,
       view.name, listNames(counters), view.spell());
  for (size_t i = 0; i < counters.size(); ++i)
    emit("}");
}

View IRMaker::allocate(View view, bool isOnStack) {
  Values sizes;
  for (int64_t size : view.shape)
    if (!view.hasStaticShape)
      sizes.push_back(perhapsHide(kIndex, APInt(64, size)));
  view.name =
      define(kWord, "{0} = memref.{1}({2}) : {3}",
             isOnStack ? "alloca" : "alloc", listNames(sizes), view.spell())
          .name;
  fill(view);
  return view;
}

void IRMaker::makeAllocation() {
  View view = pickPlainView();
  bool hasScope = random.chance(20);
  bool isOnStack = hasScope || (licence.hasSlots && random.chance(60));
  view.hasStaticShape = random.chance(isOnStack ? 80 : 60);
  if (hasScope)
    emit("memref.alloca_scope {{");
  inScope({true, false, licence.hasSlots}, [&] {
    views.push_back(view = allocate(view, isOnStack));
    makeStatements(random.between(2, 6));
    observe(define(view.element, "{0} = memref.load {1}[{2}] : {3}", view.name,
                   pickIndices(view), view.spell()));
  });
  if (!isOnStack)
    emit("memref.dealloc {0} : {1}", view.name, view.spell());
  if (hasScope)
    emit("}");
}

void IRMaker::makeGlobal() {
  View view = pickPlainView();
  std::string symbol = "@g" + std::to_string(globals.size());
  globals.push_back(llvm::formatv(
      "memref.global \"private\" {0} : {1} = dense<{2}>", symbol, view.spell(),
      llvm::toString(pickBits(view.element.width), 10,
                     /*Signed=*/view.element.width > 1)));
  view.name =
      define(kWord, "{0} = memref.get_global {1} : {2}", symbol, view.spell())
          .name;
  views.push_back(view);
}

//===----------------------------------------------------------------------===//
// Accesses
//===----------------------------------------------------------------------===//

std::string IRMaker::pickIndices(const View &view) {
  Values indices;
  for (int64_t size : view.shape) {
    if (random.chance(50)) {
      indices.push_back(makeIndex(random.between(0, size - 1)));
      continue;
    }
    Values operands = {pickValue(kIndex), makeIndex(size)};
    indices.push_back(
        define(kIndex, "{0} = index.remu {1}", listNames(operands)));
  }
  return listNames(indices);
}

void IRMaker::makeAccess() {
  View view = pickView(views, random);
  if (random.chance(10)) {
    Value dimension = makeIndex(random.between(0, view.shape.size() - 1));
    offer(define(kIndex, "{0} = memref.dim {1}, {2} : {3}", view.name,
                 dimension.name, view.spell()));
    return;
  }
  std::string indices = pickIndices(view);
  if (licence.hasEffects && random.chance(50))
    emit("memref.store {0}, {1}[{2}] : {3}", pickValue(view.element).name,
         view.name, indices, view.spell());
  else
    offer(define(view.element, "{0} = memref.load {1}[{2}] : {3}", view.name,
                 indices, view.spell()));
}

/// The other side is new, as the two must not overlap.
void IRMaker::makeCopy() {
  View view = pickView(views, random);
  View other = allocate({"", view.element, view.shape}, licence.hasSlots);
  views.push_back(other);
  if (random.chance(50))
    std::swap(view, other);
  emit("memref.copy {0}, {1} : {2} to {3}", view.name, other.name, view.spell(),
       other.spell());
  offer(define(other.element, "{0} = memref.load {1}[{2}] : {3}", other.name,
               pickIndices(other), other.spell()));
}

//===----------------------------------------------------------------------===//
// Views
//===----------------------------------------------------------------------===//

void IRMaker::makeSubView() {
  View source = pickView(views, random);
  if (!source.hasStaticShape && source.strides.empty() &&
      source.shape.size() > 1)
    return makeReshape();
  View view = {"", source.element, {}, {}, source.offset};
  std::vector<std::string> offsets;
  std::vector<int64_t> steps;
  for (auto [size, stride] :
       llvm::zip_equal(source.shape, getStrides(source))) {
    int64_t first = random.between(0, size - 1);
    int64_t step = steps.emplace_back(random.pick({1, 1, 2}));
    view.shape.push_back(random.between(1, (size - 1 - first) / step + 1));
    view.strides.push_back(stride * step);
    bool isStatic = random.chance(70);
    offsets.push_back(isStatic ? std::to_string(first)
                               : perhapsHide(kIndex, APInt(64, first)).name);
    view.offset = view.offset && isStatic
                      ? std::optional(*view.offset + first * stride)
                      : std::nullopt;
  }
  std::string sizes = listNumbers(view.shape);
  if (size_t dropped = random.between(0, 1);
      view.shape.size() == 2 && view.shape[dropped] == 1 && random.chance(70)) {
    view.shape.erase(view.shape.begin() + dropped);
    view.strides.erase(view.strides.begin() + dropped);
  }
  view.name =
      define(kWord, "{0} = memref.subview {1}[{2}] [{3}] [{4}] : {5} to {6}",
             source.name, llvm::join(offsets, ", "), sizes, listNumbers(steps),
             source.spell(), view.spell())
          .name;
  views.push_back(view);
}

void IRMaker::makeReshape() {
  View source = pickView(views, random);
  View view = source;
  bool isPlain = source.strides.empty() && source.hasStaticShape;
  bool isFlat = source.shape.size() == 1;
  std::string op = random.choose<std::string>(
      {{"", 2,
        [&] {
          view.hasStaticShape = !source.hasStaticShape;
          return "cast " + source.name;
        }},
       {"", !isFlat && source.hasStaticShape ? 2 : 0,
        [&] {
          view.strides = getStrides(source);
          std::swap(view.shape[0], view.shape[1]);
          std::swap(view.strides[0], view.strides[1]);
          return "transpose " + source.name + " (i, j) -> (j, i)";
        }},
       {"", isPlain && !isFlat ? 3 : 0,
        [&] {
          view.shape = {source.shape[0] * source.shape[1]};
          return "collapse_shape " + source.name + " [[0, 1]]";
        }},
       {"", isPlain && isFlat ? 3 : 0, [&] {
          int64_t rows = std::gcd(source.shape[0], random.between(2, 4));
          view.shape = {rows, source.shape[0] / rows};
          return "expand_shape " + source.name + " [[0, 1]] output_shape [" +
                 listNumbers(view.shape) + "]";
        }}});
  view.name =
      define(kWord, "{0} = memref.{1} : {2} {3} {4}", op, source.spell(),
             llvm::StringRef(op).contains("_shape") ? "into" : "to",
             view.spell())
          .name;
  views.push_back(view);
}
