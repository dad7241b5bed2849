// What the path of a file says about its role. A path is relative to the tree, so that the folders above the tree do not count.
import { Role } from '../../model/overview';

const FOLDER_NAMES: [Role, RegExp][] = [
    ['vendored', /^_?(?:vendor(?:ed)?|(?:third|3rd)[-_]?party|node_modules|bower_components|site-packages|\.yarn)$/i],
    [
        'test',
        /^_{0,2}(?:(?:unit|self|integration|e2e)?[-_]?tests?|testing|test[-_]?(?:data|suite|cases|utils?)|specs?|e2e|fixtures|mocks|bench(?:es|marks?|suite)?|fuzz(?:ing|ers?)?)_{0,2}$|[._-](?:tests?|benchmarks?|testing(?:-support)?|fuzz)$|^tests?-/i
    ],
    ['test', /[a-z](?:Tests?|TestFixtures)$|^testFixtures$/],
    ['example', /^_?(?:examples?|samples?|demos?|playgrounds?)$/i],
    ['generated', /^_{0,2}generated_{0,2}$/i],
    ['docs', /^(?:docs|documentation)$/i]
];
/** Further down, these names often mean something else. */
const TOP_FOLDER_NAMES: [Role, RegExp][] = [
    ['vendored', /^(?:deps|extern(?:als?)?)$/i],
    ['test', /^t$/],
    ['docs', /^(?:doc|man|website)$/i]
];
/** Below such a folder, the names are those of packages, as in `com/example/test`. Only `examples` still says something. */
const NAMES_PACKAGES = /(?:^|\/)(?:src\/(?:main|\w+Main)\/(?:java|kotlin|scala)|com|org)\/$/;

const TEST_FILE =
    /^test[_-]|(?:[._-](?:(?:unit|perf)?tests?|spec|bench)|[a-z](?:Tests?|Benchmarks?))\.\w+$|^(?:conftest\.py|tests?\.(?:rs|py|[cm]?[jt]s|cc|cpp|h))$/;
const VENDORED_FILE =
    /^(?:jquery|underscore|lodash|modernizr)(?:\.min)?\.js$|-\d+\.\d+(?:\.\d+)?(?:\.min)?\.js$|^(?:gradlew|mvnw|ltmain\.sh|install-sh|depcomp|config\.(?:guess|sub))$/;
const GENERATED_FILE = /[.-]min\.[cm]?js$|\.pb\.(?:go|cc|h)$|_pb2(?:_grpc)?\.pyi?$|[._]generated\.\w+$|\.(?:designer|g)\.cs$/i;

/** The role that a folder gives to all that is in it. The outermost name that says something decides. */
export function roleOfFolder(folder: string): Role | undefined {
    let above = '';
    for (const name of folder.split('/')) {
        const names = above ? FOLDER_NAMES : [...FOLDER_NAMES, ...TOP_FOLDER_NAMES];
        const role = names.find(([, pattern]) => pattern.test(name))?.[0];
        above += `${name}/`;
        if (role || NAMES_PACKAGES.test(above)) {
            return role ?? (/\/examples(?:\/|$)/.test(folder) ? 'example' : undefined);
        }
    }
    return undefined;
}

export function roleOfFileName(name: string): Role | undefined {
    return TEST_FILE.test(name)
        ? 'test'
        : VENDORED_FILE.test(name)
          ? 'vendored'
          : GENERATED_FILE.test(name)
            ? 'generated'
            : undefined;
}

/** Whether a file holds tests. That may also be true of a file that is vendored or an example. */
export function isTestPath(file: string): boolean {
    const at = file.lastIndexOf('/');
    return roleOfFolder(file.slice(0, Math.max(at, 0))) === 'test' || roleOfFileName(file.slice(at + 1)) === 'test';
}

/** Folders of these names hold what serves to build or to maintain a tree. */
const HELPER_FOLDER =
    /^(?:utils?|misc|dev|build|support)\/|(?:^|\/)(?:\.[^/]*|scripts?|tools?|tooling|contrib|hack|ci|build-\w+|buildSrc|xtask|devtools|maint|cmake|m4|debian|packaging)\//;

/** Whether a file of the source is probably there to build or to maintain the rest. */
export function isHelper(file: string): boolean {
    return HELPER_FOLDER.test(file);
}

/** A fixture or an example may have any name, such as that of a library. So the source means one only by a relative path. */
export function isStandIn(role: Role): boolean {
    return role === 'test' || role === 'example' || role === 'docs';
}
