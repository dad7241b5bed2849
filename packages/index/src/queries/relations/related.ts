import { TagKind } from '@ecb/tags';
import { Related, RelatedList } from '../../model/answers';
import { Definition, keyOf, Place } from '../../model/definition';
import { Lookup } from '../../resolve/lookup';
import { holdsTests } from '../holds-tests';

const MAX_RELATED = 200;

/** The greatest number of definitions in one list. */
export function maxRelated({ options }: Lookup): number {
    return options.maxRelated ?? MAX_RELATED;
}

export type Marks = Partial<Omit<Related, 'definition' | 'sites' | 'isByName'>>;

/** Groups the sites of one relation, such as calls, by the definitions that they lead to and by the way in which they do. */
export class RelatedGroups {
    private readonly groups = new Map<string, Related>();

    private readonly limit: number;

    constructor(private readonly lookup: Lookup) {
        this.limit = maxRelated(lookup);
    }

    /** Whether there are more groups than the list will show. */
    get isFull(): boolean {
        return this.groups.size > this.limit;
    }

    /** Adds a site, which is certain unless the marks say otherwise. A group is only possible as long as all its sites are. */
    add(definition: Definition, site: Place, marks: Marks = {}, key = keyOf(definition)): void {
        const { certainty = 'certain', via = '', access = '' } = marks;
        const group = this.groups.get(`${key} ${via} ${access}`) ?? { definition, sites: [], ...marks, certainty };
        group.sites.push({ path: site.path, line: site.line, character: site.character, certainty });
        group.certainty = certainty === 'certain' ? certainty : group.certainty;
        group.isByName = group.certainty === 'possible';
        this.groups.set(`${key} ${via} ${access}`, group);
    }

    addMissing(name: string, kind: TagKind, site: Place, marks: Marks = {}): void {
        this.add({ ...site, name, kind }, site, { ...marks, isMissing: true }, name);
    }

    /** The groups in the order in which they were found, except that tests, possible ones and those outside the tree come last. */
    list(isCut = false): RelatedList {
        const rankOf = ({ isMissing, isByName, definition }: Related): number =>
            isMissing ? 4 : 2 * Number(isByName) + Number(holdsTests(this.lookup.catalog, definition.path));
        const items = [...this.groups.values()].sort((left, right) => rankOf(left) - rankOf(right));
        return { items: items.slice(0, this.limit), isCut: isCut || this.isFull };
    }
}
