export interface Size {
    width: number;
    height: number;
}

const ZOOMS = [0.05, 0.1, 0.15, 0.25, 0.35, 0.5, 0.75, 1, 1.5, 2, 3, 4, 6, 8, 12, 16, 24, 32];

/** The zoom at which the whole image is in view. A small image is not enlarged. */
export function zoomToFit(image: Size, room: Size): number {
    return Math.max(0.001, Math.min(1, room.width / image.width, room.height / image.height));
}

export function nextZoom(zoom: number, direction: 1 | -1): number {
    return (direction > 0 ? ZOOMS.find(each => each > zoom * 1.01) : ZOOMS.findLast(each => each < zoom / 1.01)) ?? zoom;
}

/** The size of an SVG that gives only a `viewBox`. A browser would make up a size for it. */
export function sizeOfViewBox(svg: string): Size | undefined {
    const root = /<svg\s[^<>]*>/.exec(svg.slice(0, 20_000))?.[0] ?? '';
    const box = /\sviewBox\s*=\s*["']([^"']*)/.exec(root)?.[1] ?? '';
    const [, , width, height] = box
        .trim()
        .split(/[\s,]+/)
        .map(Number);
    const hasOwnSize = /\s(width|height)\s*=\s*["'][\d.]+[a-z]*["']/.test(root);
    return !hasOwnSize && width > 0 && height > 0 ? { width, height } : undefined;
}

export function describeBytes(bytes: number): string {
    if (bytes < 1024) {
        return bytes === 1 ? '1 byte' : `${bytes} bytes`;
    }
    return bytes < 1024 * 1024 ? `${(bytes / 1024).toFixed(1)} KB` : `${(bytes / 1024 / 1024).toFixed(1)} MB`;
}
