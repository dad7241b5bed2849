import type { Excerpt, Inheritance } from '@ecb/index/lib/model/answers';
import type { Definition, Place } from '@ecb/index/lib/model/definition';
import type { Position } from '@ecb/tags/lib/model/tag';
import type { CancellationToken, Event, URI } from '@theia/core';
import type { MonacoEditor } from '@theia/monaco/lib/browser/monaco-editor';
import type { Click } from '../tree/tree-source';

export const CrossReferences = Symbol('CrossReferences');
/**
 * The index's answers and jumps, for other features. The package `xref` binds it. A method that jumps lets the user choose unless
 * one place is certain, and resolves to whether it had an answer.
 */
export interface CrossReferences {
    /** Fires when earlier answers may be out of date. */
    readonly onDidChange: Event<unknown>;
    /** The tags files that the user has told ECB to read. */
    readonly tagsFiles: URI[];
    goToInclude(file: URI, include: string, click: Click): Promise<boolean>;
    /** Jumps to the definition of the type whose name, `written`, stands at the position. */
    goToType(file: URI, position: Position, written: string, click: Click): Promise<boolean>;
    /**
     * Jumps from the definition of the function or variable at the position to its prototype, or from the prototype to the
     * definition.
     */
    goToCounterpart(file: URI, position: Position): Promise<boolean>;
    goTo(place: Place, click: Click): Promise<void>;
    /** What the type whose name stands at the position inherits from its parents. */
    inheritedBy(file: URI, position: Position): Promise<Inheritance[]>;
    typeAt(file: URI, position: Position): Promise<(Definition & { uri: URI }) | undefined>;
}

/** One definition that a name may refer to. */
export interface FoundSymbol {
    name: string;
    /** The place of the definition. A symbol without a URI and a position, such as a manual page, can be shown but not opened. */
    uri?: URI;
    position?: Position;
    /** The reason why this may be the right definition, for the user to read. */
    note?: string;
    /**
     * A sentence about the name that Symboldef shows above its definitions, such as that it is defined outside the tree. A symbol
     * with a remark and without a URI is no definition, so the next finder is asked too.
     */
    remark?: string;
    /** Reads the text of the definition. Symboldef calls this only when it shows the symbol. */
    read(): Promise<Excerpt | undefined>;
}

export const SymbolFinder = Symbol('SymbolFinder');
/**
 * Finds the definitions of a name for the Symboldef window. Bind one to add a source of definitions. Symboldef asks the finders
 * from the highest priority down, and stops at the first that finds something.
 */
export interface SymbolFinder {
    /** The index's finder has the priority 0, and the finder that asks language servers has 100. */
    readonly priority: number;
    /** Returns the definitions of the name at the position, with the likeliest first. */
    find(editor: MonacoEditor, position: Position, token: CancellationToken): Promise<FoundSymbol[]>;
}
