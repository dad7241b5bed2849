import { codicon } from '@theia/core/lib/browser';
import * as React from '@theia/core/shared/react';
import { IndexRange } from '../../common/tree/drawn-rows';
import { RowFinder } from '../../common/tree/row-finder';
import { NONE } from '../../common/tree/row-list';
import { TreeModel } from '../../common/tree/tree-model';
import { TreeOptions } from '../../common/tree/tree-preferences';
import { fontSizeOf, rowHeightOf } from './row-size';
import { RowView } from './row-view';

export interface TreeViewProps {
    id: string;
    label: string;
    model: TreeModel;
    drawn: IndexRange;
    finder: RowFinder;
    options: TreeOptions;
    lookVersion: number;
    emptyMessage: string;
    scroller: React.RefObject<HTMLDivElement>;
}

export function TreeView({
    id,
    label,
    model,
    drawn,
    finder,
    options,
    lookVersion,
    emptyMessage,
    scroller
}: TreeViewProps): React.ReactElement {
    const { list, selectedIndex, stickyIndex } = model;
    const rowId = (index: number): string | undefined => (index === NONE ? undefined : `${id}-row-${index}`);
    const shared = { list, options, lookVersion, pattern: finder.pattern };
    const [beforeBucket, ...afterBucket] = options.bucketLabel.split('%s');
    const style = {
        '--before-bucket': `"${CSS.escape(beforeBucket)}"`,
        '--after-bucket': `"${CSS.escape(afterBucket.join(''))}"`,
        '--row-height': `${rowHeightOf(options)}px`,
        '--indent': options.indent,
        fontFamily: options.fontFamily || undefined,
        fontSize: fontSizeOf(options)
    };
    return (
        <>
            <div
                ref={scroller}
                role="tree"
                tabIndex={0}
                className={`ecb-tree ecb-tree-${options.style} ecb-tree-${options.longRows}`}
                style={style}
                aria-label={label}
                aria-activedescendant={rowId(selectedIndex)}
            >
                <div role="none" className="ecb-tree-rows" style={{ height: list.length * rowHeightOf(options) }}>
                    {stickyIndex !== NONE && (
                        <div className="ecb-sticky-row" aria-hidden>
                            <RowView {...shared} index={stickyIndex} selected={false} />
                        </div>
                    )}
                    {drawnIndexes(drawn, selectedIndex).map(index => (
                        <RowView
                            {...shared}
                            key={list.rows[index].key}
                            index={index}
                            id={rowId(index)}
                            selected={index === selectedIndex}
                        />
                    ))}
                </div>
            </div>
            {list.length === 0 && (
                <p key={emptyMessage} role="status" className="ecb-tree-message">
                    {emptyMessage}
                </p>
            )}
            {finder.pattern && <PatternView finder={finder} atTop={selectedIndex + 3 > model.top + model.height} />}
        </>
    );
}

/** The selected row is always drawn, since the tree names it as its active descendant. */
function drawnIndexes({ first, end }: IndexRange, selectedIndex: number): number[] {
    const inView = Array.from({ length: end - first }, (_, offset) => first + offset);
    if (selectedIndex === NONE || (selectedIndex >= first && selectedIndex < end)) {
        return inView;
    }
    return selectedIndex < first ? [selectedIndex, ...inView] : [...inView, selectedIndex];
}

function PatternView({ finder, atTop }: { finder: RowFinder; atTop: boolean }): React.ReactElement {
    const { pattern, count, position } = finder;
    return (
        <div role="status" className={`ecb-find${count === 0 ? ' ecb-find-failing' : ''}${atTop ? ' ecb-find-at-top' : ''}`}>
            <span className={codicon('search')} aria-hidden />
            <span className="ecb-find-pattern">{pattern}</span>{' '}
            <span className="ecb-find-count">{count === 0 ? 'no match' : `${position} of ${count.toLocaleString('en')}`}</span>
        </div>
    );
}
