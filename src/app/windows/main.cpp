// This is where the program starts on Windows. It gives `runProgram` what that has elsewhere: arguments in
// UTF-8, and standard streams that lead somewhere and leave bytes as they are.

#include "app/run.h"
#include "app/windows/relay.h"

#include <algorithm>
#include <windows.h>

#include <shellapi.h>

namespace batten {
namespace {

// Unlike the conversions of a path, these two put up with damaged text.

std::wstring toUtf16(std::string_view text) {
    std::wstring wide(text.size(), L'\0');
    wide.resize(MultiByteToWideChar(CP_UTF8, 0, text.data(), int(text.size()), wide.data(), int(wide.size())));
    return wide;
}

std::string toUtf8(std::wstring_view wide) {
    std::string text(3 * wide.size(), '\0');
    text.resize(WideCharToMultiByte(CP_UTF8, 0, wide.data(), int(wide.size()), text.data(), int(text.size()),
                                    nullptr, nullptr));
    return text;
}

std::vector<std::string> commandLine() {
    int count = 0;
    wchar_t** wide = CommandLineToArgvW(GetCommandLineW(), &count);
    std::vector<std::string> words(count);
    std::transform(wide, wide + count, words.begin(), toUtf8);
    LocalFree(wide);
    return words;
}

int runWith(std::vector<std::string> words) {
    std::vector<char*> arguments(words.size() + 1, nullptr);
    std::transform(words.begin(), words.end(), arguments.begin(), [](std::string& word) { return word.data(); });
    return runProgram(int(words.size()), arguments.data());
}

/// Tells whether a standard stream leads to a file, a pipe or a device other than the console.
bool isRedirected(std::FILE* stream) {
    if (_fileno(stream) < 0)
        return false;
    // NOLINTNEXTLINE(performance-no-int-to-ptr): the C library gives a handle as an integer
    const auto handle = reinterpret_cast<HANDLE>(_get_osfhandle(_fileno(stream)));
    DWORD mode = 0;
    return GetFileType(handle) != FILE_TYPE_UNKNOWN && !GetConsoleMode(handle, &mode);
}

/// Opens the screen of whatever started the program, if it has one. A program with windows has to ask for it.
HANDLE joinConsole() {
    AttachConsole(ATTACH_PARENT_PROCESS);
    return CreateFileW(L"CONOUT$", GENERIC_READ | GENERIC_WRITE, FILE_SHARE_READ | FILE_SHARE_WRITE, nullptr,
                       OPEN_EXISTING, 0, nullptr);
}

/// Writes UTF-16, because the console's code page is shared with a shell that may not be waiting.
int runInConsole(HANDLE console, std::vector<std::FILE*> outputs, std::vector<std::string> words) {
    const Relay relay(std::move(outputs), [console](std::string_view text) {
        std::wstring lines;
        for (const wchar_t letter : toUtf16(text))
            lines += letter == L'\n' ? std::wstring_view(L"\r\n") : std::wstring_view(&letter, 1);
        DWORD written = 0;
        WriteConsoleW(console, lines.data(), DWORD(lines.size()), &written, nullptr);
    });
    return runWith(std::move(words));
}

/// Shows any errors in a box, for when there is no console, as after a double click or a drop on the icon.
int runWithMessageBox(std::vector<std::string> words) {
    const bool mayBeUnattended = words.size() > 2; // a command's mere warning must not hold up a scheduled task
    std::string message;
    int status = 0;
    {
        const Relay relay({stderr}, [&](std::string_view text) { message += text; });
        status = runWith(std::move(words));
    }
    if (constexpr std::string_view prefix = "batten: "; message.starts_with(prefix))
        message.erase(0, prefix.size());
    if (!message.empty() && (status != 0 || !mayBeUnattended))
        MessageBoxW(nullptr, toUtf16(message).c_str(), L"Batten", MB_ICONERROR | MB_SETFOREGROUND);
    return status;
}

} // namespace
} // namespace batten

int WINAPI WinMain(HINSTANCE, HINSTANCE, char*, int) {
    using namespace batten;
    const HANDLE console = joinConsole();
    const bool hasConsole = console != INVALID_HANDLE_VALUE;
    std::vector<std::FILE*> loose;
    for (std::FILE* stream : {stdin, stdout, stderr})
        if (isRedirected(stream))
            _setmode(_fileno(stream), _O_BINARY);
        else
            loose.push_back(stream);

    if (std::erase(loose, stdin) > 0)
        reopen(stdin, hasConsole ? "CONIN$" : "NUL");
    if (hasConsole)
        return runInConsole(console, loose, commandLine());
    if (std::erase(loose, stdout) > 0)
        reopen(stdout, "NUL");
    return loose.empty() ? runWith(commandLine()) : runWithMessageBox(commandLine());
}
