import { isDocument, LANGUAGES } from '@ecb/tags/lib/languages';

/** The editor's ids of the built-in programming languages. */
export const CODE_LANGUAGES: string[] = LANGUAGES.filter(language => !isDocument(language)).flatMap(({ id, aliases = [] }) => [
    id,
    ...aliases
]);
