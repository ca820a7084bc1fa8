include(CMakePackageConfigHelpers)
include(GNUInstallDirs)

set(medcal_config_dir "${CMAKE_INSTALL_LIBDIR}/cmake/medcal")
install(TARGETS medcal_core EXPORT medcalTargets INCLUDES DESTINATION "${CMAKE_INSTALL_INCLUDEDIR}")
install(DIRECTORY core/include/medcal TYPE INCLUDE)
install(EXPORT medcalTargets NAMESPACE medcal:: DESTINATION "${medcal_config_dir}")

# Every release keeps the programs of the earlier ones working.
write_basic_package_version_file(medcalConfigVersion.cmake COMPATIBILITY AnyNewerVersion)
install(FILES cmake/medcalConfig.cmake "${PROJECT_BINARY_DIR}/medcalConfigVersion.cmake"
  DESTINATION "${medcal_config_dir}")
