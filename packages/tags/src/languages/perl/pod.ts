import { SourceText, Span } from '../../model/source-text';
import { endOfLine } from '../../reading/characters';
import { docFrom, skip } from '../../scanning/matching';

const MAX_HEADING_LENGTH = 300;
/** The name in `name(…)`, `$object->name`, `my $result = Some::name $argument` and the like. */
const DOCUMENTED_NAME = /^(?:[^=]*=(?!>)\s*)?(?:\$?[\w:]+->)?(?:\w+::)*([$@%]?[A-Za-z_]\w*)/;

/** The docs that a file's POD has for its definitions. */
export class Pod {
    private readonly byName = new Map<string, string>();
    /** By the offset of the code that follows the block. */
    private readonly byPlace = new Map<number, string>();

    constructor({ text }: SourceText, blocks: Span[]) {
        for (const { start, end } of blocks) {
            const parts = text
                .slice(start, end)
                .split(/^=(?=[a-z])/m)
                .slice(1);
            this.index(parts);
            if (parts.length === 1 && /^(?:pod|head[2-6]|item)\b/.test(parts[0])) {
                this.byPlace.set(skip(/=cut.*\s*/y, text, end), bodyOf(parts[0]));
            }
        }
    }

    docOf(name: string, start: number): string | undefined {
        return this.byPlace.get(start) || this.byName.get(name);
    }

    private index(parts: string[]): void {
        // Headings without a text between them share the one below.
        let names: string[] = [];
        for (const part of parts) {
            const [, command, heading] = /^(\w+)[ \t]*(.*)/.exec(part) as RegExpExecArray;
            const name = DOCUMENTED_NAME.exec(plain(heading.slice(0, MAX_HEADING_LENGTH)).replace(/^\*\s*/, ''))?.[1];
            const body = bodyOf(part);
            if (command === 'head1' && heading.trim() === 'NAME') {
                const summary = /^([\w:]+)\s+-+\s+/.exec(body);
                this.byName.set(summary?.[1] ?? '', body.slice(summary?.[0].length));
            } else if (name && /^(?:head[2-6]|item)$/.test(command)) {
                names.push(name);
            }
            if (body) {
                names.filter(known => !this.byName.has(known)).forEach(known => this.byName.set(known, body));
                names = [];
            }
        }
    }
}

function bodyOf(part: string): string {
    return plain(docFrom(part.slice(endOfLine(part, 0))));
}

/** Without formatting codes, of which two levels are common. */
function plain(text: string): string {
    const unwrap = (coded: string): string => coded.replace(/X<[^<>]*>|[BCFILS]<([^<>]*)>/g, '$1');
    const escaped = text
        .replace(/[BCFILS]<<+ (.{0,200}?) >>+/g, '$1')
        .replaceAll('E<gt>', '\u0001')
        .replaceAll('E<lt>', '\u0002');
    return unwrap(unwrap(escaped)).replaceAll('\u0001', '>').replaceAll('\u0002', '<').trim();
}
