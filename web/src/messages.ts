// All that passes between the page and the program, as JSON. src/web is the other end.

/** In pixels of the canvas. */
export interface Place {
    x: number;
    y: number;
}

export interface Start {
    embedded: boolean;
    apple: boolean;
    /** The folder for settings and unsaved work. Without it nothing is kept. */
    kept?: string;
}

/** The first of `work`, `path` and `lesson` that is there is opened. */
export interface Opening {
    work?: string;
    /** The state's, from before a reload. */
    place?: unknown;
    path?: string;
    /** What messages call `path`. */
    name?: string;
    lesson?: string;
    /** From 1, or 0 to stay on the one that is open. */
    step?: number;
    /** The part of the address that asked for it. */
    link?: string;
}

export type ToProgram =
    | { kind: "screen"; width: number; height: number; scale: number; touch: boolean }
    | ({ kind: "move" | "wheel" } & Place)
    | { kind: "button"; button: number; down: boolean; wakes: boolean }
    | ({ kind: "touch"; finger: number; down: boolean; seconds: number } & Place)
    | { kind: "lost-touch"; finger: number }
    | ({ kind: "pinch"; factor: number } & Place)
    | { kind: "key"; key: string; down: boolean; modifiers: number }
    | { kind: "text" | "paste"; text: string }
    | { kind: "drop"; path: string }
    | ({ kind: "open" } & Opening)
    | { kind: "linked"; link: string }
    | { kind: "tell"; text: string; error: boolean }
    | { kind: "storage"; refused: boolean }
    | { kind: "left-full-screen" }
    | { kind: "graphics"; on: boolean };

export interface State {
    title: string;
    caption: string;
    /** The title of the next step. */
    next: string;
    /** Whether the step is holding back its answer. */
    asking: boolean;
    canGoBack: boolean;
    step: number;
    steps: number;
    message: string;
    moving: boolean;
    typing: boolean;
    /** The label of a job that the next step will run. */
    job: string;
    /** Whether leaving the page would lose edits. */
    atRisk: boolean;
    /** What opens this document, apart from its step; null if nothing does. */
    link: string | null;
    /** Its automatic copy, which a reload comes back to. */
    work: string;
    /** What else a reload comes back to. Only the program reads it. */
    place: unknown;
}

export interface FromProgram {
    state: State;
    title: { text: string };
    copy: { text: string };
    present: { on: boolean };
    "choose-file": object;
    "ask-to-paste": object;
    download: { path: string };
    link: { atStep: boolean; remark: string } & ({ lesson: string } | { path: string });
    page: { path: string; name: string; title: string };
    failure: { text: string };
}
