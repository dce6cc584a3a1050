#include "answers.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <new>
#include <utility>
#include <variant>

#include "multroot/multroot.hpp"
#include "solve/ordinary_roots.hpp"
#include "write/escape.hpp"
#include "write/plot/plot.hpp"
#include "write/record.hpp"
#include "write/spelling.hpp"

namespace multroot::cli {
namespace {

using Outcome = std::variant<Result, RatioResult>;

Result failure(std::string message) {
  Result result;
  result.status = Status::error;
  result.message = std::move(message);
  return result;
}

void append_record(std::string& out, const Settings& settings, const writer::Origin& origin,
                   const Result& result) {
  if (settings.format == Format::text) return writer::append_text(out, origin, result);
  if (settings.format == Format::csv) return writer::append_csv(out, origin, result);
  writer::append_json(out, origin, result);
}

void append_record(std::string& out, const Settings& settings, const writer::Origin& origin,
                   RatioResult& result) {
  if (settings.format == Format::text) return writer::append_ratio_text(out, origin, result);
  if (settings.format == Format::csv) return writer::append_ratio_csv(out, origin, result);
  // JSON lists the polynomial part in the order of the input.
  if (settings.read.ascending && result.variable != Variable::z_inverse) std::ranges::reverse(result.direct);
  writer::append_ratio_json(out, origin, result);
}

writer::Origin origin_of(const Question& question, const RecordId& id) {
  using Id = writer::Origin::Id;
  if (id.kind == RecordId::Kind::none) return {question.source->name};
  return {question.source->name, id.kind == RecordId::Kind::string ? Id::string : Id::number, id.text};
}

class Answerer {
 public:
  Answerer(const Context& context, Answers& answers)
      : context_(context), settings_(context.settings), options_(settings_.solve), answers_(answers) {
    if (context.alone) options_.threads = settings_.jobs;
    if (settings_.verbose) {
      options_.trace = [this](std::string_view line) { trace("  " + writer::printable(line)); };
    }
    if (context.console.is_terminal()) {
      options_.progress = [this](std::string_view stage, double done) {
        context_.console.show_stage(stage, done);
      };
    }
  }

  void answer(const Question& question) {
    ParsedRecord parsed;
    Outcome outcome = outcome_of(question, parsed);
    const writer::Origin origin = origin_of(question, parsed.id);
    std::visit(
        [&](auto& result) {
          writer::add_note(result.message, parsed.note);
          writer::spell_options(result, writer::FrontEnd::command);
          append_record(answers_.records, settings_, origin, result);
          answers_.ends.push_back(answers_.records.size());
          tally(origin, result.status, result.message);
          if (question.index == 0 && !settings_.plot.empty() && result.status != Status::error) {
            answers_.plot = plot(origin, result, parsed);
          }
        },
        outcome);
  }

 private:
  Outcome outcome_of(const Question& question, ParsedRecord& parsed) {
    if (!question.failure.empty()) return failure(question.failure);
    try {
      parsed = parse(question.record, settings_.read);
      if (!parsed.polynomial) return failure(parsed.error);
      if (settings_.verbose) trace(writer::title(origin_of(question, parsed.id)) + ':');
      if (parsed.denominator) return solve_ratio({*parsed.polynomial, *parsed.denominator}, options_);
      return solve(*parsed.polynomial, options_);
    } catch (const InputError& error) {
      return failure(error.what());
    } catch (const std::bad_alloc&) {
      return failure(std::string(kOutOfMemory));
    } catch (const std::exception& error) {
      return failure(std::string("internal error: ") + error.what());
    }
  }

  [[nodiscard]] std::string plot(const writer::Origin& origin, const Result& result,
                                 const ParsedRecord& parsed) const {
    return writer::plot_svg(origin, result, ordinary_roots(*parsed.polynomial), settings_.plot_options);
  }

  [[nodiscard]] std::string plot(const writer::Origin& origin, const RatioResult& result,
                                 const ParsedRecord& /*parsed*/) const {
    return writer::plot_svg(origin, result, settings_.plot_options);
  }

  void trace(const std::string& line) {
    answers_.messages += line + '\n';
    if (context_.alone) context_.console.say(std::exchange(answers_.messages, {}));
  }

  void tally(const writer::Origin& origin, Status status, std::string_view message) {
    if (!message.empty() && needs_message(status)) {
      answers_.messages += fmt::format("multroot: {}: {}{}\n", writer::title(origin),
                                       status == Status::error ? ""
                                       : status == Status::ok  ? "note: "
                                                               : "uncertain: ",
                                       writer::printable(message));
    }
    answers_.any_error |= status == Status::error;
    answers_.any_uncertain |= status == Status::uncertain;
  }

  /// CSV has no column for a note, or for the reason why an answer is uncertain.
  [[nodiscard]] bool needs_message(Status status) const {
    return status == Status::error ? !context_.records_on_console : settings_.format == Format::csv;
  }

  const Context& context_;
  const Settings& settings_;
  Options options_;
  Answers& answers_;
};

}  // namespace

Answers answer(std::span<const Question> questions, const Context& context) {
  Answers answers;
  Answerer answerer(context, answers);
  for (const Question& question : questions) answerer.answer(question);
  return answers;
}

}  // namespace multroot::cli
