import { Tag } from '@ecb/tags';
import { addTo, remembered } from '@ecb/tags/lib/model/maps';

const LINES_PER_BAND = 32;
const FEW = 8;

/** For each list of sibling tags, the tags that touch each band of lines. */
const knownBands = new WeakMap<readonly Tag[], Map<number, Tag[]>>();

/**
 * Those of some sibling tags that touch a line, in their order, and perhaps a few more. It avoids a look at all siblings, of which
 * a header may have a hundred thousand.
 */
export function tagsNearLine(siblings: readonly Tag[], line: number): readonly Tag[] {
    return siblings.length <= FEW
        ? siblings
        : (remembered(knownBands, siblings, () => bandsOf(siblings)).get(bandOf(line)) ?? []);
}

function bandOf(line: number): number {
    return Math.floor(line / LINES_PER_BAND);
}

function bandsOf(tags: readonly Tag[]): Map<number, Tag[]> {
    const bands = new Map<number, Tag[]>();
    for (const tag of tags) {
        for (let band = bandOf(tag.range.start.line); band <= bandOf(tag.range.end.line); band++) {
            addTo(bands, band, tag);
        }
    }
    return bands;
}
