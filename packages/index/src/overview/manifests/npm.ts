import { entriesAt, stringsAt, valueAt } from '../../resolve/modules/project-files';
import { joined, nameOf } from '../files/tree-paths';
import { fromJson, fromYaml } from './formats';
import { Declaration, Ecosystem, placeIn, Target } from './manifest';

const EXTENSIONS = ['.ts', '.tsx', '.mts', '.cts', '.js', '.jsx', '.mjs', '.cjs'];
const OUTPUT_FOLDER = /^(?:lib|dist|out|build|esm?|cjs)(?:\/(?:esm?|cjs|types|src))?\//;
const MAX_CONDITION_DEPTH = 5;

export const npm: Ecosystem = {
    kind: 'npm package',
    family: 'javascript',
    fileNames: [/^package\.json$/, /^pnpm-workspace\.yaml$/, /^lerna\.json$/],
    read({ file, text }) {
        if (nameOf(file) === 'package.json') {
            return readPackage(text);
        }
        const members = stringsAt(file.endsWith('.json') ? fromJson(text) : fromYaml(text), 'packages');
        return { isNoPackage: true, members: members.length > 0 ? members : undefined };
    }
};

function readPackage(text: string): Declaration {
    const data = fromJson(text);
    const [name] = stringsAt(data, 'name');
    const members = [...stringsAt(data, 'workspaces'), ...stringsAt(data, 'workspaces', 'packages')];
    const bin = valueAt(data, 'bin');
    const programs = typeof bin === 'string' ? [[nameOf(name ?? bin), bin] as const] : entriesAt(bin);
    const exported = [
        ...stringsAt(data, 'source'),
        ...pathsIn(valueAt(data, 'exports', '.') ?? valueAt(data, 'exports')),
        ...['module', 'main', 'types'].flatMap(key => stringsAt(data, key))
    ];
    const targets: Target[] = programs.map(([program, file]) => ({ program, files: stringsAt(file).flatMap(sourcesOf) }));
    // A bundler makes `dist/shop.js` of `src/index.ts`, often behind an `index.js` that only chooses among the bundles.
    const isBundled = exported.some(file => OUTPUT_FOLDER.test(joined(file)));
    const built = exported.filter(file => !isBundled || OUTPUT_FOLDER.test(joined(file)));
    const files = [...built, ...(isBundled ? ['src/index'] : []), ...exported, ...(name ? ['index'] : [])].flatMap(sourcesOf);
    return {
        name,
        description: stringsAt(data, 'description')[0],
        isNoPackage: !name,
        offersNothing: exported.length + programs.length === 0,
        members: members.length > 0 ? members : undefined,
        requires: ['dependencies', 'peerDependencies', 'optionalDependencies'].flatMap(section =>
            entriesAt(data, section).map(([key, version]) => ({
                name: key,
                folder: /^(?:file|link):(.*)/.exec(stringsAt(version)[0] ?? '')?.[1],
                ...placeIn(text, key, new RegExp(`"${section}"`))
            }))
        ),
        targets: [...targets, { files }]
    };
}

/** The paths under all conditions of an export, such as `import` and `types`. */
function pathsIn(target: unknown, depth = 0): string[] {
    const conditions = depth < MAX_CONDITION_DEPTH ? entriesAt(target).filter(([key]) => !key.startsWith('.')) : [];
    return typeof target === 'string' ? [target] : conditions.flatMap(([, each]) => pathsIn(each, depth + 1));
}

/** The files that a path may have been compiled from, and then those that it may mean itself. */
function sourcesOf(written: string): string[] {
    const file = joined(written);
    const bare = file.replace(/(?:\.d)?\.[cm]?[jt]sx?$/, '');
    const starts = OUTPUT_FOLDER.test(`${bare}/`)
        ? ['src/', 'source/'].map(to => joined(`${bare}/`.replace(OUTPUT_FOLDER, to)))
        : [];
    const withEndings = (start: string): string[] => ['', '/index'].flatMap(name => EXTENSIONS.map(end => start + name + end));
    return [...starts.flatMap(withEndings), ...withEndings(bare), file];
}
