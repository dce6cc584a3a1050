#include "read/formats/brackets.hpp"

#include <string>
#include <utility>

#include "read/expressions/ambiguity.hpp"
#include "read/expressions/constant.hpp"
#include "read/formats/json.hpp"
#include "read/text/clean.hpp"
#include "read/text/limits.hpp"

namespace multroot::reading {
namespace {

/// numpy breaks a line where one more item would pass column 75; this allows for its padding.
constexpr std::size_t kFullLine = 64;
/// Three items that fill a line are longer than this.
constexpr std::ptrdiff_t kShortestFullEdge = 48;
/// The items that numpy shows on each side of the "..." in a long array.
constexpr std::size_t kEdgeItems = 3;

bool ends_item(const Cursor& cursor) {
  return cursor.done() || is_any(cursor.peek(), ", ]\n\t;})") || cursor.rest().starts_with("...") ||
         cursor.rest().starts_with("/)");
}

/// A string that needs decoding or arithmetic first, such as "\u22121.5" or "sqrt(2)".
Cell scan_escaped(Cursor& cursor, Arithmetic& arithmetic) {
  const Cursor start = cursor;
  const std::string text = plain(read_json_string(cursor));
  Cell cell;
  try {
    Cursor inner(trim(text));
    cell = scan_cell(inner, {'.', true});
    if (!inner.done()) cell = read_bare_constant(trim(text), arithmetic).value_or(Cell{});
  } catch (const Failure& failure) {
    fail(start.rest(), failure.what());
  }
  cell.text = cursor.since(start);
  return cell;
}

/// What has come since the last comma or semicolon.
struct Segment {
  /// The cells and the rows before it.
  std::size_t cells = 0;
  std::size_t rows = 0;
  bool after_separator = false;
  /// It has been found not to be one number.
  bool split = false;
};

/// Passes an item's text, up to one of `stops`, a comma, a semicolon or the end of the list.
std::string_view scan_item(Cursor& cursor, std::string_view stops) {
  const Cursor start = cursor;
  std::string_view text = scan_argument(cursor, stops);
  if (cursor.peek() == ')' && text.ends_with('/')) {  // Fortran's closing bracket
    text.remove_suffix(1);
    (cursor = start).take(text.size());
  }
  return trim(text);
}

/// 2-3 among spaces is more likely two numbers that have run together.
void check_run_together(std::string_view item) {
  if (item.find_first_not_of("0123456789.+-eE ") != std::string_view::npos) return;
  fail(item,
       quote(item) +
           " may be a sum, or numbers that lost the space between them; separate the items with commas");
}

class ListReader {
 public:
  ListReader(Cursor& cursor, Layout layout, Nested nested, int depth, Arithmetic& arithmetic)
      : cursor_(cursor),
        opening_(cursor),
        layout_(layout),
        nested_(nested),
        depth_(depth),
        arithmetic_(&arithmetic) {}

  /// Passes the list. Its rows are those of a matrix: a list that is only wrapped has one.
  Grid read() {
    check_nesting(cursor_.rest(), depth_);
    const std::string_view closer = open();
    for (skip_gap(); !cursor_.eat(closer); skip_gap()) {
      if (cursor_.done() || is_any(cursor_.peek(), "]})")) {
        fail(opening_.rest(), "this " + quote(opening_.rest().substr(0, 1)) + " is never closed");
      }
      if (is_any(cursor_.peek(), ",;")) {
        pass_separator();
      } else {
        read_item();
      }
    }
    grid_.end_row();
    check_summary();
    return is_wrapped() ? one_row() : std::move(grid_);
  }

 private:
  std::string_view open() {
    std::string_view closer = "]";
    if (cursor_.peek() == '{') closer = "}";
    if (cursor_.peek() == '(') closer = cursor_.peek(1) == '/' ? "/)" : ")";
    cursor_.take(closer.size());
    return closer;
  }

  /// White space and the marks that continue a line of MATLAB or Fortran.
  void skip_gap() {
    for (bool continued = false;; continued = true) {
      const std::string_view gap = cursor_.take_while([](char c) { return is_space(c); });
      if (after_item_ && !continued && contains(gap, "\n") && !is_any(cursor_.peek(), ",;")) grid_.end_row();
      Cursor ahead = cursor_;
      const bool dots = after_item_ || commas_ ? ahead.eat("...") : false;
      if (dots && gap.find('\n') == std::string_view::npos && trim(ahead.line()).empty()) {
        dots_ = cursor_.rest();
        before_dots_ = grid_.cells().size();
      } else if (ahead = cursor_; !ahead.eat('&')) {
        return;
      }
      cursor_ = ahead;
    }
  }

  void pass_separator() {
    if (!after_item_) reject_number(cursor_.rest().substr(0, 0));
    if (cursor_.eat(',')) {
      commas_ = true;
    } else {
      cursor_.take(1);
      grid_.end_row();
      matrix_ = true;
    }
    after_item_ = false;
    segment_ = {grid_.cells().size(), grid_.rows(), true};
  }

  void read_item() {
    const Cursor start = cursor_;
    after_item_ = true;
    if (is_any(cursor_.peek(), "[{")) {
      read_inner_list();
      return;
    }
    Cell cell = scan_cell(cursor_);
    if (cell.shape == Shape::none && cursor_.peek() == '"') cell = scan_escaped(cursor_, *arithmetic_);
    if (cell.shape != Shape::none && ends_item(cursor_)) {
      grid_.add(cell);
    } else if (cursor_ = start; !read_segment()) {
      read_arithmetic();
    }
  }

  /// Reads all between two separators as one number, spaces and all: "1/2 + (3 I)/2".
  bool read_segment() {
    if (std::exchange(segment_.split, true) || grid_.rows() != segment_.rows) return false;
    const auto earlier = grid_.cells().subspan(segment_.cells);
    const std::string_view rest = cursor_.rest();
    Cursor ahead({earlier.empty() ? rest.data() : earlier.front().text.data(), rest.data() + rest.size()});
    const std::string_view text = scan_item(ahead, ";");
    const bool separated = segment_.after_separator || is_any(ahead.peek(), ",;");
    // In Mathematica's braces, a space always multiplies.
    const bool spaced = has_separating_space(text) && !(separated && opening_.peek() == '{');
    if (!separated && (spaced || !earlier.empty())) return false;
    const auto cell = read_constant(text, *arithmetic_);
    if (!cell) return false;
    if (spaced) fail(text, quote(text) + " may be one number or several; put a comma or a '*' in each gap");
    if (!separated) check_run_together(text);
    grid_.truncate(segment_.cells);
    grid_.add(*cell);
    cursor_ = ahead;
    return true;
  }

  /// Reads an item that ends at a space, such as 2*0.7 in MATLAB's [1 2*0.7 0.49].
  void read_arithmetic() {
    const Cursor start = cursor_;
    const std::string_view text = scan_item(cursor_, "; \t\n");
    // A lone I is as likely a mistyped 1.
    const auto cell = text == "I" ? std::nullopt : read_constant(text, *arithmetic_);
    if (!cell) reject_number(Cursor(start).take_while([](char c) { return !is_any(c, ", \n\t;]}"); }));
    check_run_together(text);
    grid_.add(*cell);
  }

  void read_inner_list() {
    const Cursor start = cursor_;
    ListReader reader(cursor_, layout_, Nested::rows, depth_ + 1, *arithmetic_);
    const Grid inner = reader.read();
    const auto cells = inner.cells();
    if (cells.empty()) fail(start.rest(), "this list is empty");
    Cursor ahead = cursor_;
    ahead.skip_space();
    const bool alone = grid_.cells().empty() && ahead.peek() == ']';
    const bool pairs = nested_ == Nested::pairs || (nested_ == Nested::pairs_or_rows && !alone);
    if (pairs && layout_ == Layout::automatic && cells.size() == 2 && reader.commas_ && start.peek() == '[') {
      grid_.add({cursor_.since(start), Shape::complex, {real_value_of(cells[0]), real_value_of(cells[1])}});
      return;
    }
    if (nested_ == Nested::pairs) fail(start.rest(), "a coefficient in brackets must be [re, im]");
    matrix_ = true;
    grid_.end_row();
    for (std::size_t i = 0; i < inner.rows(); ++i) {
      for (const Cell& cell : inner.row(i)) grid_.add(cell);
      grid_.end_row();
    }
  }

  /// A line end within brackets starts a new row in MATLAB, and only wraps in numpy.
  [[nodiscard]] bool is_wrapped() const {
    if (matrix_ || commas_ || grid_.rows() < 2) return false;
    const bool rectangle = grid_.cells().size() == grid_.rows() * grid_.width();
    const std::size_t length = text_of(grid_.row(0)).size();
    return !rectangle || length + length * grid_.rows() / count_items(grid_.cells()) >= kFullLine;
  }

  [[nodiscard]] Grid one_row() const {
    Grid row;
    for (const Cell& cell : grid_.cells()) row.add(cell);
    row.end_row();
    return row;
  }

  /// numpy's "..." may fall at the end of a line, where it looks like MATLAB's.
  void check_summary() const {
    if (dots_.empty() || commas_ || dots_.data() - opening_.rest().data() < kShortestFullEdge) return;
    const auto cells = grid_.cells();
    const auto items = [](std::span<const Cell> side) {
      return static_cast<std::size_t>(std::count_if(
          side.begin(), side.end(), [](const Cell& cell) { return cell.shape != Shape::imaginary; }));
    };
    if (items(cells.first(before_dots_)) == kEdgeItems && items(cells.subspan(before_dots_)) == kEdgeItems) {
      reject_number(dots_.substr(0, 3));
    }
  }

  Cursor& cursor_;
  Cursor opening_;
  Segment segment_;
  Layout layout_;
  Nested nested_;
  int depth_;
  Arithmetic* arithmetic_;
  Grid grid_;
  /// The last "..." that ended a line, and the number of cells before it.
  std::string_view dots_;
  std::size_t before_dots_ = 0;
  bool after_item_ = false;
  bool commas_ = false;
  /// The text itself marks rows, with semicolons or inner lists.
  bool matrix_ = false;
};

}  // namespace

Coefficients read_brackets(Cursor& cursor, Layout layout, Nested nested, Context& context) {
  return flatten(ListReader(cursor, layout, nested, 1, context.arithmetic).read(), layout,
                 "read it as a batch, with each polynomial on its own line and no brackets around them all");
}

}  // namespace multroot::reading
