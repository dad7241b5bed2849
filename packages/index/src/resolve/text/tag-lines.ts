import { Tag } from '@ecb/tags';
import { addTo } from '../../support/add-to';

const LINES_PER_BAND = 32;
const FEW = 8;

/** Finds the tags around a line without a look at all their siblings, of which a header may have a hundred thousand. */
export class TagLines {
    private readonly bands = new Map<readonly Tag[], Map<number, Tag[]>>();

    /** In their order, those of some siblings that touch a line, and perhaps a few more. */
    near(siblings: readonly Tag[], line: number): readonly Tag[] {
        if (siblings.length <= FEW) {
            return siblings;
        }
        let bands = this.bands.get(siblings);
        if (!bands) {
            this.bands.set(siblings, (bands = bandsOf(siblings)));
        }
        return bands.get(bandOf(line)) ?? [];
    }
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
