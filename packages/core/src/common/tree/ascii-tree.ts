import { RowList } from './row-list';

/** What stands in front of a row in the ASCII styles, `indent` characters for each level. */
export function asciiIndent(list: RowList, index: number, indent: number, withGuides: boolean): string {
    const levels = list.lineage(index).slice(1);
    const guides = levels.map(at => {
        const isLast = list.positionOf(at) === list.siblingCount(at);
        const guide = !withGuides ? '' : !isLast ? '|' : at === index ? '`-' : '';
        // With room to spare, the guide stands below the middle of its parent's symbol.
        return (indent > 2 ? ` ${guide}` : guide).padEnd(indent);
    });
    return guides.join('');
}

export function asciiSymbol(list: RowList, index: number): string {
    const { expandable, empty } = list.rows[index];
    return list.isExpanded(index) ? '[-]' : expandable ? '[+]' : empty ? '[x]' : '*';
}
