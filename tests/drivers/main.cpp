// Has the driver compile and run every program that Batten can ask for, and names each first, so that the last line
// before a crash is its cause. scripts/check-drivers runs this on the compilers of real graphics cards. An
// argument is a regular expression that chooses programs by that name.

#include "app/headless.h"
#include "gpu/multisampler.h"

#include <fmt/ranges.h>

#include <cstdio>
#include <ctime>
#include <regex>

using namespace batten;

namespace {

void addStrokePrograms(std::vector<ProgramSource>& programs, Path path) {
    using Use = StrokeVariant::Use;
    for (const Form* form : allForms()) {
        const std::vector<int> rooms = form->triangular
                                           ? std::vector(StrokeVariant::rooms.begin(), StrokeVariant::rooms.end())
                                           : std::vector{0};
        for (const int room : rooms)
            for (const Use use : {Use::Stroke, Use::Raw, Use::Vertices, Use::ReadBack})
                if (room <= mostOwnPoints || use == Use::ReadBack) // longer schemes are never drawn
                    programs.push_back(StrokeVariant{form, path, room, use}.source());
    }
}

void addSurfacePrograms(std::vector<ProgramSource>& programs, Path path) {
    using Paint = SurfaceFill::Paint;
    for (const int room : PatchShaders::rooms) {
        programs.push_back(Surfaces::readBackProgram(room - 1, path));
        programs.push_back(Surfaces::shadingProgram({}, room - 1, path, true));
        for (const Paint paint :
             {Paint::Plain, Paint::Stripes, Paint::Curvature, Paint::Influence, Paint::Gaussian})
            for (const int lines : {0, 6})
                programs.push_back(
                    Surfaces::shadingProgram({.paint = paint, .lines = lines}, room - 1, path, false));
    }
}

std::vector<ProgramSource> everyProgram() {
    std::vector<ProgramSource> programs{Painter::program(), Multisampler::program()};
    for (const Path path : {Path::Vertex, Path::Tessellation}) {
        if (path == Path::Vertex || hasTessellation()) {
            addStrokePrograms(programs, path);
            addSurfacePrograms(programs, path);
        }
    }
    return programs;
}

/// Without the colours, which every surface has alike.
std::string nameOf(ProgramSource source) {
    std::erase_if(source.defines, [](const std::string& define) { return define.find('(') != std::string::npos; });
    return fmt::format("{}: {}", fmt::join(source.files, " "), fmt::join(source.defines, ", "));
}

void tryPrograms(const std::regex& wanted) {
    const HeadlessContext context;
    const GlObject layout(GlObject::Kind::VertexArray);
    glBindVertexArray(layout);
    std::vector<ProgramSource> programs = everyProgram();
    std::erase_if(programs,
                  [&](const ProgramSource& source) { return !std::regex_search(nameOf(source), wanted); });
    std::pair<double, std::string> slowest;
    for (const ProgramSource& source : programs) {
        fmt::print("{} ... ", nameOf(source));
        std::fflush(stdout);
        const std::clock_t start = std::clock();
        Programs().run(source, [&](const Program&) {
            glDrawArrays(source.family.path == Path::Vertex ? GL_TRIANGLES : GL_PATCHES, 0, 3);
        });
        if (const GLenum error = glGetError(); error != GL_NO_ERROR)
            throw std::runtime_error(fmt::format("OpenGL gave the error {:#x}.", error));
        const double seconds = double(std::clock() - start) / CLOCKS_PER_SEC;
        fmt::print("{:.2f} s\n", seconds);
        slowest = std::max(slowest, {seconds, nameOf(source)});
    }
    fmt::print("{} compiled all {} programs. The slowest took {:.2f} s: {}\n", driverString(GL_RENDERER),
               programs.size(), slowest.first, slowest.second);
}

} // namespace

int main(int count, char** arguments) {
    try {
        tryPrograms(std::regex(count > 1 ? arguments[1] : ""));
        return 0;
    } catch (const std::exception& error) {
        std::fprintf(stderr, "%s\n", error.what());
        return 1;
    }
}
