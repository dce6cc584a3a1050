// Keeps users' text (ids, file names, quoted input) mere text wherever it is written.
// Each function takes any bytes and gives valid UTF-8 without control characters.
#pragma once

#include <string>
#include <string_view>

namespace multroot::writer {

/// Controls become \n, \x1b or \u202e, and bytes that are not UTF-8 become \xff.
[[nodiscard]] std::string printable(std::string_view text);

/// With its quotes. Bytes that are not UTF-8 become U+FFFD.
void append_json_string(std::string& out, std::string_view text);

/// Printable, quoted if need be, and with an apostrophe before what a spreadsheet would run.
void append_csv_cell(std::string& out, std::string_view text);

/// Printable, and with XML's markup characters as entities.
[[nodiscard]] std::string xml_text(std::string_view text);

}  // namespace multroot::writer
