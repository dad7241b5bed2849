import type { Position, Range } from '@ecb/tags/lib/model/tag';

/** Only this many columns of a line are searched for a name, because a minified file has all its tags on one line. */
const SEARCHED_COLUMNS = 1000;
const WORD_CHARACTER = /[\p{L}\p{N}_]/u;

/** Finds a name in its line, preferably as a whole word. If it is not there, the range is empty and at the start of the line's code. */
export function nameRange(name: string, lineText: string, from: Position): Range {
    const text = lineText.slice(from.character, from.character + SEARCHED_COLUMNS);
    // Some parsers of ctags change the letter case of names. Only ASCII letters are folded here, so that the offsets stay the
    // same.
    const fold = (part: string): string => part.replace(/[A-Z]+/g, letters => letters.toLowerCase());
    const found = [wordIndex(text, name), wordIndex(fold(text), fold(name)), text.indexOf(name)].find(index => index >= 0);
    const start = from.character + (found ?? Math.max(text.search(/\S/), 0));
    return {
        start: { line: from.line, character: start },
        end: { line: from.line, character: start + (found === undefined ? 0 : name.length) }
    };
}

function wordIndex(text: string, word: string): number {
    let index = word ? text.indexOf(word) : -1;
    while (index >= 0 && WORD_CHARACTER.test(text.charAt(index - 1) + text.charAt(index + word.length))) {
        index = text.indexOf(word, index + 1);
    }
    return index;
}
