import { setImmediate } from 'node:timers/promises';
import { CallPaths, CallStep } from '../../model/answers';
import { Definition, keyOf } from '../../model/definition';
import { Lookup } from '../../resolve/lookup';
import { declarationsOf, labelOf } from '../uses/sought-symbol';
import { calleesOf } from './calls';
import { withId } from './identity';
import { addOverrides } from './implementations';
import { RelatedGroups } from './related';

const MAX_LENGTH = 20;
const MAX_FUNCTIONS = 5000;
const MAX_CHAINS = 20;
/** Finding the functions in a field takes a search of the whole tree, which lasts a second in a kernel. */
const MAX_SECONDS_FOR_FIELDS = 20;

/** The shortest chains of calls from any of some functions to any of some others. Doubtful calls count only if no chain avoids them. */
export async function callPaths(lookup: Lookup, from: Definition[], to: Definition[], signal?: AbortSignal): Promise<CallPaths> {
    const search = new PathSearch(lookup, signal);
    const goals = new Set<string>();
    for (const goal of to) {
        const located = await lookup.locate(goal);
        (located ? await declarationsOf(lookup, located.unit, located.tag) : [goal]).forEach(each => goals.add(keyOf(each)));
    }
    const certain = await search.shortest(from, goals, false);
    const found = certain.length > 0 ? certain : await search.shortest(from, goals, true);
    const chains: CallStep[][] = [];
    for (const chain of found.slice(0, MAX_CHAINS)) {
        const steps: CallStep[] = [];
        for (const step of chain) {
            steps.push({ ...step, definition: await withId(lookup, step.definition) });
        }
        chains.push(steps);
    }
    const whyCut = found.length > MAX_CHAINS ? `Only the first ${MAX_CHAINS} of the shortest chains are listed.` : search.whyCut;
    return { chains, isCut: whyCut !== undefined, whyCut };
}

class PathSearch {
    whyCut: string | undefined;

    private readonly callees = new Map<string, CallStep[]>();
    private readonly implementations = new Map<string, CallStep[]>();
    private fieldTime = 0;

    constructor(
        private readonly lookup: Lookup,
        private readonly signal: AbortSignal | undefined
    ) {}

    /** Goes outwards from the starts one call at a time, and stops at the first distance at which it meets a goal. */
    async shortest(starts: Definition[], goals: ReadonlySet<string>, takesPossible: boolean): Promise<CallStep[][]> {
        const ways = new Map<string, { length: number; steps: { caller?: string; step: CallStep }[] }>(
            starts.map(definition => [keyOf(definition), { length: 0, steps: [{ step: { definition, certainty: 'certain' } }] }])
        );
        const chainsTo = (key: string): CallStep[][] =>
            ways
                .get(key)!
                .steps.flatMap(({ caller, step }) =>
                    caller === undefined ? [[step]] : chainsTo(caller).map(chain => [...chain, step])
                )
                .slice(0, MAX_CHAINS + 1);
        let level = starts;
        for (let length = 1; level.length > 0; length++) {
            const next: Definition[] = [];
            const chains: CallStep[][] = [];
            for (const caller of level) {
                if (length > MAX_LENGTH || this.callees.size >= MAX_FUNCTIONS) {
                    this.whyCut ??=
                        length > MAX_LENGTH
                            ? `The search ended at chains of ${MAX_LENGTH} calls.`
                            : `The search ended after ${MAX_FUNCTIONS} functions, at chains of ${length} calls.`;
                    break;
                }
                for (const step of (await this.calledBy(caller)).filter(
                    ({ certainty }) => takesPossible || certainty === 'certain'
                )) {
                    const key = keyOf(step.definition);
                    if (goals.has(key)) {
                        chains.push(
                            ...(chains.length > MAX_CHAINS ? [] : chainsTo(keyOf(caller)).map(chain => [...chain, step]))
                        );
                    } else if (!ways.has(key)) {
                        ways.set(key, { length, steps: [{ caller: keyOf(caller), step }] });
                        next.push(step.definition);
                    } else if (ways.get(key)!.length === length && ways.get(key)!.steps.length < 3) {
                        ways.get(key)!.steps.push({ caller: keyOf(caller), step });
                    }
                }
            }
            if (chains.length > 0) {
                return chains;
            }
            level = next;
        }
        return [];
    }

    /** The functions that a call in a definition can end up in. A field or an abstract method is passed through. */
    private async calledBy(caller: Definition): Promise<CallStep[]> {
        // The call of a type without a constructor runs none of its methods.
        const known = caller.kind === 'type' ? [] : this.callees.get(keyOf(caller));
        if (known) {
            return known;
        }
        await setImmediate();
        this.signal?.throwIfAborted();
        // A lookup keeps every file that it has read.
        const lookup = new Lookup(this.lookup.catalog, this.lookup.isComplete);
        const steps: CallStep[] = [];
        for (const { definition, sites, certainty, isMissing, isIndirect, via } of (await calleesOf(lookup, caller, this.signal))
            .items) {
            const targets =
                isMissing || (definition.reach !== 'member' && !isIndirect)
                    ? []
                    : await this.implementationsOf(lookup, definition, isIndirect);
            steps.push(
                ...(isMissing ? [] : [{ definition, site: sites[0], certainty, via }]).filter(
                    () => !isIndirect || definition.kind === 'function'
                )
            );
            steps.push(
                ...targets.map(each => ({
                    ...each,
                    site: sites[0],
                    certainty: certainty === 'certain' ? each.certainty : certainty
                }))
            );
        }
        this.callees.set(keyOf(caller), steps);
        return steps;
    }

    private async implementationsOf(
        lookup: Lookup,
        definition: Definition,
        isIndirect: boolean | undefined
    ): Promise<CallStep[]> {
        const key = keyOf(definition);
        if (isIndirect && !this.implementations.has(key) && this.fieldTime > 1000 * MAX_SECONDS_FOR_FIELDS) {
            this.whyCut ??= `After ${MAX_SECONDS_FOR_FIELDS} seconds, the search followed no more calls through fields and interfaces.`;
            return [];
        }
        if (!this.implementations.has(key)) {
            const [start, groups, located] = [performance.now(), new RelatedGroups(lookup), await lookup.locate(definition)];
            await (!isIndirect && located && addOverrides(lookup, located.unit, located.tag, groups, { signal: this.signal }));
            const { items, isCut } = isIndirect ? await calleesOf(lookup, definition, this.signal) : groups.list();
            this.whyCut ??= isCut ? `Only the nearest implementations of ${labelOf(definition)} were followed.` : undefined;
            this.fieldTime += isIndirect ? performance.now() - start : 0;
            this.implementations.set(
                key,
                items.map(each => ({ definition: each.definition, certainty: each.certainty, via: labelOf(definition) }))
            );
        }
        return this.implementations.get(key)!;
    }
}
