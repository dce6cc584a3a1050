// Reads, answers and delivers in input order, on any number of threads.
#pragma once

#include <functional>

#include "answers.hpp"
#include "inputs.hpp"

namespace multroot::cli {

/// `deliver` is called by one thread at a time, as soon as a chunk and all before it are answered.
void run_pipeline(Inputs& inputs, Context context, const std::function<void(const Answers&)>& deliver);

}  // namespace multroot::cli
