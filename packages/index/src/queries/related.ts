import { TagKind } from '@ecb/tags';
import { Related, RelatedList } from '../model/answers';
import { Definition, keyOf, Place } from '../model/definition';

export const MAX_RELATED = 200;

/** Groups the sites of one relation, such as calls, by the definitions that they lead to. */
export class RelatedGroups {
    private readonly groups = new Map<string, Related>();

    get size(): number {
        return this.groups.size;
    }

    /** Adds a site. A group counts as found by name only as long as all its sites are. */
    add(definition: Definition, site: Place, marks: Pick<Related, 'isByName' | 'isMissing'> = {}, key = keyOf(definition)): void {
        const group = this.groups.get(key) ?? { definition, sites: [], ...marks };
        group.sites.push(site);
        group.isByName &&= marks.isByName;
        this.groups.set(key, group);
    }

    addMissing(name: string, kind: TagKind, site: Place): void {
        this.add({ ...site, name, kind }, site, { isMissing: true }, name);
    }

    /** The groups in the order in which they were found, except that those which are not in the tree come last. */
    list(): RelatedList {
        const items = [...this.groups.values()].sort(
            (left, right) => Number(left.isMissing ?? false) - Number(right.isMissing ?? false)
        );
        return { items: items.slice(0, MAX_RELATED), isCut: this.size > MAX_RELATED };
    }
}
