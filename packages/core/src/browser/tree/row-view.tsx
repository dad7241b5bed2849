import { codicon } from '@theia/core/lib/browser';
import * as React from '@theia/core/shared/react';
import { locationOf } from '../../common/location';
import { asciiIndent, asciiSymbol } from '../../common/tree/ascii-tree';
import { matchStart } from '../../common/tree/name-matching';
import { Row, rowLabel, rowText, Span } from '../../common/tree/row';
import { RowList } from '../../common/tree/row-list';
import { TreeOptions } from '../../common/tree/tree-preferences';
import { visibleText } from '../../common/visible-text';
import { rowHeightOf } from './row-size';

export const TOGGLE_CLASS = 'theia-ExpansionToggle';
export const TICK_CLASS = 'ecb-row-tick';
/** The number of spans in a row is limited, because a row from a minified file can be as long as the file. */
const MAX_SPANS = 200;

export interface RowProps {
    list: RowList;
    index: number;
    /** The element's id. The sticky row has none, because it repeats another row. */
    id?: string;
    selected: boolean;
    /** What the user has typed to find a row. */
    pattern: string;
    options: TreeOptions;
    /** Changing this number draws the row again, even if nothing else has changed. */
    lookVersion: number;
}

export const RowView = React.memo(function RowView(props: RowProps): React.ReactElement {
    const { list, index, id, selected, options } = props;
    const row = list.rows[index];
    const depth = list.lineage(index).length - 1;
    const aria: React.HTMLAttributes<HTMLElement> = {
        role: 'treeitem',
        'aria-label': rowLabel(row),
        'aria-description': row.count === undefined ? undefined : `holds ${row.count}`,
        'aria-level': depth + 1,
        'aria-posinset': list.positionOf(index),
        'aria-setsize': list.siblingCount(index),
        'aria-expanded': row.expandable ? list.isExpanded(index) : undefined,
        'aria-checked': row.ticked,
        'aria-selected': selected
    };
    return (
        <div
            {...(id && aria)}
            id={id}
            data-index={index}
            className={classesOf(row, selected)}
            style={{ top: id ? index * rowHeightOf(options) : 0 }}
            title={options.hover === 'always' ? hoverText(row, options) : undefined}
            onMouseEnter={({ currentTarget }) => {
                if (options.hover === 'whenCutOff') {
                    currentTarget.title = isCutOff(currentTarget) ? hoverText(row, options) : '';
                }
            }}
        >
            <RowContent {...props} look={lookOf(props)} />
        </div>
    );
});

/** The content is memoized, because each edit creates all rows anew, and nearly all of them look as before. */
const RowContent = React.memo(
    function RowContent(props: RowProps & { look: string }): React.ReactElement {
        const { list, index, options } = props;
        const row = list.rows[index];
        const { decoration } = row;
        const tint = decoration?.colour ? { '--tint': `var(--theia-${decoration.colour.replaceAll('.', '-')})` } : undefined;
        const hasIcons = options.style === 'icons';
        const symbolIsFirst = options.expandSymbol === 'before';
        return (
            <>
                {hasIcons ? (
                    <span className="ecb-row-guides" style={{ width: `calc(${list.lineage(index).length - 1} * var(--step))` }} />
                ) : (
                    <span className="ecb-row-ascii">
                        {asciiIndent(list, index, options.indent, options.style === 'asciiGuides')}
                    </span>
                )}
                {symbolIsFirst && <ExpandSymbol {...props} />}
                {row.ticked !== undefined && (
                    <span className={`${TICK_CLASS} ${row.ticked ? codicon(row.ticked === 'mixed' ? 'dash' : 'check') : ''}`} />
                )}
                {hasIcons && row.icon && (
                    <span className={`ecb-row-icon ${row.icon}`}>
                        {row.overlay && <span className={`ecb-row-overlay ${row.overlay}`} />}
                    </span>
                )}
                <span className="ecb-row-caption" style={tint as React.CSSProperties}>
                    {renderSpans(row.before)}
                    <span className={`ecb-row-name ${row.nameClass ?? roleClass(row.nameRole)}`}>
                        {renderName(visibleText(row.name), props)}
                    </span>
                    {renderSpans(row.after)}
                    {row.note && <span className="ecb-row-note"> {visibleText(row.note)}</span>}
                    {row.count !== undefined && <span className="ecb-row-note" data-count={row.count.toLocaleString('en')} />}
                </span>
                {!symbolIsFirst && row.expandable && <ExpandSymbol {...props} />}
                {row.signs?.map(sign => (
                    <span key={sign} className={`ecb-row-sign ${codicon(sign)}`} />
                ))}
                {decoration?.icon && (
                    <span
                        className={`ecb-row-decoration ${codicon(decoration.icon)}`}
                        style={tint as React.CSSProperties}
                        title={decoration.state}
                    />
                )}
            </>
        );
    },
    (before, now) => before.look === now.look && before.options === now.options
);

function classesOf({ dimmed, marked, bucket, context, states }: Row, selected: boolean): string {
    const kinds = {
        dimmed,
        marked,
        bucket,
        file: context === 'file',
        view: context === 'view',
        'read-only': states?.includes('read-only')
    };
    const classes = Object.entries(kinds).map(([kind, holds]) => holds && `ecb-row-${kind}`);
    return ['theia-TreeNode', selected && 'theia-mod-selected', ...classes].filter(Boolean).join(' ');
}

/** All that `RowContent` depends on, besides the options. */
function lookOf({ list, index, pattern }: RowProps): string {
    const { before, name, nameRole, nameClass, after, note, count, icon, overlay, signs, decoration, ticked } = list.rows[index];
    const place = asciiIndent(list, index, 2, true) + asciiSymbol(list, index);
    return JSON.stringify([
        before,
        name,
        nameRole,
        nameClass,
        after,
        note,
        count,
        icon,
        overlay,
        signs,
        decoration,
        ticked,
        place,
        pattern
    ]);
}

function ExpandSymbol({ list, index, options }: RowProps): React.ReactElement {
    const { expandable, empty } = list.rows[index];
    if (options.style !== 'icons') {
        const className = `ecb-row-symbol ecb-row-ascii ${expandable ? TOGGLE_CLASS : ''}`;
        const symbol = asciiSymbol(list, index);
        // The symbol is not drawn as text, because the letter in `[x]` would then count as a word of the row's name.
        return empty && !expandable ? (
            <span className={className} data-symbol={symbol} />
        ) : (
            <span className={className}>{symbol}</span>
        );
    }
    const icon = codicon(list.isExpanded(index) ? 'chevron-down' : 'chevron-right');
    return <span className={`ecb-row-symbol ${expandable ? `${TOGGLE_CLASS} ${icon}` : ''}`} />;
}

function roleClass(role: string | undefined): string {
    return role ? `ecb-code-${role}` : '';
}

function renderSpans(spans: readonly Span[] = []): React.ReactNode {
    return spans.slice(0, MAX_SPANS).map(({ text, role, className }, index) => (
        <span key={index} className={className ?? `ecb-row-detail ${roleClass(role)}`}>
            {text}
        </span>
    ));
}

function renderName(name: string, { pattern, options: { typeToFind } }: RowProps): React.ReactNode {
    const start = pattern && typeToFind !== 'off' ? matchStart(name, pattern, typeToFind) : -1;
    const end = start + pattern.length;
    return start < 0 ? name : [name.slice(0, start), <mark key="match">{name.slice(start, end)}</mark>, name.slice(end)];
}

function hoverText(row: Row, { hoverContent }: TreeOptions): string {
    if (hoverContent === 'name') {
        return rowText(row);
    }
    const label = [rowText(row), row.note, ...(row.states ?? [])].filter(Boolean).join(', ');
    const place = row.uri && [locationOf(row.uri), row.decoration?.icon && row.decoration.state].filter(Boolean).join(', ');
    return [place ?? label, row.description].filter(Boolean).join('\n\n');
}

function isCutOff(row: HTMLElement): boolean {
    const caption = row.querySelector('.ecb-row-caption')!;
    const frame = row.closest('[role=tree]')!.getBoundingClientRect();
    const { left } = caption.getBoundingClientRect();
    return caption.scrollWidth > caption.clientWidth || left < frame.left || left + caption.scrollWidth > frame.right;
}
