//===- MemRef.cpp - The meaning of memrefs --------------------------------===//

#include "Interpreter/Dialects/Descriptor.h"
#include "Interpreter/Dialects/Models.h"

#include "mlir/Dialect/MemRef/IR/MemRef.h"

using namespace mlir;
using namespace mlir::memref;
using namespace prev::interp;

Word Descriptor::locateFreely(Machine &m,
                              function_ref<uint64_t(unsigned)> getIndex) const {
  uint64_t position = m.use(m[offset()], "an offset");
  for (unsigned dimension = 0; dimension < rank; ++dimension)
    position += getIndex(dimension) * m[stride(dimension)].bits;
  Word address = m[base()];
  address.bits += position * elementSize;
  return address;
}

Word Descriptor::locate(Machine &m,
                        function_ref<uint64_t(unsigned)> getIndex) const {
  return locateFreely(m, [&](unsigned dimension) {
    uint64_t index = getIndex(dimension);
    if (index >= m[size(dimension)].bits)
      m.fault("index out of bounds for an array of length " +
              Twine(m[size(dimension)].bits) + ": it is " +
              Twine(static_cast<int64_t>(index)));
    return index;
  });
}

static void setNumber(StepBuilder &builder, Slot slot, OpFoldResult number) {
  builder.emitCopy(slot, emitNumber(builder, number));
}

static SmallVector<Slot> emitNumbers(StepBuilder &builder,
                                     ArrayRef<OpFoldResult> numbers) {
  return llvm::map_to_vector(numbers, [&](OpFoldResult number) {
    return emitNumber(builder, number);
  });
}

static Descriptor emitSizes(StepBuilder &builder, Value memref,
                            ArrayRef<int64_t> shape, ValueRange dynamicSizes) {
  Descriptor result(builder, memref);
  for (auto [dimension, size] : llvm::enumerate(
           getMixedValues(shape, dynamicSizes, memref.getContext())))
    setNumber(builder, result.size(dimension), size);
  return result;
}

static void emitSameStorage(StepBuilder &builder, const Descriptor &to,
                            const Descriptor &from) {
  builder.emitCopy({to.allocation(), to.base(), to.offset()},
                   {from.allocation(), from.base(), from.offset()});
}

//===----------------------------------------------------------------------===//
// Storage
//===----------------------------------------------------------------------===//

template <typename AllocatingOp>
static LogicalResult buildAllocation(AllocatingOp op, StepBuilder &builder) {
  if (!op.getType().getLayout().isIdentity())
    return op.emitError("the interpreter allocates only plain layouts");
  Descriptor result =
      emitSizes(builder, op, op.getType().getShape(), op.getDynamicSizes());
  if constexpr (std::is_same_v<AllocatingOp, AllocOp>)
    builder.emit([result](Machine &m) {
      result.setStorage(m, m.allocateOnHeap(result.makeDense(m), false));
    });
  else
    builder.emit([result, site = builder.createSite(),
                  lifetime = getSlotLifetime(op)](Machine &m) {
      result.setStorage(
          m, m.allocateOnStack(site, result.makeDense(m), false, lifetime));
    });
  return success();
}

static void buildDealloc(DeallocOp op, StepBuilder &builder) {
  builder.emit([memref = Descriptor(builder, op.getMemref())](Machine &m) {
    m.free(m[memref.allocation()]);
  });
}

static uint64_t getGlobalSize(GlobalOp op) {
  return llvm::SaturatingMultiply<uint64_t>(
      op.getType().getNumElements(), getSize(op.getType().getElementType()));
}

static LogicalResult buildGlobal(GlobalOp op, StepBuilder &builder) {
  uint64_t address = *builder.getAddress(op);
  if (op.isUninitialized()) {
    builder.emit([address, size = getGlobalSize(op)](Machine &m) {
      m.fill({address},
             {0, m.makeFlaw("nothing has been stored in this memory")}, size);
    });
    return success();
  }
  if (!op.isExternal() &&
      succeeded(emitContents(builder, *op.getInitialValue(),
                             op.getType().getElementType(), address)))
    return success();
  return op.emitError("the interpreter has no initial value for '")
         << op.getSymName() << "'";
}

static LogicalResult buildGetGlobal(GetGlobalOp op, StepBuilder &builder) {
  Descriptor result = emitSizes(builder, op, op.getType().getShape(), {});
  FailureOr<uint64_t> address =
      builder.getAddress(builder.lookUp(op.getName()));
  if (failed(address))
    return failure();
  builder.emit([result, address = *address](Machine &m) {
    result.makeDense(m);
    result.setStorage(m, {address});
  });
  return success();
}

//===----------------------------------------------------------------------===//
// Accesses
//===----------------------------------------------------------------------===//

void prev::interp::emitElementAccess(StepBuilder &builder, Value element,
                                     bool isStore, Value memref,
                                     ArrayRef<Slot> indices) {
  builder.emit([isStore, memref = Descriptor(builder, memref),
                indices = SmallVector<Slot>(indices),
                slot = builder.getSlot(element),
                transfer = Transfer(element.getType(), 1)](Machine &m) {
    Word address = memref.locate(m, [&](unsigned dimension) {
      return m.use(m[indices[dimension]], "an index");
    });
    if (isStore)
      transfer.store(m, slot, address);
    else
      transfer.load(m, slot, address);
  });
}

template <typename AccessOp>
static void buildAccess(AccessOp op, StepBuilder &builder) {
  constexpr bool kLoads = std::is_same_v<AccessOp, LoadOp>;
  emitElementAccess(builder,
                    kLoads ? Value(op->getResult(0)) : op->getOperand(0),
                    !kLoads, op.getMemref(), builder.getSlots(op.getIndices()));
}

static void buildCopy(CopyOp op, StepBuilder &builder) {
  builder.emit([source = Descriptor(builder, op.getSource()),
                target = Descriptor(builder, op.getTarget())](Machine &m) {
    uint64_t count = 1;
    for (unsigned dimension = 0; dimension < source.rank; ++dimension) {
      count *= m[source.size(dimension)].bits;
      if (m[source.size(dimension)].bits != m[target.size(dimension)].bits)
        m.fault("the source and the target of a copy differ in shape");
    }
    for (uint64_t element = 0; element < count && m.isRunning(); ++element) {
      auto getIndex = [&](unsigned dimension) {
        uint64_t rest = element;
        for (unsigned earlier = 0; earlier < dimension; ++earlier)
          rest /= m[source.size(earlier)].bits;
        return rest % m[source.size(dimension)].bits;
      };
      m.copy(target.locate(m, getIndex), source.locate(m, getIndex),
             source.elementSize, /*mayOverlap=*/false);
    }
  });
}

//===----------------------------------------------------------------------===//
// Views
//===----------------------------------------------------------------------===//

static void buildCast(CastOp op, StepBuilder &builder) {
  buildIdentity(op, builder);
  builder.emit([result = Descriptor(builder, op),
                shape = cast<MemRefType>(op.getType()).getShape()](Machine &m) {
    for (auto [dimension, size] : llvm::enumerate(shape))
      if (ShapedType::isStatic(size) &&
          m[result.size(dimension)].bits != static_cast<uint64_t>(size))
        m.fault("a memref is cast to a shape that it does not have");
  });
}

/// Only dimensions of size 1 are dropped, so it does not matter which.
static SmallVector<bool> findDroppedDimensions(SubViewOp op) {
  ArrayRef<int64_t> kept = op.getType().getShape();
  return llvm::map_to_vector(op.getStaticSizes(), [&](int64_t size) {
    bool isKept = !kept.empty() && kept.front() == size;
    kept = kept.drop_front(isKept);
    return !isKept;
  });
}

static void buildSubView(SubViewOp op, StepBuilder &builder) {
  Descriptor source(builder, op.getSource());
  Descriptor result(builder, op);
  emitSameStorage(builder, result, source);
  builder.emit([=, offsets = emitNumbers(builder, op.getMixedOffsets()),
                sizes = emitNumbers(builder, op.getMixedSizes()),
                strides = emitNumbers(builder, op.getMixedStrides()),
                dropped = findDroppedDimensions(op)](Machine &m) {
    for (unsigned from = 0, to = 0; from < source.rank; ++from) {
      uint64_t stride = m[source.stride(from)].bits;
      m[result.offset()].bits += stride * m.use(m[offsets[from]], "an offset");
      if (dropped[from])
        continue;
      m[result.size(to)] = m[sizes[from]];
      m[result.stride(to++)] = {stride * m[strides[from]].bits};
    }
  });
}

static void buildReinterpret(ReinterpretCastOp op, StepBuilder &builder) {
  Descriptor result(builder, op);
  emitSameStorage(builder, result, Descriptor(builder, op.getSource()));
  setNumber(builder, result.offset(), op.getMixedOffsets().front());
  for (unsigned dimension = 0; dimension < result.rank; ++dimension) {
    setNumber(builder, result.size(dimension), op.getMixedSizes()[dimension]);
    setNumber(builder, result.stride(dimension),
              op.getMixedStrides()[dimension]);
  }
}

static void buildExpand(ExpandShapeOp op, StepBuilder &builder) {
  Descriptor source(builder, op.getSrc());
  Descriptor result =
      emitSizes(builder, op, op.getStaticOutputShape(), op.getOutputShape());
  builder.emit([=, groups = op.getReassociationIndices()](Machine &m) {
    result.makeDense(m);
    for (auto [from, group] : llvm::enumerate(groups)) {
      uint64_t stride = m[source.stride(from)].bits;
      for (int64_t to : llvm::reverse(group)) {
        m[result.stride(to)] = {stride};
        stride *= m[result.size(to)].bits;
      }
    }
  });
  emitSameStorage(builder, result, source);
}

static void buildCollapse(CollapseShapeOp op, StepBuilder &builder) {
  Descriptor source(builder, op.getSrc());
  Descriptor result(builder, op);
  emitSameStorage(builder, result, source);
  builder.emit([=, groups = op.getReassociationIndices()](Machine &m) {
    for (auto [to, group] : llvm::enumerate(groups)) {
      m[result.size(to)] = m[result.stride(to)] = {1};
      for (int64_t from : group) {
        m[result.size(to)].bits *= m[source.size(from)].bits;
        if (m[source.size(from)].bits != 1)
          m[result.stride(to)] = m[source.stride(from)];
      }
    }
  });
}

static void buildTranspose(TransposeOp op, StepBuilder &builder) {
  Descriptor source(builder, op.getIn());
  Descriptor result(builder, op);
  emitSameStorage(builder, result, source);
  for (unsigned to = 0; to < result.rank; ++to) {
    unsigned from = op.getPermutation().getDimPosition(to);
    builder.emitCopy({result.size(to), result.stride(to)},
                     {source.size(from), source.stride(from)});
  }
}

static void buildView(ViewOp op, StepBuilder &builder) {
  builder.emit(
      [result = emitSizes(builder, op, op.getType().getShape(), op.getSizes()),
       source = Descriptor(builder, op.getSource()),
       shift = builder.getSlot(op.getByteShift())](Machine &m) {
        result.makeDense(m);
        m[result.allocation()] = m[source.allocation()];
        m[result.base()] = m[source.base()];
        m[result.base()].bits += m.use(m[shift], "an offset");
      });
}

//===----------------------------------------------------------------------===//
// Questions
//===----------------------------------------------------------------------===//

static void buildDim(DimOp op, StepBuilder &builder) {
  builder.emit([result = builder.getSlot(op),
                memref = Descriptor(builder, op.getSource()),
                dimension = builder.getSlot(op.getIndex())](Machine &m) {
    m[result] = m[dimension].bits < memref.rank
                    ? m[memref.size(m[dimension].bits)]
                    : Word{0, m.makeFlaw("there is no such dimension")};
  });
}

static void buildRank(RankOp op, StepBuilder &builder) {
  emitWord(builder, builder.getSlot(op),
           Descriptor(builder, op.getMemref()).rank);
}

static void buildMetadata(ExtractStridedMetadataOp op, StepBuilder &builder) {
  Descriptor buffer(builder, op.getBaseBuffer());
  emitSameStorage(builder, buffer, Descriptor(builder, op.getSource()));
  emitWord(builder, buffer.offset(), 0);
  builder.emitCopy(builder.getSlots(op.getResults().drop_front()),
                   ArrayRef(builder.getSlots(op.getSource())).drop_front(2));
}

static void buildPointer(ExtractAlignedPointerAsIndexOp op,
                         StepBuilder &builder) {
  builder.emitCopy(builder.getSlot(op),
                   Descriptor(builder, op.getSource()).base());
}

void prev::interp::registerMemRefSemantics(DialectRegistry &registry) {
  registry.addExtension(+[](MLIRContext *context, MemRefDialect *) {
    attachDefinition<GlobalOp, buildGlobal, getGlobalSize>(context);
    attach<buildAccess<LoadOp>, LoadOp>(context);
    attach<buildAccess<StoreOp>, StoreOp>(context);
    attach<buildAllocation<AllocOp>, AllocOp>(context);
    attach<buildAllocation<AllocaOp>, AllocaOp>(context);
    attach<buildCast, CastOp>(context);
    attach<buildCollapse, CollapseShapeOp>(context);
    attach<buildCopy, CopyOp>(context);
    attach<buildDealloc, DeallocOp>(context);
    attach<buildDim, DimOp>(context);
    attach<buildExpand, ExpandShapeOp>(context);
    attach<buildGetGlobal, GetGlobalOp>(context);
    attach<buildIdentity, AssumeAlignmentOp, DistinctObjectsOp,
           MemorySpaceCastOp>(context);
    attach<buildMetadata, ExtractStridedMetadataOp>(context);
    attach<buildNothing, PrefetchOp>(context);
    attach<buildPointer, ExtractAlignedPointerAsIndexOp>(context);
    attach<buildRank, RankOp>(context);
    attach<buildReinterpret, ReinterpretCastOp>(context);
    attach<buildScope, AllocaScopeOp>(context);
    attach<buildSubView, SubViewOp>(context);
    attach<buildTranspose, TransposeOp>(context);
    attach<buildView, ViewOp>(context);
  });
}
