#include "settings.hpp"

#include <fmt/core.h>
#include <tbb/info.h>

#include <CLI/CLI.hpp>
#include <algorithm>
#include <utility>

#include "help.hpp"
#include "option_values.hpp"

namespace multroot::cli {
namespace {

/// Threads that may be asked for on a machine with fewer cores. Each takes one of OpenBLAS's buffers, of
/// which a common build has 128.
constexpr int kMostJobs = 64;

/// An option whose value `convert` checks and stores in `target`. The last one given counts.
template <class Target, class Convert>
CLI::Option* add_value(CLI::App& app, const std::string& name, Target& target, Convert convert) {
  const auto store = [name, &target, convert](const CLI::results_t& values) {
    target = convert(name, values.back());
    return true;
  };
  return app.add_option(name, store)->type_name("value")->take_last();
}

template <class T>
void add_choice(CLI::App& app, const std::string& name, T& target,
                const std::vector<std::pair<std::string_view, T>>& choices) {
  add_value(app, name, target, [choices](std::string_view option, std::string_view text) {
    std::string names;
    for (const auto& [word, value] : choices) {
      if (word == text) return value;
      if (!names.empty()) names += word == choices.back().first ? " or " : ", ";
      names += word;
    }
    throw UsageError(fmt::format("{} takes {}, not \"{}\"", option, names, text));
  });
}

/// The ending guards against `multroot --plot coefficients.txt`, which would overwrite the input.
std::string svg_name(std::string_view option, std::string_view text) {
  if (!text.ends_with(".svg") && !text.ends_with(".SVG")) {
    throw UsageError(fmt::format("{} takes a file name that ends in .svg, not \"{}\"", option, text));
  }
  return std::string(text);
}

void add_input_and_output_options(CLI::App& app, Settings& settings) {
  app.add_flag("--ascending", settings.read.ascending);
  app.add_flag("--batch", settings.read.batch);
  add_choice(
      app, "--layout", settings.read.layout,
      {{"wrapped", Layout::wrapped}, {"re-im", Layout::re_im}, {"decimal-comma", Layout::decimal_comma}});
  add_choice(app, "--format", settings.format,
             {{"text", Format::text}, {"json", Format::json}, {"csv", Format::csv}});
  CLI::Option* plot = add_value(app, "--plot", settings.plot, svg_name);
  add_value(app, "--plot-title", settings.plot_options.title, [](auto, std::string_view text) {
    return std::string(text);
  })->needs(plot);
  add_value(app, "--plot-range", settings.plot_options.range, plot_range)->needs(plot);
  add_value(app, "--jobs", settings.jobs, positive_integer);
  app.add_flag("--verbose", settings.verbose);
}

void add_solver_options(CLI::App& app, Options& options) {
  CLI::Option* digits = add_value(app, "--digits", options.digits, positive_integer);
  CLI::Option* tolerance = add_value(app, "--tolerance", options.tolerance, fraction)->excludes(digits);
  app.add_flag("--exact", options.exact)->excludes(digits)->excludes(tolerance);
  CLI::Option* structure = add_value(app, "--multiplicities", options.multiplicities, positive_integers);
  add_value(app, "--start", options.start, complex_numbers)->needs(structure);
  add_value(app, "--precision", options.precision, positive_integer);
  add_choice(app, "--variable", options.variable,
             {{"s", Variable::s}, {"z", Variable::z}, {"z^-1", Variable::z_inverse}});
  add_value(app, "--time-limit", options.time_limit, seconds);
  add_choice(app, "--method", options.method, {{"auto", Method::automatic}, {"paper", Method::paper}});
  add_value(app, "--rank-threshold", options.rank_threshold, fraction);
  add_value(app, "--residual-tolerance", options.residual_tolerance, fraction);
  add_value(app, "--growth-factor", options.growth_factor, factor);
}

std::vector<Source> sources_in_order(const CLI::App& app, const CLI::Option* texts,
                                     const CLI::Option* files) {
  std::vector<Source> sources;
  std::size_t next_text = 0;
  std::size_t next_file = 0;
  for (const CLI::Option* option : app.parse_order()) {
    if (option == texts) sources.push_back({"expression", texts->results().at(next_text++)});
    if (option == files) sources.push_back({files->results().at(next_file++)});
  }
  if (sources.empty()) sources.push_back({"-"});
  return sources;
}

}  // namespace

Settings parse_command_line(int argc, const char* const* argv) {
  Settings settings;
  const int cores = tbb::info::default_concurrency();
  settings.jobs = cores;

  CLI::App app;
  app.set_version_flag("--version", "");
  const CLI::Option* texts = app.add_option("-e")->type_name("value")->take_all();
  // With no limit on their number, CLI11 would take a file named [a,b] for a list of two.
  const CLI::Option* files = app.add_option("FILE")->expected(argc, argc)->take_all();
  add_input_and_output_options(app, settings);
  add_solver_options(app, settings.solve);
  try {
    app.parse(argc, argv);
  } catch (const CLI::CallForHelp&) {
    settings.reply = kHelp;
  } catch (const CLI::CallForVersion&) {
    settings.reply = "multroot " MULTROOT_VERSION "\n";
  } catch (const CLI::ParseError& error) {
    throw UsageError(error.what());
  }

  const Options& options = settings.solve;
  if (!options.start.empty() && options.start.size() != options.multiplicities.size()) {
    throw UsageError(fmt::format("--start needs one root for each of the {} multiplicities, and has {}",
                                 options.multiplicities.size(), options.start.size()));
  }
  settings.jobs = std::min(settings.jobs, std::max(cores, kMostJobs));
  settings.read.delays = options.variable == Variable::z_inverse;
  settings.sources = sources_in_order(app, texts, files);
  return settings;
}

}  // namespace multroot::cli
