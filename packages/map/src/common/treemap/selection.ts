import { Direction, neighbourOf, Tile } from './tiles';

const ARROWS: Record<string, Direction> = { ArrowLeft: 'left', ArrowRight: 'right', ArrowUp: 'up', ArrowDown: 'down' };
const ROWS_PER_PAGE = 20;

/**
 * The entry that a key selects, or nothing if the key does not move the selection. In the picture the arrows go by position, and
 * Page Down and Page Up go by size, which reaches every entry in turn.
 */
export function selectionAfter(key: string, from: Tile, tiles: readonly Tile[], isList: boolean): Tile | undefined {
    const page = isList ? ROWS_PER_PAGE : 1;
    const steps: Record<string, number> = {
        Home: -Infinity,
        End: Infinity,
        PageUp: -page,
        PageDown: page,
        ...(isList && { ArrowUp: -1, ArrowDown: 1 })
    };
    if (Object.hasOwn(steps, key)) {
        return tiles[Math.min(tiles.length - 1, Math.max(0, from.index + steps[key]))];
    }
    return !isList && Object.hasOwn(ARROWS, key) ? (neighbourOf(from, tiles, ARROWS[key]) ?? from) : undefined;
}
