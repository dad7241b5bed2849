// The words of programming languages and of their standard libraries that the general rules look for in every language alike.
// A word that would mislead in another language belongs in the `Conventions` of its family instead.
//
// The standard libraries are seldom in the tree. The first patterns describe as much of them as leads from a collection or a
// wrapper to the values that it holds.

/** A type that wraps its first type argument, whose members are reached through it, or after awaiting or unwrapping it. */
export const WRAPPER =
    /^(?:Promise(?:Like)?|MaybePromise|Thenable|Awaited|Awaitable|(?:Value)?Task|(?:Completable)?Future|Readonly|Partial|Required|NonNullable|Pick|Omit|Optional|Option|Result|Nullable|Final|ClassVar|[Tt]ype|Box|Rc|Arc|Pin|Cow|(?:Ref)?Cell|Ref(?:Mut)?|Mutex|RwLock|(?:shared|unique|weak|scoped|intrusive)_ptr|optional|reference_wrapper)$/;

/** A method that returns the content of a wrapper, or a collection of the same type. */
export const KEEPS_TYPE =
    /^(?:unwrap\w*|expect|await|clone|as_(?:ref|mut|deref)|borrow(?:_mut)?|lock|orElse\w*|filter|slice|splice|concat|(?:to)?[sS]ort(?:ed)?|(?:to)?[rR]everse[d]?|values|(?:into_)?iter(?:_mut|ator)?|stream|copy|Where|OrderBy|To(?:List|Array)|Values)$/;

/** A type that stands for any of its type arguments, as `Union[A, B]` does. */
export const UNION_TYPE = 'Union';

/** A method that has the type of its receiver, if that is a type from the tree: `Cart.new()`, or `get()` of a smart pointer. */
export const GIVES_RECEIVER = /^(?:new|get)$/;

/** A method that returns one element of a collection. */
export const GIVES_ELEMENT =
    /^(?:get(?:_mut|OrDefault|First|Last)?|at|find(?:Last)?|pop|shift|first|last|next|front|back|top|peek|poll|remove|begin|(?:First|Last|Single)(?:OrDefault)?|Find|Dequeue|Pop|Peek)$/;

/** A method that adds its argument to a collection. */
export const TAKES_ELEMENT = /^(?:push|unshift|add|set|append)$/;

/** A method that passes each element of a collection to its callback. */
export const VISITS_ELEMENTS =
    /^(?:for_?[eE]ach|map|flat_?[mM]ap|filter(?:_map)?|find(?:Last)?(?:Index)?|some|every|any|all|(?:any|all|none)Match|(?:to)?[sS]ort(?:ed)?|removeIf|Where|Select(?:Many)?|Any|All|OrderBy|ForEach|First(?:OrDefault)?)$/;

/** A method that passes the content of a wrapper to its callback. */
export const VISITS_CONTENT = /^(?:then|and_then|ifPresent|then(?:Apply|Accept))$/;

/** A type that says nothing about the members of a value. */
export const ANY_TYPE = /^(?:any|unknown|object|Object|Any|dynamic|interface|auto|var|id|Record|Function|Callable)$/;

/** The namespace of a standard library. A type in it is never one of the tree's types of the same name. */
export const STANDARD_NAMESPACE = 'std';

/** A type that has no members, and so adds nothing to a union. */
export const NOTHING = /^(?:null|undefined|void|never|None|nil)$/;

/** A word beside a type that is no part of its name. */
export const QUALIFIER =
    /^(?:const|volatile|restrict|static|extern|inline|mutable|constexpr|register|typename|class|readonly|final|mut|dyn|impl|ref|out|in|params|this|virtual|public|private|protected|typeof|extends|__\w*[a-z]|[A-Z_]+_API)$/;

/** A word that is followed by the name of a type. */
export const ELABORATION = /^(?:struct|union|enum)$/;

/** A type that stands for the enclosing one. */
export const SELF_TYPE = /^(?:this|Self|self)$/;

/** A parameter that takes the receiver of a method, and so none of the arguments in the brackets. */
export const SELF_PARAMETER = /^(?:&?(?:mut )?self|cls|this)$/;

/** A keyword after which a bracket opens neither a call nor an index. */
export const KEYWORD =
    /^(?:if|elif|else|while|for|foreach|switch|match|case|catch|return|yield|await|throw|raise|in|of|is|as|not|and|or|do|sizeof|typeof|function|func|lambda|using|with|assert|range|defined)$/;

/** A function whose type argument is the type of its result. */
export const NAMES_ITS_RESULT = /_cast$|^(?:make_(?:shared|unique)|(?:dyn_)?cast)$/;

/** An include that is a path even in a language whose other includes are dotted names. */
// eslint-disable-next-line resolver/no-language-names -- The stems in stored indexes were made with this test in every language.
export const LOOKS_LIKE_PATH = /\/|\.php$/;
