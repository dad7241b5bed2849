import {
    Catalog,
    Definition,
    EditorText,
    fillFromTagsFile,
    Findings,
    indexInMemory,
    IndexReader,
    Lookup,
    ProgressReporter,
    ProgressState,
    Sources
} from '@ecb/index';
import type { Call } from '@ecb/workers';
import { setImmediate } from 'node:timers/promises';
import { Gap, HitsPart } from '../model/answer';
import { EngineSettings } from '../model/settings';
import { isTreeQuestion } from '../overview/tree-question-names';
import { TreeQuestions } from '../overview/tree-questions';
import { SymbolQuestions } from './symbol-questions';

export interface LookupRequest {
    question: keyof SymbolQuestions | keyof TreeQuestions;
    args: unknown[];
    /** Whether every source has been indexed, so that a name that the index lacks is not in the tree. */
    knowsAll: boolean;
    /** A command sets this, because it has waited for its own update. An index that is unfinished all the same is reported as broken. */
    expectsFinished: boolean;
    /** The sources to index in memory first, because their index cannot be written. */
    inMemory: string[];
}

/** `broken` is a source whose index is damaged, or else is missing or unfinished. */
export type LookupNews =
    | { hits: HitsPart[] }
    | { interim: Findings }
    | { gap: Gap }
    | { broken: string; isDamaged: boolean }
    | { progress: ProgressState };

export type LookupMethods = {
    /** Replaces the settings, and forgets all texts. */
    configure(settings: EngineSettings): void;
    setText(document: { path: string; text: EditorText | undefined }): void;
    ask(request: LookupRequest, call: Call<LookupNews>): Promise<unknown>;
};

/** The methods of a process that answers questions about symbols. This is the one place that opens the indexes of a live tree. */
export function lookupMethods(): LookupMethods {
    const damaged = new Set<string>();
    let settings: EngineSettings;
    let sources: Sources;
    let catalog: Promise<Catalog> | undefined;

    const openCatalog = async (inMemory: string[], send: (news: LookupNews) => void): Promise<Catalog> => {
        const [{ trees, tagsFiles, encoding, pace }, texts] = [settings, sources];
        const readers: IndexReader[] = [];
        for (const source of [...trees, ...tagsFiles]) {
            const progress = new ProgressReporter('Indexing', state => send({ progress: state }), pace);
            const fill = tagsFiles.includes(source) ? fillFromTagsFile : undefined;
            const database = inMemory.includes(source) ? await indexInMemory(source, { progress, encoding }, fill) : undefined;
            progress.done();
            readers.push(new IndexReader(source, () => damaged.add(source), database, encoding));
        }
        return new Catalog(texts, readers.slice(0, trees.length), readers.slice(trees.length));
    };

    return {
        configure(next) {
            void catalog?.then(
                old => old.close(),
                () => undefined
            );
            [settings, sources, catalog] = [next, new Sources(next.encoding), undefined];
        },

        setText: ({ path, text }) => sources.setEditorText(path, text),

        async ask({ question, args, knowsAll, expectsFinished, inMemory }, { signal, send }) {
            // A question that has waited behind a slow one may have been cancelled meanwhile.
            await setImmediate();
            signal.throwIfAborted();
            const current = await (catalog ??= openCatalog(inMemory, send));
            try {
                current.refresh();
                const unfinished = expectsFinished ? current.unfinishedSources : [];
                (knowsAll ? [...current.missingSources, ...unfinished] : []).forEach(broken =>
                    send({ broken, isDamaged: false })
                );
                const lookup = new Lookup(current, knowsAll);
                const call = {
                    signal,
                    send: (hits: HitsPart[]) => send({ hits }),
                    addGap: (gap: Gap) => send({ gap }),
                    onInterim: (interim: Findings) => send({ interim })
                };
                const questions = isTreeQuestion(question) ? new TreeQuestions(lookup, call) : new SymbolQuestions(lookup, call);
                const answer: unknown = Reflect.get(questions, question);
                if (typeof answer !== 'function' || question in Object.prototype) {
                    throw new RangeError(`The engine has no question ${question}.`);
                }
                // A question about a place parses its file anyway. One about a definition may not, if the file is large.
                const { path, name } = (args[0] ?? {}) as Partial<Definition>;
                if (path !== undefined && name === undefined && !(await lookup.unitOf(path))) {
                    send({ gap: { cause: 'failed', message: `${path} cannot be read as source code.` } });
                }
                return (await answer.apply(questions, args)) as unknown;
            } finally {
                damaged.forEach(broken => send({ broken, isDamaged: true }));
                damaged.clear();
            }
        }
    };
}
