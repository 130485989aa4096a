# Fills the @names@ of page.html. It runs as a script, in the build folder.
function(read_base64 variable path)
    execute_process(COMMAND "${BASE64}" --wrap=0 "${path}" OUTPUT_VARIABLE text COMMAND_ERROR_IS_FATAL ANY)
    set(${variable} "${text}" PARENT_SCOPE)
endfunction()

read_base64(icon "${SOURCE}/packaging/batten.svg")
# Base64 hides the patterns that a server's gzip would find, so the program is compressed first.
execute_process(COMMAND "${GZIP}" --best --no-name INPUT_FILE batten.wasm OUTPUT_FILE batten.wasm.gz
    COMMAND_ERROR_IS_FATAL ANY)
read_base64(wasm batten.wasm.gz)
file(READ batten-licences.txt licences)
string(REPLACE "&" "&amp;" licences "${licences}")
string(REPLACE "<" "&lt;" licences "${licences}")
file(READ batten.js runtime)
file(READ page.js script)
if("${runtime}${script}" MATCHES "</[sS][cC][rR][iI][pP][tT]|<!--")
    message(FATAL_ERROR "A script holds text that would end its element.")
endif()
configure_file("${SOURCE}/web/page.html" batten.html @ONLY)
file(TOUCH batten.html)
