find_package(doctest CONFIG REQUIRED)
set(unoptimised $<$<NOT:$<CXX_COMPILER_ID:MSVC>>:-O0>) # tests take longer to optimise than to run

add_library(doctest_main OBJECT support/main.cpp)
target_link_libraries(doctest_main PUBLIC doctest::doctest)
target_compile_options(doctest_main PRIVATE ${unoptimised})

set(BATTEN_SUITES_LEFT_OUT none CACHE STRING "The doctest suites that ctest does not run")

# One program holds the tests of every layer, and ctest runs them a folder at a time.
set(folders curves scene figure io gpu output ui lessons)
if(CMAKE_SYSTEM_NAME STREQUAL "Linux")
    list(APPEND folders app window) # these start the real program, through a shell and under Xvfb
endif()
list(TRANSFORM folders APPEND "/*.cpp" OUTPUT_VARIABLE patterns)
file(GLOB sources CONFIGURE_DEPENDS ${patterns})

add_executable(batten-tests ${sources})
target_include_directories(batten-tests PRIVATE .)
target_link_libraries(batten-tests PRIVATE batten_app doctest_main PNG::PNG GIF::GIF)
target_compile_definitions(batten-tests PRIVATE DOCTEST_CONFIG_SUPER_FAST_ASSERTS
    BATTEN_PROGRAM="$<TARGET_FILE:batten>" BATTEN_SOURCE="${PROJECT_SOURCE_DIR}")
target_compile_options(batten-tests PRIVATE ${unoptimised})
add_dependencies(batten-tests batten)
batten_precompile(batten-tests support/data.h ../src/ui/ui.h)

foreach(folder IN LISTS folders)
    set(launcher "")
    if(folder STREQUAL "window")
        set(launcher xvfb-run --auto-servernum "--server-args=-screen 0 1600x900x24 -noreset")
    endif()
    add_test(NAME ${folder} COMMAND ${launcher} $<TARGET_FILE:batten-tests> "--source-file=*/tests/${folder}/*"
        "--test-suite-exclude=${BATTEN_SUITES_LEFT_OUT}")
    set_tests_properties(${folder} PROPERTIES TIMEOUT 2400 FAIL_REGULAR_EXPRESSION "test cases: +0 ")
endforeach()

set_tests_properties(ui PROPERTIES COST 1) # the longest, so it starts first

add_test(NAME layers COMMAND "${CMAKE_COMMAND}" "-DSOURCE=${PROJECT_SOURCE_DIR}/src" -P "${CMAKE_CURRENT_SOURCE_DIR}/layers.cmake")

function(batten_tool name)
    add_executable(${name} ${ARGN})
    target_include_directories(${name} PRIVATE .)
    target_link_libraries(${name} PRIVATE batten_app doctest::doctest)
endfunction()

batten_tool(batten-random random/driver.cpp random/hands.cpp random/round_trips.cpp)
target_link_libraries(batten-random PRIVATE doctest_main)
target_compile_options(batten-random PRIVATE ${unoptimised})
add_test(NAME random COMMAND batten-random)

batten_tool(batten-pictures pictures/main.cpp) # for scripts/test-web
target_link_libraries(batten-pictures PRIVATE doctest_main)
target_compile_options(batten-pictures PRIVATE ${unoptimised})
set_target_properties(batten-pictures PROPERTIES EXCLUDE_FROM_ALL ON)

batten_tool(batten-drivers drivers/main.cpp) # for scripts/check-drivers
set_target_properties(batten-drivers PROPERTIES EXCLUDE_FROM_ALL ON)

if(cairo_FOUND AND CMAKE_SYSTEM_NAME STREQUAL "Linux")
    batten_tool(batten-bench bench/main.cpp bench/redraw.cpp bench/interaction.cpp bench/surfaces.cpp
        bench/evaluators.cpp bench/crossings.cpp)
    target_link_libraries(batten-bench PRIVATE PkgConfig::cairo CLI11::CLI11 batten::egl)
    target_compile_definitions(batten-bench PRIVATE DOCTEST_CONFIG_DISABLE)
endif()

if(BATTEN_FUZZERS)
    foreach(reader points scenes drawings patches formulas words)
        add_executable(batten-fuzz-${reader} fuzz/${reader}.cpp)
        target_link_libraries(batten-fuzz-${reader} PRIVATE batten_io)
        target_link_options(batten-fuzz-${reader} PRIVATE -fsanitize=fuzzer)
    endforeach()
endif()
