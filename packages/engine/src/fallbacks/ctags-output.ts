/** One line of a tags file. */
export interface CtagsEntry {
    name: string;
    /** The line is counted from zero, and so is `end`. */
    line: number;
    end?: number;
    /** The entry's fields by their long names, such as `kind`, `scope` and `signature`. */
    fields: Partial<Record<string, string>>;
}

/** These options make ctags print what `parseCtagsOutput` reads. Its JSON format would be simpler, but not every build has it. */
export const CTAGS_FORMAT_OPTIONS = ['--sort=no', '--excmd=number', '--fields=+aeEiKnrsStzZ', '--extras=+r-p', '-f', '-'];

const ESCAPES: Partial<Record<string, string>> = { t: '\t', n: '\n', r: '\r', '\\': '\\' };

export function parseCtagsOutput(output: string): CtagsEntry[] {
    return output.split(/\r?\n/).flatMap(row => {
        const [name, , , ...rest] = row.split('\t');
        const fields: CtagsEntry['fields'] = Object.fromEntries(
            rest.map(field => [field.slice(0, field.indexOf(':')), unescaped(field.slice(field.indexOf(':') + 1))])
        );
        const line = lineIndex(fields.line);
        return name && line !== undefined ? [{ name: unescaped(name), line, end: lineIndex(fields.end), fields }] : [];
    });
}

function lineIndex(field = ''): number | undefined {
    return /^[1-9]\d*$/.test(field) ? Number(field) - 1 : undefined;
}

function unescaped(text: string): string {
    return text.replace(/\\(?:x([\da-f]{2})|(.))/gi, (whole, code: string | undefined, letter: string) =>
        code ? String.fromCharCode(parseInt(code, 16)) : (ESCAPES[letter] ?? whole)
    );
}
