import { Family } from '../conventions';

export const php: Family = {
    operators: ['?->', '->', '::'],
    selfWords: ['$this', 'this', 'self', 'static'],
    parentWords: ['super', 'parent'],
    variableSigil: '$'
};
