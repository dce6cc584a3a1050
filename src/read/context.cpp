#include "read/context.hpp"

#include "read/text/cursor.hpp"

namespace multroot::reading {

void add_note(Context& context, const std::string& sentence) {
  constexpr std::size_t kLongestNote = 200;  // a table may give one for each row
  if (context.note.size() > kLongestNote) return;
  context.note += (context.note.empty() ? "" : "; ") + sentence;
}

bool list_ascends(const Context& context) {
  if (context.settings.ascending || context.ascending_command.empty()) return context.settings.ascending;
  fail(context.ascending_command, quote(context.ascending_command) +
                                      " may have put the constant term first: state that the constant term"
                                      " comes first, or remove this command if the highest power does");
}

}  // namespace multroot::reading
