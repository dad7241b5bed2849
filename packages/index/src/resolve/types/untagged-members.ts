// The members that have no tags in an outline: those in the braces of an object, embedded types, and those that a macro declares.
import { Tag } from '@ecb/tags';
import { plainTypeName } from '../../model/type-text';
import { LookupContext } from '../lookup-context';
import { Container, Meaning } from '../meaning';
import { SourceUnit } from '../text/source-unit';

const PROPERTY = /^(?:(?:readonly|async|get|set)\s+)*([\p{L}_$][\p{L}\p{N}_$]*)\??\s*(?:[:(<]|=(?![=>])|$)/du;
/** Matches a word in the body of a type that stands alone, or with arguments, where a member could be declared. */
const LONE_WORD = /(?<=[;{\n][ \t]*)[A-Za-z_]\w*(?=[ \t]*(?:\([^;{}]*\)[ \t]*)?[;\n\\}])/g;

export async function inBraces(
    lookup: LookupContext,
    { unit, opener, isType }: Extract<Container, { of: 'braces' }>,
    name: string | undefined
): Promise<Meaning[]> {
    const code = await unit.code();
    const { items } = code.itemsIn(opener, isType ? ',;\n' : ',');
    const found = items.flatMap((item): Meaning[] => {
        const match = PROPERTY.exec(code.text.slice(item.start, Math.min(item.end, item.start + 200)));
        if (!match?.indices || (name !== undefined && match[1] !== name)) {
            return [];
        }
        const at = item.start + match.indices[1][0];
        const isMethod = /[(<]$/.test(match[0]);
        const property = { start: /[:=]$/.test(match[0]) ? item.start + match[0].length : at, end: item.end, isType };
        const written = code.source.slice(property.start, property.end).trim();
        const type = !isType ? undefined : isMethod ? /\)\s*:\s*([^)]*)$/.exec(written)?.[1] : written;
        const place = { ...unit.placeAt(at), name: match[1], type, language: unit.language?.id };
        const tag = unit.tagNamedAt(place);
        return [
            {
                candidate: {
                    ...place,
                    kind: isMethod ? 'function' : (tag?.kind ?? 'variable'),
                    reach: 'member',
                    reason: 'receiver'
                },
                unit,
                property,
                tag
            }
        ];
    });
    const spread = found.length > 0 && name !== undefined ? [] : items.filter(({ start }) => code.text.startsWith('...', start));
    for (const item of spread.reverse()) {
        const members = await lookup.once(`spread ${unit.path} ${item.start} ${name}`, [], async () =>
            lookup.members.named(await lookup.types.ofSpan(unit, item), name)
        );
        found.push(...(found.length === 0 || name === undefined ? members : []));
    }
    return found;
}

/** The types that a struct embeds, each of which is a field with its type's name. */
export async function embeddedIn(unit: SourceUnit, tag: Tag, name: string | undefined): Promise<Meaning[]> {
    const parents =
        tag.specifier === 'struct' ? (tag.parents ?? []).filter(text => name === undefined || plainTypeName(text) === name) : [];
    const { start, end } = unit.spanAfterNameOf(tag);
    const body = parents.length > 0 ? (await unit.code()).text.slice(start, end) : '';
    return parents.flatMap(type => {
        const own = plainTypeName(type);
        const index = body.search(new RegExp(`(?<=[{;\\n]\\s*\\*?(?:\\w+\\.)?)${own}(?=(?:\\[.*\\])?[ \\t"]*[;}\\n])`));
        const place = { ...unit.placeAt(start + index), name: own, type, scope: tag.name, language: unit.language?.id };
        return index < 0 ? [] : { candidate: { ...place, kind: 'variable', reach: 'member', reason: 'receiver' }, unit };
    });
}

/** The members that the macros in the body of a type declare. */
export function fromMacrosIn(lookup: LookupContext, unit: SourceUnit, tag: Tag, name: string | undefined): Promise<Meaning[]> {
    return lookup.once(`macros ${unit.path} ${unit.nameOffsetOf(tag)} ${name}`, [], async () => {
        const { start, end } = unit.spanOf(tag);
        const found: Meaning[] = [];
        const body = tag.specifier === 'enum' ? '' : `;${(await unit.code()).text.slice(start, end)};`;
        for (const { 0: word, index } of body.matchAll(LONE_WORD)) {
            const at = start + index - 1;
            const isNested = tag.children?.some(
                child =>
                    unit.nameOffsetOf(child) < at &&
                    at < unit.spanOf(child).end &&
                    (child.kind === 'function' || (child.kind === 'type' && child.name !== '_'))
            );
            const { items, doubt } =
                isNested || !/^[A-Z_]|_/.test(word)
                    ? { items: [] }
                    : await lookup.names.plain({ unit, path: unit.path, name: word, at, form: 'plain' });
            for (const macro of await lookup.allDetailed(
                doubt ? [] : items.filter(({ candidate }) => candidate.kind === 'macro')
            )) {
                const type = macro.unit && macro.tag && (await macro.unit.bodyAsType(macro.tag));
                found.push(
                    ...(type
                        ? await lookup.members.named({ containers: [{ of: 'tag', unit: macro.unit!, tag: type }] }, name)
                        : [])
                );
            }
        }
        return found;
    });
}
