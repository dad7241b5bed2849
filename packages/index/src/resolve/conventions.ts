import { familyOf, languageById, TagLanguage } from '@ecb/tags';

/** How a family of languages reaches a name. */
export interface Conventions {
    family: string;
    /** What stands between a value or type and its member. */
    operators: readonly string[];
    /** What a method calls its own object or type. */
    selfWords: readonly string[];
    /** A method names the members of its type without that word. */
    hasImplicitSelf: boolean;
    /** Functions of one name are told apart by their parameters. */
    hasOverloads: boolean;
    /** A name of another file is known only by an import of it, so any other is built in. */
    needsImports: boolean;
    /** The files of a directory know each other's names. */
    sharesDirectory: boolean;
    /** `{ name: value }` names a member. */
    hasKeys: boolean;
}

const DEFAULTS: Omit<Conventions, 'family'> = {
    operators: [],
    selfWords: [],
    hasImplicitSelf: false,
    hasOverloads: false,
    needsImports: false,
    sharesDirectory: false,
    hasKeys: false
};

const BY_FAMILY: Record<string, Partial<Conventions> | undefined> = {
    c: { operators: ['->', '::', '.'], selfWords: ['this'], hasImplicitSelf: true, hasOverloads: true },
    java: { operators: ['?.', '::', '.'], selfWords: ['this'], hasImplicitSelf: true, hasOverloads: true, sharesDirectory: true },
    csharp: { operators: ['?.', '->', '::', '.'], selfWords: ['this'], hasImplicitSelf: true, hasOverloads: true },
    python: { operators: ['.'], selfWords: ['self', 'cls'], needsImports: true },
    javascript: { operators: ['?.', '.'], selfWords: ['this'], needsImports: true, hasKeys: true },
    go: { operators: ['.'], needsImports: true, sharesDirectory: true, hasKeys: true },
    rust: { operators: ['::', '.'], selfWords: ['self', 'Self'], needsImports: true, hasKeys: true },
    ruby: { operators: ['&.', '::', '.'], selfWords: ['self'], hasImplicitSelf: true },
    php: { operators: ['?->', '->', '::'], selfWords: ['$this', 'this', 'self', 'static'] },
    lua: { operators: ['.', ':'], selfWords: ['self'] },
    perl: { operators: ['->', '::'], selfWords: ['$self', 'self'] }
};

export function conventionsOf(language: TagLanguage | undefined): Conventions {
    const family = language ? familyOf(language) : '';
    return { family, ...DEFAULTS, ...BY_FAMILY[family] };
}

const families = new Map<string | undefined, string>();

/** Empty for a language that ECB does not read. */
export function familyOfId(languageId: string | undefined): string {
    let family = families.get(languageId);
    if (family === undefined) {
        family = conventionsOf(languageById(languageId ?? '')).family;
        families.set(languageId, family);
    }
    return family;
}
