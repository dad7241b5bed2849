import type { Access } from '@ecb/index/lib/model/answers';
import { groupedBy } from '@ecb/tags/lib/model/maps';
import type { Result, ResultFile } from './result';

export const GROUPINGS = ['file', 'directory', 'definition'] as const;
export type Grouping = (typeof GROUPINGS)[number];

/** Which results a list shows, and how it groups them. */
export interface ResultView {
    /** If this is set, only the uses with this access are shown. */
    access?: Access;
    leavesOutTests: boolean;
    grouping: Grouping;
}

export const FULL_VIEW: ResultView = { leavesOutTests: false, grouping: 'file' };

/** Some results of one file that are listed together: all of them, or those within one definition. */
export interface Section {
    kind: 'section';
    key: string;
    file: ResultFile;
    /** The name of the enclosing definition, if the list is grouped by definitions. */
    definition?: string;
    results: Result[];
}

/** The sections of one directory, or all that holds the possible uses. */
export interface Branch {
    kind: 'directory' | 'possible';
    key: string;
    groups: Group[];
}

export type Group = Section | Branch;

export function isShown({ file, hit }: Result, { access, leavesOutTests }: ResultView): boolean {
    return !(leavesOutTests && file.isTest) && (access === undefined || hit.access === access);
}

export function sectionsIn(groups: readonly Group[]): Section[] {
    return groups.flatMap(group => (group.kind === 'section' ? group : sectionsIn(group.groups)));
}

export function countIn(groups: readonly Group[]): number {
    return sectionsIn(groups).reduce((count, { results }) => count + results.length, 0);
}

/**
 * The groups in which a list shows its results. The possible uses come last, in a group of their own. A file's sections are worked
 * out once, since a running search has the list arranged again for each file that it finds.
 */
export class Arrangement {
    protected readonly byFile = new Map<ResultFile, Record<'certain' | 'possible', Section[]>>();
    protected arranged: Group[] | undefined;

    constructor(
        protected readonly files: readonly ResultFile[],
        readonly view: ResultView
    ) {}

    get groups(): Group[] {
        if (!this.arranged) {
            const parts = this.files.map(file => this.sectionsOf(file));
            const certain = this.nested(
                parts.flatMap(part => part.certain),
                'certain'
            );
            const groups = this.nested(
                parts.flatMap(part => part.possible),
                'possible'
            );
            this.arranged = groups.length > 0 ? [...certain, { kind: 'possible', key: 'possible', groups }] : certain;
        }
        return this.arranged;
    }

    /** How many results are shown. */
    get count(): number {
        return countIn(this.groups);
    }

    /** Call this when the order of the files has changed, or with a file that has got more results. */
    invalidate(file?: ResultFile): void {
        this.arranged = undefined;
        if (file) {
            this.byFile.delete(file);
        }
    }

    /** The keys of the groups around a result, the outermost first. A result that is not shown has none. */
    pathTo(result: Result, groups = this.groups): string[] | undefined {
        for (const group of groups) {
            const below = group.kind === 'section' ? holds(group, result) && [] : this.pathTo(result, group.groups);
            if (below) {
                return [group.key, ...below];
            }
        }
        return undefined;
    }

    /** The result that is shown after another, or before it. From one that is not shown, a step leads to the first or the last. */
    neighbour(from: Result | undefined, step: 1 | -1): Result | undefined {
        const sections = sectionsIn(this.groups);
        const at = from ? sections.findIndex(section => holds(section, from)) : -1;
        const edge = Math.min(0, step);
        if (!from || at < 0) {
            return sections.at(edge)?.results.at(edge);
        }
        const { results } = sections[at];
        return results[results.indexOf(from) + step] ?? sections[at + step]?.results.at(edge);
    }

    protected sectionsOf(file: ResultFile): Record<'certain' | 'possible', Section[]> {
        let sections = this.byFile.get(file);
        if (!sections) {
            const shown = file.results.filter(result => isShown(result, this.view));
            const byCertainty = groupedBy(shown, ({ hit }) => hit.certainty ?? 'certain');
            const split = (certainty: 'certain' | 'possible'): Section[] => {
                const byDefinition = groupedBy(byCertainty.get(certainty) ?? [], ({ hit }) =>
                    this.view.grouping === 'definition' ? hit.enclosing : undefined
                );
                return [...byDefinition].map(([definition, results]) => {
                    return { kind: 'section', key: `${certainty} ${file.key} ${definition ?? ''}`, file, definition, results };
                });
            };
            this.byFile.set(file, (sections = { certain: split('certain'), possible: split('possible') }));
        }
        return sections;
    }

    protected nested(sections: Section[], prefix: string): Group[] {
        if (this.view.grouping !== 'directory') {
            return sections;
        }
        const byDirectory = groupedBy(sections, ({ file: { key } }) => key.slice(0, key.lastIndexOf('/') + 1));
        return [...byDirectory].map(([directory, groups]) => ({ kind: 'directory', key: `${prefix} ${directory}`, groups }));
    }
}

function holds({ file, results }: Section, result: Result): boolean {
    return file === result.file && results.includes(result);
}
