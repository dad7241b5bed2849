import type { Definition, EntryPoint, MostChanged, MostUsed, Parts, Survey } from '@ecb/index';
import { describeError } from '../errors';
import { Inquiry } from '../symbols/inquiry';
import { findingAt, Row, withLines } from '../symbols/row';

/** A row of `ecb find` whose definition has more to say. */
export type RowOf<Subject extends Definition> = Row & { definition: Subject };

/** All that `ecb overview` prints. */
export interface Overview {
    survey: Survey;
    /** The first paragraphs of the README, as plain text. */
    about: string[];
    parts: Parts;
    entryPoints: RowOf<EntryPoint>[];
    types: RowOf<MostUsed['types'][number]>[];
    functions: RowOf<MostUsed['functions'][number]>[];
    changed: RowOf<MostChanged['files'][number]>[];
    /** Why no file counts as changed, if none does. */
    whyUnchanged?: string;
}

export async function gatherOverview(inquiry: Inquiry): Promise<Overview> {
    const { root } = inquiry;
    const rowsOf = async <Subject extends Definition>(subjects: Subject[]): Promise<RowOf<Subject>[]> =>
        (await withLines(
            inquiry,
            subjects.map(subject =>
                findingAt(subject, 'alternatives' in subject && subject.alternatives ? 'possible' : 'certain')
            )
        )) as RowOf<Subject>[];
    const survey = await inquiry.ask('survey', [root]);
    const parts = await inquiry.ask('partsOf', [root]);
    for (const { path, reason } of parts.brokenManifests) {
        inquiry.note(`${inquiry.shownPath(path)} is passed over, because ${reason}`);
    }
    const entryPoints = await rowsOf(await inquiry.ask('entryPointsOf', [root]));
    const { types, functions } = await inquiry.ask('mostUsedIn', [root]);
    const { files, absence } = await inquiry.ask('mostChangedIn', [root]);
    return {
        survey,
        about: survey.readme ? await aboutIn(survey.readme, inquiry) : [],
        parts,
        entryPoints,
        types: await rowsOf(types),
        functions: await rowsOf(functions),
        changed: await rowsOf(files),
        whyUnchanged: absence
    };
}

async function aboutIn(readme: string, inquiry: Inquiry): Promise<string[]> {
    try {
        // Only this command needs the library that reads Markdown.
        const { startOfReadme } = await import('@ecb/engine/lib/markdown/readme-start.js');
        return startOfReadme((await inquiry.ask('textOf', [readme])).text, readme);
    } catch (error) {
        inquiry.note(`${inquiry.shownPath(readme)}: ${describeError(error)}`);
        return [];
    }
}
