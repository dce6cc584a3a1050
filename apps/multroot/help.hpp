#pragma once

#include <string_view>

namespace multroot::cli {

/// Laid out by hand to fit a screen of 24 rows and 80 columns.
inline constexpr std::string_view kHelp =
    R"help(Usage: multroot [OPTIONS] [FILE...]        no FILE, or -, reads standard input
Finds a polynomial's distinct roots, their multiplicities and error bounds;
and for a ratio its zeros, poles, partial fractions and stability.
  multroot -e "x^3 - 9x^2 + 27x - 27"      multroot -e "(s + 3)/(s^2 + 2s + 1)"
  multroot --batch --format csv polynomials.txt > roots.csv
  -e TEXT                  coefficients, highest power first, or an expression
  --ascending              the constant term comes first
  --batch                  each line is a polynomial
  --layout wrapped|re-im|decimal-comma     how to read a bare table of numbers
  --variable s|z|z^-1      the variable of a list; adds a stability verdict
  --digits N, --tolerance REL, --exact     how good the coefficients are
  --precision N            give N digits of each root, if the input allows
  --format text|json|csv   default: text
  --plot FILE.svg, --plot-title TEXT, --plot-range R       draw the roots
  --jobs N, --time-limit SECONDS           threads; time for each polynomial
  --verbose, --help, --version             --verbose shows the search
  --multiplicities 3,1     use this structure and search for no other
  --start 1.1,2-3i         with it, refine these roots and no others
  --method auto|paper      paper: only the two algorithms of Zeng (2005)
  --rank-threshold X, --residual-tolerance X, --growth-factor X   tune its GCDs
Exit status: 0 ok, 1 an error, 2 wrong usage, 3 some answer is uncertain.
The manual is README.md and docs/, in the source or in share/doc/multroot.
)help";

/// Said before reading from a terminal.
inline constexpr std::string_view kPrompt =
    R"(multroot: type or paste coefficients from the highest power down (1 -9 27 -27)
or an expression (x^3 - 9x^2 + 27x - 27), then Enter and Ctrl-D. See also --help.
)";

}  // namespace multroot::cli
