import { isBuiltIn } from './built-in-layouts';
import { Layout, Pane, Side, SIDES, sidesOf, windowsOfLayout } from './layout';

export const LAYOUT_FORMAT = 1;
export const MAX_DEPTH = 8;
export const MAX_WINDOWS = 32;
export const NAME_PATTERN = /^[\p{L}\p{N}](?:[\p{L}\p{M}\p{N} ._+-]{0,38}[\p{L}\p{M}\p{N}._+-])?$/u;

export type ReadLayout =
    { name: string; layout: Layout; fault?: undefined } | { name: string; layout?: undefined; fault: string };

class Fault extends Error {}

export function nameFault(name: string): string | undefined {
    return NAME_PATTERN.test(name)
        ? undefined
        : 'a name has 1 to 40 letters, digits, spaces and . _ + -, and starts with a letter or digit';
}

/** Says why a layout cannot be saved, if it cannot. `taken` are the names of the user's other layouts. */
export function savingFault(layout: Layout, taken: readonly string[]): string | undefined {
    const fault = taken.includes(layout.name)
        ? 'you have a layout of that name'
        : readLayout(layout.name, writeLayout(layout)).fault;
    return fault && `${fault}.`;
}

/** Reads one of the user's layouts from the settings, or says where it is wrong. */
export function readLayout(name: string, json: unknown): ReadLayout {
    try {
        return { name, layout: toLayout(name, json) };
    } catch (error) {
        if (error instanceof Fault) {
            return { name, fault: error.message };
        }
        throw error;
    }
}

export function writeLayout(layout: Layout): object {
    const sides = sidesOf(layout).map(side => [side, writePane(layout[side]!)] as const);
    return { version: LAYOUT_FORMAT, ...Object.fromEntries(sides) };
}

function writePane(pane: Pane): object {
    const size = pane.size === undefined ? {} : { size: Number(pane.size.toPrecision(3)) };
    return 'window' in pane ? { window: pane.window, ...size } : { split: pane.split, ...size, panes: pane.panes.map(writePane) };
}

function toLayout(name: string, json: unknown): Layout {
    const fault = isBuiltIn(name) ? 'a built-in layout has that name' : nameFault(name);
    check(!fault, fault ?? '');
    check(isRecord(json), `it must be an object, not ${show(json)}`);
    const { version = LAYOUT_FORMAT } = json;
    check(version === LAYOUT_FORMAT, `its version is ${show(version)}, and this ECB reads version ${LAYOUT_FORMAT}`);
    checkKeys(json, 'it', ['version', ...SIDES]);
    const sides = SIDES.filter(side => side in json).map((side): [Side, Pane] => [side, toPane(json[side], side, 1)]);
    check(sides.length > 0, 'it needs "left", "right" or "top"');

    const layout: Layout = { name, ...Object.fromEntries(sides) };
    const windows = windowsOfLayout(layout);
    check(windows.length <= MAX_WINDOWS, `it has more than ${MAX_WINDOWS} windows`);
    const repeated = windows.find((window, index) => windows.indexOf(window) < index);
    check(repeated === undefined, `the window ${show(repeated)} is placed twice`);
    return layout;
}

function toPane(json: unknown, path: string, depth: number): Pane {
    check(isRecord(json), `${path} must be an object, not ${show(json)}`);
    check(depth <= MAX_DEPTH, `${path} is nested more than ${MAX_DEPTH} deep`);
    checkKeys(json, path, 'window' in json ? ['window', 'size'] : ['window', 'split', 'panes', 'size']);
    const { window, split, panes, size } = json;
    check(
        size === undefined || (typeof size === 'number' && size > 0 && size < 1e6),
        `${path}.size must be a positive number, not ${show(size)}`
    );
    if ('window' in json) {
        check(typeof window === 'string' && window !== '', `${path}.window must be a window's id, not ${show(window)}`);
        return { window, size };
    }
    check('split' in json, `${path} needs "window" or "split"`);
    check(split === 'column' || split === 'row', `${path}.split must be "column" or "row", not ${show(split)}`);
    check(Array.isArray(panes) && panes.length > 0, `${path}.panes must be a list of panes, not ${show(panes)}`);
    return { split, size, panes: panes.map((inner, index) => toPane(inner, `${path}.panes[${index}]`, depth + 1)) };
}

function checkKeys(json: object, path: string, allowed: string[]): void {
    const unknown = Object.keys(json).find(key => !allowed.includes(key));
    check(unknown === undefined, `${path} has the key ${show(unknown)}, and can only have ${allowed.map(show).join(', ')}`);
}

function check(condition: boolean, fault: string): asserts condition {
    if (!condition) {
        throw new Fault(fault);
    }
}

export function isRecord(json: unknown): json is Record<string, unknown> {
    return typeof json === 'object' && json !== null && !Array.isArray(json);
}

function show(json: unknown): string {
    const text = JSON.stringify(json) ?? 'nothing';
    return text.length > 40 ? `${text.slice(0, 39)}…` : text;
}
