# CPack runs this on the staged files of the .deb.
file(GLOB_RECURSE command ${CPACK_TEMPORARY_DIRECTORY}/*/bin/multroot)
if(command)
  set(doc_dir ${CPACK_TEMPORARY_DIRECTORY}${CPACK_PACKAGING_INSTALL_PREFIX}/share/doc/multroot)
  execute_process(COMMAND ${CMAKE_CURRENT_LIST_DIR}/../scripts/notices ${command}
    OUTPUT_FILE ${doc_dir}/THIRD-PARTY-NOTICES.txt COMMAND_ERROR_IS_FATAL ANY)
endif()
