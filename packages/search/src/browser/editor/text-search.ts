import {
    EngineService,
    MatchPredicate,
    MatchSyntax,
    Narrowing,
    pathOf,
    RegexpThread,
    SearchOrigin,
    TagService
} from '@ecb/core/lib/browser';
import { literalTest, nameTest, SpanTest } from '@ecb/engine/lib/search/match-syntax';
import { filterFound, findMatches, Found, secondsFor } from '@ecb/engine/lib/search/matches';
import { canBacktrack, Query, regexpOf } from '@ecb/engine/lib/search/pattern';
import { checkSourceSize } from '@ecb/tags/lib/model/limits';
import { Span } from '@ecb/tags/lib/model/source-text';
import { inject, injectable } from '@theia/core/shared/inversify';
import { Predicates } from '../predicates';
import { SearchedText } from './searched-text';

/** A search that needs at most this many comparisons runs in the page, because the thread's answer would come a frame later. */
const MAX_QUICK_WORK = 16_000_000;

export interface TextQuestion {
    origin?: SearchOrigin;
    /** The parts to search. The default is the whole text, or as much as a narrowed editor shows. */
    parts?: Span[];
    withGroups?: boolean;
}

/** Finds the matches of a query in a document. */
@injectable()
export class TextSearch {
    @inject(EngineService) protected readonly engine!: EngineService;
    @inject(TagService) protected readonly tags!: TagService;
    @inject(Narrowing) protected readonly narrowing!: Narrowing;
    @inject(Predicates) protected readonly predicates!: Predicates;

    readonly thread = new RegexpThread(findMatches);

    async find(text: SearchedText, query: Query, { origin, parts, withGroups = false }: TextQuestion): Promise<Found> {
        const whole = text.source.text;
        const predicate = this.predicates.get(query.predicate);
        if (predicate && !text.tests.has(predicate.id)) {
            text.tests.set(predicate.id, this.testOf(predicate, text, origin));
        }
        const test = predicate && (await text.tests.get(predicate.id));
        const args: [string, Span[], boolean] = [whole, parts ?? [this.shownPart(text)], withGroups];
        const isQuick = !canBacktrack(query) && whole.length * Math.max(query.text.length, 16) <= MAX_QUICK_WORK;
        const found = isQuick
            ? findMatches(regexpOf(query), ...args)
            : await this.thread.run(regexpOf(query), args, secondsFor(whole));
        return test ? filterFound(found, test) : found;
    }

    protected shownPart({ source, editor }: SearchedText): Span {
        const lines = editor && this.narrowing.shownLines(editor);
        return lines
            ? { start: source.startOfLine(lines.first - 1), end: source.endOfLine(lines.last - 1) }
            : { start: 0, end: source.text.length };
    }

    protected async testOf(predicate: MatchPredicate, text: SearchedText, origin: SearchOrigin | undefined): Promise<SpanTest> {
        const { source, uri, editor } = text;
        const bySyntax = predicate.syntax && (await this.syntaxTest(predicate.syntax, text));
        const own = await predicate.testFor?.({ uri, editor, origin });
        const passesOwn: SpanTest = (start, end) => {
            const { line, character } = source.positionAt(start);
            return own!({ line, character, length: end - start, text: source.line(line), textStart: 0 });
        };
        return (start, end) => (!bySyntax || bySyntax(start, end)) && (!own || passesOwn(start, end));
    }

    protected async syntaxTest(syntax: MatchSyntax, { source, document, uri }: SearchedText): Promise<SpanTest> {
        checkSourceSize(source.text.length);
        if (syntax !== 'name') {
            return literalTest(syntax, (await this.engine.ask('literals', [pathOf(uri)])) ?? []);
        }
        const result = await this.tags.documentFor(document.textEditorModel).outline();
        return nameTest(source, result.status === 'ready' ? result.outline.tags : []);
    }
}
