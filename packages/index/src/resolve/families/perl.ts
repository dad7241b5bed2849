import { Family } from '../conventions';

export const perl: Family = {
    operators: ['->', '::'],
    selfWords: ['$self', 'self'],
    // A name in lower case, such as `strict` or `lib`, is a pragma.
    pathsOfImport: ({ name }) => (/^[a-z]+\d?$/.test(name) ? [] : [name])
};
