import { element, MarkdownElement } from './markdown-node';

const FRONT_MATTER = /^(---|\+\+\+)[ \t]*\n([^]*?\n)(?:\1|\.\.\.)[ \t]*(?:\n|$)/;
const YAML_KEY = /^([\w"'][\w ."'-]*):(?:\s|$)/;

/** The block of YAML or TOML that may start a document, and the number of its lines. YAML is shown as a table of its keys. */
export function frontMatterOf(text: string): { node: MarkdownElement; lines: number } | undefined {
    const [whole, fence, body] = FRONT_MATTER.exec(text) ?? [];
    if (!whole) {
        return undefined;
    }
    const lines = body.split('\n').length + 1;
    if (fence === '+++') {
        return { lines, node: { ...element('pre', [body.trimEnd()], 'ecb-markdown-front'), language: 'toml', line: 0 } };
    }
    const entries = body
        .replace(/^#.*\n/gm, '')
        .trim()
        .split(/\n(?=[^\s-])/);
    // Without keys, the dashes are a rule and the underline of a heading.
    if (!entries.every(entry => YAML_KEY.test(entry))) {
        return undefined;
    }
    const rows = entries.map(entry => {
        const [start, key] = YAML_KEY.exec(entry)!;
        return element('tr', [element('th', [key]), element('td', [valueOf(entry.slice(start.length))])]);
    });
    return { lines, node: { ...element('table', [element('tbody', rows)], 'ecb-markdown-front'), line: 0 } };
}

function valueOf(written: string): string {
    const value = written.replace(/^[|>][+-]?\n/, '').trimEnd();
    const indentation = /^ */.exec(value)![0];
    return value.replace(new RegExp(`^${indentation}`, 'gm'), '').replace(/^(["'])([^"'\\]*)\1$/, '$2');
}
