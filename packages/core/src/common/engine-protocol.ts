import type { Engine, IndexListener } from '@ecb/engine';
import type { TextEdit } from '@ecb/tags';
import type { CancellationToken } from '@theia/core';

export const ENGINE_SERVER_PATH = '/services/ecb/engine';

/** What has happened to an editor's document since the engine last heard of it. This is the only way in which its text reaches the backend. */
export type DocumentChange = { path: string } & (
    | { type: 'open'; text: string; languageId: string }
    | { type: 'openSaved'; digest: string; languageId: string }
    | { type: 'edit'; edits: TextEdit[] }
    | { type: 'close' }
);

export interface EngineRequest {
    /** The page chooses this number, and gets it back with each part of the answer. */
    id: number;
    /** The name of a question, or of an `EngineTask`. */
    name: string;
    args: unknown[];
    changes: DocumentChange[];
}

/** `lacks` has the paths of documents whose text the engine could not work out. The page sends those whole, and asks again. */
export type EngineReply = { result: unknown } | { lacks: string[] };

export const EngineServer = Symbol('EngineServer');
/** The engine as one page can call it. */
export interface EngineServer extends Pick<
    Engine,
    'configure' | 'filesChanged' | 'prefer' | 'updateIndex' | 'pauseIndex' | 'prepare'
> {
    /** The changes travel with the question, because each round trip must wait for a page that may be busy opening an editor. */
    request(request: EngineRequest, token: CancellationToken): Promise<EngineReply>;
}

export interface EngineClient extends Required<IndexListener> {
    onPart(id: number, part: unknown): void;
}
