export type Severity = 'error' | 'warning' | 'info';

/** A line of output that names a place in a file. */
export interface CompileMessage {
    /** The line of the output, counted from zero. */
    outputLine: number;
    /** `start` and `end` are the offsets of the part of that line that names the place. */
    start: number;
    end: number;
    file: string;
    /** The directory that `make` last reported entering, if any. */
    directory?: string;
    /** The line and the column in the file as they were printed, counted from one. */
    line: number;
    column?: number;
    severity: Severity;
}

/** Only this much of a line is examined. The place comes early in a line, and the limit keeps the patterns quick. */
const EXAMINED_LENGTH = 600;
const FILE = String.raw`(?<file>(?:[A-Za-z]:[\\/])?[^\s:"'\x60(\[][^:"\t]*?)`;
const BARE_FILE = String.raw`(?<file>(?:[A-Za-z]:[\\/])?[^\s:"'()]+)`;
const POSITION = String.raw`:(?<line>\d+)(?:[:.](?<column>\d+))?`;

const PATTERNS: { pattern: RegExp; severity?: Severity }[] = [
    // GCC's chain of includes
    { source: String.raw`^(?:In file included|\s+) from (?<place>${FILE}${POSITION})[:,]`, severity: 'info' as const },
    // rustc
    { source: String.raw`^\s*--> (?<place>${FILE}${POSITION})$` },
    // Python
    { source: String.raw`^\s*File (?<place>"(?<file>[^"<]+)", line (?<line>\d+))` },
    // A stack frame of Node.js or Java
    { source: String.raw`^\s+at (?:[^(]*\()?(?:file://)?(?<place>${FILE}${POSITION})\)?$` },
    // Maven
    { source: String.raw`^\[\w+\] (?<place>${FILE}:\[(?<line>\d+),(?<column>\d+)\])` },
    // TypeScript, C# and Microsoft's C++
    { source: String.raw`^\s*(?<place>${FILE}\((?<line>\d+)(?:,(?<column>\d+))?\)) ?: ` },
    // Bash
    { source: String.raw`^(?<place>${BARE_FILE}: line (?<line>\d+)):` },
    // The GNU convention, which most compilers, linters and `grep -n` follow
    { source: String.raw`^\s*(?<place>${FILE}${POSITION})(?:-[\d.]+)?(?::|$| - )` },
    // The same, after the name of a program or a label
    { source: String.raw`^[^\s:]+: ?(?<place>${BARE_FILE}${POSITION}):` },
    // Perl
    { source: String.raw` at (?<place>${BARE_FILE} line (?<line>\d+))[.,]` }
].map(({ source, severity }) => ({ pattern: new RegExp(source, 'd'), severity }));

const MAKE_DIRECTORY = /^[\w.-]+(?:\[\d+\])?: (Entering|Leaving) directory [`'‘](.*)['’]$/;
/** Matches a "file name" that is really the hour of a time such as `12:30:05`, alone or after a date or other words. */
const NO_FILE = /(?:^|[\sT])\d{1,2}$|^\d+$/;
const SEVERITY = /\b(?:(error|fatal)|(warning)|(note|info|remark|required from))\b/i;

/** Finds the places that a command's output names, line by line. */
export class MessageFinder {
    protected readonly directories: string[] = [];
    protected outputLine = -1;
    protected previous = '';

    next(wholeLine: string): CompileMessage | undefined {
        const text = wholeLine.slice(0, EXAMINED_LENGTH).trimEnd();
        const above = this.previous;
        this.previous = text;
        this.outputLine++;
        const [, move, directory] = MAKE_DIRECTORY.exec(text) ?? [];
        if (move) {
            this.changeDirectory(move, directory);
            return undefined;
        }
        for (const { pattern, severity } of PATTERNS) {
            const match = pattern.exec(text);
            if (match?.groups && !NO_FILE.test(match.groups.file)) {
                const { file, line, column } = match.groups;
                const [start, end] = match.indices!.groups!.place;
                const words = text.includes('-->') ? above : text.slice(0, start) + text.slice(end, end + 24);
                return {
                    outputLine: this.outputLine,
                    start,
                    end,
                    file,
                    directory: this.directories.at(-1),
                    line: Number(line),
                    column: column ? Number(column) : undefined,
                    severity: severity ?? severityOf(words)
                };
            }
        }
        return undefined;
    }

    /** A parallel `make` leaves its directories in any order. */
    protected changeDirectory(move: string, directory: string): void {
        if (move === 'Entering') {
            this.directories.push(directory);
        } else if (this.directories.includes(directory)) {
            this.directories.splice(this.directories.lastIndexOf(directory), 1);
        }
    }
}

function severityOf(words: string): Severity {
    const [, , warning, info] = SEVERITY.exec(words) ?? [];
    return warning ? 'warning' : info ? 'info' : 'error';
}
