import { ByteString, bytesOf, foldCase, withoutByteOrderMark } from './byte-string';
import { GitGlob } from './git-glob';

const GROUP_SIZE = 32;

/** One line of an ignore file. */
export interface IgnoreRule {
    file: ByteString;
    /** The line's number, counted from 1. */
    line: number;
    text: ByteString;
    isNegated: boolean;
    isForDirectories: boolean;
    /** A pattern with a slash is matched against the path below the list's directory, and any other against the name. */
    isAnchored: boolean;
    glob: GitGlob;
}

/** A name that does not fit the sieve matches none of the rules. */
interface RuleGroup {
    sieve: RegExp;
    rules: IgnoreRule[];
}

export interface PatternSource {
    /** The ignore file, for messages. */
    file: ByteString;
    /** The directory that the patterns start in. It ends in a slash, or is empty for relative paths. */
    directory: ByteString;
    ignoresCase?: boolean;
}

/** The lines of an ignore file as Git splits them: only a line feed ends a line, and a zero byte ends its pattern. */
export function patternLines(content: ByteString): ByteString[] {
    return withoutByteOrderMark(content)
        .split('\n')
        .map(line => line.replace(/\r$/, '').split('\0', 1)[0]);
}

/** The patterns of one ignore file. */
export class PatternList {
    /** The rules in reverse order, since the last line that matches decides. */
    private readonly rules: IgnoreRule[];
    /** Most patterns end in a fixed byte, so a name needs to be tried against few of them. */
    private readonly groupsByLastByte = new Array<RuleGroup[] | undefined>(256);

    constructor(
        lines: readonly ByteString[],
        readonly source: PatternSource
    ) {
        this.rules = lines.flatMap((text, index) => parseRule(text, index + 1, source) ?? []).reverse();
    }

    /**
     * The rule that decides about an entry, if any does. The entry's directory ends in a slash, and is the list's own or lies
     * below it.
     */
    ruleFor(directory: ByteString, name: ByteString, isDirectory: boolean): IgnoreRule | undefined {
        const { ignoresCase } = this.source;
        const folded = ignoresCase ? foldCase(name) : name;
        for (const { sieve, rules } of this.groupsEndingIn(folded.charCodeAt(folded.length - 1))) {
            if (sieve.test(folded)) {
                const below = directory.slice(this.source.directory.length);
                const path = (ignoresCase ? foldCase(below) : below) + folded;
                const found = rules.find(
                    rule => (isDirectory || !rule.isForDirectories) && rule.glob.matches(rule.isAnchored ? path : folded)
                );
                if (found) {
                    return found;
                }
            }
        }
        return undefined;
    }

    private groupsEndingIn(byte: number): RuleGroup[] {
        if (!this.groupsByLastByte[byte]) {
            const fitting = this.rules.filter(({ glob }) => glob.mayEndIn(String.fromCharCode(byte)));
            this.groupsByLastByte[byte] = Array.from({ length: Math.ceil(fitting.length / GROUP_SIZE) }, (_, index) => {
                const rules = fitting.slice(index * GROUP_SIZE, (index + 1) * GROUP_SIZE);
                return { rules, sieve: new RegExp(rules.map(({ glob }) => glob.sieve).join('|')) };
            });
        }
        return this.groupsByLastByte[byte];
    }
}

/** Patterns that a user gave, for paths that start below the directory of their choice. */
export function givenPatterns(patterns: readonly string[]): PatternList {
    return new PatternList(patterns.map(bytesOf), { file: '', directory: '' });
}

/** Whether a `.gitignore` with these lines would ignore a file. The file's path is relative, and has slashes. */
export function patternTest(patterns: readonly string[]): (file: string) => boolean {
    const list = givenPatterns(patterns);
    return file => {
        const names = patterns.length > 0 ? bytesOf(file).split('/') : [];
        let directory = '';
        return names.some((name, index) => {
            const rule = list.ruleFor(directory, name, index < names.length - 1);
            directory += `${name}/`;
            return rule?.isNegated === false;
        });
    };
}

function parseRule(written: ByteString, line: number, { file, ignoresCase = false }: PatternSource): IgnoreRule | undefined {
    const text = withoutTrailingSpaces(written);
    const isNegated = text.startsWith('!');
    const isForDirectories = text.endsWith('/');
    const pattern = text.slice(isNegated ? 1 : 0, isForDirectories ? -1 : undefined);
    const glob = text.startsWith('#') || !pattern ? undefined : GitGlob.parse(pattern.replace(/^\//, ''), ignoresCase);
    return glob && { file, line, text, isNegated, isForDirectories, isAnchored: pattern.includes('/'), glob };
}

/** Removes the spaces at the end of a line, except one that follows a backslash. */
function withoutTrailingSpaces(line: ByteString): ByteString {
    let end = 0;
    for (let at = 0; at < line.length; at++) {
        if (line[at] !== ' ') {
            at += line[at] === '\\' ? 1 : 0;
            end = at + 1;
        }
    }
    return line.slice(0, end);
}
