import { CommentSyntax } from '../languages/language';
import { MAX_NESTING } from '../model/limits';
import { SourceText } from '../model/source-text';
import { comparePositions, Position, Tag } from '../model/tag';

/** An `open` marker pairs with a `close` marker. A `mark` reaches to the next marker. */
type MarkerRole = 'open' | 'close' | 'mark';

interface Marker {
    role: MarkerRole;
    name: string;
    /** The column of the name, in the trimmed line. */
    column: number;
    /** `// region` may be the start of a sentence, so it counts only if it is closed. */
    needsClose?: boolean;
}

interface PlacedMarker extends Marker {
    region: Tag;
}

const KEYWORD = /region\b|mark\b|MARK:|editor-fold/g;
const MAX_MARKER_LENGTH = 300;

/** The marker on a trimmed line, if it has one: `#region`, `#pragma mark`, `// MARK:` and the like. */
export function markerOn(line: string, syntax: CommentSyntax): Marker | undefined {
    const opener = [...syntax.line, syntax.block?.[0]].find(candidate => candidate && line.startsWith(candidate));
    const start = opener ? line.length - line.slice(opener.length).replace(/^[\s;%/-]+/, '').length : 0;
    const close = syntax.block?.[1];
    const text = close && line.endsWith(close) ? line.slice(start, -close.length).trimEnd() : line.slice(start);
    const match =
        /^(?:#\s*(?:pragma\s+)?(?<end>end)?region\b[\s:]*|#\s*pragma\s+(?<mark>mark)\b[\s-]*)(?<name>.*)/d.exec(text) ??
        (opener && /^(?:(?<end>end)?(?<bare>region)(?:[\s:]+|$)|(?<mark>MARK):[\s-]*)(?<name>.*)/d.exec(text)) ??
        (opener && /^<(?:(?<end>\/)editor-fold>|editor-fold\b.*?\bdesc="(?<name>[^"]*)")/d.exec(text));
    if (!match || !match.groups) {
        return undefined;
    }
    const { end, mark, bare, name = '' } = match.groups;
    const quoted = /^".*"$/.test(name) ? 1 : 0;
    return {
        role: end ? 'close' : mark ? 'mark' : 'open',
        name: quoted ? name.slice(1, -1) : name.replace(/(?<![\s-])[\s-]+$/, ''),
        column: start + (match.indices?.groups?.name?.[0] ?? 0) + quoted,
        needsClose: bare !== undefined && !line.startsWith('#region')
    };
}

/** Nests tags in the regions that markers put around them. */
export function withRegions(tags: Tag[], source: SourceText, syntax: CommentSyntax): Tag[] {
    const markers: PlacedMarker[] = [];
    KEYWORD.lastIndex = 0;
    for (let match = KEYWORD.exec(source.text); match; match = KEYWORD.exec(source.text)) {
        const line = source.lineAt(match.index);
        KEYWORD.lastIndex = source.endOfLine(line);
        const text = source.line(line);
        const marker = text.length <= MAX_MARKER_LENGTH ? markerOn(text.trim(), syntax) : undefined;
        if (marker) {
            const start = source.startOfLine(line) + text.search(/\S/);
            const name = { start: start + marker.column, end: start + marker.column + marker.name.length };
            markers.push({ ...marker, region: source.tag('region', { start, end: start + text.trim().length }, name) });
        }
    }
    return markers.length > 0 ? nest(tags, markers) : tags;
}

function nest(tags: Tag[], markers: PlacedMarker[]): Tag[] {
    const items: (Tag | PlacedMarker)[] = [];
    let next = 0;
    const takeBefore = (position: Position): PlacedMarker[] => {
        const first = next;
        while (next < markers.length && comparePositions(markers[next].region.range.start, position) < 0) {
            next++;
        }
        return markers.slice(first, next);
    };
    for (const tag of tags) {
        takeBefore(tag.range.start).forEach(marker => items.push(marker));
        const inside = takeBefore(tag.range.end);
        // If the tag has no children, the markers inside it are in a body or a string, and group nothing.
        items.push(inside.length > 0 && tag.children ? { ...tag, children: nest(tag.children, inside) } : tag);
    }
    markers.slice(next).forEach(marker => items.push(marker));
    return group(items);
}

function group(items: (Tag | PlacedMarker)[]): Tag[] {
    const top: Tag[] = [];
    const open: PlacedMarker[] = [];
    const add = (tag: Tag): void => {
        const region = open.at(-1)?.region;
        if (region) {
            (region.children ??= []).push(tag);
            region.range.end = tag.range.end;
        } else {
            top.push(tag);
        }
    };
    const close = (closer?: PlacedMarker): void => {
        const { region, needsClose } = open.pop() as PlacedMarker;
        region.range.end = (closer?.region ?? region).range.end;
        (region.name && (closer || !needsClose) ? [region] : (region.children ?? [])).forEach(add);
    };
    for (const item of items) {
        if (!('role' in item)) {
            add(item);
            continue;
        }
        if (item.role !== 'open' && open.at(-1)?.role === 'mark') {
            close();
        }
        if (item.role !== 'close' && open.length < MAX_NESTING) {
            open.push(item);
        } else if (item.role === 'close' && open.length > 0) {
            close(item);
        }
    }
    while (open.length > 0) {
        close();
    }
    return top;
}
