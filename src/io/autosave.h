#pragma once

#include "io/files.h"
#include "scene/lesson/document.h"

#include <ctime>
#include <filesystem>
#include <future>
#include <map>
#include <string>
#include <vector>

namespace batten {

/// This describes one automatic copy.
struct KeptWork {
    std::filesystem::path path;
    std::time_t time;
    /// This says how the copy differs from what it was opened as. Looks count as play, and a copy that is only for
    /// a reload has none.
    Difference holds;
    /// This names the file that it is a changed copy of, if any.
    std::string copyOf;
};

/// An Autosave keeps a copy of each document that differs from its file. The copy holds whatever a file would, and
/// is the document's own, so neither opening something else nor starting a second Batten overwrites anything.
class Autosave {
public:
    static constexpr double delaySeconds = 2, retrySeconds = 5;

    explicit Autosave(std::filesystem::path folder) : folder_(std::move(folder)) {}
    Autosave(const Autosave&) = delete;
    Autosave& operator=(const Autosave&) = delete;
    ~Autosave();

    /// This lists the user's own work, and then what was played with. In each part the latest comes first.
    std::vector<KeptWork> list() const;
    /// This finds the copy that has this name, whether or not it is listed.
    std::optional<KeptWork> find(const std::filesystem::path& path) const;

    /// This has the document's copy brought up to date soon, if it is not.
    void follow(const Document& document, double now);
    /// This does the same even if it seems to be: after a save, or in case another window has discarded it or taken
    /// it over.
    void renew(const Document& document, double now);
    /// This removes a copy, which then comes back only with the next change to `open`. It throws if it cannot.
    void discard(const std::filesystem::path& path, const Document& open);
    /// This starts a write in the background when one is due. One that fails is tried again until it succeeds.
    void update(double now);
    /// This tries to write all that is waiting, at once.
    void flush();
    /// This says why some edits have no copy. It is empty if no such write is failing.
    std::string failure() const { return failures_.empty() ? std::string() : failures_.begin()->second; }
    /// After a flush, this is the work that has no copy.
    const std::vector<Document>& waiting() const { return waiting_; }
    /// This is the time until `update` is next needed, which is infinite when there is nothing to do.
    double secondsToUpdate(double now) const;

    /// After this call, even a document with no edits has a copy while it is open. A page needs that, since it has
    /// no file to open again. The copies that closed tabs have left go after a week.
    void keepForReloads();
    /// Where there is no second thread, this lets the host breathe during a long write.
    Progress whileWriting = ignoreProgress;

private:
    /// This returns the folder for a document's copy, or an empty path if it needs none.
    std::filesystem::path folderFor(const Document& document) const;
    void enqueue(const Document& document, double now);
    /// This removes the copy of the last document that was followed, if it was only for a reload.
    void leave();
    void start();
    /// This waits for the write under way. It returns false if it failed.
    bool finish();

    std::filesystem::path folder_;
    bool keepsForReloads_ = false;
    std::shared_ptr<Origin> followed_;
    /// These are the latest versions of each document, in the order of writing.
    std::vector<Document> waiting_;
    std::map<const Origin*, std::string> failures_;
    double due_ = 0;
    /// A document is held here while it is written, so that its storage is only ever released on this thread.
    Document writing_;
    /// This gives the copy's name and digest.
    std::future<std::pair<std::string, std::optional<std::uint64_t>>> write_;
};

} // namespace batten
