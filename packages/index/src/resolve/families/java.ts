import * as path from 'node:path';
import { statOfFile } from '../../store/file-stamp';
import { Family, ModuleSearch } from '../conventions';
import { foldersOfVariable, installationsOf, pathsLike } from '../libraries/machine';
import { fileInArchive } from '../libraries/source-archive';
import { lastTwoSegments, orElse } from '../modules/module-files';
import { JAVA_NAMES } from './built-in-names';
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
    builtInNames: JAVA_NAMES,
    entryPoints: /^(?:main|test\w*|serialVersionUID|(?:read|write)(?:Object|Resolve|Replace))$/,
    isMain: ({ name }) => name === 'main',
    importsQualifiedNames: true,
    specialMembers: { loop: 'iterator' },
    rootMembers: /^(?:toString|equals|hashCode|getClass|clone|wait|notify(?:All)?|name|ordinal|values|valueOf|compareTo)$/,
    findInLibraries: findInJdk,
    implicitImports: ['java.lang'],
    dialects: {
        java: {
            stemsOfImport: lastTwoSegments,
            hasThinLambdas: true,
            separatesMethodNames: true,
            hasLabels: true,
            argumentSign: '=',
            namesOnlyAnnotationArguments: true
        },
        kotlin: { argumentSign: '=' }
    }
};

/** The source of a class in the `src.zip` of the first JDK that has one. */
function findInJdk({ segments }: Pick<ModuleSearch, 'segments'>): string[] {
    const installed = [...pathsLike('/usr/lib/jvm', '*'), ...pathsLike('/Library/Java/JavaVirtualMachines', '*/Contents/Home')];
    const homes = [...foldersOfVariable('JAVA_HOME'), ...installationsOf('javac'), ...installed];
    const archive = homes.flatMap(home => [path.join(home, 'lib', 'src.zip'), path.join(home, 'src.zip')]).find(statOfFile);
    return archive ? fileInArchive(archive, `${segments.join('/')}.java`) : [];
}
