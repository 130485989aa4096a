#include "app/terminal.h"

#include "support/shell.h"

#include <nlohmann/json.hpp>

#include <algorithm>

using namespace batten;
using namespace batten::test;

TEST_CASE("control codes are spelt out, and other text is left alone") {
    CHECK(printable("a\x1B[2J\t\r\n\x7F") == R"(a\u001b[2J\u0009\u000d\u000a\u007f)");
    CHECK(printable("\xC2\x9B \x9B \xC0\x9B \xE2\x9B") == R"(\u009b \x9b \xc0\x9b \xe2\x9b)");
    CHECK(printable("Bézier ś 曲线 \\ \uFFFD") == "Bézier ś 曲线 \\ \uFFFD"); // ś ends in the byte 9B
    CHECK(printable("a\r\nb", LineBreaks::Kept) == "a\\u000d\nb");
}

TEST_CASE("JSON keeps its meaning when its control codes are spelt out") {
    const nlohmann::json value = "\\\x7F\xC2\x9B\x1B";
    CHECK(nlohmann::json::parse(printable(value.dump())) == value);
}

TEST_CASE("no text of the user's reaches the terminal as a control code, or starts a line") {
    const Scratch folder;
    const std::string codes = "\x1B[2J\x07\r\nforged\x7F\xC2\x9B", inJson = printable(codes);
    writeFile(folder.path / "codes", codes + "\x9B.");
    const auto scene = [](const std::string& step) {
        return R"({"format": "batten", "version": 2, "steps": [{)" + step + "}]}";
    };
    writeFile(folder.path / "key.json", scene('"' + inJson + "\": 1"));
    writeFile(folder.path / "value.json", scene(R"("objects": [{"method": ")" + inJson + "\"}]"));
    writeFile(folder.path / "noted.csv", "x,y\n0,0\n1,1\nno,\x7F\n2,0\n");
    for (const char* command :
         {"eval key.json", "eval value.json", R"(eval "$codes")", R"(eval "lesson:$codes")", R"("$codes" x)",
          R"(eval noted.csv --method "$codes")", R"(eval noted.csv "--$codes")", R"(eval noted.csv "$codes")",
          R"(eval noted.csv --columns "x,$codes")", R"(save noted.csv -o "$codes/a.json")",
          R"(eval "function:x+$codes")", R"(eval "$codes.csv")"}) {
        const Outcome outcome =
            shell(folder, fmt::format(R"sh(codes=$(cat codes); cp noted.csv "$codes.csv"; batten {})sh", command));
        INFO(std::string(command), ": ", outcome.err);
        CHECK(mentions(outcome.err, "forged"));
        CHECK_FALSE(mentions(outcome.err, "\nforged"));
        const std::string all = outcome.out + outcome.err;
        CHECK(std::none_of(all.begin(), all.end(),
                           [](char c) { return ((c & 0xE0) == 0 && c != '\n') || c == '\x7F' || c == '\x9B'; }));
    }
}

TEST_CASE("the mark under a formula's slip allows for the codes that are spelt out") {
    const Scratch folder;
    CHECK(mentions(shell(folder, "batten eval 'function:x+\x7F'").err, "\n    x+\\u007f\n      ^^^^^^\n"));
}
