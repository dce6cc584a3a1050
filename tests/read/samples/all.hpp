// Texts of every form with what they must give. forms_test checks them, and fuzz_test mutates them.
#pragma once

#include "read/samples/expressions.hpp"
#include "read/samples/files.hpp"
#include "read/samples/lists.hpp"
#include "read/samples/numbers.hpp"
#include "read/samples/ratios.hpp"
#include "read/samples/tables.hpp"

namespace multroot::testing_read {

inline const std::vector<SampleGroup>& sample_groups() {
  static const std::vector<SampleGroup> groups = [] {
    std::vector<SampleGroup> all;
    for (const auto& topic : {samples_of_numbers(), samples_of_lists(), samples_of_expressions(),
                              samples_of_ratios(), samples_of_tables(), samples_of_files()}) {
      all.insert(all.end(), topic.begin(), topic.end());
    }
    return all;
  }();
  return groups;
}

}  // namespace multroot::testing_read
