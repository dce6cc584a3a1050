# A user's project. It fetches multroot if MULTROOT_URL is set, and otherwise finds it installed.
cmake_minimum_required(VERSION 3.22)
project(consumer LANGUAGES CXX)
enable_testing()

if(MULTROOT_URL)
  include(FetchContent)
  FetchContent_Declare(multroot GIT_REPOSITORY ${MULTROOT_URL} GIT_TAG main)
  FetchContent_MakeAvailable(multroot)
  # Only to save time: without optimisation, half of the build is spent reading these.
  target_precompile_headers(multroot_core PRIVATE <algorithm> <chrono> <complex> <functional> <memory> <numeric>
    <optional> <ranges> <span> <string> <thread> <vector> <gmpxx.h>)
else()
  find_package(multroot 0.1 REQUIRED)
endif()

add_executable(consumer main.cpp)
target_link_libraries(consumer PRIVATE multroot::multroot)
