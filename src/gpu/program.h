#pragma once

#include "gpu/gl.h"

#include <map>
#include <string_view>
#include <vector>

namespace batten {

/// The first line of every shader that does not tessellate.
inline constexpr const char* glslVersion = isWebGl ? "#version 300 es" : "#version 330 core";

/// What a shader file has under `#if defined(name)`, or its `#elif`. This is the text that is compiled.
std::string_view branchOfSource(std::string_view file, std::string_view name);

struct ProgramSource {
    /// Files of shaders/. The ending of each names its stage.
    std::vector<std::string> files;
    /// What follows each #define.
    std::vector<std::string> defines;
    /// Outputs for transform feedback to capture, interleaved.
    std::vector<std::string> captured;

    bool operator<(const ProgramSource& other) const {
        return std::tie(files, defines) < std::tie(other.files, other.defines);
    }
};

class Program {
public:
    /// Throws with the driver's log and the numbered source.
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

private:
    GLint location(const char* uniform) const;

    GLuint name_;
    mutable std::map<std::string, GLint, std::less<>> locations_;
};

/// Compiles each program when it is first used, so that starting costs only what the first frame needs.
class Programs {
public:
    const Program& use(const ProgramSource& source) {
        const Program& program = programs_.try_emplace(source, source).first->second;
        program.use();
        return program;
    }

private:
    std::map<ProgramSource, Program> programs_;
};

} // namespace batten
