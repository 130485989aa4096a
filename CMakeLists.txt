cmake_minimum_required(VERSION 3.22)
project(Batten VERSION 0.1.0 DESCRIPTION "Teach curve interpolation, live" LANGUAGES C CXX)

option(BATTEN_TESTS "Build the tests and the benchmark" ON)
option(BATTEN_WARNINGS_AS_ERRORS "Stop at a compiler warning" OFF)
option(BATTEN_FUZZERS "Build the libFuzzer harnesses, which need clang" OFF)
option(BATTEN_CROSS "Compile the libraries too, as scripts/web and scripts/windows do" OFF)
option(CMAKE_UNITY_BUILD "Compile many files as one, which is far quicker from nothing" ON)

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_CXX_SCAN_FOR_MODULES OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY "${PROJECT_BINARY_DIR}")

include(cmake/layers.cmake)
include(cmake/embed.cmake)
if(BATTEN_CROSS)
    include(third_party/cross/libraries.cmake)
else()
    find_package(PkgConfig QUIET)
    find_package(Threads REQUIRED)
    file(GLOB dependencies CONFIGURE_DEPENDS third_party/*.cmake)
    foreach(dependency IN LISTS dependencies)
        include("${dependency}")
    endforeach()
endif()

file(GLOB shaders CONFIGURE_DEPENDS shaders/*)
file(GLOB lessons CONFIGURE_DEPENDS lessons/*.json)
batten_embed(fonts "${BATTEN_FONT_REGULAR}" "${BATTEN_FONT_BOLD}" "${BATTEN_FONT_SIGNS}")
batten_embed(shaders ${shaders})
batten_embed(lessons ${lessons})

# Each layer may use only those above it. Files and drawing are neighbours, which output joins.
batten_layer(curves PUBLIC batten::glm fmt::fmt
    PRIVATE Eigen3::Eigen muparser::muparser FastFloat::fast_float batten::utfcpp)
batten_layer(scene PUBLIC batten_curves)
batten_layer(figure PUBLIC batten_scene PRIVATE batten::stb embedded_fonts)
batten_layer(io PUBLIC batten_figure nlohmann_json::nlohmann_json Threads::Threads
    PRIVATE PNG::PNG GIF::GIF pugixml::pugixml batten::utfcpp embedded_lessons)
batten_layer(gpu PUBLIC batten_figure batten::glad PRIVATE embedded_shaders)
batten_layer(output PUBLIC batten_io batten_gpu)
batten_layer(ui PUBLIC batten_output batten::imgui)
target_compile_definitions(batten_ui PUBLIC BATTEN_VERSION="${PROJECT_VERSION}")

# The two hosts stand side by side. The page's is plain C++, so that clang-tidy reads it with the rest.
batten_layer(web PUBLIC batten_ui)
if(EMSCRIPTEN)
    include(web/page.cmake)
    return()
endif()
set_target_properties(batten_web PROPERTIES EXCLUDE_FROM_ALL ON)
target_sources(batten_web PRIVATE src/web/main.cpp)
batten_layer(app PUBLIC batten_ui PRIVATE glfw batten::egl CLI11::CLI11)

add_executable(batten src/app/main.cpp)
if(WIN32)
    include(packaging/windows.cmake)
endif()
target_link_libraries(batten PRIVATE batten_app)

include(packaging/install.cmake)

if(BATTEN_TESTS)
    enable_testing()
    add_subdirectory(tests)
endif()
