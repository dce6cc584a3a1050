#pragma once

namespace multroot::cli {

/// The command's own threads share out the work, and a threaded BLAS would make the last digits
/// depend on the number of cores.
void hold_blas_to_one_thread();

}  // namespace multroot::cli
