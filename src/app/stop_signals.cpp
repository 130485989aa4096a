#include "app/stop_signals.h"

#include "app/win32.h"
#include "io/files.h"

#include <chrono>
#include <csignal>
#include <cstdlib>
#include <mutex>
#include <thread>
#include <utility>

namespace batten {
namespace {

struct Stopping {
    std::mutex mutex;
    std::function<void()> ask;
    /// These are the first signal that was put off, if any, and when it came.
    int number = 0;
    std::chrono::steady_clock::time_point since;
};

Stopping& stopping() {
    static auto* const state = new Stopping; // never destroyed, since a signal may come while the program exits
    return *state;
}

/// Ends as the signal would have, so that a shell's loop stops too.
[[noreturn]] void endBy([[maybe_unused]] int number) {
    AtomicFile::abandonAll();
#ifdef _WIN32
    ExitProcess(STATUS_CONTROL_C_EXIT);
#else
    sigset_t only;
    sigemptyset(&only);
    sigaddset(&only, number);
    pthread_sigmask(SIG_UNBLOCK, &only, nullptr);
    std::raise(number);
    std::_Exit(128 + number); // the first process of a container outlives its own signals
#endif
}

void takeSignal(int number) {
    constexpr std::chrono::seconds patience(3); // logging out sends several signals together
    Stopping& state = stopping();
    const std::scoped_lock lock(state.mutex);
    const auto now = std::chrono::steady_clock::now();
    if (!state.ask || (state.number != 0 && now > state.since + patience))
        endBy(number);
    if (state.number == 0) {
        state.number = number;
        state.since = now;
        state.ask();
    }
}

#ifdef _WIN32
BOOL WINAPI takeConsoleEvent(DWORD /*event*/) {
    takeSignal(SIGINT);
    Sleep(INFINITE); // when the console closes, Windows ends the program as soon as this returns
    return TRUE;
}
#endif

} // namespace

void watchStopSignals() {
#ifdef _WIN32
    SetConsoleCtrlHandler(takeConsoleEvent, TRUE);
#else
    sigset_t watched;
    sigemptyset(&watched);
    for (const int number : {SIGINT, SIGTERM, SIGHUP}) {
        struct sigaction inherited {};
        sigaction(number, nullptr, &inherited);
        if (inherited.sa_handler != SIG_IGN) // as under nohup
            sigaddset(&watched, number);
    }
    pthread_sigmask(SIG_BLOCK, &watched, nullptr);
    std::thread([watched] {
        for (int number = 0; sigwait(&watched, &number) == 0;)
            takeSignal(number);
    }).detach();
#endif
}

DeferredStop::DeferredStop(std::function<void()> askToStop) {
    const std::scoped_lock lock(stopping().mutex);
    stopping().ask = std::move(askToStop);
}

DeferredStop::~DeferredStop() {
    const std::scoped_lock lock(stopping().mutex);
    stopping().ask = nullptr;
    if (stopping().number != 0)
        endBy(stopping().number);
}

} // namespace batten
