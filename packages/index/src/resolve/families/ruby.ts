import { Family } from '../conventions';

export const ruby: Family = {
    operators: ['&.', '::', '.'],
    selfWords: ['self'],
    hasPrefixCasts: true,
    hasImplicitSelf: true,
    typeBodies: 'reopened',
    startOfScript: /^if[ (]+(?:__FILE__ *== *\$(?:0|PROGRAM_NAME)|\$(?:0|PROGRAM_NAME) *== *__FILE__)/m,
    hasModuleFolders: true,
    pathsOfImport: ({ name, statement }) => [/^require_relative\b/.test(statement) && !name.startsWith('.') ? `./${name}` : name],
    importsPaths: true
};
