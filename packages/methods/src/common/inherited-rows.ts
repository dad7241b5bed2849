import type { TagLooks } from '@ecb/core/lib/browser';
import type { Inheritance } from '@ecb/index/lib/model/answers';
import type { Place } from '@ecb/index/lib/model/definition';
import { MethodRow } from './method-row';

/** The row of an ancestor or an inherited member, which may be defined in another file. */
export interface InheritedRow extends MethodRow {
    place: Place;
}

/** The inherited members of the type whose row has this key, with one bucket for each ancestor. */
export function inheritedRows(key: string, inheritances: readonly Inheritance[], lookOf: TagLooks['lookOf']): InheritedRow[] {
    return inheritances.map(({ origin, members }, index) => ({
        key: `${key}\nfrom ${index} ${origin.name}`,
        name: `From ${origin.name}`,
        icon: 'codicon codicon-type-hierarchy-super ecb-bucket-icon',
        count: members.length,
        context: 'bucket',
        bucket: true,
        expandable: true,
        startsExpanded: true,
        tagClass: 'parent',
        place: origin,
        children: members.map((member, number): InheritedRow => {
            const look = lookOf(member);
            const states = [...(look.states ?? []), `inherited from ${origin.name}`];
            return {
                ...look,
                key: `${key}\nfrom ${index} ${number}`,
                states,
                dimmed: true,
                context: 'inherited',
                tagClass: member.kind,
                place: member,
                children: []
            };
        })
    }));
}
