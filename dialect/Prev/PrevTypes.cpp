//===- PrevTypes.cpp - Pointers, arrays, records and their layout ---------===//

#include "prev/Dialect/PrevTypes.h"
#include "prev/Dialect/PrevDialect.h"

#include "mlir/IR/Builders.h"
#include "mlir/IR/DialectImplementation.h"
#include "llvm/ADT/TypeSwitch.h"

using namespace mlir;
using namespace prev;

namespace prev::detail {

/// The name is the key; the fields are set later, by mutation.
struct RecordTypeStorage : TypeStorage {
  using KeyTy = StringAttr;

  explicit RecordTypeStorage(StringAttr name) : name(name) {}

  bool operator==(const KeyTy &key) const { return key == name; }

  static RecordTypeStorage *construct(TypeStorageAllocator &allocator,
                                      const KeyTy &key) {
    return new (allocator.allocate<RecordTypeStorage>()) RecordTypeStorage(key);
  }

  LogicalResult mutate(TypeStorageAllocator &allocator,
                       ArrayRef<RecordField> newFields,
                       ArrayRef<uint64_t> newOffsets, bool newIsUnion,
                       bool newHasOverlap) {
    if (!fields.empty())
      return success(fields == newFields && isUnion == newIsUnion);
    isUnion = newIsUnion;
    hasOverlap = newHasOverlap;
    offsets = allocator.copyInto(newOffsets);
    fields = allocator.copyInto(newFields);
    return success();
  }

  StringAttr name;
  ArrayRef<RecordField> fields;
  /// One for each field, and then the size.
  ArrayRef<uint64_t> offsets;
  bool isUnion = false;
  bool hasOverlap = false;
};

} // namespace prev::detail

#define GET_TYPEDEF_CLASSES
#include "prev/Dialect/PrevTypes.cpp.inc"

void PrevDialect::registerTypes() {
  addTypes<
#define GET_TYPEDEF_LIST
#include "prev/Dialect/PrevTypes.cpp.inc"
      >();
}

//===----------------------------------------------------------------------===//
// Queries
//===----------------------------------------------------------------------===//

bool prev::isScalarType(Type type) {
  return type.isSignlessInteger(64) || type.isSignlessInteger(8) ||
         type.isSignlessInteger(1) || isa<PointerType>(type);
}

static bool isObjectType(Type type) {
  return isScalarType(type) || isa<ArrayType, ByteType, RecordType>(type);
}

std::optional<uint64_t> prev::getStorageSize(Type type) {
  uint64_t count = 1;
  while (auto array = dyn_cast<ArrayType>(type)) {
    count = llvm::SaturatingMultiply<uint64_t>(count, array.getLength());
    type = array.getElementType();
  }

  uint64_t elementSize = kCellSize;
  if (auto record = dyn_cast<RecordType>(type); record && record.isComplete())
    elementSize = record.getFieldOffset(record.getFields().size());
  else if (isa<ByteType>(type))
    elementSize = 1;
  else if (!isScalarType(type))
    return std::nullopt;

  uint64_t size = llvm::SaturatingMultiply(count, elementSize);
  return size <= kMaxStorageSize ? std::optional(size) : std::nullopt;
}

uint64_t prev::getPaddedSize(Type type) {
  return llvm::alignTo(getStorageSize(type).value_or(0), kCellSize);
}

Type prev::getValueType(Type storage) {
  if (auto byte = dyn_cast<ByteType>(storage))
    return byte.getValueType();
  return isScalarType(storage) ? storage : nullptr;
}

Type prev::getAccessedType(Type pointer) {
  Type storage = getPointee(pointer);
  auto byte = dyn_cast_if_present<ByteType>(storage);
  return byte ? byte.getValueType() : storage;
}

FunctionType prev::getSignature(Type pointer) {
  return dyn_cast_if_present<FunctionType>(getPointee(pointer));
}

Type prev::getInnermostElement(Type type) {
  while (auto array = dyn_cast<ArrayType>(type))
    type = array.getElementType();
  return type;
}

Type prev::getPointee(Type pointer) {
  auto type = dyn_cast<PointerType>(pointer);
  return type ? type.getPointee() : nullptr;
}

Type prev::getElementPointerType(Type arrayPointer) {
  auto array = dyn_cast_if_present<ArrayType>(getPointee(arrayPointer));
  return array ? PointerType::get(array.getElementType()) : nullptr;
}

static llvm::TypeSize getSizeInBits(Type type) {
  return llvm::TypeSize::getFixed(getStorageSize(type).value_or(0) * CHAR_BIT);
}

//===----------------------------------------------------------------------===//
// PointerType
//===----------------------------------------------------------------------===//

LogicalResult PointerType::verify(function_ref<InFlightDiagnostic()> emitError,
                                  Type pointee) {
  auto function = dyn_cast<FunctionType>(pointee);
  if (function && (!llvm::all_of(function.getInputs(), isScalarType) ||
                   !llvm::all_of(function.getResults(), isScalarType) ||
                   function.getNumResults() > 1))
    return emitError() << "a function that is pointed to must take scalars and "
                          "return at most one";
  if (!isObjectType(pointee) && !isa<FunctionType, NoneType>(pointee))
    return emitError() << "a pointer cannot point to " << pointee;
  return success();
}

llvm::TypeSize PointerType::getTypeSizeInBits(const DataLayout &,
                                              DataLayoutEntryListRef) const {
  return getSizeInBits(*this);
}

uint64_t PointerType::getABIAlignment(const DataLayout &,
                                      DataLayoutEntryListRef) const {
  return kCellSize;
}

//===----------------------------------------------------------------------===//
// ByteType
//===----------------------------------------------------------------------===//

LogicalResult ByteType::verify(function_ref<InFlightDiagnostic()> emitError,
                               Type valueType) {
  if (!valueType.isSignlessInteger(1) && !valueType.isSignlessInteger(8))
    return emitError() << "a byte cannot hold " << valueType;
  return success();
}

llvm::TypeSize ByteType::getTypeSizeInBits(const DataLayout &,
                                           DataLayoutEntryListRef) const {
  return getSizeInBits(*this);
}

uint64_t ByteType::getABIAlignment(const DataLayout &,
                                   DataLayoutEntryListRef) const {
  return 1;
}

//===----------------------------------------------------------------------===//
// ArrayType
//===----------------------------------------------------------------------===//

LogicalResult ArrayType::verify(function_ref<InFlightDiagnostic()> emitError,
                                int64_t length, Type elementType) {
  if (length <= 0)
    return emitError() << "the length of an array must be positive";
  if (!isObjectType(elementType))
    return emitError() << "an array cannot hold " << elementType;
  return success();
}

llvm::TypeSize ArrayType::getTypeSizeInBits(const DataLayout &,
                                            DataLayoutEntryListRef) const {
  return getSizeInBits(*this);
}

uint64_t ArrayType::getABIAlignment(const DataLayout &,
                                    DataLayoutEntryListRef) const {
  return isa<ByteType>(getInnermostElement(*this)) ? 1 : kCellSize;
}

//===----------------------------------------------------------------------===//
// RecordType
//===----------------------------------------------------------------------===//

StringAttr RecordType::getName() const { return getImpl()->name; }

bool RecordType::isUnion() const { return getImpl()->isUnion; }

bool RecordType::hasOverlap() const { return getImpl()->hasOverlap; }

ArrayRef<RecordField> RecordType::getFields() const {
  return getImpl()->fields;
}

uint64_t RecordType::getFieldOffset(unsigned index) const {
  return getImpl()->offsets[index];
}

std::optional<unsigned> RecordType::findField(StringRef name) const {
  for (auto [index, field] : llvm::enumerate(getFields()))
    if (field.name == name)
      return index;
  return std::nullopt;
}

LogicalResult
RecordType::setFields(ArrayRef<RecordField> fields,
                      function_ref<InFlightDiagnostic()> emitError,
                      bool isUnion) {
  if (fields.empty())
    return emitError() << "a record needs at least one field";

  DenseSet<StringAttr> names;
  SmallVector<uint64_t> offsets;
  uint64_t total = 0;
  bool hasOverlap = isUnion;
  for (auto [name, type] : fields) {
    if (!names.insert(name).second)
      return emitError() << "the record has two fields named " << name;
    // This record is still incomplete, so it cannot come to contain itself.
    if (!getStorageSize(type))
      return emitError() << "the size of field " << name << " is not known";
    auto inner = dyn_cast<RecordType>(getInnermostElement(type));
    hasOverlap |= inner && inner.hasOverlap();
    offsets.push_back(isUnion ? 0 : total);
    total = std::max(total, offsets.back() + getPaddedSize(type));
    if (total > kMaxStorageSize)
      return emitError() << "the record is too large";
  }

  offsets.push_back(total);
  if (failed(Base::mutate(fields, offsets, isUnion, hasOverlap)))
    return emitError() << "record " << getName() << " already has other fields";
  return success();
}

Type RecordType::parse(AsmParser &parser) {
  SMLoc loc = parser.getCurrentLocation();
  Builder &builder = parser.getBuilder();
  std::string name;
  if (parser.parseLess() || parser.parseString(&name))
    return {};
  auto record = get(builder.getContext(), builder.getStringAttr(name));
  if (succeeded(parser.parseOptionalGreater()))
    return record;

  bool isUnion = succeeded(parser.parseOptionalKeyword("union"));
  SmallVector<RecordField> fields;
  auto parseField = [&]() -> ParseResult {
    std::string fieldName;
    Type type;
    if (parser.parseKeywordOrString(&fieldName) || parser.parseColonType(type))
      return failure();
    fields.push_back({builder.getStringAttr(fieldName), type});
    return success();
  };
  if (parser.parseCommaSeparatedList(AsmParser::Delimiter::Paren, parseField) ||
      parser.parseGreater() ||
      failed(record.setFields(
          fields, [&] { return parser.emitError(loc); }, isUnion)))
    return {};
  return record;
}

/// Prints the type of a field, giving only the name of a record behind a
/// pointer. Unfolding those would take exponential space where many records
/// point to each other.
static void printFieldType(AsmPrinter &printer, Type type, bool behindPointer) {
  if (auto pointer = dyn_cast<PointerType>(type)) {
    printer << "!prev.ptr<";
    printFieldType(printer, pointer.getPointee(), /*behindPointer=*/true);
    printer << '>';
  } else if (auto array = dyn_cast<ArrayType>(type)) {
    printer << "!prev.array<" << array.getLength() << " x ";
    printFieldType(printer, array.getElementType(), behindPointer);
    printer << '>';
  } else if (auto function = dyn_cast<FunctionType>(type)) {
    auto printList = [&](ArrayRef<Type> types) {
      printer << '(';
      llvm::interleaveComma(types, printer, [&](Type each) {
        printFieldType(printer, each, behindPointer);
      });
      printer << ')';
    };
    printList(function.getInputs());
    printer << " -> ";
    printList(function.getResults());
  } else if (auto record = dyn_cast<RecordType>(type);
             record && behindPointer) {
    printer << "!prev.record<";
    printer.printString(record.getName());
    printer << '>';
  } else {
    printer << type;
  }
}

void RecordType::print(AsmPrinter &printer) const {
  printer << '<';
  printer.printString(getName());
  if (isComplete()) {
    printer << (isUnion() ? " union (" : " (");
    llvm::interleaveComma(getFields(), printer, [&](RecordField field) {
      printer.printKeywordOrString(field.name);
      printer << ": ";
      printFieldType(printer, field.type, /*behindPointer=*/false);
    });
    printer << ')';
  }
  printer << '>';
}

llvm::TypeSize RecordType::getTypeSizeInBits(const DataLayout &,
                                             DataLayoutEntryListRef) const {
  return getSizeInBits(*this);
}

uint64_t RecordType::getABIAlignment(const DataLayout &,
                                     DataLayoutEntryListRef) const {
  return kCellSize;
}

std::optional<DenseMap<Attribute, Type>>
RecordType::getSubelementIndexMap() const {
  if (isUnion())
    return std::nullopt;
  Builder builder(getContext());
  DenseMap<Attribute, Type> types;
  for (auto [index, field] : llvm::enumerate(getFields()))
    types[builder.getI32IntegerAttr(index)] = field.type;
  return types;
}

Type RecordType::getTypeAtIndex(Attribute index) const {
  auto number = dyn_cast<IntegerAttr>(index);
  if (!number || number.getValue().uge(getFields().size()))
    return {};
  return getFields()[number.getInt()].type;
}
