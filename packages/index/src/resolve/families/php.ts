import { Family } from '../conventions';
import { pathsInGroups, withoutSlashComments } from './import-groups';

export const php: Family = {
    operators: ['?->', '->', '::'],
    selfWords: ['$this', 'this', 'self', 'static'],
    parentWords: ['super', 'parent'],
    variableSigil: '$',
    importsQualifiedNames: true,
    pathsOfImport: ({ name, statement }) =>
        /^use\b[^;]*\{/.test(statement)
            ? pathsInGroups(withoutSlashComments(statement).replace(/\b(?:use|function|const)\s/g, ''))
            : [name]
};
