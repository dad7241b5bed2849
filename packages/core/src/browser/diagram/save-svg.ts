import { svgFileName } from '../../common/diagram/svg-text';

/** Some browsers read the text only after the user has chosen where to save it. */
const KEEP_MS = 5 * 60_000;

/** Saves a picture on the user's own machine. A browser downloads it, and Electron asks where to put it. */
export function saveSvg(title: string, svg: string): void {
    const href = URL.createObjectURL(new Blob([svg], { type: 'image/svg+xml' }));
    Object.assign(document.createElement('a'), { href, download: svgFileName(title) }).click();
    window.setTimeout(() => URL.revokeObjectURL(href), KEEP_MS);
}
