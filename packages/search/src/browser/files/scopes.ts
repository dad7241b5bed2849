import { CrossReferences, MarkedFiles, OUTPUT_SCHEMES, SourceRoots, Synchronizer } from '@ecb/core/lib/browser';
import { URI } from '@theia/core';
import { inject, injectable, optional } from '@theia/core/shared/inversify';
import { EditorManager } from '@theia/editor/lib/browser';
import { MonacoEditor } from '@theia/monaco/lib/browser/monaco-editor';

export interface SearchedFiles {
    folders?: URI[];
    isShallow?: boolean;
    files?: URI[];
    tagsFiles?: URI[];
}

export interface Scope extends SearchedFiles {
    id: string;
    label: string;
    /** The scope's name for use in a sentence, such as `the workspace`. */
    name: string;
}

export const THIS_FILE = 'file';

export function isEmpty({ folders = [], files = [], tagsFiles = [] }: Scope): boolean {
    return folders.length + files.length + tagsFiles.length === 0;
}

export function fileScope(uri: URI | undefined): Scope {
    return { id: THIS_FILE, label: 'This file', name: uri?.path.base ?? 'this file', files: uri && [uri] };
}

@injectable()
export class Scopes {
    @inject(SourceRoots) protected readonly roots!: SourceRoots;
    @inject(MarkedFiles) protected readonly marks!: MarkedFiles;
    @inject(EditorManager) protected readonly editors!: EditorManager;
    @inject(Synchronizer) protected readonly synchronizer!: Synchronizer;
    @inject(CrossReferences) @optional() protected readonly references?: CrossReferences;

    /** All scopes with the files that they have now. Unless a directory is chosen, that of the current file is used. */
    all(chosen?: URI): Scope[] {
        const { source } = this.synchronizer;
        const { all: roots } = this.roots;
        const workspace = roots.filter(({ origin }) => origin === 'workspace').map(({ uri }) => uri);
        const directory = chosen ?? (source?.uri.scheme === 'file' ? source.uri.parent : workspace[0]);
        const name = directory ? this.roots.shortName(directory) : 'none';
        const folders = directory && [directory];
        const marked = (isDirectory: boolean): URI[] =>
            this.marks.all.filter(mark => mark.isDirectory === isDirectory).map(({ uri }) => uri);
        const open = this.editors.all.flatMap(widget => MonacoEditor.get(widget)?.document.uri ?? []).map(uri => new URI(uri));
        const texts = open.filter(({ scheme }) => !OUTPUT_SCHEMES.includes(scheme));
        const tagsFiles = this.references?.tagsFiles;
        const paths = {
            id: 'sourcePaths',
            label: 'All source paths',
            name: 'the source paths',
            folders: roots.map(({ uri }) => uri)
        };
        return [
            { id: 'workspace', label: 'Workspace', name: 'the workspace', folders: workspace },
            ...(roots.length > workspace.length ? [paths] : []),
            { id: 'directory', label: `Directory: ${name}`, name, folders },
            {
                id: 'shallow',
                label: `Directory without subfolders: ${name}`,
                name: `${name} without subfolders`,
                folders,
                isShallow: true
            },
            { id: 'marked', label: 'Marked files', name: 'the marked files', folders: marked(true), files: marked(false) },
            { id: 'editors', label: 'Open editors', name: 'the open editors', files: texts },
            { id: 'tags', label: 'Files of the tags table', name: 'the files of the tags table', tagsFiles },
            fileScope(source?.editor && new URI(source.editor.document.uri))
        ];
    }

    /** The source path that a file is in, or else its directory. */
    treeOf(file: URI): URI {
        return this.roots.all.find(({ uri }) => uri.isEqualOrParent(file))?.uri ?? file.parent;
    }
}
