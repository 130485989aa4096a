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
    path?: string;
    /** What messages call `path`. */
    name?: string;
    lesson?: string;
    step?: number;
    /** The part of the address that asked for it. */
    link?: string;
}

export type ToProgram =
    | { kind: "screen"; width: number; height: number; scale: number; touch: boolean }
    | ({ kind: "move" | "wheel" } & Place)
    | { kind: "button"; button: number; down: boolean }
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
    /** Its automatic save, if a reload should come back to that. */
    work: string;
}

export interface FromProgram {
    state: State;
    title: { text: string };
    copy: { text: string };
    present: { on: boolean };
    "choose-file": object;
    "ask-to-paste": object;
    download: { path: string };
    link: { lesson: string } | { path: string };
    page: { path: string; name: string; title: string };
    failure: { text: string };
}
