#include "exact/factor_roots.hpp"

#include "exact/radicals.hpp"

namespace multroot::exact {
namespace {

double argument_of(const BigComplex& y) { return std::arg(estimate(y).mantissa); }

}  // namespace

FactorRoots::FactorRoots(IntegerPolynomial p, Pace& pace)
    : q_(std::move(p)), stride_(remove_stride(q_)), real_(is_real(q_)) {
  const Isolation isolation = isolate_roots(q_, pace);
  if (!isolation.proved) {
    for (const Node& node : isolation.nodes) {
      std::ranges::move(discs_from({node.point}, argument_of(node.point), false), std::back_inserter(discs_));
    }
    return;
  }
  int discs = 0;
  roots_.reserve(isolation.nodes.size());
  for (IsolatedRoot& root : IsolatedRoot::from(isolation.nodes, real_)) {
    const int copies = real_ && !root.disc().real ? 2 : 1;
    const double branch = argument_of(root.disc().centre);
    roots_.push_back({std::move(root), branch, 0, discs});
    discs += copies * stride_;
  }
}

void FactorRoots::want(int disc, double bits) {
  Base& base = *std::prev(std::ranges::upper_bound(roots_, disc, {}, &Base::first_disc));
  base.wanted = std::max(base.wanted, bits);
}

void FactorRoots::want_all(double bits) {
  for (Base& base : roots_) base.wanted = std::max(base.wanted, bits);
}

bool FactorRoots::refine(Pace& pace) {
  const bool finished = step_until_wanted(pace);
  discs_.reserve(static_cast<std::size_t>(degree(q_)) * stride_);
  for (Base& base : roots_) {
    if (std::exchange(base.current, true)) continue;
    std::vector<Disc> fresh = discs_from(base.root.disc(), base.branch, real_ && !base.root.disc().real);
    if (base.first_disc == count(discs_)) {
      std::ranges::move(fresh, std::back_inserter(discs_));
    } else {
      std::ranges::move(fresh, discs_.begin() + base.first_disc);
    }
  }
  return finished && proved();
}

bool FactorRoots::step_until_wanted(Pace& pace) {
  std::vector<Base*> open;
  for (Base& base : roots_) open.push_back(&base);
  while (true) {
    std::erase_if(open, [](const Base* base) { return known_bits(base->root.disc()) >= base->wanted; });
    if (open.empty()) return true;
    if (!big_) big_ = {BigPolynomial(q_), BigPolynomial(derivative(q_))};
    const double done = std::clamp(known_bits(open[0]->root.disc()) / open[0]->wanted, 0.0, 1.0);
    pace.begin("adding digits", done);
    const auto step = [&](int k) {
      open[k]->root.step(*big_, open[k]->wanted);
      open[k]->current = false;
    };
    if (!pace.for_each(count(open), open[0]->root.cost(*big_), std::min(done, 1 - done), step)) return false;
  }
}

std::vector<Disc> FactorRoots::discs_from(const Disc& y, double branch, bool with_conjugates) const {
  std::vector<Disc> discs = stride_ > 1 ? radicals(y, stride_, branch) : std::vector<Disc>{y};
  for (int k = 0; with_conjugates && k < stride_; ++k) discs.push_back(mirrored(discs[k]));
  return discs;
}

}  // namespace multroot::exact
