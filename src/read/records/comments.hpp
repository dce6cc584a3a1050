// Cleans one record's text. A comment's mark is text where a table's header shows it to be in a label.
#pragma once

#include <string>
#include <string_view>

#include "read/context.hpp"

namespace multroot::reading {

/// Notes each row that may be either a comment or a label, unless it is one of a batch.
std::string clean_record(std::string_view text, Context& context);

}  // namespace multroot::reading
