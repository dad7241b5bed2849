import { environment, generateUuid } from '@theia/core';
import { StateChange } from '../../common/storage/state-protocol';

const VERSION = 1;

/**
 * The changes to one workspace's state that the server has not confirmed. They lie in the browser's local storage too, so that the next
 * page at this address sends them if this one cannot.
 */
export class StateOutbox {
    changes: StateChange[] = [];

    private readonly prefix: string;
    private readonly key: string;

    constructor(private readonly workspace: string) {
        this.prefix = `ecb.unsentState:${location.pathname}:${workspace}:`;
        this.key = this.prefix + generateUuid();
    }

    /**
     * Takes over the changes that earlier pages could not send, and the values that Theia's own storage has kept in the browser
     * for this workspace.
     */
    adopt(): void {
        const theiaPrefix = `theia:${environment.electron.is() ? '' : `${location.pathname}:`}${this.workspace}:`;
        const taken = new Map<string, string>();
        for (const [name, text] of storedEntries()) {
            const isOutbox = name.startsWith(this.prefix);
            const value = isOutbox || name.startsWith(theiaPrefix) ? parse(text) : undefined;
            const changes = isOutbox
                ? changesIn(value)
                : value === undefined
                  ? undefined
                  : [{ key: name.slice(theiaPrefix.length), value }];
            if (changes) {
                this.changes.push(...changes.map(change => ({ ...change, isLate: true })));
                taken.set(name, text);
            }
        }
        // The storage may lack the room for both copies.
        taken.forEach((_, name) => localStorage.removeItem(name));
        if (!this.store()) {
            taken.forEach((text, name) => localStorage.setItem(name, text));
        }
    }

    /**
     * Adds a change, and merges it with a waiting change to the same key. The first `sent` changes are already on their way, and
     * must stay as they are.
     */
    add(change: StateChange, sent: number): void {
        const index = this.changes.findLastIndex(({ key }) => key === change.key);
        if (index >= sent && !this.changes[index].isLate) {
            this.changes[index] = { ...change, base: this.changes[index].base };
        } else {
            this.changes.push(change);
        }
        this.store();
    }

    confirm(count: number): void {
        this.changes.splice(0, count);
        this.store();
    }

    /** A browser can refuse the storage, or have no room left. The server then still gets the changes from memory. */
    private store(): boolean {
        try {
            if (this.changes.length > 0) {
                localStorage.setItem(this.key, JSON.stringify({ version: VERSION, changes: this.changes }));
            } else {
                localStorage.removeItem(this.key);
            }
            return true;
        } catch {
            return false;
        }
    }
}

function storedEntries(): [string, string][] {
    try {
        return Object.entries<string>(localStorage);
    } catch {
        return [];
    }
}

function changesIn(outbox: unknown): StateChange[] | undefined {
    const { version, changes } = { ...(outbox as { version?: number; changes?: StateChange[] }) };
    return version === VERSION && Array.isArray(changes) ? changes : undefined;
}

function parse(text: string): unknown {
    try {
        return JSON.parse(text);
    } catch {
        return undefined;
    }
}
