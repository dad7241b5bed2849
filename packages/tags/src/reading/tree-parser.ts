import { Edit, Parser, Point, Tree } from 'web-tree-sitter';
import { MAX_PARSE_SECONDS } from '../model/limits';
import { SourceError } from '../model/source-error';
import { changedSpan, positionAt } from '../model/text-edit';

/** The tree lives in wasm memory, and must be deleted. */
export interface Parse {
    text: string;
    tree: Tree;
}

/** While `withSharedParses` runs, this holds each parser's last full parse. */
let shared: Map<Parser, Parse> | undefined;

/** Runs work that reads one text in several ways, such as its tags, scopes and keywords, so that they share one parse. */
export async function withSharedParses<T>(work: () => Promise<T>): Promise<T> {
    const [outer, parses] = [shared, (shared = new Map<Parser, Parse>())];
    try {
        return await work();
    } finally {
        parses.forEach(({ tree }) => tree.delete());
        shared = outer;
    }
}

/** Parses the versions of one text, with one time limit for all of them together. */
export class TreeParser {
    private readonly deadline = performance.now() + MAX_PARSE_SECONDS * 1000;

    constructor(private readonly parser: Parser) {}

    /** Parses a text. Given the parse of a similar text, it parses only what differs. */
    parse(text: string, similar?: Parse): Parse {
        if (similar || !shared) {
            return this.parseAnew(text, similar);
        }
        let last = shared.get(this.parser);
        if (last?.text !== text) {
            const parse = this.parseAnew(text);
            last?.tree.delete();
            shared.set(this.parser, (last = parse));
        }
        return { text, tree: last.tree.copy() };
    }

    private parseAnew(text: string, similar?: Parse): Parse {
        const old = similar?.tree.copy();
        try {
            old?.edit(editBetween(similar?.text ?? '', text));
            const tree = this.parser.parse(text, old, { progressCallback: () => performance.now() > this.deadline });
            if (!tree) {
                // Otherwise the shared parser would resume this text on its next call.
                this.parser.reset();
                throw new SourceError(`not parsed within the limit of ${MAX_PARSE_SECONDS} seconds`);
            }
            return { text, tree };
        } catch (error) {
            // This is not a `SourceError`, because the thread can parse nothing after it and must be replaced.
            throw error instanceof WebAssembly.RuntimeError ? new Error('it ran out of memory', { cause: error }) : error;
        } finally {
            old?.delete();
        }
    }
}

function editBetween(before: string, after: string): Edit {
    const { start, oldEnd, newEnd } = changedSpan(before, after);
    return new Edit({
        startIndex: start,
        oldEndIndex: oldEnd,
        newEndIndex: newEnd,
        startPosition: pointAt(before, start),
        oldEndPosition: pointAt(before, oldEnd),
        newEndPosition: pointAt(after, newEnd)
    });
}

function pointAt(text: string, offset: number): Point {
    const { line, character } = positionAt(text, offset);
    return { row: line, column: character };
}
