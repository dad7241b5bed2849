import { Span } from '@ecb/tags';
import { Reason, uniquePlaces } from '../../model/definition';
import { namesItself } from '../../model/tag-definitions';
import { Link } from '../../store/entry';
import { LookupContext } from '../lookup-context';
import { certainly, definedOutside, localMeaning, Meaning, Meanings, NO_MEANINGS, tagMeaning } from '../meaning';
import { NameExpression, nameExpressionAt } from '../text/expression';
import { SourceUnit } from '../text/source-unit';
import { NamedUsage, Use, useOf } from '../text/use';
import { parameterNamed } from './argument-names';
import { chosenAmong } from './choice';
import { counterpartsOf } from './counterparts';
import { labelOrMacroParameter } from './labels';
import { localDeclaredAmong, localsByName } from './locals';
import { keyMeanings, memberMeanings } from './member-names';
import { fitsForm, rankDefinitions } from './name-ranking';
import { isArgumentName, parameterOfTag, sigilBefore } from './parameters';
import { isDerived, plainMeanings } from './plain-names';
import { reasonsFor } from './visibility';

/** A longer list of candidates is no help to a reader, and the file of each must be checked for changes. */
export const MAX_CANDIDATES = 100;

/** Finds what a name means. It decides which kind of name stands at a place, and the files beside this one have the rules for each. */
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
        this.lookup.origin ??= unit;
        return this.lookup.once(`name ${unit.path} ${at} ${name}`, NO_MEANINGS, async () => {
            const code = await unit.code();
            const use = useOf(unit, code, expression);
            const label = expression.operator ? undefined : labelOrMacroParameter(unit, code, name, at);
            const declared = label ? certainly(localMeaning(unit, label)) : await this.declaredHere(use);
            if (declared) {
                return declared;
            }
            const parameter = object || unit.hasScopes ? undefined : parameterOfTag(unit, code, name, at);
            if (parameter?.at !== at && isArgumentName(code, at, at + name.length)) {
                return parameterNamed(this.lookup, use);
            }
            if (parameter) {
                return certainly(localMeaning(unit, parameter));
            }
            const meanings = await (object ? memberMeanings(this.lookup, use, expression) : this.plain(use));
            const { kind, specifier } = meanings.items[0]?.candidate ?? {};
            if (kind === 'type' && specifier !== 'trait' && isDerived(code, at)) {
                return definedOutside({ certainty: 'possible' });
            }
            // A variable that is not known must not be taken for a function or type of its name.
            const sigil = object ? '' : sigilBefore(code, at);
            const isVariable = sigil !== '' && !unit.conventions.selfWords.includes(sigil + name);
            return isVariable && meanings.items[0]?.candidate.kind !== 'variable' ? NO_MEANINGS : meanings;
        });
    }

    /** What a name without a receiver means. */
    plain(use: Use): Promise<Meanings> {
        return plainMeanings(this.lookup, use);
    }

    /**
     * The member that a name in braces stands for besides its first meaning. In `{ size }`, the name reads or declares a variable,
     * and it also names a member of the object.
     */
    asKey(unit: SourceUnit, span: Span): Promise<Meanings | undefined> {
        return keyMeanings(this.lookup, unit, span);
    }

    /** Chooses among definitions that are all visible, by the way in which the name is used. */
    chosen(meanings: readonly Meaning[], use: Use): Promise<Meanings> {
        return chosenAmong(this.lookup, meanings, use);
    }

    /**
     * Ranks the definitions of a name in the whole index: those of the file's family, or of all families if there is no file. Here
     * `isClear` only says that the first ranks higher than the second.
     */
    async byName(use: NamedUsage, limit = MAX_CANDIDATES): Promise<Meanings> {
        const { unit, name } = use;
        const { catalog } = this.lookup;
        const all = await (unit ? this.lookup.entries(unit, Link.Name, name) : catalog.entries(Link.Name, name));
        const reasonOf = unit ? reasonsFor(this.lookup, unit, use.at ?? 0, all) : (): Reason => 'name';
        const best = rankDefinitions(all, use, reasonOf, limit).candidates;
        const { candidates, isClear } = rankDefinitions(await catalog.current(Link.Name, name, best), use, reasonOf);
        const items = candidates.filter(candidate => fitsForm(candidate, use) || !fitsForm(candidates[0], use));
        return { items: items.map(candidate => ({ candidate })), isClear };
    }

    /** If a name is being declared, it means that declaration. A prototype's name means its definitions first. */
    private async declaredHere({ unit, name, at }: Use): Promise<Meanings | undefined> {
        const tag = await unit.anyTagNamedAt(unit.source.positionAt(at));
        if (tag && namesItself(tag) && unit.offsetAt(tag.selectionRange.end) > at) {
            const own = tagMeaning(unit, tag, 'file');
            const others = tag.prototype ? (await counterpartsOf(this.lookup, unit, tag)).filter(each => !each.prototype) : [];
            const candidates = uniquePlaces([...others, own.candidate]);
            const isClear = others.length < 2 || (others[0].path === unit.path && others[1].path !== unit.path);
            return { items: candidates.map(candidate => (candidate === own.candidate ? own : { candidate })), isClear };
        }
        const local = localDeclaredAmong(localsByName(await unit.scopesAt(at)).get(name) ?? [], at);
        return local && certainly(localMeaning(unit, local));
    }
}
