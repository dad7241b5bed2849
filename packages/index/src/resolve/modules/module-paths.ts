import { Tag } from '@ecb/tags';
import { LookupContext } from '../lookup-context';
import { Container, isKnown, Meaning, tagMeaning, UNKNOWN, Value } from '../meaning';
import { SourceUnit } from '../text/source-unit';

/** Follows a path such as `super::shapes::Kind` step by step, in a language whose modules can be files or lie within one. */
export async function modulePathValue(
    lookup: LookupContext,
    unit: SourceUnit,
    at: number,
    segments: readonly string[]
): Promise<Value> {
    const { moduleWords = [], parentWords } = unit.conventions;
    const [last, before] = [segments[segments.length - 1], segments.slice(0, -1)];
    const own = moduleOf(unit, unit.tagsAround(at).findLast(isModule));
    const typeIn = async (module: Value): Promise<Value> => {
        const use = { unit, path: unit.path, at, name: last, form: 'type' } as const;
        // The import that is being followed is no answer to its own first step.
        const isOther = ({ candidate }: Meaning): boolean => candidate.specifier !== 'import' || candidate.path !== unit.path;
        // What a file defines itself is taken first, since one of its imports of that name may be the one that is being followed.
        const [first] = module.containers;
        const home = first?.of === 'files' ? await lookup.unitOf(first.files[0]) : undefined;
        const defined =
            home
                ?.childrenNamed(undefined, last)
                .filter(({ kind }) => kind === 'module')
                .map(tag => tagMeaning(home, tag, 'import')) ?? [];
        const found =
            defined.length > 0
                ? defined
                : (await lookup.members.named(module, last, 'import')).filter(each => each.outside ?? isOther(each));
        const types = found.filter(({ candidate }) => /^(?:module|type|include)$/.test(candidate.kind));
        return types.length > 0 ? lookup.types.ofMeanings(await lookup.names.chosen(types, use)) : UNKNOWN;
    };
    if (parentWords.includes(last)) {
        const [inner] = (before.length > 0 ? await lookup.imports.moduleAt(unit, at, before) : own).containers;
        return inner ? parentOf(lookup, inner, last) : UNKNOWN;
    }
    if (before.length > 0) {
        const outer =
            before.join('') === '' ? await crateNamed(lookup, unit, last) : await lookup.imports.moduleAt(unit, at, before);
        return outer.containers.length === 0 || before.join('') === '' ? outer : typeIn(outer);
    }
    if (moduleWords.includes(last)) {
        return unit.conventions.selfWords.includes(last) ? own : filesValue(lookup.imports.filesOf(unit, last));
    }
    const near = await typeIn(own);
    if (isKnown(near)) {
        return near;
    }
    // An older edition starts each path at the root of the crate.
    const other = await crateNamed(lookup, unit, last);
    const fromRoot = other.outside ? await typeIn(filesValue(lookup.imports.filesOf(unit, moduleWords[0]))) : UNKNOWN;
    return isKnown(fromRoot) ? fromRoot : other;
}

function isModule({ kind, children }: Tag): boolean {
    return kind === 'module' && children !== undefined;
}

function moduleOf(unit: SourceUnit, tag: Tag | undefined): Value {
    return tag ? { text: tag.name, containers: [{ of: 'tag', unit, tag }] } : filesValue([unit.path]);
}

function filesValue(files: string[]): Value {
    return files.length > 0 ? { containers: [{ of: 'files', files }] } : UNKNOWN;
}

async function parentOf(lookup: LookupContext, module: Container, word: string): Promise<Value> {
    if (module.of === 'tag') {
        return moduleOf(module.unit, module.unit.parentsOf(module.tag).findLast(isModule));
    }
    const unit = module.of === 'files' ? await lookup.unitOf(module.files[0]) : undefined;
    return unit ? filesValue(lookup.imports.filesOf(unit, word)) : UNKNOWN;
}

async function crateNamed(lookup: LookupContext, unit: SourceUnit, name: string): Promise<Value> {
    const files = lookup.imports.filesOf(unit, name);
    return files.length > 0 || !lookup.isComplete
        ? filesValue(files)
        : { containers: [], outside: lookup.imports.outsideThrough(unit, name) };
}
