// Damages links at each of their layers, and follows them in the built page. BATTEN_SECONDS says for how long, and
// BATTEN_SEED chooses the damage.

import assert from "node:assert/strict";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import test from "node:test";
import { deflateSync, inflateSync } from "node:zlib";
import { newProfile, root, Tab } from "./tab.js";

let state = Number(process.env.BATTEN_SEED ?? 1);
const below = (count) => (state = (state * 48271) % 2147483647) % count;
const anyOf = (list) => list[below(list.length)];

const files = [
    ...readdirSync(join(root, "lessons")).map((name) => `lessons/${name}`),
    "tests/io/version-1/scene.json",
    "tests/io/version-2/scene.json",
].map((path) => JSON.stringify(JSON.parse(readFileSync(join(root, path)))));
const fragments = [
    "&",
    "=",
    "%",
    "%00",
    "%ff",
    "%ED%A0%80",
    "+",
    "#",
    "é",
    "\\",
    '"',
    "{}",
    "../",
    "&step=",
    "&lesson=",
];
const values = ["0", "-1", "2", "25", "0.5", "1e9", "1e200", "-1e308", "1e-320", "null", "true", '""', "[]", "{}"];

function spliced(text, insertion) {
    const at = below(text.length + 1);
    return text.slice(0, at) + insertion + text.slice(at + anyOf([0, 0, 1, 1, 4, below(text.length + 1)]));
}

function withOtherValue(file) {
    const { 0: old, index } = anyOf([...file.matchAll(/(?<=[:[,])(-?\d[\d.e-]*|true|false|"[a-z-]+")(?=[,\]}])/g)]);
    return file.slice(0, index) + anyOf(values) + file.slice(index + old.length);
}

/** `file` is given where only the packing is damaged, so that the link must hold that file or be refused. */
function damagedLink() {
    const file = anyOf(files);
    const step = `&step=${anyOf([1, 1, 2, 3, 4])}`;
    const packed = (text) => deflateSync(text).toString("base64url");
    switch (below(6)) {
        case 0:
            return {
                hash: spliced(spliced(`lesson=runge${step}`, anyOf(fragments)), anyOf([...fragments, ...values])),
            };
        case 1:
            return { hash: spliced(`scene=${packed(file)}${step}`, anyOf(fragments)) };
        case 2:
            return { hash: `scene=${spliced(packed(file), anyOf(["", "A", "_", "AAAA"]))}`, file };
        case 3:
            return { hash: `scene=${packed(spliced(file, anyOf([...fragments, ...values])))}${step}` };
        default:
            return { hash: `scene=${packed(withOtherValue(below(2) ? file : withOtherValue(file)))}${step}` };
    }
}

function holds(hash, file) {
    try {
        return inflateSync(Buffer.from(hash.slice("scene=".length), "base64url")).toString() === file;
    } catch {
        return false;
    }
}

test("a damaged link opens or says why not, and the page goes on", async (t) => {
    const tab = await Tab.open(await newProfile(t, { viewport: { width: 480, height: 360 } }));
    const end = performance.now() + 1000 * Number(process.env.BATTEN_SECONDS ?? 600);
    let [followed, refused] = [0, 0];
    for (; performance.now() < end; ++followed) {
        const { hash, file } = damagedLink();
        try {
            await tab.press("Escape"); // takes the last message away
            const title = await tab.text("title");
            await tab.page.evaluate((link) => ((window.messages = []), (location.hash = link)), hash);
            if (file !== undefined && !holds(hash, file)) {
                assert.match(await tab.told(), /damaged/);
                assert.equal(await tab.text("title"), title);
            }
            await tab.settle();
            refused += await tab.page.evaluate(() => Math.sign(window.messages.length));
            assert.doesNotMatch(await tab.text("caption"), /\bnan\b/i);
            if (followed % 10 === 0) {
                await tab.page.evaluate(() => (location.hash = "lesson=runge&step=4"));
                await tab.says("place", "Step 4 of 4");
            }
        } catch (fault) {
            throw new Error(`At link ${followed}: #${hash}`, { cause: fault });
        }
    }
    t.diagnostic(`${followed} links, of which ${refused} brought a message`);
});
