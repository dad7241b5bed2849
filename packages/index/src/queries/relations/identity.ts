import { tagIdsOf } from '@ecb/tags';
import { Definition } from '../../model/definition';
import { Lookup } from '../../resolve/lookup';

/** Adds the id of the definition's tag, so that the caller can ask about the same definition after its file has been edited. */
export async function withId(lookup: Lookup, definition: Definition): Promise<Definition> {
    const located = await lookup.locate(definition);
    return { ...definition, id: located && tagIdsOf(located.unit.tags).get(located.tag) };
}
