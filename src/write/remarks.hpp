// The # lines under a table of roots. Each function appends whole lines, or nothing if there is nothing to
// say.
#pragma once

#include <optional>
#include <span>
#include <string>
#include <string_view>

#include "multroot/result.hpp"

namespace multroot::writer {

// `prefix` starts the line, as in "numerator: ". `noun` is "root", "zero" or "pole".

/// The paper's three figures, or relative ones where those would mislead.
void append_figures(std::string& out, std::string_view prefix, const Result& result);

/// How far the roots may lie, for the enclosures that are much wider than their error bounds.
void append_enclosures(std::string& out, std::string_view noun, std::span<const Root> roots);

void append_stability(std::string& out, std::string_view noun, std::optional<Variable> variable,
                      std::optional<bool> stable);

void append_message(std::string& out, Status status, std::string_view message);

void append_alternatives(std::string& out, std::string_view prefix, const Result& result);

}  // namespace multroot::writer
