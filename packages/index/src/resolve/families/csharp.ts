import { Family } from '../conventions';
import { withoutElements } from './doc-markup';

export const csharp: Family = {
    operators: ['?.', '->', '::', '.'],
    selfWords: ['this'],
    parentWords: ['super', 'base'],
    keySign: '=',
    hasPrefixCasts: true,
    hasImplicitSelf: true,
    overloads: 'within a scope',
    typeBodies: 'reopened',
    extendsForeignTypes: true,
    importTarget: 'namespace',
    docAsProse: withoutElements
};
