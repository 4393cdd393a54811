//===- Extensions.cpp - A user's own passes and dialects ------------------===//

#include "Driver/Extensions.h"
#include "Driver/PassWatch.h"
#include "Driver/Plugins.h"
#include "Support/Tool.h"
#include "prev/Driver/Registration.h"

#include "mlir/IR/BuiltinOps.h"
#include "mlir/Pass/PassManager.h"
#include "mlir/Pass/PassRegistry.h"
#include "llvm/ADT/StringExtras.h"

using namespace llvm;
using namespace prev;

/// In the order of `InsertionPoint`.
constexpr StringLiteral kPointNames[] = {
    "prev", "scf", "llvm-dialect", "before-allocation", "after-allocation"};

bool Extensions::insertsFrom(InsertionPoint point) const {
  return any_of(make_first_range(insertions),
                [&](InsertionPoint where) { return where >= point; });
}

void Extensions::dropInsertionsFrom(InsertionPoint point) {
  erase_if(insertions,
           [&](auto &insertion) { return insertion.first >= point; });
}

const PipelineStep *Extensions::findOwnSelection() const {
  if (ownPipeline)
    for (const PipelineStep &step : *ownPipeline)
      if (step.passName == "convert-llvm-to-mmix")
        return &step;
  return nullptr;
}

std::vector<std::string> Extensions::getFlags() const {
  std::vector<std::string> flags = pluginFlags;
  for (const auto &[point, text] : insertions)
    flags.push_back(
        ("--insert-passes=" + kPointNames[to_underlying(point)] + ":" + text)
            .str());
  for (const auto &[name, text] : replacements)
    flags.push_back((Twine("--replace-pass=") + name + ":" + text).str());
  if (ownPipeline)
    flags.push_back(
        "--pass-pipeline=" +
        join(map_range(*ownPipeline,
                       [](const PipelineStep &step) { return step.text; }),
             ","));
  for (const std::string &name : disabledPasses)
    flags.push_back("--disable-pass=" + name);
  return flags;
}

ExtensionFlags::ExtensionFlags(cl::SubCommandGroup &commands)
    : passPlugins(StringRef(kPassPluginFlag), cl::sub(commands),
                  cl::value_desc("FILE"),
                  cl::desc("Load passes from a shared library")),
      dialectPlugins(StringRef(kDialectPluginFlag), cl::sub(commands),
                     cl::value_desc("FILE"),
                     cl::desc("Load dialects from a shared library")),
      insertions("insert-passes", cl::sub(commands),
                 cl::value_desc("POINT:PIPELINE"),
                 cl::desc("Run passes at prev, scf, llvm-dialect, "
                          "before-allocation or after-allocation")),
      replacements("replace-pass", cl::sub(commands),
                   cl::value_desc("NAME:PIPELINE"),
                   cl::desc("Run other passes in the place of one")),
      ownPipeline(
          "pass-pipeline", cl::sub(commands), cl::value_desc("PIPELINE"),
          cl::desc("Run these passes, and not those of --print-pipeline")),
      disabledPasses("disable-pass", cl::sub(commands), cl::CommaSeparated,
                     cl::value_desc("NAME"),
                     cl::desc("Leave a pass out, to see what it is worth")) {}

/// Wraps each pass at the top level that is for one kind of op, such as
/// `func.func`, in the name of that op. Upstream would refuse it.
static std::string nestPasses(StringRef text) {
  std::vector<std::string> elements = splitAtTopLevel(text);
  for (std::string &element : elements) {
    const mlir::PassInfo *info =
        mlir::PassInfo::lookup(StringRef(element).split('{').first.trim());
    mlir::OpPassManager pm;
    if (!info || failed(info->addToPipeline(
                     pm, "", [](const Twine &) { return failure(); })))
      continue;
    if (std::optional<StringRef> anchor = pm.begin()->getOpName();
        anchor && anchor != mlir::ModuleOp::getOperationName())
      element = (*anchor + "(" + element + ")").str();
  }
  return join(elements, ",");
}

/// Reports a pipeline that cannot be read, and returns nothing.
static std::optional<std::vector<PipelineStep>> readPipeline(StringRef text) {
  std::string problem;
  raw_string_ostream os(problem);
  mlir::OpPassManager pm(mlir::ModuleOp::getOperationName(),
                         mlir::OpPassManager::Nesting::Implicit);
  if (failed(mlir::parsePassPipeline(text, pm, os))) {
    reportError("cannot read the pipeline '" + text + "'");
    errs() << StringRef(problem).rtrim() << '\n';
    return std::nullopt;
  }
  warnOfUnsoundPasses(pm);
  return splitPipeline(pm);
}

static LogicalResult checkPassName(StringRef name) {
  if (mlir::PassInfo::lookup(name))
    return success();
  reportError("there is no pass '" + name +
              "'; 'prev-opt --list-passes' has their names");
  return failure();
}

static LogicalResult readReplacement(StringRef text, Extensions &extensions) {
  StringRef name = text.split(':').first;
  std::string pipeline = nestPasses(text.split(':').second);
  if (pipeline.empty()) {
    reportError("--replace-pass takes NAME:PIPELINE");
    return failure();
  }
  if (is_contained(extensions.disabledPasses, name) ||
      is_contained(make_first_range(extensions.replacements), name)) {
    reportError("the pass '" + name + "' is already replaced or disabled");
    return failure();
  }
  extensions.replacements.emplace_back(name, pipeline);
  return success(succeeded(checkPassName(name)) && readPipeline(pipeline));
}

static LogicalResult readOwnPipeline(StringRef text, Extensions &extensions) {
  text = text.trim();
  if (text.ends_with(')') && text.consume_front("builtin.module("))
    text = text.drop_back().trim();
  extensions.ownPipeline = readPipeline(nestPasses(text));
  if (!extensions.ownPipeline)
    return failure();
  if (!extensions.findOwnSelection() ||
      !extensions.insertsFrom(InsertionPoint::BeforeAllocation))
    return success();
  reportError("this pipeline has its own MMIX back end, so name the passes "
              "around the allocation in it, and not in --insert-passes");
  return failure();
}

static LogicalResult readInsertion(StringRef text, Extensions &extensions) {
  const auto *point = find(kPointNames, text.split(':').first);
  std::string pipeline = nestPasses(text.split(':').second);
  if (point == std::end(kPointNames) || pipeline.empty()) {
    reportError("--insert-passes takes POINT:PIPELINE, and the points are " +
                join(ArrayRef(kPointNames), ", "));
    return failure();
  }

  if (!readPipeline(pipeline))
    return failure();
  auto where = static_cast<InsertionPoint>(point - kPointNames);
  if (where < InsertionPoint::BeforeAllocation &&
      StringRef(pipeline).contains("mmix.func(") &&
      !StringRef(pipeline).contains("convert-llvm-to-mmix"))
    reportWarning("there is no 'mmix.func' at the point '" + *point +
                  "', so a pass for it does nothing there");
  extensions.insertions.emplace_back(where, pipeline);
  return success();
}

std::optional<Extensions> ExtensionFlags::load() const {
  Extensions extensions;
  for (const cl::list<std::string> *flag :
       {std::addressof(passPlugins), std::addressof(dialectPlugins)}) {
    for (const std::string &path : *flag) {
      if (failed(loadPlugin(flag->ArgStr, path)))
        return std::nullopt;
      extensions.pluginFlags.push_back(
          ("--" + flag->ArgStr + "=" + path).str());
    }
  }

  bool hasOwnPipeline = ownPipeline.getNumOccurrences() > 0;
  if (!insertions.empty() || !replacements.empty() || !disabledPasses.empty() ||
      hasOwnPipeline)
    registerPasses();
  for (const std::string &name : disabledPasses) {
    if (failed(checkPassName(name)))
      return std::nullopt;
    extensions.disabledPasses.push_back(name);
  }
  for (StringRef text : insertions)
    if (failed(readInsertion(text, extensions)))
      return std::nullopt;
  for (StringRef text : replacements)
    if (failed(readReplacement(text, extensions)))
      return std::nullopt;
  if (hasOwnPipeline && failed(readOwnPipeline(ownPipeline, extensions)))
    return std::nullopt;
  return extensions;
}
