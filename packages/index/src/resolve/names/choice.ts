// Chooses among definitions of one name that are all visible, by the way in which the name is used.
import { escapeRegexp } from '@ecb/tags/lib/model/regexp-text';
import { CONDITIONS, keyOf } from '../../model/definition';
import { distanceBetween } from '../../model/path-distance';
import { NULL_WORD } from '../common-words';
import { LookupContext } from '../lookup-context';
import { certainly, Meaning, Meanings, NO_MEANINGS } from '../meaning';
import { isWritten } from '../text/access';
import { CodeText } from '../text/code-text';
import { Use } from '../text/use';
import { visibleAmong } from './header-names';
import { comparePlaces, needsKeyword } from './name-ranking';
import { bestOverloads } from './overloads';

type Test = (meaning: Meaning) => unknown;

const MAX_LISTED = 100;

export async function chosenAmong(lookup: LookupContext, meanings: readonly Meaning[], use: Use): Promise<Meanings> {
    const seen = new Set<string>();
    let items = meanings.filter(({ candidate }) => seen.size < seen.add(keyOf(candidate)).size);
    if (items.length < 2) {
        return items.length > 0 ? certainly(items[0]) : NO_MEANINGS;
    }
    const count = items.length;
    // Each test drops what does not fit the place, unless nothing does.
    const keep = (test: Test): void => {
        const kept = items.filter(test);
        items = kept.length > 0 ? kept : items;
    };
    const code = await use.unit.code();
    if (
        use.unit.conventions.hasPreprocessor &&
        items.some(({ candidate }) => candidate.kind === 'macro') &&
        items.some(({ candidate }) => candidate.kind !== 'macro')
    ) {
        items = await lookup.allDetailed(items);
        keep(meaning => expandsAt(meaning, use));
    }
    (await testsOfKind(use, code)).forEach(keep);
    keep(notHidden(items, use));
    if (
        use.unit.conventions.hasHeaders &&
        items.length > 1 &&
        items.some(({ origin }) => origin?.tag.kind === 'module' || !origin) &&
        !use.unit.conventions.hasFlatNames
    ) {
        // A namespace has the names of all headers, but a file knows only those that it includes.
        const { visible } = visibleAmong(
            lookup,
            use.unit,
            items.map(({ candidate }) => candidate)
        );
        keep(
            ({ candidate }) =>
                visible.includes(candidate) ||
                (candidate.reach !== 'header' &&
                    candidate.reach !== 'file' &&
                    !candidate.prototype &&
                    visible.some(each => each.prototype))
        );
    }
    testsOfBranches(items, use).forEach(keep);
    const isOverloaded =
        (use.unit.conventions.overloads ||
            (use.unit.conventions.overloadsByTraits && items.every(({ origin }) => origin?.root === 0 && origin.depth === 0))) &&
        items.length > 1 &&
        items.every(({ candidate }) => candidate.kind === 'function');
    const overloads = isOverloaded ? await bestOverloads(lookup, items, use) : undefined;
    items = overloads?.items ?? items;
    const dependsOnPlace = items.length < count || overloads?.isOpen;
    if (overloads?.isOpen) {
        return { items, isClear: false, doubt: 'overloads', dependsOnPlace };
    }
    items.sort(byLikelihood(items, use));
    return { items: items.slice(0, MAX_LISTED), isClear: isOneThing(items, use), outside: items[0].outside, dependsOnPlace };
}

/** The tests of what kind of thing a name can be at its place. */
async function testsOfKind(use: Use, code: CodeText): Promise<Test[]> {
    const { unit, name, at, form, opener, isOnType } = use;
    const { separatesMethodNames, hasGlobalMacros, assignsToDeclare, mergesDeclarations } = unit.conventions;
    const isTypeName = mergesDeclarations && form === 'plain' && (await unit.scopesAt(at)).typeNames?.includes(at);
    const isType = form === 'type' || form === 'elaborated' || isTypeName;
    const isCalled = opener !== undefined || (separatesMethodNames && code.text.endsWith('::', at) && !hasGlobalMacros);
    const accessor = isWritten(code, { start: at, end: at + name.length }) ? 'getter' : 'setter';
    return [
        // A name is often set to nothing where its import has failed.
        meaning => !assignsToDeclare || meaning.origin || !isSetToNull(meaning),
        ({ candidate: { kind } }) => !isType || kind === 'type' || kind === 'module',
        ({ candidate: { kind } }) => !isTypeName || kind === 'type',
        ({ candidate: { kind, specifier } }) =>
            isType || !mergesDeclarations || !form || kind !== 'type' || /^(?:class|enum)$/.test(specifier!),
        ({ candidate: { kind } }) => !hasGlobalMacros || (kind === 'macro') === (code.text[at + name.length] === '!'),
        ({ candidate: { kind } }) => isType || kind !== 'module' || (mergesDeclarations && !isCalled),
        ({ candidate }) => candidate.specifier !== 'constructor' && !needsKeyword(candidate, use),
        ({ candidate: { kind } }) => !separatesMethodNames || kind !== (isCalled ? 'variable' : 'function'),
        ({ candidate: { kind } }) => !isCalled || kind !== 'type' || mergesDeclarations || assignsToDeclare,
        ({ candidate: { specifier } }) => specifier !== accessor,
        meaning => isOnType === undefined || !mergesDeclarations || /\bstatic\b/.test(headOf(meaning)) === isOnType,
        // The declarations before an implementation only describe it.
        meaning => !assignsToDeclare || !/@(?:\w+\.)?overload\b/.test(headOf(meaning)),
        ({ candidate: { specifier }, outside }) => specifier !== 'import' || outside,
        ({ local }) => local?.role !== 'attribute' || assignsToDeclare
    ];
}

/** Whether a macro changes the name at a use. One with parameters needs a call, and `#define stdin stdin` only says that the name exists. */
function expandsAt({ unit, tag }: Meaning, { opener, name }: Use): boolean {
    const span = unit && tag?.kind === 'macro' ? unit.spanAfterNameOf(tag) : undefined;
    return (
        !span ||
        (tag!.parameters
            ? opener !== undefined
            : !new RegExp(`^\\s*${escapeRegexp(name)}\\s*(?:$|/)`).test(unit!.source.text.slice(span.start, span.end)))
    );
}

/** The text of a definition before its name, if its file has been read. */
function headOf({ unit, tag }: Meaning): string {
    return unit && tag ? unit.source.text.slice(unit.spanOf(tag).start, unit.nameOffsetOf(tag)) : '';
}

function isSetToNull({ unit, tag }: Meaning): boolean {
    const span = unit && tag?.kind === 'variable' ? unit.spanAfterNameOf(tag) : undefined;
    return (
        span !== undefined &&
        span.end - span.start < 100 &&
        NULL_WORD.test(unit!.source.text.slice(span.start, span.end).replace(/^.*=\s*/, ''))
    );
}

/** A member hides those that its type inherits. The members are in the order in which a type's ancestors are searched. */
function notHidden(items: readonly Meaning[], { unit }: Use): Test {
    const { overloads, hidesOverloads } = unit.conventions;
    return ({ origin, candidate }) =>
        !origin ||
        (overloads && !hidesOverloads && candidate.kind === 'function') ||
        items.find(each => each.origin?.root === origin.root)?.origin?.tag === origin.tag;
}

/** The tests of which definitions the preprocessor leaves for the place. */
function testsOfBranches(items: readonly Meaning[], { unit, at }: Use): Test[] {
    const { branches } = unit;
    const line = unit.source.lineAt(at);
    const own = items.map(({ candidate }) => candidate).filter(({ path }) => path === unit.path);
    const macros = own.filter(each => each.kind === 'macro' && each.line <= line && !branches?.areExclusive(each.line, line));
    const isReplaced = (macro: { line: number }): boolean =>
        macros.some(
            each => each.line > macro.line && each.condition === undefined && !branches?.areExclusive(each.line, macro.line)
        );
    return [
        ({ candidate }) => candidate.path !== unit.path || !branches?.areExclusive(candidate.line, line),
        ({ candidate }) =>
            candidate.kind !== 'macro' || macros.length === 0 || (macros.includes(candidate) && !isReplaced(candidate)),
        // The linker is not asked for what the file defines itself.
        ({ candidate }) =>
            !unit.conventions.hasHeaders ||
            !own.some(each => !each.prototype && each.kind === candidate.kind && each.scope === candidate.scope) ||
            candidate.path === unit.path ||
            candidate.prototype ||
            (candidate.kind === 'function' && !unit.conventions.hasFlatNames)
    ];
}

/** Definitions come before prototypes, and those for the default configuration before others, unless the use is for another too. */
function byLikelihood(items: readonly Meaning[], { unit, at, path }: Use): (left: Meaning, right: Meaning) => number {
    const own = unit.branches?.conditionAt(unit.source.lineAt(at));
    const defined = new Set(items.flatMap(({ candidate }) => (candidate.prototype ? [] : candidate.kind)));
    // A template comes before its specializations, such as `vector<bool>`.
    const isSpecialized = ({ unit: home, tag }: Meaning): boolean =>
        Boolean(home?.conventions.hasHeaders) &&
        tag?.kind === 'type' &&
        home!.source.text[home!.offsetAt(tag.selectionRange.end)] === '<';
    const faultsOf = ({ candidate: { prototype, condition, kind } }: Meaning): number =>
        (own === 'platform' ? 0 : 4 * CONDITIONS.indexOf(condition)) +
        (prototype && defined.has(kind) ? 20 : 0) +
        Number(kind !== 'macro');
    const order = new Map(items.map((item, index) => [item, index]));
    const keepsOrder =
        !unit.conventions.hasHeaders && (unit.conventions.assignsToDeclare || items.some(({ origin }) => origin?.root));
    return (left, right) =>
        faultsOf(left) - faultsOf(right) ||
        Number(isSpecialized(left)) - Number(isSpecialized(right)) ||
        (keepsOrder ? order.get(left)! - order.get(right)! : 0) ||
        distanceBetween(path, left.candidate.path) - distanceBetween(path, right.candidate.path) ||
        comparePlaces(left.candidate, right.candidate);
}

/** Whether the definitions are parts of one thing, so that the first stands for all. */
function isOneThing(items: readonly Meaning[], { unit }: Use): boolean {
    const { mergesDeclarations, assignsToDeclare, typeBodies, hasHeaders } = unit.conventions;
    const [first, ...others] = items.map(({ candidate }) => candidate);
    return others.every(({ prototype, kind, path, scope, specifier, condition }) => {
        const isBeside = path === first.path && scope === first.scope;
        const isRepeatable =
            kind === first.kind &&
            (kind === 'module' ? !unit.conventions.needsImports : kind === 'type' && typeBodies !== undefined);
        const isRedeclared =
            kind === 'variable' && first.kind === kind && (assignsToDeclare || (hasHeaders && condition === first.condition));
        const isAccessor = /^[gs]etter$/.test(first.specifier ?? '') || (specifier === 'import' && first.specifier === 'import');
        // A macro that is always there replaces the name before anything else can be meant.
        const isReplaced = first.kind === 'macro' && kind !== 'macro' && !first.condition && hasHeaders;
        return (
            (prototype && kind === first.kind) ||
            isReplaced ||
            (isRepeatable && scope === first.scope) ||
            (isBeside && (mergesDeclarations || isRedeclared)) ||
            isAccessor
        );
    });
}
