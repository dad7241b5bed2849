import { CodeColours, Row, Span } from '@ecb/core/lib/browser';
import { spansBetween } from '../../common/results/match-spans';
import { Result } from '../../common/results/result-set';

/** A row shows at most this many characters before the match, since more would push the match out of sight. */
const MAX_BEFORE = 80;

/** The row of one result. Its colours are worked out only when it is drawn, since few of many thousand rows ever are. */
export class ResultRow implements Row {
    readonly key: string;
    protected coloured: { version: number; spans: Span[] } | undefined;

    constructor(
        readonly result: Result,
        protected readonly colours: CodeColours,
        protected readonly isCurrent: (result: Result) => boolean
    ) {
        this.key = `${result.file.key}\n${result.index}`;
    }

    get name(): string {
        return this.result.hit.text.slice(this.start, this.end);
    }

    get spoken(): string {
        return `${this.result.hit.text.trim()}, line ${this.result.position.line + 1}`;
    }

    get nameClass(): string {
        return `ecb-result-match ${this.hasChanged ? 'ecb-result-changed' : ''} ${spansBetween(this.spans, this.start, this.end)[0]?.className ?? ''}`;
    }

    get before(): Span[] {
        const { hit, position } = this.result;
        const indent = hit.text.length - hit.text.trimStart().length;
        const from = Math.min(this.start, Math.max(indent, this.start - MAX_BEFORE));
        const cut = from > indent || hit.textStart > 0 ? [{ text: '…' }] : [];
        const number = { text: `${position.line + 1} `, className: 'ecb-result-line' };
        return [number, ...cut, ...spansBetween(this.spans, from, this.start)];
    }

    get after(): Span[] {
        return spansBetween(this.spans, this.end, this.result.hit.text.trimEnd().length);
    }

    get note(): string | undefined {
        return this.result.hit.enclosing && `in ${this.result.hit.enclosing}`;
    }

    get marked(): boolean {
        return this.isCurrent(this.result);
    }

    get states(): string[] {
        return [...(this.marked ? ['current'] : []), ...(this.hasChanged ? ['changed'] : [])];
    }

    protected get hasChanged(): boolean {
        return this.result.edited === 'match';
    }

    protected get start(): number {
        return this.result.hit.character - this.result.hit.textStart;
    }

    protected get end(): number {
        return this.start + this.result.hit.length;
    }

    protected get spans(): Span[] {
        const { version } = this.colours;
        if (this.coloured?.version !== version) {
            const { hit, file } = this.result;
            const leadLength = hit.lead?.length ?? 0;
            const lead = { text: hit.text.slice(0, leadLength), className: `ecb-result-${hit.lead?.kind}` };
            this.coloured = { version, spans: [lead, ...this.colours.spansOf([hit.text.slice(leadLength)], file.language)[0]] };
        }
        return this.coloured.spans;
    }
}
