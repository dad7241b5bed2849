import type { Part } from '@ecb/index';
import { Inquiry } from '../symbols/inquiry';
import { fieldsOfRow, Row } from '../symbols/row';
import { Overview } from './overview';

/** The overview as one line of JSON. `parts` has only the tree's own source, so that a script need not know the roles. */
export function overviewJson(overview: Overview, inquiry: Inquiry): string {
    const { survey, about, entryPoints, types, functions, changed, whyUnchanged } = overview;
    const { parts, dependencies, brokenManifests } = overview.parts;
    const own = new Set(parts.filter(({ role }) => role === 'source').map(({ name }) => name));
    const fieldsOfPart = ({ name, path, kind, role, files, lines, description, dependsOn }: Part): object => ({
        name,
        path: path.replace(/\/\.$/, ''),
        kind,
        role,
        files,
        lines,
        description,
        dependsOn: dependsOn.filter(each => own.has(each))
    });
    const fieldsOf = (row: Row): object => fieldsOfRow(row, inquiry.shownPath(row.path));
    const central = [...types, ...functions].sort((left, right) => right.definition.rankedUses - left.definition.rankedUses);
    if (whyUnchanged) {
        inquiry.note(whyUnchanged);
    }
    return `${JSON.stringify({
        readme: survey.readme && { file: inquiry.shownPath(survey.readme), start: about.join('\n\n') },
        languages: survey.languages,
        roles: survey.roles,
        otherFiles: survey.otherFiles,
        parts: parts.filter(({ name }) => own.has(name)).map(fieldsOfPart),
        setApart: parts.filter(({ name }) => !own.has(name)).map(fieldsOfPart),
        dependencies,
        brokenManifests: brokenManifests.map(({ path, reason }) => ({ file: inquiry.shownPath(path), reason })),
        entryPoints: entryPoints.map(row => ({ ...fieldsOf(row), why: row.definition.why })),
        central: central.map(row => ({ ...fieldsOf(row), uses: row.definition.uses, usingFiles: row.definition.usingFiles })),
        mostChanged: changed.map(row => ({ ...fieldsOf(row), commits: row.definition.commits }))
    })}\n`;
}
