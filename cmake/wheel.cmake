# What a wheel holds beside the Python sources, which pyproject.toml names.
install(TARGETS multroot_python DESTINATION multroot)
install(TARGETS multroot_command DESTINATION ${SKBUILD_SCRIPTS_DIR})
install(FILES ${PROJECT_BINARY_DIR}/multroot.1 DESTINATION ${SKBUILD_DATA_DIR}/share/man/man1)
install(FILES apps/octave/multroot.m DESTINATION ${SKBUILD_DATA_DIR}/share/octave/site/m)
