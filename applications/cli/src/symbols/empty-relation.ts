import type { Definition, Relation } from '@ecb/index';
import { listed } from '@ecb/index/lib/support/wording';
import { Inquiry } from './inquiry';
import { qualifiedName } from './names';

/** Says why the definitions of a name have nothing in a relation. */
export async function whyUnrelated(inquiry: Inquiry, relation: Relation, name: string, subjects: Definition[]): Promise<string> {
    const what = [...new Set(subjects.map(({ kind }) => kind))]
        .map(kind => `${/^[aeiou]/.test(kind) ? 'an' : 'a'} ${kind}`)
        .join(' or ');
    const isType = subjects.some(({ kind }) => kind === 'type');
    if (!isType && (relation === 'subtypes' || relation === 'supertypes')) {
        return `${name} is ${what}, and only a type has ${relation}`;
    }
    if (!isType && relation === 'implementations' && subjects.every(({ reach }) => reach !== 'member')) {
        return `${name} is ${what} outside any type, and only a type, a method or a field has implementations`;
    }
    if ((relation === 'callers' || relation === 'callees') && !(await knowsCalls(inquiry, subjects))) {
        return `ECB knows no calls in the language of ${name}; --references lists the uses of the name`;
    }
    const none = `no ${relation} of ${name} were found in the tree`;
    if (relation !== 'callers') {
        return none;
    }
    const fields = await fieldsHolding(inquiry, subjects);
    return fields.length > 0
        ? `${name} is stored in ${listed(fields)}, but no call of it or through such a field was found in the tree`
        : `${none}; --references lists any other uses`;
}

async function knowsCalls(inquiry: Inquiry, subjects: Definition[]): Promise<boolean> {
    for (const subject of subjects) {
        if ((await inquiry.ask('subjectsAt', [subject]))?.hasCalls) {
            return true;
        }
    }
    return false;
}

/** The names of the fields in which one of some functions is certainly stored. */
async function fieldsHolding(inquiry: Inquiry, subjects: Definition[]): Promise<string[]> {
    const names = new Set<string>();
    for (const subject of subjects.filter(({ kind }) => kind === 'function')) {
        const { items } = await inquiry.ask('relatedTo', [subject, 'overridden']);
        items
            .filter(({ definition, certainty }) => definition.kind === 'variable' && certainty === 'certain')
            .forEach(({ definition }) => names.add(qualifiedName(definition)));
    }
    return [...names];
}
