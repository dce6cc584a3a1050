#include "answers.hpp"

#include <fmt/core.h>

#include <new>
#include <utility>

#include "multroot/multroot.hpp"
#include "solve/ordinary_roots.hpp"
#include "write/escape.hpp"
#include "write/plot/plot.hpp"
#include "write/record.hpp"
#include "write/spelling.hpp"

namespace multroot::cli {
namespace {

Result failure(std::string message) {
  Result result;
  result.status = Status::error;
  result.message = std::move(message);
  return result;
}

void spell_options(std::string& message) {
  if (!message.empty()) message = writer::with_spellings(message, writer::FrontEnd::command);
}

void spell_options(Result& result) {
  spell_options(result.message);
  for (Alternative& alternative : result.alternatives) spell_options(alternative.note);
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
    Result result = outcome(question, parsed);
    spell_options(result);
    const writer::Origin origin = origin_of(question, parsed.id);
    append_record(origin, result);
    if (question.index == 0 && !settings_.plot.empty() && parsed.polynomial &&
        result.status != Status::error) {
      answers_.plot = writer::plot_svg(origin, result, ordinary_roots(*parsed.polynomial));
    }
    if (needs_message(result.status)) {
      answers_.messages += fmt::format("multroot: {}: {}{}\n", writer::title(origin),
                                       result.status == Status::uncertain ? "uncertain: " : "",
                                       writer::printable(result.message));
    }
    answers_.any_error |= result.status == Status::error;
    answers_.any_uncertain |= result.status == Status::uncertain;
  }

 private:
  Result outcome(const Question& question, ParsedRecord& parsed) {
    if (!question.failure.empty()) return failure(question.failure);
    try {
      parsed = parse(question.record, settings_.read);
      if (!parsed.polynomial) return failure(parsed.error);
      if (settings_.verbose) trace(writer::title(origin_of(question, parsed.id)) + ':');
      return solve(*parsed.polynomial, options_);
    } catch (const InputError& error) {
      return failure(error.what());
    } catch (const std::bad_alloc&) {
      return failure("out of memory");
    } catch (const std::exception& error) {
      return failure(std::string("internal error: ") + error.what());
    }
  }

  void trace(const std::string& line) {
    answers_.messages += line + '\n';
    if (context_.alone) context_.console.say(std::exchange(answers_.messages, {}));
  }

  void append_record(const writer::Origin& origin, const Result& result) {
    switch (settings_.format) {
      case Format::text:
        writer::append_text(answers_.records, origin, result);
        break;
      case Format::json:
        writer::append_json(answers_.records, origin, result);
        break;
      case Format::csv:
        writer::append_csv(answers_.records, origin, result);
        break;
    }
    answers_.ends.push_back(answers_.records.size());
  }

  /// CSV has no column for the reason why an answer is uncertain.
  [[nodiscard]] bool needs_message(Status status) const {
    if (status == Status::uncertain) return settings_.format == Format::csv;
    return status == Status::error && !context_.records_on_console;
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
