import type { Definition, Role } from '@ecb/index';
import { counted } from '@ecb/index/lib/support/wording';
import * as path from 'node:path';
import { printable } from '../printable';
import { Inquiry } from '../symbols/inquiry';
import { Overview } from './overview';
import { table, wrapped } from './text-layout';

export interface Look {
    width: number;
    /** Whether headings may be bold. */
    isStyled?: boolean;
}

const ROLE_NAMES: Record<Role, string> = {
    source: 'Source',
    test: 'Tests',
    example: 'Examples',
    vendored: 'Vendored',
    generated: 'Generated',
    docs: 'Documents'
};
const MAX_LANGUAGES = 8;
const MAX_PARTS = 40;
const MAX_NAMES_IN_ROW = 8;
const MAX_PROSE_WIDTH = 100;

/** The overview for a person to read. A section that has nothing to show says why. */
export function overviewText(overview: Overview, inquiry: Inquiry, { width, isStyled }: Look): string {
    const { survey, about, entryPoints, types, functions, changed, whyUnchanged } = overview;
    const inner = width - 2;
    const section = (title: string, lines: string[], whyEmpty?: string): string[] => {
        const body = lines.length > 0 ? lines : whyEmpty ? wrapped(printable(whyEmpty), inner) : [];
        const heading = isStyled ? `\x1b[1m${title}\x1b[22m` : title;
        return body.length > 0 ? [[heading, ...body.map(line => line && `  ${line}`)].join('\n')] : [];
    };
    const placeOf = ({ path: file, line }: Definition): string => `${inquiry.shownPath(file)}:${line + 1}`;
    const used = (rows: Overview['types']): string[] =>
        table(
            rows.map(({ definition: each }) => [
                nameOf(each),
                counted(each.uses, 'use'),
                `in ${counted(each.usingFiles, 'file')}`,
                each.alternatives > 0 ? `${placeOf(each)} or ${each.alternatives} more` : placeOf(each)
            ]),
            inner,
            [1]
        );
    const prose = about.flatMap((paragraph, at) => [
        ...(at > 0 ? [''] : []),
        ...wrapped(printable(paragraph), Math.min(inner, MAX_PROSE_WIDTH))
    ]);
    const noProse = survey.readme ? `${path.basename(survey.readme)} has no text to show here.` : 'The tree has no README.';
    const head = section(printable(path.basename(inquiry.root) || inquiry.root), prose, noProse);
    const starts = entryPoints.map(({ definition: each }) => [
        placeOf(each),
        each.specifier === 'file' ? '' : nameOf(each),
        each.why
    ]);
    const commits = changed.map(({ path: file, definition }) => [inquiry.shownPath(file), counted(definition.commits, 'commit')]);
    const others =
        survey.otherFiles > 0
            ? `The tree has ${counted(survey.otherFiles, 'file')}, but none in a language that ECB reads.`
            : 'The tree has no files.';
    const sections =
        survey.languages.length === 0
            ? section('Languages', [], others)
            : [
                  ...section('Languages', languageLines(overview, inner)),
                  ...section('Parts', partLines(overview, inner), 'All files of the tree are set apart.'),
                  ...section('Set apart', apartLines(overview, inner)),
                  ...section('Entry points', table(starts, inner), 'No main function, program or public interface was found.'),
                  ...section('Most used types', used(types)),
                  ...section('Most used functions', used(functions)),
                  ...section('Most changed in the last year', table(commits, inner, [1]), whyUnchanged)
              ];
    return `${[...head, ...sections].join('\n\n')}\n`;
}

function nameOf({ name, scope, reach }: Definition): string {
    return scope && reach === 'member' ? `${scope.replace(/^.*\./s, '')}.${name}` : name;
}

function languageLines({ survey: { languages } }: Overview, width: number): string[] {
    const total = languages.reduce((sum, { lines }) => sum + lines, 0);
    const rows = languages.slice(0, MAX_LANGUAGES).map(({ name, files, lines }) => {
        const percent = (100 * lines) / Math.max(total, 1);
        return [
            name,
            counted(lines, 'line'),
            counted(files, 'file'),
            percent < 1 && lines > 0 ? '<1 %' : `${Math.round(percent)} %`
        ];
    });
    const rest = languages.slice(MAX_LANGUAGES).map(({ name }) => name);
    return [...table(rows, width, [1, 2, 3]), ...(rest.length > 0 ? wrapped(`and ${rest.join(', ')}`, width) : [])];
}

function partLines({ parts: { parts } }: Overview, width: number): string[] {
    const own = parts.filter(({ role }) => role === 'source');
    const rows = own
        .slice(0, MAX_PARTS)
        .map(({ name, kind, lines, dependsOn }) => [
            name,
            kind,
            counted(lines, 'line'),
            dependsOn.length > 0 ? `uses ${someOf(dependsOn)}` : ''
        ]);
    const rest = own.length - rows.length;
    return [...table(rows, width, [2]), ...(rest > 0 ? [`and ${counted(rest, 'smaller part')}, which --json lists`] : [])];
}

function apartLines({ survey: { roles }, parts: { parts } }: Overview, width: number): string[] {
    const rows = roles
        .filter(({ role }) => role !== 'source')
        .map(({ role, files, lines }) => {
            const own = parts.filter(part => part.role === role);
            const elsewhere = files - own.reduce((sum, part) => sum + part.files, 0);
            const where = [
                someOf(own.map(({ name }) => name)),
                elsewhere > 0 ? `${counted(elsewhere, 'file')} within other parts` : ''
            ];
            return [ROLE_NAMES[role], counted(lines, 'line'), counted(files, 'file'), where.filter(Boolean).join(', and ')];
        });
    return table(rows, width, [1, 2]);
}

function someOf(names: readonly string[]): string {
    const rest = names.length - MAX_NAMES_IN_ROW;
    return rest > 1 ? `${names.slice(0, MAX_NAMES_IN_ROW).join(', ')} and ${rest} more` : names.join(', ');
}
