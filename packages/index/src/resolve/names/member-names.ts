// Finds what a name means that has a receiver, or that is a key in an initializer.
import { Span } from '@ecb/tags';
import { candidateOf, Outside, ownerOf } from '../../model/definition';
import { Link } from '../../store/entry';
import { STANDARD_NAMESPACE } from '../common-words';
import { LookupContext } from '../lookup-context';
import { asGuess, certainly, definedOutside, fileMeaning, isKnown, Meaning, Meanings, NO_MEANINGS, Value } from '../meaning';
import { inNamespace, withCurrentPlaces } from '../modules/namespaces';
import { CodeText } from '../text/code-text';
import { Expression, NameExpression } from '../text/expression';
import { SourceUnit } from '../text/source-unit';
import { Use } from '../text/use';
import { UNCONSTRAINED } from '../types/expected-types';
import { COMMON_METHOD } from '../types/library-words';
import { unpackedAt } from '../types/patterns';
import { receiverOf, specialResultOf } from '../types/value-parts';
import { addedFromOutside } from './added-members';
import { guessesFor } from './guesses';
import { libraryDeclaring, visibleAmong } from './header-names';
import { mayTake } from './overloads';

/** A name with more definitions than this is surely that of several members. */
const MAX_NAMESAKES_OF_LONE = 100;

export async function memberMeanings(lookup: LookupContext, plainUse: Use, expression: NameExpression): Promise<Meanings> {
    const { unit, name } = plainUse;
    const { hasUntypedLiterals, keySign } = unit.conventions;
    const isKey = expression.object?.form === 'initialized' && !expression.operator;
    const receiver = (isKey && (await unpackedAt(lookup, plainUse))) || (await receiverOf(lookup, unit, expression));
    const use: Use = { ...plainUse, isOnType: isKey ? false : (receiver.isType ?? false), receiverType: receiver.text };
    // The keys of a map are values, and a key in a block is no key at all.
    const mayBePlain = isKey && !hasUntypedLiterals && keySign === ':';
    if (mayBePlain && receiver.element) {
        return lookup.names.plain(plainUse);
    }
    const members = await membersOf(lookup, use, receiver, expression);
    const outside =
        members.length === 0 || !(await mayTake(lookup, members, use)) ? await outsideOf(lookup, use, receiver) : undefined;
    if (members.length > 0 && !outside) {
        const meanings = await lookup.names.chosen(members, use);
        return receiver.isGuess ? asGuess(meanings) : meanings;
    }
    if (isKey && hasUntypedLiterals && (receiver === UNCONSTRAINED || isKnown(receiver)) && !(outside && !outside.isBuiltIn)) {
        const own = await lookup.members.named(
            { containers: [{ of: 'braces', unit, opener: expression.object!.start, isType: false }] },
            name
        );
        return own.length > 0 ? certainly(own[0]) : NO_MEANINGS;
    }
    if (outside?.certainty === 'certain') {
        return definedOutside(outside);
    }
    const plain = mayBePlain ? await lookup.names.plain(plainUse) : undefined;
    const guesses = await guessedMembers(lookup, use, receiver, expression);
    if (plain?.isClear && !(await hasMemberNamed(lookup, use))) {
        return plain;
    }
    const isLikelyOutside =
        guesses.doubt === 'guess' &&
        !lookup.options.skipsGuesses &&
        unit.hasScopes &&
        lookup.isComplete &&
        !isKey &&
        ((COMMON_METHOD.test(name) && !unit.conventions.hasDeclarators && !isKnown(receiver)) ||
            !(await hasMemberNamed(lookup, use)));
    return outside || (isLikelyOutside && !isKnown(receiver))
        ? { ...asGuess(guesses), outside: outside ?? { certainty: 'possible' } }
        : guesses;
}

async function hasMemberNamed(lookup: LookupContext, { unit, name }: Use): Promise<boolean> {
    return (await lookup.entries(unit, Link.Name, name)).some(({ reach }) => reach === 'member');
}

/** What a name in braces means as a key, where it has no `:` after it. It is undefined if the name is no such key. */
export async function keyMeanings(lookup: LookupContext, unit: SourceUnit, span: Span): Promise<Meanings | undefined> {
    const code = await unit.code();
    const follows = unit.conventions.hasUntypedLiterals ? /[,}=(:]/ : /[,}]/;
    const isItem =
        unit.conventions.hasShorthands &&
        /[{,]/.test(code.characterBefore(span.start)) &&
        follows.test(code.characterAfter(span.end));
    const opener = isItem ? code.openerAround(span.start) : undefined;
    if (opener === undefined || code.text[opener] !== '{' || !opensObject(code, opener)) {
        return undefined;
    }
    const use = { unit, path: unit.path, name: code.slice(span), at: span.start };
    return memberMeanings(lookup, use, {
        form: 'name',
        start: span.start,
        name: use.name,
        at: span.start,
        object: { form: 'initialized', start: opener }
    });
}

/** Whether braces hold an object or a pattern, and not a block, a body, a list of imports or an expression within a text. */
function opensObject(code: CodeText, opener: number): boolean {
    const [before, word] = [code.characterBefore(opener), code.wordBefore(opener)];
    if (!code.conventions.hasUntypedLiterals) {
        return (
            /^[A-Z]/.test(word) && !/^(?:enum|struct|for|impl|trait)$/.test(code.wordBefore(code.skipBack(opener) - word.length))
        );
    }
    const isAttribute = code.conventions.hasMarkup && /\w=$/.test(code.text.slice(opener - 2, opener));
    return word ? /^(?:return|const|let|var|yield|default)$/.test(word) : /[(,=:[?|&.{]/.test(before) && !isAttribute;
}

async function membersOf(lookup: LookupContext, use: Use, receiver: Value, { object }: NameExpression): Promise<Meaning[]> {
    const { unit, name } = use;
    const ways = [
        () => lookup.members.named(receiver, name),
        async () => lookup.members.named(await specialResultOf(lookup, receiver, 'fallback'), name),
        () => addedFromOutside(lookup, use, receiver),
        () =>
            receiver.containers.length > 0 && !receiver.isGuess && !isNamespace(receiver)
                ? []
                : afterDottedName(lookup, use, object)
    ];
    for (const way of ways) {
        const found = await way();
        // A method is no field, and the other way round.
        const isCalled = use.opener !== undefined || unit.source.text.endsWith('::', use.at);
        const fitting = found.filter(
            ({ candidate: { kind, specifier } }) =>
                !unit.conventions.separatesMethodNames ||
                use.isOnType ||
                specifier === 'enumerator' ||
                kind !== (isCalled ? 'variable' : 'function') ||
                isNamespace(receiver)
        );
        if (fitting.length > 0) {
            return fitting;
        }
    }
    return [];
}

function isNamespace({ containers }: Value): boolean {
    return (
        containers.length > 0 &&
        containers.every(each => each.of === 'files' || (each.of === 'tag' && each.tag.kind === 'module'))
    );
}

/** What a name means after a package or namespace that has no definition of its own, as `List` does in `java.util.List`. */
async function afterDottedName(lookup: LookupContext, use: Use, object: Expression | undefined): Promise<Meaning[]> {
    const { unit, name } = use;
    const { needsImports, importsPaths, hasInlineModules, hasFlatNames } = unit.conventions;
    const names: string[] = [];
    for (let link = object; link; link = link.object) {
        if (link.form !== 'name' || hasFlatNames || !unit.hasScopes) {
            return [];
        }
        names.unshift(link.name);
        if (!link.object && (await lookup.names.of(unit, link)).items.some(({ candidate }) => candidate.kind === 'variable')) {
            return [];
        }
    }
    if (!needsImports) {
        return inNamespace(lookup, use, names.join('.'));
    }
    const files = importsPaths || hasInlineModules ? [] : lookup.imports.filesOf(unit, [...names, name].join('.'));
    return files.length > 0 ? [fileMeaning(name, files)] : [];
}

/** Why a member that the tree does not have for its receiver is defined outside it, if there is a reason to think so. */
async function outsideOf(lookup: LookupContext, { unit, name }: Use, receiver: Value): Promise<Outside | undefined> {
    const { rootMembers, hasDynamicMembers } = unit.conventions;
    const [parent] = receiver.outside ? [] : await lookup.members.outsideParentsOf(receiver);
    const isStandard = isNamespace(receiver) && receiver.text === STANDARD_NAMESPACE;
    const isRoot = rootMembers?.test(name) || (receiver.result && receiver.containers.length === 0) || isStandard;
    const outside = receiver.outside ?? parent?.outside ?? (isRoot ? { certainty: 'certain', isBuiltIn: true } : undefined);
    const isOpen = receiver.isGuess || (!isKnown(receiver) && !receiver.outside) || (hasDynamicMembers && parent && !isRoot);
    return outside && lookup.isComplete ? { ...outside, certainty: isOpen ? 'possible' : outside.certainty } : undefined;
}

async function guessedMembers(lookup: LookupContext, use: Use, receiver: Value, { object }: NameExpression): Promise<Meanings> {
    const { unit, name } = use;
    if (isNamespace(receiver) && lookup.isComplete && !receiver.isGuess && unit.hasScopes) {
        return { ...NO_MEANINGS, doubt: undefined };
    }
    if (unit.conventions.hasFlatNames && lookup.isComplete) {
        // The compiler has no choice if only one type that the file sees has such a member.
        const isFew = (await lookup.catalog.entries(Link.Name, name)).length <= MAX_NAMESAKES_OF_LONE;
        const named = isFew ? (await lookup.entries(unit, Link.Name, name)).filter(({ reach }) => reach === 'member') : [];
        const { visible } = named.length === 1 && !isKnown(receiver) ? visibleAmong(lookup, unit, named) : { visible: [] };
        if (visible.length === 1 && !(await libraryDeclaring(lookup, { ...use, form: 'member' }))) {
            return lookup.names.chosen(await withCurrentPlaces(lookup, [{ candidate: candidateOf(visible[0], 'import') }]), use);
        }
    }
    const owner = object?.form === 'name' ? object.name : undefined;
    const member: Use = { ...use, form: 'member', receiver: owner };
    // Without scopes, the type in `Cart.total` may have no tag in sight, but a member that names it as its owner says enough.
    const { items, isClear } = owner && !unit.hasScopes ? await lookup.names.byName(member) : NO_MEANINGS;
    return isClear && ownerOf(items[0].candidate) === owner ? certainly(items[0]) : guessesFor(lookup, member);
}
