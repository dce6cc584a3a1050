#include <fcntl.h>
#include <fmt/core.h>
#include <tbb/global_control.h>
#include <tbb/info.h>

#include <cstdint>
#include <exception>
#include <new>
#include <optional>
#include <system_error>

#include "blas_threads.hpp"
#include "console.hpp"
#include "output.hpp"
#include "pipeline.hpp"
#include "settings.hpp"
#include "write/escape.hpp"
#include "write/record.hpp"

namespace multroot::cli {
namespace {

bool save_plot(const std::string& path, std::string_view svg, Console& console) {
  try {
    Descriptor(path, O_WRONLY | O_CREAT | O_TRUNC).write_all(svg);
    return true;
  } catch (const std::system_error& error) {
    console.say(
        fmt::format("multroot: cannot write {}: {}\n", writer::printable(path), error.code().message()));
    return false;
  }
}

ExitStatus run(const Settings& settings, Console& console) {
  Output output(console);
  if (!settings.reply.empty()) {
    output.write(settings.reply);
    return kExitOk;
  }
  if (settings.format == Format::csv) output.write(writer::kCsvHeader);

  std::int64_t count = 0;
  bool failed = false;
  bool uncertain = false;
  bool plotted = false;
  const auto deliver = [&](const Answers& answers) {
    output.write(answers.records, answers.ends);
    console.say(answers.messages);
    if (answers.plot) plotted = save_plot(settings.plot, *answers.plot, console);
    failed |= answers.any_error;
    uncertain |= answers.any_uncertain;
    count += std::ssize(answers.ends);
    console.show_count(count);
  };
  std::optional<tbb::global_control> more_threads;  // oneTBB's own limit is the number of cores
  if (settings.jobs > tbb::info::default_concurrency()) {
    more_threads.emplace(tbb::global_control::max_allowed_parallelism, settings.jobs);
  }
  Inputs inputs(settings, console);
  const bool on_console = settings.format == Format::text && output.is_terminal() && console.is_terminal();
  run_pipeline(inputs, {.settings = settings, .console = console, .records_on_console = on_console}, deliver);
  console.hide_progress();

  if (plotted && count > 1) {
    console.say(fmt::format("multroot: {} shows the first of {} polynomials\n",
                            writer::printable(settings.plot), count));
  }
  if (!settings.plot.empty() && !plotted) {
    console.say(fmt::format("multroot: no plot was saved in {}\n", writer::printable(settings.plot)));
    return kExitError;
  }
  if (failed) return kExitError;
  return uncertain ? kExitUncertain : kExitOk;
}

}  // namespace
}  // namespace multroot::cli

int main(int argc, char** argv) {
  using namespace multroot::cli;
  hold_blas_to_one_thread();
  Console console;
  try {
    return run(parse_command_line(argc, argv), console);
  } catch (const UsageError& error) {
    console.say("multroot: " + multroot::writer::printable(error.what()) + "\nSee multroot --help.\n");
    return kExitUsage;
  } catch (const std::bad_alloc&) {
    console.say(fmt::format("multroot: {}\n", kOutOfMemory));
    return kExitError;
  } catch (const std::exception& error) {
    console.say("multroot: " + multroot::writer::printable(error.what()) + '\n');
    return kExitError;
  }
}
