// The functions that the page's script calls, and those of web/imports.js.

#include "curves/support/limits.h"
#include "web/browser_program.h"

extern "C" {

void pageSend(const char* json);
/// The caller frees it.
char* pageReceive();
void pagePause();
double pageSeconds();
}

namespace {

using batten::Message;

void send(const Message& message) {
    pageSend(message.dump(-1, ' ', false, Message::error_handler_t::replace).c_str());
}

Message receive() {
    const std::unique_ptr<char, decltype(&std::free)> text(pageReceive(), &std::free);
    return Message::parse(text.get());
}

/// The script cannot read an exception, so it is sent the cause.
template <class Call>
void reportingFailure(Call call) {
    try {
        call();
    } catch (const std::bad_alloc&) {
        send({{"kind", "failure"}, {"text", "There is not enough memory."}});
    } catch (const std::exception& error) {
        send({{"kind", "failure"}, {"text", error.what()}});
    }
}

} // namespace

extern "C" batten::BrowserProgram* battenStart(const char* settings) {
    batten::BrowserProgram* program = nullptr; // it lasts as long as the page
    reportingFailure([&] {
        program = new batten::BrowserProgram({send, receive, pagePause, pageSeconds}, Message::parse(settings));
    });
    return program;
}

extern "C" double battenStep(batten::BrowserProgram* program) {
    double seconds = batten::infinity;
    reportingFailure([&] { seconds = program->step(); });
    return seconds;
}

extern "C" bool battenWantsKey(batten::BrowserProgram* program, const char* name, unsigned modifiers) {
    return program->wantsKey(name, modifiers);
}

extern "C" void battenKeep(batten::BrowserProgram* program) {
    reportingFailure([&] { program->keepEverything(); });
}

extern "C" unsigned battenMostMegabytes() {
    return batten::limits::fileMegabytes;
}
