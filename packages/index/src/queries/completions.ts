import { LANGUAGES, Local } from '@ecb/tags';
import { Completions } from '../model/answers';
import { Definition, Place } from '../model/definition';
import { isBlock } from '../model/tag-definitions';
import { Lookup } from '../resolve/lookup';
import { localMeaning } from '../resolve/meaning';
import { importDefinition } from '../resolve/modules/imports';
import { hides, isInScope } from '../resolve/names/locals';
import { prefixAt } from '../resolve/text/expression';
import { SourceUnit } from '../resolve/text/source-unit';
import { receiverOf } from '../resolve/types/value-parts';

export const MAX_COMPLETIONS = 100;

/** The completions of the name that is typed before a place. In a comment or string there are none. */
export async function completionsAt(lookup: Lookup, place: Place): Promise<Completions | undefined> {
    const unit = await lookup.unitOf(place.path);
    const code = await unit?.code();
    const offset = unit?.offsetAt(place) ?? 0;
    if (!unit || !code || code.isInLiteral(offset)) {
        return undefined;
    }
    const expression = prefixAt(code, offset);
    const { name: prefix, at, object } = expression;
    const range = unit.source.range(at, code.nameAt(offset)?.end ?? offset);
    const receiver = object && (await receiverOf(lookup, unit, expression));
    const meanings = receiver ? await lookup.members.named(receiver, undefined) : [];
    const members = (await lookup.allDetailed(meanings, 2 * MAX_COMPLETIONS)).map(({ candidate }) => candidate);
    const areMembers = members.length > 0 || receiver?.outside?.certainty === 'certain';
    const near = object ? members : await namesInScope(lookup, unit, offset);
    const lowerCase = prefix.toLowerCase();
    const isTyped = (each: Definition): boolean => each.path === unit.path && unit.offsetAt(each) === at;
    const matching = near.filter(each => each.name.toLowerCase().startsWith(lowerCase) && each.specifier !== 'constructor');
    const languages = LANGUAGES.map(({ id }) => id).filter(language => unit.sharesFamilyWith({ language }));
    const stored = areMembers || !prefix ? [] : await lookup.catalog.samplesStartingWith(prefix, MAX_COMPLETIONS + 1, languages);
    const seen = new Set<string>();
    const items = [...matching, ...stored].filter(each => !isTyped(each) && seen.size < seen.add(each.name).size);
    const limit = areMembers ? 10 * MAX_COMPLETIONS : MAX_COMPLETIONS;
    const isCut = items.length > limit || stored.length > MAX_COMPLETIONS || (!prefix && !areMembers);
    return { range, items: items.slice(0, limit), areMembers, isCut };
}

/**
 * The locals in scope at an offset, in the order of the text. A variable that is declared further down is left out, even if the
 * language hoists it.
 */
export async function localsAt(unit: SourceUnit, offset: number): Promise<Local[]> {
    const byName = new Map<string, Local>();
    for (const local of (await unit.scopesAt(offset)).locals) {
        const other = byName.get(local.name);
        const isDeclared = local.at <= offset || local.role !== 'variable';
        if (isDeclared && isInScope(local, offset) && (!other || hides(local, other, offset))) {
            byName.set(local.name, local);
        }
    }
    return [...byName.values()].sort((left, right) => left.at - right.at);
}

async function namesInScope(lookup: Lookup, unit: SourceUnit, offset: number): Promise<Definition[]> {
    const locals = (await localsAt(unit, offset)).toReversed().map(local => localMeaning(unit, local).candidate);
    const { hasImplicitSelf } = unit.conventions;
    const members = hasImplicitSelf ? await lookup.members.named(await lookup.types.selfAt(unit, offset), undefined) : [];
    const modules = unit.tagsAround(offset).filter(tag => tag.kind === 'module');
    const tags = [...modules.toReversed(), undefined]
        .flatMap(parent => unit.childrenOf(parent))
        .filter(tag => !tag.owner && !isBlock(tag));
    const imported = (await unit.scopesAt(offset)).imports.filter(({ name, isExport }) => name !== '*' && !isExport);
    return [
        ...locals,
        ...members.map(({ candidate }) => candidate),
        ...tags.map(tag => unit.definitionOf(tag)),
        ...imported.map(entry => importDefinition(unit, entry))
    ];
}
