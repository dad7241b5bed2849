import { tagIdsOf } from '@ecb/tags';
import { Definition } from '../../model/definition';
import { Lookup } from '../../resolve/lookup';

/** Adds the id of the definition's tag, so that the caller can ask about the same definition after its file has been edited. It also marks a definition in a library. */
export async function withId(lookup: Lookup, definition: Definition): Promise<Definition> {
    const located = await lookup.locate(definition);
    const isInLibrary = lookup.catalog.isInLibrary(definition.path) || undefined;
    return { ...definition, isInLibrary, id: located && tagIdsOf(located.unit.tags).get(located.tag) };
}
