// An orbit of a lit model, drawn by Batten's two paths and by OpenGL's own evaluators.

#include "bench/bench.h"
#include "figure/cutting/kept_plans.h"
#include "figure/drawing/lighting.h"
#include "support/surfaces.h"

#define EGL_NO_X11
#include <EGL/egl.h>

namespace batten::bench {
namespace {

constexpr double halfPixel = 0.5;
constexpr Color modelColor = lightTheme.surface;

/// The names of the compatibility profile, which Batten's loader leaves out.
enum : GLenum {
    Lighting = 0x0B50,
    LightModelTwoSide = 0x0B52,
    LightModelAmbient = 0x0B53,
    Normalize = 0x0BA1,
    AutoNormal = 0x0D80,
    Map2Vertex3 = 0x0DB7,
    Diffuse = 0x1201,
    Specular = 0x1202,
    Position = 0x1203,
    Shininess = 0x1601,
    AmbientAndDiffuse = 0x1602,
    ModelView = 0x1700,
    Projection = 0x1701,
    Light0 = 0x4000,
    Light1 = 0x4001
};

template <class... Arguments>
auto legacy(const char* name) {
    return reinterpret_cast<void (*)(Arguments...)>(eglGetProcAddress(name));
}

/// A context with the fixed-function pipeline. It is current only within `use`.
class OldContext {
public:
    OldContext() {
        if (context_ == EGL_NO_CONTEXT)
            fail("This driver has no compatibility context.");
        use([&] { target_.emplace(screen); });
    }
    OldContext(const OldContext&) = delete;
    OldContext& operator=(const OldContext&) = delete;
    ~OldContext() {
        use([&] { target_.reset(); });
        eglDestroyContext(display_, context_);
    }

    void use(const std::function<void()>& work) const {
        EGLContext usual = eglGetCurrentContext();
        eglMakeCurrent(display_, EGL_NO_SURFACE, EGL_NO_SURFACE, context_);
        work();
        eglMakeCurrent(display_, EGL_NO_SURFACE, EGL_NO_SURFACE, usual);
    }
    std::vector<Color> pixels() const {
        std::vector<Color> read;
        use([&] { read = target_.value().pixels(); });
        return read;
    }

private:
    EGLDisplay display_ = eglGetCurrentDisplay();
    EGLContext context_ = eglCreateContext(display_, nullptr, EGL_NO_CONTEXT, nullptr);
    std::optional<Offscreen> target_;
};

/// Batten's lights, as nearly as the fixed pipeline has them. It lights vertices, and not pixels.
void setLights() {
    using lighting::shares;
    const auto light = legacy<GLenum, GLenum, const GLfloat*>("glLightfv"),
               material = legacy<GLenum, GLenum, const GLfloat*>("glMaterialfv");
    const auto four = [](const Vec& v, double w = 1) {
        return std::array{float(v.x), float(v.y), float(v.z), float(w)};
    };
    const Vec color = Vec(modelColor.r, modelColor.g, modelColor.b) / 255.0;
    legacy<GLenum, const GLfloat*>("glLightModelfv")(LightModelAmbient, four(Vec(shares.x)).data());
    legacy<GLenum, GLint>("glLightModeli")(LightModelTwoSide, 1);
    light(Light0, Position, four(lighting::towardLamp, 0).data());
    light(Light0, Diffuse, four(Vec(shares.y)).data());
    light(Light1, Position, four({0, 0, 1}, 0).data());
    light(Light1, Diffuse, four(Vec(shares.z)).data());
    material(GL_FRONT_AND_BACK, AmbientAndDiffuse, four(color).data());
    material(GL_FRONT_AND_BACK, Specular, four(shares.w * (1.0 - color)).data());
    material(GL_FRONT_AND_BACK, Shininess, four(Vec(32)).data());
    for (const GLenum feature : {Lighting, Light0, Light1, Normalize, AutoNormal, Map2Vertex3})
        glEnable(feature);
    glEnable(GL_DEPTH_TEST);
    glFrontFace(GL_CW); // glEvalMesh2 winds its strips against the normals that it makes
    glViewport(0, 0, screen.x, screen.y);
}

void drawByEvaluators(const std::vector<glm::vec3>& points, const Camera& camera, int steps) {
    const auto matrixMode = legacy<GLenum>("glMatrixMode");
    const auto loadMatrix = legacy<const GLdouble*>("glLoadMatrixd");
    const auto map =
        legacy<GLenum, GLfloat, GLfloat, GLint, GLint, GLfloat, GLfloat, GLint, GLint, const GLfloat*>("glMap2f");
    const auto evalMesh = legacy<GLenum, GLint, GLint, GLint, GLint>("glEvalMesh2");
    glm::dmat4 toEye(camera.scale.x * camera.rotation), toClip(1);
    toEye[3] = {camera.eye(Vec(0)), 1};
    toClip[0].x = 2.0 / screen.x;
    toClip[1].y = 2.0 / screen.y;
    toClip[2] = {0, 0, -camera.perspective, -camera.perspective};
    matrixMode(Projection);
    loadMatrix(&toClip[0].x);
    matrixMode(ModelView);
    loadMatrix(&toEye[0].x);
    glClearColor(1, 1, 1, 1);
    glClear(GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT);
    legacy<GLint, GLfloat, GLfloat, GLint, GLfloat, GLfloat>("glMapGrid2f")(steps, 0, 1, steps, 0, 1);
    for (std::size_t first = 0; first < points.size(); first += 16) {
        map(Map2Vertex3, 0, 1, 3, 4, 0, 1, 12, 4, &points[first].x);
        evalMesh(GL_FILL, 0, steps, 0, steps);
    }
    glFinish();
}

/// Whether the middle of every edge is seen within half a pixel of its point on the surface. That is measured, not
/// bounded, and each square may take its better diagonal, so the peer's grid is if anything too coarse.
bool gridSuffices(const Surface& surface, std::span<const Camera> cameras, int steps) {
    const std::size_t row = 2 * std::size_t(steps) + 1;
    for (std::size_t k = 0; k < surface.patchCount(); ++k) {
        const std::vector<Vec> grid = gridOf(surface.patch(k), glm::ivec2(2 * steps));
        for (const Camera& camera : cameras) {
            const auto strays = [&](std::size_t middle, std::size_t half) {
                return glm::distance(camera.pixel(camera.eye(blend(grid[middle - half], grid[middle + half], 0.5))),
                                     camera.pixel(camera.eye(grid[middle]))) > halfPixel;
            };
            for (std::size_t i = 0; i < grid.size(); ++i) {
                const bool along = i % row % 2 == 1, across = i / row % 2 == 1;
                if (along && across ? strays(i, row + 1) && strays(i, row - 1)
                                    : (along && strays(i, 1)) || (across && strays(i, row)))
                    return false;
            }
        }
    }
    return true;
}

/// Whether nearly all of the model has about the same colour in both.
bool lookAlike(const std::vector<Color>& a, const std::vector<Color>& b) {
    double covered = 0, differing = 0;
    for (std::size_t i = 0; i < a.size(); ++i) {
        covered += a[i] != Color::hex(0xFFFFFF) ? 1 : 0;
        differing += std::max(std::abs(a[i].r - b[i].r), std::abs(a[i].b - b[i].b)) > 16 ? 1 : 0;
    }
    return covered > 0.05 * double(a.size()) && differing < 0.03 * covered;
}

} // namespace

Json measureAgainstEvaluators(bool quick) {
    test::Graphics graphics;
    const Offscreen target(screen);
    const OldContext old;
    old.use(setLights);
    graphics.renderer.setMoving(true); // the peer has no multisampling either
    Json rows;
    for (const int urns : {1, 100}) {
        const PointSet model = test::urns(urns);
        const Surface surface = test::surfaceOf(test::patchScene(model));
        const int frames = (quick ? 1 : 4) * (urns == 1 ? 48 : 12);
        std::vector<Camera> cameras;
        for (int frame = 0; frame <= frames; ++frame) {
            const View view{surface.bounds().centre(), Vec2(0.42 * norm(surface.bounds().size())), 1,
                            10 + 360.0 * frame / frames, 25};
            cameras.push_back(Camera::of(view, true, {{0, 0}, screen}));
        }
        int steps = 1;
        while (!gridSuffices(surface, cameras, steps))
            ++steps;
        const std::vector<Vec> exact = model.positions.toVector();
        const std::vector<glm::vec3> points(exact.begin(), exact.end());

        KeptPlans plans;
        std::size_t triangles = 0;
        const auto batten = [&](Path path) -> Draw {
            return [&, path](int frame) {
                const SurfaceFill fill{plans.of(surface, cameras[std::size_t(frame)], {}), modelColor};
                triangles = fill.mesh->triangleCount();
                graphics.renderer.choosePath(path);
                graphics.renderer.draw({{{0, 0}, screen}, Color::hex(0xFFFFFF), {fill}}, {screen});
                graphics.renderer.forgetUnused();
                plans.forgetUnused();
                glFinish();
            };
        };
        const std::array<Contender, 3> contenders{
            {{"vertex", batten(Path::Vertex)},
             {"tessellation", batten(Path::Tessellation)},
             {"evaluators",
              [&](int frame) { old.use([&] { drawByEvaluators(points, cameras[std::size_t(frame)], steps); }); }}}};
        for (const int frame : {0, frames / 3}) {
            contenders[2].draw(frame);
            for (const std::size_t k : {0, 1})
                if (contenders[k].draw(frame); !lookAlike(target.pixels(), old.pixels()))
                    fail("The evaluators' picture differs from that of the {} path.", contenders[k].name);
        }
        Json& row = rows.emplace_back(Json{{"patches", surface.patchCount()}});
        row.update(raced(contenders, frames));
        row["triangles"] = triangles;
        row["evaluators_triangles"] = 2 * surface.patchCount() * std::size_t(steps) * std::size_t(steps);
    }
    return rows;
}

} // namespace batten::bench
