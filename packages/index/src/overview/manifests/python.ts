import { entriesAt, stringsAt, valueAt } from '../../resolve/modules/project-files';
import { fromToml } from './formats';
import { Declaration, Ecosystem, placeIn, Requirement, Target } from './manifest';

/** Matches `name = package.module:function`, as `setup.py` and `setup.cfg` write a program. */
const SCRIPT = /(?<![\w.-])([\w.-]+)[ \t]*=[ \t]*([\w.]+:[\w.]+)/g;

export const python: Ecosystem = {
    kind: 'Python project',
    family: 'python',
    fileNames: [/^pyproject\.toml$/, /^setup\.cfg$/, /^setup\.py$/],
    normalName: name => name.toLowerCase().replace(/[-_.]+/g, '-'),
    read: ({ file, text }) =>
        file.endsWith('.toml') ? readProject(text) : file.endsWith('.cfg') ? readSettings(text) : readScript(text)
};

function readProject(text: string): Declaration {
    const data = fromToml(text);
    const tables = [valueAt(data, 'project'), valueAt(data, 'tool', 'poetry')];
    const [name, description] = ['name', 'description'].map(key => tables.flatMap(table => stringsAt(table, key)).at(0));
    const scripts = tables.flatMap(table => [...entriesAt(table, 'scripts'), ...entriesAt(table, 'gui-scripts')]);
    const required = [...stringsAt(tables[0], 'dependencies'), ...entriesAt(tables[1], 'dependencies').map(([key]) => key)];
    const programs = scripts.flatMap(([program, target]) => stringsAt(target).map(each => [program, each]));
    return declared({ name, description, requires: requirements(text, required, /dependencies/) }, programs);
}

function readSettings(text: string): Declaration {
    const metadata = /^\[metadata\]\n((?:[^[\n].*\n?|\n)*)/m.exec(text)?.[1] ?? '';
    const [name, description] = ['name', 'description'].map(key =>
        new RegExp(`^${key} *[=:] *(.+)`, 'm').exec(metadata)?.[1].trim()
    );
    const required = /^install_requires *=(.*(?:\n[ \t].*)*)/m.exec(text)?.[1].split('\n') ?? [];
    const scripts = /^console_scripts *=(.*(?:\n[ \t].*)*)/m.exec(text)?.[1];
    return declared({ name, description, requires: requirements(text, required, /install_requires/) }, programsIn(scripts));
}

/** A `setup.py` is never run, so only what it writes as plain strings is known. */
function readScript(text: string): Declaration {
    const call = /\bsetup\s*\(.*/s.exec(text)?.[0] ?? '';
    const [name, description] = ['name', 'description'].map(
        key => new RegExp(`\\b${key}\\s*=\\s*(['"])((?:(?!\\1).)+)\\1`).exec(call)?.[2]
    );
    const required =
        /install_requires\s*=\s*\[([^\]]*)/
            .exec(call)?.[1]
            .split(/['"]/)
            .filter((_, at) => at % 2 === 1) ?? [];
    const scripts = /console_scripts['"]?\s*[:=]\s*\[([^\]]*)/.exec(text)?.[1];
    return declared({ name, description, requires: requirements(text, required, /install_requires/) }, programsIn(scripts));
}

function programsIn(list = ''): string[][] {
    return Array.from(list.matchAll(SCRIPT), match => match.slice(1));
}

function requirements(text: string, lines: string[], section: RegExp): Requirement[] {
    return lines.flatMap(line => /^[\w.-]+/.exec(line.trim()) ?? []).map(name => ({ name, ...placeIn(text, name, section) }));
}

function declared(declaration: Declaration, programs: string[][]): Declaration {
    const filesOf = (module: string): string[] =>
        ['', 'src/', 'lib/'].flatMap(root => ['/__init__.py', '.py'].map(ending => root + module.replaceAll('.', '/') + ending));
    const targets = programs.map(([program, target]): Target => {
        const [module, start] = target.split(':');
        return { program, files: filesOf(module.trim()), start: start && /\w*/.exec(start.trim())![0] };
    });
    const { name = '' } = declaration;
    const modules = [name, name.toLowerCase()].flatMap(each => [each.replaceAll('-', '_'), each.replaceAll('-', '.')]);
    return { ...declaration, isNoPackage: !name, targets: name ? [...targets, { files: modules.flatMap(filesOf) }] : targets };
}
