// What the general rules ask about a language. Each file in `families/` answers for one family, and sets only what differs from
// the defaults. A flag that is left out is false. Name a new member after the behaviour, so that the next language can use it too.
import type { SourceText, Tag } from '@ecb/tags';
import type { Reach } from '../model/definition';

/** How the uses of names are written. */
interface ExpressionConventions {
    /** The signs between a value or type and its member, such as `->`. A sign must be listed before a shorter one that ends it. */
    operators: readonly string[];
    /** What a method calls its own object or type, such as `this`. */
    selfWords: readonly string[];
    /** What a method calls the parent of its type, such as `super`. */
    parentWords: readonly string[];
    /** The sign after a member's name in an initializer: `:` for `{ size: 1 }`, and `=` for `new Box { Size = 1 }`. */
    keySign?: ':' | '=';
    /** The sign before every variable, such as `$`. A name after it means no function or type. */
    variableSigil?: string;
    /** The words that announce the name of a type, as `struct` does in `struct file`. */
    typeKeywords?: readonly string[];
    /** The built-in functions whose first argument is the type of their result, as in `make([]int, 3)`. */
    typeTakingFunctions?: readonly string[];
    /** A name before `::` is always that of a type or a module. */
    qualifiesWithColons?: boolean;
    /** `(T) value` is a cast. */
    hasPrefixCasts?: boolean;
    /** `value.(T)` is a cast. */
    hasTypeAssertions?: boolean;
    /** An object in braces never has its type before it, as `Point{ x: 1 }` has. */
    hasUntypedLiterals?: boolean;
    /** A call can name an argument, as in `f(size=1)`. */
    hasNamedArguments?: boolean;
}

/** Which definitions a name without a receiver can mean. */
interface NameConventions {
    /** A method can name the members of its type without one of the `selfWords`. */
    hasImplicitSelf?: boolean;
    /**
     * Functions of one name are told apart by their parameters. With `across files`, that goes also for free functions that
     * different files contribute, whose files are then read to count the parameters.
     */
    overloads?: 'within a scope' | 'across files';
    /**
     * Where an enumerator is known without the name of its enum: `beside` the enum, in the scope around it, or anywhere, because
     * it can be `imported`. By default it is known only after `case`.
     */
    bareEnumerators?: 'beside' | 'imported';
    /** A local is not in scope within its own first value, so the second `x` of `let x = x + 1` is an earlier one. */
    declaresAfterValue?: boolean;
    /** A function and a variable of one name do not hide each other. The name after `(` or `'` is the function. */
    separatesFunctionNames?: boolean;
    /** All declarations of a name in one scope of a file are one thing, such as an interface and a constant. */
    mergesDeclarations?: boolean;
    /** Functions have labels for `goto`, which the query of scopes does not report. */
    hasLabels?: boolean;
    /** Macros replace text, so they can make any name, and the grammar cannot read their bodies. `#if` can define a name twice. */
    hasPreprocessor?: boolean;
    /**
     * There are no namespaces, methods or overloads, so a name that no local hides means the same in the whole file.
     * A type is named only after one of the `typeKeywords`, unless it is a typedef.
     */
    hasFlatNames?: boolean;
    /** Matches the paths of the files that surely have flat names. A header may belong to a richer language of the family. */
    flatFiles?: RegExp;
}

/** How types are written, and where their members come from. */
interface TypeConventions {
    /** Matches what is dropped from a type's text before it is read, such as annotations. It needs the flag `g`. */
    typeNoise: RegExp;
    /** The characters that join several types into one that has the members of all, such as `|`. */
    unionSigns: string;
    /** Matches the type of a list, and captures that of its elements. */
    listType: RegExp;
    /** Matches the word before type parameters that precede a definition. By default they follow its name. */
    typeParametersKeyword?: RegExp;
    /** Arrays and pointers are marked beside a variable's name. So there is no `listType`, and both count as their element. */
    hasDeclarators?: boolean;
    /** The results of a function can have names, as in `(size int, err error)`. */
    hasNamedResults?: boolean;
    /** A type that is defined as another, as in `type Meters int`, is no mere alias: it can have methods of its own. */
    hasDistinctAliases?: boolean;
    /** A method creates a member by assigning to it, as in `self.size = 0`. */
    hasAssignedMembers?: boolean;
    /**
     * A type can have several bodies, which may be in different files. With `paired`, they are an interface and its
     * implementation. With `reopened`, all types of the same full name are one type.
     */
    typeBodies?: 'paired' | 'reopened';
    /** Code in the tree can add methods to a type from outside the tree. */
    extendsForeignTypes?: boolean;
    /** The members of a type can be defined in any module, and not only in that of the type. */
    definesMembersAnywhere?: boolean;
}

/** How files reach each other's names. */
interface ModuleConventions {
    /** A name from another file must be imported. So a name that is neither defined nor imported is built in. */
    needsImports?: boolean;
    /** The files of a directory know each other's names. */
    sharesDirectory?: boolean;
    /**
     * Names are declared in headers and defined elsewhere. An include spells out a file's whole name, and brings along what that
     * file includes. A module without a body is just empty, and is no line such as `package a.b` that holds for the whole file.
     */
    hasHeaders?: boolean;
    /** What an import stands for if that is more than one file: all files of a `directory`, or all that declare a `namespace`. */
    importTarget?: 'directory' | 'namespace';
    /** Imports are written as paths, in which a dot separates no names. */
    importsPaths?: boolean;
    /** An import means the same in all files of a directory, so they can share the search for its file. */
    importsByDirectory?: boolean;
    /** A module hands on only what it exports by name. By default it hands on all that it imports. */
    hasExplicitExports?: boolean;
    /** The name of an object whose members a module exports too. */
    exportsObject?: string;
    /** The path of an import can lead on into a module or an enum within a file. */
    hasInlineModules?: boolean;
    /** The words that name a module by where it is from the current one, as `super` does in `super::f()`. */
    moduleWords?: readonly string[];
    /** Captures each namespace that a text opens, and needs the flag `g`. By default a file opens those that it imports. */
    usingDirective?: RegExp;
    /** Matches the lower-case names of the files that are imported by the name of their directory. */
    directoryFiles?: RegExp;
    /** The files that an import means, the likeliest first. By default it is a file beside the importer, or any that ends so. */
    findModule?: (search: ModuleSearch) => string[];
    /** The file of the module `name` within the module of `file`. It must find none for a file of another family. */
    findSubmodule?: (file: string, name: string) => string[];
    /** The stems of the files that an import may mean, from its lower-case segments. By default it is that of the last one. */
    stemsOfImport?: (search: Pick<ModuleSearch, 'from' | 'module' | 'segments'>) => string[];
    /** Makes a function that says how far a tag of a file is visible, if it is no member. By default it is visible everywhere. */
    reachIn?: (path: string, source: SourceText) => (tag: Tag) => Reach | undefined;
}

export interface Conventions extends ExpressionConventions, NameConventions, TypeConventions, ModuleConventions {
    /** Only languages of the same family see each other's definitions. It is empty for a language that ECB does not read. */
    family: string;
    /** Turns a doc comment into plain prose. By default it is shown as it is. */
    docAsProse?: (doc: string) => string;
}

/** The table of one family. `dialects` has, by the id of a language, what that language does differently from its family. */
export type Family = Partial<Omit<Conventions, 'family'>> & { dialects?: Record<string, Family | undefined> };

/** An import whose files are sought, and two ways to ask the index for files. */
export interface ModuleSearch {
    /** The path of the importing file. */
    from: string;
    /** The module as it is written, without quotes. */
    module: string;
    /** The names that the module is made of, such as `os` and `path` for `os.path`. */
    segments: string[];
    /** The files of the importer's family whose paths end in these names, the nearest first. */
    endingIn: (segments: readonly string[]) => string[];
    /** The files of any language that have a stem, which is the lower-case name under which a file is imported. */
    withStem: (stem: string) => string[];
}

export const DEFAULT_CONVENTIONS: Omit<Conventions, 'family'> = {
    operators: [],
    selfWords: [],
    parentWords: ['super'],
    // A lifetime such as `'a`, or an annotation such as `@Nullable`.
    typeNoise: /'\w+\b(?!')|@[\w.]+/g,
    unionSigns: '',
    listType: /^(?:readonly )?(.*)(?:\[,*\]\??|\.\.\.)$/s
};
