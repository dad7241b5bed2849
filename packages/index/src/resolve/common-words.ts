// The words of programming languages that the general rules look for in every language alike. A word that would mislead in another
// language belongs in the `Conventions` of its family instead. The words of the standard libraries are in `types/library-words.ts`.

/** A type that says nothing about the members of a value. */
export const ANY_TYPE = /^(?:any|unknown|object|Object|Any|dynamic|interface|auto|var|id|decltype|_*typeof_*)$/;

/** A type that no tree defines members for, so that its name need not be looked up. */
export const PRIMITIVE =
    /^(?:void|bool(?:ean)?|char|byte|short|u?int(?:8|16|32|64)?(?:_t)?|long|float(?:32|64)?|double|unsigned|signed|s?size_t|_*[iusf](?:8|16|32|64|size)|number|rune)$/;

/** The namespace of a standard library. A name that it lacks in the tree is defined outside. */
export const STANDARD_NAMESPACE = 'std';

/** A type that has no members, and so adds nothing to a union. */
export const NOTHING = /^(?:null|undefined|void|never|None|nil)$/;

/** A word that stands for no value. */
export const NULL_WORD = /^(?:null|undefined|None|nil|nullptr|NULL)$/;

export const TRUTH_WORD = /^(?:[tT]rue|[fF]alse)$/;

/** A word beside a type that is no part of its name. */
export const QUALIFIER =
    /^(?:const|volatile|restrict|static|extern|inline|mutable|constexpr|register|typename|class|readonly|final|mut|dyn|impl|ref|out|in|params|this|virtual|public|private|protected|typeof|extends|super|__\w*[a-z]|[A-Z_]+_(?:API|EXPORT))$/;

/** A word that is followed by the name of a type. */
export const ELABORATION = /^(?:struct|union|enum)$/;

/** A type that stands for the enclosing one. */
export const SELF_TYPE = /^(?:this|Self|self)$/;

/** A parameter that takes the receiver of a method, and so none of the arguments in the brackets. */
export const SELF_PARAMETER = /^(?:&?(?:'\w+ )?(?:mut )?self|cls|this)$/;

/** A function whose type argument is the type of its result. */
export const NAMES_ITS_RESULT = /_cast$|^(?:dyn_)?cast$/;

/** An include that is a path even in a language whose other includes are dotted names. */
// eslint-disable-next-line resolver/no-language-names -- The stems in stored indexes were made with this test in every language.
export const LOOKS_LIKE_PATH = /\/|\.php$/;

/** A folder into which a package manager installs libraries, even within a tree. */
export const INSTALLED_PACKAGES = /[\\/](?:node_modules|site-packages)[\\/]/;
