# Compiles each folder of a target as one unit. Most of a small file's time goes to the system headers, so this
# about halves the build and clang-tidy. In return, a name that is private to a file must be unique in its
# folder. -DCMAKE_UNITY_BUILD=OFF compiles file by file, which is quicker after a small change.
function(multroot_compile_by_folder target)
  if(DEFINED CMAKE_UNITY_BUILD AND NOT CMAKE_UNITY_BUILD)
    return()
  endif()
  set_target_properties(${target} PROPERTIES UNITY_BUILD ON UNITY_BUILD_MODE GROUP)
  get_target_property(sources ${target} SOURCES)
  foreach(source IN LISTS sources)
    cmake_path(ABSOLUTE_PATH source NORMALIZE)
    cmake_path(GET source PARENT_PATH folder)
    cmake_path(GET folder FILENAME name)
    set_source_files_properties(${source} PROPERTIES UNITY_GROUP ${name})
  endforeach()
endfunction()
