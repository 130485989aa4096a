#pragma once

#include "ui/browser.h"
#include "ui/host.h"

#include <nlohmann/json.hpp>

namespace batten {

using Message = nlohmann::json;

/// The way to the page's script. web/src/messages.ts lists what passes each way.
struct Bridge {
    std::function<void(const Message&)> send;
    /// A list of all that has come since the last call.
    std::function<Message()> receive;
    /// Gives the browser a turn, in the middle of a call. Does nothing in a browser that cannot suspend one.
    std::function<void()> pause;
    std::function<double()> seconds;
};

/// The key for what a browser calls it: one character, or a name such as "PageDown".
int keyNamed(std::string_view name);

/// A host on a web page's own events.
class PageHost : public Host, public Page {
public:
    explicit PageHost(Bridge bridge) : bridge_(std::move(bridge)) {}

    glm::ivec2 size() const override { return size_; }
    double scale() const override { return scale_; }
    double seconds() const override { return bridge_.seconds(); }
    bool isTouchScreen() const override { return touchScreen_; }
    Page* page() override { return this; }
    /// A page may not sleep. Its script calls again when the next frame is due.
    void wait(double) override;
    void present() override { bridge_.pause(); }
    std::string clipboard() override { return clipboard_; }
    void setClipboard(const std::string& text) override;
    void setPresenting(bool presenting) override;
    void setTitle(const std::string& title) override;

    void chooseFile() override;
    void askToPaste() override;
    void download(const std::filesystem::path& path) override;
    void copyLink(const Document& document, bool atStep, const Progress& progress) override;
    void savePage(const Document& document, const std::string& name, const Progress& progress) override;

    void send(const Message& message) const { bridge_.send(message); }

    /// Messages that are not input, which must wait until no job is running.
    std::deque<Message> orders;

private:
    /// Returns whether it was input.
    bool takeInput(const Message& message);

    Bridge bridge_;
    glm::ivec2 size_{0};
    double scale_ = 1;
    bool touchScreen_ = false;
    std::string clipboard_;
};

} // namespace batten
