import { Family } from '../conventions';
import { CSHARP_NAMES } from './built-in-names';
import { withoutElements } from './doc-markup';

export const csharp: Family = {
    operators: ['?.', '->', '::', '.'],
    selfWords: ['this'],
    parentWords: ['super', 'base'],
    keySign: '=',
    argumentSign: ':',
    attributeSuffix: 'Attribute',
    hasPrefixCasts: true,
    builtInNames: CSHARP_NAMES,
    entryPoints: /^Main$/,
    isMain: ({ name }) => name === 'Main',
    importsQualifiedNames: true,
    platformNamespaces: /^(?:System|Microsoft)\b/,
    specialMembers: { index: 'this', loop: 'GetEnumerator' },
    rootMembers: /^(?:ToString|Equals|GetHashCode|GetType|HasFlag|Invoke)$/,
    hasExtensionMethods: true,
    nestsNamespaces: true,
    aliasesIn: text =>
        Array.from(text.matchAll(/^[ \t]*global\s+using\s+(?:static\s+|(\w+)\s*=\s*)?(?:global::)?([\w.]+)\s*;/gm), match => ({
            name: match[1] ?? '*',
            at: match.index,
            target: match[2],
            isEverywhere: true
        })),
    hasImplicitSelf: true,
    overloads: 'within a scope',
    overridingWord: /\boverride\b/,
    typeBodies: 'reopened',
    extendsForeignTypes: true,
    importTarget: 'namespace',
    docAsProse: withoutElements
};
