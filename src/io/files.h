#pragma once

#include "curves/support/progress.h"

#include <cstdint>
#include <cstdio>
#include <filesystem>
#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace batten {

using TextSink = std::function<void(std::string_view)>;

/// Paths are UTF-8 wherever they are text, on every platform.
std::filesystem::path pathFromText(std::string_view text);
std::string textOf(const std::filesystem::path& path);
bool isAbsolute(const std::filesystem::path& path);
/// This returns where a name that was typed in a folder leads. A drive by itself, such as `D:`, leads to its root.
std::filesystem::path pathFrom(const std::filesystem::path& folder, const std::filesystem::path& name);
/// This returns the absolute path, without `.` or `..`.
std::string fullName(const std::filesystem::path& path);
/// This returns the extension in lower case, with its dot.
std::string extensionOf(const std::filesystem::path& path);
/// This lists `C:` and the like on Windows, and nothing elsewhere.
std::vector<std::string> drives();

/// Both of these return all the bytes, and refuse more than the limit on file size.
std::string readFile(const std::filesystem::path& path);
std::string readStream(std::FILE* stream, std::string_view name);

/// A digest is the FNV-1a hash of some bytes, which tells contents apart where a size and a time cannot. It goes on
/// from the digest of earlier bytes.
std::uint64_t digestOf(std::string_view bytes, std::uint64_t earlier = 0xCBF29CE484222325);
/// The result is empty unless the path is an ordinary file that can be read.
std::optional<std::uint64_t> digestOfFile(const std::filesystem::path& path);
/// This tells whether two paths lead to one file, by any spelling or through any link.
bool isSameFile(const std::filesystem::path& a, const std::filesystem::path& b);

/// An AtomicFile writes beside the destination, and takes its place only in `commit`. So a full disk, a crash or a
/// cancelled export leaves whatever was there before. A symbolic link stays, and what it leads to is written.
class AtomicFile {
public:
    explicit AtomicFile(const std::filesystem::path& path);
    AtomicFile(const AtomicFile&) = delete;
    AtomicFile& operator=(const AtomicFile&) = delete;
    ~AtomicFile();

    /// This adds bytes to the file. It never throws, so that C libraries can call it. `commit` reports any failure.
    void write(std::string_view bytes) noexcept;
    void commit();

    /// This removes every unfinished file, and holds up all further writing for good. A program that is about to
    /// end may call it from any thread.
    static void abandonAll();

private:
    void discard() noexcept;
    [[noreturn]] void refuse(const std::string& cause) const;

    std::filesystem::path named_, destination_, temporary_;
    std::FILE* file_ = nullptr;
    int error_ = 0;
};

void writeFile(const std::filesystem::path& path, std::string_view bytes);

} // namespace batten
