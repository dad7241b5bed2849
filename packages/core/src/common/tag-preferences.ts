import { preferenceGroup } from './preference-schemas';

export interface TagConfiguration {
    'ecb.tags.maxLines': number;
}

export const TAG_PREFERENCES = preferenceGroup('tags', {
    maxLines: {
        type: 'integer',
        minimum: 0,
        default: 0,
        overridable: true,
        description: 'A file with more lines gets no outline. Zero for no such limit. It can be set for each language.'
    }
});
