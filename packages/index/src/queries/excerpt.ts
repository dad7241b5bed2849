import { SourceText, Tag } from '@ecb/tags';
import { normalizeLineEnds } from '@ecb/tags/lib/model/text-edit';
import { Excerpt } from '../model/answers';
import { Definition, Place } from '../model/definition';
import { Lookup } from '../resolve/lookup';
import { counterpartsOf } from '../resolve/names/counterparts';
import { CodeText } from '../resolve/text/code-text';
import { SourceUnit } from '../resolve/text/source-unit';
import { statOfFile } from '../store/file-stamp';
import { relocated } from '../tags-file/relocation';

const MAX_LINES = 200;
const MAX_LINE_LENGTH = 500;
const MAX_HEAD_LINES = 10;
/** So many lines are shown of a definition whose end is unknown, as for an entry of a tags file, and of a whole file. */
const LINES_OF_OPEN_END = 30;
/** A file that is larger than this takes too long to parse, just to show a few of its lines. */
const MAX_PARSED_SIZE = 2_000_000;

/** The present place of a definition that was found some time ago. It is undefined if the definition is gone. */
export async function placeOf(lookup: Lookup, definition: Definition): Promise<Place | undefined> {
    const { path, line, character, name, specifier } = definition;
    const text = specifier === 'file' ? '' : lookup.catalog.sources.textOf(path)?.text;
    if (!text || new SourceText(normalizeLineEnds(text)).line(line).startsWith(name.split(' ', 1)[0], character)) {
        return text === undefined ? undefined : { path, line, character };
    }
    const located = await lookup.locate(definition);
    const [moved] = located ? [located.tag.selectionRange.start] : relocated(definition, '', text);
    return moved && { path, line: moved.line, character: moved.character };
}

export async function excerptOf(lookup: Lookup, found: Definition): Promise<Excerpt | undefined> {
    const definition = { ...found, ...(await placeOf(lookup, found)) };
    const excerpt = await linesAround(lookup, definition);
    return excerpt && { ...excerpt, position: { line: definition.line, character: definition.character } };
}

async function linesAround(lookup: Lookup, definition: Definition): Promise<Omit<Excerpt, 'position'> | undefined> {
    const { path, line, specifier, language } = definition;
    const isLarge = (statOfFile(path)?.size ?? 0) > MAX_PARSED_SIZE;
    const unit = isLarge ? undefined : await lookup.unitOf(path);
    const tag = specifier === 'file' ? undefined : unit?.tagNamedAt(definition);
    if (unit && tag) {
        const lines = linesOf(unit.source, tag.range.start.line, tag.range.end.line);
        const written = tag.doc ?? (await docOfCounterpart(lookup, unit, tag));
        const doc = written && (unit.conventions.docAsProse?.(written) ?? written);
        return { ...lines, head: headOf(unit, await unit.code(), tag), doc, language: unit.language?.id };
    }
    const text = unit ? undefined : lookup.catalog.sources.textOf(path)?.text;
    const source = unit?.source ?? (text === undefined ? undefined : new SourceText(normalizeLineEnds(text)));
    if (!source) {
        return undefined;
    }
    const isOneLine = specifier !== 'file' && (definition.reach !== undefined || specifier === 'import');
    const lines = linesOf(source, line, isOneLine ? line : line + LINES_OF_OPEN_END - 1);
    const head = specifier === 'file' ? '' : (lines.lines[0]?.trim() ?? '');
    return { ...lines, head, language: unit?.language?.id ?? language };
}

function linesOf(source: SourceText, firstLine: number, lastLine: number): Pick<Excerpt, 'lines' | 'firstLine' | 'isCut'> {
    const count = Math.min(lastLine + 1, source.lineCount) - firstLine;
    const lines = Array.from({ length: Math.min(count, MAX_LINES) }, (_, index) => clipped(source.line(firstLine + index)));
    return { lines, firstLine, isCut: count > MAX_LINES };
}

export function clipped(line: string): string {
    return line.length > MAX_LINE_LENGTH ? `${line.slice(0, MAX_LINE_LENGTH)}…` : line;
}

/** The part of a definition before its body. */
export function headOf(unit: SourceUnit, code: CodeText, tag: Tag): string {
    const { start, end } = unit.spanOf(tag);
    const hasBody = !tag.prototype && (tag.kind === 'function' || tag.children !== undefined);
    let headEnd = end;
    for (let at = unit.offsetAt(tag.selectionRange.end); hasBody && at < headEnd; at++) {
        const character = code.text[at];
        at = character === '(' ? (code.itemsIn(at).closer ?? at) : at;
        headEnd = character === '{' || (character === '\n' && !/[,(|&]/.test(code.characterBefore(at))) ? at : headEnd;
    }
    const indent = new RegExp(`^[ \\t]{0,${tag.range.start.character}}`);
    const head = unit.source.text.slice(start, Math.min(headEnd, start + MAX_HEAD_LINES * MAX_LINE_LENGTH));
    const lines = head.trimEnd().split('\n');
    const shown = lines.slice(0, MAX_HEAD_LINES).map(line => clipped(line.replace(indent, '')));
    return shown.join('\n') + (lines.length > MAX_HEAD_LINES ? '\n…' : '');
}

/** Where functions have prototypes, their doc comment is as often at the prototype as at the definition. */
async function docOfCounterpart(lookup: Lookup, unit: SourceUnit, tag: Tag): Promise<string | undefined> {
    const isShared = tag.kind === 'function' && unit.conventions.hasHeaders;
    const [other] = (isShared ? await counterpartsOf(lookup, unit, tag) : []).filter(each => !each.prototype !== !tag.prototype);
    return other && (await lookup.locate(other))?.tag.doc;
}
