import type { Part } from '@ecb/index/lib/model/overview';

/** Where the graph shows a path: the parts that are opened on the way down, and the part that is selected there. */
export interface Located {
    trail: Part[];
    selected?: Part;
}

/** The path of a part's file or folder with a `/` at its end. It is empty for the top of the tree. */
function stemOf({ path }: Part): string {
    return `${path}/`.replace(/(?<=^|\/)\.\/$/, '');
}

/**
 * Finds the part with a path, or else the smallest one that holds the path. A folder that only gathers parts, such as `packages`,
 * has no part of its own, so nothing is selected for it. `partsIn` gives the parts of the tree for an empty trail.
 */
export async function locate(path: string, partsIn: (trail: Part[]) => Promise<readonly Part[]>): Promise<Located> {
    for (let trail: Part[] = []; ;) {
        const parts = await partsIn(trail);
        const exact = parts.find(part => stemOf(part) === `${path}/`);
        if (exact || parts.some(part => part.path.startsWith(`${path}/`))) {
            return { trail, selected: exact };
        }
        const [holder] = parts
            .filter(part => `${path}/`.startsWith(stemOf(part)))
            .sort((one, other) => stemOf(other).length - stemOf(one).length);
        if (!holder?.hasParts || trail.some(above => above.path === holder.path)) {
            return { trail, selected: holder };
        }
        trail = [...trail, holder];
    }
}
