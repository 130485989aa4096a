#include "io/pictures/images.h"

#include "curves/support/error.h"

#include <gif_lib.h>

#include <utility>

namespace batten {
namespace {

constexpr int unchanged = 255; // the transparent index

/// A figure is a few flat colours and their blends, so its commonest colours make a good palette, with no dither.
class Palette {
public:
    void count(std::span<const Color> row) {
        for (const Color color : row) {
            Bin& bin = bins_[binOf(color)];
            ++bin.count;
            bin.sum += glm::dvec3(color.r, color.g, color.b);
        }
    }

    void choose() {
        std::vector<Bin> commonest(unchanged);
        std::partial_sort_copy(bins_.begin(), bins_.end(), commonest.begin(), commonest.end(),
                               [](const Bin& a, const Bin& b) { return a.count > b.count; });
        for (std::size_t i = 0; i < commonest.size(); ++i) {
            const glm::dvec3 mean = glm::round(commonest[i].sum / std::max(commonest[i].count, 1.0));
            colors[i] = {GifByteType(mean.r), GifByteType(mean.g), GifByteType(mean.b)};
        }
    }

    GifByteType nearest(Color color) {
        int& index = bins_[binOf(color)].index;
        const auto distance = [&](const GifColorType& c) {
            return glm::length(glm::vec3(c.Red - color.r, c.Green - color.g, c.Blue - color.b));
        };
        if (index < 0)
            index = int(std::min_element(colors.begin(), colors.end() - 1,
                                         [&](const auto& a, const auto& b) { return distance(a) < distance(b); }) -
                        colors.begin());
        return GifByteType(index);
    }

    std::array<GifColorType, 256> colors{};

private:
    struct Bin {
        double count = 0;
        glm::dvec3 sum{0};
        int index = -1;
    };
    static std::size_t binOf(Color color) {
        return std::size_t(color.r >> 2) << 12 | std::size_t(color.g >> 2) << 6 | std::size_t(color.b >> 2);
    }

    std::vector<Bin> bins_{std::size_t(1) << 18};
};

int writeBytes(GifFileType* gif, const GifByteType* bytes, int count) {
    static_cast<AtomicFile*>(gif->UserData)->write({reinterpret_cast<const char*>(bytes), std::size_t(count)});
    return count;
}

void check(int result) {
    if (result == GIF_ERROR)
        fail("The GIF encoder failed.");
}

} // namespace

void writeGif(AtomicFile& file, glm::ivec2 size, int frameCount, int hundredths,
              const std::function<RowRenderer(int)>& frame, const Progress& progress) {
    Palette palette;
    for (const int k : {0, frameCount / 3, 2 * frameCount / 3})
        forEachImageRow(frame(k), size, ignoreProgress, [&](std::span<const Color> row) { palette.count(row); });
    palette.choose();

    const auto close = [](GifFileType* gif) { EGifCloseFile(gif, nullptr); };
    const std::unique_ptr<GifFileType, decltype(close)> gif(EGifOpen(&file, writeBytes, nullptr));
    check(gif ? GIF_OK : GIF_ERROR);
    const ColorMapObject map{256, 8, false, palette.colors.data()};
    EGifSetGifVersion(gif.get(), true);
    check(EGifPutScreenDesc(gif.get(), size.x, size.y, 8, 0, &map));
    constexpr std::array<GifByteType, 3> forEver{1, 0, 0};
    check(EGifPutExtensionLeader(gif.get(), APPLICATION_EXT_FUNC_CODE));
    check(EGifPutExtensionBlock(gif.get(), 11, "NETSCAPE2.0"));
    check(EGifPutExtensionBlock(gif.get(), 3, forEver.data()));
    check(EGifPutExtensionTrailer(gif.get()));

    std::vector<GifByteType> shown(std::size_t(size.x) * std::size_t(size.y), unchanged), line(std::size_t(size.x));
    for (int k = 0; k < frameCount; ++k) {
        const GraphicsControlBlock control{DISPOSE_DO_NOT, false, hundredths, unchanged};
        std::array<GifByteType, 4> packed{};
        EGifGCBToExtension(&control, packed.data());
        check(EGifPutExtension(gif.get(), GRAPHICS_EXT_FUNC_CODE, 4, packed.data()));
        check(EGifPutImageDesc(gif.get(), 0, 0, size.x, size.y, false, nullptr));
        auto before = shown.begin();
        forEachImageRow(frame(k), size, ignoreProgress, [&](std::span<const Color> row) {
            progress((k + double(before - shown.begin()) / double(shown.size())) / frameCount);
            for (std::size_t x = 0; x < row.size(); ++x, ++before) {
                const GifByteType index = palette.nearest(row[x]);
                line[x] = std::exchange(*before, index) == index ? unchanged : index;
            }
            check(EGifPutLine(gif.get(), line.data(), size.x));
        });
    }
}

} // namespace batten
