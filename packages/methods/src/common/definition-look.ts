import type { TagFacts, TagLook } from '@ecb/core/lib/browser';
import type { Span } from '@ecb/core/lib/common/tree/row';
import { parameterStyleOf } from '@ecb/tags/lib/model/signature';
import { RowOptions } from './row-options';
import { protectionIcon, tagIcon } from './tag-icon';
import { nameRole, tagLabel } from './tag-label';

/** Gives a definition the look that the row of its tag would have in Methods. */
export function definitionLook(definition: TagFacts, options: Pick<RowOptions, 'labelStyle' | 'colours' | 'icons'>): TagLook {
    const { name, kind, specifier, prototype, protection, language = '' } = definition;
    const { before, after } = tagLabel(definition, options.labelStyle, parameterStyleOf(language));
    const coloured = (spans: Span[]): Span[] => (options.colours ? spans : spans.map(({ text }) => ({ text })));
    return {
        name,
        nameRole: options.colours ? nameRole(definition) : undefined,
        before: coloured(before),
        after: coloured(after),
        icon: options.icons ? tagIcon(definition) : undefined,
        overlay: protectionIcon(protection),
        states: [specifier ?? kind, prototype && 'prototype', protection].filter(state => typeof state === 'string')
    };
}
