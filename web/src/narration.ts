// What a screen reader gets: the step's words, messages, and the way to the next step.

import { element, setText } from "./dom";
import { stroke } from "./keyboard";
import type { Program } from "./program";

export function narrate(program: Program, embedded: boolean): void {
    const next = element("#next", HTMLButtonElement);
    const previous = element("#previous", HTMLButtonElement);
    for (const [button, key] of [
        [next, "PageDown"],
        [previous, "PageUp"],
    ] as const)
        button.addEventListener("click", () => {
            program.post(...stroke(key));
        });

    let spokenStep = "";
    program.on("state", ({ title, caption, step, steps, message, moving, asking, canGoBack, next: nextTitle }) => {
        const hasSteps = steps > 1 && !embedded;
        setText("#message", message);
        setText("#place", hasSteps ? `Step ${step} of ${steps}` : "");
        setText("#title", title);
        // Numbers that change with every frame are said once they have settled.
        if (!moving || spokenStep !== `${step} ${title}`) setText("#caption", caption);
        spokenStep = `${step} ${title}`;
        setText("#next", asking ? "Reveal the answer" : step < steps ? `Next step: ${nextTitle}` : "Next step");
        next.hidden = !hasSteps && !asking;
        previous.hidden = !hasSteps;
        // A button that was really disabled would drop the focus.
        next.setAttribute("aria-disabled", String(step === steps && !asking));
        previous.setAttribute("aria-disabled", String(!canGoBack));
    });
}
