import { isOSX } from '@theia/core';
import { RowFinder } from '../../common/tree/row-finder';
import { NONE } from '../../common/tree/row-list';
import { TreeModel } from '../../common/tree/tree-model';
import { TreeOptions } from '../../common/tree/tree-preferences';
import { Click } from './tree-source';

export interface KeyTarget {
    readonly model: TreeModel;
    readonly finder: RowFinder;
    readonly options: TreeOptions;
    openRow(index: number, click: Click): void;
    toggleTick(index: number): void;
    scrollSideways(direction: 1 | -1): void;
    leave(): void;
}

export function clickOf(event: MouseEvent | KeyboardEvent): Click {
    return { secondary: isOSX ? event.metaKey : event.ctrlKey, power: event.shiftKey };
}

/** Carries out what a key means in a tree, and returns whether the key had a meaning. */
export function handleTreeKey(event: KeyboardEvent, tree: KeyTarget): boolean {
    if (handleFindKey(event, tree)) {
        return true;
    }
    const action = actionOf(event, tree);
    if (action) {
        tree.finder.clear();
        action();
    }
    return action !== undefined;
}

function handleFindKey(event: KeyboardEvent, { finder, options }: KeyTarget): boolean {
    const { key } = event;
    // Many keyboards need AltGr, or a Mac's Option, for signs such as `@`.
    const isShortcut = event.metaKey || ((event.ctrlKey || (event.altKey && !isOSX)) && !event.getModifierState('AltGraph'));
    if (isShortcut || options.typeToFind === 'off') {
        return false;
    }
    finder.mode = options.typeToFind;
    if ([...key].length === 1 && (key !== ' ' || finder.pattern)) {
        finder.type(key);
    } else if (!finder.pattern) {
        return false;
    } else if (key === 'Backspace' || key === 'Delete') {
        finder.shorten();
    } else if (key === 'Home' || key === 'Escape') {
        finder.clear();
    } else if (key === 'End') {
        finder.completeOrStep();
    } else {
        return false;
    }
    return true;
}

function actionOf(event: KeyboardEvent, tree: KeyTarget): (() => void) | undefined {
    const { model, options } = tree;
    const { list, selectedIndex: index, selected } = model;
    if (event.key === 'Enter' && !event.altKey) {
        return () => tree.openRow(index, clickOf(event));
    }
    if (event.ctrlKey || event.metaKey || event.altKey) {
        return undefined;
    }
    const move = (distance: number) => () => model.select(Math.min(list.length - 1, Math.max(0, index + distance)));
    const page = Math.max(1, Math.floor(model.height) - 1);
    const scrolls = event.shiftKey || !options.smartArrows;
    const toggles = options.tabKey === 'toggle' && !event.shiftKey && selected?.expandable;
    const actions: Record<string, (() => void) | undefined> = {
        ArrowUp: move(-1),
        ArrowDown: move(1),
        PageUp: move(-page),
        PageDown: move(page),
        Home: move(-Infinity),
        End: move(Infinity),
        ArrowLeft: () => (scrolls ? tree.scrollSideways(-1) : goOut(model)),
        ArrowRight: () => (scrolls ? tree.scrollSideways(1) : goIn(model, move(1))),
        Tab: toggles ? () => model.setExpanded(index, !list.isExpanded(index)) : undefined,
        ' ': () => (selected?.ticked === undefined ? tree.openRow(index, {}) : tree.toggleTick(index)),
        Escape: () => tree.leave()
    };
    return actions[event.key];
}

/** Collapses the row, or else goes to its parent, or at the top level to the sibling above. */
function goOut(model: TreeModel): void {
    const { list, selectedIndex: index } = model;
    if (list.isExpanded(index)) {
        model.setExpanded(index, false);
    } else if (index > 0) {
        model.select(list.parentOf(index) === NONE ? list.lineage(index - 1)[0] : list.parentOf(index));
    }
}

function goIn(model: TreeModel, moveDown: () => void): void {
    if (model.selected?.expandable && !model.list.isExpanded(model.selectedIndex)) {
        model.setExpanded(model.selectedIndex, true);
    } else {
        moveDown();
    }
}
