import { c } from './c/c';
import { CONTRIBUTED_LANGUAGES } from './contributed';
import { cpp } from './cpp/cpp';
import { csharp } from './csharp/csharp';
import { go } from './go/go';
import { java } from './java/java';
import { javascript } from './javascript/javascript';
import { kotlin } from './kotlin/kotlin';
import { TagLanguage } from './language';
import { commonLisp, emacsLisp, scheme } from './lisp/lisp';
import { lua } from './lua/lua';
import { markdown } from './markdown/markdown';
import { mercury } from './mercury/mercury';
import { objc, objcpp } from './objc/objc';
import { perl } from './perl/perl';
import { php } from './php/php';
import { prolog } from './prolog/prolog';
import { python } from './python/python';
import { ruby } from './ruby/ruby';
import { rust } from './rust/rust';
import { scala } from './scala/scala';
import { shell } from './shell/shell';
import { tex, texinfo } from './tex/tex';
import { tsx, typescript } from './typescript/typescript';

export type { TagLanguage };

/** If languages share an extension, the first is the default, and a later one wins if it recognizes the text. */
// prettier-ignore
export const LANGUAGES: readonly TagLanguage[] = [
    c, objcpp, objc, cpp, java, csharp, kotlin, scala, python, javascript, typescript, tsx, go, rust, ruby, php, lua, shell,
    emacsLisp, commonLisp, scheme, perl, prolog, mercury, markdown, tex, texinfo, ...CONTRIBUTED_LANGUAGES
];

export function languageById(id: string): TagLanguage | undefined {
    return LANGUAGES.find(language => language.id === id || language.aliases?.includes(id));
}

/** The languages of one family can use each other's definitions. */
export function familyOf(language: TagLanguage): string {
    return language.family ?? language.id;
}

/** Finds a language by its id, or by a name that Emacs, Vim or ctags has for it, in any letter case. */
export function languageByName(name: string): TagLanguage | undefined {
    const lowerCase = name.toLowerCase();
    return languageById(lowerCase) ?? LANGUAGES.find(language => language.names?.includes(lowerCase));
}

/** Whether a language is one for documents. Its tags are headings, and a name in its prose is no use of that name. */
export function isDocument(language: TagLanguage): boolean {
    return language === markdown || language === tex || language === texinfo;
}
