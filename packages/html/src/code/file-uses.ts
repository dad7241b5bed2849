import { SourceUnit } from '@ecb/index/lib/resolve/text/source-unit';
import { Position, Span } from '@ecb/tags';
import { HtmlBytes } from '../html-bytes';
import { relativeUrl } from '../markup';
import { keyOfPosition } from '../tree/site-file';
import { Site } from '../work/site';

/** How much of a line is shown on either side of a use. */
const CONTEXT = 80;

type Remark = '' | 'perhaps' | 'declaration';

interface Use extends Span {
    line: number;
    remark: Remark;
}

/** A definition, with its uses in one file. */
export interface Target {
    file: number;
    key: number;
    uses: Use[];
}

const rows = new HtmlBytes();

/** Collects the uses in one file, and makes their rows while its text is at hand. */
export class FileUses {
    private readonly targets = new Map<string, Target>();
    private readonly enclosingNames = new Map<number, string>();

    constructor(
        private readonly site: Site,
        private readonly file: number,
        private readonly unit: SourceUnit
    ) {}

    targetAt(file: number, position: Position): Target {
        const key = keyOfPosition(position);
        const id = `${file} ${position.line} ${position.character}`;
        let target = this.targets.get(id);
        if (!target) {
            this.targets.set(id, (target = { file, key, uses: [] }));
        }
        return target;
    }

    /** Adds a use. Uses must come in the order of the text, and each line counts once. */
    add({ uses }: Target, { start, end }: Span, remark: Remark): void {
        const line = this.unit.source.lineAt(start);
        if (uses.length === 0 || uses[uses.length - 1].line !== line) {
            uses.push({ start, end, line, remark });
        }
    }

    handOver(): void {
        const { site, file } = this;
        // All pages of uses lie in one folder.
        const url = relativeUrl(site.map.usesOf(file).url, site.map.pageOf(file).url);
        const rowStart = `\n<a href="${url}#L`;
        for (const { file: target, key, uses } of this.targets.values()) {
            rows.clear()
                .html('\n<h3><a class="file" href="')
                .html(url)
                .html('">')
                .text(site.map.files[file].path)
                .html('</a></h3>');
            uses.forEach(use => this.writeRow(rowStart, use));
            if (uses.length > 0) {
                site.noteUses({ target, key, file, count: uses.length, rows: rows.content });
            }
        }
    }

    private writeRow(rowStart: string, { start, end, line, remark }: Use): void {
        const { source } = this.unit;
        const { text } = source;
        const from = Math.max(source.startOfLine(line), start - CONTEXT);
        const to = Math.min(source.endOfLine(line), end + CONTEXT);
        const enclosing = remark === 'declaration' ? '' : this.enclosingName(line, start);
        rows.html(rowStart)
            .number(line + 1)
            .html('"><i>')
            .number(line + 1)
            .html('</i><code>');
        rows.html(from > source.startOfLine(line) ? '…' : '').text(text, from, start, true);
        rows.html('<mark>').text(text, start, end).html('</mark>');
        rows.text(text, end, to, true).html(to < source.endOfLine(line) ? '…</code>' : '</code>');
        if (enclosing || remark) {
            rows.html('<small>')
                .text(enclosing)
                .html(enclosing && remark ? ', ' : '')
                .html(remark)
                .html('</small>');
        }
        rows.html('</a>');
    }

    private enclosingName(line: number, offset: number): string {
        let name = this.enclosingNames.get(line);
        if (name === undefined) {
            name = this.unit.tagsAround(offset).findLast(tag => tag.kind !== 'include')?.name ?? '';
            this.enclosingNames.set(line, name);
        }
        return name;
    }
}
