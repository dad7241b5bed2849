import { Family } from '../conventions';
import { lastTwoSegments, orElse } from '../modules/module-files';
import { withoutElements, withoutInlineTags } from './doc-markup';

/** Java, Kotlin and Scala. */
export const java: Family = {
    operators: ['?.', '::', '.'],
    selfWords: ['this'],
    hasPrefixCasts: true,
    hasImplicitSelf: true,
    overloads: 'within a scope',
    sharesDirectory: true,
    // The last segment is a class, or a member or nested class of the one before it.
    findModule: ({ module, segments, endingIn }) =>
        module.endsWith('*') ? [] : orElse(endingIn(segments), () => endingIn(segments.slice(0, -1))),
    docAsProse: doc => withoutElements(withoutInlineTags(doc)),
    dialects: { java: { stemsOfImport: lastTwoSegments }, kotlin: { hasNamedArguments: true } }
};
