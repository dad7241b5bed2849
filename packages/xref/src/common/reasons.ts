import type { Candidate, Outside, Ranking, Reason } from '@ecb/index/lib/model/definition';

const WORDS: Record<Reason, string> = {
    local: 'in scope',
    enclosing: 'of the enclosing type',
    receiver: "of the receiver's type",
    file: 'in this file',
    import: 'included or imported',
    directory: 'by name, in this directory',
    name: 'by name'
};

/** Says why a candidate is offered, and whether it is only possible. */
export function reasonText({ reason, prototype, certainty, specifier, isInLibrary }: Candidate): string {
    const why = specifier === 'import' ? 'its import' : isInLibrary && reason !== 'local' ? 'in a library' : WORDS[reason];
    return [certainty === 'possible' && 'possible', prototype && 'prototype', why].filter(Boolean).join(', ');
}

/** Says where a name from outside the tree belongs, as in `defined outside the tree, in stdio.h`. */
export function outsideText({ certainty, import: source, owner, isBuiltIn, malformedFile }: Outside): string {
    const what = `${certainty === 'possible' ? 'probably ' : ''}${isBuiltIn ? 'built in' : 'defined outside the tree'}`;
    const doubt = malformedFile && `but ${malformedFile.split(/[\\/]/).pop()} cannot be parsed`;
    return [what, owner && `as a member of ${owner}`, source && `in ${source}`, doubt].filter(Boolean).join(', ');
}

/** Whether the candidates only share their name with something that is probably defined outside the tree. */
export function hasOnlyNamesakes({ candidates: [first], outside }: Ranking): boolean {
    return outside !== undefined && first !== undefined && first.specifier !== 'import' && !first.isInLibrary;
}

/** What the user must know before trusting the candidates of a name. A certain definition in the tree needs no remark. */
export function remarkOn(name: string, ranking: Ranking): string | undefined {
    const { candidates, isClear, outside } = ranking;
    const isSingle = candidates.length === 1;
    if (outside) {
        const namesakes = isSingle ? ' This one only has the same name.' : ' These only have the same name.';
        return `${name} is ${outsideText(outside)}.${hasOnlyNamesakes(ranking) ? namesakes : ''}`;
    }
    if (isClear || candidates.length === 0) {
        return undefined;
    }
    if (candidates.every(({ certainty }) => certainty === 'certain')) {
        return `${name} has ${isSingle ? 'one definition' : `${candidates.length} definitions`}.`;
    }
    return `${name} has ${isSingle ? 'one possible definition, which is not certain' : `${candidates.length} possible definitions`}.`;
}

/** The heading of a peek at the candidates. Monaco adds their number. */
export function peekTitle(ranking: Ranking): string {
    const { isClear, outside } = ranking;
    if (!outside) {
        return isClear ? 'Definitions' : 'Possible definitions';
    }
    const text = outsideText(outside);
    return `${text[0].toUpperCase()}${text.slice(1)}${hasOnlyNamesakes(ranking) ? '. Namesakes' : ''}`;
}
