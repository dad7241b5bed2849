import { candidateOf } from '../../model/definition';
import { LookupContext } from '../lookup-context';
import { Meanings, NO_MEANINGS } from '../meaning';
import { Use } from '../text/use';
import { fitsForm } from './name-ranking';

/** The last resort, which goes by the name alone. It leaves out what the place rules out, such as a plain function after `->`. */
export async function guessesFor(lookup: LookupContext, use: Use): Promise<Meanings> {
    if (lookup.options.skipsGuesses) {
        return NO_MEANINGS;
    }
    const { items } = await lookup.names.byName(use);
    const fitting = items.filter(({ candidate }) => fitsForm(candidate, use) || !use.unit.hasScopes);
    // The nearness of their files orders the candidates, but does not say which one is meant.
    return { ...NO_MEANINGS, items: fitting.map(({ candidate }) => ({ candidate: candidateOf(candidate, 'name') })) };
}
