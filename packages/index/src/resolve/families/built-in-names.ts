// The names that each language provides without an import. A name that is neither here nor in the tree may be misspelt.

function anyOf(words: string): RegExp {
    return new RegExp(`^(?:${words.trim().split(/\s+/).join('|')})$`);
}

export const CSHARP_NAMES = anyOf(`
    string object decimal dynamic nameof value String Object Console Math Convert Array Enum Type Guid Uri DateTime(?:Offset)? TimeSpan
    Action Func (?:Value)?Task CancellationToken I?(?:ReadOnly)?(?:List|Dictionary|Collection) IEnumerable HashSet Queue Stack
    IDisposable File Path Directory \\w*Stream \\w*Exception Attribute`);

export const GO_NAMES = anyOf(`
    any bool byte comparable complex(?:64|128)? error float(?:32|64) u?int(?:8|16|32|64)? rune string uintptr true false iota nil
    append cap clear close copy delete imag len make max min new panic print(?:ln)? real recover`);

export const JAVA_NAMES = anyOf(`
    Object String(?:Builder|Buffer)? CharSequence Class(?:Loader)? Boolean Byte Character Short Integer Long Float Double Number Void
    Enum Record Math System Runtime Process(?:Builder)? Thread(?:Local|Group)? Runnable Iterable Comparable Cloneable AutoCloseable
    Appendable Throwable \\w*Exception \\w*Error StackTraceElement Override Deprecated SuppressWarnings SafeVarargs
    FunctionalInterface java javax`);

export const JAVASCRIPT_NAMES = anyOf(`
    string number boolean symbol bigint object undefined arguments globalThis global window self document navigator location console
    process require module exports __dirname __filename fetch (?:set|clear)(?:Timeout|Interval|Immediate) queueMicrotask
    structuredClone (?:request|cancel)AnimationFrame (?:local|session)Storage performance crypto parse(?:Int|Float) is(?:NaN|Finite)
    (?:en|de)codeURI(?:Component)? NaN Infinity Object Function (?:\\w*Array)(?:Like|Buffer)? String Number Boolean Symbol BigInt Math
    JSON Date RegExp(?:\\w+)? \\w*Error (?:Weak|Readonly)?(?:Map|Set) WeakRef Promise(?:Like)? Proxy Reflect Intl Buffer DataView
    (?:Async)?(?:Iterable|Iterator|IterableIterator|Generator) Partial Required Readonly Record Pick Omit Exclude Extract NonNullable
    Parameters ReturnType InstanceType Awaited PropertyKey URL(?:SearchParams)? Request Response Headers Blob File FormData
    Abort(?:Controller|Signal) Text(?:En|De)coder \\w*Event EventTarget (?:HTML|SVG)?\\w*Element Node Document Window Worker WebSocket
    XMLHttpRequest NodeJS`);

export const PYTHON_NAMES = anyOf(`
    abs all any ascii bin bool breakpoint bytearray bytes callable chr classmethod compile complex (?:del|get|has|set)attr dict dir
    divmod enumerate eval exec filter float format frozenset globals hash hex id input int is(?:instance|subclass) a?iter len list
    locals map max memoryview min a?next object oct open ord pow print property range repr reversed round set slice sorted
    staticmethod str sum super tuple type vars zip NotImplemented Ellipsis \\w*(?:Error|Exception|Warning) Stop(?:Async)?Iteration
    KeyboardInterrupt SystemExit GeneratorExit __\\w+__`);

export const RUST_NAMES = anyOf(`
    std core alloc bool char str [iu](?:8|16|32|64|128|size) f(?:32|64) Box String Vec Option Some None Result Ok Err Clone Copy Send
    Sync Sized Unpin Drop drop Fn(?:Mut|Once)? Default (?:Partial)?(?:Eq|Ord) As(?:Ref|Mut) (?:Try)?(?:From|Into) To(?:String|Owned)
    (?:Into|From|DoubleEnded|ExactSize)?Iterator Extend Debug Hash derive e?print(?:ln)? format(?:_args)? write(?:ln)? vec panic
    (?:debug_)?assert(?:_eq|_ne)? unreachable todo unimplemented matches dbg cfg env concat stringify include(?:_str|_bytes)?`);
