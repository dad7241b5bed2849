import { ByteString, withoutByteOrderMark } from './byte-string';

/** The section and the name in a key are in lower case, as in `includeif.gitdir:~/Work/.path`. A bare name has no value. */
export type ConfigEntry = [key: ByteString, value: ByteString | undefined];

/** White space, a comment, the header of a section, or a name with the sign that starts its value. */
const ITEM = /[ \t\r\n]+|[#;][^\n]*|\[([\w.-]+)(?:[ \t]+"((?:[^"\\\n]|\\[^\n])*)")?\]|([a-z][a-z\d-]*)[ \t]*(=|(?=\n))/iy;
const ESCAPES: Partial<Record<string, string>> = { n: '\n', t: '\t', b: '\b', '"': '"', '\\': '\\', '\n': '' };

/** Reads a file in the syntax of `git-config(1)`. It fails at the first line that Git would refuse. */
export function parseGitConfig(content: ByteString): ConfigEntry[] {
    const text = `${withoutByteOrderMark(content).replaceAll('\r\n', '\n')}\n`;
    const entries: ConfigEntry[] = [];
    let section = '';
    let at = 0;
    const fail = (): never => {
        throw new Error(`line ${text.slice(0, at).split('\n').length} is malformed`);
    };
    const readValue = (): ByteString => {
        let value = '';
        let spaces = '';
        let isQuoted = false;
        for (; at < text.length && text[at] !== '\n' && (isQuoted || !'#;'.includes(text[at])); at++) {
            if (!isQuoted && ' \t\r'.includes(text[at])) {
                spaces += value ? text[at] : '';
            } else {
                isQuoted = isQuoted !== (text[at] === '"');
                value += spaces + (text[at] === '"' ? '' : text[at] === '\\' ? (ESCAPES[text[++at]] ?? fail()) : text[at]);
                spaces = '';
            }
        }
        return isQuoted ? fail() : value;
    };
    while (at < text.length) {
        ITEM.lastIndex = at;
        const [, header, subsection, name, sign] = (ITEM.exec(text) ?? fail()) as (string | undefined)[];
        at = ITEM.lastIndex;
        if (header) {
            section = `${header.toLowerCase()}.${subsection === undefined ? '' : `${subsection.replace(/\\(.)/gs, '$1')}.`}`;
        } else if (name) {
            entries.push([section + name.toLowerCase(), sign ? readValue() : undefined]);
        }
    }
    return entries;
}

export function isTrue(value: ByteString | undefined): boolean {
    return value === undefined || /^(?:true|yes|on|[+-]?0*[1-9]\d*[kmg]?)$/i.test(value);
}
