import { groupedBy } from '@ecb/tags/lib/model/maps';
import { Role, SurveyedFile } from '../../model/overview';
import { Manifest } from '../manifests/manifests';

/** The files that make one part, before it has a name. */
export interface Region {
    /** `loose` is for the files that lie directly in a folder, and `file` for one file or for a header with its source. */
    shape: 'package' | 'folder' | 'loose' | 'file';
    /** The folder or the file. */
    place: string;
    /** All its files, also those of other roles. */
    files: readonly SurveyedFile[];
    role: Role;
    manifest?: Manifest;
}

/** The `path` of a region's part. That of loose files ends in `/.`, so that it differs from their folder's and still leads there. */
export function pathOfRegion({ shape, place }: Region): string {
    return place === '' ? '.' : shape === 'loose' ? `${place}/.` : place;
}

/** The lines of some files. Each counts one more, so that empty files weigh something. */
export function weightOf(files: readonly SurveyedFile[]): number {
    return files.reduce((sum, { lines }) => sum + lines + 1, 0);
}

/** The value that the most lines of some files have. */
export function commonest<Value>(files: readonly SurveyedFile[], valueOf: (file: SurveyedFile) => Value): Value {
    const weights = Array.from(groupedBy(files, valueOf), ([value, list]) => ({ value, weight: weightOf(list) }));
    return weights.sort((left, right) => right.weight - left.weight)[0].value;
}
