import type { Excerpt, Inheritance } from '@ecb/index/lib/model/answers';
import type { Definition, Place } from '@ecb/index/lib/model/definition';
import type { Position } from '@ecb/tags/lib/model/tag';
import type { CancellationToken, Event, URI } from '@theia/core';
import type { MonacoEditor } from '@theia/monaco/lib/browser/monaco-editor';
import type { Click } from '../tree/tree-source';

export const CrossReferences = Symbol('CrossReferences');
/** What the index lends to other features. A jump offers a list if several places are likely, and says whether it has found any. */
export interface CrossReferences {
    /** Earlier answers may be out of date. */
    readonly onDidChange: Event<unknown>;
    /** Those that the user has visited. */
    readonly tagsFiles: URI[];
    goToInclude(file: URI, include: string, click: Click): Promise<boolean>;
    /** To a type whose name is written at a position. */
    goToType(file: URI, position: Position, written: string, click: Click): Promise<boolean>;
    /** From the function or variable at a position to its prototype, or from that to its definition. */
    goToCounterpart(file: URI, position: Position): Promise<boolean>;
    goTo(place: Place, click: Click): Promise<void>;
    /** For the type whose name is at a position. */
    inheritedBy(file: URI, position: Position): Promise<Inheritance[]>;
    typeAt(file: URI, position: Position): Promise<(Definition & { uri: URI }) | undefined>;
}

/** One thing that a name may mean. */
export interface FoundSymbol {
    name: string;
    /** Without these it cannot be opened, as a manual page cannot. */
    uri?: URI;
    position?: Position;
    /** Why it may be the one. */
    note?: string;
    /** Called when it is shown. */
    read(): Promise<Excerpt | undefined>;
}

export const SymbolFinder = Symbol('SymbolFinder');
/** Gives Symboldef the definitions of a name. The finders are asked by falling priority, until one has some. */
export interface SymbolFinder {
    /** That of the index is 0, and that of language servers 100. */
    readonly priority: number;
    /** The likeliest is first. */
    find(editor: MonacoEditor, position: Position, token: CancellationToken): Promise<FoundSymbol[]>;
}
