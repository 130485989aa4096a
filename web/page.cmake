# Links the program, bundles its script, and puts both into batten.html.
add_executable(batten src/web/main.cpp)
target_link_libraries(batten PRIVATE batten_web)
# These layers take little of a frame's time, and the page has to stay small.
foreach(layer io output ui web)
    target_compile_options(batten_${layer} PRIVATE -Os)
endforeach()
# Above -O2 Emscripten renames the imports, and the script finds pagePause by its name.
target_link_options(batten PRIVATE --no-entry -O2 "--js-library=${PROJECT_SOURCE_DIR}/web/imports.js"
    -sMODULARIZE -sEXPORT_NAME=createBatten -sENVIRONMENT=web -sDYNAMIC_EXECUTION=0
    -sMIN_WEBGL_VERSION=2 -sMAX_WEBGL_VERSION=2
    -sALLOW_MEMORY_GROWTH -sINITIAL_MEMORY=32MB -sTOTAL_STACK=8MB -sFORCE_FILESYSTEM
    -sEXPORTED_FUNCTIONS=_battenStart,_battenStep,_battenWantsKey,_battenKeep,_battenMostMegabytes,_malloc
    -sEXPORTED_RUNTIME_METHODS=FS,GL,ccall)
set_target_properties(batten PROPERTIES LINK_DEPENDS "${PROJECT_SOURCE_DIR}/web/imports.js")

include(packaging/licences.cmake)
find_program(ESBUILD esbuild REQUIRED)
find_program(BASE64 base64 REQUIRED)
find_program(GZIP gzip REQUIRED)
file(GLOB scripts CONFIGURE_DEPENDS web/src/*.ts)
add_custom_command(OUTPUT page.js DEPENDS ${scripts}
    COMMAND "${ESBUILD}" "${PROJECT_SOURCE_DIR}/web/src/main.ts" --bundle --minify --target=es2020
            --log-level=warning --outfile=page.js VERBATIM)
add_custom_command(OUTPUT batten.html
    DEPENDS batten page.js web/page.html web/assemble.cmake packaging/batten.svg "${licences_file}"
    COMMAND "${CMAKE_COMMAND}" "-DSOURCE=${PROJECT_SOURCE_DIR}" "-DBASE64=${BASE64}" "-DGZIP=${GZIP}"
            -P "${PROJECT_SOURCE_DIR}/web/assemble.cmake" VERBATIM)
add_custom_target(page ALL DEPENDS batten.html)
