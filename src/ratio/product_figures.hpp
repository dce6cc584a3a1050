#pragma once

#include "multroot/result.hpp"
#include "poly/written.hpp"

namespace multroot {

/// Sets the backward errors, the condition number and the forward error of roots that were found factor by
/// factor. They are those of the expanded product, so that they mean what they do for any other input.
void set_product_figures(const WrittenPolynomial& written, Result& result);

}  // namespace multroot
