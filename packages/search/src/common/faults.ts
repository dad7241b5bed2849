import { faultText, regexpFault } from '@ecb/core/lib/common/regexp/regexp-check';
import { Pattern } from '@ecb/engine/lib/search/pattern';
import { groupNamesOf, ReplacementError } from './replace/match-values';
import { Replacement } from './replace/replacement';

/** A message about the text of a field. */
export interface Fault {
    text: string;
    /** The message is a note and not an error, for example because typing on can mend the text. */
    isQuiet?: boolean;
    /** `start` and `end` are the offsets of the part to underline. */
    start?: number;
    end?: number;
}

export function patternFault({ text, isRegexp }: Pattern): Fault | undefined {
    const fault = isRegexp ? regexpFault(text) : undefined;
    return fault && { text: faultText(text, fault), isQuiet: fault.kind === 'incomplete', start: fault.start, end: fault.end };
}

/** Says what is wrong with a replacement, if anything is. The pattern must be valid. */
export function replacementFault(text: string, pattern: Pattern | undefined): Fault | undefined {
    try {
        return void new Replacement(text, groupNamesOf(pattern));
    } catch (error) {
        if (!(error instanceof ReplacementError)) {
            throw error;
        }
        const { message, start, end, isIncomplete } = error;
        return { text: `${isIncomplete ? 'Incomplete' : 'Invalid'} replacement: ${message}`, isQuiet: isIncomplete, start, end };
    }
}
