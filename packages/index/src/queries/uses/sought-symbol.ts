import { Tag } from '@ecb/tags';
import * as path from 'node:path';
import { Certainty, Definition, keyOf, Outside, ownerOf } from '../../model/definition';
import { stemOfFile } from '../../model/module-names';
import { Lookup } from '../../resolve/lookup';
import { Container, Value, Meaning, Meanings, meansEach } from '../../resolve/meaning';
import { counterpartsOf, isStaticField } from '../../resolve/names/counterparts';
import { SourceUnit } from '../../resolve/text/source-unit';
import { Link } from '../../store/entry';
import { overriddenBy, ownerOfMember } from '../relations/overriding';

/** A symbol whose uses are sought. */
export interface SoughtSymbol {
    name: string;
    /** The file that the question comes from. */
    from: SourceUnit;
    /** It is missing if the symbol is defined outside the tree, or is unknown. */
    meaning?: Meaning;
    outside?: Outside;
    /** The places of all its declarations, and their files. */
    keys: Set<string>;
    homes: Set<string>;
    /** The labels of the methods that it overrides, by their places. A call of one of them may end up in this symbol. */
    through: Map<string, string>;
    /** For a method that overrides others, the places of its type and of that type's ancestors. */
    lineage?: Set<string>;
    /** The only files that can use it, if not all can. */
    files?: string[];
}

export interface Verdict {
    certainty: Certainty;
    via?: string;
}

/** `Type.member`, or the plain name of what is no member. */
export function labelOf(definition: Definition): string {
    const owner = definition.reach === 'member' ? ownerOf(definition) : undefined;
    return owner && owner !== '_' ? `${owner}.${definition.name}` : definition.name;
}

/** The symbol that a name with these meanings stands for. */
export async function symbolOf(
    lookup: Lookup,
    from: SourceUnit,
    name: string,
    { items, doubt, outside }: Meanings
): Promise<SoughtSymbol> {
    const symbol: SoughtSymbol = { name, from, outside, keys: new Set(), homes: new Set(), through: new Map() };
    if (items.length === 0 || doubt || outside) {
        // What ECB cannot decide is at least one of the candidates, unless those are mere guesses.
        return { ...symbol, keys: new Set(doubt === 'overloads' ? items.map(({ candidate }) => keyOf(candidate)) : []) };
    }
    const meaning = await lookup.detailed(items[0]);
    items.forEach(({ candidate }) => addDeclaration(symbol, candidate));
    const { unit, tag, candidate } = meaning;
    if (unit && tag && !meaning.local) {
        (await declarationsOf(lookup, unit, tag)).forEach(each => addDeclaration(symbol, each));
        for (const parent of tag.kind === 'function' ? await overriddenBy(lookup, unit, tag) : []) {
            for (const each of await declarationsOf(lookup, parent.unit!, parent.tag!)) {
                symbol.through.set(keyOf(each), labelOf(parent.candidate));
            }
        }
    }
    if (symbol.through.size > 0) {
        const ancestors = await lookup.members.withAncestors((await ownerOfMember(lookup, unit!, tag!)).containers);
        symbol.lineage = new Set(ancestors.flatMap(({ container }) => placeOfClass(container) ?? []));
    }
    // A call through a parent can stand in a file that does not see the method itself.
    const files = symbol.through.size > 0 ? undefined : await filesThatSee(lookup, meaning);
    return { ...symbol, name: meaning.files ? name : candidate.name, meaning, files };
}

function placeOfClass(container: Container): string | undefined {
    const isClass = container.of === 'tag' && /^(?:class|struct|enum)$/.test(container.tag.specifier ?? '');
    return isClass && !container.unit.conventions.embedsParents ? keyOf(container.unit.definitionOf(container.tag)) : undefined;
}

/** Whether a receiver is of a class that inherits the overridden method on another branch, so that it never has the symbol's. */
export function isOnOtherBranch({ lineage }: SoughtSymbol, { containers }: Value): boolean {
    const places = containers.map(placeOfClass);
    return Boolean(lineage?.size) && places.length > 0 && places.every(place => place !== undefined && !lineage!.has(place));
}

export function addDeclaration({ keys, homes }: SoughtSymbol, definition: Definition): void {
    keys.add(keyOf(definition));
    homes.add(definition.path);
}

/** The tags that declare the same symbol as a tag. Definitions of one name in two files are two symbols, even if they share a prototype. */
export async function declarationsOf(lookup: Lookup, unit: SourceUnit, tag: Tag): Promise<Definition[]> {
    const { repeatedNames, mergesDeclarations, hasPreprocessor } = unit.conventions;
    const own = unit.definitionOf(tag);
    if (repeatedNames?.test(tag.name) || (hasPreprocessor && (tag.kind === 'macro' || tag.kind === 'type'))) {
        return [own];
    }
    if (mergesDeclarations && own.reach !== 'member') {
        return unit.namesakesOf(tag).map(each => unit.definitionOf(each));
    }
    const all = await counterpartsOf(lookup, unit, tag);
    const isDeclaredTwice = own.prototype || isStaticField(unit, tag);
    return [own, ...all.filter(each => isDeclaredTwice || each.prototype || each.path === own.path)];
}

async function filesThatSee(lookup: Lookup, { candidate, unit, tag, local }: Meaning): Promise<string[] | undefined> {
    const { path: file, reach, protection } = candidate;
    if (!unit) {
        return undefined;
    }
    const { hasHeaders, headerFiles, argumentSign, importTarget, separatesMethodNames, hasImplicitSelf } = unit.conventions;
    if (local && local.role !== 'attribute') {
        return local.role === 'parameter' && argumentSign && !unit.conventions.namesOnlyAnnotationArguments ? undefined : [file];
    }
    if (hasHeaders && !headerFiles?.test(file) && (reach === 'file' || (reach === 'member' && !tag?.owner))) {
        const includers = await lookup.catalog.entries(Link.Include, stemOfFile(file));
        return [file, ...includers.filter(({ name }) => name.endsWith(path.basename(file))).map(each => each.path)];
    }
    if (importTarget === 'directory' && protection === 'package') {
        const siblings = lookup.catalog.libraries?.siblingsOf(file);
        return siblings && [file, ...siblings];
    }
    return protection === 'private' && separatesMethodNames && hasImplicitSelf ? [file] : undefined;
}

/** Whether a name with these meanings is a use of the symbol. `mayBeMeant` says whether the place allows it at all. */
export function verdictOn(symbol: SoughtSymbol, meanings: Meanings, mayBeMeant: () => boolean): Verdict | undefined {
    const { items, doubt, outside } = meanings;
    const { meaning, keys, through } = symbol;
    if (doubt === 'guess') {
        return mayBeMeant() ? { certainty: 'possible' } : undefined;
    }
    const isOwn = ({ candidate }: Meaning): boolean => keys.has(keyOf(candidate)) || through.has(keyOf(candidate));
    const certainty = meaning && (meansEach(meanings, symbol.from) || (!doubt && items.every(isOwn))) ? 'certain' : 'possible';
    if (items.some(({ candidate }) => keys.has(keyOf(candidate)))) {
        return { certainty };
    }
    if (symbol.outside) {
        const isSame = symbol.outside.certainty === 'certain' && outside?.owner === symbol.outside.owner;
        const isOther = !outside || (outside.owner !== undefined && symbol.outside.owner !== undefined && !isSame);
        return isOther
            ? undefined
            : {
                  certainty:
                      isSame && (outside.import === symbol.outside.import || symbol.from.conventions.hasHeaders)
                          ? 'certain'
                          : 'possible'
              };
    }
    if (!meaning) {
        return keys.size === 0 && !outside && items.length > 0 && (!items[0].local || items[0].local.role === 'attribute')
            ? { certainty }
            : undefined;
    }
    const via = items.map(({ candidate }) => through.get(keyOf(candidate))).find(Boolean);
    return via ? { certainty, via } : undefined;
}
