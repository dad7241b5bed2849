import type { MapPlace } from '@ecb/engine/lib/model/treemap';
import { colouringOf } from './colourings';
import { drawingOf, TextWidth } from './drawing';
import { hasColourData, notesOf, ShownMap } from './map-view';
import { MapTheme, Palette } from './palette';
import { Box, nodesBelow, Tile, tilesOf } from './tiles';
import type { Poster } from './treemap-svg';
import { rolesText, sizeText } from './wording';

/** One answer of the engine, laid out for one size and one theme. */
export interface Scene extends Poster {
    shown: ShownMap;
    /** The place that is shown, which is not the wanted one if that is not on the map. */
    place: MapPlace;
    box: Box;
    tiles: Tile[];
}

export function sceneOf(shown: ShownMap, width: number, height: number, theme: MapTheme, widthOf: TextWidth, now: number): Scene {
    const { map, view } = shown;
    const place = map.trail.at(-1)?.place ?? view.place;
    const tiles = map.root ? tilesOf(map.root, place, width, height) : [];
    const palette = new Palette(theme);
    const colouring = colouringOf(view.colouring, { map, tiles, palette, now, hasData: hasColourData(shown) });
    const drawing = drawingOf(tiles, colouring, theme, widthOf);
    const seenRoles = new Set(nodesBelow(map.root).map(({ role }) => role));
    const roles = map.roles.filter(role => seenRoles.has(role));
    const leftOut = view.isSourceOnly && map.roles.length > 0 ? `, without ${rolesText(map.roles)}` : '';
    return {
        shown,
        place,
        box: { x: 0, y: 0, width, height },
        width,
        height,
        theme,
        tiles,
        colouring,
        drawing,
        title: map.trail.map(({ name }) => name).join(' › '),
        subtitle: map.root ? sizeText(map.root) + leftOut : '',
        stripes: roles.length > 0 ? { colour: palette.other, label: rolesText(roles) } : undefined,
        notes: notesOf(shown)
    };
}
