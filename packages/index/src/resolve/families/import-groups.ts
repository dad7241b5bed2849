/** The paths in a text such as `a::{b, c::{d as e, *}}`, which are `a::b`, `a::c::d` and `a::c::*`. The text has no comments. */
export function pathsInGroups(text: string): string[] {
    const paths: string[] = [];
    const starts = [''];
    for (const [, written, sign] of text.matchAll(/([^{},;]*)([{},;]|$)/g)) {
        const name = written
            .replace(/\s+/g, ' ')
            .replace(/ as .*|=>.*/, '')
            .replaceAll(' ', '');
        const path = (starts.at(-1) ?? '') + name;
        if (sign === '{') {
            starts.push(path);
        } else if (name) {
            paths.push(path);
        }
        if (sign === '}') {
            starts.pop();
        }
    }
    return paths;
}

export function withoutSlashComments(text: string): string {
    return text.replace(/\/\/.*|\/\*[^]*?(?:\*\/|$)/g, ' ');
}
