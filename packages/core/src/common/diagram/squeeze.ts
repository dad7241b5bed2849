import { groupedBy } from '@ecb/tags/lib/model/maps';
import { Point } from './geometry';

/** A box, or the point at which an edge passes a layer. All slots of a layer have the same `x`. */
export type Slot = Point & { height?: number };

const ROUNDS = 16;
const BOX_GAP = 6;
const EDGE_GAP = 3;

function reachOf({ height }: Slot): number {
    return height ? height / 2 + BOX_GAP : EDGE_GAP;
}

/**
 * Moves the slots of each layer together, in their order, so that the layers are at most `wanted` high if their slots allow it.
 * dagre keeps long edges straight at any price, which leaves most of a large picture empty. Each chain is the slots of one edge.
 * The slots then lie between 0 and the height that is returned.
 */
export function squeeze(chains: readonly Slot[][], wanted: number): number {
    const steps = chains.flatMap(chain =>
        chain.slice(1).flatMap((slot, before) => [
            [slot, chain[before]],
            [chain[before], slot]
        ])
    );
    const neighbours = groupedBy(steps, ([slot]) => slot);
    const slots = [...neighbours.keys()].sort((one, other) => one.x - other.x || one.y - other.y);
    const layers = [...groupedBy(slots, ({ x }) => x).values()];
    const height = Math.max(wanted, ...layers.map(layer => layer.reduce((sum, slot) => sum + 2 * reachOf(slot), 0)));
    const factor = height / slots.reduce((most, { y }) => Math.max(most, y), 1);
    slots.forEach(slot => (slot.y *= factor));
    const middleOf = (slot: Slot): number => {
        const pairs = neighbours.get(slot)!;
        return pairs.reduce((sum, [, other]) => sum + other.y, 0) / pairs.length;
    };
    for (let round = 0; round < ROUNDS; round++) {
        layers.reverse().forEach(layer => spread(layer, layer.map(middleOf), height));
    }
    const top = slots.reduce((least, slot) => Math.min(least, slot.y - reachOf(slot)), height);
    slots.forEach(slot => (slot.y -= top));
    return slots.reduce((most, slot) => Math.max(most, slot.y + reachOf(slot)), 0);
}

/** Puts each slot as near to its wish as the others allow. Slots that would overlap move as one run, to the mean of their wishes. */
function spread(layer: readonly Slot[], wishes: readonly number[], height: number): void {
    const runs: { count: number; sum: number }[] = [];
    let packed = 0;
    layer.forEach((slot, index) => {
        slot.y = packed + reachOf(slot);
        packed = slot.y + reachOf(slot);
        const run = { count: 1, sum: wishes[index] - slot.y };
        while (runs.length > 0 && runs.at(-1)!.sum / runs.at(-1)!.count > run.sum / run.count) {
            const before = runs.pop()!;
            run.count += before.count;
            run.sum += before.sum;
        }
        runs.push(run);
    });
    const shifts = runs.flatMap(({ count, sum }) =>
        Array<number>(count).fill(Math.max(0, Math.min(height - packed, sum / count)))
    );
    layer.forEach((slot, index) => (slot.y += shifts[index]));
}
