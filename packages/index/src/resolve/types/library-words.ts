// The standard libraries are seldom in the tree, and inference never reads them. These patterns describe as much of them as leads
// from a collection or a wrapper to the values that it holds.

/** A type that has all the members of its first type argument. */
export const TRANSPARENT =
    /^(?:Maybe(?:Promise)?|Awaited|Readonly|DeepReadonly|Mutable|Writ(?:e)?able|Partial|Required|NonNullable|Pick|Omit|Nullable|Final|ClassVar|Annotated|Box|Rc|Arc|Pin|Cow|Ref(?:Mut)?|\w+Guard|reference_wrapper)$/;

/** A type that holds a value of its first type argument, which must be awaited or taken out. */
export const WRAPPER =
    /^(?:Promise(?:Like)?|Thenable|Awaitable|(?:Value)?Task|(?:Completable)?Future|Optional|Option|Result|(?:Ref)?Cell|Mutex|RwLock|(?:Atomic|Weak|Soft)Reference|WeakRef|ThreadLocal|Lazy|(?:shared|unique|weak|scoped|intrusive)_ptr|optional|atomic)$/;

/** A type whose values are the types that its argument names, as in `Type[Shape]`. */
export const TYPE_OF_TYPES = /^[Tt]ype$/;

/** A type that stands for any of its type arguments, as `Union[A, B]` does. */
export const UNION_TYPE = 'Union';

export const MAP_TYPE = /map(?:ping)?$|dict(?:ionary)?$|^Record$|^Hashtable$/i;
export const TUPLE_TYPE = /^(?:[tT]uple|pair|Entry|KeyValuePair)$/;
/** A type whose last type argument is what a call gives, and whose others are the types of the parameters. */
export const FUNCTION_TYPE = /^(?:Callable|(?:Bi)?Function|Func|Supplier)$/;
export const ITERATOR_TYPE = /^(?:const_)?(?:reverse_)?iterator$/;

/** The names for the first and the second item of a pair. */
export const PAIR_MEMBERS = [/^(?:first|Key|getKey|Item1)$/, /^(?:second|Value|getValue|Item2)$/];

/** A method or member that gives the content of a wrapper. */
export const GIVES_CONTENT =
    /^(?:unwrap\w*|expect|get(?:_mut)?|deref|value|Value|Result|release|load|borrow(?:_mut)?|into_inner|orElse\w*|join)$/;

/** A method that returns a wrapper or collection with the same content. */
export const KEEPS_TYPE =
    /^(?:clone|cloned|copied|to_owned|to_vec|as_(?:ref|mut|deref\w*|slice)|ok|ok_or\w*|map_err|(?:with_)?context|take|or|or_else|lock|read|write|catch|finally|filter|slice|splice|concat|subList|rev|skip|limit|distinct|peekable|chain|drain|(?:to)?[sS]ort(?:ed)?|(?:to)?[rR]everse[d]?|(?:into_)?iter(?:_mut|ator)?|listIterator|stream|collect|copy|toArray|Where|OrderBy|To(?:List|Array))$/;

/** A method that returns one element of a collection, or one value of a map. */
export const GIVES_ELEMENT =
    /^(?:get(?:_mut|OrDefault|First|Last)?|at|find(?:Last|First|Any)?|pop(?:left|_front|_back)?|shift|first|last|next|previous|front|back|top|(?:peek|poll|remove)(?:First|Last)?|setdefault|computeIfAbsent|put|or_insert\w*|or_default|(?:First|Last|Single)(?:OrDefault)?|Find|Dequeue|Pop|Peek)$/;

/** A method that returns an iterator which is used like a pointer. */
export const GIVES_ITERATOR = /^(?:begin|end|cbegin|cend|rbegin|rend|crbegin|crend|find|(?:lower|upper)_bound|erase)$/;

/** The methods that return all keys, all values and all pairs of a map. */
export const GIVES_KEYS = /^(?:keys|keySet|Keys)$/;
export const GIVES_VALUES = /^(?:values(?:_mut)?|Values)$/;
export const GIVES_PAIRS = /^(?:items|entries|entrySet)$/;

/** A method that returns the results of its callback, in a collection or wrapper like its own. */
export const MAPS_ELEMENTS = /^(?:map|filter_map|then|and_then|thenApply|Select)$/;

/** A method that adds its argument to a collection. */
export const TAKES_ELEMENT = /^(?:push(?:_back)?|unshift|add|set|append)$/;

/** A method that passes each element of a collection, or the content of a wrapper, to its callback. */
export const VISITS_ELEMENTS =
    /^(?:for_?[eE]ach|map\w*|flat_?[mM]ap|filter(?:_map)?|find(?:Last|_map)?(?:Index)?|position|retain|some|every|any|all|(?:any|all|none)Match|(?:to)?[sS]ort(?:ed|_by\w*)?|removeIf|Where|Select(?:Many)?|Any|All|OrderBy|ForEach|First(?:OrDefault)?|then|and_then|is_some_and|ifPresent|then(?:Apply|Accept))$/;

/** A method whose callback gets each element as its second argument. */
export const FOLDS_ELEMENTS = /^(?:reduce(?:Right)?|fold|Aggregate)$/;

/** A function that returns its first argument, or a copy of it. */
export const KEEPS_ARGUMENT =
    /^(?:move|forward|requireNonNull|checkNotNull|unmodifiable\w+|freeze|seal|assign|structuredClone|(?:deep)?copy|replace|append|Clone|min|max)$/;

/** A function that returns a collection of what a loop over its first argument gives. */
export const COLLECTS_ARGUMENT = /^(?:list|sorted|reversed|tuple|set|frozenset|deque|iter|from|Set|copyOf|stream|chain)$/;

/** A function that returns a collection of its arguments. */
export const LISTS_ARGUMENTS = /^(?:asList|singleton(?:List)?|of|vec)$/;

/** A function that puts its argument, or a value of its type argument, into a wrapper. */
export const WRAPS_ARGUMENT = /^(?:Some|Ok|resolve|ofNullable|make_(?:shared|unique))$/;

/** A function of a library whose result can be anything. */
export const GIVES_ANYTHING = /^(?:parse|loads?|getattr|eval|require|import_module|call|apply|reduce|__new__)$/;

/** A method of a text that returns another text. */
export const KEEPS_TEXT =
    /^(?:substring|trim\w*|[lr]?strip|replace\w*|to(?:Lower|Upper)(?:Case)?|lower|upper|concat|join|format|intern|repeat)$/;

/** The functions whose names say which built-in type they return. */
export const PLAIN_RESULTS: readonly [RegExp, string][] = [
    [/^(?:[tT]o_?[sS]tring|get(?:Message|(?:Simple)?Name)|str|repr)$/, 'string'],
    [/^(?:length|size|len|(?:last)?[iI]ndexOf|ordinal|hashCode|compareTo|parseInt|codePointAt)$/, 'int'],
    [/^(?:is[A-Z]\w*|equals\w*|contains\w*|(?:starts|ends)With|matches|hasNext)$/, 'boolean'],
    [/^charAt$/, 'char']
];

export const BOXED_NUMBER = /^(?:Byte|Short|Integer|Long|Float|Double|Character)$/;

/** The members of a component in a user interface that have the types of its first and second type argument. */
export const COMPONENT_MEMBERS = ['props', 'state'];

/** A method that so many of the built-in types have that a receiver of unknown type is probably one of them. */
export const COMMON_METHOD =
    /^(?:append|extend|push|pop|join|split|replace|strip|trim|format|items|keys|values|entries|get|has|map|filter|forEach|slice|concat|includes|indexOf|length|groups?|span|starts[wW]ith|ends[wW]ith|lower|upper|then|toString|unwrap|iter|len|clone|collect)$/;

/** A method that most collections and streams of a library pass on to their subclasses. */
export const INHERITED_METHOD =
    /^(?:size|isEmpty|add|addAll|get|set|put|remove|clear|contains(?:Key)?|iterator|read|write|flush|close)$/;

/** A member of a library's type that can hold any value. */
export const HOLDS_ANYTHING = /^(?:data|detail|value|body|cause|reason|result|current|context|state|args|exports)$/;
