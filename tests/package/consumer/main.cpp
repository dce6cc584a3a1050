#include <multroot/multroot.hpp>
#include <vector>

int main() {
  const std::vector<double> p{1, -9, 27, -27};
  const int from_values = multroot::solve(p).roots.at(0).multiplicity;
  const int from_text = multroot::solve(multroot::read_polynomial("x^2 - 2x + 1")).roots.at(0).multiplicity;
  return from_values == 3 && from_text == 2 ? 0 : 1;
}
