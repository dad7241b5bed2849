import type { Row } from '@ecb/core/lib/common/tree/row';
import type { CallPaths, CallStep } from '@ecb/index/lib/model/answers';
import { Definition, keyOf, Place } from '@ecb/index/lib/model/definition';
import { Graph, GraphBuilder } from './graph';
import { distinctionsOf, leadingSignatureOf } from './namesakes';
import { marksOf, nameOf } from './relation-names';
import { definitionRow, RowLooks } from './relation-rows';

/** Only so many chains start expanded, so that the others are not pushed far out of view. */
const OPEN_CHAINS = 1;

/** A search for the chains of calls between two names. */
export interface PathSearch {
    from: string;
    to: string;
    /** The answer, or a sentence that says why there is none. It is missing while the search runs. */
    result?: CallPaths | string;
    /** What the answer may lack for another reason than a limit. */
    caveat?: string;
}

export interface PathRow extends Row {
    place?: Place;
    children?: PathRow[];
}

/** Those of a name's definitions at which a chain can start or end. A prototype counts only if no function has a body. */
export function callablesAmong(definitions: readonly Definition[]): Definition[] {
    const callables = definitions.filter(({ kind }) => kind === 'function' || kind === 'macro');
    return callables.some(({ prototype }) => !prototype) ? callables.filter(({ prototype }) => !prototype) : callables;
}

export function chainsOf({ result }: PathSearch): CallStep[][] {
    return typeof result === 'object' ? result.chains : [];
}

/** The sentences that sum a search up. A search that a limit has cut never claims that there is no path. */
export function pathSummary({ from, to, result, caveat }: PathSearch): string {
    const between = `from ${from} to ${to}`;
    if (typeof result !== 'object') {
        return result ?? `Searching for a call path ${between}…`;
    }
    const { chains, isCut, whyCut = 'The search has stopped at a limit.' } = result;
    const found = `${chains.length === 1 ? 'The shortest call path' : `${chains.length} shortest call paths`} ${between}.`;
    const none =
        isCut || caveat ? `No call path ${between} was found so far.` : `There is no call path ${between} that ECB can see.`;
    return [chains.length > 0 ? found : none, isCut && whyCut, caveat].filter(Boolean).join(' ');
}

/** One row for each chain, with its functions below it. A function leads to its call of the next, and the last to its definition. */
export function pathRows(chains: readonly CallStep[][], looks: RowLooks): PathRow[] {
    const definitions = chains.flat().map(({ definition }) => definition);
    const distinctions = new Map(distinctionsOf(definitions).map((text, index) => [definitions[index], text]));
    return chains.map((chain, number) => {
        const key = chain.map(({ definition }) => keyOf(definition)).join('\n') + `\n${number}`;
        const children = chain.map((step, index): PathRow => {
            const place = chain[index + 1]?.site ?? step.definition;
            const notes = [...marksOf(step), looks.shortPlace(place)];
            return {
                ...definitionRow(step.definition, distinctions.get(step.definition)!, notes, looks),
                key: `${key}\n${index}`,
                description: `${place.path}:${place.line + 1}`,
                signs: step.certainty === 'possible' ? ['question'] : [],
                place
            };
        });
        const names = chain.map(({ definition }) => {
            const distinction = distinctions.get(definition)!;
            const signature = leadingSignatureOf(distinction);
            const rest = distinction.slice(signature.length).trim();
            return nameOf(definition) + signature + (rest && ` (${rest})`);
        });
        const calls = chain.length === 2 ? '1 call' : `${chain.length - 1} calls`;
        return {
            key,
            name: names.join(' → '),
            note: chain.some(({ certainty }) => certainty === 'possible') ? `possible, ${calls}` : calls,
            icon: 'codicon codicon-call-outgoing ecb-bucket-icon',
            bucket: true,
            expandable: true,
            startsExpanded: number < OPEN_CHAINS,
            children
        };
    });
}

/** All chains in one graph, in which a function that several pass through is one node. */
export function pathGraph(chains: readonly CallStep[][]): Graph {
    const graph = new GraphBuilder();
    for (const chain of chains) {
        const nodes = chain.map(step => {
            const id = keyOf(step.definition);
            return graph.nodes.get(id) ?? graph.addNode(id, step.definition, step.definition, step);
        });
        nodes.slice(1).forEach((node, index) => graph.addEdge(nodes[index], node, chain[index + 1], chain[index + 1].site));
        nodes[0].isSubject = nodes[nodes.length - 1].isSubject = true;
    }
    return graph.finish();
}
