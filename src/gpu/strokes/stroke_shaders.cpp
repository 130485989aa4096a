#include "gpu/strokes/stroke_shaders.h"

#include "curves/support/error.h"

namespace batten {
namespace {

DataTexture textureOf(std::vector<glm::vec4>& texels, std::span<const Stretch> stretches) {
    for (const Stretch& stretch : stretches)
        texels.emplace_back(stretch.first, stretch.count, stretch.u0, stretch.u1);
    return DataTexture(texels);
}

int roomFor(const Upload& upload) {
    constexpr auto& rooms = StrokeVariant::rooms;
    return upload.form->triangular ? *std::lower_bound(rooms.begin(), rooms.end() - 1, upload.mostPoints) : 0;
}

} // namespace

ProgramSource StrokeVariant::source() const {
    ProgramSource made = evaluatingStages({std::string(form->name), path}, "stroke", room);
    made.defines.insert(made.defines.begin(), fmt::format("FORM_{}", form->name));
    if (use != Use::Stroke)
        made.defines.emplace_back(use == Use::Raw ? "RAW" : use == Use::Vertices ? "VERTICES" : "READ_BACK");
    if (use == Use::ReadBack)
        made.captured = {"probe", "probeStretch"};
    else
        made.files.emplace_back("stroke.frag");
    return made;
}

Upload::Upload(Coefficients coefficients, std::span<const Stretch> stretches)
    : form(coefficients.form), mostPoints(coefficients.mostPoints), firstStretch(int(coefficients.texels.size())),
      stretchCount(int(stretches.size())), data(textureOf(coefficients.texels, stretches)) {}

void StrokeShaders::run(const Upload& upload, const Pass& pass, const std::function<void(const Program&)>& draw) {
    assert(pass.path == Path::Vertex || hasTessellation());
    const StrokeVariant variant{upload.form, pass.path, roomFor(upload), pass.use};
    const auto [known, isNew] = sources_.try_emplace({variant.form, variant.path, variant.room, variant.use});
    if (isNew)
        known->second = variant.source();
    programs_.run(known->second, [&](const Program& program) {
        program.set("turn", pass.reframing.turn);
        program.set("shift", pass.reframing.shift);
        program.set("gain", pass.gain);
        program.set("firstStretch", upload.firstStretch);
        program.set("perspective", pass.camera.perspective);
        program.set("tolerance", pass.tolerance);
        program.bind(upload.data);
        glBindVertexArray(layout_);
        if (pass.path == Path::Tessellation)
            glPatchParameteri(GL_PATCH_VERTICES, 1);
        draw(program);
    });
}

void StrokeShaders::draw(const Upload& upload, const Pass& pass, const Stroke& stroke, const Target& target) {
    run(upload, pass, [&](const Program& program) {
        program.set("middle", target.toWindow(pass.camera.middle));
        program.set("targetSize", Vec2(target.size));
        program.set("width", stroke.width);
        program.set("color", Vec(stroke.color.r, stroke.color.g, stroke.color.b));
        if (pass.path == Path::Tessellation) {
            // llvmpipe grows one buffer patch by patch, and may copy it each time, so calls are kept short. Longer
            // or shorter calls than these are no quicker.
            constexpr int atOnce = 64;
            glEnable(GL_CULL_FACE); // see stroke.tese
            for (int first = 0; first < upload.stretchCount; first += atOnce)
                glDrawArrays(GL_PATCHES, first, std::min(atOnce, upload.stretchCount - first));
            glDisable(GL_CULL_FACE);
        } else {
            glDrawArrays(GL_TRIANGLES, 0, 3 * upload.stretchCount);
        }
    });
}

std::vector<Probe> StrokeShaders::readBack(const Upload& upload, const Pass& pass) {
    constexpr std::size_t floatsPerProbe = 5, mostVerticesPerPatch = 64 * 4 * 2 * 3;
    const bool patches = pass.path == Path::Tessellation;
    std::vector<float> floats;
    run(upload, pass, [&](const Program& program) {
        program.set("middle", Vec2(0));
        floats = capture(patches ? GL_TRIANGLES : GL_POINTS, floatsPerProbe,
                         std::size_t(upload.stretchCount) * (patches ? mostVerticesPerPatch : 1),
                         [&] { glDrawArrays(patches ? GL_PATCHES : GL_POINTS, 0, upload.stretchCount); });
    });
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
