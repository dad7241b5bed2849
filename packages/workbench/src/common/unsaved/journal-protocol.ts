import { Part } from '../parts';

export const JOURNAL_SERVER_PATH = '/services/ecb/journals';

export interface JournalEntry {
    id: string;
    uri: string;
    /** When it was last written, in milliseconds since 1970. */
    changedAt: number;
    /** Whether a page that is still open is writing the journal. */
    isHeld: boolean;
}

export const JournalServer = Symbol('JournalServer');
/** Keeps the journals of unsaved text, for each workspace's URI. A page holds a journal from writing it until it lets go or disconnects. */
export interface JournalServer {
    list(workspace: string): Promise<JournalEntry[]>;
    read(workspace: string, id: string): Promise<Uint8Array | undefined>;
    replace(workspace: string, id: string, piece: Uint8Array, part: Part): Promise<void>;
    /** Adds bytes to a journal, and rejects if the journal is gone. */
    append(workspace: string, id: string, bytes: Uint8Array): Promise<void>;
    release(workspace: string, id: string): Promise<void>;
    remove(workspace: string, id: string): Promise<void>;
    /** Returns the messages about interrupted writes that the user has not yet seen, and forgets them. */
    takeRecoveryNotices(): Promise<string[]>;
}
