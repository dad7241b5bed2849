import { PATTERN_KINDS } from '@ecb/engine/lib/fallbacks/tag-pattern';
import { PreferenceSchema, PreferenceScope } from '@theia/core/lib/common/preferences';

export interface FallbackConfiguration {
    'ecb.fallback.plugins': boolean;
    'ecb.fallback.ctags': boolean;
    'ecb.fallback.regexps': boolean;
    'ecb.fallback.patterns': unknown;
}

export const FALLBACK_PREFERENCES: PreferenceSchema = {
    scope: PreferenceScope.Folder,
    defaultOverridable: true,
    properties: {
        'ecb.fallback.plugins': {
            type: 'boolean',
            default: true,
            markdownDescription:
                "For a language without built-in tags, ask the installed plugins for the document's symbols first."
        },
        'ecb.fallback.ctags': {
            type: 'boolean',
            default: true,
            markdownDescription: 'If no plugin gives tags, run Universal Ctags, provided that it is on the path.'
        },
        'ecb.fallback.regexps': {
            type: 'boolean',
            default: true,
            markdownDescription: 'If neither a plugin nor Universal Ctags gives tags, use `#ecb.fallback.patterns#`.'
        },
        'ecb.fallback.patterns': {
            type: 'array',
            default: [],
            markdownDescription:
                'Your own regexps for definitions. Set them for one language, in a block such as `"[zig]": { … }`.',
            items: {
                type: 'object',
                required: ['regexp'],
                additionalProperties: false,
                properties: {
                    regexp: {
                        type: 'string',
                        markdownDescription:
                            'A JavaScript regexp. The group `name`, or else the first group, is the name. The groups `parameters` and `type` are optional.'
                    },
                    kind: { type: 'string', enum: PATTERN_KINDS, default: 'function' },
                    specifier: { type: 'string', markdownDescription: 'Refines the kind, as `class` or `constant` does.' },
                    level: {
                        type: 'integer',
                        minimum: 1,
                        maximum: 100,
                        default: 1,
                        description: 'A tag is nested in the last one of a lower level.'
                    },
                    ignoreCase: { type: 'boolean', default: false },
                    extensions: {
                        type: 'array',
                        items: { type: 'string' },
                        description: 'Only for files whose names end in one of these.'
                    }
                }
            }
        }
    }
};
