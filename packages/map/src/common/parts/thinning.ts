import { groupedBy } from '@ecb/tags/lib/model/maps';
import { Link } from './ordering';

/** Why a link is not drawn: a chain of drawn links leads the same way, or stronger links need the room. */
export type Hiding = 'implied' | 'weak';

/** A graph with at most so many links can be read as it is. */
const FEW_LINKS = 12;
/** In a tangle, a node's second link is drawn if it has this share of the weight of its first. */
const STRONG_SHARE = 0.1;
/** In a tangle, one link that leads backwards is drawn for so many nodes. */
const NODES_PER_BACK_LINK = 4;
/** A link with so many imports, and with this share of all imports of its node, is always drawn. */
const DOMINANT = { weight: 100, share: 0.85 };
/** Beside such a link, one with less than this share of its weight is weak. */
const STRAY_SHARE = 0.02;
/** A graph with more links for each node than this is hard to follow. */
const LINKS_PER_NODE = 2.2;

/** Chooses the links that a readable picture leaves out. `groups` is what `orderedGroups` has made of the links. */
export function hiddenLinks(groups: readonly number[][], links: readonly Link[]): Map<Link, Hiding> {
    if (links.length <= FEW_LINKS) {
        return new Map();
    }
    const places = new Map(groups.flat().map((node, place) => [node, place]));
    const groupOf = new Map(groups.flatMap(group => group.map(node => [node, group])));
    const strongestFirst = links.toSorted((one, other) => other.weight - one.weight);
    const byCycle = groupedBy(strongestFirst, ({ from, to }) =>
        groupOf.get(from) === groupOf.get(to) ? groupOf.get(from) : undefined
    );
    // A chain of a few stray imports must not stand in for the link that has nearly all imports of its node.
    const dominant = new Map(
        [...groupedBy(strongestFirst, link => link.from)]
            .filter(([, own]) => isDominated(own))
            .map(([node, own]) => [node, own[0]])
    );
    const isStray = ({ from, weight }: Link): boolean => weight < (dominant.get(from)?.weight ?? 0) * STRAY_SHARE;
    const ofCycles = [...byCycle].flatMap(([group, own]) => (group ? linksOfCycle(group.length, own, places, isStray) : []));
    const others = (byCycle.get(undefined) ?? []).filter(link => !isStray(link));
    const isImplied = impliedBy([...ofCycles, ...others], places);
    const direct = others.filter(link => !isImplied(link));

    // Each node keeps a link at each side. The strongest of the others get the room that is left.
    const drawn = new Set([...ofCycles, ...dominant.values(), ...strongestAt('from', direct), ...strongestAt('to', direct)]);
    const touched = new Set([...drawn].flatMap(({ from, to }) => [from, to]));
    strongestAt('to', strongestFirst).forEach(link => touched.has(link.to) || drawn.add(link));
    direct.forEach(link => drawn.size < Math.max(FEW_LINKS, places.size * LINKS_PER_NODE) && drawn.add(link));
    const isShownByChain = impliedBy([...drawn], places);
    return new Map(links.filter(link => !drawn.has(link)).map(link => [link, isShownByChain(link) ? 'implied' : 'weak']));
}

/** A small cycle is drawn whole. In a tangle, where nearly all use all, chains say little and only the weights show a structure. */
function linksOfCycle(
    size: number,
    strongestFirst: Link[],
    places: ReadonlyMap<number, number>,
    isStray: (link: Link) => boolean
): Link[] {
    if (strongestFirst.length <= 1.5 * size) {
        return strongestFirst;
    }
    const isForward = ({ from, to }: Link): boolean => places.get(from)! < places.get(to)!;
    const forward = strongestFirst.filter(link => isForward(link) && !isStray(link));
    const strong = [...groupedBy(forward, link => link.from).values()].flatMap(own =>
        own.slice(0, 2).filter(({ weight }) => weight >= own[0].weight * STRONG_SHARE)
    );
    const backward = strongestFirst.filter(link => !isForward(link)).slice(0, Math.ceil(size / NODES_PER_BACK_LINK));
    return [...new Set([...strong, ...strongestAt('to', forward), ...backward])];
}

function isDominated(strongestFirst: readonly Link[]): boolean {
    const all = strongestFirst.reduce((sum, { weight }) => sum + weight, 0);
    return strongestFirst[0].weight >= Math.max(DOMINANT.weight, all * DOMINANT.share);
}

function strongestAt(end: 'from' | 'to', strongestFirst: readonly Link[]): Link[] {
    return [...groupedBy(strongestFirst, link => link[end]).values()].map(([strongest]) => strongest);
}

/** Gives a test of whether a chain of two or more of these links, all of which lead forwards, joins the ends of a link. */
function impliedBy(links: readonly Link[], places: ReadonlyMap<number, number>): (link: Link) => boolean {
    const lastFirst = links
        .filter(({ from, to }) => places.get(from)! < places.get(to)!)
        .sort((one, other) => places.get(other.from)! - places.get(one.from)!);
    // Each set has one bit for each node.
    const [near, far] = [new Map<number, bigint>(), new Map<number, bigint>()];
    for (const { from, to } of lastFirst) {
        near.set(from, (near.get(from) ?? 0n) | (1n << BigInt(to)));
        far.set(from, (far.get(from) ?? 0n) | (near.get(to) ?? 0n) | (far.get(to) ?? 0n));
    }
    return ({ from, to }) => Boolean(((far.get(from) ?? 0n) >> BigInt(to)) & 1n);
}
