# batten_embed(<group> <file>...) makes the library embedded_<group>, which defines batten::embedded::<group>().
# The build runs this same file as a script to write that library's source.
if(NOT CMAKE_SCRIPT_MODE_FILE)
    function(batten_embed group)
        set(source "${PROJECT_BINARY_DIR}/embedded/${group}.cpp")
        add_custom_command(OUTPUT "${source}"
            COMMAND "${CMAKE_COMMAND}" "-DGROUP=${group}" "-DFILES=${ARGN}" "-DOUTPUT=${source}"
                    -P "${CMAKE_CURRENT_FUNCTION_LIST_FILE}"
            DEPENDS ${ARGN} "${CMAKE_CURRENT_FUNCTION_LIST_FILE}" COMMENT "Embedding ${group}" VERBATIM)
        add_library(embedded_${group} STATIC "${source}")
        target_include_directories(embedded_${group} PUBLIC "${PROJECT_SOURCE_DIR}/cmake/include")
    endfunction()
    return()
endif()

set(index 0)
foreach(path IN LISTS FILES)
    file(READ "${path}" bytes HEX)
    string(REGEX REPLACE "(..)" "0x\\1," bytes "${bytes}")
    get_filename_component(name "${path}" NAME)
    string(APPEND arrays "static const unsigned char file${index}[] = {${bytes}};\n")
    string(APPEND rows "{\"${name}\", {reinterpret_cast<const char*>(file${index}), sizeof file${index}}},\n")
    math(EXPR index "${index} + 1")
endforeach()
file(WRITE "${OUTPUT}" "#include \"embedded.h\"\n${arrays}"
    "std::span<const batten::embedded::File> batten::embedded::${GROUP}() {\n"
    "static const File files[] = {\n${rows}};\nreturn files;\n}\n")
