import { Definition } from '../../model/definition';
import { SurveyedFile } from '../../model/overview';

/** How surely a place is where a reader should start. The surest comes first. */
export const enum Rank {
    /** The function with which a kernel or firmware starts. */
    Boot,
    /** A program that a manifest names. */
    Program,
    /** A `main` function, or the interface of a library. */
    Main,
    /** A file that can be run, but is probably not what the tree is for. */
    Minor,
    /** A program that serves to build or to maintain the tree. */
    Helper,
    /** It is listed only if the tree has nothing better, as a loose script or a module's demonstration of itself is. */
    LastResort
}

export interface Candidate {
    file: SurveyedFile;
    /** It is absent for a whole file. */
    definition?: Definition;
    line?: number;
    why: string;
    rank: Rank;
    /** Within one rank, the higher score comes first. */
    score: number;
}

/** The form in which the name of a file or a type is compared with that of a project. */
export function plainName(name: string): string {
    return name.toLowerCase().replace(/^.*\/|[^\p{L}\d]/gu, '');
}
