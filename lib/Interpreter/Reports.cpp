//===- Reports.cpp - How a program ended, and why -------------------------===//

#include "Interpreter/Executor.h"
#include "dialect/Prev/Utils/SourceNames.h"
#include "prev/Dialect/PrevOps.h"

#include "llvm/Support/FormatVariadic.h"

using namespace mlir;
using namespace prev;
using namespace prev::interp;

/// Of a longer call stack, only both ends are shown.
constexpr size_t kCallsAtEachEnd = 8;

static std::string locate(Operation *op) {
  auto position = op->getLoc()->findInstanceOf<FileLineColRange>();
  if (!position)
    return "";
  return llvm::formatv("{0}:{1}:{2}: ", position.getFilename().getValue(),
                       position.getStartLine(), position.getStartColumn());
}

bool Executor::isInLibrary(Operation *op) const {
  return op->getContext() != program.start->definition->getContext() ||
         (!locate(op).empty() && !findUserPlace(op->getLoc()));
}

static std::string note(Operation *op, const Twine &text) {
  return (locate(op) + "note: " + text + "\n").str();
}

/// Returns what the source calls a variable or a function, in quotes.
static std::string quoteName(Operation *op) {
  if (auto function = dyn_cast<FunctionOpInterface>(op))
    return "'" + getSourceName(function).str() + "'";
  for (StringRef key : {SymbolTable::getSymbolAttrName(), StringRef("name"),
                        StringRef(PrevDialect::VarAttrHelper::getNameStr())})
    if (auto name = op->getAttrOfType<StringAttr>(key))
      return "'" + name.str() + "'";
  return "";
}

static std::string describe(const Object &object) {
  if (!object.maker)
    return "";
  auto global = dyn_cast<GlobalOp>(object.maker);
  std::string name = quoteName(object.maker);
  std::string text =
      global && global.getText() ? note(global, "the string is here")
      : name.empty() ? note(object.maker, "the object was made here")
                     : note(object.maker, name + " is declared here");
  if (object.bytes)
    return text;
  return text + note(object.ender, object.storage == Storage::Heap
                                       ? "it was freed here"
                                       : "its scope ended here");
}

std::string Executor::describeCalls() const {
  // The start-up code has called `main`, which the source does not show.
  ArrayRef<Call> shown =
      ArrayRef(calls).drop_front(std::min<size_t>(calls.size(), 2));
  // Innermost first, with a recursion as one entry.
  SmallVector<std::pair<const Call *, size_t>> entries;
  for (const Call &call : llvm::reverse(shown)) {
    // Nor does it show the calls that a front end has added.
    Operation *callee = call.routine->definition;
    Operation *caller = program.steps[call.step].op;
    if ((isInLibrary(callee) &&
         (!call.routine->isInLibrary || isInLibrary(caller))) ||
        (findUserPlace(callee->getLoc()) && locate(callee) == locate(caller)))
      continue;
    if (entries.empty() || entries.back().first->step != call.step)
      entries.emplace_back(&call, 0);
    ++entries.back().second;
  }

  std::string text;
  size_t hidden = 0;
  for (auto [index, entry] : llvm::enumerate(entries)) {
    auto [call, count] = entry;
    if (index >= kCallsAtEachEnd && index + kCallsAtEachEnd < entries.size()) {
      hidden += count;
      continue;
    }
    if (hidden > 0)
      text +=
          llvm::formatv("note: in {0} more calls\n", std::exchange(hidden, 0));
    text +=
        note(program.steps[call->step].op,
             "in " + quoteName(call->routine->definition) + ", called here" +
                 (count > 1 ? " " + std::to_string(count) + " times" : ""));
  }
  return text;
}

void Executor::end(Outcome::Ending ending, const Twine &what,
                   const std::string &notes) {
  if (hasEnded)
    return;
  exit(Outcome::kRuntimeErrorStatus);
  outcome.ending = ending;
  Operation *op = getCurrentOp();
  for (const Call &call :
       llvm::reverse(llvm::drop_begin(calls, !calls.empty())))
    if (isInLibrary(op))
      op = program.steps[call.step].op;
  outcome.error += (locate(op) + "runtime error: " + what + "\n").str();
  outcome.notes = notes + describeCalls();
}

void Executor::exit(uint8_t status) {
  flushOutput();
  if (!std::exchange(hasEnded, true))
    outcome.status = status;
}

void Executor::stop(const Twine &what) { end(Outcome::Defined, what); }

void Executor::fault(const Twine &what) { end(Outcome::Fault, what); }

void Executor::writeError(StringRef text) {
  if (!hasEnded)
    outcome.error += text;
}

void Executor::stopWithLine(StringRef line) {
  if (hasEnded)
    return;
  outcome.error += line.str() + "\n";
  outcome.notes = describeCalls();
  exit(Outcome::kRuntimeErrorStatus);
}

Flaw Executor::makeFlaw(const Twine &why) {
  auto [entry, isNew] =
      flawNumbers.try_emplace({getCurrentOp(), why.str()}, flaws.size());
  if (isNew)
    flaws.push_back(&entry->first);
  return entry->second;
}

void Executor::reportPoison(Flaw poison, StringRef role) {
  const auto &[origin, why] = *flaws[poison];
  end(Outcome::Fault, "poison is used as " + role,
      note(origin, "it comes from this '" + origin->getName().getStringRef() +
                       "': " + why));
}

void Executor::reportBadAccess(Word address, uint64_t size) {
  if (address.poison)
    return reportPoison(address.poison, "an address");
  Object *object = program.objects.find(address.bits);
  if (address.stray) {
    const auto &[origin, why] = *flaws[address.stray];
    std::string notes = locate(origin) == locate(getCurrentOp())
                            ? ""
                            : note(origin, "the address was taken here");
    return end(Outcome::Fault, why, notes + (object ? describe(*object) : ""));
  }
  if (Objects::isNearNull(address.bits))
    return fault("null pointer dereferenced");
  if (!object)
    return fault(program.objects.isForgotten(address.bits)
                     ? "use of an object that ended long ago"
                     : "the address is in no object");
  if (!object->bytes)
    return end(Outcome::Fault,
               object->storage == Storage::Heap
                   ? "use after free"
                   : "use of a variable after its scope has ended",
               describe(*object));
  end(Outcome::Fault,
      llvm::formatv("access out of bounds: {0} bytes at offset {1} of an "
                    "object of {2}",
                    size, static_cast<int64_t>(address.bits - object->base),
                    object->size),
      describe(*object));
}

void Executor::reportBadFree(Word address) {
  Object *object = program.objects.find(address.bits);
  if (!object)
    return fault(program.objects.isForgotten(address.bits)
                     ? "free of an object that ended long ago"
                     : "bad free: the address is in no object");
  end(Outcome::Fault,
      object->storage != Storage::Heap
          ? "bad free: the object is not on the heap"
      : object->base != address.bits
          ? "bad free: the address is not the start of its object"
          : "double free",
      describe(*object));
}
