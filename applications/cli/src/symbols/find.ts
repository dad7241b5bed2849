import { Inquiry } from './inquiry';
import { definitionsOf, From } from './names';
import { usesOfNames, usesOfSymbol } from './reference-rows';
import { relatedRows, RELATION_FLAGS } from './related-rows';
import { findingAt, Row, withLines } from './row';
import { PrintOptions, RowPrinter } from './row-printer';

export interface FindOptions extends PrintOptions, Partial<Record<(typeof RELATION_FLAGS)[number], boolean>> {
    references?: boolean;
    /** The place from which the name is seen. */
    from?: From;
}

const BY_NAME = ', since without --from any use of the name is listed';

/** Writes the rows that `ecb find` prints for a name, and gives their number. */
export async function find(inquiry: Inquiry, name: string, options: FindOptions, write: (text: string) => void): Promise<number> {
    const { references, regexp, from, json, access } = options;
    const relation = RELATION_FLAGS.find(each => options[each]);
    const printer = new RowPrinter(inquiry, options, write);
    if (relation) {
        printer.print(await relatedRows(inquiry, relation, name, from));
    } else if (references && from) {
        printer.print(await usesOfSymbol(inquiry, name, from));
    } else if (references) {
        const names = regexp ? await namesMatching(inquiry, name) : [name];
        printer.print(await usesOfNames(inquiry, names, Boolean(json ?? access)));
    } else if (regexp) {
        await definitionsMatching(inquiry, name, rows => printer.print(rows));
    } else {
        const candidates = await definitionsOf(inquiry, name, from);
        const findings = candidates.map(each => findingAt(each, each.certainty ?? 'possible'));
        printer.print(await withLines(inquiry, findings));
    }
    printer.finish(references && !from ? BY_NAME : '');
    return printer.printed;
}

function definitionsMatching(inquiry: Inquiry, source: string, take: (rows: Row[]) => void): Promise<void> {
    return inquiry.ask('definitionsMatching', [{ source, flags: 'u' }, true], {
        onHits: parts => take(parts.flatMap(({ hits }) => hits.map(hit => ({ ...findingAt(hit.definition!, 'certain'), hit }))))
    });
}

async function namesMatching(inquiry: Inquiry, source: string): Promise<Set<string>> {
    const names = new Set<string>();
    await definitionsMatching(inquiry, source, rows => rows.forEach(({ definition }) => names.add(definition!.name)));
    return names;
}
