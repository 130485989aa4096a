#include "io/autosave.h"

#include "curves/support/error.h"
#include "io/scene_file.h"

#include <fmt/chrono.h>

#include <algorithm>
#include <chrono>
#include <random>
#include <utility>

namespace batten {
namespace {

namespace fs = std::filesystem;

#ifdef __EMSCRIPTEN__
constexpr auto writer = std::launch::deferred; // a page has one thread
#else
constexpr auto writer = std::launch::async | std::launch::deferred; // the second if no thread can be had
#endif

constexpr std::string_view playedFolder = "lessons";
/// A file's name is its date, its time and four random digits, then a space and the name of the file it copies.
constexpr std::string_view stampPattern = "2000-01-01 00.00.00 0000";

std::string newName(const Origin& origin) {
    constexpr std::size_t longestCopied = 150; // file systems stop at 255 bytes
    const std::time_t time = std::time(nullptr);
    const std::string copied = textOf(pathFromText(origin.path).stem());
    return fmt::format("{:%Y-%m-%d %H.%M.%S} {:04x}{}.json", *std::localtime(&time),
                       std::random_device()() & 0xFFFF,
                       copied.empty() || copied.size() > longestCopied ? "" : " " + copied);
}

std::vector<KeptWork> workIn(const fs::path& folder, bool played) {
    std::vector<std::pair<fs::file_time_type, fs::path>> dated;
    std::error_code error;
    for (fs::directory_iterator entry(folder, error), end; !error && entry != end; entry.increment(error))
        if (std::error_code gone; entry->path().extension() == ".json")
            if (const fs::file_time_type time = entry->last_write_time(gone); !gone)
                dated.emplace_back(time, entry->path());
    std::sort(dated.rbegin(), dated.rend());
    std::vector<KeptWork> list;
    for (const auto& [time, path] : dated) {
        // Not every library can convert between the two clocks, but the age is the same on both.
        const auto age = std::chrono::duration_cast<std::chrono::seconds>(fs::file_time_type::clock::now() - time);
        const std::string name = textOf(path.stem());
        list.push_back({path, std::time(nullptr) - std::time_t(age.count()), played,
                        name.substr(std::min(stampPattern.size() + 1, name.size()))});
    }
    return list;
}

} // namespace

Autosave::~Autosave() {
    flush();
}

std::vector<KeptWork> Autosave::list() const {
    if (folder_.empty())
        return {};
    std::vector<KeptWork> all = workIn(folder_, false);
    for (KeptWork& work : workIn(folder_ / playedFolder, true))
        all.push_back(std::move(work));
    return all;
}

void Autosave::noteEdit(const Document& document, double now) {
    // Going back to how it was opened, by a slip or not, leaves the last copy as it is.
    if (folder_.empty() || !document.isModified())
        return;
    if (Document* earlier = waitingVersionOf(document)) {
        *earlier = document;
        return;
    }
    due_ = waiting_.empty() ? now + delaySeconds : now;
    waiting_.push_back(document);
}

void Autosave::noteSaved(const Document& document) {
    finish();
    Origin& origin = *document.origin;
    std::erase_if(waiting_, [&](const Document& other) { return other.origin == document.origin; });
    failures_.erase(&origin);
    // The window that made the restored copy may have put later work in it.
    if (digestOfFile(pathFromText(origin.restoredFrom)) != origin.restoredDigest)
        origin.restoredFrom.clear();
    std::error_code ignored;
    for (std::string* copy : {&origin.autosave, &origin.restoredFrom})
        if (!copy->empty())
            fs::remove(pathFromText(std::exchange(*copy, {})), ignored);
}

void Autosave::renew(const Document& document, double now) {
    const Origin& origin = *document.origin;
    const std::string& copy = origin.autosave.empty() ? origin.restoredFrom : origin.autosave;
    if (std::error_code ignored; !copy.empty() && !fs::exists(pathFromText(copy), ignored))
        noteEdit(document, now);
}

Document* Autosave::waitingVersionOf(const Document& document) {
    const auto found = std::find_if(waiting_.begin(), waiting_.end(),
                                    [&](const Document& other) { return other.origin == document.origin; });
    return found == waiting_.end() ? nullptr : &*found;
}

void Autosave::start() {
    writing_ = std::move(waiting_.front());
    waiting_.erase(waiting_.begin());
    Origin& origin = *writing_.origin;
    // A built-in lesson that the user makes their own changes folders.
    const fs::path last = pathFromText(origin.autosave), folder = origin.builtIn ? folder_ / playedFolder : folder_;
    const fs::path path = folder / (last.empty() ? pathFromText(newName(origin)) : last.filename());
    origin.autosave = textOf(path);
    write_ = std::async(writer, [this, path, last] {
        std::error_code failure;
        if (fs::create_directories(path.parent_path(), failure); failure)
            fail("Cannot make the folder {}: {}.", textOf(path.parent_path()), failure.message());
        saveDocument(writing_, path, whileWriting);
        if (std::error_code ignored; !last.empty() && last != path)
            fs::remove(last, ignored);
    });
}

bool Autosave::finish() {
    if (!write_.valid())
        return true;
    bool written = true;
    try {
        std::exchange(write_, {}).get();
        failures_.erase(writing_.origin.get());
    } catch (const std::exception& error) {
        written = false;
        failures_[writing_.origin.get()] = error.what();
        if (!waitingVersionOf(writing_))
            waiting_.push_back(writing_);
    }
    writing_ = {};
    return written;
}

void Autosave::flush() {
    finish();
    for (std::size_t left = waiting_.size(); left > 0; --left) {
        start();
        finish();
    }
}

void Autosave::update(double now) {
    if (write_.valid() && write_.wait_for(std::chrono::seconds(0)) == std::future_status::timeout)
        return;
    if (!finish())
        due_ = now + retrySeconds;
    if (!waiting_.empty() && now >= due_)
        start();
}

double Autosave::secondsToUpdate(double now) const {
    constexpr double pollSeconds = 0.2;
    return write_.valid() ? pollSeconds : waiting_.empty() ? infinity : std::max(due_ - now, 0.0);
}

} // namespace batten
