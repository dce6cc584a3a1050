#pragma once

#include <string_view>

namespace multroot::cli {

/// Laid out by hand to fit a screen of 24 rows and 80 columns.
inline constexpr std::string_view kHelp =
    R"(Usage: multroot [OPTIONS] [FILE...]        no FILE, or -, reads standard input
Finds a polynomial's distinct roots, their multiplicities and error bounds.
  -e TEXT                  coefficients, highest power first, or an expression
  --ascending              the constant term comes first
  --batch                  each line is a polynomial
  --layout wrapped|re-im|decimal-comma     how to read a bare table of numbers
  --digits N, --tolerance REL, --exact     how good the coefficients are
  --format text|json|csv   default: text
  --plot FILE.svg          draw the roots
  --jobs N                 threads; default: all cores
  --help, --version        the manual is `man multroot`
Expert options:
  --multiplicities 3,1     use this structure and search for no other
  --start 1.1,2-3i         with it, refine these roots by PejRoot alone
  --method auto|paper      paper: GcdRoot and then PejRoot, and no other route
  --rank-threshold X, --residual-tolerance X, --growth-factor X   tune GcdRoot
  --verbose                show the search on standard error
Exit status: 0 ok, 1 an error, 2 wrong usage, 3 some answer is uncertain.
Examples:
  multroot -e "x^3 - 9x^2 + 27x - 27"
  multroot --digits 7 --plot roots.svg coefficients.txt
  multroot --batch --format csv polynomials.txt > roots.csv
)";

/// Said before reading from a terminal.
inline constexpr std::string_view kPrompt =
    R"(multroot: type or paste coefficients from the highest power down (1 -9 27 -27)
or an expression (x^3 - 9x^2 + 27x - 27), then Enter and Ctrl-D. See also --help.
)";

}  // namespace multroot::cli
