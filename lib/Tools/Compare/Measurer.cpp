//===- Measurer.cpp - Builds and runs one program in every way ------------===//

#include "Tools/Compare/Measurer.h"
#include "Machine/ObjectFile.h"
#include "Support/Files.h"
#include "Support/Outcome.h"
#include "Support/Tool.h"

#include "llvm/ADT/StringExtras.h"
#include "llvm/Object/ObjectFile.h"
#include "llvm/Support/FileSystem.h"
#include "llvm/Support/Path.h"
#include "llvm/Support/Program.h"
#include "llvm/Support/SHA256.h"
#include "llvm/Support/Signals.h"

#include <atomic>
#include <chrono>

using namespace llvm;
using namespace prev;
using namespace prev::compare;

/// MMIX's text segment ends here.
constexpr uint64_t kDataSegment = uint64_t(1) << 61;
/// Compile times vary little, and take longer than the runs.
constexpr unsigned kMaxBuilds = 3;

static std::atomic<bool> hasHadSignal = false;

Measurer::Measurer(StringRef prev, StringRef scratch)
    : prev(prev), scratch(scratch) {
  sys::SetInterruptFunction([] { hasHadSignal = true; });
}

bool Measurer::isInterrupted() { return hasHadSignal; }

static std::string readWhole(const Twine &path) {
  auto buffer = MemoryBuffer::getFile(path, /*IsText=*/false,
                                      /*RequiresNullTerminator=*/false);
  return buffer ? (*buffer)->getBuffer().str() : "";
}

/// Returns the line that says what went wrong, without warnings before it.
static StringRef findComplaint(StringRef errors) {
  for (StringRef line : split(errors, '\n'))
    if (line.contains("error"))
      return line;
  return errors.split('\n').first;
}

Expected<Measurer::Run> Measurer::execute(ArrayRef<std::string> command,
                                          StringRef input) {
  ErrorOr<std::string> tool = sys::findProgramByName(command.front());
  if (!tool)
    return createStringError("cannot find '" + command.front() + "'");
  std::string streams[] = {scratch + "/in", scratch + "/out", scratch + "/err"};
  for (const std::string &stream : streams)
    if (failed(writeOutput(stream, &stream == streams ? input : "")))
      return createStringError("cannot write a temporary file");

  if (!is_contained(commands, command.vec()))
    commands.push_back(command);
  std::string problem;
  auto start = std::chrono::steady_clock::now();
  int status =
      sys::ExecuteAndWait(*tool, to_vector_of<StringRef>(command), std::nullopt,
                          {streams[0], streams[1], streams[2]},
                          options.timeoutSeconds, 0, &problem);
  std::chrono::duration<double> time = std::chrono::steady_clock::now() - start;
  if (isInterrupted())
    return createStringError("the comparison was interrupted");
  if (status < 0 && options.timeoutSeconds > 0 &&
      time.count() >= options.timeoutSeconds)
    problem = "--timeout is " + std::to_string(options.timeoutSeconds) + " s";
  if (status < 0)
    return createStringError("'" + sys::path::filename(command.front()) +
                             "' did not end by itself: " + problem);
  return Run{status, readWhole(streams[1]), readWhole(streams[2]),
             time.count()};
}

Error Measurer::checkOptions(const Configuration &configuration,
                             StringRef target, bool showsWarnings) {
  if (configuration.isCommand)
    return Error::success();
  for (StringRef word : configuration.words) {
    auto [option, value] = word.ltrim('-').split('=');
    if (word.starts_with('-') &&
        (option == "emit" || option == "o" || option == "print-pipeline" ||
         (option == "target" && value != target)))
      return createStringError(
          "the configuration '" + configuration.name + "' cannot have '" +
          word + "'" +
          (option == "target" ? " to be measured on " + target.str() : ""));
  }
  std::vector<std::string> command = {prev, "build", "--print-pipeline",
                                      "--target=" + target.str()};
  append_range(command, configuration.words);
  Expected<Run> run = execute(command, "");
  if (run && run->status != Success)
    return createStringError("in the configuration '" + configuration.name +
                             "':\n" + StringRef(run->errors).rtrim());
  if (run && showsWarnings && !run->errors.empty())
    reportWarning("in the configuration '" + configuration.name + "':\n" +
                  StringRef(run->errors).rtrim());
  return run.takeError();
}

std::string Measurer::askVersion(const Configuration &configuration) {
  // A script might do anything with an argument that it does not expect.
  std::string tool =
      configuration.isCommand ? configuration.words.front() : prev;
  StringRef name = sys::path::filename(tool).rtrim("-.0123456789");
  if (configuration.isCommand && name != "cc" && !name.ends_with("gcc") &&
      !name.ends_with("clang"))
    return "";
  std::optional<Run> run = expectedToOptional(execute({tool, "--version"}, ""));
  return run ? StringRef(run->output).split('\n').first.str() : "";
}

/// Returns how long it took.
Expected<double> Measurer::build(const Program &program, const Subject &subject,
                                 bool forMMIX) {
  std::vector<std::string> command = subject.configuration.words;
  if (subject.configuration.isCommand) {
    StringRef stem = StringRef(program.path).rsplit('.').first;
    for (std::string &word : command) {
      word = join(split(word, "{stem}"), stem);
      word = join(split(word, "{output}"), subject.built);
    }
  } else {
    command.insert(command.begin(), {prev, "build"});
    if (forMMIX)
      command.insert(command.end(), {"--target=mmix", "--emit=obj"});
    command.insert(
        command.end(),
        {"-o", subject.built + (forMMIX ? ".mmo" : ""), "--", program.path});
  }
  // What an earlier program has left must not pass for this one.
  std::ignore = sys::fs::remove(subject.built);
  Expected<Run> run = execute(command, "");
  if (!run)
    return run.takeError();
  if (run->status != Success)
    return createStringError("it does not build: " +
                             findComplaint(run->errors));
  return run->seconds;
}

Expected<Measurer::Run> Measurer::runChecked(ArrayRef<std::string> command,
                                             const Input &input,
                                             const Subject &subject) {
  Expected<Run> run = execute(command, input.bytes);
  if (!run)
    return run;
  if (run->status == Outcome::kRuntimeErrorStatus &&
      StringRef(run->errors).contains("runtime error"))
    return createStringError(findComplaint(run->errors));
  if (!input.outputHash.empty() &&
      toHex(SHA256::hash(arrayRefFromStringRef(run->output)),
            /*LowerCase=*/true) != input.outputHash)
    return createStringError("its output is not the recorded one");

  const auto &[name, first] =
      references.try_emplace(input.bytes, subject.configuration.name, *run)
          .first->second;
  if (run->output != first.output) {
    size_t offset =
        mismatch(run->output, first.output).first - run->output.begin();
    size_t line = StringRef(run->output).take_front(offset).count('\n') + 1;
    return createStringError("line " + Twine(line) +
                             " of its output differs from that under '" + name +
                             "'");
  }
  if (run->status != first.status)
    return createStringError("its status is " + Twine(run->status) + ", but " +
                             Twine(first.status) + " under '" + name + "'");
  return run;
}

Error Measurer::measureOnMMIX(const Program &program, Subject &subject) {
  for (unsigned count = options.natively ? 1
                                         : std::min(options.repeat, kMaxBuilds);
       count > 0; --count) {
    Expected<double> seconds = build(program, subject, /*forMMIX=*/true);
    if (!seconds)
      return seconds.takeError();
    if (!options.natively)
      subject.samples[CompileTime].push_back(*seconds);
  }
  std::string path = subject.built + ".mmo";
  Expected<mmix::ObjectFile> object = mmix::ObjectFile::read(readWhole(path));
  if (!object)
    return object.takeError();
  std::vector<std::string> command = {prev + "-mmix", "--stats", path};
  if (!options.cacheFlag.empty())
    command.insert(command.begin() + 1, options.cacheFlag);
  Expected<Run> run = runChecked(command, program.simulated, subject);
  if (!run)
    return run.takeError();

  for (auto [metric, label] :
       {std::pair(Oops, "oops="), std::pair(Mems, "mems="),
        std::pair(Misses, "misses=")}) {
    if (metric == Misses && options.cacheFlag.empty())
      continue;
    uint64_t count = 0;
    StringRef(run->errors).rsplit(label).second.consumeInteger(10, count);
    subject.samples[metric].push_back(static_cast<double>(count));
  }
  subject.samples[MMIXSize].push_back(
      4.0 * std::distance(object->memory.begin(),
                          object->memory.lower_bound(kDataSegment)));
  return Error::success();
}

static Expected<double> measureCode(StringRef executable) {
  auto file = object::ObjectFile::createObjectFile(executable);
  if (!file)
    return createStringError("it has not built an executable: " +
                             toString(file.takeError()));
  uint64_t size = 0;
  for (object::SectionRef section : file->getBinary()->sections())
    size += section.isText() ? section.getSize() : 0;
  return size;
}

Error Measurer::measureNatively(const Program &program, Subject &subject,
                                bool isFirstRound) {
  if (subject.samples[CompileTime].size() < kMaxBuilds) {
    Expected<double> seconds = build(program, subject, /*forMMIX=*/false);
    if (!seconds)
      return seconds.takeError();
    subject.samples[CompileTime].push_back(*seconds);
  }
  if (isFirstRound)
    if (Error error = measureCode(subject.built)
                          .moveInto(subject.samples[NativeSize].emplace_back()))
      return error;
  Expected<Run> run = runChecked(subject.built, program.timed, subject);
  if (run)
    subject.samples[NativeTime].push_back(run->seconds);
  return run.takeError();
}

Result Measurer::measure(const Program &program,
                         ArrayRef<Configuration> configurations,
                         const MeasureOptions &chosen) {
  options = chosen;
  references.clear();
  commands.clear();
  Result result = {program.name, "", {}};
  result.samples.resize(configurations.size());
  std::vector<Subject> subjects;
  for (auto [index, configuration] : enumerate(configurations))
    subjects.push_back({configuration, result.samples[index],
                        scratch + "/program" + std::to_string(index)});
  auto fail = [&](const Subject &subject, StringRef where, const Twine &why) {
    return Result{
        program.name,
        ("under '" + subject.configuration.name + "', " + where + ": " + why)
            .str(),
        {},
        commands};
  };

  for (Subject &subject : subjects) {
    if (!options.onMMIX || subject.configuration.isCommand)
      continue;
    std::string problem = toString(measureOnMMIX(program, subject));
    // A program that needs the C library is measured where it can be.
    if (options.natively && StringRef(problem).ends_with(kNativeOnlyAdvice))
      break;
    if (!problem.empty())
      return fail(subject, "on MMIX", problem);
  }
  // The configurations take turns, so that they share any noise, and in a new
  // order each round, so that none gains from its place.
  auto order = to_vector(make_pointer_range(subjects));
  for (unsigned round = 0; options.natively && round < options.repeat;
       ++round) {
    for (Subject *subject : order)
      if (Error error = measureNatively(program, *subject, round == 0))
        return fail(*subject, "natively", toString(std::move(error)));
    llvm::shuffle(order.begin(), order.end(), random);
  }
  result.commands = commands;
  return result;
}
