import { whyNotParsed } from '@ecb/index/lib/parsing/worker-pool';
import type { EditorText } from '@ecb/index/lib/resolve/sources';
import { languageById } from '@ecb/tags';
import { describeError, WorkerFailure, Workers } from '@ecb/workers';
import { Documents } from '../documents/documents';
import { CtagsRunner } from '../fallbacks/ctags-runner';
import { Answer, answerOf } from '../model/answer';
import { DocumentOutline, FallbackSettings, TagResult } from '../model/outline';
import { fileNameOf } from '../support/file-uri';
import type { parserMethods } from './parser';

/** Ctags and regexps read the whole text after each edit, so their limit is lower than that of the built-in languages. */
const MAX_FALLBACK_MEGABYTES = 4;

/** Decides where a file's tags come from: a built-in language, or else Universal Ctags, or else the user's regexps. */
export class Outlines {
    constructor(
        private readonly documents: Documents,
        private readonly parser: Workers<typeof parserMethods>,
        private readonly ctags = new CtagsRunner()
    ) {}

    async of(path: string, settings: FallbackSettings, signal?: AbortSignal): Promise<Answer<DocumentOutline>> {
        const outline = await this.read(path, settings, signal).catch(failed);
        signal?.throwIfAborted();
        const message = outline.status === 'failed' ? outline.reason : 'no source of tags knows its language';
        return answerOf(outline, outline.status === 'ready' ? [] : [{ cause: 'failed', message: `${path}: ${message}` }]);
    }

    private async read(path: string, settings: FallbackSettings, signal?: AbortSignal): Promise<DocumentOutline> {
        const document = await this.documents.read(path);
        const keptAs = this.documents.has(path) ? path : undefined;
        return languageById(document.languageId)
            ? this.parser.call('outline', { ...document, keptAs }, { signal })
            : this.fromFallbacks({ ...document, fileName: fileNameOf(path) }, settings);
    }

    /** A source that fails passes to the next, and its failure is reported only if no source gives tags. */
    private async fromFallbacks(source: EditorText & { fileName: string }, settings: FallbackSettings): Promise<DocumentOutline> {
        const { ctags = true, regexps = true, patterns = [], untrustedFolders = [] } = settings;
        const usesPatterns = regexps && !(Array.isArray(patterns) && patterns.length === 0);
        if ((ctags || usesPatterns) && source.text.length > MAX_FALLBACK_MEGABYTES * 1024 * 1024) {
            return failed(`larger than the limit of ${MAX_FALLBACK_MEGABYTES} MB for ctags and regexps`);
        }
        const byCtags = ctags ? await this.fromCtags(source, untrustedFolders).catch(failed) : undefined;
        const byPatterns =
            usesPatterns && !hasTags(byCtags)
                ? await this.parser.call('fromPatterns', { ...source, patterns }).catch(failed)
                : undefined;
        const results = [byPatterns, byCtags];
        const switchedOff = [...(ctags ? [] : ['ecb.fallback.ctags']), ...(regexps ? [] : ['ecb.fallback.regexps'])];
        const none = {
            status: 'no-fallback',
            languageId: source.languageId,
            ctagsMissing: ctags && !byCtags,
            switchedOff
        } as const;
        return results.find(hasTags) ?? results.find(result => result?.status === 'failed') ?? none;
    }

    /** It waits for the program on the event loop, where that holds up no other document. It gives nothing if ctags is missing. */
    private async fromCtags(source: EditorText & { fileName: string }, untrusted: string[]): Promise<TagResult | undefined> {
        const output = await this.ctags.run(source, untrusted);
        return output === undefined ? undefined : this.parser.call('fromCtags', { ...source, output });
    }
}

function hasTags(result: TagResult | undefined): boolean {
    return result?.status === 'ready' && result.outline.tags.length > 0;
}

function failed(error: unknown): TagResult {
    return { status: 'failed', reason: error instanceof WorkerFailure ? whyNotParsed(error) : describeError(error) };
}
