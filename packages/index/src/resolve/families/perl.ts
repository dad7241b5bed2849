import { Family } from '../conventions';

export const perl: Family = { operators: ['->', '::'], selfWords: ['$self', 'self'] };
