import { HUES } from '@ecb/core/lib/common/diagram/category-hues';
import type { MapNode, Treemap } from '@ecb/engine/lib/model/treemap';
import { counted } from '@ecb/index/lib/support/wording';
import type { TagKind } from '@ecb/tags/lib/model/tag';
import { Palette } from './palette';
import { nodesBelow, Tile } from './tiles';

export const COLOURINGS = {
    structure: 'Structure',
    language: 'Language',
    age: 'Age',
    changes: 'Changes',
    hits: 'Search hits'
} as const;
export type ColouringId = keyof typeof COLOURINGS;

export interface Legend {
    title: string;
    entries: { label: string; colour: string }[];
}

/** One way to colour the tiles of one picture. */
export interface Colouring {
    legend: Legend;
    fillOf(tile: Tile): string;
    /** The colour behind the children of a tile. */
    frameOf(tile: Tile): string;
    /** What the colour of a node says, in words. It is missing where the name and the kind already say that. */
    textOf(node: MapNode): string | undefined;
}

export interface Picture {
    map: Treemap;
    tiles: readonly Tile[];
    palette: Palette;
    /** The present time, in milliseconds since 1970. */
    now: number;
    /** Whether the nodes have the data that the colouring needs. A node without any then truly has none. */
    hasData: boolean;
}

/** A step of a scale: its label, the least value that it has, and its colour's number in the palette. */
type Step = [label: string, least: number, colour: number];

const DAY_MS = 24 * 3600 * 1000;
const AGE_IN_DAYS: Step[] = [
    ['a week', -Infinity, 5],
    ['a month', 7, 4],
    ['6 months', 31, 3],
    ['a year', 183, 2],
    ['5 years', 365, 1],
    ['earlier', 5 * 365, 0]
];
const COMMITS: Step[] = [
    ['1', 1, 0],
    ['2–3', 2, 1],
    ['4–7', 4, 2],
    ['8–15', 8, 3],
    ['16–31', 16, 4],
    ['32 or more', 32, 5]
];
/** A single hit must stand out from the tiles with none, so this scale starts further up. */
const HITS: Step[] = [
    ['1', 1, 2],
    ['2–9', 2, 3],
    ['10–49', 10, 4],
    ['50 or more', 50, 5]
];
const KINDS: Partial<Record<TagKind, [label: string, hue: number]>> = {
    function: ['functions', 250],
    type: ['types', 165],
    variable: ['variables', 55],
    macro: ['macros', 330],
    module: ['modules', 290],
    section: ['sections', 205]
};
const MAX_NAMES_IN_LEGEND = 6;
const DOMINANT_SHARE = 0.75;

export function isColouring(id: unknown): id is ColouringId {
    return typeof id === 'string' && Object.hasOwn(COLOURINGS, id);
}

export function colouringOf(id: ColouringId, picture: Picture): Colouring {
    switch (id) {
        case 'structure':
            return picture.map.root?.files === undefined ? byKind(picture) : byEntry(picture);
        case 'language':
            return byLanguage(picture);
        case 'age': {
            const daysOf = ({ lastCommit }: MapNode): number | undefined =>
                lastCommit === undefined ? undefined : (picture.now - lastCommit) / DAY_MS;
            return byScale(picture, 'Last changed within', AGE_IN_DAYS, 'no commit known', daysOf, ageText);
        }
        case 'changes':
            return byScale(picture, 'Commits in the last year', COMMITS, 'none', ({ commits }) => commits, changesText);
        case 'hits':
            return byScale(picture, 'Hits', HITS, 'none', ({ hits }) => hits, hitsText);
    }
}

/** Each entry of the zoomed directory has a hue. Its own entries vary that a little, and grow darker towards the lower right. */
function byEntry({ map, tiles, palette }: Picture): Colouring {
    const groups = groupsAmong(tiles, map.root!.lines).sort((left, right) => right.node.lines - left.node.lines);
    const hues = new Map(groups.filter(({ node }) => !node.rest).map((tile, rank) => [tile, HUES[rank % HUES.length]]));
    const hueOf = (tile: Tile): number | undefined => {
        const outer = hues.has(tile) || !tile.parent ? undefined : hueOf(tile.parent);
        const turn = tile.children.length > 0 ? (((tile.index * 2) % 5) - 2) * (7 / tile.depth) : 0;
        return outer === undefined ? hues.get(tile) : outer + turn;
    };
    const named = [...hues].slice(0, MAX_NAMES_IN_LEGEND);
    return {
        legend: {
            title: 'Largest',
            entries: named.map(([{ node }, hue]) => ({ label: node.name, colour: palette.category(hue) }))
        },
        fillOf: tile => palette.category(hueOf(tile), shadeOf(tile)),
        frameOf: tile => palette.frame(tile.depth, hueOf(tile)),
        textOf: () => undefined
    };
}

/** A directory that has nearly all lines, such as `src`, would make the picture one colour. Its entries get hues in its place. */
function groupsAmong(tiles: readonly Tile[], allLines: number): Tile[] {
    return tiles.flatMap(tile =>
        tile.node.kind === 'directory' && tile.node.lines > DOMINANT_SHARE * allLines && tile.children.length > 0
            ? groupsAmong(tile.children, allLines)
            : tile
    );
}

/** It goes from 1 at the upper left of a tile's parent to -1 at the lower right. */
function shadeOf(tile: Tile): number {
    const { x, y, width, height } = tile.parent ?? tile;
    return tile.parent ? 1 - (tile.x + tile.width / 2 - x) / width - (tile.y + tile.height / 2 - y) / height : 0;
}

function byKind({ map, palette }: Picture): Colouring {
    const hueOf = ({ tag }: MapNode): number | undefined => tag && KINDS[tag.kind]?.[1];
    const hues = new Set(nodesBelow(map.root).map(hueOf));
    const entries = Object.values(KINDS).flatMap(([label, hue]) =>
        hues.has(hue) ? { label, colour: palette.category(hue) } : []
    );
    return {
        legend: { title: 'Definitions', entries },
        fillOf: tile => palette.category(hueOf(tile.node), shadeOf(tile)),
        frameOf: ({ depth, node }) => palette.frame(depth, hueOf(node)),
        textOf: () => undefined
    };
}

/** A language has its colour from its rank in the whole tree, so that it keeps the colour at every zoom. */
function byLanguage({ map, palette }: Picture): Colouring {
    const colours = new Map(map.languages.slice(0, HUES.length).map(({ id }, rank) => [id, palette.category(HUES[rank])]));
    const names = new Map(map.languages.map(({ id, name }) => [id, name]));
    const seen = new Set(nodesBelow(map.root).map(({ language }) => language));
    const entries = [...colours].flatMap(([id, colour]) => (seen.has(id) ? { label: names.get(id)!, colour } : []));
    const others = [...seen].some(id => !colours.has(id)) ? [{ label: 'others', colour: palette.other }] : [];
    return {
        legend: { title: 'Language', entries: [...entries, ...others] },
        fillOf: ({ node }) => colours.get(node.language) ?? palette.other,
        frameOf: ({ depth }) => palette.frame(depth),
        textOf: ({ language, files = 1 }) => `${files > 1 ? 'mostly ' : ''}${names.get(language) ?? language}`
    };
}

function byScale(
    { palette, hasData }: Picture,
    title: string,
    steps: readonly Step[],
    blankLabel: string,
    valueOf: (node: MapNode) => number | undefined,
    textOf: (node: MapNode) => string
): Colouring {
    const colours = steps.map(([, , colour]) => palette.step(colour));
    const { blank } = palette;
    const entries = [...steps.map(([label], index) => ({ label, colour: colours[index] })), { label: blankLabel, colour: blank }];
    return {
        legend: { title, entries: hasData ? entries : [] },
        fillOf: ({ node }) => {
            const value = valueOf(node);
            return (value !== undefined && colours[steps.findLastIndex(([, least]) => value >= least)]) || blank;
        },
        frameOf: ({ depth }) => palette.frame(depth),
        textOf: node => (hasData ? textOf(node) : undefined)
    };
}

function ageText({ lastCommit, kind, files }: MapNode): string {
    if (lastCommit === undefined) {
        return 'no commit known';
    }
    const date = new Date(lastCommit).toLocaleDateString('en', { dateStyle: 'medium' });
    return `${isPartOfFile(kind, files) ? 'file ' : ''}last changed on ${date}`;
}

function changesText({ commits = 0, kind, files }: MapNode): string {
    const whose = isPartOfFile(kind, files) ? ' to its file' : (files ?? 1) > 1 ? ' to its busiest file' : '';
    return commits === 0 ? 'no commit known in the last year' : `${counted(commits, 'commit')}${whose} in the last year`;
}

function hitsText({ hits = 0, possibleHits = 0 }: MapNode): string {
    if (possibleHits > 0) {
        return possibleHits === hits
            ? counted(hits, 'possible hit')
            : `${counted(hits - possibleHits, 'certain hit')} and ${possibleHits.toLocaleString('en')} possible`;
    }
    return hits === 0 ? 'no hits' : counted(hits, 'hit');
}

function isPartOfFile(kind: MapNode['kind'], files: number | undefined): boolean {
    return kind !== 'file' && files === undefined;
}
