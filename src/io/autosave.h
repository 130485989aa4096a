#pragma once

#include "scene/document.h"

#include <filesystem>
#include <future>

namespace batten {

/// Keeps unsaved work on disk. Each document of each run has a file of its own, so neither opening something
/// else nor starting a second Batten overwrites anything.
class Autosave {
public:
    static constexpr double delaySeconds = 2;
    static constexpr std::size_t filesKept = 20;

    explicit Autosave(std::filesystem::path folder) : folder_(std::move(folder)) {}
    Autosave(const Autosave&) = delete;
    Autosave& operator=(const Autosave&) = delete;
    /// Writes what is still waiting.
    ~Autosave();

    /// The latest first.
    std::vector<std::filesystem::path> files() const;

    void noteEdit(const Document& document, double now);
    /// The user has saved it, so the copy can go.
    void noteSaved(const Document& document);

    /// Starts a write in the background when one is due. Throws if the last one failed.
    void update(double now);
    /// Infinite when there is nothing to do.
    double secondsToUpdate(double now) const;

private:
    void start();

    std::filesystem::path folder_;
    std::optional<Document> waiting_;
    double due_ = 0;
    /// Held here while it is written, so that its storage is only ever released on this thread.
    Document writing_;
    std::future<void> write_;
};

} // namespace batten
