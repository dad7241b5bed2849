import type { CallStep, Place } from '@ecb/index';
import { printable } from '../printable';
import { Inquiry } from './inquiry';
import { qualifiedName, subjectsOf } from './names';

export interface PathOptions {
    json?: boolean;
}

/** Writes the shortest chains of calls from one function to another, and gives their number. */
export async function callPath(
    inquiry: Inquiry,
    [from, to]: [string, string],
    { json }: PathOptions,
    write: (text: string) => void
): Promise<number> {
    const [starts, ends] = [await subjectsOf(inquiry, from), await subjectsOf(inquiry, to)];
    if (starts.length === 0 || ends.length === 0) {
        return 0;
    }
    const { chains, isCut, whyCut } = await inquiry.ask('callPaths', [starts, ends]);
    write(chains.map(steps => (json ? jsonChain : plainChain)(inquiry, steps)).join(json ? '' : '\n'));
    if (isCut) {
        inquiry.note(`a limit cut the search, so chains may be missing${whyCut ? `. ${whyCut}` : ''}`);
    } else if (chains.length === 0) {
        inquiry.note(`no chain of calls was found from ${from} to ${to}`);
    }
    return chains.length;
}

function shownPlace(inquiry: Inquiry, { path, line, character }: Place): { file: string; line: number; column: number } {
    return { file: inquiry.shownPath(path), line: line + 1, column: character + 1 };
}

function jsonChain(inquiry: Inquiry, chain: CallStep[]): string {
    const steps = chain.map(({ definition, site, via, certainty }) => ({
        name: definition.name,
        ...shownPlace(inquiry, definition),
        scope: definition.scope,
        certainty,
        via,
        call: site && shownPlace(inquiry, site)
    }));
    const certainty = steps.some(step => step.certainty === 'possible') ? 'possible' : 'certain';
    return `${JSON.stringify({ steps, certainty })}\n`;
}

function plainChain(inquiry: Inquiry, chain: CallStep[]): string {
    const lines = chain.map(({ definition, site, via, certainty }) => {
        const { file, line, column } = shownPlace(inquiry, definition);
        const call =
            site && `, ${certainty === 'possible' ? 'possibly ' : ''}called at ${inquiry.shownPath(site.path)}:${site.line + 1}`;
        return `${file}:${line}:${column}: ${qualifiedName(definition)}${call ?? ''}${via ? ` through ${via}` : ''}`;
    });
    return lines.map(line => `${printable(line)}\n`).join('');
}
