// Mirrors the folder of settings and unsaved work in IndexedDB. Each file is a record of its own, and only a file
// that this tab writes or removes is touched, so tabs do not overwrite each other.

import { clearPending, notePending, pendingFiles } from "./pending";
import type { Program } from "./program";

export const keptFolder = "/kept";
const storeName = "files";

export interface KeptFile {
    path: string;
    bytes: Uint8Array;
    /** When it was written, in milliseconds. */
    time: number;
}

function resultOf<Result>(request: IDBRequest<Result>): Promise<Result> {
    return new Promise((resolve, reject) => {
        request.onsuccess = () => {
            resolve(request.result);
        };
        request.onerror = () => {
            reject(request.error ?? new Error("Storage was refused."));
        };
    });
}

async function openDatabase(): Promise<IDBDatabase> {
    const request = indexedDB.open("batten", 1);
    request.onupgradeneeded = () => request.result.createObjectStore(storeName, { keyPath: "path" });
    return resultOf(request);
}

class Mirror {
    /** The time of each file that is both here and in the database. */
    private readonly known = new Map<string, number>();
    private readonly unlink: (path: string) => void;
    /** The latest version of each file that the database has yet to take. */
    private readonly unwritten = new Map<string, KeptFile>();
    private hasRefused = false;
    private writes = 0;
    private readonly tabs = new BroadcastChannel("batten");

    constructor(
        private readonly program: Program,
        private readonly database: IDBDatabase,
        private readonly refused: () => void,
        private readonly recovered: () => void,
    ) {
        // Pages from disk cannot always hear each other, so coming to the front is a reason to look too.
        const look = (): void => void this.refresh().catch(refused);
        this.tabs.onmessage = onfocus = look;
        document.addEventListener("visibilitychange", () => {
            if (!document.hidden) look();
        });

        // The program writes every file under another name, and then renames it.
        const { files } = program;
        const { rename, unlink } = files;
        this.unlink = unlink;
        files.rename = (from, to) => {
            rename(from, to);
            if (!to.startsWith(keptFolder)) return;
            const file = { path: to, bytes: files.readFile(to), time: Date.now() };
            notePending(file);
            this.write(file);
        };
        files.unlink = (path) => {
            unlink(path);
            if (!path.startsWith(keptFolder)) return;
            this.known.delete(path);
            this.unwritten.delete(path);
            clearPending({ path });
            this.change((store) => store.delete(path));
        };
    }

    put(file: KeptFile, done?: () => void): void {
        this.change(
            (store) => store.put(file),
            () => {
                clearPending(file);
                done?.();
            },
        );
    }

    /** Takes in what other tabs have written or discarded. */
    async refresh(): Promise<void> {
        const { files } = this.program;
        const writes = this.writes;
        const stored = (await resultOf(
            this.database.transaction(storeName).objectStore(storeName).getAll(),
        )) as KeptFile[];
        if (writes !== this.writes) return this.refresh(); // what was read is already out of date
        const gone = new Set(this.known.keys());
        for (const { path, bytes, time } of stored) {
            gone.delete(path);
            if (this.known.get(path) === time) continue;
            files.mkdirTree(path.slice(0, path.lastIndexOf("/")));
            files.writeFile(path, bytes);
            files.utime(path, time, time);
            this.known.set(path, time);
        }
        for (const path of gone) {
            this.known.delete(path);
            this.unlink(path);
        }
    }

    private write(file: KeptFile): void {
        this.unwritten.set(file.path, file);
        this.put(file, () => {
            this.known.set(file.path, file.time);
            if (this.unwritten.get(file.path) === file) this.unwritten.delete(file.path);
        });
    }

    /** A change that goes through shows that there may be room again for those that did not. */
    private recover(): void {
        const [next] = this.unwritten.values();
        if (next) {
            this.write(next);
        } else {
            this.hasRefused = false;
            this.recovered();
        }
    }

    private change(request: (store: IDBObjectStore) => void, done?: () => void): void {
        ++this.writes;
        const refused = (): void => {
            this.hasRefused = true;
            this.refused();
        };
        try {
            const transaction = this.database.transaction(storeName, "readwrite");
            // This comes first: after a request that throws, the empty transaction still completes.
            request(transaction.objectStore(storeName));
            transaction.onabort = refused;
            transaction.oncomplete = () => {
                done?.();
                this.tabs.postMessage(null);
                if (this.hasRefused) this.recover();
            };
            transaction.commit(); // at once, since the page may be closing
        } catch {
            refused();
        }
    }
}

/** Resolves once the folder holds what was kept, or storage has been refused. */
export async function keepFolder(program: Program): Promise<void> {
    let told = false;
    const refused = (): void => {
        if (!told) program.tell("This browser is not keeping settings or unsaved work. Save what you need.", true);
        told = true;
        program.post({ kind: "storage", refused: true });
    };
    const recovered = (): void => {
        program.post({ kind: "storage", refused: false });
    };
    const connect = async (): Promise<void> => {
        const mirror = new Mirror(program, await openDatabase(), refused, recovered);
        for (const file of pendingFiles()) mirror.put(file);
        await mirror.refresh();
    };
    const keep = (): void => {
        program.keepEverything();
    };
    let atRisk = false;
    program.on("state", (state) => (atRisk = state.atRisk));
    addEventListener("beforeunload", (event) => {
        if (atRisk) event.preventDefault(); // the browser then asks whether to leave
    });
    addEventListener("pagehide", keep);
    document.addEventListener("visibilitychange", keep);
    // A lecture must not wait on a database that never answers.
    await Promise.race([connect().catch(refused), new Promise((resolve) => setTimeout(resolve, 3000))]);
}
