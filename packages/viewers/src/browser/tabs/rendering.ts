import { Disposable, Event } from '@theia/core';

/** One way to show a text other than as its source. Lines are those of the source, counted from 0, and may have a fraction. */
export interface Rendering extends Disposable {
    readonly node: HTMLElement;
    /** Fires with the line that is now at the top, when the user has scrolled. */
    readonly onDidScroll: Event<number>;
    draw(text: string): Promise<void>;
    /** Puts a line at the top, and keeps it there while the content loads or changes, until the user scrolls. */
    scrollTo(line: number): void;
    lineOfAnchor(name: string): number | undefined;
    focus(): void;
}

export interface RenderingKind {
    /** What the button calls the rendering. */
    name: string;
    icon: string;
    /** A text with more characters is shown only as source. */
    maxLength: number;
    create(): Rendering;
}
