import { Protection, Tag, TagKind } from '@ecb/tags/lib/model/tag';

const BY_KIND: Record<TagKind, string> = {
    include: 'symbol-file',
    module: 'symbol-namespace',
    type: 'symbol-class',
    function: 'symbol-method',
    variable: 'symbol-field',
    macro: 'symbol-numeric',
    section: 'bookmark',
    region: 'fold'
};

const BY_SPECIFIER = new Map([
    ['package', 'package'],
    ['file', 'file'],
    ['parameter', 'symbol-variable'],
    ['local', 'symbol-variable'],
    ['struct', 'symbol-struct'],
    ['union', 'symbol-struct'],
    ['interface', 'symbol-interface'],
    ['trait', 'symbol-interface'],
    ['enum', 'symbol-enum'],
    ['typedef', 'symbol-type-parameter'],
    ['getter', 'symbol-property'],
    ['setter', 'symbol-property'],
    ['constant', 'symbol-constant'],
    ['enumerator', 'symbol-enum-member'],
    ['protocol', 'symbol-interface'],
    ['typeclass', 'symbol-interface'],
    ['record', 'symbol-struct'],
    ['alias', 'symbol-type-parameter'],
    ['object', 'symbol-object'],
    ['category', 'extensions'],
    ['extension', 'extensions'],
    ['annotation', 'mention'],
    ['property', 'symbol-property'],
    ['indexer', 'symbol-array'],
    ['array', 'symbol-array'],
    ['event', 'symbol-event'],
    ['operator', 'symbol-operator'],
    ['clause', 'list-flat'],
    ['target', 'target'],
    ['impl', 'symbol-interface']
]);

/** Public tags get no icon, because most tags are public. */
const BY_PROTECTION: Partial<Record<Protection, string>> = { private: 'lock', protected: 'shield', package: 'package' };

export function protectionIcon(protection: Protection | undefined): string | undefined {
    const name = protection && BY_PROTECTION[protection];
    return name && `codicon codicon-${name}`;
}

/** The CSS classes of a tag's icon. */
export function tagIcon({ kind, specifier, prototype }: Pick<Tag, 'kind' | 'specifier' | 'prototype'>): string {
    const name = BY_SPECIFIER.get(specifier ?? '') ?? BY_KIND[kind];
    return `codicon codicon-${name} ecb-tag-${kind}${prototype ? ' ecb-tag-prototype' : ''}`;
}
