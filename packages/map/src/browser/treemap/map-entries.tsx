import { visibleText } from '@ecb/core/lib/browser';
import type { MapNode } from '@ecb/engine/lib/model/treemap';
import { codicon } from '@theia/core/lib/browser';
import * as React from '@theia/core/shared/react';
import { Scene } from '../../common/treemap/scene';
import { Box, Tile } from '../../common/treemap/tiles';
import { factsOf, kindText, roleText, shareText } from '../../common/treemap/wording';

const ICONS: Record<string, string> = {
    directory: 'folder',
    file: 'file',
    rest: 'ellipsis',
    function: 'symbol-method',
    type: 'symbol-class',
    variable: 'symbol-variable',
    macro: 'symbol-constant',
    module: 'symbol-namespace',
    section: 'symbol-string'
};

interface EntryProps {
    scene: Scene;
    tile: Tile;
    isSelected: boolean;
    hasCursor: boolean;
}

export function idOfEntry({ index }: Tile): string {
    return `ecb-treemap-entry-${index}`;
}

export function boxStyle({ x, y, width, height }: Box): React.CSSProperties {
    return { left: x, top: y, width, height };
}

/**
 * An entry of the zoomed place, as a screen reader gets it. In the list it is a row, and in the picture it is a clear box over its
 * tile. It is memoized, so that moving the selection draws two entries again and not hundreds.
 */
export const MapEntry = React.memo(function MapEntry({ scene, tile, isSelected, hasCursor }: EntryProps): React.ReactElement {
    const { node } = tile;
    const { isList } = scene.shown.view;
    const facts = factsOf(node, scene.colouring.textOf(node));
    return (
        <div
            id={idOfEntry(tile)}
            className={isList ? 'ecb-treemap-row' : 'ecb-treemap-entry'}
            style={isList ? undefined : boxStyle(tile)}
            role="treeitem"
            aria-level={1}
            aria-selected={isSelected}
            aria-expanded={node.isLeaf ? undefined : false}
            aria-label={[visibleText(node.name), ...facts, ...(hasCursor ? ['has the cursor'] : [])].join(', ')}
            data-index={tile.index}
        >
            {isList && <RowCells scene={scene} tile={tile} hasCursor={hasCursor} />}
        </div>
    );
});

function RowCells({ scene, tile, hasCursor }: Omit<EntryProps, 'isSelected'>): React.ReactElement {
    const { node } = tile;
    const largest = Math.max(1, scene.tiles[0].node.lines, scene.tiles.at(-1)!.node.lines);
    const bar = { width: `${(100 * node.lines) / largest}%`, backgroundColor: scene.colouring.fillOf(tile) };
    const files =
        node.files === undefined ? undefined : `${node.files.toLocaleString('en')} ${node.files === 1 ? 'file' : 'files'}`;
    const details = [node.tag && kindText(node), files, roleText(node), scene.colouring.textOf(node)];
    return (
        <>
            <span className="ecb-treemap-name">
                <span className={iconOf(node)} />
                <span>{visibleText(node.name)}</span>
                {hasCursor && <span className={codicon('location')} title="The cursor is here" />}
            </span>
            <span className="ecb-treemap-number">{node.lines.toLocaleString('en')}</span>
            <span className="ecb-treemap-number">{shareText(node.lines, scene.shown.map.root!.lines)}</span>
            <span>
                <span className={`ecb-treemap-bar${node.role ? ' ecb-treemap-striped' : ''}`} style={bar} />
            </span>
            <span className="ecb-treemap-details">{details.filter(Boolean).join(', ')}</span>
        </>
    );
}

function iconOf({ kind, tag }: MapNode): string {
    return codicon(ICONS[tag?.kind ?? kind] ?? 'symbol-misc');
}
