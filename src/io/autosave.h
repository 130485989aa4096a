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

/// One automatic copy.
struct KeptWork {
    std::filesystem::path path;
    std::time_t time;
    /// How it differs from what it was opened as. Looks count as play, and a copy that is only for a reload has
    /// none.
    Difference holds;
    /// The name of the file that it is a changed copy of, if any.
    std::string copyOf;
};

/// Keeps a copy of each document that differs from its file. The copy holds whatever a file would, and is the
/// document's own, so neither opening something else nor starting a second Batten overwrites anything.
class Autosave {
public:
    static constexpr double delaySeconds = 2, retrySeconds = 5;

    explicit Autosave(std::filesystem::path folder) : folder_(std::move(folder)) {}
    Autosave(const Autosave&) = delete;
    Autosave& operator=(const Autosave&) = delete;
    ~Autosave();

    /// The user's own work, then what was played with; of each, the latest first.
    std::vector<KeptWork> list() const;
    /// The copy that has this name, listed or not.
    std::optional<KeptWork> find(const std::filesystem::path& path) const;

    /// Has the document's copy brought up to date soon, if it is not.
    void follow(const Document& document, double now);
    /// The same, even if it seems to be: after a save, or in case another window has discarded it or taken it over.
    void renew(const Document& document, double now);
    /// Removes a copy, which then comes back only with the next change to `open`. Throws if it cannot.
    void discard(const std::filesystem::path& path, const Document& open);
    /// Starts a write in the background when one is due. One that fails is tried again until it succeeds.
    void update(double now);
    /// Tries to write all that is waiting, at once.
    void flush();
    /// Why some edits have no copy; empty if no such write is failing.
    std::string failure() const { return failures_.empty() ? std::string() : failures_.begin()->second; }
    /// After a flush, the work that has no copy.
    const std::vector<Document>& waiting() const { return waiting_; }
    /// Infinite when there is nothing to do.
    double secondsToUpdate(double now) const;

    /// For a page, which has no file to open again: from now on, even a document with no edits has a copy while it
    /// is open. Those that closed tabs have left go after a week.
    void keepForReloads();
    /// Where there is no second thread, this lets the host breathe during a long write.
    Progress whileWriting = ignoreProgress;

private:
    /// Empty if it needs no copy.
    std::filesystem::path folderFor(const Document& document) const;
    void enqueue(const Document& document, double now);
    /// Removes the copy of the last document that was followed, if it was only for a reload.
    void leave();
    void start();
    /// Waits for the write under way. Returns false if it failed.
    bool finish();

    std::filesystem::path folder_;
    bool keepsForReloads_ = false;
    std::shared_ptr<Origin> followed_;
    /// The latest version of each document, in the order of writing.
    std::vector<Document> waiting_;
    std::map<const Origin*, std::string> failures_;
    double due_ = 0;
    /// Held here while it is written, so that its storage is only ever released on this thread.
    Document writing_;
    /// Gives the copy's name and digest.
    std::future<std::pair<std::string, std::optional<std::uint64_t>>> write_;
};

} // namespace batten
