// The roles that a tree gives to its own files: by Linguist's attributes in `.gitattributes`, and by its list of submodules.
import * as path from 'node:path';
import { bytesOf } from '../../listing/byte-string';
import { PatternList } from '../../listing/pattern-list';
import { Role } from '../../model/overview';
import { readData } from './read-data';
import { folderOf, isWithin, joined, nameOf } from './tree-paths';

const ATTRIBUTES: [Role, string][] = [
    ['vendored', 'vendored'],
    ['generated', 'generated'],
    ['docs', 'documentation']
];

export class DeclaredRoles {
    /** The lists of deeper folders come first, because they overrule those above. */
    private readonly lists: { role: Role; folder: string; patterns: PatternList }[] = [];
    private readonly submodules: string[];

    /** `files` are the paths of the tree's files. */
    constructor(root: string, files: readonly string[]) {
        const read = (file: string): string => {
            try {
                return readData(path.join(root, file));
            } catch {
                return '';
            }
        };
        const attributeFiles = files.filter(file => file.endsWith('.gitattributes') && nameOf(file) === '.gitattributes');
        for (const file of attributeFiles.sort((left, right) => right.length - left.length)) {
            const [folder, lines] = [folderOf(file), read(file).split('\n')];
            for (const [role, attribute] of ATTRIBUTES) {
                const patterns = lines.flatMap(line => patternOf(line, attribute) ?? []).map(bytesOf);
                const source = { file: '', directory: bytesOf(folder && `${folder}/`) };
                this.lists.push(...(patterns.length > 0 ? [{ role, folder, patterns: new PatternList(patterns, source) }] : []));
            }
        }
        this.submodules = Array.from(read('.gitmodules').matchAll(/^[ \t]*path[ \t]*=[ \t]*"?([^"\n]*[^"\s])/gm), match =>
            joined(match[1])
        ).filter(Boolean);
    }

    /** For each role that the tree says something about, whether the file has it. */
    of(file: string): Map<Role, boolean> | undefined {
        let roles: Map<Role, boolean> | undefined;
        for (const { role, folder, patterns } of this.lists) {
            if (!roles?.has(role) && isWithin(file, folder)) {
                const name = nameOf(file);
                const rule = patterns.ruleFor(bytesOf(file.slice(0, -name.length)), bytesOf(name), false);
                roles = rule ? (roles ?? new Map<Role, boolean>()).set(role, !rule.isNegated) : roles;
            }
        }
        const isInSubmodule = !roles?.has('vendored') && this.submodules.some(folder => isWithin(file, folder));
        return isInSubmodule ? (roles ?? new Map<Role, boolean>()).set('vendored', true) : roles;
    }
}

/** A line of `.gitattributes` as a line of an ignore file, which is negated if the line unsets the attribute. */
function patternOf(line: string, attribute: string): string | undefined {
    const [pattern, ...settings] = line.trim().split(/\s+/);
    const setting = settings.findLast(each => each.replace(/^[-!]|=.*/g, '') === `linguist-${attribute}`);
    return setting === undefined || pattern.startsWith('#') ? undefined : (/^[-!]|=false$/.test(setting) ? '!' : '') + pattern;
}
