import { SourceText, Span } from '../model/source-text';
import { Tag } from '../model/tag';

/** Nests a document's tags in its sections. They are added in source order. */
export class Sections {
    private readonly tags: Tag[] = [];
    private readonly open: { level: number; section: Tag }[] = [];

    constructor(private readonly source: SourceText) {}

    /** Adds a heading, of which a greater level is nested more deeply. A heading without a title still ends the sections before it. */
    addHeading(level: number, start: number, title: Span, specifier?: string): void {
        this.close(level, start);
        if (title.start < title.end) {
            const section = this.source.tag('section', { start, end: title.end }, title, { specifier });
            this.add(section);
            this.open.push({ level, section });
        }
    }

    add(tag: Tag): void {
        const parent = this.open.at(-1)?.section;
        (parent ? (parent.children ??= []) : this.tags).push(tag);
    }

    finish(): Tag[] {
        this.close(-Infinity, this.source.text.length);
        return this.tags;
    }

    private close(level: number, next: number): void {
        // The section ends before the line break, because the end of a range counts as inside it and must not be on the next
        // heading's line.
        const end = this.source.text[next - 1] === '\n' ? next - 1 : next;
        for (let last = this.open.at(-1); last && last.level >= level; last = this.open.at(-1)) {
            last.section.range.end = this.source.positionAt(end);
            this.open.pop();
        }
    }
}
