import { visibleText } from '../visible-text';
import { Diagram, edgeNotes, nodeNotes } from './diagram';

/**
 * What Mermaid could take for syntax, Markdown, HTML, a formula, an icon or a link, even between quotes. An underscore within a word
 * and the punctuation after a word are harmless, and stay readable. Mermaid looks for its keyword `direction` anywhere in a line.
 */
const SPECIAL = /[^\p{L}\p{N} _.,/()-]|(?<![\p{L}\p{N}])[_.-]|_(?![\p{L}\p{N}])|(?<=^\d+|www)[.)]|(?<=^|direction| ) | $/giu;

function quoted(text: string): string {
    return visibleText(text).replace(SPECIAL, character => `#${character.codePointAt(0)};`);
}

/** The drawn boxes and arrows as a Mermaid flowchart. The nodes get numbers as their ids, so a name is never read as a keyword. */
export function mermaidOf(diagram: Diagram, runsDown: boolean, remarks: readonly string[]): string {
    const ids = new Map(diagram.nodes.map(({ id }, index) => [id, `n${index}`]));
    const edges = diagram.edges.filter(edge => !edge.isHidden);
    const subjects = diagram.nodes.filter(node => node.isSubject).map(({ id }) => `style ${ids.get(id)} stroke-width:3px`);
    const closing = edges.flatMap((edge, index) => (edge.closesCycle ? index : []));
    const lines = [
        ...remarks.map(remark => `%% ${visibleText(remark).replace(/%%|[{}]/g, ' ')}`),
        ...diagram.nodes.map(node => {
            const texts = [node.label, nodeNotes(node).join(', ')].filter(Boolean);
            return `${ids.get(node.id)}["${texts.map(quoted).join('<br>') || ' '}"]`;
        }),
        ...edges.map(edge => {
            const notes = edgeNotes(edge).join(', ');
            return `${ids.get(edge.from)} ${edge.isPossible ? '-.->' : '-->'}${notes && `|"${quoted(notes)}"|`} ${ids.get(edge.to)}`;
        }),
        ...subjects,
        ...(closing.length > 0 ? [`linkStyle ${closing.join()} stroke:darkorange`] : [])
    ];
    return `flowchart ${runsDown ? 'TB' : 'LR'}\n${lines.map(line => `    ${line}\n`).join('')}`;
}
