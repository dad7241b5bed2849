import { SourceUnit } from '@ecb/index/lib/resolve/text/source-unit';
import { Position, Span } from '@ecb/tags';
import { HtmlBytes } from '../html-bytes';
import { relativeUrl } from '../markup';
import { keyOfPosition } from '../tree/site-file';
import { Site } from '../work/site';

/** How much of a line is shown on either side of a use. */
const CONTEXT = 80;

interface Marks {
    isDeclaration?: boolean;
    isPossible?: boolean;
}

interface Use extends Span, Marks {
    line: number;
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

    /** Adds a use. Uses must come in the order of the text. Each line counts once, and is certain if one of its uses is. */
    add({ uses }: Target, { start, end }: Span, { isDeclaration, isPossible }: Marks): void {
        const use = { start, end, line: this.unit.source.lineAt(start), isDeclaration, isPossible };
        const last = uses.at(-1);
        if (last?.line !== use.line) {
            uses.push(use);
        } else if (last.isPossible && !isPossible) {
            uses[uses.length - 1] = use;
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
                const possible = uses.filter(use => use.isPossible).length;
                site.noteUses({ target, key, file, count: uses.length, possible, rows: rows.content });
            }
        }
    }

    private writeRow(rowStart: string, { start, end, line, isDeclaration, isPossible }: Use): void {
        const { source } = this.unit;
        const { text } = source;
        const from = Math.max(source.startOfLine(line), start - CONTEXT);
        const to = Math.min(source.endOfLine(line), end + CONTEXT);
        const context = isDeclaration ? 'declaration' : this.enclosingName(line, start);
        rows.html(rowStart)
            .number(line + 1)
            .html(isPossible ? '" data-possible><i>' : '"><i>')
            .number(line + 1)
            .html('</i><code>');
        rows.html(from > source.startOfLine(line) ? '…' : '').text(text, from, start, true);
        rows.html('<mark>').text(text, start, end).html('</mark>');
        rows.text(text, end, to, true).html(to < source.endOfLine(line) ? '…</code>' : '</code>');
        if (context || isPossible) {
            rows.html('<small>')
                .text(context)
                .html(context && isPossible ? ', ' : '')
                .html(isPossible ? 'perhaps' : '')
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
