import { comparePositions } from '@ecb/tags';
import { candidateOf, Definition, isByNameAlone, keyOf, ownerOf, Reason, uniquePlaces } from '../../model/definition';
import { isBlock, isPackageLine, namesItself } from '../../model/tag-definitions';
import { Link } from '../../store/entry';
import { ANY_TYPE } from '../common-words';
import { LookupContext } from '../lookup-context';
import { localMeaning, Meaning, Meanings, NO_MEANINGS, tagMeaning } from '../meaning';
import { NameExpression, nameExpressionAt } from '../text/expression';
import { SourceUnit } from '../text/source-unit';
import { NamedUsage, Use, useOf } from '../text/use';
import { counterpartsOf } from './counterparts';
import { labelOrMacroParameter } from './labels';
import { localAmong, localDeclaredAmong, localsByName } from './locals';
import { fitsForm, needsKeyword, rank, rankDefinitions } from './name-ranking';
import { isArgumentName, parameterOfTag, sigilBefore } from './parameters';
import { reasonsFor } from './visibility';

/** A longer list of candidates is no help to a reader, and the file of each must be checked for changes. */
export const MAX_CANDIDATES = 100;

/**
 * Finds what a name means. It tries the places that a name can come from, from the nearest outwards, and stops at the first that
 * has it.
 */
export class Resolver {
    constructor(private readonly lookup: LookupContext) {}

    /** What the name, include or import at an offset means. */
    async at(unit: SourceUnit, offset: number): Promise<Meanings> {
        const imported = await this.lookup.imports.writtenAt(unit, offset);
        const expression = imported ? undefined : nameExpressionAt(await unit.code(), offset);
        return imported ?? (expression ? this.of(unit, expression) : NO_MEANINGS);
    }

    of(unit: SourceUnit, expression: NameExpression): Promise<Meanings> {
        const { name, at, object } = expression;
        return this.lookup.once(`name ${unit.path} ${at} ${name}`, NO_MEANINGS, async () => {
            const code = await unit.code();
            const use = useOf(unit, code, expression);
            const label = labelOrMacroParameter(unit, code, name, at);
            if (label) {
                return { items: [localMeaning(unit, label)], isClear: true };
            }
            const declared = await this.declaredHere(use);
            if (declared) {
                return declared;
            }
            const parameter = object || unit.hasScopes ? undefined : parameterOfTag(unit, code, name, at);
            if (parameter?.at !== at && isArgumentName(code, at, at + name.length)) {
                return NO_MEANINGS;
            }
            if (parameter) {
                return { items: [localMeaning(unit, parameter)], isClear: true };
            }
            const meanings = await (object ? this.member(use, expression) : this.plain(use));
            // A variable that is not known must not be taken for a function or type of its name.
            const sigil = object ? '' : sigilBefore(code, at);
            const isVariable = sigil !== '' && !unit.conventions.selfWords.includes(sigil + name);
            return isVariable && meanings.items[0]?.candidate.kind !== 'variable' ? NO_MEANINGS : meanings;
        });
    }

    /** What a name without a receiver means. */
    async plain(use: Use): Promise<Meanings> {
        const { unit, name, at } = use;
        const local = localAmong(localsByName(await unit.scopesAt(at)).get(name) ?? [], unit, at, use.form);
        if (local) {
            return { items: [localMeaning(unit, local)], isClear: true };
        }
        if (unit.conventions.selfWords.includes(name)) {
            const { containers } = await this.lookup.types.selfAt(unit, at);
            const items = containers.flatMap(each => (each.of === 'tag' ? tagMeaning(each.unit, each.tag, 'enclosing') : []));
            if (items.length > 0) {
                return { items: items.slice(0, 1), isClear: true };
            }
        }
        const near = await this.inEnclosingTags(use);
        // A name that is only declared here may be defined in another file.
        const isOnlyDeclared = unit.conventions.hasHeaders && near.every(each => each.candidate.prototype && !each.origin);
        if (near.length > 0 && !isOnlyDeclared) {
            return this.ranked(near, use);
        }
        return (await this.lookup.imports.named(use)) ?? this.guessed(use);
    }

    /** Ranks the definitions of a name in the whole index: those of the file's family, or of all families if there is no file. */
    byName(use: NamedUsage, limit = MAX_CANDIDATES): Promise<Meanings> {
        const { unit, name, form, argumentCount, receiver, ignoresCount } = use;
        // Without namespaces, the answer is the same everywhere in the file, so it is remembered.
        const key =
            unit?.conventions.hasFlatNames &&
            `named ${unit.path} ${name} ${form} ${argumentCount} ${receiver} ${ignoresCount} ${limit}`;
        return key ? this.lookup.once(key, NO_MEANINGS, () => this.rankedByName(use, limit)) : this.rankedByName(use, limit);
    }

    private async rankedByName(use: NamedUsage, limit: number): Promise<Meanings> {
        const { unit, name } = use;
        const { catalog } = this.lookup;
        // The file's own tags are read from its text, but what a tags file says about it counts too.
        const isOtherSource = (each: Definition): boolean => each.path !== unit?.path || each.lineStart !== undefined;
        const named = await catalog.entries(Link.Name, name);
        const stored = unit ? named.filter(each => isOtherSource(each) && unit.sharesFamilyWith(each)) : named;
        const all = [...(unit?.entries.get(Link.Name + name) ?? []), ...stored];
        const reasonOf = unit ? reasonsFor(this.lookup, unit, use.at ?? 0, all) : (): Reason => 'name';
        const best = rankDefinitions(all, use, reasonOf, limit).candidates;
        const { candidates, isClear } = rankDefinitions(await catalog.current(Link.Name, name, best), use, reasonOf);
        const items = candidates.filter(candidate => fitsForm(candidate, use) || !fitsForm(candidates[0], use));
        return { items: items.map(candidate => ({ candidate })), isClear };
    }

    /** Sorts meanings, the likeliest first. The files of overloads are read, since the index does not store parameters. */
    async ranked(meanings: readonly Meaning[], use: Use): Promise<Meanings> {
        if (meanings.length === 1) {
            return { items: [...meanings], isClear: true };
        }
        const { overloads, mergesDeclarations } = use.unit.conventions;
        const unique = [...new Map(meanings.toReversed().map(meaning => [keyOf(meaning.candidate), meaning])).values()];
        const countsArguments = overloads && use.argumentCount !== undefined && unique.length > 1;
        const form = use.form === 'member' || use.form === 'plain' ? undefined : use.form;
        const { items, isClear } = rank(
            countsArguments ? await this.lookup.allDetailed(unique) : unique,
            { ...use, form, receiver: undefined, ignoresCount: !overloads },
            meaning => meaning.candidate,
            meaning => meaning.candidate.reason,
            meaning => meaning.origin?.depth ?? 0
        );
        const isOneThing = mergesDeclarations && items[0]?.candidate.path === items[1]?.candidate.path;
        return { items, isClear: isOneThing ? items.length > 0 : isClear };
    }

    /**
     * The last resort, which goes by the name alone. In a language whose scopes are known, definitions that cannot be meant at
     * this place are left out.
     */
    private async guessed(use: Use): Promise<Meanings> {
        const { unit, at } = use;
        const { overloads, hasPreprocessor, bareEnumerators } = unit.conventions;
        const meanings = await this.byName(use);
        const [first] = meanings.items;
        const isOwners = use.receiver !== undefined && first && ownerOf(first.candidate) === use.receiver;
        if (!first || !unit.hasScopes || isOwners || fitsForm(first.candidate, use)) {
            const areOverloads = overloads === 'across files' && !meanings.isClear && first && !isByNameAlone(first.candidate);
            const visible = areOverloads && meanings.items.filter(({ candidate }) => !isByNameAlone(candidate));
            return visible ? this.ranked(visible, use) : meanings;
        }
        if (hasPreprocessor) {
            // A macro may take the name of a member as its argument, as `offsetof` does.
            return { items: meanings.items, isClear: false };
        }
        const mayBeEnumerator = bareEnumerators === 'imported' || (await unit.code()).wordBefore(at) === 'case';
        const items = meanings.items.filter(({ candidate }) => mayBeEnumerator && candidate.specifier === 'enumerator');
        return { items, isClear: items.length === 1 };
    }

    /** If a name is being declared, it means that declaration. A prototype's name means its definitions first. */
    private async declaredHere({ unit, name, at }: Use): Promise<Meanings | undefined> {
        const position = unit.source.positionAt(at);
        const tag = unit.tagNamedAt(position);
        if (tag && namesItself(tag)) {
            const own = tagMeaning(unit, tag, 'file');
            const others = tag.prototype ? (await counterpartsOf(this.lookup, unit, tag)).filter(each => !each.prototype) : [];
            const candidates = uniquePlaces([...others, own.candidate]);
            const isClear = others.length < 2 || others[0].reason !== others[1].reason;
            return { items: candidates.map(candidate => (candidate === own.candidate ? own : { candidate })), isClear };
        }
        const local = localDeclaredAmong(localsByName(await unit.scopesAt(at)).get(name) ?? [], at);
        return local && { items: [localMeaning(unit, local)], isClear: true };
    }

    private async member(use: Use, { object }: NameExpression): Promise<Meanings> {
        const receiver = await this.lookup.types.of(use.unit, object!);
        const members = await this.lookup.members.named(receiver, use.name);
        if (members.length > 0) {
            return this.ranked(members, use);
        }
        const isModule =
            receiver.containers.length > 0 && receiver.containers.every(each => each.of === 'tag' && each.tag.kind === 'module');
        if (receiver.isForeign || (isModule && this.lookup.isComplete)) {
            return NO_MEANINGS;
        }
        const owner = object?.form === 'name' ? object.name : undefined;
        const { items, isClear } = await this.guessed({ ...use, form: 'member', receiver: owner });
        const isOwners =
            items.length > 0 && owner !== undefined && ownerOf(items[0].candidate)?.toLowerCase() === owner.toLowerCase();
        // The nearness of their files orders the candidates, but does not say which one is meant. Even a single candidate is in
        // doubt if the receiver is known to have another type.
        const isLone = items.length === 1 && (receiver.text === undefined || ANY_TYPE.test(receiver.text));
        const guesses = items.map(({ candidate }) => ({ candidate: candidateOf(candidate, 'name') }));
        return { items: guesses, isClear: isClear && (isOwners || isLone) };
    }

    /** Looks for a name in the enclosing tags, from the innermost one out to the top of the file. */
    private async inEnclosingTags(use: Use): Promise<Meaning[]> {
        const { unit, name, at } = use;
        const fits = ({ candidate }: Meaning): boolean => candidate.specifier !== 'constructor' && fitsForm(candidate, use);
        const position = unit.source.positionAt(at);
        const around = unit.tagsAround(at).filter(tag => tag.owner ?? comparePositions(tag.selectionRange.end, position) < 0);
        for (const tag of [...around.toReversed(), undefined]) {
            const isOpen = !tag || tag.kind === 'module' || tag.kind === 'function' || tag.specifier === 'enum';
            const siblings = tag?.kind === 'module' ? unit.namesakesOf(tag) : [tag];
            const children = isOpen ? siblings.flatMap(each => unit.childrenNamed(each, name)) : [];
            const own = children
                .filter(each => !isBlock(each) && !isPackageLine(each))
                .map(each => tagMeaning(unit, each, tag ? 'enclosing' : 'file'));
            const hasSelf = tag && unit.conventions.hasImplicitSelf && (tag.kind === 'type' || tag.owner);
            const members = hasSelf
                ? await this.lookup.members.named(await this.lookup.types.selfOf(unit, tag), name, 'enclosing')
                : [];
            const found = [...own, ...members].filter(fits);
            const rest = found.filter(({ candidate }) => !needsKeyword(candidate, use));
            if (rest.length > 0 || (found.length > 0 && use.argumentCount === undefined)) {
                return rest.length > 0 ? rest : found;
            }
        }
        return [];
    }
}
