// The standard libraries are seldom in the tree. This is as much of them as leads from a collection or wrapper to what it holds.

/** The members of its first type argument are reached through it, or after awaiting or unwrapping it. */
export const WRAPPER =
    /^(?:Promise(?:Like)?|MaybePromise|Thenable|Awaited|Awaitable|(?:Value)?Task|(?:Completable)?Future|Readonly|Partial|Required|NonNullable|Pick|Omit|Optional|Option|Result|Nullable|Final|ClassVar|[Tt]ype|Box|Rc|Arc|Pin|Cow|(?:Ref)?Cell|Ref(?:Mut)?|Mutex|RwLock|(?:shared|unique|weak|scoped|intrusive)_ptr|optional|reference_wrapper)$/;

/** Gives the wrapper's content, or the same collection. */
export const KEEPS_TYPE =
    /^(?:unwrap\w*|expect|await|clone|as_(?:ref|mut|deref)|borrow(?:_mut)?|lock|orElse\w*|filter|slice|splice|concat|(?:to)?[sS]ort(?:ed)?|(?:to)?[rR]everse[d]?|values|(?:into_)?iter(?:_mut|ator)?|stream|copy|Where|OrderBy|To(?:List|Array)|Values)$/;

/** Gives one element of a collection. */
export const GIVES_ELEMENT =
    /^(?:get(?:_mut|OrDefault|First|Last)?|at|find(?:Last)?|pop|shift|first|last|next|front|back|top|peek|poll|remove|begin|(?:First|Last|Single)(?:OrDefault)?|Find|Dequeue|Pop|Peek)$/;

/** Gives its callback an element. */
export const VISITS_ELEMENTS =
    /^(?:for_?[eE]ach|map|flat_?[mM]ap|filter(?:_map)?|find(?:Last)?(?:Index)?|some|every|any|all|(?:any|all|none)Match|(?:to)?[sS]ort(?:ed)?|removeIf|Where|Select(?:Many)?|Any|All|OrderBy|ForEach|First(?:OrDefault)?)$/;

/** Gives its callback the wrapper's content. */
export const VISITS_CONTENT = /^(?:then|and_then|ifPresent|then(?:Apply|Accept))$/;

/** Says nothing of a value's members. */
export const ANY_TYPE = /^(?:any|unknown|object|Object|Any|dynamic|interface|auto|var|id|Record|Function|Callable)$/;
