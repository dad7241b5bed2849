export const STATE_SERVER_PATH = '/services/ecb/state';

/** How two pages' changes to one stored value are combined. Without a rule, the later change replaces the whole value. */
export interface MergeRule {
    /** The number of levels of objects and lists that are merged entry by entry. `{ version, value }` counts as one. */
    depth: number;
    /** The field or index that identifies an item of a list. Without it, an item is identified by all of its content. */
    itemKey?: string | number;
}

export interface StateChange {
    key: string;
    /** The value as the page last read or wrote it. */
    base?: unknown;
    /** The new value. If it is missing, the key is removed. */
    value?: unknown;
    rule?: MergeRule;
    /** Whether the change was made by a page that has ended. A conflicting value on the server is then taken to be the newer one. */
    isLate?: boolean;
}

export type StoredState = Record<string, unknown>;

export const StateServer = Symbol('StateServer');
/** Keeps what the user has arranged, for each workspace's URI. */
export interface StateServer {
    read(workspace: string): Promise<StoredState>;
    /** The values of these keys in each workspace whose state can be read. */
    readInAll(keys: string[]): Promise<StoredState[]>;
    change(workspace: string, changes: StateChange[]): Promise<void>;
}
