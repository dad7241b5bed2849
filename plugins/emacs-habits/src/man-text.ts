export interface Topic {
    name: string;
    section?: string;
    summary?: string;
}

/** `printf(3)` in a page. */
export const REFERENCE = /[\w@][\w@.:+-]*\(\d\w*\)/g;

export function labelOf({ name, section }: Topic): string {
    return section ? `${name}(${section})` : name;
}

/** From `printf`, `printf(3)` or `3 printf`. With a slash, `man` would format that file, which can be anybody's. */
export function parseTopic(text: string): Topic | undefined {
    const [, before, name, after] = /^(?:(\d\w*) +)?([^\s()/\\-][^\s()/\\]*)(?:\((\w+)\))?$/.exec(text.trim()) ?? [];
    return name ? { name, section: after ?? before } : undefined;
}

/** From a name such as `printf.3.gz`. */
export function topicOfFile(fileName: string): Topic | undefined {
    const [, name, section] = /^(.+)\.([\dn]\w*?)(?:\.(?:gz|bz2|xz|zst|lzma|Z))?$/.exec(fileName) ?? [];
    return name ? { name, section } : undefined;
}

/** GNU writes `printf (3)  - summary`, and BSD `printf(3), fprintf(3) - summary`. */
export function parseApropos(output: string): Topic[] {
    return output.split('\n').flatMap(line => {
        const [, name, section, summary] = /^([^\s(,]+)[^(]*\((\w+)\).*? - (.*)/.exec(line) ?? [];
        return name ? { name, section, summary } : [];
    });
}

/** Takes out bold and underlining, as overstruck letters or as escape sequences. */
export function plainText(output: string): string {
    // eslint-disable-next-line no-control-regex
    return output.replace(/\x1b\[[\d;]*m|\x1b\].*?\x1b\\|.\x08/gu, '');
}

/** The lines that head a section, at level 1, or a subsection. The running head and foot have gaps in them. */
export function headingsOf(lines: readonly string[]): { line: number; title: string; level: number }[] {
    return lines.flatMap((text, line) => {
        const [, indent, title] = /^( {3})?(\S(?:\S| (?! ))*)$/.exec(text) ?? [];
        return title ? { line, title, level: indent ? 2 : 1 } : [];
    });
}
