import { digestOf } from '@ecb/core/lib/common/tag-protocol';
import { describeError, FileHits, hitAt, NotSourceError, readSource, withEnclosingNames } from '@ecb/index';
import {
    chooseLanguage,
    decodeSource,
    definitionsOf,
    languageById,
    Literal,
    literalsOf,
    SourceError,
    SourceText,
    Tag,
    TagLanguage
} from '@ecb/tags';
import { unicodeByMarkOrZeros } from '@ecb/tags/lib/detection/encoding-detection';
import { normalizeLineEnds } from '@ecb/tags/lib/model/text-edit';
import { basename } from 'node:path';
import { createContext, Script } from 'node:vm';
import { literalTest, nameTest } from '../common/match-syntax';
import { countOf, filterFound, findMatches, Found, matchAt, NO_MATCHES, secondsFor } from '../common/matches';
import { canBacktrack, regexpOf } from '../common/pattern';
import { matchedText } from '../common/result-place';
import { MAX_RESULTS, SearchRequest, UnsavedText } from '../common/search-protocol';
import { candidatesOf } from './candidates';

/** Then the fault is the regexp's, and not that of an odd file. */
const MAX_OVERRUNS = 2;
const CALL = new Script('work()');

/** One search of many files. */
export class FileSearch {
    /** `path: cause` for each file that was left out. */
    readonly problems: string[] = [];

    private readonly regexp: RegExp;
    private readonly unsaved: Map<string, UnsavedText>;
    private readonly context = createContext();
    private overruns = 0;

    constructor(private readonly request: SearchRequest) {
        this.regexp = regexpOf(request.pattern);
        this.unsaved = new Map(request.unsaved.map(text => [text.path, text]));
    }

    /** It yields for each file that it reads, also without hits, so that the caller can stop it. */
    async *run(signal: AbortSignal): AsyncGenerator<FileHits | undefined> {
        for await (const file of candidatesOf(this.request, this.regexp, this.problems, signal)) {
            yield await this.hitsIn(file);
        }
    }

    private async hitsIn(file: string): Promise<FileHits | undefined> {
        const unsaved = this.unsaved.get(file);
        const text = normalizeLineEnds(unsaved?.text ?? this.read(file));
        const all = this.match(text, file);
        if (countOf(all.matches) === 0) {
            return undefined;
        }
        const { syntax } = this.request;
        const language = unsaved ? languageById(unsaved.languageId) : chooseLanguage(file, text);
        const source = new SourceText(text);
        const { tags, literals } = await this.parse(source, language, file);
        const { matches } = syntax
            ? filterFound(all, syntax === 'name' ? nameTest(source, tags) : literalTest(syntax, literals))
            : all;
        // One more than the limit tells the list that it is cut.
        const hits = Array.from({ length: Math.min(countOf(matches), MAX_RESULTS + 1) }, (_, index) => {
            const { start, end } = matchAt(matches, index)!;
            const hit = hitAt(source, start, end - start, literals);
            return matchedText(hit).length < hit.length ? { ...hit, digest: digestOf(text.slice(start, end)) } : hit;
        });
        return hits.length > 0
            ? { path: file, language: unsaved?.languageId ?? language?.id, hits: withEnclosingNames(hits, tags) }
            : undefined;
    }

    /** As the editor would read it. What is no text is empty. */
    private read(file: string): string {
        const { encoding } = this.request;
        try {
            const { bytes, text } = readSource({ path: file, language: 'none' });
            return encoding && !unicodeByMarkOrZeros(bytes) ? decodeSource(bytes, { encoding, bomLength: 0 }) : text;
        } catch (error) {
            if (!(error instanceof NotSourceError)) {
                const isMisnamed = file.includes('\ufffd') && (error as NodeJS.ErrnoException).code === 'ENOENT';
                this.problems.push(`${file}: ${isMisnamed ? 'its name is not UTF-8' : describeError(error)}`);
            }
            return '';
        }
    }

    private match(text: string, file: string): Found {
        const work = (): Found => findMatches(this.regexp, text, [{ start: 0, end: text.length }], false);
        const seconds = secondsFor(text);
        try {
            // The timer is a thread for each file, so it is only for a pattern that can need it.
            return canBacktrack(this.request.pattern)
                ? (CALL.runInContext(Object.assign(this.context, { work }), { timeout: seconds * 1000 }) as Found)
                : work();
        } catch (error) {
            if ((error as NodeJS.ErrnoException).code !== 'ERR_SCRIPT_EXECUTION_TIMEOUT' && !(error instanceof RangeError)) {
                throw error;
            }
            const cause = `the regexp ${error instanceof RangeError ? 'ran out of memory' : `ran past the limit of ${seconds} seconds`}`;
            if (++this.overruns === MAX_OVERRUNS) {
                throw new Error(`${cause} in ${MAX_OVERRUNS} files, the last being ${basename(file)}`, { cause: error });
            }
            this.problems.push(`${file}: ${cause}`);
            return { matches: NO_MATCHES, groups: [] };
        }
    }

    /** Without a predicate, a file that cannot be parsed still has its hits. */
    private async parse(
        source: SourceText,
        language: TagLanguage | undefined,
        file: string
    ): Promise<{ tags: Tag[]; literals: Literal[] }> {
        try {
            if (language) {
                return { literals: await literalsOf(source, language), tags: (await definitionsOf(source.text, language)).tags };
            }
        } catch (error) {
            if (!(error instanceof SourceError)) {
                throw error;
            }
            if (this.request.syntax) {
                this.problems.push(`${file}: ${error.message}`);
            }
        }
        return { tags: [], literals: [] };
    }
}
