import { Catalog, Definition, Reason } from '@ecb/index';
import { keyOf } from '@ecb/index/lib/model/definition';
import { conventionsOf } from '@ecb/index/lib/resolve/families';
import { Meanings, NO_MEANINGS } from '@ecb/index/lib/resolve/meaning';
import { rankDefinitions } from '@ecb/index/lib/resolve/names/name-ranking';
import { MAX_CANDIDATES } from '@ecb/index/lib/resolve/names/resolver';
import { Link } from '@ecb/index/lib/store/entry';
import * as path from 'node:path';
import { SiteOptions } from '../options';
import { Mention } from './read-code';

export interface NamedIn {
    path: string;
    text: string;
    /** The id of the file's language, even if ECB only colours that language. */
    language: string | undefined;
}

/**
 * Gives meanings, by name alone, to the mentions that the resolver does not handle: those in literals, those in other languages,
 * and all of them if a tags file is used. These meanings are guesses.
 */
export async function completeByName(
    mentions: Mention[],
    file: NamedIn,
    catalog: Catalog,
    { crossLanguage, tagsFile }: Pick<SiteOptions, 'crossLanguage' | 'tagsFile'>
): Promise<void> {
    const known = new Map<string, Meanings>();
    for (const mention of mentions) {
        const first = mention.meanings.items.at(0);
        if (isFromLibrary(mention.meanings)) {
            continue;
        }
        const isForTagsFile = tagsFile !== undefined && (!first?.local || first.local.role === 'attribute') && !first?.files;
        const takesOwn = isForTagsFile || mention.isInLiteral;
        if (takesOwn || (crossLanguage && !first)) {
            const name = file.text.slice(mention.start, mention.end);
            const key = `${takesOwn} ${name}`;
            if (!known.has(key)) {
                const all = (await catalog.entries(Link.Name, name)).filter(each => isInReach(each, file));
                const own = takesOwn ? all.filter(each => isKin(each, file)) : [];
                known.set(key, ranked(own.length > 0 || !crossLanguage ? own : all.filter(each => !isKin(each, file)), file));
            }
            const guess = known.get(key) as Meanings;
            if (!confirms(guess, mention.meanings)) {
                mention.meanings = guess;
                mention.isByName = true;
            }
        }
    }
}

/**
 * Whether it is known which library or type outside the tree a name belongs to. Any other name that the resolver places outside
 * the tree may yet be defined in another language, or in a tags file.
 */
function isFromLibrary({ outside }: Meanings): boolean {
    return outside?.certainty === 'certain' && (outside.import ?? outside.owner) !== undefined;
}

/** Whether a guess includes the definition that the resolver is certain of. The certain answer is then the better one. */
function confirms(guess: Meanings, { items: [first], isClear }: Meanings): boolean {
    return isClear && guess.items.some(({ candidate }) => keyOf(candidate) === keyOf(first.candidate));
}

function isInReach({ kind, reach, path: home }: Definition, file: NamedIn): boolean {
    return kind !== 'section' && (reach !== 'member' || kind === 'function') && (reach !== 'file' || home === file.path);
}

function isKin(definition: Definition, file: NamedIn): boolean {
    const kinOf = (each: Pick<Definition, 'path' | 'language'>): string =>
        conventionsOf(each.language).family || (each.language ?? path.extname(each.path).toLowerCase());
    return kinOf(definition) === kinOf(file);
}

/** If one definition ranks above all others, it is the only item. */
function ranked(definitions: Definition[], file: NamedIn): Meanings {
    const reasonOf = ({ path: home }: Definition): Reason =>
        home === file.path ? 'file' : path.dirname(home) === path.dirname(file.path) ? 'directory' : 'name';
    const { candidates, isClear } = rankDefinitions(definitions, { path: file.path }, reasonOf, MAX_CANDIDATES);
    return { ...NO_MEANINGS, items: (isClear ? candidates.slice(0, 1) : candidates).map(candidate => ({ candidate })) };
}
