#pragma once

#include "io/files.h"
#include "scene/document.h"

#include <ctime>
#include <filesystem>
#include <future>
#include <map>
#include <string>
#include <vector>

namespace batten {

/// One automatic save.
struct KeptWork {
    std::filesystem::path path;
    std::time_t time;
    /// Whether it is a built-in lesson that was played with, and not the user's own.
    bool played;
    /// The name of the file that it is a changed copy of, if any.
    std::string copyOf;
};

/// Keeps unsaved work on disk. Each document of each run has a file of its own, so neither opening something
/// else nor starting a second Batten overwrites anything. A file goes only when its work is saved or discarded.
class Autosave {
public:
    static constexpr double delaySeconds = 2, retrySeconds = 5;

    explicit Autosave(std::filesystem::path folder) : folder_(std::move(folder)) {}
    Autosave(const Autosave&) = delete;
    Autosave& operator=(const Autosave&) = delete;
    ~Autosave();

    /// The user's own work, then the built-in lessons; of each, the latest first.
    std::vector<KeptWork> list() const;

    void noteEdit(const Document& document, double now);
    /// The user has saved it, so its copies can go.
    void noteSaved(const Document& document);
    /// Makes its copy anew if that has gone, as when another window has discarded it.
    void renew(const Document& document, double now);
    /// Starts a write in the background when one is due. One that fails is tried again until it succeeds.
    void update(double now);
    /// Tries to write all that is waiting, at once.
    void flush();
    /// Why some work has no copy; empty if no write is failing.
    std::string failure() const { return failures_.empty() ? std::string() : failures_.begin()->second; }
    /// After a flush, the work that has no copy.
    const std::vector<Document>& waiting() const { return waiting_; }
    /// Infinite when there is nothing to do.
    double secondsToUpdate(double now) const;

    /// Where there is no second thread, this lets the host breathe during a long write.
    Progress whileWriting = ignoreProgress;

private:
    Document* waitingVersionOf(const Document& document);
    void start();
    /// Waits for the write under way. Returns false if it failed.
    bool finish();

    std::filesystem::path folder_;
    /// The latest version of each document, in the order of writing.
    std::vector<Document> waiting_;
    std::map<const Origin*, std::string> failures_;
    double due_ = 0;
    /// Held here while it is written, so that its storage is only ever released on this thread.
    Document writing_;
    std::future<void> write_;
};

} // namespace batten
