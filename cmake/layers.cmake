# Compiler settings that every target of the project shares.
add_library(batten_options INTERFACE)
target_include_directories(batten_options INTERFACE "${PROJECT_SOURCE_DIR}/src")
if(MSVC)
    target_compile_options(batten_options INTERFACE /W3 /utf-8 $<$<BOOL:${BATTEN_WARNINGS_AS_ERRORS}>:/WX>)
    target_compile_definitions(batten_options INTERFACE NOMINMAX _CRT_SECURE_NO_WARNINGS)
else()
    # Double-double arithmetic needs every operation rounded as written, hence no contraction.
    # Designated initialisers leave out members on purpose.
    target_compile_options(batten_options INTERFACE
        -ffp-contract=off -fno-math-errno -Wall -Wextra -Wpedantic -Wshadow -Wno-missing-field-initializers
        $<$<BOOL:${BATTEN_WARNINGS_AS_ERRORS}>:-Werror>)
    # GCC takes the payload of a checked std::optional for uninitialised (its bug 80635).
    target_compile_options(batten_options INTERFACE $<$<CXX_COMPILER_ID:GNU>:-Wno-maybe-uninitialized>)
    if(CMAKE_UNITY_BUILD) # these two misfire where several files are compiled as one
        target_compile_options(batten_options INTERFACE -Wno-shadow $<$<CXX_COMPILER_ID:GNU>:-Wno-subobject-linkage>)
    endif()
endif()

if(BATTEN_ASSERTIONS)
    target_compile_options(batten_options INTERFACE -UNDEBUG)
endif()

# A compiler that is given a whole layer takes over a gigabyte, so no more of them run at once than memory allows.
cmake_host_system_information(RESULT megabytes QUERY TOTAL_PHYSICAL_MEMORY)
math(EXPR compilers "1 + ${megabytes} / 2500")
set_property(GLOBAL APPEND PROPERTY JOB_POOLS memory=${compilers})
set(CMAKE_JOB_POOL_COMPILE memory)

# A unity build compiles a target's files as one, so that the headers are read and their templates are compiled only
# once. Otherwise the standard headers and any that are given are precompiled, and an edit recompiles only its own file.
function(batten_precompile target)
    if(NOT CMAKE_UNITY_BUILD)
        target_precompile_headers(${target} PRIVATE <algorithm> <array> <cmath> <filesystem> <functional> <map> <memory>
            <optional> <set> <span> <string> <utility> <variant> <vector> <fmt/format.h> <glm/glm.hpp> ${ARGN})
    endif()
endfunction()

# Makes the library batten_<name> from src/<name>. The header is one that most of its files include, and the other
# arguments are what it links to.
function(batten_layer name header)
    file(GLOB_RECURSE sources CONFIGURE_DEPENDS "src/${name}/*.cpp")
    list(FILTER sources EXCLUDE REGEX "/main\\.cpp$")
    add_library(batten_${name} STATIC ${sources})
    target_link_libraries(batten_${name} PUBLIC batten_options ${ARGN})
    batten_precompile(batten_${name} "src/${header}")
endfunction()

# Makes batten::<name> from a pkg-config module, for libraries that ship no CMake package.
function(batten_from_pkg_config name module)
    pkg_check_modules(${name} REQUIRED IMPORTED_TARGET GLOBAL ${module})
    add_library(batten::${name} ALIAS PkgConfig::${name})
endfunction()
