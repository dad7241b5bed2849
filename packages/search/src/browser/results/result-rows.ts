import { CodeColours, Row, Span } from '@ecb/core/lib/browser';
import { renamedText } from '../../common/rename/rename-plan';
import { spansBetween } from '../../common/results/match-spans';
import { Result } from '../../common/results/result';
import { ResultSet } from '../../common/results/result-set';

/** A row shows at most this many characters before the match, since more would push the match out of sight. */
const MAX_BEFORE = 80;

export function keyOfResult({ file, index }: Result): string {
    return `${file.key}\n${index}`;
}

/** The row of one result. Its colours are worked out only when it is drawn, since few of many thousand rows ever are. */
export class ResultRow implements Row {
    readonly key: string;
    protected coloured: { version: number; spans: Span[] } | undefined;

    constructor(
        readonly result: Result,
        protected readonly set: ResultSet,
        protected readonly colours: CodeColours
    ) {
        this.key = keyOfResult(result);
    }

    get name(): string {
        return this.result.hit.text.slice(this.start, this.end);
    }

    get spoken(): string {
        const { hit, position } = this.result;
        const change = this.newText && `becomes ${this.newText}`;
        return [hit.text.trim(), `line ${position.line + 1}`, hit.access, change].filter(Boolean).join(', ');
    }

    get nameClass(): string {
        const state = this.newText ? 'ecb-result-removed' : this.hasChanged ? 'ecb-result-changed' : '';
        return `ecb-result-match ${state} ${spansBetween(this.spans, this.start, this.end)[0]?.className ?? ''}`;
    }

    get before(): Span[] {
        const { hit, position } = this.result;
        const indent = hit.text.length - hit.text.trimStart().length;
        const from = Math.min(this.start, Math.max(indent, this.start - MAX_BEFORE));
        const cut = from > indent || hit.textStart > 0 ? [{ text: '…' }] : [];
        const number = { text: `${position.line + 1} `, className: 'ecb-result-line' };
        const access = hit.access ? [{ text: `${hit.access} `, className: `ecb-result-access ecb-result-${hit.access}` }] : [];
        return [number, ...access, ...cut, ...spansBetween(this.spans, from, this.start)];
    }

    get after(): Span[] {
        const inserted = this.newText ? [{ text: this.newText, className: 'ecb-result-inserted' }] : [];
        return [...inserted, ...spansBetween(this.spans, this.end, this.result.hit.text.trimEnd().length)];
    }

    get note(): string | undefined {
        const { via, enclosing } = this.result.hit;
        const showsEnclosing = enclosing && this.set.view.grouping !== 'definition';
        return [via && `through ${via}`, showsEnclosing && `in ${enclosing}`].filter(Boolean).join(', ') || undefined;
    }

    get marked(): boolean {
        return this.result === this.set.current;
    }

    get ticked(): boolean | undefined {
        return this.set.hasTicks ? this.result.isTicked : undefined;
    }

    /** The sign keeps a possible use recognizable when the row of its group has scrolled out of sight. */
    get signs(): string[] {
        return this.isPossible ? ['question'] : [];
    }

    get states(): string[] {
        return [this.isPossible && 'possible', this.marked && 'current', this.hasChanged && 'changed'].filter(
            state => state !== false
        );
    }

    protected get isPossible(): boolean {
        return this.result.hit.certainty === 'possible';
    }

    /** In the preview of a rename, the text that takes the match's place. */
    protected get newText(): string | undefined {
        const { newName } = this.set.options;
        return newName && this.result.isTicked ? renamedText(this.result.hit, newName) : undefined;
    }

    protected get hasChanged(): boolean {
        return this.result.edited === 'match' && !(this.set.isApplied && this.result.isTicked);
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
