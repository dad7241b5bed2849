import { Language, Query } from 'web-tree-sitter';
import { TagLanguage } from '../languages/language';
import { checkSourceSize } from '../model/limits';
import { remembered } from '../model/maps';
import { SourceText, Span } from '../model/source-text';
import { parserFor } from '../reading/grammars';
import { parseMended, unmended } from './mended-parse';
import { readScopes } from './scope-reader';
import { Scopes } from './scopes';

/** Each language's query is compiled once in each thread, on first use. */
const queries = new Map<TagLanguage, Query>();

export function hasScopes(language: TagLanguage): boolean {
    return 'grammar' in language && language.scopes !== undefined;
}

/** The locals, imports and calls of a text, or of a part that is parsed alone. The offsets are in the whole text either way. */
export async function scopesOf(source: SourceText, language: TagLanguage, span?: Span): Promise<Scopes | undefined> {
    if (!('grammar' in language) || !language.scopes) {
        return undefined;
    }
    const syntax = language.scopes;
    const part = source.text.slice(span?.start, span?.end);
    checkSourceSize(part.length);
    const parser = await parserFor(language.grammar);
    const query = remembered(queries, language, () => new Query(parser.language as Language, syntax.query));
    const { text, tree, insertions } = parseMended(syntax.mask?.(part) ?? part, language, parser);
    try {
        const scopes = readScopes(text, query.matches(tree.rootNode), syntax);
        return moved(scopes, source.text, offset => (span?.start ?? 0) + unmended(offset, insertions));
    } finally {
        tree.delete();
    }
}

/** Converts the offsets of scopes to those of the source, and drops what exists only in the parsed text. */
function moved(scopes: Scopes, text: string, move: (offset: number) => number): Scopes {
    const { locals, imports, calls, returning, narrowings, innerTypes, typeNames } = scopes;
    const moveSpan = ({ start, end }: Span): Span => ({ start: move(start), end: move(end) });
    const isWritten = ({ start, end }: Span): boolean => start < end;
    return {
        locals: locals
            .filter(
                ({ name, at }) => name && move(at + name.length) - move(at) === name.length && text.startsWith(name, move(at))
            )
            .map(({ value, callback, later, ...local }) => ({
                ...local,
                at: move(local.at),
                scope: moveSpan(local.scope),
                ...(value && isWritten(moveSpan(value)) && { value: moveSpan(value) }),
                ...(callback && { callback: { ...callback, start: move(callback.start) } }),
                ...(later && {
                    later: later.map(each => ({ ...each, at: move(each.at), value: each.value && moveSpan(each.value) }))
                })
            })),
        imports: imports
            .filter(({ name, at }) => name && move(at + 1) > move(at))
            .map(({ originalAt, ...rest }) => ({
                ...rest,
                at: move(rest.at),
                ...(originalAt !== undefined && { originalAt: move(originalAt) })
            })),
        calls: calls.map(moveSpan).filter(isWritten),
        returning: returning?.map(each => ({ ...moveSpan(each), results: each.results.map(moveSpan) })),
        narrowings: narrowings?.map(each => ({ ...each, test: moveSpan(each.test), holdsIn: each.holdsIn.map(moveSpan) })),
        innerTypes: innerTypes?.map(each => ({ ...each, ...moveSpan(each) })),
        typeNames: typeNames?.map(move)
    };
}
