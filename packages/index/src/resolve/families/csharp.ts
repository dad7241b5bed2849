import { withoutElements } from '../../model/doc-markup';
import { Family } from '../conventions';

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
