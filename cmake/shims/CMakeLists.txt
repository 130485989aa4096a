# Builds Mesa's drm-shim for the drivers that scripts/check-drivers tries. SOURCES holds the source of Mesa and libdrm.
cmake_minimum_required(VERSION 3.22)
project(Shims LANGUAGES C)

set(mesa "${SOURCES}/mesa/src")
set(CMAKE_POSITION_INDEPENDENT_CODE ON)
set(CMAKE_C_VISIBILITY_PRESET hidden)
add_compile_options(-w -ffunction-sections)
add_link_options(-Wl,--gc-sections -Wl,--no-undefined)
include_directories("${mesa}" "${mesa}/../include" "${mesa}/intel" "${mesa}/gallium/include"
    "${SOURCES}/libdrm" "${SOURCES}/libdrm/include/drm" "${PROJECT_BINARY_DIR}")

# What Mesa's own build would find out about Linux with glibc, or generate.
add_compile_definitions(_GNU_SOURCE MAJOR_IN_SYSMACROS PACKAGE_VERSION="shim")
foreach(feature PTHREAD ENDIAN_H STRUCT_TIMESPEC TIMESPEC_GET MEMFD_CREATE FUNC_ATTRIBUTE_VISIBILITY)
    add_compile_definitions(HAVE_${feature})
endforeach()
file(CONFIGURE OUTPUT git_sha1.h CONTENT "#define MESA_GIT_SHA1 \"\"\n")

file(GLOB core "${mesa}/drm-shim/*.c")
set(utilities hash_table log os_misc ralloc set u_call_once u_debug u_printf vma ../c11/impl/threads_posix)
list(TRANSFORM utilities REPLACE ".+" "${mesa}/util/\\0.c")
add_library(core OBJECT ${core} ${utilities})

file(GLOB nouveau "${mesa}/nouveau/drm-shim/*.c")
file(GLOB iris "${mesa}/intel/tools/*_drm_shim.c" "${mesa}/intel/dev/intel_device_info.c")
foreach(driver nouveau iris)
    add_library(${driver} MODULE ${${driver}})
    target_link_libraries(${driver} PRIVATE core m ${CMAKE_DL_LIBS})
    set_target_properties(${driver} PROPERTIES PREFIX "")
endforeach()
