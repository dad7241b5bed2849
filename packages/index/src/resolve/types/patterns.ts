import { Local } from '@ecb/tags';
import { bisect } from '@ecb/tags/lib/model/bisect';
import { LookupContext } from '../lookup-context';
import { localMeaning, Value } from '../meaning';
import { SourceUnit } from '../text/source-unit';
import { Use } from '../text/use';

/**
 * For a key in a pattern, such as `size` in `const { size: { width } } = box`, a local that would get the whole value which has that key.
 * It is undefined if the name is no such key.
 */
export async function unpackingAt(unit: SourceUnit, name: string, at: number): Promise<Local | undefined> {
    const { locals } = unit.conventions.hasShorthands ? await unit.scopesAt(at) : { locals: [] };
    const local = locals.at(bisect(locals.length, index => locals[index].at < at));
    const index = local?.steps?.findLastIndex(step => typeof step === 'object' && step.member === name) ?? -1;
    const isKey = local && index >= 0 && /^(?:[\w$]+\s*:[\w\s{[(:&]*)?$/.test((await unit.code()).text.slice(at, local.at));
    return isKey ? { ...local, later: undefined, steps: local.steps!.slice(0, index) } : undefined;
}

/** The value that a pattern takes apart, for a key in it. */
export async function unpackedAt(lookup: LookupContext, { unit, name, at }: Use): Promise<Value | undefined> {
    const whole = await unpackingAt(unit, name, at);
    // The place is one before the name, so that the answer is not remembered as that for the local itself.
    return whole && lookup.types.ofMeaning({ ...localMeaning(unit, { ...whole, at: at - 1 }), local: whole });
}
