import { Layout, Pane, Sides } from './layout';

const place =
    (window: string) =>
    (size?: number): Pane => ({ window, size });
const column = (...panes: Pane[]): Pane => ({ split: 'column', panes });
const row = (...panes: Pane[]): Pane => ({ split: 'row', panes });

const directories = place('ecb-directories');
const sources = place('ecb-sources');
const methods = place('ecb-methods');
const history = place('ecb-history');
const analyse = place('ecb-analyse');
const symboldef = place('ecb-symboldef');
const relations = place('ecb-relations');
const speedbar = place('ecb-speedbar');
const sourcesBesideHistory = (size: number): Pane => ({ ...row(sources(), history()), size });

const SIDES_BY_NAME: Record<string, Sides> = {
    left1: { left: column(directories(0.3), sourcesBesideHistory(0.3), methods(0.4)) },
    left2: { left: column(directories(), sources()) },
    left3: { left: column(directories(0.3), sources(0.3), methods(0.4)) },
    left4: { left: column(directories(0.5), sourcesBesideHistory(0.5)) },
    left5: { left: column(directories(0.35), sources(0.35), history(0.3)) },
    left6: { left: column(sources(0.25), methods(0.55), history(0.2)) },
    left7: { left: column(directories(0.5), history(0.17), methods(0.33)) },
    left8: { left: column(directories(0.24), sources(0.24), methods(0.36), history(0.16)) },
    left9: { left: methods() },
    left10: { left: column(methods(0.72), sourcesBesideHistory(0.28)) },
    left11: { left: column(methods(0.75), history(0.25)) },
    left12: { left: history() },
    left13: { left: directories() },
    left14: { left: column(directories(0.75), history(0.25)) },
    left15: { left: column(directories(), methods()) },
    'left-analyse': { left: column(directories(0.24), sources(0.22), methods(0.32), analyse(0.22)) },
    'left-symboldef': { left: column(directories(0.24), sources(0.22), methods(0.32), symboldef(0.22)) },
    'left-dir-plus-speedbar': { left: column(directories(0.4), speedbar(0.6)) },
    right1: { right: column(directories(0.3), sources(0.3), methods(0.4)) },
    right2: { right: column(directories(), methods()) },
    top1: { top: row(directories(0.28), sources(0.28), methods(0.44)) },
    top2: { top: methods() },
    leftright1: { left: column(directories(0.4), sources(0.35), history(0.25)), right: methods() },
    leftright2: { left: column(directories(0.6), sources(0.4)), right: column(methods(0.6), history(0.4)) },
    leftright3: { left: directories(), right: methods() },
    'leftright-analyse': { left: column(directories(0.4), sources(0.35), history(0.25)), right: column(methods(), analyse()) },
    reader: {
        left: { ...column(directories(0.28), sources(0.26), methods(0.46)), size: 0.16 },
        right: { ...column(symboldef(0.38), relations(0.4), analyse(0.22)), size: 0.26 }
    }
};

export const BUILT_IN_LAYOUTS: readonly Layout[] = Object.entries(SIDES_BY_NAME).map(([name, sides]) => ({ name, ...sides }));

export function isBuiltIn(name: string): boolean {
    return Object.hasOwn(SIDES_BY_NAME, name);
}
