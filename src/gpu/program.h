#pragma once

#include "gpu/gl.h"
#include "gpu/path.h"

#include <map>
#include <string_view>
#include <tuple>

namespace batten {

/// This is the first line of every shader that does not tessellate.
inline constexpr const char* glslVersion = isWebGl ? "#version 300 es" : "#version 330 core";

/// This returns what a shader file has under `#if defined(name)`, or its `#elif`. That is the text that is
/// compiled.
std::string_view branchOfSource(std::string_view file, std::string_view name);

/// This hash changes whenever the text of any shader does.
std::size_t hashOfShaders();

/// A ProgramFamily is the programs that draw one thing on one path. They share their source, so a driver that fails
/// on one is given none of them.
struct ProgramFamily {
    /// The subject is the name of a form, or one of the three names below.
    std::string subject;
    static constexpr const char *surfaces = "SURFACE", *flatShapes = "SHAPE", *smoothing = "LAYER";
    Path path = Path::Vertex;

    bool operator==(const ProgramFamily&) const = default;
    bool operator<(const ProgramFamily& other) const {
        return std::tie(subject, path) < std::tie(other.subject, other.path);
    }
};

/// A ProgramSource is all that is needed to compile one program.
struct ProgramSource {
    ProgramFamily family;
    /// These are files of shaders/. The ending of each names its stage.
    std::vector<std::string> files;
    /// Each of these follows a #define.
    std::vector<std::string> defines;
    /// These are the outputs for transform feedback to capture, interleaved.
    std::vector<const char*> captured;

    bool operator<(const ProgramSource& other) const {
        return std::tie(files, defines) < std::tie(other.files, other.defines);
    }
};

/// This returns the stages that evaluate a family's shapes on its path. Their files are named for `stem`, and their
/// arrays have room for so many points.
ProgramSource evaluatingStages(const ProgramFamily& family, const std::string& stem, int room);

/// A Program is shaders that have been compiled and linked.
class Program {
public:
    /// If the driver rejects the source, this throws an Error with the driver's log and the numbered lines.
    explicit Program(const ProgramSource& source);
    Program(const Program&) = delete;
    Program& operator=(const Program&) = delete;
    ~Program() { glDeleteProgram(name_); }

    void use() const { glUseProgram(name_); }
    void set(const char* uniform, int value) const { glUniform1i(location(uniform), value); }
    void set(const char* uniform, double value) const { glUniform1f(location(uniform), float(value)); }
    void set(const char* uniform, const Vec2& v) const { glUniform2f(location(uniform), float(v.x), float(v.y)); }
    void set(const char* uniform, const Vec& v) const {
        glUniform3f(location(uniform), float(v.x), float(v.y), float(v.z));
    }
    void set(const char* uniform, const glm::dmat3& matrix) const {
        const glm::mat3 rounded(matrix);
        glUniformMatrix3fv(location(uniform), 1, GL_FALSE, &rounded[0].x);
    }
    /// This binds the texture that shaders/data.glsl reads.
    void bind(const DataTexture& data) const {
        set("rowBits", data.rowBits);
        glBindTexture(GL_TEXTURE_2D, data.texture);
    }

private:
    GLint location(const char* uniform) const;

    GLuint name_;
    mutable std::map<std::string, GLint, std::less<>> locations_;
};

/// Programs compiles each program when it is first used, so that starting costs only what the first frame needs.
class Programs {
public:
    /// This calls `draw` with the program in use. It throws if the driver rejects the program, or if its family is
    /// avoided.
    void run(const ProgramSource& source, const std::function<void(const Program&)>& draw);

    bool avoids(const ProgramFamily& family) const { return avoided.contains(family); }

    /// These families are not given to the driver again. Each has a message that says why.
    std::map<ProgramFamily, std::string> avoided;
    /// This function is handed each new program's compilation and first draw, and must call it. Drivers put off
    /// some of their compiling until that draw, so either can kill the process.
    std::function<void(const ProgramFamily&, const std::function<void()>& firstUse)> watch =
        [](const ProgramFamily&, const std::function<void()>& firstUse) { firstUse(); };

private:
    const Program& compile(const ProgramSource& source);

    std::map<ProgramSource, Program> programs_;
};

} // namespace batten
