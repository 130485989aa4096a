#include "io/files.h"

#include "curves/support/error.h"
#include "curves/support/limits.h"
#include "io/text.h"

#include <cassert>
#include <cerrno>
#include <cstdlib>
#include <memory>
#include <mutex>
#include <random>
#include <system_error>
#include <utility>

#ifdef _WIN32
#include <direct.h>
#include <fcntl.h>
#include <io.h>
#else
#include <unistd.h>
#endif

namespace batten {
namespace {

namespace fs = std::filesystem;

constexpr std::size_t mostBytes = limits::fileMegabytes << 20;

std::string causeOf(int error) {
    return std::generic_category().message(error);
}

std::FILE* openFile(const fs::path& path, bool writing) {
#ifdef _WIN32
    return _wfopen(path.c_str(), writing ? L"wb" : L"rb");
#else
    return std::fopen(path.c_str(), writing ? "wb" : "rb");
#endif
}

bool reachDisk(std::FILE* file) {
#ifdef _WIN32
    return _commit(_fileno(file)) == 0;
#else
    return fsync(fileno(file)) == 0 || errno == EINVAL; // not every file system can
#endif
}

[[noreturn]] void refuseSize(std::string_view name) {
    fail("{} is larger than the limit of {} MB.", name, limits::fileMegabytes);
}

/// Where a chain of links ends, whether or not anything is there yet. Empty if it has no end.
fs::path followLinks(fs::path path) {
    constexpr int mostLinks = 40;
    std::error_code ignored;
    for (int count = 0; count <= mostLinks; ++count) {
        if (!fs::is_symlink(path, ignored))
            return path;
        path = path.parent_path() / fs::read_symlink(path, ignored);
    }
    return {};
}

/// The writes that have a temporary file. Each touches it only under the mutex.
struct Unfinished {
    std::mutex mutex;
    std::vector<AtomicFile*> files;
};

Unfinished& unfinished() {
    static auto* const all = new Unfinished; // never destroyed, since a signal may come while the program exits
    return *all;
}

/// A pipe can wait for ever, and leaves nothing behind, so it takes no lock.
std::unique_lock<std::mutex> lockFor(const fs::path& temporary) {
    return temporary.empty() ? std::unique_lock<std::mutex>() : std::unique_lock(unfinished().mutex);
}

} // namespace

fs::path pathFromText(std::string_view text) {
    return std::u8string(text.begin(), text.end());
}

std::string textOf(const fs::path& path) {
    const std::u8string text = path.u8string();
    return {text.begin(), text.end()};
}

#ifdef _WIN32

// MinGW's library takes \\server\share for a folder of the current drive, so these do not leave it to decide.

bool isAbsolute(const fs::path& path) {
    return path.is_absolute() || fs::path(path).make_preferred().native().starts_with(LR"(\\)");
}

std::string fullName(const fs::path& path) {
    const auto release = [](wchar_t* text) { std::free(text); };
    const std::unique_ptr<wchar_t, decltype(release)> full(_wfullpath(nullptr, path.c_str(), 0));
    return textOf(full ? fs::path(full.get()) : path);
}

std::vector<std::string> drives() {
    const unsigned long present = _getdrives();
    std::vector<std::string> names;
    for (char letter = 'A'; letter <= 'Z'; ++letter)
        if (present & (1UL << (letter - 'A')))
            names.push_back({letter, ':'});
    return names;
}

#else

bool isAbsolute(const fs::path& path) {
    return path.is_absolute();
}

std::string fullName(const fs::path& path) {
    std::error_code ignored;
    return textOf(fs::absolute(path, ignored).lexically_normal());
}

std::vector<std::string> drives() {
    return {};
}

#endif

fs::path pathFrom(const fs::path& folder, const fs::path& name) {
    if (name.has_root_name() && name == name.root_name())
        return name.native() + fs::path::preferred_separator;
    return isAbsolute(name) ? name : folder / name;
}

std::string extensionOf(const fs::path& path) {
    return lowered(textOf(path.extension()));
}

std::string readStream(std::FILE* stream, std::string_view name) {
#ifdef _WIN32
    _setmode(_fileno(stream), _O_BINARY); // standard input starts in text mode, which would damage UTF-16
#endif
    std::string bytes, chunk(1 << 16, '\0');
    while (const std::size_t count = std::fread(chunk.data(), 1, chunk.size(), stream)) {
        if (bytes.size() + count > mostBytes)
            refuseSize(name);
        bytes.append(chunk, 0, count);
    }
    if (std::ferror(stream))
        fail("Cannot read {}: {}.", name, causeOf(errno));
    return bytes;
}

std::string readFile(const fs::path& path) {
    std::error_code unknown;
    if (const auto size = fs::file_size(path, unknown); !unknown && size > mostBytes)
        refuseSize(textOf(path));
    const auto close = [](std::FILE* file) { std::fclose(file); };
    const std::unique_ptr<std::FILE, decltype(close)> file(openFile(path, false));
    if (!file) {
        const int error = errno; // for a folder, Windows blames the permissions
        fail("Cannot read {}: {}.", textOf(path), causeOf(fs::is_directory(path, unknown) ? EISDIR : error));
    }
    return readStream(file.get(), textOf(path));
}

std::uint64_t digestOf(std::string_view bytes, std::uint64_t earlier) {
    for (const char byte : bytes)
        earlier = (earlier ^ static_cast<unsigned char>(byte)) * 0x100000001B3;
    return earlier;
}

std::optional<std::uint64_t> digestOfFile(const fs::path& path) {
    if (std::error_code ignored; !fs::is_regular_file(path, ignored))
        return std::nullopt;
    try {
        return digestOf(readFile(path));
    } catch (const Error&) {
        return std::nullopt;
    }
}

bool isSameFile(const fs::path& a, const fs::path& b) {
    std::error_code missing;
    return fs::equivalent(a, b, missing);
}

AtomicFile::AtomicFile(const fs::path& path) : named_(path), destination_(path) {
    std::error_code ignored;
    const fs::file_status status = fs::status(path, ignored);
    if (fs::is_regular_file(status) && (status.permissions() & fs::perms::owner_write) == fs::perms::none)
        refuse("it is read-only");
    // A pipe or a device cannot be replaced, only written to.
    if (fs::is_regular_file(status) || !fs::exists(status)) {
        destination_ = followLinks(path);
        if (destination_.empty())
            refuse("its links lead round in a circle");
        temporary_ = destination_.parent_path() / fmt::format(".batten-{:08x}.part", std::random_device()());
    }
    const auto lock = lockFor(temporary_);
    file_ = openFile(temporary_.empty() ? destination_ : temporary_, true);
    if (!file_)
        refuse(causeOf(errno));
    if (fs::is_regular_file(status))
        fs::permissions(temporary_, status.permissions(), ignored);
    if (!temporary_.empty())
        unfinished().files.push_back(this);
}

AtomicFile::~AtomicFile() {
    const auto lock = lockFor(temporary_);
    discard();
    if (!temporary_.empty())
        std::erase(unfinished().files, this);
}

void AtomicFile::discard() noexcept {
    if (file_)
        std::fclose(std::exchange(file_, nullptr));
    if (std::error_code ignored; !temporary_.empty())
        fs::remove(temporary_, ignored);
}

void AtomicFile::abandonAll() {
    unfinished().mutex.lock();
    for (AtomicFile* file : unfinished().files)
        file->discard();
}

void AtomicFile::refuse(const std::string& cause) const {
    fail("Cannot write {}: {}.", textOf(named_), cause);
}

void AtomicFile::write(std::string_view bytes) noexcept {
    const auto lock = lockFor(temporary_);
    if (error_ == 0 && !bytes.empty() && std::fwrite(bytes.data(), 1, bytes.size(), file_) != bytes.size())
        error_ = errno != 0 ? errno : EIO;
}

void AtomicFile::commit() {
    assert(file_);
    const auto lock = lockFor(temporary_);
    if (error_ == 0 && (std::fflush(file_) != 0 || (!temporary_.empty() && !reachDisk(file_))))
        error_ = errno;
    if (std::fclose(std::exchange(file_, nullptr)) != 0 && error_ == 0)
        error_ = errno;
    if (error_ != 0)
        refuse(causeOf(error_));
    std::error_code failure;
    if (!temporary_.empty())
        fs::rename(temporary_, destination_, failure);
    if (failure)
        refuse(failure.message());
}

void writeFile(const fs::path& path, std::string_view bytes) {
    AtomicFile file(path);
    file.write(bytes);
    file.commit();
}

} // namespace batten
