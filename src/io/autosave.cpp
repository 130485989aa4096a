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

constexpr std::string_view playedFolder = "lessons", reloadFolder = "open";
/// A file's name is its date, its time and four random digits, then a space and the name of the file it copies.
constexpr std::string_view stampPattern = "2000-01-01 00.00.00 0000";

/// One that is free in each of the folders, since a copy keeps its name when it moves between them.
fs::path newName(const Origin& origin, const fs::path& folder) {
    constexpr std::size_t longestCopied = 150; // file systems stop at 255 bytes
    const std::time_t time = std::time(nullptr);
    const std::string copied = textOf(pathFromText(origin.path).stem());
    fs::path name = pathFromText(fmt::format("{:%Y-%m-%d %H.%M.%S} {:04x}{}.json", *std::localtime(&time),
                                             std::random_device()() & 0xFFFF,
                                             copied.empty() || copied.size() > longestCopied ? "" : " " + copied));
    for (const fs::path& place : {folder, folder / playedFolder, folder / reloadFolder})
        if (std::error_code ignored; fs::exists(place / name, ignored))
            return newName(origin, folder);
    return name;
}

/// Appends the copies in a folder to `list`, the latest first.
std::vector<KeptWork> workIn(const fs::path& folder, Difference holds, std::vector<KeptWork> list = {}) {
    std::vector<std::pair<fs::file_time_type, fs::path>> dated;
    std::error_code error;
    for (fs::directory_iterator entry(folder, error), end; !error && entry != end; entry.increment(error))
        if (std::error_code gone; entry->path().extension() == ".json")
            if (const fs::file_time_type time = entry->last_write_time(gone); !gone)
                dated.emplace_back(time, entry->path());
    std::sort(dated.rbegin(), dated.rend());
    for (const auto& [time, path] : dated) {
        // Not every library can convert between the two clocks, but the age is the same on both.
        const auto age = std::chrono::duration_cast<std::chrono::seconds>(fs::file_time_type::clock::now() - time);
        const std::string name = textOf(path.stem());
        list.push_back({path, std::time(nullptr) - std::time_t(age.count()), holds,
                        name.substr(std::min(stampPattern.size() + 1, name.size()))});
    }
    return list;
}

/// Whether the copy is there, and holds what was last read or written here. Any other content is another's work.
bool isIntact(const std::string& path, std::optional<std::uint64_t> digest) {
    return digest && digestOfFile(pathFromText(path)) == digest;
}

auto versionOf(std::vector<Document>& documents, const std::shared_ptr<Origin>& origin) {
    return std::find_if(documents.begin(), documents.end(),
                        [&](const Document& other) { return other.origin == origin; });
}

} // namespace

// NOLINTNEXTLINE(bugprone-exception-escape): it finds only the conversion of a path that was made from text
Autosave::~Autosave() {
    flush();
}

std::vector<KeptWork> Autosave::list() const {
    if (folder_.empty())
        return {};
    return workIn(folder_ / playedFolder, Difference::Play, workIn(folder_, Difference::Work));
}

std::optional<KeptWork> Autosave::find(const fs::path& path) const {
    for (const KeptWork& work : workIn(folder_ / reloadFolder, Difference::None, list()))
        if (work.path.filename() == path.filename())
            return work;
    return std::nullopt;
}

void Autosave::keepForReloads() {
    constexpr std::time_t week = 7L * 24 * 3600;
    keepsForReloads_ = !folder_.empty();
    for (const KeptWork& work : workIn(folder_ / reloadFolder, Difference::None))
        if (std::error_code ignored; keepsForReloads_ && work.time < std::time(nullptr) - week)
            fs::remove(work.path, ignored);
}

fs::path Autosave::folderFor(const Document& document) const {
    const Difference unsaved = std::max(document.unsaved(), document.origin->copy.listedAtLeastAs);
    if (unsaved == Difference::Work)
        return folder_;
    // Nobody looks for a view of the first scene, or of a built-in lesson, among their work.
    if (unsaved == Difference::Play || (unsaved == Difference::Looks && !document.origin->path.empty()))
        return folder_ / playedFolder;
    return keepsForReloads_ ? folder_ / reloadFolder : fs::path();
}

void Autosave::follow(const Document& document, double now) {
    if (followed_ != document.origin) {
        leave();
        followed_ = document.origin;
    }
    if (const std::optional<Contents>& copied = document.origin->copy.contents;
        !copied || differenceOf(*copied, document) != Difference::None)
        enqueue(document, now);
}

void Autosave::renew(const Document& document, double now) {
    finish();
    follow(document, now);
    const Origin::Copy& copy = document.origin->copy;
    if (!copy.path.empty() &&
        (pathFromText(copy.path).parent_path() != folderFor(document) || !isIntact(copy.path, copy.digest)))
        enqueue(document, now);
}

void Autosave::enqueue(const Document& document, double now) {
    document.origin->copy.contents = document;
    if (const auto earlier = versionOf(waiting_, document.origin); earlier != waiting_.end()) {
        *earlier = document;
    } else if (!folder_.empty() && !(folderFor(document).empty() && document.origin->copy.path.empty() &&
                                     writing_.origin != document.origin)) {
        due_ = waiting_.empty() ? now + delaySeconds : now;
        waiting_.push_back(document);
    }
}

void Autosave::leave() {
    if (!followed_ || !keepsForReloads_)
        return;
    finish();
    Origin::Copy& copy = followed_->copy;
    const auto last = versionOf(waiting_, followed_);
    if ((last != waiting_.end() ? folderFor(*last) : pathFromText(copy.path).parent_path()) !=
        folder_ / reloadFolder)
        return;
    if (last != waiting_.end())
        waiting_.erase(last);
    if (std::error_code ignored; isIntact(copy.path, copy.digest))
        fs::remove(pathFromText(copy.path), ignored);
    failures_.erase(followed_.get());
    copy = {};
}

void Autosave::discard(const fs::path& path, const Document& open) {
    if (std::error_code error; fs::remove(path, error), error)
        fail("Cannot discard {}: {}.", textOf(path), error.message());
    if (Origin::Copy& copy = open.origin->copy; copy.path == textOf(path))
        copy = {.contents = open};
}

void Autosave::start() {
    writing_ = std::move(waiting_.front());
    waiting_.erase(waiting_.begin());
    const Origin& origin = *writing_.origin;
    write_ = std::async(writer, [this, folder = folderFor(writing_), name = newName(origin, folder_),
                                 last = origin.copy.path, lastDigest = origin.copy.digest] {
        const fs::path own = isIntact(last, lastDigest) ? pathFromText(last) : fs::path();
        const fs::path path = folder.empty() ? folder : folder / (own.empty() ? name : own.filename());
        std::optional<std::uint64_t> digest;
        if (std::error_code failure; !path.empty()) {
            if (fs::create_directories(folder, failure); failure)
                fail("Cannot make the folder {}: {}.", textOf(folder), failure.message());
            digest = saveDocument(writing_, path, whileWriting);
        }
        if (std::error_code ignored; !own.empty() && own != path)
            fs::remove(own, ignored);
        return std::pair(textOf(path), digest);
    });
}

bool Autosave::finish() {
    if (!write_.valid())
        return true;
    bool written = true;
    failures_.erase(writing_.origin.get());
    try {
        Origin::Copy& copy = writing_.origin->copy;
        std::tie(copy.path, copy.digest) = std::exchange(write_, {}).get();
    } catch (const std::exception& error) {
        written = false;
        // A view that cannot be kept is worth neither a warning nor another try.
        if (writing_.unsaved() >= Difference::Play) {
            failures_[writing_.origin.get()] = error.what();
            if (versionOf(waiting_, writing_.origin) == waiting_.end())
                waiting_.push_back(writing_);
        }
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
