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
/// Where a name that was typed in a folder leads. A drive by itself, such as `D:`, leads to its root.
std::filesystem::path pathFrom(const std::filesystem::path& folder, const std::filesystem::path& name);
/// Absolute, and without `.` or `..`.
std::string fullName(const std::filesystem::path& path);
/// In lower case, with its dot.
std::string extensionOf(const std::filesystem::path& path);
/// `C:` and the like, on Windows alone.
std::vector<std::string> drives();

/// Both refuse more than the limit on file size.
std::string readFile(const std::filesystem::path& path);
std::string readStream(std::FILE* stream, std::string_view name);

/// FNV-1a, which tells contents apart where a size and a time cannot. It goes on from the digest of earlier bytes.
std::uint64_t digestOf(std::string_view bytes, std::uint64_t earlier = 0xCBF29CE484222325);
/// Empty unless it is an ordinary file that can be read.
std::optional<std::uint64_t> digestOfFile(const std::filesystem::path& path);
/// By any spelling, or through any link.
bool isSameFile(const std::filesystem::path& a, const std::filesystem::path& b);

/// Writes beside the destination, and takes its place only in `commit`. So a full disk, a crash or a cancelled
/// export leaves whatever was there before. A symbolic link stays, and what it leads to is written.
class AtomicFile {
public:
    explicit AtomicFile(const std::filesystem::path& path);
    AtomicFile(const AtomicFile&) = delete;
    AtomicFile& operator=(const AtomicFile&) = delete;
    ~AtomicFile();

    /// Never throws, so that C libraries can call it. `commit` reports any failure.
    void write(std::string_view bytes) noexcept;
    void commit();

    /// For a program that is about to end, from any thread. Removes every unfinished file, and holds up all further
    /// writing for good.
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
