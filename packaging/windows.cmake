# Makes batten a Windows program that opens no console, with its icon, version and manifest.
set_target_properties(batten PROPERTIES WIN32_EXECUTABLE ON)
target_sources(batten PRIVATE src/app/windows/main.cpp)

set(stack_bytes 8388608) # as on Linux, where the readers' limits on nesting are tested
if(MSVC)
    target_link_options(batten PRIVATE /STACK:${stack_bytes} /MANIFEST:NO) # the resources hold the manifest
else()
    target_link_options(batten PRIVATE LINKER:--stack,${stack_bytes})
endif()

set(resources "${PROJECT_BINARY_DIR}/resources")
set(resource_inputs "${resources}/batten.manifest")
configure_file(packaging/batten.manifest "${resources}/batten.manifest" COPYONLY)

include("${CMAKE_CURRENT_LIST_DIR}/icon.cmake")
find_program(ICOTOOL icotool DOC "Packs the icon; part of icoutils")
if(RSVG_CONVERT AND ICOTOOL)
    set(HAS_ICON ON)
    set(pictures "")
    foreach(side 16 24 32 48 64 256)
        batten_draw_icon("${resources}/${side}.png" ${side})
        list(APPEND pictures "${resources}/${side}.png")
    endforeach()
    list(TRANSFORM pictures PREPEND --raw= AT -1 OUTPUT_VARIABLE packed) # the largest stays compressed
    add_custom_command(OUTPUT "${resources}/batten.ico"
        COMMAND "${ICOTOOL}" --create "--output=${resources}/batten.ico" ${packed} DEPENDS ${pictures} VERBATIM)
    list(APPEND resource_inputs "${resources}/batten.ico")
else()
    message(WARNING "batten.exe will have no icon, which takes rsvg-convert and icotool.")
endif()

enable_language(RC)
configure_file(packaging/batten.rc.in "${resources}/batten.rc" @ONLY)
set_source_files_properties("${resources}/batten.rc" PROPERTIES
    OBJECT_DEPENDS "${resource_inputs}" INCLUDE_DIRECTORIES "${resources}")
target_sources(batten PRIVATE "${resources}/batten.rc")

if(BATTEN_CROSS)
    target_link_libraries(batten PRIVATE batten_fma)
    add_subdirectory(tests/windows EXCLUDE_FROM_ALL)
endif()
