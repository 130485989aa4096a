#include "io/autosave.h"

#include "io/scene_file.h"

#include <fmt/chrono.h>

#include <random>
#include <utility>

namespace batten {

namespace fs = std::filesystem;

Autosave::~Autosave() {
    try {
        if (waiting_)
            start();
        if (write_.valid())
            write_.get();
    } catch (const std::exception& error) {
        std::fprintf(stderr, "batten: The work could not be kept. %s\n", error.what());
    }
}

std::vector<fs::path> Autosave::files() const {
    std::vector<std::pair<fs::file_time_type, fs::path>> dated;
    std::error_code error;
    for (fs::directory_iterator entry(folder_, error), end; !error && entry != end; entry.increment(error))
        if (std::error_code ignored; entry->path().extension() == ".json")
            dated.emplace_back(entry->last_write_time(ignored), entry->path());
    std::sort(dated.rbegin(), dated.rend());
    std::vector<fs::path> paths(dated.size());
    std::transform(dated.begin(), dated.end(), paths.begin(), [](const auto& file) { return file.second; });
    return paths;
}

void Autosave::noteEdit(const Document& document, double now) {
    if (folder_.empty())
        return;
    if (waiting_ && waiting_->origin != document.origin)
        start();
    if (!waiting_)
        due_ = now + delaySeconds;
    waiting_ = document;
}

void Autosave::noteSaved(const Document& document) {
    if (waiting_ && waiting_->origin == document.origin)
        waiting_.reset();
    if (write_.valid())
        write_.wait();
    std::error_code ignored;
    if (!document.origin->autosave.empty())
        fs::remove(folder_ / document.origin->autosave, ignored);
}

void Autosave::start() {
    if (write_.valid())
        write_.wait();
    writing_ = *std::exchange(waiting_, std::nullopt);
    const std::time_t time = std::time(nullptr);
    std::string& name = writing_.origin->autosave;
    if (name.empty())
        name = fmt::format("{:%Y-%m-%d %H.%M.%S} {:04x}.json", *std::localtime(&time),
                           std::random_device()() & 0xFFFF);
    write_ = std::async(std::launch::async, [this, path = folder_ / name] {
        std::error_code ignored;
        fs::create_directories(folder_, ignored);
        saveDocument(writing_, path);
        const std::vector<fs::path> all = files();
        for (std::size_t i = filesKept; i < all.size(); ++i)
            fs::remove(all[i], ignored);
    });
}

void Autosave::update(double now) {
    if (write_.valid() && write_.wait_for(std::chrono::seconds(0)) == std::future_status::ready) {
        writing_ = {};
        write_.get();
    }
    if (waiting_ && now >= due_ && !write_.valid())
        start();
}

double Autosave::secondsToUpdate(double now) const {
    constexpr double pollSeconds = 0.2;
    return write_.valid() ? pollSeconds : waiting_ ? std::max(due_ - now, 0.0) : infinity;
}

} // namespace batten
