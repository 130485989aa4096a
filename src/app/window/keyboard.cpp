#include "app/window/keyboard.h"

#include "app/win32.h"
#include "app/window/glfw.h"

namespace batten {
namespace {

#ifdef __APPLE__
constexpr int shortcutFlag = GLFW_MOD_SUPER;
#else
constexpr int shortcutFlag = GLFW_MOD_CONTROL;
#endif

/// This tells whether a key that is pressed with Ctrl, or Cmd, still gives its character.
#if defined(_WIN32) || defined(__APPLE__)
constexpr bool shortcutsType = false;
#else
constexpr bool shortcutsType = true;
#endif

/// These signs have shortcuts.
constexpr std::string_view signs = "+-=.?";

bool isSign(unsigned character) {
    return character < 128 && signs.find(char(character)) != std::string_view::npos;
}

bool isLetter(int code) {
    return code >= 'a' && code <= 'z';
}

unsigned modifiersOf(int flags) {
    return (flags & GLFW_MOD_SHIFT ? Shift : 0U) | (flags & shortcutFlag ? Shortcut : 0U) |
           (flags & GLFW_MOD_ALT ? Alt : 0U);
}

/// Gives the flag that a key sets unless it is remapped.
int usualFlag(int key) {
    constexpr std::array flags{GLFW_MOD_SHIFT, GLFW_MOD_CONTROL, GLFW_MOD_ALT, GLFW_MOD_SUPER};
    const bool modifies = key >= GLFW_KEY_LEFT_SHIFT && key <= GLFW_KEY_RIGHT_SUPER;
    return modifies ? flags[std::size_t(key - GLFW_KEY_LEFT_SHIFT) % flags.size()] : 0;
}

/// On X11 and Wayland a modifier's own event has the flags from before it, so those after it are estimated. The
/// next key or button corrects them.
int flagsAfter(GLFWwindow* window, int key, bool down, int flags) {
    if (down)
        return flags | usualFlag(key);
    if (usualFlag(key) == 0 && key != GLFW_KEY_CAPS_LOCK && key != GLFW_KEY_MENU && key != GLFW_KEY_UNKNOWN)
        return flags;
    int stillHeld = 0;
    for (int other = GLFW_KEY_LEFT_SHIFT; other <= GLFW_KEY_RIGHT_SUPER; ++other)
        stillHeld |= glfwGetKey(window, other) == GLFW_PRESS ? usualFlag(other) : 0;
    return flags & stillHeld;
}

int namedKey(int key) {
    // clang-format off
    constexpr auto named = std::to_array<std::pair<int, int>>({
        {GLFW_KEY_TAB, Tab}, {GLFW_KEY_LEFT, Left}, {GLFW_KEY_RIGHT, Right}, {GLFW_KEY_UP, Up}, {GLFW_KEY_DOWN, Down},
        {GLFW_KEY_PAGE_UP, PageUp}, {GLFW_KEY_PAGE_DOWN, PageDown}, {GLFW_KEY_HOME, Home}, {GLFW_KEY_END, End},
        {GLFW_KEY_INSERT, Insert}, {GLFW_KEY_DELETE, Delete}, {GLFW_KEY_BACKSPACE, Backspace}, {GLFW_KEY_ENTER, Enter},
        {GLFW_KEY_KP_ENTER, Enter}, {GLFW_KEY_ESCAPE, Escape}, {GLFW_KEY_SPACE, Space}, {GLFW_KEY_F1, F1},
        {GLFW_KEY_F5, F5}, {GLFW_KEY_F10, F10}});
    // clang-format on
    for (const auto& [theirs, own] : named)
        if (key == theirs)
            return own;
    return NoKey;
}

/// Gives the sign that a key would type, for where none is typed. Only Windows says what Shift does to it.
int signOn([[maybe_unused]] int scancode, [[maybe_unused]] bool shifted, int name) {
#ifdef _WIN32
    const unsigned pressed = MapVirtualKeyW(UINT(scancode), MAPVK_VSC_TO_VK) | (shifted ? 0x100U : 0U);
    for (const char sign : signs)
        if (unsigned(VkKeyScanW(WCHAR(sign))) == pressed)
            return sign;
#endif
    return isSign(unsigned(name)) ? name : int(NoKey);
}

/// Gives a key's code as it goes down, or NoKey if that has to wait for its character.
int codeAtPress(int key, int scancode, unsigned modifiers) {
    if (const int named = namedKey(key); named != NoKey)
        return named;
    const char* text = glfwGetKeyName(key, scancode);
    if (!text)
        return NoKey;
    const int name = text[0] > ' ' && text[1] == '\0' ? std::tolower(text[0]) : int(NoKey);
    if (isLetter(name))
        return name;
    // GLFW's codes are places on a US keyboard. On a layout with no Latin letters, shortcuts go by those.
    if (name == NoKey && key >= GLFW_KEY_A && key <= GLFW_KEY_Z)
        return std::tolower(key);
    const bool silent = !shortcutsType && (modifiers & ~unsigned(Shift)) == Shortcut;
    return silent ? signOn(scancode, (modifiers & Shift) != 0, name) : int(NoKey);
}

/// The places of 1 to 4 choose the modes even where the digits need Shift, unless they type a sign or a digit.
int codeOfTyped(unsigned character, int key) {
    if (isSign(character) || (character >= '0' && character <= '9'))
        return int(character);
    if (key >= GLFW_KEY_1 && key <= GLFW_KEY_4)
        return key;
    return character < 128 && std::ispunct(int(character)) ? int(character) : int(NoKey);
}

} // namespace

void Keyboard::onKey(GLFWwindow* window, int key, int scancode, int action, int flags) {
    const bool down = action != GLFW_RELEASE;
    // AltGr has no flag on X11, and a letter that is typed with it is no shortcut.
    const bool altGr = glfwGetKey(window, GLFW_KEY_RIGHT_ALT) == GLFW_PRESS && (flags & shortcutFlag) == 0;
    const unsigned modifiers = modifiersOf(flagsAfter(window, key, down, flags)) | (altGr ? Alt : 0U);
    int& code = held_[scancode];
    if (down) {
        code = codeAtPress(key, scancode, modifiers);
        lastKey_ = key;
        lastScancode_ = scancode;
    }
    send(down ? code : std::exchange(code, NoKey), down, modifiers);
}

void Keyboard::onText(unsigned character) {
    // Whatever modifiers are down went into choosing the character.
    pressTyped(character, modifiers_ & Shift);
    events_.push_back({.kind = Event::Kind::Text, .code = int(character)});
}

void Keyboard::onCharacter(unsigned character, int flags) {
    if (shortcutsType && (modifiersOf(flags) & ~unsigned(Shift)) == Shortcut)
        pressTyped(character, modifiersOf(flags));
}

void Keyboard::onButton(int flags) {
    send(NoKey, false, modifiersOf(flags));
}

void Keyboard::pressTyped(unsigned character, unsigned modifiers) {
    const int typed = codeOfTyped(character, lastKey_);
    if (typed == NoKey)
        return;
    int& code = held_[lastScancode_];
    if (code != NoKey) {
        // Some layouts put signs on a higher level of a letter's key. Its press is taken back, if that is in time.
        if (!isLetter(code) || events_.empty() || events_.back().kind != Event::Kind::Key)
            return;
        events_.back().code = NoKey;
    }
    send(code = typed, true, modifiers);
}

void Keyboard::send(int code, bool down, unsigned modifiers) {
    if (std::exchange(modifiers_, modifiers) != modifiers || code != NoKey)
        events_.push_back({.kind = Event::Kind::Key, .code = code, .down = down, .modifiers = modifiers});
}

} // namespace batten
