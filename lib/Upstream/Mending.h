//===- Mending.h - Changes an op's definition -------------------*- C++ -*-===//
//
// A class template such as `WithReadableText` derives from an op, and hides a
// static member by which MLIR finds one of its hooks. `mend` installs it.
//
//===----------------------------------------------------------------------===//

#ifndef PREV_UPSTREAM_MENDING_H
#define PREV_UPSTREAM_MENDING_H

#include "mlir/IR/OpImplementation.h"
#include "mlir/Interfaces/SideEffectInterfaces.h"

namespace prev::upstream {

void registerMendedLoopStack(mlir::DialectRegistry &registry);

/// Prints the op in the generic form unless `ReadsBack`.
template <typename OpT, bool (*ReadsBack)(OpT)>
struct WithReadableText : OpT {
  using OpT::OpT;

  static mlir::OperationName::PrintAssemblyFn getPrintAssemblyFn() {
    return [](mlir::Operation *op, mlir::OpAsmPrinter &printer,
              mlir::StringRef dialect) {
      if (!ReadsBack(llvm::cast<OpT>(op)))
        return printer.printGenericOp(op);
      OpT::printOpName(op, printer, dialect);
      llvm::cast<OpT>(op).print(printer);
    };
  }
};

template <typename OpT, template <typename> class Mended>
struct MendedModel : mlir::RegisteredOperationName::Model<Mended<OpT>> {
  MendedModel(mlir::Dialect *dialect, mlir::detail::InterfaceMap interfaces,
              mlir::ArrayRef<mlir::StringAttr> attributeNames)
      : mlir::RegisteredOperationName::Model<Mended<OpT>>(dialect) {
    this->typeID = mlir::TypeID::get<OpT>();
    this->interfaceMap = std::move(interfaces);
    this->attributeNames = attributeNames;
  }
};

template <typename OpT>
mlir::OperationName getName(mlir::MLIRContext *context) {
  return *mlir::RegisteredOperationName::lookup(mlir::TypeID::get<OpT>(),
                                                context);
}

/// MLIR cannot register an op twice, and every op of this name points to its
/// model. So the new model is built in the very place of the old.
template <typename OpT, template <typename> class Mended>
void replaceModel(mlir::MLIRContext *context) {
  using Model = MendedModel<OpT, Mended>;
  static_assert(sizeof(Model) == sizeof(mlir::OperationName::Impl));
  auto *old = static_cast<mlir::OperationName::Impl *>(
      getName<OpT>(context).getAsOpaquePointer());
  mlir::Dialect *dialect = old->getDialect();
  mlir::detail::InterfaceMap interfaces = std::move(old->getInterfaceMap());
  mlir::ArrayRef<mlir::StringAttr> attributeNames = old->getAttributeNames();
  std::destroy_at(old);
  new (old) Model(dialect, std::move(interfaces), attributeNames);
}

template <template <typename> class Mended, typename... Ops>
void mend(mlir::MLIRContext *context) {
  (replaceModel<Ops, Mended>(context), ...);
}

/// A branch on poison is undefined, and a loop may take for ever.
inline bool isNeverSafe(mlir::Operation *) { return false; }

/// Lets these ops run where the program would not run them only if `IsSafe`.
template <bool (*IsSafe)(mlir::Operation *), typename... Ops>
void limitSpeculation(mlir::MLIRContext *context) {
  for (mlir::OperationName name : {getName<Ops>(context)...})
    name.getInterface<mlir::ConditionallySpeculatable>()->getSpeculatability =
        [](const mlir::ConditionallySpeculatable::Concept *,
           mlir::Operation *op) {
          return IsSafe(op) ? mlir::Speculation::Speculatable
                            : mlir::Speculation::NotSpeculatable;
        };
}

} // namespace prev::upstream

#endif // PREV_UPSTREAM_MENDING_H
