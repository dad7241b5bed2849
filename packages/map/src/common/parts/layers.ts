import { groupedBy } from '@ecb/tags/lib/model/maps';
import { Link } from './ordering';

const LEAST_WIDTH = 7;

/**
 * The layer of each node, counted from the top. Of a link's two nodes, the one that comes first in `order` lies higher. A layer
 * takes only so many nodes that the picture has about the shape of a screen, even if a hundred nodes all use one.
 */
export function layersOf(order: readonly number[], links: readonly Link[]): number[] {
    const places = new Map(order.map((node, place) => [node, place]));
    const downwards = links.map(({ from, to }) => (places.get(from)! < places.get(to)! ? [from, to] : [to, from]));
    const neighbours = (end: number): ((node: number) => number[]) => {
        const pairs = groupedBy(downwards, pair => pair[end]);
        return node => pairs.get(node)?.map(pair => pair[1 - end]) ?? [];
    };
    const [below, above] = [neighbours(0), neighbours(1)];
    const linked = order.filter(node => below(node).length + above(node).length > 0);
    const width = Math.max(LEAST_WIDTH, Math.ceil(Math.sqrt(linked.length)));
    const depths = order.map(() => 0);
    linked.forEach(node => (depths[node] = Math.max(-1, ...above(node).map(upper => depths[upper])) + 1));

    // The layers fill from the bottom. The nodes that carry the longest chains choose first, so that no chain gets longer than it must.
    const heights = order.map(() => 0);
    const counts: number[] = [];
    const put = (node: number, wanted: number, step: number): void => {
        let height = wanted;
        while (counts[height] >= width) {
            height += step;
        }
        heights[node] = height;
        counts[height] = (counts[height] ?? 0) + 1;
    };
    const deepestFirst = linked.toSorted((one, other) => depths[other] - depths[one]);
    deepestFirst.forEach(node => put(node, Math.max(-1, ...below(node).map(lower => heights[lower])) + 1, 1));
    // A node with more links above than below moves up to its users, which shortens the arrows.
    for (const node of deepestFirst.toReversed().filter(each => above(each).length > below(each).length)) {
        counts[heights[node]]--;
        put(node, Math.min(...above(node).map(upper => heights[upper])) - 1, -1);
    }
    return heights.map(height => counts.slice(height + 1).filter(Boolean).length);
}
