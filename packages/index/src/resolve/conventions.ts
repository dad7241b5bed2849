// What the general rules ask about a language. Each file in `families/` answers for one family, and sets only what differs from
// the defaults. A flag that is left out is false. Name a new member after the behaviour, so that the next language can use it too.
import type { SourceText, Tag } from '@ecb/tags';
import type { Condition, Definition, Reach } from '../model/definition';

/** How the uses of names are written. */
interface ExpressionConventions {
    /** The signs between a value or type and its member, such as `->`. A sign must be listed before a shorter one that ends it. */
    operators: readonly string[];
    /** Matches the keywords after which a bracket opens neither a call nor an index. */
    keywords: RegExp;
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
    /** The sign after the name of an argument: `=` for `f(size=1)`, and `:` for `f(size: 1)`. */
    argumentSign?: ':' | '=';
    /** Only the arguments of an annotation have names, as in `@Test(timeout = 1)`. */
    namesOnlyAnnotationArguments?: boolean;
    /** `{ size }` is short for `{ size: size }`. */
    hasShorthands?: boolean;
    /** Square brackets without an operand before them make a list, or as a type a tuple. */
    hasListLiterals?: boolean;
    /** Braces make a dictionary or a set, and values with commas between them a tuple. */
    hasCollectionLiterals?: boolean;
    /** `value?` takes the content out of a wrapper such as `Result`. */
    hasTryOperator?: boolean;
    /** An anonymous function has `->` after its parameters. */
    hasThinLambdas?: boolean;
    /** Code can hold markup, as in `<Box size={1} />`, whose attributes are members of the component's first parameter. */
    hasMarkup?: boolean;
    /** The ending that the name of an attribute's class may leave out where it is used, as in `[Audit]` for `AuditAttribute`. */
    attributeSuffix?: string;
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
    /** A method and a variable of one name do not hide each other, since only a method can be called. */
    separatesMethodNames?: boolean;
    /** An assignment declares its variable, so all assignments to a name in one scope are one variable. */
    assignsToDeclare?: boolean;
    /** The member of a type hides all of its name that the type inherits, whatever their parameters. */
    hidesOverloads?: boolean;
    /** A type can have several methods of one name, each for another trait or for the same trait with other type arguments. */
    overloadsByTraits?: boolean;
    /** A method overrides one of a parent class only if it has this word. Otherwise it hides that one. */
    overridingWord?: RegExp;
    /** No variable has a fixed type, so it may be given a value of any type later. */
    isUntyped?: boolean;
    /** Matches the names that can be defined many times in one scope, each time for another function. */
    repeatedNames?: RegExp;
    /** Matches the names that the language provides without an import. */
    builtInNames?: RegExp;
    /** Matches the names of the functions that are called from outside the code, and so need no use in it. */
    entryPoints?: RegExp;
    /** Whether a function with a name such as `main` is one at which the runtime starts a program. Without this, it starts at none. */
    isMain?: (definition: Definition) => boolean;
    /** Matches the test with which a file finds out that it is run as a program, and not imported. */
    startOfScript?: RegExp;
    /** Functions have labels for `goto` or `break`, which the query of scopes does not report. */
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
    /** Finds the parts of a file that only some builds compile. */
    branchesIn?: (path: string, source: SourceText) => Branches | undefined;
}

/** How types are written, and where their members come from. */
interface TypeConventions {
    /** Matches what is dropped from a type's text before it is read, such as annotations. It needs the flag `g`. */
    typeNoise: RegExp;
    /** The characters that join several types into one that has the members of all, such as `|`. */
    unionSigns: string;
    /** Matches the type of a list, and captures that of its elements. */
    listType: RegExp;
    /** Matches the start of a map's type, whose key follows in square brackets. */
    mapType?: RegExp;
    /** Matches the start of a function's type, whose parameters follow in parentheses. */
    functionType?: RegExp;
    /** What a loop over a map gives. By default it is pairs of a key and a value. */
    loopsOverMaps?: 'keys' | 'values';
    /** The methods that stand behind an index, a loop, a call, `->`, and the members that a type lacks itself. */
    specialMembers?: Partial<Record<'index' | 'loop' | 'call' | 'arrow' | 'fallback', string>>;
    /** Matches the members that every value has, or that the compiler can make for any type. */
    rootMembers?: RegExp;
    /** A value can have members that its declared type does not show. */
    hasDynamicMembers?: boolean;
    /** A function without a declared result has the type of what it returns. */
    infersResults?: boolean;
    /** Matches the value of a variable that stands for a type parameter. */
    typeVariable?: RegExp;
    /** A parent is a member too, named after its type. A member of a nearer parent hides that of a further one. */
    embedsParents?: boolean;
    /** Whether every type that has the methods of this one implements it, without naming it as a parent. */
    isStructural?: (type: Tag) => boolean;
    /** A static method whose first parameter is marked `this` can be called like a member of that parameter's type. */
    hasExtensionMethods?: boolean;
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
    /** Whether the compiler leaves a file out of its directory's package. */
    isIgnoredFile?: (file: string) => boolean;
    /**
     * Names are declared in headers and defined elsewhere. An include spells out a file's whole name, and brings along what that
     * file includes. A module without a body is just empty, and is no line such as `package a.b` that holds for the whole file.
     */
    hasHeaders?: boolean;
    /** Matches the paths of the files that are meant to be included. */
    headerFiles?: RegExp;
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
    /** Finds the lines that make names of one namespace known in another, and that other files can see too. */
    aliasesIn?: (text: string) => Alias[];
    /** The names of a namespace are also known in the namespaces within it. */
    nestsNamespaces?: boolean;
    /** A macro can be used in any file, without an import. */
    hasGlobalMacros?: boolean;
    /** Whether the names at the top of a text are global, so that other files need no import for them. */
    definesGlobals?: (text: string) => boolean;
    /** Matches the includes of the standard library. A file of such a name in the tree is a stand-in for other platforms. */
    standardIncludes?: RegExp;
    /** The files outside the tree that an import means. It must only read, and run no program. */
    findInLibraries?: (search: Pick<ModuleSearch, 'from' | 'module' | 'segments'>) => string[];
    /** The names of the files that say what the imports below them mean. */
    projectFiles?: readonly string[];
    /** The modules whose names every file knows. */
    implicitImports?: readonly string[];
    /** Matches the lower-case names of the files that are imported by the name of their directory. */
    directoryFiles?: RegExp;
    /** The files that an import means, the likeliest first. By default it is a file beside the importer, or any that ends so. */
    findModule?: (search: ModuleSearch) => string[];
    /** The file of the module `name` within the module of `file`. It must find none for a file of another family. */
    findSubmodule?: (file: string, name: string) => string[];
    /** An import names a type, a function or a namespace by its full name, which says nothing sure about its file. */
    importsQualifiedNames?: boolean;
    /** Matches the namespaces of the platform. A tree may add to one, but an import of it is rarely meant for that addition. */
    platformNamespaces?: RegExp;
    /** The last name in one of the `pathsOfImport` may be a definition in the module before it. */
    importsMembers?: boolean;
    /** The submodules of a file lie in a folder of the same name beside it. */
    hasModuleFolders?: boolean;
    /** The whole paths that an import names, where that is more than its `name`. `modules` are those of its file that it stands in. */
    pathsOfImport?: (written: { name: string; statement: string; modules: readonly string[] }) => string[];
    /** Matches the text before a name that asks for a trait to be derived. Such a name never means another kind of type. */
    deriveList?: RegExp;
    /** Matches each import within an expression, which has no tag, and captures its name. The name ends the match. */
    untaggedImports?: RegExp;
    /** Whether a tag is compiled only for tests, in a language whose tests stand in the file that they test. */
    isTestOnly?: (tag: Tag, source: SourceText) => boolean;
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

/** The parts of a file that only some builds compile. */
export interface Branches {
    conditionAt(line: number): Condition | undefined;
    /** How many tests enclose a line. The guard of a header counts as one. */
    depthAt(line: number): number;
    /** Whether no build compiles both lines. */
    areExclusive(line: number, other: number): boolean;
}

/** A name that a line brings into the scope around it. The name `*` stands for all names in the target. */
export interface Alias {
    name: string;
    at: number;
    target: string;
    /** The line holds for all files, whatever scope it stands in. */
    isEverywhere?: boolean;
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
    keywords:
        /^(?:if|else|while|for|foreach|switch|case|catch|return|yield|await|throw|in|of|is|as|do|typeof|function|using|assert)$/,
    selfWords: [],
    parentWords: ['super'],
    // A lifetime such as `'a`, or an annotation such as `@Nullable`.
    typeNoise: /'\w+\b(?!')|@[\w.]+/g,
    unionSigns: '',
    listType: /^(?:readonly )?(.*)(?:\[,*\]\??|\.\.\.)$/s
};
