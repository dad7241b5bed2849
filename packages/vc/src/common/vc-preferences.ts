import { flag, preferenceGroup, quantity, strings } from '@ecb/core/lib/common/preference-schemas';

export interface VcConfiguration {
    'ecb.vc.enabled': boolean;
    'ecb.vc.exclude': string[];
    'ecb.vc.systems': string[];
    'ecb.vc.changeBars': boolean;
    'ecb.vc.serverTimeout': number;
}

export const VC_PREFERENCES = preferenceGroup('vc', {
    enabled: flag(true, 'Show the version-control states of files, directories and tags.'),
    exclude: strings([], 'Globs of directories that show no states, with all below them. One without a slash matches the name.'),
    systems: strings(
        ['*'],
        'The systems to look for: git, hg, svn, bzr, mtn, cvs, rcs, sccs, or * for all. Where two share a root, the first wins.'
    ),
    changeBars: flag(true, "Mark the lines that differ from the base revision in the editor's gutter."),
    serverTimeout: quantity(60, [1, 3600], 'How many seconds a version-control server may take to answer a command.')
});
