import type { Access, Certainty, Definition, Hit, Place } from '@ecb/index';
import { printable } from '../printable';
import { Inquiry } from './inquiry';

/** One result of `ecb find`, before its line has been read. */
export interface Finding extends Place {
    certainty: Certainty;
    access?: Access;
    via?: string;
    /** The symbol that the row names. For a caller, it is not defined at the row's place. A reference has none. */
    definition?: Definition;
}

/** One result of `ecb find`, with its line. */
export interface Row extends Finding {
    hit: Hit;
}

export function findingAt(definition: Definition, certainty: Certainty, via?: string): Finding {
    const { path, line, character } = definition;
    return { path, line, character, certainty, access: 'declaration', via, definition };
}

/** Reads the line of each finding. It leaves out those whose file cannot be read. */
export async function withLines(inquiry: Inquiry, findings: Finding[]): Promise<Row[]> {
    const places = findings.map(({ definition, path, line, character }) => ({ ...definition!, path, line, character }));
    const hits = await inquiry.ask('linesOf', [places]);
    return findings.flatMap((finding, at) => (hits[at] ? { ...finding, hit: hits[at] } : []));
}

/** Puts the certain findings first, and orders each group by file and line. */
export function compareFindings(left: Finding, right: Finding): number {
    return (
        Number(left.certainty === 'possible') - Number(right.certainty === 'possible') ||
        (left.path === right.path ? left.line - right.line || left.character - right.character : left.path < right.path ? -1 : 1)
    );
}

export function plainRow({ hit }: Row, file: string): string {
    return `${printable(file)}:${hit.line + 1}:${hit.character + 1}: ${printable(hit.text.trim().replaceAll('\t', ' '))}\n`;
}

export function jsonRow(row: Row, file: string): string {
    return `${JSON.stringify(fieldsOfRow(row, file))}\n`;
}

export function fieldsOfRow({ hit, definition, certainty, access, via }: Row, file: string): object {
    const written = hit.text.substr(hit.character - hit.textStart, hit.length);
    const { name = written, kind, specifier, scope, prototype, language } = definition ?? {};
    const enclosing = definition ? undefined : hit.enclosing;
    const place = { file, line: hit.line + 1, column: hit.character + 1, text: hit.text.trim() };
    return { ...place, name, kind, specifier, scope, prototype, language, enclosing, certainty, access, via };
}
