import { Family } from '../conventions';

export const ruby: Family = {
    operators: ['&.', '::', '.'],
    selfWords: ['self'],
    hasPrefixCasts: true,
    hasImplicitSelf: true,
    typeBodies: 'reopened',
    startOfScript: /^if[ (]+(?:__FILE__ *== *\$(?:0|PROGRAM_NAME)|\$(?:0|PROGRAM_NAME) *== *__FILE__)/m,
    importsPaths: true
};
