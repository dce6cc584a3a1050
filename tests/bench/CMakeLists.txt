find_package(benchmark REQUIRED)
find_package(GSL REQUIRED)
find_package(LAPACKE REQUIRED)
find_package(nlohmann_json REQUIRED)

add_executable(solvers_bench solvers_bench.cpp)
# Not GSL::gsl, which would bring GSL's own slow CBLAS: LAPACKE brings the same BLAS as multroot's.
target_include_directories(solvers_bench SYSTEM PRIVATE ${GSL_INCLUDE_DIRS})
target_link_libraries(solvers_bench PRIVATE
  multroot_core LAPACKE::LAPACKE ${GSL_LIBRARY} benchmark::benchmark nlohmann_json::nlohmann_json)
