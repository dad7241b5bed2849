/** Tells two texts apart without sending either: it is the length, and the FNV-1a hash of the UTF-16 units. */
export function digestOf(text: string): string {
    let hash = 0x811c9dc5;
    for (let index = 0; index < text.length; index++) {
        hash = Math.imul(hash ^ text.charCodeAt(index), 0x01000193);
    }
    return `${text.length} ${hash}`;
}
