#include "app/crash_watch.h"

#include "curves/support/error.h"
#include "gpu/fallback.h"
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

/// A mark is a write that is never finished, in a folder that is named after the shaders. Like any such write it is
/// removed when Batten is asked to stop, so only a crash leaves it.
class Mark {
public:
    explicit Mark(fs::path folder) : folder_(std::move(folder)) {
        std::error_code ignored;
        fs::create_directories(folder_, ignored);
#ifndef _WIN32
        lock_ = open(folder_.c_str(), O_RDONLY | O_CLOEXEC);
        flock(lock_, LOCK_SH);
#endif
        try {
            write_.emplace(folder_ / "compiling");
        } catch (const Error&) {
            write_.reset(); // a full disk must not stop the drawing
        }
    }
    Mark(const Mark&) = delete;
    Mark& operator=(const Mark&) = delete;
    ~Mark() {
        write_.reset();
        std::error_code ignored;
        fs::remove_all(folder_, ignored); // with the mark of an earlier crash, since these shaders have now worked
#ifndef _WIN32
        close(lock_);
#endif
    }

    /// Whether a folder has a mark, and it is not that of another Batten that is compiling now.
    static bool isLeftIn(const fs::path& folder) {
        std::error_code missing;
#ifdef _WIN32
        const fs::directory_iterator first(folder, missing);
        const int alone = first == end(first) ? -1 : _wsopen(first->path().c_str(), _O_RDONLY, _SH_DENYRW);
        return alone >= 0 && _close(alone) == 0;
#else
        const int lock = open(folder.c_str(), O_RDONLY | O_CLOEXEC);
        const bool isLeft = flock(lock, LOCK_EX | LOCK_NB) == 0 && !fs::is_empty(folder, missing) && !missing;
        close(lock);
        return isLeft;
#endif
    }

private:
    fs::path folder_;
    std::optional<AtomicFile> write_;
    [[maybe_unused]] int lock_ = -1;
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
        if (Mark::isLeftIn(folderOf(family)))
            crashed.insert(family);
    if (crashed.empty())
        return "";
    return fmt::format("{} To try again, delete the folder {}.", drawWithout(renderer, crashed), textOf(folder));
}

} // namespace batten
