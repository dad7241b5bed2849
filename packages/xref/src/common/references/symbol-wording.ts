import type { Related, SymbolAtPlace, UseCount } from '@ecb/index/lib/model/answers';
import type { Definition, Outside } from '@ecb/index/lib/model/definition';
import { counted } from '@ecb/index/lib/support/wording';
import { outsideOverrideText } from '../relation-names';

/** Says that a symbol is defined outside the tree, or why all its references are only possible. One with a definition needs no caveat. */
export function referencesCaveat({ name, definition, outside }: SymbolAtPlace): string | undefined {
    if (definition) {
        return undefined;
    }
    return outside
        ? `${outsideClause(name, outside)}. Only its uses in the tree are listed.`
        : `ECB cannot tell which definition ${name} means here, so all references are only possible.`;
}

/** Says why a symbol cannot be renamed, or nothing if it can. */
export function renameRefusal({ name, definition, outside }: SymbolAtPlace): string | undefined {
    if (outside || definition?.isInLibrary) {
        return `${outsideClause(name, outside ?? { certainty: 'certain' })}, so it cannot be renamed.`;
    }
    if (!definition) {
        return `ECB cannot tell which definition ${name} means here, so it cannot rename it. Start the rename at the definition.`;
    }
    return definition.specifier === 'file' ? `${name} stands for a file, and Rename Symbol does not rename files.` : undefined;
}

/** Warns of another definition that has the new name of a symbol. `where` describes its place. */
export function clashWarning({ name, specifier }: Definition, where: string): string {
    const what = specifier === 'parameter' ? 'a parameter' : specifier === 'local' ? 'a local name' : 'defined';
    return `${name} is already ${what} in ${where}. Check that the two names do not clash.`;
}

/** Warns if a method overrides one that a rename cannot change. `above` is what it overrides. */
export function overrideWarning(method: Definition, above: readonly Related[]): string | undefined {
    const text = outsideOverrideText(method, above);
    return text && `${text} Code outside the tree may still call the old name.`;
}

/** The text above a definition, such as `3 uses, 1 possible`. While the index is incomplete, more uses may still be found. */
export function useCountLabel({ certain, possible }: UseCount, isComplete: boolean): string {
    const uses = certain > 0 ? counted(certain, 'use') : 'no uses';
    const more = certain > 0 ? `${uses}, ${possible.toLocaleString('en')} more possible` : counted(possible, 'possible use');
    return (possible > 0 ? more : uses) + (isComplete ? '' : ' so far');
}

function outsideClause(name: string, { certainty, import: source, owner, isBuiltIn }: Outside): string {
    const is = certainty === 'certain' ? 'is' : 'is probably';
    const origin = source ? ` (${source})` : owner ? ` (a member of ${owner})` : '';
    return isBuiltIn ? `${name} ${is} built into the language` : `${name} ${is} defined outside the tree${origin}`;
}
