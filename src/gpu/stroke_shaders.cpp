#include "gpu/stroke_shaders.h"

#include "curves/support/error.h"
#include "curves/support/limits.h"

namespace batten {
namespace {

GlObject textureOf(std::vector<glm::vec4>& texels, std::span<const Stretch> stretches) {
    for (const Stretch& stretch : stretches)
        texels.emplace_back(stretch.first, stretch.count, stretch.u0, stretch.u1);
    return makeDataTexture(texels);
}

bool needsLongArrays(const Upload& upload) {
    return upload.form->triangular && upload.mostPoints > mostOwnPoints;
}

ProgramSource strokeProgram(const Upload& upload, const StrokeShaders::Pass& pass, bool readBack) {
    ProgramSource source;
    if (pass.path == Path::Vertex)
        source.files = {"stroke.vert"};
    else
        source.files = {"patch.vert", "stroke.tesc", "stroke.tese"};
    source.defines.push_back(fmt::format("FORM_{}", upload.form->name));
    if (upload.form->triangular)
        source.defines.push_back(
            fmt::format("MOST_POINTS {}", needsLongArrays(upload) ? int(limits::polynomialPoints) : mostOwnPoints));
    if (pass.raw)
        source.defines.emplace_back("RAW");
    if (pass.verticesOnly)
        source.defines.emplace_back("VERTICES");
    if (readBack) {
        source.defines.emplace_back("READ_BACK");
        source.captured = {"probe", "probeStretch"};
    } else {
        source.files.emplace_back("stroke.frag");
    }
    return source;
}

} // namespace

Upload::Upload(Coefficients coefficients, std::span<const Stretch> stretches)
    : form(coefficients.form), mostPoints(coefficients.mostPoints), firstStretch(int(coefficients.texels.size())),
      stretchCount(int(stretches.size())), texture(textureOf(coefficients.texels, stretches)) {}

const Program& StrokeShaders::prepare(const Upload& upload, const Pass& pass, bool readBack) {
    const Program*& known =
        known_[{upload.form, pass.path, {needsLongArrays(upload), pass.raw, pass.verticesOnly, readBack}}];
    if (!known)
        known = &programs_.use(strokeProgram(upload, pass, readBack));
    const Program& program = *known;
    program.use();
    program.set("turn", pass.reframing.turn);
    program.set("shift", pass.reframing.shift);
    program.set("gain", pass.gain);
    program.set("firstStretch", upload.firstStretch);
    program.set("perspective", pass.camera.perspective);
    program.set("tolerance", pass.tolerance);
    glBindTexture(GL_TEXTURE_2D, upload.texture);
    glBindVertexArray(layout_);
    if (pass.path == Path::Tessellation)
        glPatchParameteri(GL_PATCH_VERTICES, 1);
    return program;
}

void StrokeShaders::draw(const Upload& upload, const Pass& pass, const Stroke& stroke, const Target& target) {
    const Program& program = prepare(upload, pass, false);
    program.set("middle", target.toWindow(pass.camera.middle));
    program.set("targetSize", Vec2(target.size));
    program.set("width", stroke.width);
    program.set("color", Vec(stroke.color.r, stroke.color.g, stroke.color.b));
    if (pass.path == Path::Tessellation) {
        // llvmpipe grows one buffer patch by patch, and may copy it each time, so calls are kept short.
        constexpr int atOnce = 64;
        glEnable(GL_CULL_FACE); // see stroke.tese
        for (int first = 0; first < upload.stretchCount; first += atOnce)
            glDrawArrays(GL_PATCHES, first, std::min(atOnce, upload.stretchCount - first));
        glDisable(GL_CULL_FACE);
    } else {
        glDrawArrays(GL_TRIANGLES, 0, 3 * upload.stretchCount);
    }
}

std::vector<Probe> StrokeShaders::readBack(const Upload& upload, const Pass& pass) {
    constexpr std::size_t floatsPerProbe = 5, mostVerticesPerPatch = 64 * 4 * 2 * 3;
    const bool patches = pass.path == Path::Tessellation;
    prepare(upload, pass, true).set("middle", Vec2(0));
    const std::vector<float> floats =
        capture(patches ? GL_TRIANGLES : GL_POINTS, floatsPerProbe,
                std::size_t(upload.stretchCount) * (patches ? mostVerticesPerPatch : 1),
                [&] { glDrawArrays(patches ? GL_PATCHES : GL_POINTS, 0, upload.stretchCount); });
    const auto order = [](const Probe& probe) { return std::pair(probe.stretch, probe.u); };
    std::vector<Probe> probes;
    for (std::size_t i = 0; i < floats.size(); i += floatsPerProbe) {
        const Probe probe{{floats[i], floats[i + 1], floats[i + 2]}, floats[i + 3], floats[i + 4]};
        // Callers index and sort by these two, so a faulty driver must not choose them.
        const bool listed = probe.stretch >= 0 && probe.stretch <= float(upload.stretchCount - 1);
        if (!listed || !std::isfinite(probe.u))
            fail("The driver gave back vertices that were not asked for.");
        if (probes.empty() || order(probes.back()) != order(probe))
            probes.push_back(probe);
    }
    std::sort(probes.begin(), probes.end(), [&](const Probe& a, const Probe& b) { return order(a) < order(b); });
    probes.erase(std::unique(probes.begin(), probes.end(),
                             [&](const Probe& a, const Probe& b) { return order(a) == order(b); }),
                 probes.end());
    return probes;
}

} // namespace batten
