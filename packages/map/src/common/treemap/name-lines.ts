/** A name that is cut to fewer characters than this says nothing. */
const MIN_KEPT_CHARACTERS = 4;
/** A name can be broken after a separator, before its extension, and between the words of `camelCase`. */
const BREAKS = /(?<=[-_/ ])(?![-_/ ])|(?<=\w)(?=\.)|(?<=\p{Ll})(?=\p{Lu})/u;

/**
 * A name in at most so many lines of some width. It is broken between its words, and cut at its end if that is not enough. A name
 * of which too little would be left gets no lines.
 */
export function nameLines(name: string, room: number, maxLines: number, widthOf: (text: string) => number): string[] {
    const width = widthOf(name);
    if (width <= room) {
        return [name];
    }
    const words = maxLines > 1 ? name.split(BREAKS) : [];
    let fitting = 0;
    while (fitting < words.length && widthOf(words.slice(0, fitting + 1).join('')) <= room) {
        fitting++;
    }
    const others = fitting > 0 ? nameLines(words.slice(fitting).join(''), room, maxLines - 1, widthOf) : [];
    if (others.length > 0) {
        return [words.slice(0, fitting).join(''), ...others];
    }
    const characters = [...name];
    for (let kept = Math.floor((characters.length * room) / width) - 1; kept >= MIN_KEPT_CHARACTERS; kept--) {
        const cut = `${characters.slice(0, kept).join('')}…`;
        if (widthOf(cut) <= room) {
            return [cut];
        }
    }
    return [];
}
