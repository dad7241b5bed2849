import { Family } from '../conventions';

/** Emacs Lisp and Common Lisp. Scheme has one namespace for functions and variables, which is the default. */
export const lisp: Family = { separatesFunctionNames: true };
