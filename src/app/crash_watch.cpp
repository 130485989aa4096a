#include "app/crash_watch.h"

#include "curves/support/error.h"
#include "gpu/checks/fallback.h"
#include "io/files.h"

#include <fcntl.h>
#ifdef _WIN32
#include <io.h>
#include <share.h>
#else
#include <sys/file.h>
#include <unistd.h>
#endif

namespace batten {
namespace {

namespace fs = std::filesystem;

#ifdef _WIN32

/// Windows needs no lock, since a file that is open cannot be opened alone.
struct FolderLock {
    explicit FolderLock(const fs::path& /*folder*/) {}
};

bool hasAbandonedFile(const fs::path& folder) {
    std::error_code missing;
    const fs::directory_iterator first(folder, missing);
    const int alone = first == end(first) ? -1 : _wsopen(first->path().c_str(), _O_RDONLY, _SH_DENYRW);
    return alone >= 0 && _close(alone) == 0;
}

#else

/// The system lets go of this lock when the program ends, however that comes about.
class FolderLock {
public:
    explicit FolderLock(const fs::path& folder, int kind = LOCK_SH)
        : file_(open(folder.c_str(), O_RDONLY | O_CLOEXEC)), isHeld_(file_ >= 0 && flock(file_, kind) == 0) {}
    FolderLock(const FolderLock&) = delete;
    FolderLock& operator=(const FolderLock&) = delete;
    ~FolderLock() {
        if (file_ >= 0)
            close(file_);
    }

    bool isHeld() const { return isHeld_; }

private:
    int file_;
    bool isHeld_;
};

bool hasAbandonedFile(const fs::path& folder) {
    const FolderLock alone(folder, LOCK_EX | LOCK_NB);
    std::error_code missing;
    return alone.isHeld() && !fs::is_empty(folder, missing) && !missing;
}

#endif

/// A mark is a write that is never finished, in a folder that is named after the shaders. Like any such write it is
/// removed when Batten is asked to stop, so only a crash leaves it. The lock tells another Batten that this one
/// lives.
class Mark {
public:
    explicit Mark(fs::path folder) : folder_(std::move(folder)) {
        std::error_code ignored;
        fs::create_directories(folder_, ignored);
        lock_.emplace(folder_);
        try {
            write_.emplace(folder_ / "compiling");
        } catch (const Error&) {
            lock_.reset(); // a full disk must not stop the drawing
        }
    }
    Mark(const Mark&) = delete;
    Mark& operator=(const Mark&) = delete;
    ~Mark() {
        write_.reset();
        std::error_code ignored;
        fs::remove_all(folder_, ignored); // with the mark of an earlier crash, since these shaders have now worked
    }

private:
    fs::path folder_;
    std::optional<FolderLock> lock_;
    std::optional<AtomicFile> write_;
};

} // namespace

std::string watchForCrashes(Renderer& renderer, const fs::path& folder) {
    if (folder.empty())
        return "";
    const std::size_t stamp = std::hash<std::string>()(
        fmt::format("{} {} {}", driverString(GL_RENDERER), driverString(GL_VERSION), hashOfShaders()));
    const auto folderOf = [folder, stamp](const ProgramFamily& family) {
        return folder / fmt::format("{:x}-{}-{}", stamp, entryFor(pathNames, family.path).name, family.subject);
    };
    renderer.programs().watch = [folderOf](const ProgramFamily& family, const std::function<void()>& firstUse) {
        const Mark mark(folderOf(family));
        firstUse();
    };

    std::set<ProgramFamily> crashed;
    for (const ProgramFamily& family : allProgramFamilies())
        if (hasAbandonedFile(folderOf(family)))
            crashed.insert(family);
    if (crashed.empty())
        return "";
    return fmt::format("{} To try again, delete the folder {}.", drawWithout(renderer, crashed), textOf(folder));
}

} // namespace batten
