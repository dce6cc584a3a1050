find_package(GTest REQUIRED)
include(GoogleTest)

function(multroot_register_tests program prefix)
  multroot_compile_by_folder(${program})
  target_include_directories(${program} PRIVATE ${CMAKE_CURRENT_SOURCE_DIR})
  target_compile_definitions(${program} PRIVATE MULTROOT_SOURCE_DIR="${PROJECT_SOURCE_DIR}")
  target_link_libraries(${program} PRIVATE multroot_core multroot_internals GTest::gmock GTest::gtest_main)
  gtest_discover_tests(${program} TEST_PREFIX ${prefix} DISCOVERY_MODE PRE_TEST PROPERTIES TIMEOUT 300)
endfunction()

# One program of all the *_test.cpp in a folder, linked with the remaining arguments.
function(multroot_add_tests folder)
  file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${folder}/*_test.cpp)
  if(sources)
    add_executable(${folder}_test ${sources})
    target_link_libraries(${folder}_test PRIVATE ${ARGN})
    # The work of a test is in the library, and optimising GoogleTest's macros doubles the build.
    target_compile_options(${folder}_test PRIVATE -Og)
    multroot_register_tests(${folder}_test ${folder}.)
  endif()
endfunction()

foreach(folder IN ITEMS support number poly linalg aberth pejroot gcdroot enclose select routes noise exact ratio solve read)
  multroot_add_tests(${folder})
endforeach()

if(MULTROOT_BUILD_COMMAND)
  find_package(nlohmann_json REQUIRED)
  multroot_add_tests(write multroot_write nlohmann_json::nlohmann_json)
  multroot_add_tests(cli)
  target_compile_definitions(cli_test PRIVATE MULTROOT_COMMAND_DIR="$<TARGET_FILE_DIR:multroot_command>")
  add_dependencies(cli_test multroot_command)
endif()

# Only the readers and the types that they fill are compiled again, since the solver would take minutes.
# Whatever else they call comes from the library.
if(MULTROOT_SANITIZED_FUZZ)
  file(GLOB_RECURSE fuzz_tests CONFIGURE_DEPENDS read/*fuzz*_test.cpp)
  file(GLOB_RECURSE readers CONFIGURE_DEPENDS
    ../src/read/*.cpp ../src/poly/polynomial.cpp ../src/number/rational*.cpp)
  add_executable(sanitized_fuzz_test ${fuzz_tests} ${readers})
  set(sanitizers -fsanitize=address,undefined,float-cast-overflow -fno-sanitize-recover=all)
  target_compile_options(sanitized_fuzz_test PRIVATE ${sanitizers} -Og -g1 -D_GLIBCXX_ASSERTIONS)
  target_link_options(sanitized_fuzz_test PRIVATE ${sanitizers})
  set_target_properties(sanitized_fuzz_test PROPERTIES EXPORT_COMPILE_COMMANDS OFF)
  multroot_register_tests(sanitized_fuzz_test sanitized.)
endif()

# The Python package and the project's own checks: a test for each file.
if(MULTROOT_BUILD_PYTHON)
  file(GLOB scripts CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} */test_*.py)
  set(environment
    PYTHONPATH=path_list_prepend:${PROJECT_BINARY_DIR}/python PATH=path_list_prepend:${PROJECT_BINARY_DIR}
    PYTHONDONTWRITEBYTECODE=set:1)
  foreach(script IN LISTS scripts)
    add_test(NAME ${script} WORKING_DIRECTORY ${CMAKE_CURRENT_SOURCE_DIR}
      COMMAND Python::Interpreter -m pytest -q -p no:cacheprovider ${script})
    set_tests_properties(${script} PROPERTIES TIMEOUT 300 ENVIRONMENT_MODIFICATION "${environment}")
  endforeach()
endif()
