import type { Definition } from './definition';

/** What a file or a part is for. Only `source` counts in the rankings of an overview. */
export type Role = 'source' | 'test' | 'example' | 'vendored' | 'generated' | 'docs';

/** A file that the index has read. Its `path` is relative to the tree, with `/` on every platform. */
export interface SurveyedFile {
    path: string;
    language: string;
    lines: number;
    role: Role;
}

export interface Size {
    files: number;
    lines: number;
}

/** What a tree is made of. */
export interface Survey {
    /** The absolute path of the README at the top of the tree. */
    readme?: string;
    /** The languages, with the largest first. Vendored and generated files do not count. `name` is the one that people use, such as `C++`. */
    languages: (Size & { id: string; name: string })[];
    /** The size of each role that occurs. */
    roles: (Size & { role: Role })[];
    /** How many files of the tree are in no language that ECB reads. */
    otherFiles: number;
}

/** A package, crate, module or directory. Its size counts only the files of its own role, and so not the tests among its sources. */
export interface Part extends Size {
    /** It is unique among the parts that are listed together. */
    name: string;
    /**
     * The part's directory or file, relative to the tree and with `/`. It is `.` for the top of the tree. For the files
     * that lie directly in a directory, it ends in `/.`, so that it differs from the directory's own path and still leads there.
     */
    path: string;
    /** What the tree's own tools call it, such as `npm package`, `crate` or `directory`. */
    kind: string;
    role: Role;
    /** The description in its manifest. */
    description?: string;
    /** The names of the parts that it depends on, among those listed with it. */
    dependsOn: string[];
    /** Whether it opens into parts of its own. */
    hasParts: boolean;
}

/** One part uses another. `from` and `to` are their names. */
export interface Dependency {
    from: string;
    to: string;
    /** How many imports or includes lead from the one into the other. It is 0 if only a manifest declares the dependency. */
    imports: number;
}

/** The parts of a tree, or of one of its parts. */
export interface Parts {
    parts: Part[];
    dependencies: Dependency[];
    /** The manifests that were passed over, each with its absolute path and the reason. */
    brokenManifests: { path: string; reason: string }[];
    /** A sentence on the dependencies that no import shows, such as those among the files of one Go package. */
    blindSpot?: string;
}

/** A place where a program starts, or where a library's interface is laid out. It may be a whole file. */
export interface EntryPoint extends Definition {
    /** Why it counts, such as `main function` or `program "ecb" in package.json`. */
    why: string;
}
