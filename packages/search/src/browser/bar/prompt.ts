import { isOSX } from '@theia/core';
import { interfaces } from '@theia/core/shared/inversify';
import * as React from '@theia/core/shared/react';

export interface Action {
    /** As `keyName` has them. */
    keys: string[];
    /** With one, it is shown as a button with its first key. */
    label?: string;
    /** Otherwise the key keeps its usual meaning. */
    applies?(target: Element): boolean;
    run(): unknown;
}

/** What the search bar shows. */
export interface Prompt {
    readonly name: string;
    readonly actions: Action[];
    render(): React.ReactNode;
    didLoseFocus?(): void;
    /** Another prompt is about to take its place. */
    giveWay?(): void;
}

export const Sessions = Symbol('Sessions');
/** Makes a new object of a class that lasts for one search. */
export type Sessions = <T>(type: interfaces.Newable<T>) => T;

/** `y`, `!`, `Space`, `Down`, `Shift+F3`, `Alt+W`. On a Mac, Option types characters, so Cmd+Option stands for Alt. */
export function keyName({ key, code, ctrlKey, altKey, shiftKey, metaKey }: KeyboardEvent): string {
    const isCharacter = [...key].length === 1 || key === 'Dead';
    const hasAlt = altKey && (!isOSX || metaKey || !isCharacter);
    if (isCharacter && !ctrlKey && !hasAlt && !metaKey) {
        return key === ' ' ? 'Space' : key;
    }
    const name = !isCharacter ? key.replace('Arrow', '') : /^[a-z]$/i.test(key) ? key.toUpperCase() : code.replace('Key', '');
    return [ctrlKey && 'Ctrl', metaKey && !hasAlt && 'Cmd', hasAlt && 'Alt', shiftKey && 'Shift', name].filter(Boolean).join('+');
}

export function isCaretAtEnd(target: Element): boolean {
    return target instanceof HTMLInputElement && target.selectionStart === target.value.length;
}

/** A list has its own use for the arrows. */
export function isField(target: Element): boolean {
    return target instanceof HTMLInputElement;
}
