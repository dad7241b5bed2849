import { groupedBy } from '@ecb/tags/lib/model/maps';
import * as path from 'node:path';
import { Size, Survey, SurveyedFile } from '../model/overview';
import { Lookup } from '../resolve/lookup';
import { TreeFiles, treeFilesOf } from './files/tree-files';
import { UNREAD_LANGUAGE_NAMES } from './files/unread-languages';

/** The names of the languages whose id does not become their name by a capital letter. */
const LANGUAGE_NAMES: Record<string, string | undefined> = {
    commonlisp: 'Common Lisp',
    cpp: 'C++',
    csharp: 'C#',
    elisp: 'Emacs Lisp',
    javascript: 'JavaScript',
    latex: 'LaTeX',
    'objective-c': 'Objective-C',
    'objective-cpp': 'Objective-C++',
    php: 'PHP',
    shellscript: 'Shell',
    typescript: 'TypeScript',
    typescriptreact: 'TypeScript JSX'
};
const NOTICEABLE_SHARE = 0.05;
/** The best name comes first. */
const README_NAMES = [
    /^readme\.(?:md|markdown)$/i,
    /^readme(?:\.(?:rst|txt|adoc|asciidoc|org|rdoc|pod))?$/i,
    /^(?:\.github|docs)\/readme\.md$/i,
    /^readme[._-]en\b[^/]*$/i
];

export function nameOfLanguage(id: string): string {
    return LANGUAGE_NAMES[id] ?? UNREAD_LANGUAGE_NAMES.get(id) ?? id.charAt(0).toUpperCase() + id.slice(1);
}

export function sizeOf(files: readonly SurveyedFile[]): Size {
    return { files: files.length, lines: files.reduce((sum, { lines }) => sum + lines, 0) };
}

export function survey(lookup: Lookup, tree: string): Survey {
    const files = treeFilesOf(lookup, tree);
    const { sources, others } = files;
    const own = sources.filter(({ role }) => role !== 'vendored' && role !== 'generated');
    const byLanguage = groupedBy(own.length > 0 ? own : sources, ({ language }) => language);
    const bySize = (left: Size, right: Size): number => right.lines - left.lines;
    return {
        readme: readmeOf(files),
        languages: Array.from(byLanguage, ([id, list]) => ({ id, name: nameOfLanguage(id), ...sizeOf(list) })).sort(bySize),
        roles: [...groupedBy(sources, ({ role }) => role)].map(([role, list]) => ({ role, ...sizeOf(list) })).sort(bySize),
        otherFiles: others.length
    };
}

/** The names of the languages that ECB does not read, and that each hold a noticeable share of a tree's own source. */
export function unreadLanguagesOf(lookup: Lookup, tree: string): string[] {
    const own = treeFilesOf(lookup, tree).sources.filter(({ role }) => role === 'source');
    const least = sizeOf(own).lines * NOTICEABLE_SHARE;
    return [...groupedBy(own, ({ language }) => language)].flatMap(([id, list]) =>
        sizeOf(list).lines >= least ? (UNREAD_LANGUAGE_NAMES.get(id) ?? []) : []
    );
}

function readmeOf({ root, sources, others }: TreeFiles): string | undefined {
    const named = [...sources.map(file => file.path), ...others].filter(file => /readme/i.test(file));
    const [best] = README_NAMES.flatMap(pattern => named.filter(file => pattern.test(file)));
    return best && path.join(root, best);
}
