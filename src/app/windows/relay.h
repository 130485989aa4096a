#pragma once

#include "io/files.h"

#include <array>
#include <fcntl.h>
#include <io.h>
#include <thread>

namespace batten {

/// Connects a standard stream to a device. Afterwards it has a descriptor, even if the program was given none.
inline bool reopen(std::FILE* stream, const char* device) {
    if (std::freopen(device, stream == stdin ? "rb" : "wb", stream))
        return true;
#if defined(__MINGW32__) && !defined(_UCRT)
    stream->_file = _open(device, _O_RDWR | _O_BINARY); // Wine 8 reopens only a stream that has a descriptor
#endif
    return _fileno(stream) >= 0;
}

/// While a Relay lives, whatever is written to some of C's streams goes to a sink, in order and on another thread.
/// The sink gets whole lines, so it never sees half of a UTF-8 character.
class Relay {
public:
    Relay(std::vector<std::FILE*> streams, TextSink sink) : streams_(std::move(streams)) {
        std::erase_if(streams_, [](std::FILE* stream) { return !reopen(stream, "NUL"); });
        std::array<int, 2> ends{};
        if (streams_.empty() || _pipe(ends.data(), chunkSize, _O_BINARY | _O_NOINHERIT) != 0)
            return;
        for (std::FILE* stream : streams_) {
            _dup2(ends[1], _fileno(stream));
            std::setvbuf(stream, nullptr, _IONBF, 0);
        }
        _close(ends[1]);
        reader_ = std::thread(pass, ends[0], std::move(sink));
    }
    Relay(const Relay&) = delete;
    Relay& operator=(const Relay&) = delete;

    /// Returns once the sink has had everything.
    ~Relay() {
        for (std::FILE* stream : streams_)
            reopen(stream, "NUL");
        if (reader_.joinable())
            reader_.join();
    }

private:
    static constexpr unsigned chunkSize = 1 << 14;

    static void pass(int pipe, const TextSink& sink) {
        std::array<char, chunkSize> chunk;
        std::string held;
        for (int count; (count = _read(pipe, chunk.data(), chunkSize)) > 0;) {
            held.append(chunk.data(), std::size_t(count));
            if (const std::size_t last = held.rfind('\n'); last != std::string::npos) {
                sink(std::string_view(held).substr(0, last + 1));
                held.erase(0, last + 1);
            }
        }
        sink(held);
        _close(pipe);
    }

    std::vector<std::FILE*> streams_;
    std::thread reader_;
};

} // namespace batten
