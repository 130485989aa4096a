// Walks the elements of an SVG file. pugixml expands no entity that a file declares, and fetches nothing.

#include "io/drawings/svg_reader.h"

#include "curves/support/error.h"
#include "curves/support/number.h"
#include "io/drawings/coordinates.h"
#include "io/drawings/shapes.h"
#include "io/drawings/styles.h"
#include "io/text.h"

#include <fmt/ranges.h>
#include <pugixml.hpp>

#include <unordered_map>

namespace batten {
namespace svg {
namespace {

using Element = pugi::xml_node;

std::string_view afterPrefix(std::string_view name) {
    return name.substr(name.find(':') + 1);
}

std::string_view valueOf(const Element& element, const char* attribute) {
    return element.attribute(attribute).value();
}

std::size_t lineAt(std::string_view text, std::ptrdiff_t offset) {
    const std::string_view before = text.substr(0, std::size_t(std::max<std::ptrdiff_t>(offset, 0)));
    return 1 + std::size_t(std::count(before.begin(), before.end(), '\n'));
}

/// What an element takes over from those round it.
struct Context {
    Affine transform;
    /// The size that percentages are of.
    Vec2 viewport;
    /// A part of an invisible group may be visible, but nothing in a hidden one is shown.
    bool hidden = false, invisible = false;
};

class ElementWalker {
public:
    ElementWalker(std::string_view text, const Element& root, const Progress& progress)
        : text_(text), root_(root), progress_(progress) {
        const std::string_view name = root.name();
        prefix_ = name.substr(0, name.size() - afterPrefix(name).size());
    }

    Outlines outlines;
    bool hasDefinitions = false;

    void run() {
        // This visits every node, and does not recurse.
        root_.find_node([&](const Element& element) {
            const std::string_view kind = kindOf(element);
            for (const Element& part : kind == "style" ? element.children() : Element().children())
                styles_.addSheet(part.value());
            if (isAmong(kind, "set animate animateTransform animateMotion"))
                ++leftOut_["animation"];
            if (const std::string_view id = valueOf(element, "id"); !id.empty())
                elementWithId_.emplace(id, element);
            return false;
        });
        if (contains(text_.substr(0, std::size_t(root_.offset_debug())), "<?xml-stylesheet"))
            ++styles_.unfollowed;
        const Vec2 usual(300, 150);
        const std::optional<ViewBox> box = parseViewBox(valueOf(root_, "viewBox"));
        const auto side = [&](const char* attribute, double whole) {
            return parseLength(valueOf(root_, attribute), whole).value_or(whole);
        };
        visit(root_, {Affine(1, 0, 0, 0, -1, 0, 0, 0, 1),
                      box ? box->size : Vec2(side("width", usual.x), side("height", usual.y))});
    }

    std::string note() const {
        std::vector<std::string> parts, sentences;
        for (const auto& [what, count] : leftOut_)
            parts.push_back(fmt::format("{} {}{}", count, what, count == 1 ? "" : "s"));
        if (!parts.empty())
            sentences.push_back(fmt::format("Left out: {}.", fmt::join(parts, ", ")));
        if (const std::size_t count = styles_.unfollowed; count > 0)
            sentences.push_back(fmt::format("{} style rule{} could hide or move a shape, and {} not followed.",
                                            count, count == 1 ? "" : "s", count == 1 ? "was" : "were"));
        if (faults_ > 0)
            sentences.push_back(firstFault_);
        if (faults_ > 1)
            sentences.push_back(fmt::format("There {} {} more such fault{}.", faults_ == 2 ? "is" : "are",
                                            faults_ - 1, faults_ == 2 ? "" : "s"));
        if (hidden_ > 0)
            sentences.push_back(
                fmt::format("{} outline{} hidden, as in the file.", hidden_, hidden_ == 1 ? " is" : "s are"));
        return fmt::format("{}", fmt::join(sentences, " "));
    }

private:
    /// Empty for an element of an editor's own, such as Inkscape's guides.
    std::string_view kindOf(const Element& element) const {
        const std::string_view name = element.name(), own = afterPrefix(name);
        return name.size() == prefix_.size() + own.size() && name.starts_with(prefix_) ? own : "";
    }

    void fault(const Element& element, const char* attribute, std::string_view at, std::string_view outcome) {
        if (faults_++ == 0)
            firstFault_ = fmt::format(R"(On line {}, the {} of a <{}> cannot be read at "{}", so {}.)",
                                      lineAt(text_, element.offset_debug()), attribute, kindOf(element),
                                      clipped(at, 24), outcome);
    }

    /// `axis` is 0 for a width, 1 for a height, and 2 for a radius.
    std::optional<double> length(const Element& element, const char* attribute, const Context& context, int axis) {
        const std::string_view text = trimmed(valueOf(element, attribute));
        if (text.empty() || text == "auto")
            return std::nullopt;
        const double whole = axis < 2 ? context.viewport[axis] : glm::length(context.viewport) / std::sqrt(2.0);
        const std::optional<double> value = parseLength(text, whole);
        if (!value)
            fault(element, attribute, text, "it was ignored");
        return value;
    }

    Vec2 pair(const Element& element, const char* x, const char* y, const Context& context,
              const Vec2& usual = Vec2(0)) {
        return {length(element, x, context, 0).value_or(usual.x), length(element, y, context, 1).value_or(usual.y)};
    }

    /// Where only one is given, it stands for both.
    Vec2 radii(const Element& element, const Context& context) {
        const Vec2 given = pair(element, "rx", "ry", context, Vec2(-1));
        return {given.x < 0 ? given.y : given.x, given.y < 0 ? given.x : given.y};
    }

    void drawShape(const Element& element, std::string_view kind, const Context& context) {
        const std::size_t before = outlines.count();
        outlines.transform = context.transform;
        outlines.hidden = context.hidden || context.invisible;
        const auto report = [&](const char* attribute, std::optional<std::string_view> rest) {
            if (rest && *rest != "none")
                fault(element, attribute, *rest, "it stops there");
        };
        if (kind == "path") {
            report("d", drawPathData(outlines, valueOf(element, "d")));
        } else if (kind == "polyline" || kind == "polygon") {
            report("points", drawPolyline(outlines, valueOf(element, "points"), kind == "polygon"));
        } else if (kind == "rect") {
            drawRectangle(outlines, pair(element, "x", "y", context), pair(element, "width", "height", context),
                          radii(element, context));
        } else if (kind == "line") {
            outlines.moveTo(pair(element, "x1", "y1", context));
            outlines.curveTo({pair(element, "x2", "y2", context)});
            outlines.endStroke();
        } else {
            drawEllipse(outlines, pair(element, "cx", "cy", context),
                        kind == "circle" ? Vec2(length(element, "r", context, 2).value_or(0))
                                         : radii(element, context));
        }
        hidden_ += outlines.hidden ? outlines.count() - before : 0;
    }

    /// A symbol, or an svg inside another. A `use` of it may set its size.
    Context inViewport(const Element& element, const Element& user, Context context) {
        const Vec2 size =
            pair(user, "width", "height", context, pair(element, "width", "height", context, context.viewport));
        const std::optional<ViewBox> box = parseViewBox(valueOf(element, "viewBox"));
        context.transform = context.transform * translation(pair(element, "x", "y", context)) *
                            (box ? fitted(*box, size, valueOf(element, "preserveAspectRatio")) : Affine(1));
        context.viewport = box ? box->size : size;
        return context;
    }

    void follow(const Element& use, Context context) {
        std::string_view link;
        for (const pugi::xml_attribute& attribute : use.attributes())
            if (const std::string_view name = attribute.name();
                name == "href" || (link.empty() && afterPrefix(name) == "href"))
                link = trimmed(attribute.value());
        const Element target = link.starts_with('#') ? elementWithId_[link.substr(1)] : Element();
        if (!target || std::find(open_.begin(), open_.end(), target) != open_.end()) {
            ++leftOut_[link.starts_with('#') || link.empty() ? "broken link" : "external link"];
            return;
        }
        context.transform = context.transform * translation(pair(use, "x", "y", context));
        visit(target, context, use);
    }

    void visitChildren(const Element& element, const Context& context, bool firstOnly) {
        for (const Element& child : element.children()) {
            spend(child);
            if (child.type() != pugi::node_element ||
                (firstOnly && (child.attribute("requiredExtensions") || kindOf(child).empty() ||
                               isAmong(kindOf(child), "title desc metadata"))))
                continue;
            visit(child, context);
            if (firstOnly)
                return;
        }
    }

    /// `use` can repeat a part so often that a small file stands for an enormous one.
    void spend(const Element& element) {
        constexpr std::size_t perElement = 64, most = limits::fileMegabytes << 20;
        spent_ += perElement + 4 * styles_.ruleCount();
        for (const pugi::xml_attribute& attribute : element.attributes())
            spent_ += 4 + std::string_view(attribute.value()).size();
        if (spent_ > most)
            fail("With every <use> written out, it would be larger than the limit of {} MB.",
                 limits::fileMegabytes);
        if (spent_ >= nextProgress_) {
            progress_(std::min(double(spent_) / double(text_.size()), 1.0));
            nextProgress_ = spent_ + (1 << 18);
        }
    }

    /// The box of what an element draws, before its own transform. That takes drawing it once more.
    Box fillBoxOf(const Element& element, const Context& context, const Element& user) {
        const auto told = std::tuple(leftOut_, faults_, hidden_, styles_.unfollowed);
        Outlines drawn = std::exchange(outlines, {});
        drawContent(element, {Affine(1), context.viewport}, user);
        std::tie(leftOut_, faults_, hidden_, styles_.unfollowed) = told;
        const Box box = std::exchange(outlines, std::move(drawn)).bounds();
        return box.empty() ? Box{Vec(0), Vec(0)} : box;
    }

    Context entering(const Element& element, Context context, const Element& user) {
        Styles::Properties style = styles_.of(element, kindOf(element));
        context.hidden = context.hidden || style["display"] == "none" || decimalOf(style["opacity"]) == 0.0;
        if (const std::string& visibility = style["visibility"]; isAmong(visibility, "visible hidden collapse"))
            context.invisible = visibility != "visible";
        const std::optional<Affine> own = parseTransform(style["transform"]);
        if (!own)
            fault(element, "transform", style["transform"], "it was ignored");
        if (!own || own == Affine(1))
            return context;
        const bool ofShape = isAmong(style["transform-box"], "fill-box content-box");
        styles_.unfollowed += isAmong(style["transform-box"], "stroke-box border-box") ? 1 : 0;
        const Box box = ofShape ? fillBoxOf(element, context, user) : Box{Vec(0), {context.viewport, 0}};
        const std::optional<Vec2> offset = parseOrigin(style["transform-origin"], box.size());
        if (!offset)
            fault(element, "transform-origin", style["transform-origin"], "it was ignored");
        const Vec2 origin = Vec2(box.low) + offset.value_or(Vec2(0));
        context.transform = context.transform * translation(origin) * *own * translation(-origin);
        return context;
    }

    static bool isShape(std::string_view kind) {
        return isAmong(kind, "path rect circle ellipse line polyline polygon");
    }

    void drawContent(const Element& element, const Context& context, const Element& user) {
        const std::string_view kind = kindOf(element);
        if (isShape(kind))
            drawShape(element, kind, context);
        else if (kind == "use")
            follow(element, context);
        else if (element != root_ && (kind == "svg" || kind == "symbol"))
            visitChildren(element, inViewport(element, user, context), false);
        else
            visitChildren(element, context, kind == "switch");
    }

    void visit(const Element& element, const Context& outer, const Element& user = {}) {
        if (open_.size() >= limits::svgDepth)
            fail("It is nested more than the limit of {} deep.", limits::svgDepth);
        if (user)
            spend(element);
        const std::string_view kind = kindOf(element);
        open_.push_back(element);
        if (isShape(kind) || isAmong(kind, "svg g a switch use") || (kind == "symbol" && user))
            drawContent(element, entering(element, outer, user), user);
        else if (isAmong(kind, "text flowRoot image foreignObject mesh video iframe canvas"))
            ++leftOut_[kind == "text" || kind == "flowRoot" ? "text"
                       : kind == "image"                    ? "image"
                                                            : "embedded object"];
        else if (isAmong(kind, "symbol defs"))
            hasDefinitions = hasDefinitions || element.first_child();
        open_.pop_back();
    }

    std::string_view text_, prefix_;
    Element root_;
    const Progress& progress_;
    Styles styles_;
    /// The elements being visited, the root first.
    std::vector<Element> open_;
    std::unordered_map<std::string_view, Element> elementWithId_;
    std::map<std::string_view, std::size_t> leftOut_;
    std::string firstFault_;
    std::size_t faults_ = 0, hidden_ = 0, spent_ = 0, nextProgress_ = 0;
};

DrawingFile readTree(std::string_view text, std::string_view name, const Progress& progress) {
    pugi::xml_document tree;
    const pugi::xml_parse_result parsed =
        tree.load_buffer(text.data(), text.size(), pugi::parse_default, pugi::encoding_utf8);
    if (parsed.status == pugi::status_out_of_memory)
        throw std::bad_alloc();
    if (!parsed)
        fail("It is damaged on line {}: {}.", lineAt(text, parsed.offset), lowered(parsed.description()));
    ElementWalker walker(text, tree.document_element(), progress);
    walker.run();
    const std::string note = walker.note();
    if (walker.outlines.count() == 0)
        fail("It has no path or shape to draw.{}{}{}",
             walker.hasDefinitions ? " What it defines is never used." : "", note.empty() ? "" : " ", note);
    return {std::move(walker.outlines).scene(), note.empty() ? "" : fmt::format("{}: {}", name, note)};
}

} // namespace
} // namespace svg

bool looksLikeSvg(std::string_view text) {
    // pugixml keeps what it has read when it meets damage or the end, so the start of the text shows the root.
    text = stripped(text.substr(0, 1 << 20));
    pugi::xml_document start;
    if (text.starts_with('<'))
        start.load_buffer(text.data(), text.size(), pugi::parse_minimal, pugi::encoding_utf8);
    return svg::afterPrefix(start.document_element().name()) == "svg";
}

DrawingFile readSvg(std::string_view text, std::string_view name, const Progress& progress) {
    try {
        return svg::readTree(text, name, progress);
    } catch (const Error& error) {
        fail("{}: {}", name, error.what());
    }
}

} // namespace batten
