import { PreferenceSchema, PreferenceScope } from '@theia/core/lib/common/preferences';

export interface FilesConfiguration {
    'ecb.directories.showFilesIn': string[];
}

export const FILES_PREFERENCES: PreferenceSchema = {
    scope: PreferenceScope.Workspace,
    properties: {
        'ecb.directories.showFilesIn': {
            type: 'array',
            items: { type: 'string' },
            default: ['left7', 'left13', 'left14', 'left15'],
            markdownDescription:
                'The layouts in which Directories lists files too, or `*` for all. It always does in a layout of your own that lacks Sources.'
        }
    }
};
