import { homedir } from 'node:os';
import * as path from 'node:path';
import { statOfFile } from '../../store/file-stamp';
import { ModuleSearch } from '../conventions';
import { foldersOfVariable, installationsOf, pathsLike } from '../libraries/machine';
import { firstFile, folderOfModule, orElse } from '../modules/module-files';
import { entriesAt, filesAbove, foldersAbove, stringsAt, tomlIn } from '../modules/project-files';

export const PACKAGE_FILE = /^__init__\.pyi?$/;
export const ENDINGS = ['.py', '.pyi', '/__init__.py', '/__init__.pyi'];

/** The standard modules whose names projects often give to files of their own. */
const STANDARD_MODULE =
    /^(?:abc|array|ast|asyncio|base64|calendar|cmd|code|codecs|collections|copy|csv|dataclasses|datetime|decimal|email|enum|errno|functools|glob|gzip|hashlib|html|http|inspect|io|json|locale|logging|math|mimetypes|numbers|operator|os|parser|pathlib|pickle|platform|pprint|profile|queue|random|re|resource|secrets|select|signal|site|socket|sqlite3|ssl|stat|statistics|string|struct|subprocess|sys|threading|time|token|tokenize|trace|traceback|types|typing|unittest|urllib|uuid|warnings|xml|zipfile)$/;

export function findPythonModule({ from, module, segments, endingIn }: ModuleSearch): string[] {
    const dots = /^\.*/.exec(module)?.[0].length ?? 0;
    if (dots > 0) {
        const start = path.join(path.dirname(from), '../'.repeat(dots - 1), ...segments);
        return firstFile(start, segments.length > 0 ? ENDINGS : ENDINGS.slice(2));
    }
    // An absolute import starts outside all packages: `import json` does not mean `shop/json.py` if `shop` is a package.
    const rootOf = (file: string): string => path.resolve(folderOfModule(file, PACKAGE_FILE), '../'.repeat(segments.length));
    const files = endingIn(segments).filter(file => !statOfFile(path.join(rootOf(file), '__init__.py')));
    if (files.length === 0) {
        return [];
    }
    const roots = [...configuredRoots(from), ...foldersAbove(from).flatMap(folder => [folder, path.join(folder, 'src')])];
    const onPath = roots.flatMap(root => files.filter(file => rootOf(file) === root));
    // Another folder of the tree may be on the path through an installation or a setting that ECB cannot see.
    return orElse([...new Set(onPath)], () => (STANDARD_MODULE.test(segments[0]) ? [] : files));
}

/** The folders that the nearest `pyproject.toml` takes its packages from. */
function configuredRoots(from: string): string[] {
    const [project] = filesAbove(from, 'pyproject.toml');
    const tools = entriesAt(project && tomlIn(project), 'tool');
    const tool = Object.fromEntries(tools);
    return [
        ...stringsAt(tool, 'setuptools', 'package-dir', ''),
        ...stringsAt(tool, 'setuptools', 'packages', 'find', 'where'),
        ...entriesAt(tool, 'poetry', 'packages').flatMap(([, each]) => stringsAt(each, 'from')),
        ...stringsAt(tool, 'hatch', 'build', 'targets', 'wheel', 'packages').map(folder => path.dirname(folder)),
        ...stringsAt(tool, 'pytest', 'ini_options', 'pythonpath')
    ].map(folder => path.resolve(project, '..', folder));
}

/** The file of a module in the project's virtual environment, the active one, or the installation of Python. */
export function findInstalledModule({ from, module, segments }: Pick<ModuleSearch, 'from' | 'module' | 'segments'>): string[] {
    const own = filesAbove(from, ...['.venv', 'venv', 'env'].map(name => `${name}/pyvenv.cfg`)).map(file => path.dirname(file));
    const active = ['VIRTUAL_ENV', 'CONDA_PREFIX'].flatMap(foldersOfVariable);
    const prefixes = [...own, ...active, ...installationsOf('python3'), path.join(homedir(), '.local'), '/usr/local', '/usr'];
    const folders = prefixes
        .flatMap(prefix => [...pathsLike(prefix, 'lib/python3*'), path.join(prefix, 'Lib')])
        .flatMap(folder => ['', 'site-packages', 'dist-packages'].map(name => path.join(folder, name, ...segments)));
    return module.startsWith('.')
        ? []
        : folders.reduce((files: string[], start) => orElse(files, () => firstFile(start, ENDINGS)), []);
}
