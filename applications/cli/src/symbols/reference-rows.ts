// Lists the uses of a symbol, or of a mere name.
import { HitsPart } from '@ecb/engine';
import { terminalProgress } from '../progress-bar';
import { Inquiry } from './inquiry';
import { From, outsideNotice, placeOfUse } from './names';
import { compareFindings, Row } from './row';

/** The uses of the symbol that a name means at a place. */
export async function usesOfSymbol(inquiry: Inquiry, name: string, from: From): Promise<Row[]> {
    const place = await placeOfUse(inquiry, name, from);
    const symbol = await inquiry.ask('symbolAt', [place]);
    if (symbol?.outside) {
        inquiry.note(outsideNotice(name, symbol.outside));
    } else if (!symbol?.definition) {
        inquiry.note(`it is not known which symbol ${name} means there`);
    }
    return rowsOf(await gathered(onHits => inquiry.ask('referencesAt', [place], { onHits })));
}

/** The uses of some names, whatever they mean. Their access is known only with `needsAccess`, since it takes parsing each file. */
export async function usesOfNames(inquiry: Inquiry, names: Iterable<string>, needsAccess: boolean): Promise<Row[]> {
    const parts = await gathered(async onHits => {
        for (const name of names) {
            await inquiry.ask('referencesTo', [name], { onHits });
        }
    });
    for (const { path, hits } of needsAccess ? parts : []) {
        const accesses = await inquiry.ask('accessesOf', [path, hits]);
        hits.forEach((hit, at) => (hit.access = accesses[at]));
    }
    return rowsOf(parts);
}

async function gathered(search: (onHits: (parts: HitsPart[]) => void) => Promise<void>): Promise<HitsPart[]> {
    const progress = terminalProgress('Finding references');
    const files: HitsPart[] = [];
    await search(parts => progress.update(files.push(...parts)));
    progress.done();
    return files;
}

/** The rows are sorted, because the files are found in no fixed order. */
function rowsOf(parts: HitsPart[]): Row[] {
    const rows = parts.flatMap(({ path, hits }) =>
        hits.map((hit): Row => {
            const { line, character, certainty = 'possible', access, via } = hit;
            return { path, line, character, certainty, access, via, hit };
        })
    );
    return rows.sort(compareFindings);
}
