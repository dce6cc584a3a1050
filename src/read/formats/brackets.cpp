#include "read/formats/brackets.hpp"

#include <string>

#include "read/formats/expression.hpp"
#include "read/formats/json.hpp"
#include "read/text/clean.hpp"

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

/// A string that needs decoding first, such as "\u22121.5".
Cell scan_escaped(Cursor& cursor) {
  const Cursor start = cursor;
  const std::string text = plain(read_json_string(cursor));
  Cell cell;
  try {
    Cursor inner(trim(text));
    cell = scan_cell(inner, {'.', true});
    if (!inner.done()) cell.shape = Shape::none;
  } catch (const Failure& failure) {
    fail(start.rest(), failure.what());
  }
  cell.text = cursor.since(start);
  return cell;
}

class ListReader {
 public:
  ListReader(Cursor& cursor, Layout layout, Nested nested, int depth)
      : cursor_(cursor),
        opening_(cursor),
        segment_(cursor),
        layout_(layout),
        nested_(nested),
        depth_(depth) {}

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
    segment_.take(closer.size());
    cursor_ = segment_;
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
    segment_ = cursor_;
    segment_size_ = grid_.cells().size();
  }

  void read_item() {
    const Cursor start = cursor_;
    after_item_ = true;
    if (is_any(cursor_.peek(), "[{")) {
      read_inner_list();
      return;
    }
    Cell cell = scan_cell(cursor_);
    if (cell.shape == Shape::none && cursor_.peek() == '"') cell = scan_escaped(cursor_);
    if (cell.shape != Shape::none && ends_item(cursor_)) {
      grid_.add(cell);
    } else if (!read_segment()) {
      reject_number(Cursor(start).take_while([](char c) { return !is_any(c, ", \n\t;]}"); }));
    }
  }

  /// Reads all since the last comma again, as one number: computer algebra writes "1/2 + (3 I)/2".
  bool read_segment() {
    Cursor ahead = segment_;
    ahead.skip_space();
    const Cursor start = ahead;
    const auto value = matrix_ || grid_.rows() > 0 ? std::nullopt : read_constant(ahead);
    const std::string_view text = ahead.since(start);
    ahead.skip_space();
    if (!value || !is_any(ahead.peek(), ",]})")) return false;
    if (!commas_ && ahead.peek() != ',' && grid_.cells().size() > segment_size_) return false;
    grid_.truncate(segment_size_);
    grid_.add({text, Shape::complex, *value});
    cursor_ = ahead;
    return true;
  }

  void read_inner_list() {
    const Cursor start = cursor_;
    ListReader reader(cursor_, layout_, Nested::rows, depth_ + 1);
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
  /// Just past the last separator, and the number of cells there.
  Cursor segment_;
  std::size_t segment_size_ = 0;
  Layout layout_;
  Nested nested_;
  int depth_;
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

Coefficients read_brackets(Cursor& cursor, Layout layout, Nested nested, Context&) {
  return flatten(ListReader(cursor, layout, nested, 1).read(), layout,
                 "use --batch with each polynomial on its own line and no brackets around them all");
}

}  // namespace multroot::reading
