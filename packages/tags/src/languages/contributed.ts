import { TagLanguage } from './language';

/** The languages of an application's extensions. Its bundler replaces this module: see `contributed-languages.mjs`. */
export const CONTRIBUTED_LANGUAGES: readonly TagLanguage[] = [];
