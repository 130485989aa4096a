#pragma once

#include <filesystem>
#include <string>
#include <vector>

namespace batten {

/// Where things are kept for the user. Nothing is kept in a folder that is empty.
struct UserFolders {
    std::filesystem::path settings, work, home;
    /// For the marks that a crash of the graphics driver leaves.
    std::filesystem::path crashes;

    /// The platform's own.
    static UserFolders usual();
};

/// What belongs to the user and not to a scene.
struct Preferences {
    static constexpr double smallestText = 0.7, largestText = 2, lowestInspector = 130, highestInspector = 520;

    bool dark = false;
    double textSize = 1;
    /// In points.
    double inspectorHeight = 232;
    /// The latest first.
    std::vector<std::string> recent;

    /// The automatic save that was last taken back or turned down.
    std::string offeredWork;
    /// The files of the user's own lessons, for the gallery. The latest first.
    std::vector<std::string> lessons;

    void remember(const std::string& path);
    void rememberLesson(const std::string& path);
    bool operator==(const Preferences&) const = default;
};

/// A damaged file gives the defaults, and is put aside, not overwritten.
Preferences loadPreferences(const std::filesystem::path& folder);
void savePreferences(const Preferences& preferences, const std::filesystem::path& folder);
/// Saves only what differs between the two, over what is there now, which another window may have written.
void saveChanges(const Preferences& before, const Preferences& after, const std::filesystem::path& folder);

} // namespace batten
