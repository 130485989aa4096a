#include "io/pictures/images.h"

#include "curves/support/error.h"

#ifdef BATTEN_STB_PNG
#include <stb_image_write.h>
#else
#include <png.h>
#endif

namespace batten {

#ifdef BATTEN_STB_PNG

void writePng(AtomicFile& file, glm::ivec2 size, const RowRenderer& rows, const Progress& progress) {
    std::vector<glm::u8vec3> image;
    image.reserve(std::size_t(size.x) * std::size_t(size.y));
    forEachImageRow(rows, size, progress, [&](std::span<const Color> row) {
        for (const Color& color : row)
            image.emplace_back(color.r, color.g, color.b);
    });
    const auto write = [](void* destination, void* bytes, int count) {
        static_cast<AtomicFile*>(destination)->write({static_cast<const char*>(bytes), std::size_t(count)});
    };
    stbi_write_force_png_filter = 0; // flat colour compresses best as it is
    if (stbi_write_png_to_func(write, &file, size.x, size.y, 3, image.data(), 0) == 0)
        fail("There is not enough memory to write a PNG file of {} × {} pixels.", size.x, size.y);
}

#else

namespace {

struct PngWriter {
    png_structp png = png_create_write_struct(PNG_LIBPNG_VER_STRING, nullptr, nullptr, nullptr);
    png_infop info = png_create_info_struct(png);

    ~PngWriter() { png_destroy_write_struct(&png, &info); }

    /// libpng reports failure by longjmp, so `calls` must hold nothing with a destructor.
    template <class Calls>
    void guarded(Calls calls) const {
        if (!info)
            fail("There is not enough memory to write a PNG file.");
        if (setjmp(png_jmpbuf(png)) != 0)
            fail("The PNG encoder failed.");
        calls();
    }
};

void writeBytes(png_structp png, png_bytep bytes, std::size_t count) {
    static_cast<AtomicFile*>(png_get_io_ptr(png))->write({reinterpret_cast<const char*>(bytes), count});
}

} // namespace

void writePng(AtomicFile& file, glm::ivec2 size, const RowRenderer& rows, const Progress& progress) {
    const PngWriter writer;
    writer.guarded([&] {
        png_set_write_fn(writer.png, &file, writeBytes, [](png_structp) {});
        png_set_IHDR(writer.png, writer.info, png_uint_32(size.x), png_uint_32(size.y), 8, PNG_COLOR_TYPE_RGB,
                     PNG_INTERLACE_NONE, PNG_COMPRESSION_TYPE_DEFAULT, PNG_FILTER_TYPE_DEFAULT);
        png_set_filter(writer.png, 0, PNG_FILTER_NONE); // flat colour compresses best as it is
        png_write_info(writer.png, writer.info);
        png_set_filler(writer.png, 0, PNG_FILLER_AFTER);
    });
    forEachImageRow(rows, size, progress, [&](std::span<const Color> row) {
        writer.guarded([&] { png_write_row(writer.png, &row[0].r); });
    });
    writer.guarded([&] { png_write_end(writer.png, nullptr); });
}

#endif

} // namespace batten
