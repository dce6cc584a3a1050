file(GLOB sources CONFIGURE_DEPENDS *.cpp)
pybind11_add_module(multroot_python MODULE NO_EXTRAS ${sources})
target_compile_definitions(multroot_python PRIVATE MULTROOT_VERSION="${PROJECT_VERSION}")
target_link_libraries(multroot_python PRIVATE multroot_write multroot_core)
# Nothing from the archives is exported, so numpy's BLAS and the module's cannot stand in for each other.
target_link_options(multroot_python PRIVATE LINKER:--exclude-libs,ALL LINKER:--wrap=getenv)
if(MULTROOT_STATIC_LAPACK)
  include(static_lapack)
  multroot_link_static_lapack(multroot_python)
endif()

# With PYTHONPATH=build/python, the package runs from the build.
set(package ${PROJECT_BINARY_DIR}/python/multroot)
set_target_properties(multroot_python PROPERTIES OUTPUT_NAME _core LIBRARY_OUTPUT_DIRECTORY ${package})
file(GLOB files CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR}/multroot multroot/*.py multroot/*.pyi multroot/py.typed)
file(MAKE_DIRECTORY ${package})
foreach(file IN LISTS files)
  file(CREATE_LINK ${CMAKE_CURRENT_SOURCE_DIR}/multroot/${file} ${package}/${file} SYMBOLIC)
endforeach()
