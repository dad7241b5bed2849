// Tells which branches of `#if` a build with the default configuration compiles: GCC on Linux, with no options. That only orders
// the candidates for a name, and never rules one out.
import { SourceText } from '@ecb/tags';
import { bisect } from '@ecb/tags/lib/model/bisect';
import { Condition } from '../../model/definition';
import { Branches } from '../conventions';

/** How true a condition is. Its negation is `Truth.Always - truth`. */
const enum Truth {
    Never,
    WithOption,
    ByDefault,
    Always
}

const OTHER_PLATFORM =
    /^_*(?:WIN(?:32|64|DOWS|NT)\w*|MSC_\w+|MINGW\w*|CYGWIN\w*|MSYS|APPLE|MACH|(?:Free|Net|Open)BSD\w*|DragonFly|sun|SUNPRO_C+|AIX|MVS|PASE|hpux|sgi|HAIKU|QNX\w*|ANDROID|EMSCRIPTEN|VMS|MSDOS|AMIGA|OS2|BORLANDC|WATCOMC|TANDEM|INTERIX|ASSEMBL(?:Y|ER))_*$/;
const OWN_PLATFORM = /^__(?:linux|unix|GNUC|GLIBC|STDC\w*?|KERNEL)(?:__)?$/;
/** A kernel's options are taken as set, since the branch without one mostly holds empty stand-ins. */
const USUAL_OPTION = /^CONFIG_/;
const FILE_FOR_OTHER_PLATFORM =
    /(?:^|[\\/_.-])(?:win(?:32|64|dows|nt)?|mingw|msvc|vcbuild|cygwin|darwin|macos|kqueue|(?:free|net|open)?bsd|sunos|solaris|aix|os390|ibmi|haiku|qnx|vms|msdos|amiga|os2)[\\/_.-]/i;

const DIRECTIVE = /#[ \t]*(if(?:n?def)?|el(?:if|se)|endif)\b((?:\\\n|.){0,2000})/g;
const TOKEN = /&&|\|\||!(?!=)|[()]|\s*defined\s*\(\s*\w+\s*\)|(?:\w+\([^()]*\)|[^&|!()]|!=|[&|](?![&|]))+/g;
/** A macro counts as set if the file defines it within so many characters before the test. */
const REACH_OF_DEFINITIONS = 20_000;

/** The lines from `line` up to the next segment. `path` has, for each `#if` around them, its line and that of their branch. */
interface Segment {
    line: number;
    truth: Truth;
    path?: { group: number; branch: number; outer: Segment; earlier: Truth };
}

export function branchesIn(file: string, source: SourceText, isPlusPlus: boolean): Branches {
    const isForOtherPlatform = FILE_FOR_OTHER_PLATFORM.test(file.split(/[\\/]/).slice(-2).join('/'));
    const segments: Segment[] = [{ line: 0, truth: Truth.Always }];
    const segmentAt = (line: number): Segment => segments[bisect(segments.length, index => segments[index].line <= line) - 1];
    const { text } = source;
    for (const { 1: word, 2: rest, index } of text.matchAll(DIRECTIVE)) {
        const line = source.lineAt(index);
        const [last, { path }] = [segments[segments.length - 1], segments[segments.length - 1]];
        const truthOfName = (name: string): Truth => {
            const start = Math.max(0, index - REACH_OF_DEFINITIONS);
            const before = text.slice(start, index);
            const at = before.includes(name) ? before.search(new RegExp(`define[ \\t]+${name}\\b`)) : -1;
            const isSet =
                name === '__cplusplus' ? isPlusPlus : at >= 0 && segmentAt(source.lineAt(start + at)).truth > Truth.WithOption;
            return isSet || USUAL_OPTION.test(name) ? Truth.ByDefault : Truth.WithOption;
        };
        if (text.slice(source.startOfLine(line), index).trim() !== '' || (!path && !word.startsWith('if'))) {
            continue;
        }
        if (word === 'endif') {
            segments.push({ ...path!.outer, line });
            continue;
        }
        const written = word === 'else' ? Truth.Always : truthOf(rest.replace(/\/[/*].*|\\\n/g, ' '), truthOfName);
        const own = word === 'ifndef' ? Truth.Always - written : written;
        const { group, outer, earlier } = word.startsWith('if') ? { group: line, outer: last, earlier: Truth.Never } : path!;
        const truth = Math.min(outer.truth, own, Truth.Always - earlier);
        segments.push({ line, truth, path: { group, branch: line, outer, earlier: Math.max(earlier, own) } });
    }
    const pathOf = (segment: Segment): NonNullable<Segment['path']>[] => {
        const steps = [];
        for (let { path } = segment; path; { path } = path.outer) {
            steps.push(path);
        }
        return steps;
    };
    return {
        conditionAt(line): Condition | undefined {
            const { truth } = segmentAt(line);
            return isForOtherPlatform || truth === Truth.Never ? 'platform' : truth === Truth.WithOption ? 'option' : undefined;
        },
        depthAt: line => pathOf(segmentAt(line)).length,
        areExclusive(line, other) {
            const branches = new Map(pathOf(segmentAt(line)).map(({ group, branch }) => [group, branch]));
            return pathOf(segmentAt(other)).some(({ group, branch }) => (branches.get(group) ?? branch) !== branch);
        }
    };
}

function truthOf(condition: string, truthOfName: (name: string) => Truth): Truth {
    const tokens = (condition.match(TOKEN) ?? []).map(token => token.trim()).filter(Boolean);
    const accept = (token: string): boolean => tokens[0] === token && tokens.shift() === token;
    const anyOf = (): Truth => {
        let truth = allOf();
        while (accept('||')) {
            truth = Math.max(truth, allOf());
        }
        return truth;
    };
    const allOf = (): Truth => {
        let truth = operand();
        while (accept('&&')) {
            truth = Math.min(truth, operand());
        }
        return truth;
    };
    const operand = (): Truth => {
        if (accept('!')) {
            return Truth.Always - operand();
        }
        const truth = accept('(') ? anyOf() : undefined;
        return truth === undefined ? truthOfTest(tokens.shift() ?? '', truthOfName) : (accept(')'), truth);
    };
    return anyOf();
}

/** The truth of a test without logical operators, such as `defined(A)` or `VERSION >= 2`. */
function truthOfTest(test: string, truthOfName: (name: string) => Truth): Truth {
    const name = test.match(/\b[A-Za-z_]\w*/g)?.findLast(word => word !== 'defined');
    if (!name) {
        return test === '0' ? Truth.Never : Truth.Always;
    }
    if (OTHER_PLATFORM.test(name) || OWN_PLATFORM.test(name)) {
        return OTHER_PLATFORM.test(name)
            ? Truth.Never
            : test.includes('<')
              ? Truth.WithOption
              : /[>=]/.test(test)
                ? Truth.ByDefault
                : Truth.Always;
    }
    return truthOfName(name);
}
