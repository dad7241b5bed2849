import type { MapNode } from '../../model/treemap';

/** These areas are in square pixels. A smaller tile could be neither seen nor hit with the mouse. */
const MIN_TILE_AREA = 36;
const MIN_AREA_WITH_ENTRIES = 300;
const MIN_AREA_WITH_DEFINITIONS = 9000;
/** Files show their definitions once a line has this much room, which also limits how much text is read for one picture. */
const MIN_LINE_AREA_WITH_DEFINITIONS = 16;
/** A large screen gets larger tiles and not more of them, so that the page's work stays short. */
const MAX_TILES = 20_000;
/** Each entry of the zoomed place is an element of the page. The others are reached by zooming to their rest. */
const MAX_ENTRIES = 500;

/** Decides what can be seen in a picture of some area that shows some number of lines. */
export class LevelOfDetail {
    private readonly lineArea: number;
    private readonly minTileArea: number;

    constructor(area: number, lines: number) {
        this.lineArea = area / Math.max(1, lines);
        this.minTileArea = Math.max(MIN_TILE_AREA, area / MAX_TILES);
    }

    showsEntriesOf(lines: number): boolean {
        return lines * this.lineArea >= MIN_AREA_WITH_ENTRIES;
    }

    showsDefinitionsOf(lines: number): boolean {
        return this.lineArea >= MIN_LINE_AREA_WITH_DEFINITIONS && lines * this.lineArea >= MIN_AREA_WITH_DEFINITIONS;
    }

    /**
     * The nodes for some entries, of which the largest is first. `skip` entries came before them. If none can be seen there are no
     * nodes, except at the top of the picture, where zooming must always lead on.
     */
    nodesOf<Entry extends { lines: number }>(
        entries: readonly Entry[],
        { skip, isTop }: { skip: number; isTop: boolean },
        single: (entry: Entry) => MapNode,
        together: (entries: readonly Entry[]) => MapNode
    ): MapNode[] | undefined {
        const small = entries.findIndex(({ lines }) => lines * this.lineArea < this.minTileArea);
        const seen = Math.min(MAX_ENTRIES, small < 0 || (small === 0 && isTop) ? entries.length : small);
        if (seen === 0) {
            return undefined;
        }
        // A rest of one entry would take the same room as that entry.
        if (entries.length - seen <= 1) {
            return entries.map(entry => single(entry));
        }
        const rest = { count: entries.length - seen, skip: skip + seen };
        return [...entries.slice(0, seen).map(entry => single(entry)), { ...together(entries.slice(seen)), rest }];
    }
}
