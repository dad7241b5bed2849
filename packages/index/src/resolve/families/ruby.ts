import { Family } from '../conventions';

export const ruby: Family = {
    operators: ['&.', '::', '.'],
    selfWords: ['self'],
    hasPrefixCasts: true,
    hasImplicitSelf: true,
    typeBodies: 'reopened',
    importsPaths: true
};
