import { describeError, EditorText, FileHits, hitAt, NotSourceError, readSource, withEnclosingNames } from '@ecb/index';
import {
    chooseLanguage,
    definitionsOf,
    languageById,
    Literal,
    literalsOf,
    SourceError,
    SourceText,
    Tag,
    TagLanguage
} from '@ecb/tags';
import { normalizeLineEnds } from '@ecb/tags/lib/model/text-edit';
import { TimeLimitError, withinSeconds } from '@ecb/workers';
import { basename } from 'node:path';
import { digestOf } from '../model/digest';
import { MAX_RESULTS, SearchRequest } from '../model/search';
import { candidatesOf } from './candidates';
import { literalTest, nameTest } from './match-syntax';
import { countOf, filterFound, findMatches, Found, matchAt, NO_MATCHES, secondsFor } from './matches';
import { canBacktrack, regexpOf } from './pattern';

/** If the regexp runs out of time in this many files, the fault lies with the regexp and not with an odd file, so the search ends. */
const MAX_OVERRUNS = 2;

export interface SearchJob extends SearchRequest {
    /** By path, the texts that are searched in place of their files. */
    standIns: Map<string, EditorText>;
    /** The encoding that the user has set for all files. */
    encoding?: string;
}

/** One search of many files. */
export class FileSearch {
    /** A text of the form `path: cause` for each file that was left out. */
    readonly problems: string[] = [];
    /** Whether some file has more matches than were given. */
    isCut = false;

    private readonly regexp: RegExp;
    private overruns = 0;

    constructor(private readonly request: SearchJob) {
        this.regexp = regexpOf(request.pattern);
    }

    /** It yields for each file that it reads, also without hits, so that the caller can stop it. */
    async *run(signal: AbortSignal): AsyncGenerator<FileHits | undefined> {
        for await (const file of candidatesOf(
            this.request,
            [...this.request.standIns.keys()],
            this.regexp,
            this.problems,
            signal
        )) {
            yield await this.hitsIn(file);
        }
    }

    private async hitsIn(file: string): Promise<FileHits | undefined> {
        const unsaved = this.request.standIns.get(file);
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
        this.isCut ||= countOf(matches) > MAX_RESULTS + 1;
        // One match more than the limit is sent, so that the list can tell that it is cut.
        const hits = Array.from({ length: Math.min(countOf(matches), MAX_RESULTS + 1) }, (_, index) => {
            const { start, end } = matchAt(matches, index)!;
            const hit = hitAt(source, start, end - start, literals);
            return hit.character + hit.length > hit.textStart + hit.text.length
                ? { ...hit, digest: digestOf(text.slice(start, end)) }
                : hit;
        });
        return hits.length > 0
            ? { path: file, language: unsaved?.languageId ?? language?.id, hits: withEnclosingNames(hits, tags) }
            : undefined;
    }

    /** Reads a file as the editor would. A file that is no text counts as empty. */
    private read(file: string): string {
        try {
            return readSource({ path: file, language: 'none', encoding: this.request.encoding }).text;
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
        try {
            // Node starts a thread for each time limit, so only a pattern that can backtrack gets one.
            return canBacktrack(this.request.pattern) ? withinSeconds(secondsFor(text), work) : work();
        } catch (error) {
            if (!(error instanceof TimeLimitError || error instanceof RangeError)) {
                throw error;
            }
            const cause = `the regexp ${error instanceof RangeError ? 'ran out of memory' : error.message}`;
            if (++this.overruns === MAX_OVERRUNS) {
                throw new Error(`${cause} in ${MAX_OVERRUNS} files, the last being ${basename(file)}`, { cause: error });
            }
            this.problems.push(`${file}: ${cause}`);
            return { matches: NO_MATCHES, groups: [] };
        }
    }

    /** A file that cannot be parsed still has its hits, unless only matches of some syntax count. */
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
