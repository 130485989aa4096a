#include "gpu/program.h"

#include "curves/support/error.h"
#include "curves/support/named.h"
#include "embedded.h"

#include <sstream>

namespace batten {
namespace {

std::string_view sourceOf(std::string_view name) {
    const embedded::File* file = entryNamed(embedded::shaders(), name);
    if (!file)
        fail("There is no shader \"{}\".", name);
    return file->bytes;
}

/// A shader file, with each #include "name" replaced by that file.
std::string expanded(std::string_view name) {
    constexpr std::string_view directive = "#include \"";
    std::string text(sourceOf(name));
    for (std::size_t at = 0; (at = text.find(directive, at)) != std::string::npos;) {
        const std::size_t start = at + directive.size(), end = text.find('"', start);
        text.replace(at, end + 1 - at, expanded(text.substr(start, end - start)));
    }
    return text;
}

std::string numbered(const std::string& text) {
    std::istringstream lines(text);
    std::string result, line;
    for (int number = 1; std::getline(lines, line); ++number)
        result += fmt::format("{:4} {}\n", number, line);
    return result;
}

GLenum stageOf(std::string_view file) {
    return file.ends_with(".vert")   ? GL_VERTEX_SHADER
           : file.ends_with(".tesc") ? GL_TESS_CONTROL_SHADER
           : file.ends_with(".tese") ? GL_TESS_EVALUATION_SHADER
                                     : GL_FRAGMENT_SHADER;
}

} // namespace

std::string_view branchOfSource(std::string_view file, std::string_view name) {
    std::string_view text = sourceOf(file);
    const std::size_t start = text.find(fmt::format("if defined({})", name));
    if (start == std::string_view::npos)
        fail("{} has nothing for {}.", file, name);
    text.remove_prefix(text.find('\n', start) + 1);
    return text.substr(0, text.find("\n#"));
}

std::size_t hashOfShaders() {
    std::size_t hash = 0;
    for (const embedded::File& file : embedded::shaders())
        hash = hash * 31 + std::hash<std::string_view>()(file.bytes);
    return hash;
}

ProgramSource evaluatingStages(const ProgramFamily& family, const std::string& stem, int room) {
    const std::vector<std::string> vertex{stem + ".vert"},
        tessellation{"patch.vert", stem + ".tesc", stem + ".tese"};
    return {family, family.path == Path::Vertex ? vertex : tessellation, {fmt::format("MOST_POINTS {}", room)}};
}

Program::Program(const ProgramSource& source) : name_(glCreateProgram()) {
    const bool tessellates = source.family.path == Path::Tessellation;
    std::string preamble = fmt::format("{}\n", tessellates ? "#version 410 core" : glslVersion);
    std::vector<std::string> files = source.files;
    if (isWebGl) {
        preamble += "precision highp float;\nprecision highp int;\n";
        if (!source.captured.empty())
            files.emplace_back("nothing.frag");
    }
    for (const std::string& define : source.defines)
        preamble += "#define " + define + "\n";

    std::array<char, 4096> log{};
    GLint succeeded = 0;
    for (const std::string& file : files) {
        const std::string text = preamble + expanded(file);
        const char* start = text.c_str();
        const GLuint shader = glCreateShader(stageOf(file));
        glShaderSource(shader, 1, &start, nullptr);
        glCompileShader(shader);
        glGetShaderiv(shader, GL_COMPILE_STATUS, &succeeded);
        glGetShaderInfoLog(shader, GLsizei(log.size()), nullptr, log.data());
        glAttachShader(name_, shader);
        glDeleteShader(shader);
        if (!succeeded) {
            glDeleteProgram(name_);
            throw MultilineError(fmt::format("The driver rejected {}:\n{}\n{}", file, log.data(), numbered(text)));
        }
    }
    if (const std::vector<const char*>& captured = source.captured; !captured.empty())
        glTransformFeedbackVaryings(name_, GLsizei(captured.size()), captured.data(), GL_INTERLEAVED_ATTRIBS);
    glLinkProgram(name_);
    glGetProgramiv(name_, GL_LINK_STATUS, &succeeded);
    if (!succeeded) {
        glGetProgramInfoLog(name_, GLsizei(log.size()), nullptr, log.data());
        glDeleteProgram(name_);
        throw MultilineError(fmt::format("The driver could not link {}:\n{}", source.files.front(), log.data()));
    }
}

GLint Program::location(const char* uniform) const {
    if (const auto known = locations_.find(std::string_view(uniform)); known != locations_.end())
        return known->second;
    return locations_[uniform] = glGetUniformLocation(name_, uniform);
}

const Program& Programs::compile(const ProgramSource& source) {
    try {
        return programs_.try_emplace(source, source).first->second;
    } catch (const Error& error) {
        avoided[source.family] = error.what();
        throw;
    }
}

void Programs::run(const ProgramSource& source, const std::function<void(const Program&)>& draw) {
    if (const auto known = programs_.find(source); known != programs_.end()) {
        known->second.use();
        draw(known->second);
        return;
    }
    if (avoids(source.family))
        throw MultilineError(avoided.at(source.family));
    watch(source.family, [&] {
        const Program& program = compile(source);
        program.use();
        draw(program);
        glFinish();
    });
}

} // namespace batten
